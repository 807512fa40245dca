package org.gtsmith.importer;

import java.util.List;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Span;

/**
 * A reason why a channel of a design may not have been found.
 *
 * @param certain false for one that is worth a note only where no channel was found at all
 */
public record Gap(Diagnostic note, boolean certain) {
  public static Gap of(Span span, String cause, String help) {
    return new Gap(new Diagnostic(ImportProblem.CHECK_SKIPPED, span, cause, help, List.of()), true);
  }

  /** For a channel that is there, but no part of the design. */
  public static Gap unused(Span span, String cause, String help) {
    return new Gap(
        new Diagnostic(ImportProblem.INSTANCE_NOT_BUILT, span, cause, help, List.of()), true);
  }

  public static Gap possible(Span span, String cause, String help) {
    return new Gap(of(span, cause, help).note(), false);
  }
}
