package org.gtsmith.importer.lint;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Code;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.Elaboration;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Pads;
import org.gtsmith.importer.survey.Survey;
import org.gtsmith.importer.tcl.Xdc;

/** Passes findings on, but for those that the option or a comment at an instance accepts. */
public final class LintWaivers {
  /**
   * These say that the input was not understood, so to waive one would hide an unchecked design.
   */
  private static final Set<Code> NEVER =
      Set.of(
          Problem.FILE_UNREADABLE,
          Problem.FILE_TOO_LARGE,
          Problem.INTERNAL_ERROR,
          Problem.BAD_WAIVER,
          ImportProblem.HDL_SYNTAX,
          ImportProblem.NO_INSTANCE,
          ImportProblem.UNKNOWN_TOP,
          ImportProblem.PROJECT_SYNTAX,
          ImportProblem.SETTINGS_SYNTAX,
          ImportProblem.OTHER_CORE,
          ImportProblem.READER_LIMIT);

  private final List<Code> codes;
  private final Diagnostics diagnostics;
  private final List<String> everywhere;
  private final Set<Diagnostic> waived = new LinkedHashSet<>();

  /** {@code codes} are all that exist, and {@code everywhere} those of the option. */
  public LintWaivers(List<Code> codes, List<String> everywhere, Diagnostics diagnostics) {
    this.codes = codes;
    this.diagnostics = diagnostics;
    this.everywhere =
        everywhere.stream()
            .map(Text::lower)
            .distinct()
            .filter(code -> isValid(code, "the `waive` option", Span.NONE))
            .toList();
  }

  public List<Diagnostic> waived() {
    return List.copyOf(waived);
  }

  private boolean isValid(String id, String subject, Span span) {
    Optional<Code> code = codes.stream().filter(known -> known.id().equals(id)).findFirst();
    if (code.isEmpty()) {
      diagnostics.report(
          Problem.BAD_WAIVER,
          span,
          subject
              + " names "
              + (id.isEmpty() ? "no code" : Text.quote(id) + ", which is not a code"),
          Text.closest(id, codes.stream().map(Code::id).toList())
              .map(near -> "did you mean " + Text.quote(near) + "?")
              .orElse("give the word that stands in brackets in the finding"));
    } else if (NEVER.contains(code.get())) {
      diagnostics.report(
          Problem.BAD_WAIVER,
          span,
          subject + " names " + Text.quote(id) + ", which means that the input was not read",
          "remove the waiver, and fix the cause");
    }
    return code.filter(known -> !NEVER.contains(known)).isPresent();
  }

  /** Passes on the findings of one project, or of the files of none. */
  public void pass(Survey survey, Diagnostics found) {
    List<WaiverComment> comments =
        survey.steps().stream()
            .map(step -> step.start().source())
            .distinct()
            .flatMap(source -> WaiverComment.in(source).stream())
            .filter(comment -> isValid(comment.code(), "this waiver", comment.span()))
            .toList();
    List<WaiverComment> idle = new ArrayList<>(comments);
    for (Diagnostic finding : found.all()) {
      List<WaiverComment> own =
          comments.stream().filter(comment -> comment.code().equals(finding.code().id())).toList();
      List<WaiverComment> near =
          own.stream().filter(comment -> concerns(comment, finding, survey)).toList();
      idle.removeAll(near);
      take(finding, !near.isEmpty() && !holdsElsewhere(finding, near, survey));
    }
    for (WaiverComment comment : idle) {
      boolean placed = survey.steps().stream().anyMatch(comment::isAt);
      take(
          new Diagnostic(
              Problem.UNUSED_WAIVER,
              comment.span(),
              "this waiver of "
                  + Text.quote(comment.code())
                  + (placed
                      ? " matches no finding of its instance"
                      : " is at no instance that leads to a transceiver"),
              placed
                  ? "remove it; for a finding that names no instance, use the `waive` option"
                  : "put it right above the instance, or inside it",
              List.of()),
          false);
    }
  }

  private void take(Diagnostic finding, boolean commented) {
    if (commented || everywhere.contains(finding.code().id())) {
      waived.add(finding);
    } else {
      diagnostics.add(finding);
    }
  }

  /** Whether a finding points into a comment's instance, or at a primitive in it. */
  private static boolean concerns(WaiverComment comment, Diagnostic finding, Survey survey) {
    Span span = finding.span();
    for (Elaboration.Step step : survey.steps().stream().filter(comment::isAt).toList()) {
      if (span.source().equals(step.start().source())
          && span.line() >= step.start().line()
          && span.line() <= step.lastLine()) {
        return true;
      }
      for (ExistingDesign design : survey.designs()) {
        if (design.cells().stream()
            .anyMatch(cell -> step.holds(cell.path()) && isAbout(finding, cell, design))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a finding points at a cell's text, or at one of its constraints. */
  private static boolean isAbout(Diagnostic finding, Cell cell, ExistingDesign design) {
    Stream<Span> constraints =
        Stream.concat(
                Pads.of(cell.primitive()).stream().flatMap(pad -> design.pin(cell, pad).stream()),
                design.location(cell).stream())
            .map(Xdc.Property::span);
    return cell.span().equals(finding.span())
        || cell.spans().containsValue(finding.span())
        || constraints.anyMatch(finding.span()::equals);
  }

  /** Instances of one module share their text, and so their findings. One may have no waiver. */
  private static boolean holdsElsewhere(
      Diagnostic finding, List<WaiverComment> comments, Survey survey) {
    List<Elaboration.Step> steps =
        survey.steps().stream()
            .filter(step -> comments.stream().anyMatch(comment -> comment.isAt(step)))
            .toList();
    for (ExistingDesign design : survey.designs()) {
      List<Cell> covered =
          design.cells().stream()
              .filter(
                  cell ->
                      isAbout(finding, cell, design)
                          && steps.stream().anyMatch(step -> step.holds(cell.path())))
              .toList();
      List<Cell> others = design.cells().stream().filter(cell -> !covered.contains(cell)).toList();
      if (others.stream().anyMatch(cell -> isAbout(finding, cell, design))) {
        Diagnostics again = new Diagnostics();
        Linter.check(design.withCells(others), again);
        if (again.all().contains(finding)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Passes on the findings about the run as a whole, and reports the waivers that took nothing. */
  public void finish(List<Diagnostic> last) {
    last.forEach(finding -> take(finding, false));
    for (String code : everywhere) {
      if (waived.stream().noneMatch(finding -> finding.code().id().equals(code))
          && !everywhere.contains(Problem.UNUSED_WAIVER.id())) {
        diagnostics.report(
            Problem.UNUSED_WAIVER,
            Span.NONE,
            "the `waive` option names " + Text.quote(code) + ", which this design does not raise",
            "remove the waiver");
      }
    }
  }
}
