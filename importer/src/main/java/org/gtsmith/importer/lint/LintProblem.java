package org.gtsmith.importer.lint;

import static org.gtsmith.diagnostics.Severity.ERROR;
import static org.gtsmith.diagnostics.Severity.WARNING;

import org.gtsmith.diagnostics.EnumCode;
import org.gtsmith.diagnostics.Severity;

/**
 * The codes of the checks on clocks and pins. Those on user clocks are warnings, since a design may
 * rewrite its dividers and widths through the DRP before it sends data.
 */
public enum LintProblem implements EnumCode {
  LANE_MISMATCH_OVERRIDDEN(
      WARNING, "A project's pins move a channel from the site that its core's LOC names."),
  REFCLK_REROUTED(
      WARNING, "PLLxREFCLKSEL is 001 and the only clock is on another input, which needs Vivado."),
  PLL_NOT_RESET(WARNING, "The reset of a PLL in use is tied low."),
  PLL_RESET_HELD(ERROR, "The reset of a PLL in use is tied high, so it never locks."),
  USER_CLOCK_MISSING(WARNING, "A direction that carries data has a user clock that never runs."),
  USER_CLOCK_RATE(WARNING, "A user clock's frequency does not fit the line rate and the width."),
  USER_CLOCK_RATIO(WARNING, "The ratio of a direction's two user clocks does not fit its width.");

  private final Severity severity;
  private final String summary;

  LintProblem(Severity severity, String summary) {
    this.severity = severity;
    this.summary = summary;
  }

  @Override
  public Meaning meaning() {
    return new Meaning(severity, summary);
  }
}
