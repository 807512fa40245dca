package org.gtsmith.simulation.bench;

import static org.gtsmith.drp.Pin.TXPOLARITY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.control.Watchdog;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.program.Writes;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Registers;
import org.gtsmith.drp.program.RxResetSteps;
import org.gtsmith.drp.program.Step;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.Net;

/** What gtsmith_bench_link has to know of one step: a Verilog value for each of its inputs. */
final class StepSettings {
  /** For the rounding of the bench's clocks to femtoseconds. */
  private static final int TOLERANCE_PPM = 50;

  private static final long ATTOSECONDS_PER_NS = 1_000_000_000;

  private final BenchEnd end;
  private final Design design;
  private final BenchStep step;
  private final ModeDesign mode;
  private final Map<String, Expr> values = new LinkedHashMap<>();

  private StepSettings(BenchEnd end, BenchStep step) {
    this.end = end;
    this.design = end.design();
    this.step = step;
    this.mode = step.mode();
  }

  /** By the input's name. Every step has the same names. */
  static Map<String, Expr> of(BenchEnd end, BenchStep step) {
    return new StepSettings(end, step).all(end.wrapper());
  }

  private Map<String, Expr> all(Wrapper wrapper) {
    Frame frame = step.joint().frame(mode, Direction.TX);
    values.put("head", frame.literal());
    values.put("head_length", Literal.decimal(32, frame.head().size()));
    values.put("mark", Literal.decimal(9, frame.mark()));
    Frame received = step.joint().frame(mode, Direction.RX);
    values.put("rx_head_length", Literal.decimal(32, received.head().size()));
    values.put("rx_mark", Literal.decimal(9, received.mark()));
    for (Direction direction : Direction.values()) {
      side(direction);
    }
    boolean coded = step.path(Direction.RX).uses8b10b();
    long slowestBit = Math.max(bitTime(Direction.TX), bitTime(Direction.RX));
    values.put("rx_line_bits", Literal.decimal(32, step.lineBits(Direction.RX)));
    values.put("tolerance_ppm", Literal.decimal(32, tolerance()));
    values.put(
        "duration_ns", Literal.decimal(32, 10L * step.bytes() * slowestBit / ATTOSECONDS_PER_NS));
    values.put("bonded", Literal.bit(coded && mode.bonding().isPresent()));
    values.put("far_end_slips", Literal.bit(coded && !findsWordBoundary()));
    values.put("fixed_latency", Literal.bit(step.hasFixedLatency()));
    values.put("keeps_latency", Literal.bit(keepsLatency()));
    values.put(
        "in_mode",
        wrapper
            .port(step.link(), "mode_active")
            .map(port -> port.net().is(mode.index()))
            .orElse(Literal.TRUE));
    values.put("registers_right", registersRight());
    return values;
  }

  /**
   * Whether a level outside the buffer's limits is a fault. Where the level neither drifts nor is
   * corrected, it may stay a word off for good: the CDR moves its clock when it finds the signal.
   * So does a slide in the PMA.
   */
  private boolean keepsLatency() {
    return mode.has(Feature.RX_BUFFER)
        && mode.mode().slide() != Choices.Slide.PMA
        && (mode.has(Feature.CORRECTION) || step.drifts());
  }

  private void side(Direction direction) {
    Datapath path = step.path(direction);
    String side = direction.key() + "_";
    int wordBits = path.on() ? step.symbols(direction) * (path.rawTenBit() ? 10 : 8) : 0;
    List<Literal> swapped =
        mode.channels().stream()
            .map(channel -> Literal.bit(channel.config().number(direction.of(TXPOLARITY)) != 0))
            .toList();
    values.put(side + "code", Literal.decimal(2, TestStream.of(step, direction).code()));
    values.put(side + "joined", Literal.bit(step.joint().facing(direction).isPresent()));
    values.put(side + "coded", Literal.bit(path.uses8b10b()));
    values.put(side + "bits", Literal.decimal(32, wordBits));
    values.put(side + "bit_as", Literal.decimal(64, bitTime(direction)));
    values.put(side + "swapped", Expr.lowestFirst(swapped));
  }

  /** In attoseconds, so that a far end without an offset does not drift. */
  private long bitTime(Direction direction) {
    int ppm = direction == Direction.RX ? step.ppm() : 0;
    return Oscillator.of(mode.channels().get(0).feed(direction).refclk(), end.ppm())
        .periodAttoseconds(
            step.rate(direction).wordClock(1).hertz().doubleValue()
                * (1 + ppm * 1e-6)
                * (1 + end.ppm() * 1e-6));
  }

  /** Without TX, or in a loopback, the measured rate may be that of either end. */
  private int tolerance() {
    boolean ownRate =
        step.path(Direction.TX).on() && mode.mode().loopback() == Choices.Loopback.OFF;
    return TOLERANCE_PPM + (ownRate ? 0 : step.ppm() + end.ppm());
  }

  private boolean findsWordBoundary() {
    return Watchdog.alignsItself(mode) || mode.has(Feature.SLIDE) || step.hasFixedLatency();
  }

  /** Whether the registers that the reset logic writes are as the mode has to have them. */
  private Expr registersRight() {
    List<Expr> checks = new ArrayList<>();
    for (Lane lane : step.link().lanes()) {
      // On a shared lane, this register is the receiver's.
      Set<Integer> steps =
          design.holdsDrp(step.link(), lane) ? Set.of(RxResetSteps.ADDRESS) : Set.of();
      checks.addAll(checks(other -> other.channels().get(lane.index()).config(), steps));
      checks.addAll(checks(other -> other.common(lane.quad()), Set.of()));
    }
    return Logic.all(checks);
  }

  /** A comparison for each register of a site that differs between modes, or is in {@code also}. */
  private List<Expr> checks(Function<ModeDesign, SiteConfig> site, Set<Integer> also) {
    SiteConfig config = site.apply(mode);
    Map<Integer, Integer> masks = new TreeMap<>();
    also.forEach(address -> masks.put(address, config.catalog().listedBits(address)));
    for (ModeDesign other : step.link().modes()) {
      for (Writes.Noted noted : Writes.between(site.apply(other), config)) {
        Step.Write write = noted.write();
        masks.merge(write.address(), write.mask(), (a, b) -> a | b);
      }
    }
    Registers wanted = config.state().registers();
    List<Expr> checks = new ArrayList<>();
    String registers = "dut." + Wrapper.cell(design, config.site()) + ".registers";
    masks.forEach(
        (address, mask) -> {
          Net register = BenchNets.net(registers + "[" + address + "]", 16);
          checks.add(
              Expr.Chain.of(Expr.Operator.BIT_AND, List.of(register, Literal.hex(16, mask)))
                  .equalTo(Literal.hex(16, wanted.read(address) & mask)));
        });
    return checks;
  }
}
