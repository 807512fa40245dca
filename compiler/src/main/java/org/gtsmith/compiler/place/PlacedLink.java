package org.gtsmith.compiler.place;

import java.util.ArrayList;
import java.util.List;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Link;

/** A link whose lanes have their channels. */
public record PlacedLink(Link link, List<Lane> lanes) {
  public String name() {
    return link.name();
  }

  /** The quads that it has lanes in, in the order of the lanes. */
  public List<Quad> quads() {
    List<Quad> quads = new ArrayList<>();
    for (Lane lane : lanes) {
      if (!quads.contains(lane.quad())) {
        quads.add(lane.quad());
      }
    }
    return quads;
  }

  public boolean isIn(Quad quad) {
    return lanes.stream().anyMatch(lane -> lane.bank() == quad.bank());
  }
}
