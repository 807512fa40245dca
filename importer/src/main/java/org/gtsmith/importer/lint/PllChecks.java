package org.gtsmith.importer.lint;

import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.ClockOrigin;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Pads;

/** Checks that each PLL in use gets a reference clock and a reset. */
record PllChecks(ExistingDesign survey, Diagnostics diagnostics) {
  void check() {
    for (Cell common : survey.all(Primitive.COMMON)) {
      for (Pll pll : Pll.values()) {
        PllUse use = new PllUse(survey, common, pll);
        if (!common.is(pll.powerDown()) && use.isPossible()) {
          referenceClock(common, pll, use);
        }
        if (use.isCertain()) {
          reset(common, pll);
        }
      }
    }
  }

  private void referenceClock(Cell common, Pll pll, PllUse use) {
    Optional<String> selected = Clocks.selectedInput(common, pll);
    // Where logic chooses the PLL or its input, only a common without any clock is sure to fail.
    List<String> inputs =
        selected.filter(any -> use.isCertain()).map(List::of).orElse(Refclk.INPUTS);
    if (inputs.stream().allMatch(input -> common.clock(input).isDead())) {
      inputs.forEach(input -> undriven(common, input, "wire it to output O of an IBUFDS_GTE2"));
    }
    Optional<Cell> buffer = new Clocks(survey).buffer(common, pll).filter(any -> use.isCertain());
    for (String pad : Pads.of(Primitive.BUFFER)) {
      buffer.ifPresent(cell -> undriven(cell, pad, "wire I and IB straight to the MGTREFCLK pads"));
    }
    selected
        .filter(input -> common.is(pll.refclkSelect(), 1) && Refclk.INPUTS.indexOf(input) > 0)
        .ifPresent(input -> rerouted(common, pll, input));
  }

  private void undriven(Cell cell, String input, String help) {
    if (cell.clock(input) instanceof ClockOrigin.Undriven net && !lacksInclude(net.span())) {
      diagnostics.report(
          ImportProblem.REFCLK_WIRING,
          cell.spanOf(input),
          input + " has no clock: nothing drives the net " + Text.quote(net.net()),
          help,
          "see the net, or its module, at " + net.span());
    }
  }

  /** The driver may be in an included file that was not found. */
  private boolean lacksInclude(Span place) {
    return diagnostics.all().stream()
        .anyMatch(
            found ->
                found.code() == ImportProblem.INCLUDE_MISSING
                    && found.span().source().name().equals(place.source().name()));
  }

  private void rerouted(Cell common, Pll pll, String input) {
    String select = pll.refclkSelect().name();
    String level = Integer.toBinaryString(0b1000 + Refclk.INPUTS.indexOf(input) + 1).substring(1);
    diagnostics.report(
        LintProblem.REFCLK_REROUTED,
        common.spanOf(select),
        select
            + " is 3'b001, which names GTREFCLK0, and the only clock is on "
            + input
            + (common.clock(Refclk.INPUTS.get(0)) instanceof ClockOrigin.Undriven net
                ? ": nothing drives the net " + Text.quote(net.net())
                : ""),
        "for the open tools, tie it to 3'b" + level + "; Vivado needs no change",
        "With one reference clock the select may be 001, and the vendor's tools route the clock."
            + " (UG482, table 2-4)");
  }

  private void reset(Cell common, Pll pll) {
    String reset = pll.reset().name();
    String fact =
        "A PLL must be powered down until its reference clock runs, and then be reset."
            + " (UG482, PLL Reset)";
    if (common.is(pll.reset())) {
      diagnostics.report(
          LintProblem.PLL_RESET_HELD,
          common.spanOf(reset),
          reset + " is tied high, and a channel runs on " + pll,
          "drive it with a pulse, once the reference clock runs",
          fact);
    } else if (common.is(pll.reset(), 0)) {
      boolean both = common.is(pll.powerDown(), 0);
      diagnostics.report(
          LintProblem.PLL_NOT_RESET,
          common.spanOf(reset),
          (both ? pll.powerDown().name() + " and " + reset + " are" : reset + " is")
              + " tied low or open, so "
              + pll
              + " is never reset",
          "hold " + pll.powerDown().name() + " until the reference clock runs, then pulse " + reset,
          fact);
    }
  }
}
