package org.gtsmith.importer.spec;

import static org.gtsmith.drp.Attr.TXBUF_EN;
import static org.gtsmith.drp.Pin.RXCHBONDEN;
import static org.gtsmith.drp.Pin.RXCHBONDI;
import static org.gtsmith.drp.Pin.RXCHBONDMASTER;
import static org.gtsmith.drp.Pin.RXCHBONDSLAVE;

import java.util.List;
import java.util.Optional;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.templates.Outputs;

/**
 * Decides which channels may be lanes of one link. A link's lanes are reset together, so one
 * without a signal keeps the others down. A receiver therefore gets a link of its own, unless
 * something ties it to the others.
 *
 * @param commonObstacle why no channel of the design can have a link of its own
 */
record LaneCoupling(ExistingDesign survey, Optional<String> commonObstacle) {
  /** Channels that are otherwise alike are one link if this is equal. */
  String key(Cell channel) {
    if (isOurOutput(channel)) {
      // Each link has a bus of pads.
      return channel.source("GTPRXP").unbuffered() instanceof Bit.Pad pad
          ? pad.name().replaceFirst("\\[.*", "")
          : "";
    }
    if (isBonded(channel)) {
      List<Cell> bonded =
          survey.all(Primitive.CHANNEL).stream().filter(LaneCoupling::isBonded).toList();
      return bonded.stream().allMatch(lane -> master(lane).isPresent())
          ? master(channel).orElseThrow().path()
          : "";
    }
    return isMeantAsLane(channel) || obstacle(channel).isPresent() ? "" : channel.path();
  }

  /**
   * Where lanes may be independent and still have to be one link, none waits for another's data.
   */
  void loosen(LaneGroup link, SpecDraft draft, Diagnostics diagnostics) {
    Cell channel = link.first();
    if (link.channels().size() == 1 || isOurOutput(channel) || isMeantAsLane(channel)) {
      return;
    }
    draft.need(
        link.path(LinkKeys.WATCHDOG), false, "so that a lane without a signal resets no other");
    diagnostics.report(
        ImportProblem.NOT_CARRIED,
        channel.span(),
        "the "
            + link.channels().size()
            + " lanes of "
            + Text.quote(link.name())
            + " are not bonded, but the spec resets them together: "
            + obstacle(channel).orElseThrow(),
        "if your logic resets one lane while the others run, give each lane a link of its own");
  }

  /** Whether it is bonded, follows a protocol that spans lanes, or has no receiver to hold up. */
  private boolean isMeantAsLane(Cell channel) {
    return isBonded(channel)
        || !channel.runs(Direction.RX)
        || survey
            .cores(channel)
            .anyMatch(core -> Text.plainWord(core.protocol()).matches("jesd.*|displayport.*"));
  }

  private static boolean isBonded(Cell channel) {
    return !channel.is(RXCHBONDEN, 0)
        && !(channel.is(RXCHBONDMASTER, 0) && channel.is(RXCHBONDSLAVE, 0));
  }

  /** The head of a lane's bonding chain, where the wiring shows it. */
  private Optional<Cell> master(Cell channel) {
    Optional<Cell> lane = Optional.of(channel);
    // A chain is no longer than the design; a ring has no head.
    for (int step = 0; step < survey.cells().size() && lane.isPresent(); step++) {
      if (lane.get().is(RXCHBONDMASTER)) {
        return lane;
      }
      lane = survey.driver(lane.get().source(RXCHBONDI.name()));
    }
    return Optional.empty();
  }

  private Optional<String> obstacle(Cell channel) {
    if (channel.running().stream().anyMatch(side -> channel.is(side.of(TXBUF_EN), 0))) {
      return Optional.of("they bypass a buffer, so they are aligned to one user clock");
    }
    return commonObstacle;
  }

  /** The links of a wrapper stay as they are, since its logic resets their lanes together. */
  private static boolean isOurOutput(Cell channel) {
    return Outputs.designOf(channel.span().source().text()).isPresent();
  }
}
