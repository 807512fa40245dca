package org.gtsmith.templates.project;

import java.util.List;
import java.util.Map;
import org.gtsmith.compiler.Design;
import org.gtsmith.templates.Layout;
import org.gtsmith.templates.constraints.Constraints;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.ModuleInstance;

/**
 * NAME_check.tcl, which compares the design that is open in Vivado with this one. This class gives
 * what is expected, and check.tcl compares.
 */
public final class VivadoCheck {
  private VivadoCheck() {}

  /** What the template lays out; {@code falsePaths} are the queries of those constraints. */
  public record View(
      String banner,
      String name,
      List<Cell> cells,
      List<Constraints.Pad> pads,
      List<Constraints.Clock> clocks,
      List<String> falsePaths) {}

  /** A primitive on its site. */
  public record Cell(Constraints.Place place, List<ModuleInstance.Parameter> attributes) {}

  public static Map<String, String> files(Design design, Wrapper wrapper) {
    Constraints xdc = Constraints.of(design, wrapper);
    View view =
        new View(
            xdc.banner(),
            design.name(),
            xdc.places().stream().map(place -> cell(place, wrapper)).toList(),
            xdc.pads(),
            xdc.clocks(),
            xdc.crossings().stream().map(Constraints.Crossing::query).toList());
    return Map.of(design.name() + "_check.tcl", Layout.render("project/check", view));
  }

  /** The attributes for simulation are left out, since they do not reach the device. */
  private static Cell cell(Constraints.Place place, Wrapper wrapper) {
    return new Cell(
        place,
        wrapper.netlist().instances().stream()
            .filter(instance -> instance.name().equals(place.cell()))
            .flatMap(instance -> instance.parameters().stream())
            .filter(parameter -> !parameter.name().startsWith("SIM_"))
            .toList());
  }
}
