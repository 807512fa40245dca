package org.gtsmith.compiler.resolve;

import java.util.List;
import java.util.Set;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Site;

/**
 * A lane in one mode.
 *
 * @param signals the signals that are connected to it in this mode
 * @param txFeed if a direction is off, it has the feed of the other direction
 */
public record ChannelDesign(
    Lane lane,
    SiteConfig config,
    Set<Feature> features,
    List<Signal> signals,
    Feed txFeed,
    Feed rxFeed) {
  public Feed feed(Direction direction) {
    return direction == Direction.TX ? txFeed : rxFeed;
  }

  public ChannelDesign with(SiteConfig other) {
    return new ChannelDesign(lane, other, features, signals, txFeed, rxFeed);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public Site site() {
    return lane.site();
  }
}
