package org.gtsmith.authoring.starter;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.clock.DividerSearch;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.schema.Types;
import org.gtsmith.config.spec.Boards;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Preset;
import org.gtsmith.config.spec.Presets;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/**
 * The choices behind a first spec: a rate, lanes and a reference clock that go together.
 *
 * @param lanes as the spec names them
 */
public record Starter(
    Optional<Board> board,
    Part part,
    Preset preset,
    LineRate rate,
    List<String> lanes,
    Clock clock) {

  /** A reference clock; {@code onBoard} where the board is known to have it at this frequency. */
  public record Clock(String name, String pin, Frequency frequency, boolean onBoard) {}

  /** For a protocol that has a range of rates. */
  private static final List<String> USUAL_RATES =
      List.of("3.125 Gb/s", "2.5 Gb/s", "5 Gb/s", "6.25 Gb/s");

  /** Common oscillators, in the order in which they are tried. */
  private static final List<String> USUAL_MHZ =
      List.of(
          "125",
          "156.25",
          "150",
          "148.5",
          "148.5/1.001",
          "135",
          "122.88",
          "153.6",
          "155.52",
          "106.25");

  /** Empty when the cause has been reported. {@code target} names a board or a part. */
  public static Optional<Starter> choose(
      String target, String protocol, Optional<String> lineRate, Diagnostics diagnostics) {
    Optional<Board> board = Boards.find(target);
    Optional<Part> part =
        part(board.map(known -> known.parts().get(0)).orElse(target), diagnostics);
    Optional<Preset> preset =
        Presets.find(
                new Located<>(protocol, "protocol option", Span.NONE, Located.Layer.SPEC),
                diagnostics)
            .map(Located::value);
    Optional<LineRate> rate =
        lineRate.flatMap(
            text ->
                Types.RATE.read("line-rate option", new Node.Scalar(text, Span.NONE), diagnostics));
    if (part.isEmpty() || preset.isEmpty() || rate.isPresent() != lineRate.isPresent()) {
      return Optional.empty();
    }
    List<Connector> connectors = Connector.all(board, part.get(), preset.get(), diagnostics);
    if (connectors.isEmpty()) {
      return Optional.empty();
    }
    List<LineRate> rates = rate.map(List::of).orElseGet(() -> rates(preset.get()));
    return Optional.of(choose(board, part.get(), preset.get(), connectors, rates, diagnostics));
  }

  /** The first connector and rate that a clock of the board suits, or else the first of each. */
  private static Starter choose(
      Optional<Board> board,
      Part part,
      Preset preset,
      List<Connector> connectors,
      List<LineRate> rates,
      Diagnostics diagnostics) {
    for (Connector connector : connectors) {
      for (LineRate rate : rates) {
        Optional<Clock> clock =
            board.flatMap(known -> boardClock(known, part, connector.quad(), rate));
        if (clock.isPresent()) {
          return new Starter(board, part, preset, rate, connector.lanes(), clock.get());
        }
      }
    }
    Connector connector = connectors.get(0);
    LineRate rate = rates.get(0);
    Clock clock = assumedClock(board, part, connector.quad(), frequency(preset, rate));
    board.ifPresent(known -> warnOfAssumed(clock, known, rate, diagnostics));
    return new Starter(board, part, preset, rate, connector.lanes(), clock);
  }

  private static void warnOfAssumed(
      Clock clock, Board board, LineRate rate, Diagnostics diagnostics) {
    diagnostics.report(
        Problem.ASSUMED_CLOCK,
        Span.NONE,
        "no known clock of %s gives %s, so `refclks` assumes %s on pin %s"
            .formatted(board.name(), rate, clock.frequency(), clock.pin()),
        "supply that clock, or choose another rate; `gtsmith explain "
            + board.name()
            + "` lists the board's clocks");
  }

  private static Optional<Part> part(String name, Diagnostics diagnostics) {
    if (name.matches("(?i)x[caq].*|7.*")) {
      return Parts.find(name, "device option", Span.NONE, diagnostics);
    }
    diagnostics.report(
        Problem.UNKNOWN_BOARD,
        Span.NONE,
        Text.quote(name) + " is not a known board or part",
        Text.suggest(name, Boards.names()),
        "for any other board, give its part, such as the `device xc7a100tfgg484-2` option");
    return Optional.empty();
  }

  private static List<LineRate> rates(Preset preset) {
    return preset
        .settings()
        .value(LinkKeys.BOTH.lineRate())
        .map(List::of)
        .orElseGet(
            () ->
                preset.ranged()
                    ? USUAL_RATES.stream().map(LineRate::of).filter(preset::allows).toList()
                    : preset.rates());
  }

  private static Stream<Board.Clock> reaching(Board board, Part part, Quad quad) {
    return board.clocks().stream()
        .filter(
            clock ->
                part.quad(part.refclkWithPin(clock.pin()).orElseThrow().bank())
                    .orElseThrow()
                    .sameHalf(quad));
  }

  private static Optional<Clock> boardClock(Board board, Part part, Quad quad, LineRate rate) {
    return reaching(board, part, quad)
        .flatMap(
            clock ->
                clock
                    .frequency()
                    .map(frequency -> new Clock(clock.name(), clock.pin(), frequency, true))
                    .stream())
        .filter(clock -> !DividerSearch.solve(rate, clock.frequency()).isEmpty())
        .findFirst();
  }

  /** On a board, an input whose frequency a card or a programmable part sets comes first. */
  private static Clock assumedClock(
      Optional<Board> board, Part part, Quad quad, Frequency frequency) {
    return board.stream()
        .flatMap(known -> reaching(known, part, quad))
        .min(Comparator.comparing(clock -> clock.frequency().isPresent()))
        .map(clock -> new Clock(clock.name(), clock.pin(), frequency, false))
        .orElseGet(() -> new Clock("ref0", quad.inputs().get(0).p(), frequency, false));
  }

  /**
   * A rate that no clock gives gets any clock: the compiler then says what is wrong with the rate.
   */
  private static Frequency frequency(Preset preset, LineRate rate) {
    List<Frequency> usual =
        (preset.name().startsWith("pcie") ? List.of("100") : USUAL_MHZ)
            .stream().map(mhz -> Frequency.of(mhz + " MHz")).toList();
    return usual.stream()
        .filter(clock -> !DividerSearch.solve(rate, clock).isEmpty())
        .findFirst()
        .or(() -> DividerSearch.solve(rate).stream().map(found -> found.refclk()).findFirst())
        .orElse(usual.get(0));
  }
}
