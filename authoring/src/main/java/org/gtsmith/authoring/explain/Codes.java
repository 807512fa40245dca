package org.gtsmith.authoring.explain;

import java.util.List;
import java.util.stream.Stream;
import org.gtsmith.compiler.rules.Rules;
import org.gtsmith.diagnostics.Code;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.lint.LintProblem;
import org.gtsmith.inspect.InspectionProblem;
import org.gtsmith.inspect.diff.DiffProblem;
import org.gtsmith.inspect.fasm.FasmProblem;

/** The codes of every command. */
public final class Codes {
  private Codes() {}

  public static List<Code> all() {
    return Stream.<List<? extends Code>>of(
            Rules.codes(),
            List.of(ImportProblem.values()),
            List.of(LintProblem.values()),
            List.of(InspectionProblem.values()),
            List.of(DiffProblem.values()),
            List.of(FasmProblem.values()))
        .<Code>flatMap(List::stream)
        .toList();
  }
}
