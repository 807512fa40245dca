package org.gtsmith.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gtsmith.authoring.explain.Codes;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.importer.lint.Coverage;
import org.gtsmith.importer.lint.LintWaivers;
import org.gtsmith.importer.lint.Linter;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Survey;

/** Checks every design that was read, applies the waivers, and says what was checked. */
final class Linting {
  static final LintReport NOTHING = new LintReport(List.of(), 0, List.of(), List.of());

  private Linting() {}

  static LintReport run(
      List<DesignFiles.Reading> readings, List<String> waived, Diagnostics diagnostics) {
    if (readings.isEmpty()) {
      return NOTHING;
    }
    LintWaivers waivers = new LintWaivers(Codes.all(), waived, diagnostics);
    List<Instance> instances = new ArrayList<>();
    for (DesignFiles.Reading reading : readings) {
      Survey survey = reading.survey();
      // A common of the HDL is also in the design of each core whose settings it feeds.
      Map<Object, Instance> listed = new LinkedHashMap<>();
      for (ExistingDesign design : survey.designs()) {
        Linter.check(design, reading.diagnostics());
        design
            .cells()
            .forEach(
                cell ->
                    listed.putIfAbsent(
                        List.of(cell.path(), cell.span()), new FoundInstance(cell, design)));
      }
      instances.addAll(listed.values());
      waivers.pass(survey, reading.diagnostics());
    }
    Coverage coverage = new Coverage(readings.stream().map(DesignFiles.Reading::survey).toList());
    waivers.finish(coverage.report(diagnostics.hasErrors()));
    return new LintReport(
        instances,
        coverage.channels(),
        coverage.notChecked(),
        waivers.waived().stream().<Message>map(DiagnosticMessage::new).toList());
  }
}
