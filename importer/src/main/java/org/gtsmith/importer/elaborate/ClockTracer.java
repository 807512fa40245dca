package org.gtsmith.importer.elaborate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.elaborate.DriverSearch.Connection;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlValue;

/** Follows one clock input back through the fabric's clock cells, and works out what each does. */
final class ClockTracer {
  /** The library's value of CLKFBOUT_MULT. Every divider is 1 unless it is given. */
  private static final int DEFAULT_MULTIPLIER = 5;

  private static final int MOST_CELLS = 40;

  private final Evaluator evaluator;
  private final DriverSearch search;
  private int cells;

  private ClockTracer(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.search = new DriverSearch(evaluator);
  }

  static ClockOrigin trace(Evaluator evaluator, PlacedInstance placed, String input) {
    return new ClockTracer(evaluator).input(placed, input);
  }

  private ClockOrigin input(PlacedInstance placed, String port) {
    DriverSearch.Found found = search.ofInput(placed, port, 0);
    if (found instanceof DriverSearch.Outputs outputs) {
      List<ClockOrigin> all = outputs.pins().stream().map(this::output).toList();
      return all.size() == 1
          ? all.get(0)
          : new ClockOrigin.Derived("one of several clock cells", BigFraction.ONE, all);
    }
    return ((DriverSearch.End) found).source();
  }

  private ClockOrigin output(Connection pin) {
    PlacedInstance cell = pin.placed();
    ClockCell kind = ClockCell.of(cell.instance).orElseThrow();
    Optional<BigFraction> factor =
        ++cells > MOST_CELLS || !ClockCell.isClockOutput(pin.port())
            ? Optional.empty()
            : factor(cell, kind, pin.port());
    if (factor.isEmpty()) {
      return new ClockOrigin.NotFollowed();
    }
    String name =
        (pin.port().equals("O") ? "" : pin.port() + " of ")
            + Text.upper(cell.instance.module().text())
            + " "
            + Text.quote(cell.name);
    List<ClockOrigin> inputs = inputs(cell, kind).stream().map(port -> input(cell, port)).toList();
    return inputs.isEmpty()
        ? new ClockOrigin.NotFollowed()
        : new ClockOrigin.Derived(name, factor.get(), inputs);
  }

  /** The inputs that a cell may pass on. */
  private List<String> inputs(PlacedInstance cell, ClockCell kind) {
    return switch (kind) {
      case BUFFER, GATE, DIVIDER -> List.of("I");
      case MULTIPLEXER -> chosen(level(cell, "S"), "I0", "I1");
      case MMCM, PLL ->
          chosen(level(cell, "CLKINSEL").or(() -> Optional.of(Bit.Level.ONE)), "CLKIN2", "CLKIN1");
      case CONTROL -> {
        List<String> open = new ArrayList<>();
        for (String side : List.of("0", "1")) {
          // A netlist may invert a select with a parameter.
          if (!isTied(cell, "S" + side, Bit.Level.ZERO)
              || evaluator.hierarchy.parameters(cell).containsKey("IS_S" + side + "_INVERTED")) {
            open.add("I" + side);
          }
        }
        yield open;
      }
    };
  }

  private static List<String> chosen(Optional<Bit> select, String whenLow, String whenHigh) {
    return select
        .filter(Bit::isConstant)
        .map(level -> List.of(level == Bit.Level.ONE ? whenHigh : whenLow))
        .orElse(List.of(whenLow, whenHigh));
  }

  /** Empty where it is not known, or logic can change it. */
  private Optional<BigFraction> factor(PlacedInstance cell, ClockCell kind, String output) {
    return switch (kind) {
      case BUFFER, MULTIPLEXER, CONTROL -> Optional.of(BigFraction.ONE);
      // Logic on the enable may let only every second edge through.
      case GATE -> Optional.of(BigFraction.ONE).filter(any -> isTied(cell, "CE", Bit.Level.ONE));
      case DIVIDER -> number(cell, "BUFR_DIVIDE", 1).map(BigFraction::reciprocal);
      case MMCM, PLL ->
          isRewritable(cell) || !feedsItself(cell)
              ? Optional.empty()
              : synthesized(cell, kind == ClockCell.MMCM ? "_F" : "", output);
    };
  }

