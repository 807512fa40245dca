package org.gtsmith.inspect.diff;

import static org.gtsmith.diagnostics.Severity.NOTE;
import static org.gtsmith.diagnostics.Severity.WARNING;

import org.gtsmith.diagnostics.EnumCode;
import org.gtsmith.diagnostics.Severity;

/** The codes of {@code diff} for an existing design. */
public enum DiffProblem implements EnumCode {
  VALUES_NOT_COMPARED(WARNING, "One side of a `diff` does not give some values or instances."),
  RATES_NOT_COMPARED(NOTE, "Only one side of a `diff` gives a line rate."),
  PAIRED_BY_ORDER(NOTE, "Neither sites nor names say which channels of a `diff` belong together.");

  private final Severity severity;
  private final String summary;

  DiffProblem(Severity severity, String summary) {
    this.severity = severity;
    this.summary = summary;
  }

  @Override
  public Meaning meaning() {
    return new Meaning(severity, summary);
  }
}
