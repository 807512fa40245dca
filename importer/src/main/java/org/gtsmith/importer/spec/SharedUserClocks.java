package org.gtsmith.importer.spec;

import static org.gtsmith.drp.Pin.TXUSRCLK;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.survey.ExistingDesign;

/**
 * The links that run on one user clock in the original. The user's logic may rely on that, so they
 * share a clock in the spec where the compiler can do so, and a warning says where it cannot.
 */
record SharedUserClocks(ExistingDesign survey, List<LaneGroup> links) {
  /** Leaves the choice of the TX clock to the compiler, where it then gives such links one. */
  CompiledDraft kept(CompiledDraft trial) {
    CompiledDraft kept = trial;
    for (List<LaneGroup> family : families(Direction.TX)) {
      SpecDraft draft = kept.draft();
      for (LaneGroup link : family) {
        draft = draft.without(link.path(LinkKeys.TX_CLOCK));
      }
      CompiledDraft free = CompiledDraft.of(draft);
      if (free.design().filter(design -> share(design, family, Direction.TX)).isPresent()) {
        draft.remark(
            family.get(0).prefix(),
            "Makes the TX clock of " + names(family) + ", from the reference clock");
        kept = CompiledDraft.of(draft);
      }
    }
    return kept;
  }

  /** Gives the directions that it has warned of. */
  List<Direction> reportLosses(Design design, Diagnostics diagnostics) {
    Map<List<LaneGroup>, List<Direction>> lost = new LinkedHashMap<>();
    for (Direction direction : Direction.values()) {
      families(direction).stream()
          .filter(family -> !share(design, family, direction))
          .forEach(family -> lost.computeIfAbsent(family, any -> new ArrayList<>()).add(direction));
    }
    lost.forEach(
        (family, directions) ->
            diagnostics.report(
                ImportProblem.NOT_CARRIED,
                family.get(0).first().spanOf(directions.get(0).of(TXUSRCLK).name()),
                "the links "
                    + names(family)
                    + " share their "
                    + Text.and(directions.stream().map(Direction::name).toList())
                    + " user clocks in the original, but not in the spec",
                "clock the logic of each link from that link's own clock, or keep your own clocks"
                    + " with `user_clocks: external`"));
    return lost.values().stream().flatMap(List::stream).toList();
  }

  private static String names(List<LaneGroup> family) {
    return Text.and(family.stream().map(link -> Text.quote(link.name())).toList());
  }

  /** The sets of two or more links that have one clock. */
  private List<List<LaneGroup>> families(Direction direction) {
    Map<Bit, List<LaneGroup>> byClock = new LinkedHashMap<>();
    for (LaneGroup link : links) {
      if (link.first().runs(direction)) {
        clock(link, direction)
            .ifPresent(clock -> byClock.computeIfAbsent(clock, any -> new ArrayList<>()).add(link));
      }
    }
    return byClock.values().stream().filter(family -> family.size() > 1).toList();
  }

  /** Empty where the files do not show it. The wizard clocks all lanes from its first. */
  private Optional<Bit> clock(LaneGroup link, Direction direction) {
    Bit wire = link.first().source(direction.of(TXUSRCLK).name()).unbuffered();
    return Optional.of(wire)
        .filter(any -> wire instanceof Bit.Output || wire instanceof Bit.Pad || !survey.fromHdl());
  }

  private static boolean share(Design design, List<LaneGroup> family, Direction direction) {
    List<String> names = family.stream().map(LaneGroup::name).toList();
    return design.links().stream()
            .filter(link -> names.contains(link.name()))
            .map(link -> maker(link, direction))
            .distinct()
            .count()
        == 1;
  }

  /** The link that makes a link's clock. */
  private static String maker(LinkDesign link, Direction direction) {
    boolean ofTx = direction == Direction.TX || link.rxFollowsTx(link.initial());
    return ofTx ? link.txClocks().sharedBy().stream().findFirst().orElse(link.name()) : link.name();
  }
}
