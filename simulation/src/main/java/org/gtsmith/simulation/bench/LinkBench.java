package org.gtsmith.simulation.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.control.ResetTiming;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;

/** One link's part of the bench: its tester, and the nets between that and the wrapper. */
final class LinkBench {
  /** The tester's ports that have bits for each lane, and how many. */
  private static final Map<String, Integer> LANE_PORTS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("tx_data", 40),
              Map.entry("tx_charisk", 4),
              Map.entry("tx_header", 3),
              Map.entry("rx_slide", 1),
              Map.entry("rx_data", 40),
              Map.entry("rx_charisk", 4),
              Map.entry("rx_not_in_table", 4),
              Map.entry("rx_disparity_error", 4),
              Map.entry("rx_header", 3),
              Map.entry("rx_header_valid", 1),
              Map.entry("rx_data_valid", 1),
              Map.entry("rx_buffer_status", 3)));

  private final BenchEnd end;
  private final Design design;
  private final LinkDesign link;
  private final int number;
  private final int lanes;
  private final List<BenchStep> steps;
  private final Wrapper wrapper;
  private final Net step;
  private final Map<Role, Expr> driven;
  private final Block block;
  private final ModuleInstance tester;

  /** {@code driven} gets what the bench puts on the wrapper's inputs. */
  LinkBench(BenchEnd end, int number, Map<Role, Expr> driven) {
    this.end = end;
    this.design = end.design();
    this.link = design.links().get(number);
    this.number = number;
    this.lanes = link.lanes().size();
    this.steps = end.steps().get(number);
    this.driven = driven;
    this.block = Block.titled("Link " + link.name());
    this.tester = new ModuleInstance("gtsmith_bench_link", "link" + number);
    this.wrapper = end.wrapper();
    this.step = wire("step", Integer.SIZE);
  }

  Block build(ResetLogic logic) {
    BenchTimeouts patience = new BenchTimeouts(design, link, ResetTiming.of(design, logic));
    tester
        .parameter("NUMBER", end.firstNumber() + number)
        .parameter("LANES", lanes)
        .parameter("STEPS", steps.size())
        .parameter("PATIENCE_NS", patience.usualNs(logic.startupWait()) + ".0")
        .parameter("HARDWARE_NS", patience.forHardwareNs() + ".0")
        .parameter("RETRIES_NS", patience.forFaultsNs() + ".0")
        .port("go", BenchNets.GO)
        .port("step", step);
    List.of("pulled", "done", "failed", "at_first", "at_last")
        .forEach(name -> tester.port(name, own(name)));
    turns();
    rests();
    settings();
    cable("line", lanes);
    cable("sends", 1);
    controls();
    LANE_PORTS.forEach(this::lanePort);
    block.add(tester);
    return block;
  }

  /** Of the links that share a lane, the earlier in the spec goes through its modes first. */
  private void turns() {
    List<Expr> goOn = new ArrayList<>();
    List<Expr> finished = new ArrayList<>();
    for (int other = 0; other < design.links().size(); other++) {
      if (link.placed().sharesWith(design.links().get(other).placed())) {
        goOn.add(BenchNets.perLink(design, other < number ? "at_last" : "at_first").bit(other));
        finished.add(BenchNets.perLink(design, "at_last").bit(other));
      }
    }
    tester.port("may_go_on", Logic.all(goOn)).port("may_end", Logic.all(finished));
  }

  /** The tester tells the model's channels when their lines may rest. */
  private void rests() {
    IntFunction<String> channel =
        lane -> "dut." + Wrapper.cell(design, link.lanes().get(lane).site());
    for (Direction direction : Direction.values()) {
      Net rests = wire(direction.key() + "_rests", 1);
      tester.port(direction.key() + "_rests", rests);
      for (int lane = 0; lane < lanes; lane++) {
        String flag = channel.apply(lane) + ".model_rest." + direction.key();
        if (link.uses(direction) || design.partner(link, link.lanes().get(lane)).isEmpty()) {
          block.verbatim("always @(" + rests.name() + ") " + flag + " = " + rests.name() + ";");
        }
      }
    }
    tester.port(
        "cdr_adapting",
        eachLane(lane -> BenchNets.net(channel.apply(lane) + ".rx_cdr_adapting", 1)));
  }

  /** A bench of two designs joins these nets. */
  private void cable(String signal, int width) {
    boolean joined = steps.get(0).joint().sender().isPresent();
    tester.port("own_" + signal, wire("own_" + signal, width));
    tester.port("peer_" + signal, joined ? wire("peer_" + signal, width) : Literal.zeros(width));
  }

  private void settings() {
    List<Map<String, Expr>> settings =
        steps.stream().map(each -> StepSettings.of(end, each)).toList();
    for (String port : settings.get(0).keySet()) {
      tester.port(port, byStep(settings, values -> Objects.requireNonNull(values.get(port))));
    }
  }

  private void controls() {
    for (Direction direction : Direction.values()) {
      String side = direction.key() + "_";
      output(side + "clk", 1);
      output(side + "ready", 1);
      output(side + "reset_status", 3);
      drive(side + "reset", own(side + "reset"));
      Expr rate = byStep(steps, each -> Literal.decimal(3, each.rateCode(direction)));
      drive(side + "rate", rate);
      if (link.clocks(direction).external()) {
        Net code = wire(side + "rate", 3);
        block.assign(code, rate);
        new UserClockMaker(wrapper, link, direction, code)
            .addTo(block, prefix(number) + side, driven);
      }
    }
    output("tx_data_ready", 1);
    output("tx_header_ready", 1);
    int modeBits = Expr.widthFor(link.modes().size());
    drive(
        "mode",
        new Expr.Choice(
            Logic.not(BenchNets.GO),
            BenchNets.FAULT_MODE.bits(0, modeBits),
            byStep(steps, each -> Literal.decimal(modeBits, each.mode().index()))));
    // Blocks are random, so anything in them that looks like a comma is none.
    Expr aligns = byStep(steps, each -> Literal.bit(!each.mode().has(Feature.RX_GEARBOX)));
    drive("rx_align_enable", aligns.repeated(lanes));
    drive("rx_bond_enable", Literal.TRUE);
    wrapper.port(link, "rx_slip_wanted").ifPresent(wanted -> drive("rx_slip", wanted.net()));
    Role sent = new Role.LanePads(link.name(), Direction.TX, Role.Leg.P);
    tester.port("txp", orZeros(wrapper.netlist().port(sent), lanes));
    for (Role.Leg leg : Role.Leg.values()) {
      String name = "rx" + Text.lower(leg.name());
      Net line = wire(name, lanes);
      tester.port(name, line);
      driven.put(new Role.LanePads(link.name(), Direction.RX, leg), line);
    }
  }

  /** Joins the tester's bits for each lane to those of the wrapper, which has fewer or none. */
  private void lanePort(String name, int room) {
    Optional<Net> port = wrapper.port(link, name).map(ModulePort::net);
    if (name.startsWith("tx") || name.equals("rx_slide")) {
      Net all = wire(name, room * lanes);
      tester.port(name, all);
      port.ifPresent(
          net -> drive(name, eachLane(lane -> all.bits(room * lane, net.width() / lanes))));
    } else {
      tester.port(
          name,
          port.map(net -> eachLane(lane -> net.part(lane, lanes).widened(room)))
              .orElse(Literal.zeros(room * lanes)));
    }
  }

  private Expr eachLane(IntFunction<Expr> bits) {
    return Expr.lowestFirst(IntStream.range(0, lanes).mapToObj(bits).toList());
  }

  private void output(String signal, int width) {
    tester.port(signal, orZeros(wrapper.port(link, signal), width));
  }

  private static Expr orZeros(Optional<ModulePort> port, int width) {
    return port.isPresent() ? port.get().net() : Literal.zeros(width);
  }

  private void drive(String signal, Expr value) {
    driven.put(new Role.OfLink(link.name(), signal), value);
  }

  /** This link's bit of a net of the bench. */
  private Expr own(String name) {
    return BenchNets.perLink(design, name).bit(number);
  }

  /** The value for the tester's current step; {@code items} has one for each step. */
  private <T> Expr byStep(List<T> items, Function<T, Expr> value) {
    SortedMap<Integer, Expr> values = new TreeMap<>();
    items.forEach(item -> values.put(values.size(), value.apply(item)));
    return Logic.select(() -> step, values);
  }

  /** A user's name cannot start with an underscore, so these never clash with a wrapper's port. */
  static String prefix(int number) {
    return "_link" + number + "_";
  }

  private Net wire(String name, int width) {
    return block.wire(BenchNets.net(prefix(number) + name, width));
  }
}
