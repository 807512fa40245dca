package org.gtsmith.compiler.resolve;

import java.util.Optional;
import org.gtsmith.compiler.clock.ClockPlan;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.place.PlacedLink;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.drp.Direction;

/**
 * Everything that is needed to resolve one lane in one mode.
 *
 * @param drpFromOutside whether the register block or another link uses the DRP of its lanes
 */
record LaneContext(
    PlacedLink link,
    Lane lane,
    int modeIndex,
    ClockPlan plan,
    UserClocks txClocks,
    UserClocks rxClocks,
    Optional<BondingChain> bonding,
    boolean resetLogic,
    boolean drpFromOutside,
    Diagnostics diagnostics) {

  Mode mode() {
    return link.link().modes().get(modeIndex);
  }

  int laneCount() {
    return link.lanes().size();
  }

  /**
   * A direction that is off gets the feed of the other, so that its unused attributes are legal.
   */
  Feed feed(Direction direction) {
    return plan.feed(
            lane.quad(),
            link.name(),
            modeIndex,
            mode().path(direction).on() ? direction : direction.other())
        .orElseThrow();
  }

  UserClocks clocks(Direction direction) {
    return direction == Direction.TX ? txClocks : rxClocks;
  }

  /** Empty where the direction is off. */
  Optional<UserClocks.Source> source(Direction direction) {
    return clocks(direction).inMode(modeIndex).map(UserClocks.Point::source);
  }

  boolean isMaster(Direction direction) {
    return lane.index() == clocks(direction).master();
  }

  /** Whether this lane's OUTCLK feeds the link's user clocks. */
  boolean givesOutclk(Direction direction) {
    return isMaster(direction)
        && source(direction).filter(source -> source != UserClocks.Source.TX).isPresent();
  }

  /** The number of lanes, as a cause. */
  Located<Integer> lanes() {
    return new Located<>(laneCount(), "lanes", lane.span(), Located.Layer.DEFAULT);
  }
}
