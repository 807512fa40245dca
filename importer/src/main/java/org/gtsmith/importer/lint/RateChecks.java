package org.gtsmith.importer.lint;

import static org.gtsmith.drp.Attr.TXOUT_DIV;
import static org.gtsmith.drp.Pin.TXRATE;
import static org.gtsmith.drp.Pin.TXSYSCLKSEL;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.compiler.place.LimitCheck;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Named;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;

/** Checks rates and reference clocks against the part, and says what could not be worked out. */
record RateChecks(ExistingDesign survey, Diagnostics diagnostics) {
  void check() {
    for (Cell channel : survey.all(Primitive.CHANNEL)) {
      Optional<Cell> common = survey.common(channel);
      if (common.isEmpty()) {
        skipped(
            channel,
            "its GTPE2_COMMON is not in the files, or not wired to it there",
            "add the files of the common and of the module that joins the two");
        continue;
      }
      channel.running().forEach(direction -> direction(channel, common.get(), direction));
    }
  }

  private void direction(Cell channel, Cell common, Direction direction) {
    String select = direction.of(TXSYSCLKSEL).name();
    Optional<Pll> tied = channel.pll(direction);
    if (tied.isEmpty() && (channel.unknown().containsKey(select) || isPort(channel, select))) {
      skipped(
          channel,
          "its choice of PLL is not a constant",
          "add the file that ties TXSYSCLKSEL and RXSYSCLKSEL");
      return;
    }
    // Where the design's own logic chooses, a rate is wrong only if it is so on either PLL.
    List<LineRate> rates =
        tied.map(List::of).orElse(List.of(Pll.values())).stream()
            .filter(pll -> !common.is(pll.powerDown()))
            .flatMap(pll -> rate(channel, common, pll, direction).stream())
            .toList();
    Named rateInput = direction.of(TXRATE);
    String divider = (channel.is(rateInput) ? rateInput : direction.of(TXOUT_DIV)).name();
    for (LineRate rate : tied.isPresent() ? rates : List.<LineRate>of()) {
      int d = channel.divider(direction).orElseThrow();
      LimitCheck.dividedPll(
          survey.part(),
          rate.wordClock(2).times(d),
          d,
          "the line rate of " + rate,
          channel.spanOf(divider),
          diagnostics);
    }
    if (rates.stream()
        .allMatch(
            rate -> Limit.LINE_RATE.broken(survey.part(), rate.bitsPerSecond()).isPresent())) {
      for (LineRate rate : rates) {
        LimitCheck.check(
            Limit.LINE_RATE,
            survey.part(),
            rate.bitsPerSecond(),
            "the line rate of " + rate + " that " + divider + " gives",
            channel.spanOf(divider),
            diagnostics);
      }
    }
  }

  private static boolean isPort(Cell channel, String input) {
    return channel.source(input) instanceof Bit.Pad;
  }

  /** The rate on one PLL; empty where it is not known, or the PLL is out of its range. */
  private Optional<LineRate> rate(Cell channel, Cell common, Pll pll, Direction direction) {
    Optional<Dividers> dividers =
        Dividers.among(common.values(), pll)
            .flatMap(known -> channel.divider(direction).map(known::withD));
    return dividers.flatMap(
        known ->
            referenceClock(channel, common, pll)
                .filter(refclk -> Dividers.inRange(known.pll(refclk)))
                .map(known::rate));
  }

  private Optional<Frequency> referenceClock(Cell channel, Cell common, Pll pll) {
    Clocks clocks = new Clocks(survey);
    Optional<Frequency> refclk = clocks.refclk(common, pll);
    if (refclk.isEmpty()) {
      skipped(
          channel,
          "the reference clock is not known",
          "give it with the `refclk` option, or add the XDC with its create_clock");
      return refclk;
    }
    LimitCheck.check(
        Limit.REFCLK,
        survey.part(),
        refclk.get().hertz(),
        "the reference clock of " + refclk.get(),
        Span.NONE,
        diagnostics);
    clocks
        .constrained(common, pll)
        .filter(period -> !agree(Clocks.frequency(period.value()), refclk.get()))
        .ifPresent(
            period ->
                diagnostics.report(
                    ImportProblem.REFCLK_DISAGREES,
                    period.span(),
                    "the reference clock is constrained to "
                        + Clocks.frequency(period.value())
                        + ", and is given as "
                        + refclk.get(),
                    "make the two agree; the checks used " + refclk.get()));
    return refclk;
  }

  /** A period is written to a picosecond, and may have been cut or rounded. */
  private static boolean agree(Frequency one, Frequency other) {
    BigFraction seconds = one.hertz().reciprocal().subtract(other.hertz().reciprocal()).abs();
    return seconds.multiply(1_000_000_000_000L).compareTo(BigFraction.ONE) <= 0;
  }

  private void skipped(Cell channel, String cause, String help) {
    diagnostics.report(
        ImportProblem.CHECK_SKIPPED,
        channel.span(),
        "the channel's line rate and PLL frequency are not checked: " + cause,
        help);
  }
}
