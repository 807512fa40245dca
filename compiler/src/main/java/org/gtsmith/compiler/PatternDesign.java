package org.gtsmith.compiler;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gtsmith.compiler.control.ResetTiming;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.schema.Fields;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Link;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.config.spec.Spec;
import org.gtsmith.config.spec.SpecKeys;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.config.yaml.YamlReader;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;

/**
 * A copy of a design for a first test on a board: the same links, with reset logic, the PRBS ports
 * and a register block. It has its own top level, and so makes its own user clocks and names its
 * own pads.
 */
public final class PatternDesign {
  /** Above the configuration oscillator's 65 MHz, with all of its tolerance of 50%. */
  public static final Frequency SYSTEM_CLOCK = Frequency.megahertz(100);

  private PatternDesign() {}

  /**
   * Where the example takes the board's system clock; empty if it runs on the configuration
   * oscillator. A spec with a built-in board and no bus does that, so that its example has no input
   * but the transceivers'.
   */
  public static Optional<Board.ClockPins> clockPins(Design design) {
    return design
        .spec()
        .board()
        .filter(board -> board.file().isPresent() || design.spec().bus().isPresent())
        .filter(
            board ->
                board
                    .systemClock()
                    .filter(clock -> clock.compareTo(ResetTiming.SLOWEST_CLOCK) >= 0)
                    .isPresent())
        .flatMap(Board::systemClockPins);
  }

  /** Empty, with the errors reported, if the links cannot run this way. */
  public static <T> Optional<SpecCompiler.Built<T>> of(
      Design design,
      String name,
      BiFunction<Design, Diagnostics, T> backEnd,
      Diagnostics diagnostics) {
    Spec spec = design.spec();
    Span start = spec.source().start();
    if (design.quads().stream().anyMatch(quad -> !quad.ours())) {
      diagnostics.report(
          Problem.CONFLICTING_KEYS,
          start,
          "the example must work on its own, but `share.common` leaves a GTPE2_COMMON to another"
              + " core",
          "make the example from a spec without `common: theirs`");
      return Optional.empty();
    }
    Optional<Refclk> inFabric = design.refclks().stream().filter(Refclk::fromFabric).findFirst();
    if (inFabric.isPresent()) {
      diagnostics.report(
          Problem.CONFLICTING_KEYS,
          inFabric.get().span(),
          "the example must work on its own, but `from: fabric` leaves the reference clock "
              + inFabric.get()
              + " to your logic",
          "make the example from a spec whose reference clocks are on pins");
      return Optional.empty();
    }
    Frequency systemClock =
        clockPins(design)
            .flatMap(pins -> spec.board().orElseThrow().systemClock())
            .orElse(SYSTEM_CLOCK);
    Spec twin =
        new Spec(
            spec.source(),
            name,
            spec.description(),
            spec.part(),
            spec.board(),
            Optional.of(new Fields(start).get(SpecKeys.SYSTEM_CLOCK, systemClock)),
            spec.toolchain(),
            spec.resetLogic().or(() -> Optional.of(ResetLogic.usual(spec.refclkInFabric()))),
            Optional.of(Choices.Bus.WISHBONE),
            spec.refclks().stream().map(Spec.Refclk::withoutPadNames).toList(),
            spec.links().stream().map(PatternDesign::withPatterns).toList(),
            spec.quads(),
            spec.waivers(),
            spec.complete());
    // Its warnings are those of the design itself.
    Diagnostics own = new Diagnostics();
    Optional<SpecCompiler.Built<T>> compiled = SpecCompiler.build(twin, backEnd, own);
    if (compiled.isEmpty()) {
      own.all().forEach(diagnostics::add);
    }
    return compiled;
  }

  private static Link withPatterns(Link link) {
    Node ports =
        YamlReader.read(new Source("example", "ports: [prbs]"), new Diagnostics()).orElseThrow();
    List<Mode> modes =
        link.modes().stream()
            .map(
                mode ->
                    new Mode(
                        mode.name(),
                        mode.span(),
                        mode.preset(),
                        mode.settings()
                            .without(LinkKeys.surroundings())
                            // A pattern has commas only by chance, if at all.
                            .without(List.of(LinkKeys.FIXED_LATENCY))
                            .under(LinkKeys.SECTION.read(ports, mode.span(), new Diagnostics())),
                        mode.presetAttributes(),
                        mode.presetTies(),
                        mode.tx(),
                        mode.rx()))
            .toList();
    return new Link(
        link.name(), link.span(), link.description(), link.lanes(), modes, link.sound());
  }
}
