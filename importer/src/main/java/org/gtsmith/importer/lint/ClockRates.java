package org.gtsmith.importer.lint;

import static org.gtsmith.drp.Attr.TX_DATA_WIDTH;
import static org.gtsmith.drp.Pin.TXOUTCLKSEL;
import static org.gtsmith.drp.Pin.TXRATE;
import static org.gtsmith.drp.Pin.TXSYSCLKSEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.ClockOrigin;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;

/**
 * The rates of a design's clocks (UG482 figures 3-20 and 4-18).
 *
 * @param chosenDivider the D to assume where logic drives TXRATE or RXRATE; else the attribute's
 */
record ClockRates(ExistingDesign survey, Optional<Integer> chosenDivider) {
  private static final int FROM_PCS = 0b001;
  private static final int FROM_PMA = 0b010;
  private static final int REFERENCE = 0b011;
  private static final int HALF_REFERENCE = 0b100;

  /** The bits of the internal datapath: 20 for a width of 20 or 40, and else 16. */
  static int internalWidth(int dataWidth) {
    return dataWidth % 10 == 0 ? 20 : 16;
  }

  /** The rates that a clock may have, one for each input of a multiplexer; none if not known. */
  List<ClockRate> of(ClockOrigin source) {
    if (source instanceof ClockOrigin.Derived derived) {
      List<ClockRate> all = new ArrayList<>();
      for (ClockOrigin input : derived.inputs()) {
        List<ClockRate> rates = of(input);
        if (rates.isEmpty() && !input.isDead()) {
          return List.of();
        }
        rates.forEach(rate -> all.add(rate.times(derived.factor()).via(derived.cell())));
      }
      return all;
    } else if (source instanceof ClockOrigin.Missing missing) {
      return List.of(
          ClockRate.of("net " + missing.net(), Optional.empty())
              .via("an output of " + Text.quote(missing.module())));
    }
    return source instanceof ClockOrigin.Direct direct
        ? ofWire(direct.wire()).stream().toList()
        : List.of();
  }

  /** A direction's line rate, as a clock with one period for each bit. */
  ClockRate line(Cell channel, Direction direction) {
    Clocks clocks = new Clocks(survey);
    Optional<Dividers> dividers =
        clocks
            .dividers(channel, direction)
            .map(
                known ->
                    chosenDivider
                        .filter(any -> isChosenByLogic(channel, direction))
                        .map(known::withD)
                        .orElse(known));
    if (dividers.isEmpty()) {
      return ClockRate.of(direction + " line of " + channel.path(), Optional.empty());
    }
    Frequency any = Frequency.megahertz(1);
    return reference(survey.common(channel).orElseThrow(), channel.pll(direction).orElseThrow())
        .times(dividers.get().rate(any).wordClock(1).ratioTo(any));
  }

  private static boolean isChosenByLogic(Cell channel, Direction direction) {
    return channel.value(direction.of(TXRATE)).isEmpty();
  }

  private Optional<ClockRate> ofWire(Bit wire) {
    if (wire instanceof Bit.Pad pad) {
      return Optional.of(ofInput(pad).via("the input " + Text.quote(pad.name())));
    }
    return survey
        .driver(wire)
        .flatMap(
            cell -> {
              String port = ((Bit.Output) wire).port();
              String name = port + " of " + Text.quote(cell.name());
              return switch (cell.primitive()) {
                case BUFFER -> Optional.of(ofBuffer(cell).over(port.equals("O") ? 1 : 2).via(name));
                case CHANNEL -> ofChannel(cell, port, name);
                case COMMON -> Optional.empty();
              };
            });
  }

  private Optional<ClockRate> ofChannel(Cell channel, String port, String name) {
    Direction direction = port.startsWith("TX") ? Direction.TX : Direction.RX;
    int select =
        switch (port.substring(2)) {
          case "OUTCLK" -> channel.number(direction.of(TXOUTCLKSEL)).orElse(0);
          case "OUTCLKPCS" -> FROM_PCS;
          case "OUTCLKFABRIC" -> REFERENCE;
          default -> 0;
        };
    return switch (select) {
      case FROM_PCS, FROM_PMA ->
          channel
              .number(direction.of(TX_DATA_WIDTH))
              .map(width -> line(channel, direction).over(internalWidth(width)))
              .map(rate -> rate.via(name + " (the word clock)"));
      case REFERENCE ->
          reference(channel, direction).map(rate -> rate.via(name + " (the reference clock)"));
      case HALF_REFERENCE ->
          reference(channel, direction)
              .map(rate -> rate.over(2).via(name + " (half the reference clock)"));
      default -> Optional.empty();
    };
  }

  /** Bit 1 of TXSYSCLKSEL chooses the PLL whose reference clock goes to TXOUTCLK. */
  private Optional<ClockRate> reference(Cell channel, Direction direction) {
    return survey
        .common(channel)
        .flatMap(
            common ->
                channel
                    .number(direction.of(TXSYSCLKSEL))
                    .map(select -> reference(common, Pll.selectedBy(select >> 1))));
  }

  private ClockRate reference(Cell common, Pll pll) {
    Clocks clocks = new Clocks(survey);
    Bit wire = clocks.input(common, pll);
    boolean named = wire instanceof Bit.Output || wire instanceof Bit.Pad;
    return ClockRate.of(
        named ? wire.toString() : pll + " of " + common.path(), clocks.refclk(common, pll));
  }

  private ClockRate ofBuffer(Cell buffer) {
    Bit output = new Bit.Output(buffer.path(), "O");
    return asReference(output)
        .orElseGet(
            () ->
                ClockRate.of(
                    output.toString(),
                    buffer.source("I") instanceof Bit.Pad pad
                        ? ofInput(pad).base()
                        : Optional.empty()));
  }

  private ClockRate ofInput(Bit.Pad pad) {
    return asReference(pad)
        .orElseGet(() -> ClockRate.of(pad.toString(), new Clocks(survey).constrained(pad)));
  }

  /** A wire's rate, where it is the reference clock of a PLL in use. */
  private Optional<ClockRate> asReference(Bit wire) {
    for (Cell common : survey.all(Primitive.COMMON)) {
      for (Pll pll : Pll.values()) {
        if (new Clocks(survey).input(common, pll).equals(wire)
            && new PllUse(survey, common, pll).isCertain()) {
          return Optional.of(reference(common, pll));
        }
      }
    }
    return Optional.empty();
  }
}
