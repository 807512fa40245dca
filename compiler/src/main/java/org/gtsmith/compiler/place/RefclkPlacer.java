package org.gtsmith.compiler.place;

import static org.gtsmith.drp.Attr.TX_CLK25_DIV;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Spec;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;

/** Finds the input and the frequency of each reference clock, from the spec and the board. */
final class RefclkPlacer {
  private final Spec spec;
  private final Part part;
  private final Diagnostics diagnostics;
  private final List<Refclk> placed = new ArrayList<>();
  private final Set<String> broken = new HashSet<>();

  RefclkPlacer(Spec spec, Part part, Diagnostics diagnostics) {
    this.spec = spec;
    this.part = part;
    this.diagnostics = diagnostics;
  }

  List<Refclk> place() {
    for (Spec.Refclk declared : spec.refclks()) {
      place(declared).ifPresentOrElse(placed::add, () -> broken.add(Text.lower(declared.name())));
    }
    for (Board.Clock clock : boardClocks()) {
      Quad.RefclkInput input = part.refclkWithPin(clock.pin()).orElseThrow();
      boolean replaced =
          clockOn(input).isPresent()
              || spec.refclks().stream().anyMatch(own -> own.name().equalsIgnoreCase(clock.name()));
      if (!replaced && clock.frequency().isPresent() && !isLegal(clock)) {
        broken.add(Text.lower(clock.name()));
      } else if (!replaced && clock.frequency().isPresent()) {
        placed.add(
            new Refclk(
                clock.name(),
                clock.frequency().get(),
                Optional.of(pins(input)),
                Span.NONE,
                false,
                clock.confirmed()));
      }
    }
    return List.copyOf(placed);
  }

  /** The names, in lower case, of the declared clocks that could not be placed. */
  Set<String> broken() {
    return Set.copyOf(broken);
  }

  private Optional<Refclk> place(Spec.Refclk declared) {
    if (!declared.sound()) {
      return Optional.empty();
    }
    return declared.fromFabric()
        ? clock(declared, Optional.empty())
        : input(declared)
            .flatMap(
                input ->
                    clock(declared, Optional.of(pins(input)))
                        .filter(clock -> isFree(clock, input)));
  }

  private Optional<Quad.RefclkInput> input(Spec.Refclk clock) {
    if (clock.pin().isPresent()) {
      return byPin(clock, clock.pin().get());
    }
    if (clock.bank().isPresent() && clock.input().isPresent()) {
      Located<Integer> bank = clock.bank().get();
      Optional<Quad> quad = part.quad(bank.value());
      if (quad.isEmpty()) {
        diagnostics.report(
            Problem.UNKNOWN_QUAD,
            bank.span(),
            "`quad` " + bank.value() + " is not a quad of " + part,
            "use " + Text.or(part.quads().stream().map(Quad::bank).toList()));
      }
      return quad.map(found -> found.inputs().get(clock.input().orElseThrow().value()));
    }
    Optional<Quad.RefclkInput> fromBoard =
        spec.board()
            .flatMap(board -> board.clock(clock.name()))
            .filter(known -> clock.bank().isEmpty() && clock.input().isEmpty())
            .flatMap(known -> part.refclkWithPin(known.pin()));
    if (fromBoard.isEmpty()) {
      diagnostics.report(
          Problem.MISSING_KEY,
          clock.span(),
          "reference clock "
              + Text.quote(clock.name())
              + " needs `pin`, or both `quad` and `input`",
          "add `pin:` with " + choices());
    }
    return fromBoard;
  }

  private Optional<Quad.RefclkInput> byPin(Spec.Refclk clock, Located<String> pin) {
    Optional<Quad.RefclkInput> found = part.refclkWithPin(pin.value());
    if (found.isEmpty()) {
      diagnostics.report(
          Problem.UNKNOWN_REFCLK,
          pin.span(),
          "`pin` " + Text.quote(pin.value()) + " is not an MGTREFCLK pin of " + part,
          "use " + choices());
      return found;
    }
    Quad.RefclkInput input = found.get();
    Optional<Located<Integer>> conflicting =
        clock
            .bank()
            .filter(bank -> bank.value() != input.bank())
            .or(() -> clock.input().filter(index -> index.value() != input.index()));
    conflicting.ifPresent(
        key ->
            diagnostics.report(
                Problem.CONFLICTING_KEYS,
                key.span(),
                key.quotedKey()
                    + " is "
                    + key.value()
                    + ", but `pin` "
                    + input.p()
                    + " is input "
                    + input.index()
                    + " of quad "
                    + input.bank(),
                "give either `pin`, or `quad` and `input`"));
    return conflicting.isPresent() ? Optional.empty() : found;
  }

