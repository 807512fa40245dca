package org.gtsmith.inspect.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Catalog;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.survey.ActiveValues;

/** Compares two designs by their primitives: attribute by attribute, and tie by tie. */
public final class ValueDifferences {
  private static final int MOST_NAMED = 8;

  private final Transceivers before;
  private final Transceivers after;
  private final Diagnostics diagnostics;
  private final List<Change> changes = new ArrayList<>();

  /** The titles of each two sites that are done, since lanes share a common. */
  private final Set<List<String>> compared = new HashSet<>();

  private ValueDifferences(Transceivers before, Transceivers after, Diagnostics diagnostics) {
    this.before = before;
    this.after = after;
    this.diagnostics = diagnostics;
  }

  /** By topic. A change that is the same in every channel, or in lanes of one link, comes once. */
  public static List<Change> between(
      Transceivers before, Transceivers after, Diagnostics diagnostics) {
    ValueDifferences differences = new ValueDifferences(before, after, diagnostics);
    LanePairs lanes = new LanePairs(before.lanes(), after.lanes(), diagnostics);
    lanes.pairs.forEach(pair -> differences.lane(pair.before(), pair.after()));
    List<Change> all =
        merged(
            differences.changes, lanes.pairs.stream().map(pair -> pair.after().title()).toList());
    differences.changes.clear();
    lanes.removed.forEach(lane -> differences.whole(lane, false));
    lanes.added.forEach(lane -> differences.whole(lane, true));
    differences.loneCommons();
    return Stream.concat(all.stream(), differences.changes.stream())
        .sorted(Comparator.comparing(Change::topic))
        .toList();
  }

  private void lane(ComparedLane old, ComparedLane now) {
    String title = now.title();
    put(Topic.PINS, title, "site", old.site().map(Site::toString), now.site().map(Site::toString));
    for (Direction direction : Direction.values()) {
      Optional<ComparedClock> oldClock = clock(old, now, direction);
      Optional<ComparedClock> newClock = clock(now, old, direction);
      Optional<String> was = oldClock.flatMap(ComparedClock::rate).map(LineRate::toString);
      Optional<String> is = newClock.flatMap(ComparedClock::rate).map(LineRate::toString);
      put(Topic.RATES, title, direction + " line_rate", was, is);
      put(
          Topic.CLOCKS,
          title,
          direction + " refclk",
          oldClock.map(clock -> clock.refclk().toString()),
          newClock.map(clock -> clock.refclk().toString()));
      if (was.isPresent() != is.isPresent()
          && old.channel().cell().runs(direction)
          && now.channel().cell().runs(direction)) {
        diagnostics.report(
            DiffProblem.RATES_NOT_COMPARED,
            (was.isEmpty() ? old : now).channel().cell().span(),
            "the line rates are not compared, since this channel's is not known",
            "give the reference clock with the `refclk` option; `gtsmith lint` says what is"
                + " missing");
      }
    }
    site(old.channel(), now.channel(), name -> true);
    if (old.common().isPresent() && now.common().isPresent()) {
      ComparedSite was = old.common().get();
      ComparedSite is = now.common().get();
      site(was, is, name -> !isOfIdlePll(before, was, name) || !isOfIdlePll(after, is, name));
    } else if (old.common().isPresent() || now.common().isPresent()) {
      diagnostics.report(
          DiffProblem.VALUES_NOT_COMPARED,
          (old.common().isEmpty() ? old : now).channel().cell().span(),
          "the PLLs are not compared, since this side has no GTPE2_COMMON for the channel",
          "give a folder with the common, and with the module that joins the two");
    }
    old.buffer().ifPresent(was -> now.buffer().ifPresent(is -> site(was, is, name -> true)));
  }

  private static Optional<ComparedClock> clock(
      ComparedLane lane, ComparedLane other, Direction direction) {
    return Optional.ofNullable(lane.clocks().get(direction))
        .map(own -> own.refinedBy(other.clocks().getOrDefault(direction, own)));
  }

  /** Whether a name is of a PLL that no channel of its common may select. */
  private static boolean isOfIdlePll(Transceivers side, ComparedSite common, String name) {
    return Arrays.stream(Pll.values())
        .filter(pll -> name.startsWith(pll.name()))
        .anyMatch(
            pll ->
                side.lanes().stream()
                    .filter(lane -> lane.common().equals(Optional.of(common)))
                    .map(lane -> lane.channel().cell())
                    .flatMap(channel -> channel.running().stream().map(channel::pll))
                    .noneMatch(choice -> choice.orElse(pll) == pll));
  }

