package org.gtsmith.templates.bench;

import static org.gtsmith.drp.Pin.TXPOLARITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.program.Writes;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Registers;
import org.gtsmith.drp.model.RxResetBit;
import org.gtsmith.templates.verilog.Block;
import org.gtsmith.templates.verilog.Expr;
import org.gtsmith.templates.verilog.Instance;
import org.gtsmith.templates.verilog.Wrapper;
import org.gtsmith.templates.verilog.WrapperPort;

/**
 * One link's part of the bench: its steps' settings, and the nets between its tester and the
 * wrapper.
 */
final class LinkBench {
  /** For the rounding of the bench's clocks to femtoseconds. */
  private static final int TOLERANCE_PPM = 50;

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

  private final Design design;
  private final LinkDesign link;
  private final int number;
  private final int lanes;
  private final List<BenchStep> steps;
  private final Map<String, WrapperPort> ports = new HashMap<>();
  private final Map<String, String> driven;
  private final Block block;
  private final Instance tester;

  /** {@code driven} gets what the bench puts on the wrapper's inputs. */
  LinkBench(Design design, Wrapper wrapper, int number, Map<String, String> driven) {
    this.design = design;
    this.link = design.links().get(number);
    this.number = number;
    this.lanes = link.lanes().size();
    this.steps = BenchStep.all(link);
    this.driven = driven;
    this.block = Block.titled("Link " + link.name());
    this.tester = new Instance("gtsmith_bench_link", "link" + number);
    wrapper.ports().stream()
        .filter(port -> port.group().link().equals(Optional.of(link.name())))
        .forEach(port -> ports.put(port.name(), port));
  }

  Block build(ResetLogic logic) {
    block.add("wire [31:0] " + local("step") + ";");
    // A fixed latency takes a reset for each try, and one in 40 may land.
    boolean fixed =
        steps.stream().anyMatch(step -> step.mode().mode().get(LinkKeys.FIXED_LATENCY).value());
    Frequency gigahertz = Frequency.megahertz(1000);
    long patience = logic.startupWait().cyclesOf(gigahertz) + 500_000L + (fixed ? 100_000_000 : 0);
    tester
        .parameter("NUMBER", number)
        .parameter("LANES", lanes)
        .parameter("STEPS", steps.size())
        .parameter("PATIENCE_NS", patience + ".0")
        .parameter("RETRIES_NS", 5L * logic.timeout().cyclesOf(gigahertz) + ".0")
        .port("go", "go")
        .port("pulled", "pulled[" + number + "]")
        .port("step", local("step"))
        .port("done", "done[" + number + "]")
        .port("failed", "failed[" + number + "]");
    settings();
    controls();
    LANE_PORTS.forEach(this::lanePort);
    block.add(tester);
    return block;
  }

  private void settings() {
    setting("head", step -> Frame.of(step.mode().mode()).verilog());
    setting("head_length", step -> "32'd" + Frame.of(step.mode().mode()).head().size());
    setting("mark", step -> "9'd" + Frame.of(step.mode().mode()).mark());
    for (Direction direction : Direction.values()) {
      String side = direction.key() + "_";
      setting(side + "code", step -> "2'd" + code(step.path(direction)));
      setting(side + "coded", step -> Expr.bit(step.path(direction).uses8b10b()));
      setting(side + "bits", step -> "32'd" + wordBits(step.path(direction)));
      setting(
          side + "bit_fs",
          step ->
              "64'd" + bitTime(step.rate(direction), direction == Direction.RX ? step.ppm() : 0));
      setting(
          side + "swapped",
          step ->
              Expr.lowestFirst(
                  step.mode().channels().stream()
                      .map(
                          channel ->
                              Expr.bit(channel.config().number(direction.of(TXPOLARITY)) != 0))
                      .toList()));
    }
    setting("rx_line_bits", step -> "32'd" + step.lineBits(Direction.RX));
    setting(
        "tolerance_ppm",
        step ->
            "32'd"
                + (TOLERANCE_PPM
                    + (step.path(Direction.TX).on()
                            && step.mode().mode().get(LinkKeys.LOOPBACK).value()
                                == Choices.Loopback.OFF
                        ? 0
                        : step.ppm())));
    setting(
        "duration_ns",
        step ->
            "32'd"
                + 10L
                    * step.bytes()
                    * Math.max(
                        bitTime(step.rate(Direction.TX), 0), bitTime(step.rate(Direction.RX), 0))
                    / 1_000_000);
    setting(
        "bonded",
        step -> Expr.bit(step.mode().bonding().isPresent() && step.path(Direction.RX).uses8b10b()));
    setting(
        "fixed_latency", step -> Expr.bit(step.mode().mode().get(LinkKeys.FIXED_LATENCY).value()));
    setting("buffered", step -> Expr.bit(step.mode().has(Feature.RX_BUFFER)));
    setting(
        "in_mode",
        step ->
            link.modes().size() == 1
                ? Expr.TRUE
                : link.name() + "_mode_active == " + step.mode().index());
    setting("registers_right", step -> registers(step.mode()));
  }

