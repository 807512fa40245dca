package org.gtsmith.inspect.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.Design;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.quantity.Unit;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.Value;
import org.gtsmith.drp.ValueType;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.templates.Manifest;

/** Reads a manifest's sites as the instances that the wrapper has, in mode {@code default}. */
record ManifestLanes(ManifestValue manifest, Optional<Design> design) {
  /** In the order of their sites. */
  List<ComparedLane> all() {
    List<ComparedLane> lanes = new ArrayList<>();
    for (ManifestValue quad : manifest.list("quads")) {
      Optional<ComparedSite> common =
          quad.has("external")
              ? Optional.empty()
              : Optional.of(site(Primitive.COMMON, "quad " + quad.word("bank"), quad));
      quad.list("channels").forEach(channel -> lanes.add(lane(channel, common)));
    }
    lanes.sort(Comparator.comparing(lane -> lane.site().orElseThrow()));
    return lanes;
  }

  private ComparedLane lane(ManifestValue channel, Optional<ComparedSite> common) {
    String link = channel.word("link");
    Map<Direction, ComparedClock> clocks = new EnumMap<>(Direction.class);
    for (Direction direction : Direction.values()) {
      // A shared channel names the link that sends on it.
      String user =
          channel.has(direction.key()) ? channel.object(direction.key()).word("link") : link;
      named("links", user)
          .flatMap(found -> found.list("modes").stream().findFirst())
          .filter(first -> first.has(direction.key()))
          .flatMap(first -> clock(first.object(direction.key())))
          .ifPresent(clock -> clocks.put(direction, clock));
    }
    Site site =
        Site.parse(Primitive.CHANNEL, channel.word("site"))
            .orElseThrow(() -> malformed(channel, "site", "the site of a channel"));
    return new ComparedLane(
        site(Primitive.CHANNEL, "link " + link + ", lane " + channel.word("lane"), channel),
        Optional.of(site),
        common,
        Optional.empty(),
        clocks);
  }

  private Optional<ComparedClock> clock(ManifestValue path) {
    return named("refclks", path.word("refclk"))
        .map(
            refclk ->
                new ComparedClock(
                    new Frequency(quantity(refclk, "frequency", Unit.FREQUENCY)),
                    Optional.of(new LineRate(quantity(path, "line_rate", Unit.RATE))),
                    false));
  }

  private static BigFraction quantity(ManifestValue owner, String name, Unit unit) {
    return unit.parse(owner.word(name), cause -> {})
        .filter(value -> value.signum() > 0)
        .orElseThrow(() -> malformed(owner, name, "a value such as " + unit.example()));
  }

  private Optional<ManifestValue> named(String list, String name) {
    return manifest.list(list).stream().filter(item -> item.word("name").equals(name)).findFirst();
  }

  private ComparedSite site(Primitive primitive, String title, ManifestValue site) {
    Map<String, Value> values = new HashMap<>();
    Set<String> connected = new HashSet<>();
    Map<String, String> attributes = site.words("attributes");
    Map<String, String> others = site.words("others");
    for (Attribute attribute : primitive.catalog().attributes()) {
      String name = attribute.name();
      if (attributes.containsKey(name) || others.containsKey(name)) {
        String group = attributes.containsKey(name) ? "attributes" : "others";
        values.put(name, value(site.object(group), name, attribute.type()));
      }
    }
    ManifestValue ties = site.object("ports");
    for (Port input : primitive.catalog().inputs()) {
      if (ties.has(input.name())) {
        values.put(input.name(), value(ties, input.name(), new ValueType.Vector(input.width())));
      } else {
        connected.add(input.name());
      }
    }
    Map<String, String> stated = site.words("reasons");
    Map<String, String> reasons = new HashMap<>();
    for (String name : values.keySet()) {
      reasons.put(name, stated.getOrDefault(name, stated.getOrDefault(Manifest.OTHERS, "")));
    }
    Cell cell =
        new Cell(
            primitive,
            title,
            title,
            Span.file(manifest.source().name()),
            values,
            Map.of(),
            connected,
            Map.of(),
            Map.of(),
            Optional.empty());
    return new ComparedSite(title, cell, reasons, setByMode(site.word("site")));
  }

  /** A manifest has the ties that a mode changes. Only the design has those that it wires. */
  private Set<String> setByMode(String site) {
    Stream<String> changed =
        manifest.list("links").stream()
            .flatMap(link -> link.list("modes").stream())
            .flatMap(mode -> mode.list("sites").stream())
            .filter(one -> one.word("site").equals(site))
            .flatMap(one -> one.words("ports").keySet().stream());
    Stream<String> wired =
        design.stream()
            .flatMap(known -> known.links().stream())
            .flatMap(link -> link.modes().stream())
            .flatMap(
                mode ->
                    Stream.concat(
                        mode.channels().stream().map(channel -> channel.config()),
                        mode.commons().values().stream()))
            .filter(config -> config.site().toString().equals(site))
            .flatMap(config -> config.connected().stream());
    return Stream.concat(changed, wired).collect(Collectors.toSet());
  }

  private static Value value(ManifestValue group, String name, ValueType type) {
    return type.parse(group.word(name)).orElseThrow(() -> malformed(group, name, type.describe()));
  }

  private static ManifestValue.Malformed malformed(
      ManifestValue owner, String name, String wanted) {
    return new ManifestValue.Malformed(
        owner.member(name).span(),
        Text.quote(name) + " is " + Text.quote(owner.word(name)) + ", and must be " + wanted);
  }
}
