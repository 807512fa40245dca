package org.gtsmith.inspect.diff;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.compiler.Design;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Pads;
import org.gtsmith.importer.tcl.Xdc;

/** A design as its primitives alone, which is all that HDL and a spec have in common. */
public final class Transceivers {
  private final List<ComparedLane> lanes;
  private final List<ComparedSite> loneCommons;

  private Transceivers(List<ComparedLane> lanes, List<ComparedSite> loneCommons) {
    this.lanes = lanes;
    this.loneCommons = loneCommons;
  }

  public static Transceivers of(ExistingDesign design) {
    return new Transceivers(
        design.all(Primitive.CHANNEL).stream().map(channel -> lane(design, channel)).toList(),
        design.all(Primitive.COMMON).stream()
            .filter(common -> design.channels(common).isEmpty())
            .map(ComparedSite::of)
            .toList());
  }

  /**
   * Those of a manifest, in mode {@code default}. Empty after an error, which is reported.
   *
   * @param design that of the manifest, where its spec was given
   */
  public static Optional<Transceivers> of(
      Snapshot snapshot, Optional<Design> design, Diagnostics diagnostics) {
    try {
      return Optional.of(
          new Transceivers(
              new ManifestLanes(ManifestValue.parse(snapshot.source()), design).all(), List.of()));
    } catch (ManifestValue.Malformed malformed) {
      malformed.report(diagnostics);
      return Optional.empty();
    }
  }

  private static ComparedLane lane(ExistingDesign design, Cell channel) {
    Clocks clocks = new Clocks(design);
    Optional<Cell> common = design.common(channel);
    Map<Direction, ComparedClock> known = new EnumMap<>(Direction.class);
    for (Direction direction : channel.running()) {
      common
          .flatMap(cell -> clock(clocks, cell, channel, direction))
          .ifPresent(clock -> known.put(direction, clock));
    }
    Optional<Cell> buffer =
        channel.running().stream()
            .flatMap(direction -> channel.pll(direction).stream())
            .findFirst()
            .flatMap(pll -> common.flatMap(cell -> clocks.buffer(cell, pll)));
    return new ComparedLane(
        ComparedSite.of(channel),
        design
            .part()
            .flatMap(part -> Pads.place(design, part, channel))
            .or(() -> design.location(channel).map(Xdc.Property::value)),
        common.map(ComparedSite::of),
        buffer.map(ComparedSite::of),
        known);
  }

  private static Optional<ComparedClock> clock(
      Clocks clocks, Cell common, Cell channel, Direction direction) {
    Optional<Pll> pll = channel.pll(direction);
    Optional<Frequency> constrained =
        pll.flatMap(one -> clocks.constrained(common, one))
            .map(period -> Clocks.frequency(period.value()));
    return pll.flatMap(one -> clocks.refclk(common, one))
        .map(
            refclk ->
                new ComparedClock(
                    refclk,
                    clocks.rate(channel, direction),
                    constrained.equals(Optional.of(refclk))));
  }

  List<ComparedLane> lanes() {
    return lanes;
  }

  /** The commons that feed no channel in the files. */
  List<ComparedSite> loneCommons() {
    return loneCommons;
  }
}
