package org.gtsmith.importer.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.Circuit;
import org.gtsmith.importer.elaborate.Elaboration;
import org.gtsmith.importer.tcl.Xdc;
import org.gtsmith.importer.wizard.CoreSettings;
import org.gtsmith.importer.wizard.Wizard;
import org.gtsmith.importer.wizard.WizardCore;

/** Joins the cells of the HDL, the wizard's settings and the constraints into designs. */
final class DesignAssembly {
  private final Elaboration found;
  private final WizardMatch match;
  private final ConstraintFiles constraints;
  private final Map<String, Frequency> otherRefclks;
  private final Optional<Frequency> refclk;
  private final ConstraintOrder order;
  private final Diagnostics diagnostics;

  DesignAssembly(
      ConstraintOrder order,
      Elaboration found,
      WizardMatch match,
      ConstraintFiles constraints,
      Map<String, Frequency> otherRefclks,
      Optional<Frequency> refclk,
      Diagnostics diagnostics) {
    this.found = found;
    this.match = match;
    this.constraints = constraints;
    this.otherRefclks = otherRefclks;
    this.refclk = refclk;
    this.order = order;
    this.diagnostics = diagnostics;
  }

  /** Those of the HDL, then those of the cores that it instantiates without their HDL. */
  List<ExistingDesign> placed(Optional<Part> part) {
    Map<CoreSettings, WizardCore> run = new HashMap<>();
    for (CoreSettings settings : match.placed()) {
      Wizard.run(settings, part, diagnostics).ifPresent(core -> run.put(settings, core));
    }
    Map<String, WizardCore> owners = new HashMap<>();
    match
        .owners()
        .forEach(
            (path, settings) ->
                Optional.ofNullable(run.get(settings)).ifPresent(core -> owners.put(path, core)));
    Circuit circuit = found.circuit();
    ExistingDesign bare =
        design(WizardCells.withAllLanes(circuit.cells(), owners), circuit, owners, List.of(), part);
    List<ExistingDesign> designs = new ArrayList<>();
    byConstraints(design(WizardCells.withCommons(bare), circuit, owners, List.of(), part))
        .forEach((files, cells) -> designs.add(design(cells, circuit, owners, files, part)));
    match
        .boxed()
        .forEach(
            (box, settings) -> {
              WizardCore core = run.get(settings);
              if (core != null) {
                List<Cell> cells = WizardCells.inBox(core, box, bare);
                String top = box.step().path().substring(0, box.step().path().indexOf('/') + 1);
                List<Source> files =
                    constraints.forTop(top, ofSettings(core, cells, List.of(), part), diagnostics);
                designs.add(ofSettings(core, cells, files, part));
              }
            });
    return designs;
  }

  /** Tops stay together where their constraints are the same, since they may be parts of one. */
  private Map<List<Source>, List<Cell>> byConstraints(ExistingDesign whole) {
    Map<String, List<Source>> ofTop = new HashMap<>();
    Map<List<Source>, List<Cell>> groups = new LinkedHashMap<>();
    for (Cell cell : whole.cells()) {
      List<Source> files =
          ofTop.computeIfAbsent(cell.top(), top -> constraints.forTop(top, whole, diagnostics));
      groups.computeIfAbsent(files, any -> new ArrayList<>()).add(cell);
    }
    return groups;
  }

  /** A core that no HDL instantiates. It has the constraints only where it is all there is. */
  Optional<ExistingDesign> loose(
      CoreSettings settings, Optional<Part> part, boolean alone, Diagnostics faults) {
    return Wizard.run(settings, part, faults)
        .map(core -> ofSettings(core, core.cells(), alone ? constraints.all() : List.of(), part));
  }

  ExistingDesign onlyConstraints(Optional<Part> part) {
    return design(List.of(), Elaboration.NOTHING.circuit(), Map.of(), constraints.all(), part);
  }

  private ExistingDesign ofSettings(
      WizardCore core, List<Cell> cells, List<Source> files, Optional<Part> part) {
    Map<String, WizardCore> owners = new HashMap<>();
    cells.stream()
        .filter(cell -> cell.primitive() == Primitive.CHANNEL)
        .forEach(cell -> owners.put(cell.path(), core));
    return design(cells, Elaboration.NOTHING.circuit(), owners, files, part);
  }

  private ExistingDesign design(
      List<Cell> cells,
      Circuit circuit,
      Map<String, WizardCore> owners,
      List<Source> files,
      Optional<Part> part) {
    ExistingDesign design =
        new ExistingDesign(
            cells,
            circuit,
            owners,
            otherRefclks,
            Xdc.read(files, diagnostics),
            order,
            part,
            refclk);
    design.overriddenSites().forEach(design.xdc()::forget);
    return design;
  }
}