  /** {@code inUse} says whether a name is of a part that either design has a use for. */
  private void site(ComparedSite old, ComparedSite now, Predicate<String> inUse) {
    if (!compared.add(List.of(old.title(), now.title()))) {
      return;
    }
    Catalog catalog = now.cell().primitive().catalog();
    List<String> names =
        Stream.concat(
                catalog.attributes().stream().map(Attribute::name),
                catalog.inputs().stream().map(Port::name))
            .toList();
    Predicate<String> acts =
        name ->
            inUse.test(name)
                && (ActiveValues.acts(old.cell(), name) || ActiveValues.acts(now.cell(), name));
    for (String name : names) {
      // Logic that uses only one register ties the address, and has the DRP all the same.
      boolean bothDrive =
          name.equals("DRPADDR")
              ? old.isDriven("DRPEN") && now.isDriven("DRPEN")
              : old.isDriven(name) && now.isDriven(name);
      if (!(bothDrive && isWired(old, now, name))) {
        Topic topic =
            !acts.test(name)
                ? Topic.UNUSED
                : isWired(old, now, name) ? Topic.NETS : Topic.ATTRIBUTES;
        put(topic, now.title(), name, old.state(name), now.state(name), now.reason(name));
      }
    }
    for (ComparedSite side : List.of(old, now)) {
      reportUnknown(
          side, names.stream().filter(name -> side.state(name).isEmpty()).filter(acts).toList());
    }
  }

  private static boolean isWired(ComparedSite old, ComparedSite now, String name) {
    return old.cell().connected().contains(name) || now.cell().connected().contains(name);
  }

  private void reportUnknown(ComparedSite site, List<String> names) {
    if (names.isEmpty()) {
      return;
    }
    String first = names.get(0);
    String listed =
        names.size() <= MOST_NAMED
            ? Text.and(names)
            : String.join(", ", names.subList(0, MOST_NAMED))
                + " and "
                + (names.size() - MOST_NAMED)
                + " more";
    diagnostics.report(
        DiffProblem.VALUES_NOT_COMPARED,
        site.cell().spanOf(first),
        "these values of " + Text.quote(site.cell().name()) + " are not known: " + listed,
        "give a folder with all the design's HDL, or a netlist",
        Stream.ofNullable(site.cell().unknown().get(first))
            .map(cause -> first + ": " + cause)
            .toArray(String[]::new));
  }

  private void put(
      Topic topic, String subject, String name, Optional<String> was, Optional<String> is) {
    put(topic, subject, name, was, is, "");
  }

  /** Notes a change where both sides are known, and differ. */
  private void put(
      Topic topic,
      String subject,
      String name,
      Optional<String> was,
      Optional<String> is,
      String reason) {
    if (was.isPresent() && is.isPresent() && !was.equals(is)) {
      changes.add(new Change(topic, subject, name, was, is, reason));
    }
  }

  private void whole(ComparedLane lane, boolean added) {
    String summary =
        "GTPE2_CHANNEL"
            + lane.site().map(site -> " on X" + site.x() + "Y" + site.y()).orElse("")
            + (lane.isOff() ? ", powered down" : "");
    whole(lane.isOff() ? Topic.UNUSED : Topic.LINKS, lane.title(), summary, added);
  }

  private void whole(Topic topic, String title, String summary, boolean added) {
    Optional<String> text = Optional.of(summary);
    changes.add(
        new Change(topic, title, "", text.filter(any -> !added), text.filter(any -> added), ""));
  }

  /** They are paired in order. */
  private void loneCommons() {
    List<ComparedSite> old = before.loneCommons();
    List<ComparedSite> now = after.loneCommons();
    for (int at = 0; at < Math.max(old.size(), now.size()); at++) {
      if (at < old.size() && at < now.size()) {
        site(old.get(at), now.get(at), name -> true);
      } else {
        boolean added = at < now.size();
        whole(
            Topic.LINKS,
            (added ? now : old).get(at).title(),
            "GTPE2_COMMON that feeds no channel",
            added);
      }
    }
  }

  private static List<Change> merged(List<Change> changes, List<String> channels) {
    Map<Change, List<String>> subjects = new LinkedHashMap<>();
    for (Change change : changes) {
      subjects.computeIfAbsent(change.of(""), any -> new ArrayList<>()).add(change.subject());
    }
    List<Change> merged = new ArrayList<>();
    subjects.forEach(
        (change, all) -> {
          if (channels.size() > 1 && all.containsAll(channels)) {
            all.removeAll(channels);
            merged.add(change.of("every channel"));
          }
          all.forEach(subject -> merged.add(change.of(subject)));
        });
    return Differences.merged(merged);
  }
}
