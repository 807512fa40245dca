package org.gtsmith.importer.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.schema.Types;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Elaboration;
import org.gtsmith.importer.elaborate.Elaborator;
import org.gtsmith.importer.elaborate.Goal;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.project.VivadoProject;
import org.gtsmith.importer.wizard.CoreSettings;

/** Reads the files of a design, each by its kind, into a {@link Survey}. */
public final class ExistingDesignReader {
  /** Vivado's netlists, and our own files, name their part in a comment at the top. */
  private static final Pattern PART_COMMENT =
      Pattern.compile("(?m)^(?://|--|#) *(?:Device *:|Part) (x[caq]7[az][\\w-]+)");

  private static final int HEADER = 2000;

  private final DesignInputs inputs;
  private final Diagnostics diagnostics;
  private final List<Gap> gaps;

  private ExistingDesignReader(DesignInputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.gaps = new ArrayList<>(inputs.gaps());
  }

  /** The main design. Empty where there is nothing to work on, which is reported. */
  public static Optional<ExistingDesign> read(DesignInputs inputs, Diagnostics diagnostics) {
    return survey(inputs, diagnostics).main(diagnostics);
  }

  public static Survey survey(DesignInputs inputs, Diagnostics diagnostics) {
    return new ExistingDesignReader(inputs, diagnostics).survey();
  }

  private Survey survey() {
    for (Source file : inputs.of(FileKind.UCF)) {
      diagnostics.report(
          ImportProblem.CHECK_SKIPPED,
          Span.file(file.name()),
          "gtsmith does not read UCF, so nothing in this file was used",
          "give the pins and clocks as XDC");
    }
    DesignChoices choices = inputs.choices();
    Optional<VivadoProject.Setting> otherPart =
        inputs
            .project()
            .flatMap(VivadoProject::part)
            .filter(part -> !VivadoProject.mayHaveGtp(part.text()));
    if (otherPart.isPresent() && choices.device().isEmpty()) {
      Gap family =
          Gap.of(
              otherPart.get().span(),
              "the project is for "
                  + otherPart.get().text()
                  + ", whose transceivers, if any, are GTX, GTH or GTY",
              "gtsmith knows only the GTP transceivers of Artix-7 and Zynq-7000");
      return new Survey(inputs, List.of(), List.of(), List.of(family), List.of());
    }
    Optional<Frequency> refclk =
        choices
            .refclk()
            .flatMap(
                text ->
                    Types.FREQUENCY.read(
                        "refclk option", new Node.Scalar(text, Span.NONE), diagnostics));
    TransceiverCores cores = new TransceiverCores(inputs, diagnostics);
    Map<String, String> macros = new HashMap<>();
    inputs.project().ifPresent(project -> macros.putAll(project.macros()));
    macros.putAll(choices.macros());
    Diagnostics reading = new Diagnostics();
    HdlLibrary library =
        HdlLibrary.read(
            inputs.of(FileKind.VERILOG),
            inputs.of(FileKind.VHDL),
            inputs.includes(),
            macros,
            reading);
    if (choices
        .top()
        .filter(top -> library.top(top).isEmpty() && !cores.names().contains(Text.lower(top)))
        .isPresent()) {
      reading.all().forEach(diagnostics::add);
      reportUnknownTop(choices.top().get(), library);
      return new Survey(inputs, List.of(), List.of(), gaps, List.of());
    }
    Goal goal = goal(library, cores);
    long size = inputs.files().stream().mapToLong(file -> file.text().length()).sum();
    Elaboration found = Elaborator.run(library, goal, size, reading);
    reading.all().stream().filter(note -> matters(note, found, cores)).forEach(diagnostics::add);
    WizardMatch match = WizardMatch.of(cores.wizards(), found, inputs);
    gaps.addAll(found.gaps());
    gaps.addAll(cores.gaps());
    gaps.addAll(new MissingChannels(library, found, cores).find(goal.top()));
    DesignAssembly assembly =
        new DesignAssembly(
            ConstraintOrder.of(inputs),
            found,
            match,
            new ConstraintFiles(inputs, library, found, match),
            cores.refclks(found),
            refclk,
            diagnostics);
    Optional<Part> part = part(match.placed(), cores);
    List<ExistingDesign> designs = new ArrayList<>(assembly.placed(part));
    boolean alone =
        match.loose().size() == 1
            && designs.stream().allMatch(design -> design.all(Primitive.CHANNEL).isEmpty());
    for (CoreSettings core : match.loose()) {
      if (isInDesign(core, goal, library)) {
        loose(core, assembly, part(List.of(core), cores), alone).ifPresent(designs::add);
      }
    }
    if (inputs.areOnly(FileKind.CONSTRAINTS)) {
      designs.add(assembly.onlyConstraints(part));
    }
    return new Survey(inputs, designs, found.steps(), gaps, refusals(cores));
  }

  /**
   * In a folder or project, what other logic includes is of no interest once a channel is found.
   */
  private boolean matters(Diagnostic note, Elaboration found, TransceiverCores cores) {
    Source file = note.span().source();
    return note.code() != ImportProblem.INCLUDE_MISSING
        || (inputs.project().isEmpty() && inputs.named().contains(file))
        || found.steps().stream().anyMatch(step -> step.start().source().equals(file))
        || (cores.wizards().isEmpty()
            && found.circuit().cells().stream()
                .noneMatch(cell -> cell.primitive() == Primitive.CHANNEL));
  }

