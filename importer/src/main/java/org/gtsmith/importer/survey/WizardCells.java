package org.gtsmith.importer.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.Elaboration;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.wizard.WizardCore;

/** Fills in what the HDL lacks with the cells that a wizard core's settings stand for. */
final class WizardCells {
  private static final List<String> PLL_CLOCKS = List.of("PLL0CLK", "PLL1CLK");

  private WizardCells() {}

  /**
   * Where the HDL of a core is only the module of one lane, gives that module's channel once for
   * each lane of the settings, and adds the copies to {@code owners}.
   */
  static List<Cell> withAllLanes(List<Cell> hdl, Map<String, WizardCore> owners) {
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : hdl) {
      WizardCore core = owners.get(cell.path());
      if (core == null
          || channels(core).size() < 2
          || !cell.top().equalsIgnoreCase(core.name() + "_gt/")) {
        cells.add(cell);
        continue;
      }
      for (int lane = 0; lane < channels(core).size(); lane++) {
        // Each lane has inputs of its own.
        Map<String, Bit> sources = new HashMap<>(cell.sources());
        sources.replaceAll((port, source) -> source instanceof Bit.Pad ? Bit.Level.LIVE : source);
        Cell copy = copy(cell, cell.top() + "gt" + lane + "/" + cell.name(), sources);
        cells.add(copy);
        owners.put(copy.path(), core);
      }
    }
    return cells;
  }

  /** The cells of the HDL, with the wizard's common for each channel of a core that has none. */
  static List<Cell> withCommons(ExistingDesign design) {
    List<Cell> cells = new ArrayList<>();
    Map<String, Cell> added = new LinkedHashMap<>();
    for (Cell cell : design.cells()) {
      WizardCore core = design.cores().get(cell.path());
      if (core == null || design.common(cell).isPresent()) {
        cells.add(cell);
        continue;
      }
      List<Cell> lanes = channels(core);
      long lane =
          cells.stream()
              .filter(
                  other ->
                      other.top().equals(cell.top())
                          && core.equals(design.cores().get(other.path())))
              .count();
      Cell model = lanes.get((int) (lane % lanes.size()));
      // A core may be instantiated more than once.
      long copy = lane / lanes.size();
      String prefix = cell.top() + core.name() + (copy == 0 ? "" : "#" + (copy + 1)) + ".";
      Cell common = commonOf(model, core);
      added.putIfAbsent(prefix + common.name(), moved(common, prefix, common.sources()));
      Map<String, Bit> sources = new HashMap<>(cell.sources());
      for (String port : PLL_CLOCKS) {
        if (cell.source(port) instanceof Bit.Pad || cell.source(port) == Bit.Level.LIVE) {
          sources.put(port, moved(model.source(port), prefix));
        }
      }
      cells.add(copy(cell, cell.path(), sources));
    }
    cells.addAll(added.values());
    return cells;
  }

  /**
   * The cells of a core in the place of its instance. Where the HDL has the common that the
   * instance is wired to, that one is taken, with its clock buffers.
   */
  static List<Cell> inBox(WizardCore core, Elaboration.Box box, ExistingDesign hdl) {
    String prefix = box.step().path() + "/";
    Map<String, Cell> cells = new LinkedHashMap<>();
    for (Cell lane : channels(core)) {
      Map<String, Bit> sources = new HashMap<>();
      lane.sources().forEach((port, source) -> sources.put(port, moved(source, prefix)));
      for (String pad : List.of("GTPRXP", "GTPRXN")) {
        // The ports of a core count its lanes from 0, whatever their sites.
        String port = "gt" + channels(core).indexOf(lane) + "_" + Text.lower(pad) + "_in";
        Optional.ofNullable(box.inputs().get(port)).ifPresent(wire -> sources.put(pad, wire));
      }
      Cell own = commonOf(lane, core);
      Optional<Cell> wired = wiredCommon(box, commons(core).indexOf(own), hdl);
      if (wired.isPresent()) {
        wired.get().sources().values().stream()
            .flatMap(wire -> hdl.driver(wire).stream())
            .filter(cell -> cell.primitive() == Primitive.BUFFER)
            .forEach(buffer -> cells.putIfAbsent(buffer.path(), buffer));
        for (String port : PLL_CLOCKS) {
          sources.put(port, new Bit.Output(wired.get().path(), port.replace("CLK", "OUTCLK")));
        }
      }
      Cell common = wired.orElseGet(() -> moved(own, prefix, own.sources()));
      cells.putIfAbsent(common.path(), common);
      cells.put(prefix + lane.path(), moved(lane, prefix, sources));
    }
    return List.copyOf(cells.values());
  }

  private static Optional<Cell> wiredCommon(Elaboration.Box box, int quad, ExistingDesign hdl) {
    return Stream.of("pll0", "pll1")
        .flatMap(pll -> Stream.ofNullable(box.inputs().get("gt" + quad + "_" + pll + "outclk_in")))
        .flatMap(wire -> hdl.driver(wire).stream())
        .filter(cell -> cell.primitive() == Primitive.COMMON)
        .findFirst();
  }

  private static List<Cell> channels(WizardCore core) {
    return core.cells().stream().filter(cell -> cell.primitive() == Primitive.CHANNEL).toList();
  }

  private static List<Cell> commons(WizardCore core) {
    return core.cells().stream().filter(cell -> cell.primitive() == Primitive.COMMON).toList();
  }

  private static Cell commonOf(Cell lane, WizardCore core) {
    return commons(core).stream()
        .filter(
            common ->
                lane.source("PLL0CLK") instanceof Bit.Output out
                    && out.cell().equals(common.path()))
        .findFirst()
        .orElseThrow();
  }

  private static Bit moved(Bit wire, String prefix) {
    return wire instanceof Bit.Output output
        ? new Bit.Output(prefix + output.cell(), output.port())
        : wire;
  }

  private static Cell moved(Cell cell, String prefix, Map<String, Bit> sources) {
    return copy(cell, prefix + cell.path(), sources);
  }

  private static Cell copy(Cell cell, String path, Map<String, Bit> sources) {
    return new Cell(
        cell.primitive(),
        cell.name(),
        path,
        cell.span(),
        cell.values(),
        cell.spans(),
        cell.connected(),
        sources,
        cell.unknown(),
        cell.site(),
        cell.clocks());
  }
}
