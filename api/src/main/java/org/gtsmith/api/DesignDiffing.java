package org.gtsmith.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.survey.DesignChoices;
import org.gtsmith.inspect.diff.Change;
import org.gtsmith.inspect.diff.DiffPages;
import org.gtsmith.inspect.diff.Differences;
import org.gtsmith.inspect.diff.Transceivers;
import org.gtsmith.inspect.diff.ValueDifferences;

/**
 * Compares two designs. A spec is compared by the manifest that it compiles to. Where either side
 * is an existing design, both are compared by their primitives.
 */
final class DesignDiffing {
  private DesignDiffing() {}

  static Optional<Inspection.Diff> run(
      Path before, Path after, DesignChoices choices, Diagnostics diagnostics) {
    Optional<DiffSide> old = DiffSide.read(before, choices, diagnostics);
    Optional<DiffSide> now = DiffSide.read(after, choices, diagnostics);
    return old.flatMap(was -> now.flatMap(is -> changes(was, is, diagnostics)))
        .map(DesignDiffing::result);
  }

  private static Optional<List<Change>> changes(
      DiffSide before, DiffSide after, Diagnostics diagnostics) {
    if (before instanceof CompiledSide old && after instanceof CompiledSide now) {
      return Optional.of(Differences.between(old.snapshot(), now.snapshot(), diagnostics));
    }
    Optional<Transceivers> old = before.transceivers(after, diagnostics);
    Optional<Transceivers> now = after.transceivers(before, diagnostics);
    return old.flatMap(was -> now.map(is -> ValueDifferences.between(was, is, diagnostics)));
  }

  private static Inspection.Diff result(List<Change> changes) {
    return new Inspection.Diff(
        changes.stream()
            .map(
                change ->
                    new Inspection.Difference(
                        Text.lower(change.topic().name()),
                        change.subject(),
                        change.name(),
                        change.before(),
                        change.after(),
                        change.reason()))
            .toList(),
        DiffPages.text(changes),
        DiffPages.markdown(changes));
  }
}
