package org.gtsmith.compiler.resolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.place.PlacedLink;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Site;

/** A link with every value resolved, in each of its modes; {@code default} first. */
public record LinkDesign(
    PlacedLink placed, List<ModeDesign> modes, UserClocks txClocks, UserClocks rxClocks) {
  public String name() {
    return placed.name();
  }

  public List<Lane> lanes() {
    return placed.lanes();
  }

  public ModeDesign initial() {
    return modes.get(0);
  }

  public UserClocks clocks(Direction direction) {
    return direction == Direction.TX ? txClocks : rxClocks;
  }

  /** Whether any lane has a feature in any mode. */
  public boolean has(Feature feature) {
    return modes.stream().anyMatch(mode -> mode.has(feature));
  }

  public boolean uses(Direction direction) {
    return placed.link().uses(direction);
  }

  /** The one of {@code links} that has the other direction of a channel of this link. */
  public Optional<LinkDesign> partnerAt(Site site, List<LinkDesign> links) {
    for (LinkDesign other : links) {
      if (other.placed.laneAt(site).isPresent() && !other.name().equals(name())) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  public String describe(ModeDesign mode) {
    return placed.link().describe(mode.mode());
  }

  /** Whether RX runs on the user clocks of TX in a mode. */
  public boolean rxFollowsTx(ModeDesign mode) {
    return rxClocks
        .inMode(mode.index())
        .filter(point -> point.source() == UserClocks.Source.TX)
        .isPresent();
  }

  /**
   * The levels of LOOPBACK that a mode can have (UG482, Loopback). A link with one direction has no
   * such input.
   */
  public List<Choices.Loopback> loopbacks(ModeDesign design) {
    if (!uses(Direction.TX) || !uses(Direction.RX)) {
      return List.of();
    }
    return Arrays.stream(Choices.Loopback.values())
        .filter(path -> path == Choices.Loopback.OFF || whyNoLoopback(design, path).isEmpty())
        .toList();
  }

  /** What keeps a mode from having a loopback path; empty if nothing does. */
  public Optional<String> whyNoLoopback(ModeDesign design, Choices.Loopback path) {
    Mode mode = design.mode();
    if (mode.running().size() < 2) {
      return Optional.of("one direction is off");
    }
    if (!mode.directionsMatch()) {
      return Optional.of("TX and RX differ in line rate or internal width");
    }
    boolean gearbox = mode.running().stream().anyMatch(side -> side.coding().value().usesGearbox());
    return switch (path) {
      case NEAR_PCS -> Optional.of("`rx.buffer` is false").filter(why -> mode.rx().bypassed());
      case FAR_PMA -> Optional.of("`tx.buffer` is false").filter(why -> mode.tx().bypassed());
      case FAR_PCS ->
          gearbox
              ? Optional.of("a gearbox is in use")
              : Optional.of("`rx.clock` is not tx").filter(why -> !rxFollowsTx(design));
      case OFF, NEAR_PMA -> Optional.empty();
    };
  }

  /** Whether the data ports are a byte wide. That holds in every mode. */
  public boolean hasByteInterface() {
    return initial().mode().hasByteInterface();
  }

  public boolean alignsToFourBytes() {
    return modes.stream().anyMatch(mode -> mode.mode().alignsToFourBytes());
  }
}