  /** The registers that the reset logic writes, as the mode has to have them. */
  private String registers(ModeDesign mode) {
    List<String> checks = new ArrayList<>();
    for (Lane lane : link.lanes()) {
      check(
          mode,
          other -> other.channels().get(lane.index()).config(),
          Set.of(RxResetBit.ADDRESS),
          checks);
      check(mode, other -> other.common(lane.quad()), Set.of(), checks);
    }
    return Expr.all(checks);
  }

  private void check(
      ModeDesign mode,
      Function<ModeDesign, SiteConfig> site,
      Set<Integer> always,
      List<String> checks) {
    SiteConfig config = site.apply(mode);
    Map<Integer, Integer> masks = new TreeMap<>();
    always.forEach(address -> masks.put(address, config.catalog().listedBits(address)));
    link.modes()
        .forEach(
            other ->
                Writes.between(site.apply(other), config)
                    .forEach(
                        noted ->
                            masks.merge(
                                noted.write().address(), noted.write().mask(), (a, b) -> a | b)));
    Registers wanted = config.state().registers();
    masks.forEach(
        (address, mask) ->
            checks.add(
                String.format(
                    Locale.ROOT,
                    "(dut.%s.registers['h%03X] & 16'h%04X) == 16'h%04X",
                    Wrapper.cell(design, config.site()),
                    address,
                    mask,
                    wanted.read(address) & mask)));
  }

  private void controls() {
    for (Direction direction : Direction.values()) {
      String side = direction.key() + "_";
      output(side + "clk", 1);
      output(side + "ready", 1);
      output(side + "reset_status", 3);
      drive(side + "reset", side + "reset[" + number + "]");
      drive(side + "rate", byStep(step -> "3'd" + step.rateCode(direction)));
    }
    output("tx_data_ready", 1);
    output("tx_header_ready", 1);
    int modeBits = Expr.widthFor(link.modes().size());
    drive(
        "mode",
        "!go ? fault_mode["
            + (modeBits - 1)
            + ":0] : "
            + byStep(step -> modeBits + "'d" + step.mode().index()));
    drive("rx_align_enable", "{" + lanes + "{1'b1}}");
    drive("rx_bond_enable", Expr.TRUE);
    String pad = design.name() + "_" + link.name();
    tester.port("txp", link.uses(Direction.TX) ? pad + "_txp" : lanes + "'d0");
    for (String leg : List.of("rxp", "rxn")) {
      block.add("wire " + Expr.range(lanes) + " " + local(leg) + ";");
      tester.port(leg, local(leg));
      driven.put(pad + "_" + leg, local(leg));
    }
  }

  /** Joins the tester's bits for each lane to those of the wrapper, which has fewer or none. */
  private void lanePort(String name, int room) {
    Optional<WrapperPort> port = Optional.ofNullable(ports.get(link.name() + "_" + name));
    int width = port.map(known -> known.width() / lanes).orElse(0);
    if (name.startsWith("tx") || name.equals("rx_slide")) {
      block.add("wire " + Expr.range(room * lanes) + " " + local(name) + ";");
      tester.port(name, local(name));
      port.ifPresent(
          known ->
              drive(
                  name,
                  eachLane(lane -> Expr.bits(local(name), room * lanes, room * lane, width))));
    } else {
      tester.port(
          name,
          port.map(
                  known ->
                      eachLane(
                          lane ->
                              Expr.widened(
                                  Expr.bits(known.name(), known.width(), width * lane, width),
                                  width,
                                  room)))
              .orElse(room * lanes + "'d0"));
    }
  }

  private String eachLane(IntFunction<String> bits) {
    return Expr.lowestFirst(IntStream.range(0, lanes).mapToObj(bits).toList());
  }

  private void output(String name, int width) {
    String port = link.name() + "_" + name;
    tester.port(name, ports.containsKey(port) ? port : width + "'d0");
  }

  private void drive(String name, String value) {
    if (ports.containsKey(link.name() + "_" + name)) {
      driven.put(link.name() + "_" + name, value);
    }
  }

  private void setting(String port, Function<BenchStep, String> value) {
    tester.port(port, byStep(value));
  }

  private String byStep(Function<BenchStep, String> value) {
    SortedMap<Integer, String> values = new TreeMap<>();
    steps.forEach(step -> values.put(values.size(), value.apply(step)));
    return Expr.select(() -> local("step"), Integer.SIZE, values);
  }

  /**
   * A user's name cannot start with an underscore, so these never clash with the wrapper's ports.
   */
  private String local(String name) {
    return "_link" + number + "_" + name;
  }

  private static int wordBits(Datapath path) {
    return path.on() ? path.symbols() * (path.rawTenBit() ? 10 : 8) : 0;
  }

  /**
   * The stream that the bench uses. Where the user's logic has the gearbox, any raw stream will do.
   */
  private static int code(Datapath path) {
    if (path.coding().value().usesGearbox()) {
      return path.coding().value() == Choices.Encoding.CODE_64B67B ? 3 : 2;
    }
    return path.lineCode().value() == Choices.Encoding.CODE_8B10B ? 1 : 0;
  }

  /** In femtoseconds. */
  private static long bitTime(LineRate rate, int ppm) {
    return Math.round(1e15 / (rate.wordClock(1).hertz().doubleValue() * (1 + ppm * 1e-6)));
  }
}