  /** The project's top counts only where the files show all that is below it. */
  private Goal goal(HdlLibrary library, TransceiverCores cores) {
    Optional<String> stated =
        inputs.project().flatMap(VivadoProject::top).map(VivadoProject.Setting::text);
    Optional<String> top =
        inputs.choices().top().or(() -> stated.filter(name -> library.top(name).isPresent()));
    Map<String, String> generics =
        top.isPresent() && top.equals(stated)
            ? inputs.project().orElseThrow().generics()
            : Map.of();
    Goal goal = new Goal(top, generics, cores.names());
    boolean broken =
        inputs.choices().top().isEmpty()
            && top.isPresent()
            && isIncomplete()
            && !Elaborator.reaches(library, goal);
    return broken ? new Goal(Optional.empty(), Map.of(), cores.names()) : goal;
  }

  private boolean isIncomplete() {
    return !inputs.gaps().isEmpty() || !inputs.of(FileKind.BLOCK_DESIGN).isEmpty();
  }

  private void reportUnknownTop(String top, HdlLibrary library) {
    List<String> known = library.modules().stream().map(unit -> unit.name().spelling()).toList();
    diagnostics.report(
        ImportProblem.UNKNOWN_TOP,
        Span.NONE,
        "the `top` option names "
            + Text.quote(top)
            + ", but the files have no such module or entity",
        Text.closest(top, known)
            .map(near -> "did you mean " + Text.quote(near) + "?")
            .orElse("add its file, or define the macro that it depends on"));
  }

  /** A core that no HDL instantiates counts where no top is chosen, or it is the top itself. */
  private boolean isInDesign(CoreSettings core, Goal goal, HdlLibrary library) {
    String name = TransceiverCores.name(core);
    if (goal.top().map(name::equalsIgnoreCase).orElse(true)) {
      return true;
    }
    // Where it has HDL, its channels are reported already.
    if (library.named(name).isEmpty()) {
      gaps.add(
          Gap.of(
              core.span(),
              "the wizard core "
                  + Text.quote(name)
                  + " is not checked: the top module "
                  + Text.quote(goal.top().get())
                  + " does not use it",
              "to check it, name it with the `top` option"));
    }
    return false;
  }

  /** Settings that only lie in a script of a folder may lack what another script adds. */
  private Optional<ExistingDesign> loose(
      CoreSettings core, DesignAssembly assembly, Optional<Part> part, boolean alone) {
    Source file = core.span().source();
    if (inputs.named().contains(file) || FileKind.ofName(file.name()).isPresent()) {
      return assembly.loose(core, part, alone, diagnostics);
    }
    Diagnostics faults = new Diagnostics();
    Optional<ExistingDesign> design = assembly.loose(core, part, alone, faults);
    if (design.isPresent()) {
      faults.all().forEach(diagnostics::add);
    } else {
      gaps.add(
          Gap.of(
              core.span(),
              "the wizard's settings in this script are not complete, or not for GTP",
              "name the file to see why"));
    }
    return design;
  }

  private List<Diagnostic> refusals(TransceiverCores cores) {
    Diagnostics refused = new Diagnostics();
    if (inputs.areOnly(FileKind.SETTINGS)
        && inputs.named().containsAll(inputs.files())
        && cores.wizards().isEmpty()) {
      cores.all().stream()
          .filter(other -> other.core().isPresent() || !other.entries().isEmpty())
          .forEach(other -> other.refuse(refused));
      if (!refused.hasErrors() && !cores.all().isEmpty() && !diagnostics.hasErrors()) {
        refused.report(
            ImportProblem.SETTINGS_SYNTAX,
            cores.all().get(0).span(),
            "the file holds no settings of a core",
            "give the .xci as Vivado wrote it, or a Tcl list of CONFIG pairs");
      }
    }
    return refused.all();
  }

  public static void noInstance(Span span, String wanted, Diagnostics diagnostics) {
    diagnostics.report(
        ImportProblem.NO_INSTANCE,
        span,
        "the files build no " + wanted,
        "give the files that instantiate it; those of a wizard core end in _gt and _common");
  }

  /** A part without GTP transceivers is ignored unless the user named it. */
  private Optional<Part> part(List<CoreSettings> used, TransceiverCores cores) {
    if (inputs.choices().device().isPresent()) {
      return Parts.find(inputs.choices().device().get(), "device option", Span.NONE, diagnostics);
    }
    Optional<VivadoProject.Setting> stated = inputs.project().flatMap(VivadoProject::part);
    if (stated.isPresent()) {
      return first(Stream.of(stated.get().text()));
    }
    return first(used.stream().flatMap(core -> core.part().stream()).map(CoreSettings.Entry::text))
        .or(() -> first(cores.parts()))
        .or(() -> first(inputs.files().stream().flatMap(ExistingDesignReader::partComments)));
  }

  private static Stream<String> partComments(Source file) {
    return PART_COMMENT
        .matcher(file.text())
        .region(0, Math.min(HEADER, file.text().length()))
        .results()
        .map(found -> found.group(1));
  }

  private static Optional<Part> first(Stream<String> names) {
    return names
        .flatMap(name -> Parts.find(name, "", Span.NONE, new Diagnostics()).stream())
        .findFirst();
  }
}
