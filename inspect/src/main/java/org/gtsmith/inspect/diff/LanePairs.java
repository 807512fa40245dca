package org.gtsmith.inspect.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;

/** Decides which channel of the new design takes the place of each of the old. */
final class LanePairs {
  record Pair(ComparedLane before, ComparedLane after) {}

  final List<Pair> pairs = new ArrayList<>();
  final List<ComparedLane> removed;
  final List<ComparedLane> added;

  /** By site, then by name, then in order; a channel that is off comes last. */
  LanePairs(List<ComparedLane> before, List<ComparedLane> after, Diagnostics diagnostics) {
    removed = new ArrayList<>(before);
    added = new ArrayList<>(after);
    pair((old, now) -> old.site().isPresent() && old.site().equals(now.site()));
    pair((old, now) -> belowTop(old).equals(belowTop(now)));
    int certain = pairs.size();
    boolean hasChoice = removed.size() > 1 || added.size() > 1;
    pair((old, now) -> !old.isOff() && !now.isOff());
    pair((old, now) -> true);
    if (hasChoice && pairs.size() > certain) {
      diagnostics.report(
          DiffProblem.PAIRED_BY_ORDER,
          Span.NONE,
          "channels are paired in their order, since neither their sites nor their names agree",
          "to pair them by site, give a folder or project with the XDC, and the part",
          pairs.stream()
              .skip(certain)
              .map(pair -> pair.before().title() + " with " + pair.after().title())
              .toArray(String[]::new));
    }
    pairs.sort(Comparator.comparing(pair -> after.indexOf(pair.after())));
  }

  private void pair(BiPredicate<ComparedLane, ComparedLane> belong) {
    for (ComparedLane old : List.copyOf(removed)) {
      added.stream()
          .filter(now -> belong.test(old, now))
          .findFirst()
          .ifPresent(
              now -> {
                pairs.add(new Pair(old, now));
                removed.remove(old);
                added.remove(now);
              });
    }
  }

  private static String belowTop(ComparedLane lane) {
    return lane.title().substring(lane.channel().cell().top().length());
  }
}
