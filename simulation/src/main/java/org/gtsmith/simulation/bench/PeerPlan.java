package org.gtsmith.simulation.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.peer.ModePair;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.Wrapper;

/** Which links of two designs a bench joins, and in which mode and at which rate each then runs. */
public final class PeerPlan {
  /** The one step of each joined link, by the link's name. */
  private final Map<String, BenchStep> ours = new HashMap<>();

  private final Map<String, BenchStep> theirs = new HashMap<>();
  private final List<Cable> cables = new ArrayList<>();

  private PeerPlan() {}

  /** Empty where the bench has no stream that both ends of a pair would take. */
  public static Optional<PeerPlan> of(List<ModePair> pairs, Diagnostics diagnostics) {
    PeerPlan plan = new PeerPlan();
    for (ModePair pair : pairs) {
      if (!plan.join(pair)) {
        diagnostics.report(
            Problem.CONFLICTING_KEYS,
            pair.ourMode().mode().span(),
            "the bench cannot join link "
                + Text.quote(pair.connection().ours().name())
                + " to the peer's, since your logic would have to oversample the bits or to be"
                + " the gearbox at one end",
            "run both wrappers with that logic on the files of `gtsmith model`");
        return Optional.empty();
      }
    }
    return Optional.of(plan);
  }

  public BenchEnd ourEnd(Design design, Wrapper wrapper) {
    return new BenchEnd(design, wrapper, steps(design, ours), 0, 0);
  }

  /** Its clocks are off by the most that all joined receivers allow for. */
  public BenchEnd peerEnd(Design design, Wrapper wrapper, BenchEnd ourEnd) {
    int ppm =
        Stream.concat(ours.values().stream(), theirs.values().stream())
            .filter(step -> step.joint().sender().isPresent())
            .mapToInt(BenchStep::ppm)
            .min()
            .orElse(0);
    return new BenchEnd(design, wrapper, steps(design, theirs), ourEnd.steps().size(), ppm);
  }

  List<Cable> cables() {
    return cables;
  }

  /** A link that is joined to none stays in its first mode, against the bench's own far end. */
  private static List<List<BenchStep>> steps(Design design, Map<String, BenchStep> joined) {
    return design.links().stream()
        .map(link -> List.of(joined.getOrDefault(link.name(), BenchStep.initial(link))))
        .toList();
  }

  private boolean join(ModePair pair) {
    LinkDesign near = pair.connection().ours();
    LinkDesign far = pair.connection().theirs();
    for (BenchStep own : candidates(ours, near, pair.ourMode())) {
      for (BenchStep other : candidates(theirs, far, pair.theirMode())) {
        BenchStep ownJoined = own;
        BenchStep otherJoined = other;
        for (Direction direction : pair.directions()) {
          ownJoined = ownJoined.facing(direction, other.mode());
          otherJoined = otherJoined.facing(direction.other(), own.mode());
        }
        if (talk(ownJoined, otherJoined, pair.directions())) {
          ours.put(near.name(), ownJoined);
          theirs.put(far.name(), otherJoined);
          pair.directions()
              .forEach(
                  direction ->
                      cables.add(
                          direction == Direction.TX
                              ? new Cable(near, far, false)
                              : new Cable(far, near, true)));
          return true;
        }
      }
    }
    return false;
  }

  /** A link whose other direction is joined already keeps its mode and rate. */
  private static List<BenchStep> candidates(
      Map<String, BenchStep> joined, LinkDesign link, ModeDesign mode) {
    BenchStep settled = joined.get(link.name());
    return settled != null
        ? List.of(settled)
        : BenchStep.all(link).stream()
            .filter(step -> step.first() && step.mode().index() == mode.index())
            .toList();
  }

  private static boolean talk(BenchStep own, BenchStep other, List<Direction> directions) {
    return directions.stream()
        .allMatch(
            direction ->
                own.rate(direction).equals(other.rate(direction.other()))
                    && TestStream.of(own, direction) == TestStream.of(other, direction.other()));
  }
}
