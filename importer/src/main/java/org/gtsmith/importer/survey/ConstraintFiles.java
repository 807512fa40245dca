package org.gtsmith.importer.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.Elaboration;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.tcl.Xdc;
import org.gtsmith.importer.text.FileNames;

/**
 * Chooses and orders the constraints of a design. Those of cores come first, as in Vivado, so that
 * the user's beat them. A file that only lies in a folder is left out where it is for something
 * else: a core that is not built, another top module or another board.
 */
final class ConstraintFiles {
  private final DesignInputs inputs;
  private final HdlLibrary library;
  private final Elaboration found;

  /** The modules and cores of the design, and those that any module uses, in lower case. */
  private final Set<String> built = new HashSet<>();

  private final Set<String> instantiated = new HashSet<>();
  private final List<Source> settings;
  private final List<Source> ofCores = new ArrayList<>();
  private final List<Source> ofUser = new ArrayList<>();
  private final Map<Source, Xdc> alone = new HashMap<>();

  ConstraintFiles(DesignInputs inputs, HdlLibrary library, Elaboration found, WizardMatch match) {
    this.inputs = inputs;
    this.library = library;
    this.found = found;
    this.settings = inputs.of(FileKind.SETTINGS);
    found.steps().forEach(step -> built.add(Text.lower(step.module())));
    found.tops().keySet().forEach(top -> built.add(Text.lower(top.replaceAll("(#\\d+)?/$", ""))));
    match.placed().forEach(core -> built.add(TransceiverCores.name(core)));
    library.modules().stream()
        .flatMap(module -> module.instances().stream())
        .forEach(instance -> instantiated.add(Text.lower(instance.module().text())));
    inputs.of(FileKind.CONSTRAINTS).forEach(this::sort);
  }

  private void sort(Source file) {
    Optional<String> core = coreOf(file);
    String stem = Text.lower(FileNames.stem(file.name()));
    boolean forOtherTop =
        !library.named(stem).isEmpty() && !instantiated.contains(stem) && !built.contains(stem);
    boolean foreign = forOtherTop || core.filter(name -> !built.contains(name)).isPresent();
    if (!foreign || inputs.named().contains(file) || found.tops().isEmpty()) {
      (core.isPresent() ? ofCores : ofUser).add(file);
    }
  }

  /** The core in whose folder a file lies, or the module that it lies above and is named after. */
  private Optional<String> coreOf(Source file) {
    String folder = FileNames.folder(file.name());
    String stem = Text.lower(FileNames.stem(file.name()));
    return settings.stream()
        .map(Source::name)
        .filter(xci -> folder.startsWith(FileNames.folder(xci)))
        .map(xci -> Text.lower(FileNames.stem(xci)))
        .filter(core -> stem.startsWith(core) || Text.lower(folder).contains("/" + core + "/"))
        .max(Comparator.comparing(String::length))
        .or(
            () ->
                Optional.of(stem)
                    .filter(instantiated::contains)
                    .filter(built::contains)
                    .filter(
                        name ->
                            library.named(name).stream()
                                .anyMatch(
                                    unit ->
                                        FileNames.folder(unit.source().name())
                                            .startsWith(folder))));
  }

  List<Source> all() {
    return Stream.concat(ofCores.stream(), ofUser.stream()).toList();
  }

  /** Without the files that give the pads of a top other pins than a likelier file does. */
  List<Source> forTop(String top, ExistingDesign design, Diagnostics diagnostics) {
    List<Source> files = new ArrayList<>(all());
    Span module = found.tops().get(top);
    if (module == null || ofUser.size() < 2) {
      return files;
    }
    List<Cell> cells = design.cells().stream().filter(cell -> cell.top().equals(top)).toList();
    Comparator<Source> likelihood =
        Comparator.<Source, Boolean>comparing(inputs.named()::contains)
            .thenComparing(file -> top.equalsIgnoreCase(FileNames.stem(file.name()) + "/"))
            .thenComparing(file -> FileNames.nearness(file.name(), module.source().name()))
            .thenComparing(file -> fitsPart(file, cells, design));
    for (Source file : ofUser) {
      Optional<Source> rival =
          ofUser.stream()
              .filter(
                  other -> !inputs.named().contains(file) && disagree(file, other, cells, design))
              .filter(other -> likelihood.compare(other, file) > 0)
              .max(likelihood);
      if (rival.isPresent()) {
        files.remove(file);
        diagnostics.report(
            ImportProblem.CHECK_SKIPPED,
            file.start(),
            "these constraints are taken to be for another board, since "
                + rival.get().name()
                + " gives the transceivers other pins",
            "to use this file, name it");
      }
    }
    return files;
  }

  private boolean disagree(Source first, Source second, List<Cell> cells, ExistingDesign design) {
    for (Cell cell : cells) {
      for (String pad : Pads.of(cell.primitive())) {
        Optional<String> one = pin(first, cell, pad, design);
        Optional<String> other = pin(second, cell, pad, design);
        if (one.isPresent() && other.isPresent() && !one.equals(other)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean fitsPart(Source file, List<Cell> cells, ExistingDesign design) {
    for (Cell cell : cells) {
      for (String pad : Pads.of(cell.primitive())) {
        Optional<String> pin = pin(file, cell, pad, design);
        if (pin.isPresent()
            && design
                .part()
                .filter(part -> Pads.siteOf(part, cell.primitive(), pin.get()).isEmpty())
                .isPresent()) {
          return false;
        }
      }
    }
    return true;
  }

  private Optional<String> pin(Source file, Cell cell, String pad, ExistingDesign design) {
    Xdc xdc = alone.computeIfAbsent(file, any -> Xdc.read(List.of(file), new Diagnostics()));
    return design.port(cell, pad).flatMap(xdc::pin).map(Xdc.Property::value);
  }
}
