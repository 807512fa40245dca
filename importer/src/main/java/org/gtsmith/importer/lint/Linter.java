package org.gtsmith.importer.lint;

import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.ExistingDesign;

/** Checks an existing design. */
public final class Linter {
  private Linter() {}

  public static void check(ExistingDesign survey, Diagnostics diagnostics) {
    RuleRunner rules = new RuleRunner(survey, diagnostics);
    for (Cell cell : survey.cells()) {
      if (survey.fromHdl()) {
        ValueChecks.check(cell, diagnostics);
      }
      rules.check(cell);
    }
    if (survey.fromHdl()) {
      new WiringChecks(survey, diagnostics).check();
      new PllChecks(survey, diagnostics).check();
      UserClockChecks.check(survey, diagnostics);
    }
    new RateChecks(survey, diagnostics).check();
    PinChecks.check(survey, diagnostics);
  }
}
