package org.gtsmith.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.rules.Rules;
import org.gtsmith.config.spec.Spec;
import org.gtsmith.diagnostics.Code;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Severity;
import org.gtsmith.diagnostics.Text;

/** Takes the warnings that a spec accepts out of its diagnostics. */
final class Waivers {
  private Waivers() {}

  /** Returns the warnings taken out. {@code whole} says whether every check has run. */
  static List<Diagnostic> apply(Spec spec, boolean whole, Diagnostics diagnostics) {
    List<Diagnostic> waived = new ArrayList<>();
    for (Spec.Waiver waiver : spec.waivers()) {
      String subject = "`waive` names " + Text.quote(waiver.code());
      Optional<Code> code =
          Rules.codes().stream().filter(known -> known.id().equals(waiver.code())).findFirst();
      if (code.isEmpty()) {
        List<String> warnings =
            Rules.codes().stream()
                .filter(known -> known.severity() == Severity.WARNING)
                .map(Code::id)
                .toList();
        diagnostics.report(
            Problem.BAD_WAIVER,
            waiver.span(),
            subject + ", which is not a known code",
            Text.closest(waiver.code(), warnings)
                .map(near -> "did you mean `" + near + "`?")
                .orElse("use the code in the brackets of the warning"));
      } else if (code.get().severity() != Severity.WARNING) {
        diagnostics.report(
            Problem.BAD_WAIVER,
            waiver.span(),
            subject + ", which is not a warning",
            "remove the waiver: an error must be fixed, and a note needs no waiver");
      } else {
        List<Diagnostic> taken =
            diagnostics.withdraw(diagnostic -> diagnostic.code().id().equals(waiver.code()));
        waived.addAll(taken);
        if (taken.isEmpty() && whole) {
          diagnostics.report(
              Problem.UNUSED_WAIVER,
              waiver.span(),
              subject + ", which this design does not raise",
              "remove the waiver");
        }
      }
    }
    return waived;
  }
}