  /** At every speed grade, the CLK25 dividers must be able to bring the clock down to 25 MHz. */
  private boolean dividesTo25(Located<Frequency> clock) {
    int most = Collections.max(Primitive.CHANNEL.catalog().numbersOf(TX_CLK25_DIV));
    Frequency fastest = Frequency.megahertz(25L * most);
    if (clock.value().above(fastest)) {
      diagnostics.report(
          Problem.DEVICE_LIMIT,
          clock.span(),
          "`frequency` "
              + clock.value()
              + " is above "
              + fastest
              + ": TX_CLK25_DIV and RX_CLK25_DIV must bring it down to 25 MHz, and their largest"
              + " value is "
              + most,
          "use a slower reference clock; `gtsmith solve` lists those that give the rate");
      return false;
    }
    return true;
  }

  private boolean isLegal(Located<Frequency> frequency) {
    return LimitCheck.check(
            Limit.REFCLK,
            Optional.of(part),
            frequency.value().hertz(),
            "`frequency` " + frequency.value(),
            frequency.span(),
            diagnostics)
        && dividesTo25(frequency);
  }

  /** The tests check the clocks of the built-in boards. */
  private boolean isLegal(Board.Clock clock) {
    return spec.board().flatMap(Board::file).isEmpty()
        || clock
            .frequency()
            .map(
                value ->
                    isLegal(new Located<>(value, "frequency", clock.span(), Located.Layer.SPEC)))
            .orElse(true);
  }

  private Optional<Refclk> clock(Spec.Refclk declared, Optional<Refclk.Pins> pins) {
    Optional<Located<Frequency>> written = declared.frequency();
    if (written.isPresent()) {
      Span span = written.get().span();
      return isLegal(written.get())
          ? Optional.of(new Refclk(declared.name(), written.get().value(), pins, span, true, true))
          : Optional.empty();
    }
    Optional<Refclk> fromBoard =
        boardClocks().stream()
            .filter(clock -> pins.isPresent() && clock.pin().equals(pins.get().input().p()))
            .findFirst()
            .flatMap(
                clock ->
                    clock
                        .frequency()
                        .map(
                            frequency ->
                                new Refclk(
                                    declared.name(),
                                    frequency,
                                    pins,
                                    declared.span(),
                                    true,
                                    clock.confirmed())));
    if (fromBoard.isEmpty()) {
      diagnostics.report(
          Problem.MISSING_KEY,
          declared.span(),
          "reference clock " + Text.quote(declared.name()) + " has no `frequency`",
          "add one, such as `frequency: 125 MHz`");
    }
    return fromBoard.filter(
        found ->
            boardClocks().stream()
                .filter(clock -> clock.pin().equals(pins.orElseThrow().input().p()))
                .allMatch(this::isLegal));
  }

  private boolean isFree(Refclk clock, Quad.RefclkInput input) {
    Optional<Refclk> earlier = clockOn(input);
    earlier.ifPresent(
        other ->
            diagnostics.report(
                Problem.REFCLK_IN_USE,
                clock.span(),
                "`refclks` has both " + clock + " and " + other + " on pin " + input.p(),
                "declare each input once; several links can name one clock"));
    return earlier.isEmpty();
  }

  private Optional<Refclk> clockOn(Quad.RefclkInput input) {
    return placed.stream().filter(clock -> clock.isOn(input)).findFirst();
  }

  private List<Board.Clock> boardClocks() {
    return spec.board().map(Board::clocks).orElse(List.of());
  }

  private Refclk.Pins pins(Quad.RefclkInput input) {
    return new Refclk.Pins(part.quad(input.bank()).orElseThrow(), input);
  }

  private String choices() {
    return Text.or(
        part.refclkInputs().stream()
            .map(input -> input.p() + " (quad " + input.bank() + ")")
            .toList());
  }
}
