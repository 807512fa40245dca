package org.gtsmith.inspect.diff;

import java.util.Map;
import java.util.Optional;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Site;

/**
 * A channel on one side of a comparison, with what feeds it. Each part is absent where the files do
 * not give it.
 *
 * @param clocks those of each direction whose reference clock is known
 */
record ComparedLane(
    ComparedSite channel,
    Optional<Site> site,
    Optional<ComparedSite> common,
    Optional<ComparedSite> buffer,
    Map<Direction, ComparedClock> clocks) {
  String title() {
    return channel.title();
  }

  boolean isOff() {
    return channel.cell().running().isEmpty();
  }
}
