package org.gtsmith.simulation.bench;

import java.util.Optional;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.drp.Direction;

/**
 * What another design has at the other end of a link's cable. A direction without it has the
 * bench's own far end.
 *
 * @param receiver takes what the link sends
 * @param sender sends to the link
 */
record Joint(Optional<ModeDesign> receiver, Optional<ModeDesign> sender) {
  static final Joint NONE = new Joint(Optional.empty(), Optional.empty());

  /** What is at the other end of a direction of the link. */
  Optional<ModeDesign> facing(Direction direction) {
    return direction == Direction.TX ? receiver : sender;
  }

  /** An end sends what its own receiver looks for. Without one, it serves the other end's. */
  Frame frame(ModeDesign own, Direction direction) {
    ModeDesign other = facing(direction).orElse(own);
    ModeDesign from = direction == Direction.TX ? own : other;
    ModeDesign to = direction == Direction.TX ? other : own;
    return Frame.of((from.mode().rx().on() ? from : to).mode());
  }
}
