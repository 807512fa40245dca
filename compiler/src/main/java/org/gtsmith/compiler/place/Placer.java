package org.gtsmith.compiler.place;

import java.util.List;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Spec;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Text;

/** The pass that puts lanes on channels and reference clocks on their inputs. */
public final class Placer {
  private Placer() {}

  public static Placement place(Spec spec, Part part, Diagnostics diagnostics) {
    RefclkPlacer clocks = new RefclkPlacer(spec, part, diagnostics);
    List<Refclk> refclks = clocks.place();
    LanePlacer lanes = new LanePlacer(part, spec.board(), diagnostics);
    List<PlacedLink> links =
        spec.links().stream().flatMap(link -> lanes.place(link).stream()).toList();
    Placement placement = new Placement(spec, part, refclks, clocks.broken(), links);
    checkQuads(placement, diagnostics);
    return placement;
  }

  private static void checkQuads(Placement placement, Diagnostics diagnostics) {
    boolean allPlaced = placement.links().size() == placement.spec().links().size();
    List<Integer> banks =
        (allPlaced ? placement.quads() : placement.part().quads())
            .stream().map(Quad::bank).toList();

    for (Spec.QuadSettings quad : placement.spec().quads()) {
      if (!banks.isEmpty() && !banks.contains(quad.bank())) {
        String cause =
            placement.part().quad(quad.bank()).isPresent()
                ? "no lane is in it"
                : placement.part() + " has no such quad";
        diagnostics.report(
            Problem.UNKNOWN_QUAD,
            quad.span(),
            "`quads` names " + quad.bank() + ", but " + cause,
            "use " + Text.or(banks));
      }
    }
  }
}
