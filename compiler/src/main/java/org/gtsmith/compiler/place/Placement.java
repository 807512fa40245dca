package org.gtsmith.compiler.place;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Spec;

/**
 * A spec on its part. After errors it holds what could still be placed.
 *
 * @param refclks the declared clocks, then those of the board
 * @param brokenRefclks the declared clocks that had an error, so that using one causes no second
 *     error
 */
public record Placement(
    Spec spec, Part part, List<Refclk> refclks, Set<String> brokenRefclks, List<PlacedLink> links) {

  /** The quads with a lane, in the part's order. */
  public List<Quad> quads() {
    return part.quads().stream()
        .filter(quad -> links.stream().anyMatch(link -> link.isIn(quad)))
        .toList();
  }

  /** Whether another link has the other direction of any of a link's channels. */
  public boolean sharesLanes(PlacedLink link) {
    for (PlacedLink other : links) {
      if (link.sharesWith(other)) {
        return true;
      }
    }
    return false;
  }

  public Optional<Spec.QuadSettings> settings(Quad quad) {
    return spec.quads().stream().filter(settings -> settings.bank() == quad.bank()).findFirst();
  }

  public Optional<Spec.Share> share(Quad quad) {
    return settings(quad).flatMap(Spec.QuadSettings::share);
  }
}
