package org.gtsmith.api;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.adapter.Adapter;
import org.gtsmith.importer.elaborate.Circuit;
import org.gtsmith.importer.spec.ImportedSpec;
import org.gtsmith.importer.spec.Importer;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Survey;
import org.gtsmith.importer.wizard.WizardCore;

/** Imports a design, and writes the adapter for a wizard core. */
final class Importing {
  /** Vivado gives the project of an example design a name that ends in {@code _ex}. */
  private static final Comparator<Survey> LIKELIER =
      Comparator.<Survey, Boolean>comparing(survey -> !survey.channels().isEmpty())
          .thenComparing(
              survey ->
                  survey
                      .inputs()
                      .project()
                      .filter(project -> !project.source().name().endsWith("_ex.xpr"))
                      .isPresent())
          .thenComparing(survey -> survey.channels().size());

  private Importing() {}

  /** That of the project with the most channels. Any other project with channels is reported. */
  static Optional<ExistingDesign> mainDesign(
      List<DesignFiles.Reading> readings, Diagnostics diagnostics) {
    Optional<DesignFiles.Reading> main =
        readings.stream().max(Comparator.comparing(DesignFiles.Reading::survey, LIKELIER));
    if (main.isEmpty()) {
      return Optional.empty();
    }
    main.get().diagnostics().all().forEach(diagnostics::add);
    for (DesignFiles.Reading other : readings) {
      if (!other.equals(main.get()) && !other.survey().channels().isEmpty()) {
        diagnostics.report(
            ImportProblem.NOT_CARRIED,
            other.survey().channels().get(0).span(),
            "the channels of "
                + title(other)
                + " are left out; the spec is for "
                + title(main.get()),
            "give one .xpr, or the files of one design");
      }
    }
    return main.get().survey().main(diagnostics);
  }

  private static String title(DesignFiles.Reading reading) {
    return reading
        .survey()
        .inputs()
        .project()
        .map(project -> project.source().name())
        .orElse("the files of no project");
  }

  static String run(ExistingDesign survey, Optional<Path> adapter, Diagnostics diagnostics) {
    Optional<Circuit.Outline> core =
        adapter.flatMap(any -> Adapter.core(survey.circuit(), diagnostics));
    if (diagnostics.hasErrors()) {
      return "";
    }
    Optional<Circuit.Outline> module = core.or(() -> survey.mainTop(diagnostics));
    String name =
        core.map(old -> old.name() + "_gtp")
            .or(() -> survey.core().map(WizardCore::name).filter(text -> !text.isEmpty()))
            .or(() -> module.map(Circuit.Outline::name))
            .orElse("");
    Optional<ImportedSpec> spec =
        Importer.run(
            survey,
            module.map(Circuit.Outline::prefix).orElse(""),
            name,
            core.map(Adapter::clocksOf).orElse(Set.of()),
            diagnostics);
    if (spec.isEmpty() || core.isEmpty() || spec.get().design().isEmpty()) {
      return spec.map(ImportedSpec::text).orElse("");
    }
    String verilog = Adapter.write(core.get(), survey, spec.get(), diagnostics);
    if (!diagnostics.hasErrors()) {
      NamedOutput.ADAPTER.write(
          adapter.orElseThrow(), FolderUpdate.Content.of(verilog), diagnostics);
    }
    return spec.get().text();
  }
}
