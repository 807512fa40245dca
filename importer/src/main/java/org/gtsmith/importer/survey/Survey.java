package org.gtsmith.importer.survey;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.Elaboration;

/**
 * All that one set of files holds.
 *
 * @param designs those of the HDL, then one for each core that only its settings give
 * @param steps the instances that are primitives or lead to one
 * @param refusals the errors for settings that are all the user gave, and give no channel
 */
public record Survey(
    DesignInputs inputs,
    List<ExistingDesign> designs,
    List<Elaboration.Step> steps,
    List<Gap> gaps,
    List<Diagnostic> refusals) {

  public List<Cell> channels() {
    return designs.stream().flatMap(design -> design.all(Primitive.CHANNEL).stream()).toList();
  }

  /** The design with the most powered channels, of the HDL if any. Other cores are reported. */
  public Optional<ExistingDesign> main(Diagnostics diagnostics) {
    List<ExistingDesign> all =
        designs.stream().filter(design -> !design.all(Primitive.CHANNEL).isEmpty()).toList();
    gaps.stream()
        .filter(gap -> gap.certain() || all.isEmpty())
        .forEach(gap -> diagnostics.add(gap.note()));
    if (all.isEmpty()) {
      if (designs.isEmpty()) {
        refuse(diagnostics);
      }
      return designs.stream().findFirst();
    }
    List<ExistingDesign> cores = all.stream().filter(design -> !design.fromHdl()).toList();
    if (cores.size() == all.size() && cores.size() > 1 && steps.isEmpty()) {
      diagnostics.report(
          ImportProblem.SETTINGS_SYNTAX,
          place(cores.get(1)),
          "these are the settings of a second wizard core",
          "give one core at a time, or the HDL of the whole design");
      return Optional.empty();
    }
    ExistingDesign main =
        all.stream()
            .max(
                Comparator.comparing(ExistingDesign::fromHdl)
                    .thenComparing(design -> design.poweredChannels("").size()))
            .orElseThrow();
    for (ExistingDesign other : cores) {
      if (!other.equals(main)) {
        diagnostics.report(
            ImportProblem.NOT_CARRIED,
            place(other),
            "the channels of this wizard core are left out, since only its settings are given",
            "add the core's HDL, or import its settings on their own");
      }
    }
    return Optional.of(main);
  }

  private static Span place(ExistingDesign design) {
    return design.all(Primitive.CHANNEL).get(0).span();
  }

  /** Reports that there is nothing to work on, unless an error already says why. */
  public void refuse(Diagnostics diagnostics) {
    refusals.forEach(diagnostics::add);
    if (!diagnostics.hasErrors()) {
      Span span =
          inputs
              .project()
              .map(project -> Span.file(project.source().name()))
              .orElse(
                  inputs.files().size() == 1 ? Span.file(inputs.files().get(0).name()) : Span.NONE);
      ExistingDesignReader.noInstance(span, "GTPE2_CHANNEL or GTPE2_COMMON", diagnostics);
    }
  }
}
