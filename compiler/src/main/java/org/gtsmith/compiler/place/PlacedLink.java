package org.gtsmith.compiler.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Link;
import org.gtsmith.drp.Site;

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

  /** Its lane on a channel, if it has one. */
  public Optional<Lane> laneAt(Site site) {
    for (Lane lane : lanes) {
      if (lane.site().equals(site)) {
        return Optional.of(lane);
      }
    }
    return Optional.empty();
  }

  /** Whether another link has the other direction of any of its channels. */
  public boolean sharesWith(PlacedLink other) {
    return !other.name().equals(name())
        && lanes.stream().anyMatch(lane -> other.laneAt(lane.site()).isPresent());
  }

  public boolean isIn(Quad quad) {
    return lanes.stream().anyMatch(lane -> lane.bank() == quad.bank());
  }
}
