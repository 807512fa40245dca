package org.gtsmith.importer.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.FileKind;
import org.gtsmith.importer.survey.Survey;

/** Says how many channels were checked, and what could not be. */
public record Coverage(List<Survey> surveys) {
  /** Of the reasons that only may be the cause, so many are shown. */
  private static final int MOST_GUESSES = 5;

  public int channels() {
    return count((design, channel) -> true);
  }

  private int count(BiPredicate<ExistingDesign, Cell> which) {
    return (int)
        surveys.stream()
            .flatMap(survey -> survey.designs().stream())
            .flatMap(
                design ->
                    design.all(Primitive.CHANNEL).stream().filter(cell -> which.test(design, cell)))
            .count();
  }

  private List<Diagnostic> reasons() {
    List<Gap> gaps = surveys.stream().flatMap(survey -> survey.gaps().stream()).distinct().toList();
    List<Diagnostic> reasons =
        new ArrayList<>(gaps.stream().filter(Gap::certain).map(Gap::note).toList());
    if (channels() == 0) {
      gaps.stream()
          .filter(gap -> !gap.certain())
          .limit(MOST_GUESSES)
          .map(Gap::note)
          .forEach(reasons::add);
    }
    return reasons;
  }

  /** The notes on what was left out, and, unless the run has failed, a warning if that is all. */
  public List<Diagnostic> report(boolean failed) {
    Diagnostics found = new Diagnostics();
    List<Diagnostic> reasons = reasons();
    boolean refused = surveys.stream().anyMatch(survey -> !survey.refusals().isEmpty());
    boolean empty = surveys.stream().allMatch(survey -> survey.designs().isEmpty());
    if (refused || (empty && reasons.isEmpty() && !failed)) {
      surveys.get(0).refuse(found);
      return found.all();
    }
    reasons.forEach(found::add);
    if (channels() == 0 && !failed && !surveys.get(0).inputs().areOnly(FileKind.CONSTRAINTS)) {
      found.add(
          new Diagnostic(
              ImportProblem.NO_CHANNEL,
              reasons.isEmpty() ? Span.NONE : reasons.get(0).span(),
              "no channel was checked: "
                  + (reasons.isEmpty()
                      ? "the files build no GTPE2_CHANNEL"
                      : reasons.get(0).message()),
              reasons.isEmpty() ? "add the files that instantiate it" : reasons.get(0).help(),
              reasons.stream()
                  .skip(1)
                  .limit(MOST_GUESSES)
                  .map(other -> "also, " + other.message())
                  .toList()));
    }
    return found.all();
  }

  /** A sentence for each thing that was not checked. */
  public List<String> notChecked() {
    List<String> lines = new ArrayList<>();
    reasons().forEach(reason -> lines.add(reason.span() + ": " + reason.message()));
    add(
        lines,
        count((design, channel) -> !design.fromHdl()),
        "the wiring of %s, for which there are only the wizard's settings");
    add(
        lines,
        count(
            (design, channel) ->
                channel.unknown().keySet().stream().anyMatch(channel::isAttribute)),
        "the attributes of %s that cannot be evaluated");
    add(
        lines,
        count(
            (design, channel) ->
                channel.running().stream()
                    .anyMatch(side -> new Clocks(design).rate(channel, side).isEmpty())),
        "the line rate of %s");
    add(
        lines,
        count((design, channel) -> design.fromHdl() && !UserClockChecks.canCheck(design, channel)),
        "the frequency of the user clocks of %s");
    add(
        lines,
        count((design, channel) -> design.part().isEmpty()),
        "the part's limits for %s, since the part is not known");
    return lines;
  }

  private static void add(List<String> lines, int channels, String sentence) {
    if (channels > 0) {
      lines.add(sentence.replace("%s", channels + (channels == 1 ? " channel" : " channels")));
    }
  }
}
