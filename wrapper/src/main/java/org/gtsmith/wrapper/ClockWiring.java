package org.gtsmith.wrapper;

import static org.gtsmith.drp.Pin.TXOUTCLK;
import static org.gtsmith.drp.Pin.TXUSRCLK;
import static org.gtsmith.drp.Pin.TXUSRCLK2;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.ClockSource;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Item;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;

/**
 * The buffers and multiplexers between one direction's OUTCLK and its user clocks.
 *
 * <p>A global buffer can drive only its two neighbours (UG472). So a multiplexer takes each clock
 * from before its buffer, and the only cascades are the chains that choose among three or more.
 */
final class ClockWiring {
  /** A mode at one rate, with the direction whose clock source it uses. */
  private record Use(UserClocks.Point point, Direction owner, ClockNets.Origin origin) {}

  private final NetlistBuilder netlist;
  private final LinkNets nets;
  private final LinkDesign link;
  private final Direction direction;
  private final ClockNets clocks;
  private final UserClocks plan;
  private final Block block;
  private final List<Use> uses = new ArrayList<>();
  private final List<ClockNets.Origin> origins;

  ClockWiring(NetlistBuilder netlist, LinkNets nets, Direction direction) {
    this.netlist = netlist;
    this.nets = nets;
    this.link = nets.link();
    this.direction = direction;
    this.clocks = new ClockNets(netlist, link, direction);
    this.plan = clocks.plan();
    this.block = Block.titled("Link " + link.name() + ": " + direction + " user clocks");
    if (plan.fastestOutclk().isPresent() && !plan.external()) {
      plan.points().forEach(point -> uses.add(use(point)));
    }
    this.origins = uses.stream().map(Use::origin).distinct().toList();
  }

  private Use use(UserClocks.Point point) {
    if (!(point.tap() instanceof UserClocks.Tap.FromTx)) {
      return new Use(point, direction, clocks.origin(point.tap()));
    }
    UserClocks.Point ofTx =
        link.txClocks().points().stream()
            .filter(other -> other.mode() == point.mode() && other.rateCode() == point.rateCode())
            .findFirst()
            .orElseThrow();
    return new Use(
        point, Direction.TX, new ClockNets(netlist, link, Direction.TX).origin(ofTx.tap()));
  }

  Block build() {
    Frequency fastest = fastest(UserClocks.Point::usrclk2);
    boolean varies = plan.points().stream().anyMatch(point -> !point.usrclk2().equals(fastest));
    Net port =
        nets.addPort(
            false,
            1,
            direction.key() + "_clk",
            Timing.Free.CLOCK,
            "The clock of the " + direction + " ports, " + (varies ? "up to " : "") + fastest);
    Expr locked = plan.external() ? takeIn(port) : origins.isEmpty() ? borrow(port) : make(port);
    for (Lane lane : link.lanes()) {
      nets.connect(lane, direction.of(TXUSRCLK), clocks.clock("usrclk"));
      nets.connect(lane, direction.of(TXUSRCLK2), port);
    }
    if (direction == Direction.RX && link.has(Feature.RECOVERED_CLOCK)) {
      recoveredClock();
    }
    if (!locked.equals(TRUE)) {
      block.assign(nets.addClockLock(direction), locked);
    }
    return block;
  }

  /** RX takes the clocks of its own TX, and TX those of the first link that shares them. */
  private ClockNets lender() {
    LinkDesign owner =
        direction == Direction.RX ? link : netlist.design().link(plan.sharedBy().get(0));
    return new ClockNets(netlist, owner, Direction.TX);
  }

  /** This and the next two drive the user clocks, and give the level that says they are stable. */
  private Expr takeIn(Net port) {
    ExternalClocks external = new ExternalClocks(nets, clocks);
    plan.fastestOutclk()
        .ifPresent(fastest -> external.giveOut(block, rawOutclk(clocks.master(), fastest, "")));
    define(clocks.clock("usrclk"), external.usrclk());
    block.assign(port, external.usrclk2());
    return external.locked();
  }

  private Expr borrow(Net port) {
    define(clocks.clock("usrclk"), lender().clock("usrclk"));
    block.assign(port, lender().wordClock());
    return direction == Direction.RX
        ? nets.clockLocked(Direction.TX)
        : lender().origin(lender().plan().taps().get(0)).locked();
  }

  private Expr make(Net port) {
    Net raw = rawOutclk(clocks.master(), plan.fastestOutclk().orElseThrow(), "");
    boolean recovered = direction == Direction.RX && link.has(Feature.RECOVERED_CLOCK);
    if (origins.size() == 1 || !plan.mmcms().isEmpty() || recovered) {
      netlist.buffered(block, raw, clocks.local("outclk"), nets.span());
    }
    if (origins.size() > 1) {
      define(tap(), tapNumber());
    }
    for (int index = 0; index < plan.mmcms().size(); index++) {
      Net own = clocks.locked(index);
      List<Expr> elsewhere =
          origins.stream()
              .filter(origin -> !origin.locked().equals(own))
              .map(origin -> tap().equalTo(number(origin)))
              .toList();
      new MmcmWiring(netlist, nets, clocks, index).addTo(block, Logic.any(elsewhere));
    }
    Net usrclk2 = network(true);
    boolean alike = origins.stream().allMatch(origin -> origin.usrclk().equals(origin.usrclk2()));
    define(clocks.clock("usrclk"), alike ? usrclk2 : network(false));
    block.assign(port, usrclk2);
    return bySelected(ClockNets.Origin::locked);
  }

