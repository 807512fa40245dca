package org.gtsmith.simulation.bench;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;

/**
 * Stands in for the user's logic, where that makes a direction's user clocks.
 *
 * @param rate the level that the bench puts on the direction's rate port
 */
record UserClockMaker(Wrapper wrapper, LinkDesign link, Direction direction, Net rate) {
  /** {@code driven} gets what it puts on the wrapper's inputs. */
  void addTo(Block block, String prefix, Map<Role, Expr> driven) {
    String ports = direction.key() + "_ext_";
    ModuleInstance maker =
        new ModuleInstance("gtsmith_bench_clocks", prefix + "clocks")
            .port(
                "source", byPoint(point -> output(followsTx(point) ? "tx_clk" : ports + "outclk")))
            .port(
                "reset",
                byPoint(point -> followsTx(point) ? Literal.FALSE : output(ports + "reset")))
            .port("multiply", byPoint(point -> number(ratio(point).getNumeratorAsInt())))
            .port("divide", byPoint(point -> number(ratio(point).getDenominatorAsInt())))
            .port("wide", byPoint(point -> Literal.bit(!point.usrclk().equals(point.usrclk2()))));
    for (String signal : List.of("usrclk", "usrclk2", "locked")) {
      Net net = block.wire(BenchNets.net(prefix + signal, 1));
      maker.port(signal, net);
      driven.put(new Role.OfLink(link.name(), ports + signal), net);
    }
    block.add(maker);
  }

  private static boolean followsTx(UserClocks.Point point) {
    return point.source() == UserClocks.Source.TX;
  }

  /** USRCLK over the clock that it is made from. */
  private static BigFraction ratio(UserClocks.Point point) {
    return point.usrclk().ratioTo(followsTx(point) ? point.usrclk2() : point.outclk());
  }

  /** The value for the mode that the link is in, at the current rate. */
  private Expr byPoint(Function<UserClocks.Point, Expr> value) {
    Map<Integer, SortedMap<Integer, Expr>> byRate = new TreeMap<>();
    for (UserClocks.Point point : link.clocks(direction).points()) {
      byRate
          .computeIfAbsent(point.mode(), mode -> new TreeMap<>())
          .put(point.rateCode(), value.apply(point));
    }
    SortedMap<Integer, Expr> byMode = new TreeMap<>();
    byRate.forEach((mode, values) -> byMode.put(mode, Logic.select(() -> rate, values)));
    return Logic.select(() -> output("mode_active"), byMode);
  }

  private Net output(String signal) {
    return wrapper.port(link, signal).orElseThrow().net();
  }

  private static Literal number(int value) {
    return Literal.decimal(Integer.SIZE, value);
  }
}
