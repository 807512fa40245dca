package org.gtsmith.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Circuit;
import org.gtsmith.importer.survey.DesignChoices;
import org.gtsmith.importer.survey.DesignInputs;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.ExistingDesignReader;
import org.gtsmith.inspect.diff.DiffProblem;
import org.gtsmith.inspect.diff.Transceivers;

/** HDL, the wizard's settings or a project. */
final class ExistingSide implements DiffSide {
  /** What tells HDL from a spec in a pipe, which has no name. */
  static final Pattern HDL =
      Pattern.compile(
          "(?im)^[^#\\n"
              + "]{0,200}\\b(endmodule\\s{0,99}(//.*|:\\s{0,99}\\w+\\s{0,99})?$|port\\s{1,9}map\\s{0,99}\\()");

  private final Function<DesignChoices, List<DesignFiles.Reading>> reader;
  private final DesignChoices choices;
  private final List<DesignFiles.Reading> readings;

  ExistingSide(Function<DesignChoices, List<DesignFiles.Reading>> reader, DesignChoices choices) {
    this.reader = reader;
    this.choices = choices;
    this.readings = reader.apply(choices);
  }

  static List<DesignFiles.Reading> ofText(Source source, DesignChoices choices) {
    Diagnostics own = new Diagnostics();
    DesignInputs inputs =
        new DesignInputs(
            List.of(source),
            Set.of(source),
            (from, name) -> Optional.empty(),
            choices,
            Optional.empty(),
            List.of());
    return List.of(new DesignFiles.Reading(ExistingDesignReader.survey(inputs, own), own));
  }

  private boolean lacksTop() {
    return readings.stream().allMatch(DesignFiles.Reading::lacksTop);
  }

  /** The design that {@code import} takes. The {@code top} option need only fit one side. */
  @Override
  public Optional<Transceivers> transceivers(DiffSide other, Diagnostics diagnostics) {
    List<DesignFiles.Reading> own =
        lacksTop() && other instanceof ExistingSide existing && !existing.lacksTop()
            ? reader.apply(
                new DesignChoices(
                    choices.refclk(), choices.device(), Optional.empty(), choices.macros()))
            : readings;
    Diagnostics found = new Diagnostics();
    Optional<ExistingDesign> design =
        Importing.mainDesign(own, found)
            .map(
                main ->
                    main.mainTop(found)
                        .map(Circuit.Outline::prefix)
                        .filter(any -> hasSeveralTops(main))
                        .map(main::within)
                        .orElse(main));
    found.all().stream().map(ExistingSide::forDiff).forEach(diagnostics::add);
    return design.filter(any -> !found.hasErrors()).map(Transceivers::of);
  }

  private static boolean hasSeveralTops(ExistingDesign design) {
    return design.circuit().modules().stream().filter(Circuit.Outline::top).count() > 1;
  }

  /** What {@code import} leaves out of its spec, {@code diff} leaves out of the comparison. */
  private static Diagnostic forDiff(Diagnostic found) {
    return found.code() != ImportProblem.NOT_CARRIED
        ? found
        : new Diagnostic(
            DiffProblem.VALUES_NOT_COMPARED,
            found.span(),
            "these channels are not compared: they belong to another top module, core or project",
            "choose a design with the `top` option, or give the files of one",
            List.of());
  }
}