  /** Declares the net on a lane's OUTCLK, with its period. */
  private Net rawOutclk(Lane lane, Frequency fastest, String suffix) {
    Net net = netlist.wire(block, clocks.rawOutclk(lane), Span.NONE);
    nets.connect(lane, direction.of(TXOUTCLK), net);
    netlist.add(
        new ClockSource.AtPin(
            clocks.constraint("outclk" + suffix),
            fastest,
            clocks.outclkPin(lane),
            Optional.of(net),
            link.modes().size() > 1 ? ", in the fastest mode" : ""));
    return net;
  }

  /** Each lane's recovered clock, on a buffer of its own unless the user clocks have one. */
  private void recoveredClock() {
    Net port =
        nets.addPort(
            false,
            nets.lanes(),
            "rx_recovered_clk",
            Timing.Free.CLOCK,
            "The recovered clock, a cycle for each two bytes");
    for (Lane lane : link.lanes()) {
      Net clock = clocks.clock("outclk");
      boolean declared = lane.index() == plan.master() && plan.fastestOutclk().isPresent();
      if (!declared || plan.external()) {
        Net raw =
            declared
                ? clocks.rawOutclk(lane)
                : rawOutclk(lane, fastest(UserClocks.Point::usrclk), "_lane" + lane.index());
        clock =
            netlist.buffered(
                block, raw, nets.name("lane" + lane.index() + "_recovered"), nets.span());
      }
      block.assign(nets.of(lane, port), clock);
    }
  }

  /** The number of the origin that the current mode and rate take their clocks from. */
  private Expr tapNumber() {
    SortedMap<Integer, Expr> byMode = new TreeMap<>();
    for (Use first : uses) {
      if (first.point().rateCode() == 0) {
        SortedMap<Integer, Expr> byRate = new TreeMap<>();
        uses.stream()
            .filter(use -> use.point().mode() == first.point().mode())
            .forEach(use -> byRate.put(use.point().rateCode(), number(use.origin())));
        byMode.put(first.point().mode(), Logic.select(() -> nets.rate(first.owner()), byRate));
      }
    }
    return nets.mode().select(byMode);
  }

  private Expr bySelected(Function<ClockNets.Origin, Expr> value) {
    SortedMap<Integer, Expr> values = new TreeMap<>();
    origins.forEach(origin -> values.put(values.size(), value.apply(origin)));
    return Logic.select(this::tap, values);
  }

  /** The net of USRCLK2 or USRCLK, after its buffer or multiplexers. */
  private Net network(boolean second) {
    String name = second ? "usrclk2" : "usrclk";
    ClockNets.Origin first = origins.get(0);
    if (origins.size() == 1) {
      return plan.mmcms().isEmpty()
          ? clocks.clock("outclk")
          : netlist.buffered(
              block, first.clock(second).net(), clocks.local(name + "_buffered"), nets.span());
    }
    ClockNets.Unbuffered chosen = first.clock(second);
    Frequency fastest = fastestOf(first, second);
    for (int stage = 1; stage < origins.size(); stage++) {
      ClockNets.Origin next = origins.get(stage);
      Net output = multiplexer(name + "_mux" + stage, chosen.net(), next.clock(second).net(), next);
      // The output is timed as a copy of whichever input has to run faster.
      boolean nextIsFaster = fastestOf(next, second).above(fastest);
      fastest = nextIsFaster ? fastestOf(next, second) : fastest;
      String cell = output.name() + "_bufg";
      netlist.add(
          new ClockSource.Generated(
              clocks.constraint(stage + 1 == origins.size() ? name : name + "_mux" + stage),
              fastest,
              new ClockSource.CellPin(cell, "O"),
              new ClockSource.CellPin(cell, nextIsFaster ? "I1" : "I0"),
              fastest.ratioTo((nextIsFaster ? next.clock(second) : chosen).timedAt()),
              Optional.of(output),
              ", the fastest that the multiplexer passes"));
      chosen = new ClockNets.Unbuffered(output, fastest);
    }
    return chosen.net();
  }

  /** It passes {@code selected} while the tap is {@code origin}'s, and else {@code usual}. */
  private Net multiplexer(String name, Net usual, Net selected, ClockNets.Origin origin) {
    // Outputs of one MMCM all run, so they can be switched without a glitch. Others may have
    // stopped.
    boolean oneMmcm =
        !origin.locked().equals(TRUE)
            && origins.stream().allMatch(other -> other.locked().equals(origin.locked()));
    Net output = netlist.wire(block, Net.clock(clocks.bySite(name)), Span.NONE);
    block.add(
        netlist
            .instance("BUFGCTRL", output.name() + "_bufg", Span.NONE)
            .parameter("PRESELECT_I0", "\"TRUE\"")
            .port("I0", usual)
            .port("I1", selected)
            .port("S0", tap().differsFrom(number(origin)))
            .port("S1", tap().equalTo(number(origin)))
            .port("CE0", TRUE)
            .port("CE1", TRUE)
            .port("IGNORE0", Literal.bit(!oneMmcm))
            .port("IGNORE1", Literal.bit(!oneMmcm))
            .port("O", output));
    return output;
  }

  private Net tap() {
    return Net.asynchronous(clocks.local("tap"), Expr.widthFor(origins.size()));
  }

  private Literal number(ClockNets.Origin origin) {
    return Literal.decimal(tap().width(), origins.indexOf(origin));
  }

  private void define(Net net, Expr value) {
    netlist.declare(net.name(), nets.span());
    block.add(new Item.Wire(net, Optional.of(value), false));
  }

  private Frequency fastestOf(ClockNets.Origin origin, boolean second) {
    return Collections.max(
        uses.stream()
            .filter(use -> use.origin().equals(origin))
            .map(use -> second ? use.point().usrclk2() : use.point().usrclk())
            .toList());
  }

  private Frequency fastest(Function<UserClocks.Point, Frequency> which) {
    return Collections.max(plan.points().stream().map(which).toList());
  }
}