  /** The oscillator runs at the input x M / D, and each output divides it. */
  private Optional<BigFraction> synthesized(PlacedInstance cell, String fractional, String output) {
    Optional<BigFraction> multiplier =
        number(cell, "CLKFBOUT_MULT" + fractional, DEFAULT_MULTIPLIER);
    String counter = output.replaceFirst("B$", "");
    Optional<BigFraction> divider =
        counter.equals("CLKFBOUT")
            ? multiplier
            : number(cell, counter + "_DIVIDE" + (counter.equals("CLKOUT0") ? fractional : ""), 1);
    if (counter.equals("CLKOUT4") && !isFalse(cell, "CLKOUT4_CASCADE")) {
      return Optional.empty();
    }
    return multiplier.flatMap(
        m -> number(cell, "DIVCLK_DIVIDE", 1).flatMap(d -> divider.map(m.divide(d)::divide)));
  }

  private boolean isRewritable(PlacedInstance cell) {
    return List.of("DEN", "DWE").stream()
        .allMatch(port -> level(cell, port).filter(bit -> bit != Bit.Level.ZERO).isPresent());
  }

  /** Whether CLKFBIN comes from the cell's own CLKFBOUT, straight or through one buffer. */
  private boolean feedsItself(PlacedInstance cell) {
    return onlyDriver(cell, "CLKFBIN")
        .flatMap(
            pin ->
                ClockCell.of(pin.placed().instance).orElseThrow() == ClockCell.BUFFER
                    ? onlyDriver(pin.placed(), "I")
                    : Optional.of(pin))
        .filter(
            pin ->
                pin.port().equals("CLKFBOUT")
                    && pin.placed().instance.name().equals(cell.instance.name()))
        .isPresent();
  }

  /** Cells in different branches of a generate block may all be on a net; each feeds back alike. */
  private Optional<Connection> onlyDriver(PlacedInstance cell, String port) {
    if (!(search.ofInput(cell, port, 0) instanceof DriverSearch.Outputs outputs)) {
      return Optional.empty();
    }
    return outputs.pins().stream()
        .filter(
            pin ->
                outputs.pins().size() == 1
                    || pin.placed().instance.name().equals(cell.instance.name()))
        .findFirst();
  }

  /** Empty where the input is left open. */
  private Optional<Bit> level(PlacedInstance cell, String port) {
    return evaluator
        .nets
        .actual(cell, port, Optional.of(Dimensions.vector(1)))
        .map(value -> value.wires().bit(0).atPin());
  }

  private boolean isTied(PlacedInstance cell, String port, Bit level) {
    return level(cell, port).equals(Optional.of(level));
  }

  private boolean isFalse(PlacedInstance cell, String name) {
    PlacedInstance.Given given = evaluator.hierarchy.parameters(cell).get(name);
    if (given == null) {
      return true;
    }
    HdlValue value = evaluator.value(given.scope(), given.value());
    return value instanceof HdlValue.Word word
        ? word.text().equalsIgnoreCase("FALSE")
        : Operators.truth(value) == Bit.Level.ZERO;
  }

  /** A parameter above zero. BUFR has its divider as a string. */
  private Optional<BigFraction> number(PlacedInstance cell, String name, int absent) {
    PlacedInstance.Given given = evaluator.hierarchy.parameters(cell).get(name);
    if (evaluator.hierarchy.parameters(cell).containsKey(PlacedInstance.UNNAMED)) {
      return Optional.empty();
    } else if (given == null) {
      return Optional.of(BigFraction.of(absent));
    }
    HdlValue value = evaluator.value(given.scope(), given.value());
    Optional<BigFraction> number;
    if (value instanceof HdlValue.Word word) {
      String digit = word.text().equalsIgnoreCase("BYPASS") ? "1" : word.text();
      number = Optional.of(digit).filter(text -> text.matches("[1-8]")).map(BigFraction::parse);
    } else if (value instanceof HdlValue.Real real) {
      // The counters have steps of 0.125.
      BigInteger eighths =
          BigDecimal.valueOf(real.value())
              .multiply(BigDecimal.valueOf(8))
              .setScale(0, RoundingMode.HALF_UP)
              .toBigInteger();
      number = Optional.of(BigFraction.of(eighths).divide(8));
    } else {
      number = value.number().map(BigFraction::of);
    }
    return number.filter(known -> known.signum() > 0);
  }
}
