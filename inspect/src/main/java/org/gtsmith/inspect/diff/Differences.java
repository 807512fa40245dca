package org.gtsmith.inspect.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/** Compares two designs. */
public final class Differences {
  private static final Pattern LAST = Pattern.compile("(.*), (lane \\d{1,2}|TX|RX)");

  private final List<Change> changes = new ArrayList<>();

  private Differences() {}

  /** By topic. A change that is the same in several lanes, or in both directions, comes once. */
  public static List<Change> between(Snapshot before, Snapshot after, Diagnostics diagnostics) {
    Differences differences = new Differences();
    differences.compare(before.root(), after.root());
    differences.compareOrder(before.linkOrder(), after.linkOrder());
    for (Snapshot side : List.of(before, after)) {
      if (!side.recordsLogic()) {
        differences.changes.removeIf(change -> change.topic() == Topic.LOGIC);
        diagnostics.report(
            Problem.NOT_COMPARED,
            Span.file(side.source().name()),
            "this manifest is from a release that did not record the wrapper's logic, so the"
                + " watchdog, fixed latency and reset times were not compared",
            "give its spec instead");
      }
    }
    return merged(differences.changes).stream()
        .sorted(Comparator.comparing(Change::topic))
        .toList();
  }

  private void compareOrder(List<String> before, List<String> after) {
    String old = String.join(", ", before.stream().filter(after::contains).toList());
    String now = String.join(", ", after.stream().filter(before::contains).toList());
    if (!old.equals(now)) {
      changes.add(new Change(Topic.LINKS, "", "order", Optional.of(old), Optional.of(now), ""));
    }
  }

  private void compare(DesignPart before, DesignPart after) {
    for (String name : union(after.facts().keySet(), before.facts().keySet())) {
      Optional<DesignPart.Fact> old = Optional.ofNullable(before.facts().get(name));
      Optional<DesignPart.Fact> now = Optional.ofNullable(after.facts().get(name));
      boolean own = Stream.concat(old.stream(), now.stream()).anyMatch(fact -> !fact.inherited());
      if (own && !old.map(DesignPart.Fact::value).equals(now.map(DesignPart.Fact::value))) {
        DesignPart.Fact fact = now.or(() -> old).orElseThrow();
        // Of a site's values, only an input can be absent: it then has a net.
        Optional<String> absent =
            Optional.of("wired").filter(word -> fact.topic() == Topic.ATTRIBUTES);
        changes.add(
            new Change(
                fact.topic(),
                after.subject(),
                name,
                old.map(DesignPart.Fact::value).or(() -> absent),
                now.map(DesignPart.Fact::value).or(() -> absent),
                now.isEmpty() && absent.isPresent() ? "" : fact.reason()));
      }
    }
    Map<String, DesignPart> old = renamed(before.parts(), after.parts());
    for (String key : union(after.parts().keySet(), old.keySet())) {
      Optional<DesignPart> was = Optional.ofNullable(old.get(key));
      Optional<DesignPart> is = Optional.ofNullable(after.parts().get(key));
      DesignPart either = is.or(() -> was).orElseThrow();
      if (was.isPresent() && is.isPresent()) {
        compare(was.get(), is.get());
      } else if (!either.summary().isEmpty()) {
        changes.add(
            new Change(
                either.topic(),
                either.subject(),
                "",
                was.map(DesignPart::summary),
                is.map(DesignPart::summary),
                ""));
      }
    }
  }

  /** The old parts, with a link that only changed its name under the new one. */
  private Map<String, DesignPart> renamed(
      Map<String, DesignPart> before, Map<String, DesignPart> after) {
    Map<String, DesignPart> parts = new LinkedHashMap<>();
    before.forEach(
        (key, part) -> {
          Optional<String> heir =
              after.containsKey(key) || firstSite(part).isEmpty()
                  ? Optional.empty()
                  : after.entrySet().stream()
                      .filter(
                          other ->
                              !before.containsKey(other.getKey())
                                  && firstSite(other.getValue()).equals(firstSite(part)))
                      .map(Map.Entry::getKey)
                      .findFirst();
          heir.ifPresent(
              name ->
                  changes.add(
                      new Change(
                          Topic.LINKS,
                          name,
                          "name",
                          Optional.of(key.replaceFirst("link ", "")),
                          Optional.of(name.replaceFirst("link ", "")),
                          "")));
          parts.put(heir.orElse(key), part);
        });
    return parts;
  }

  private static Optional<String> firstSite(DesignPart link) {
    return Optional.ofNullable(link.parts().get("lane 0"))
        .map(lane -> lane.facts().get("site"))
        .map(DesignPart.Fact::value);
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return all;
  }

  /** Gives a change once for the lanes, or the directions, of one link that have it. */
  static List<Change> merged(List<Change> changes) {
    Map<Change, List<String>> groups = new LinkedHashMap<>();
    for (Change change : changes) {
      Matcher last = LAST.matcher(change.subject());
      boolean splits = last.matches();
      groups
          .computeIfAbsent(
              change.of(splits ? last.group(1) : change.subject()), key -> new ArrayList<>())
          .addAll(splits ? List.of(last.group(2)) : List.of());
    }
    List<Change> merged = new ArrayList<>();
    groups.forEach(
        (change, members) -> {
          List<String> lanes =
              members.stream()
                  .filter(member -> member.startsWith("lane "))
                  .map(member -> member.substring("lane ".length()))
                  .sorted(Comparator.comparing(Integer::parseInt))
                  .toList();
          String which = lanes.size() > 1 ? "lanes " + Text.and(lanes) : Text.and(members);
          merged.add(change.of(change.subject() + (which.isEmpty() ? "" : ", " + which)));
        });
    return merged;
  }
}
