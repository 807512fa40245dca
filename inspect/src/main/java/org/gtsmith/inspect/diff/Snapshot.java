package org.gtsmith.inspect.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.compiler.resolve.ChannelSides;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.templates.Manifest;

/**
 * A manifest as the parts and facts that are compared. Lanes go by link and number, not by site.
 */
public final class Snapshot {
  private static final Pattern FORMAT = Pattern.compile("\"format\"\\s{0,99}:");
  private static final Pattern WRITE =
      Pattern.compile("write (\\S+) (\\S+) (\\S+) (\\S+)(?: # (.*))?");

  private final DesignPart root = new DesignPart(Topic.DESIGN, "", "");
  private final Map<String, ManifestValue> sites = new HashMap<>();

  private final Map<String, List<LinkLane>> lanes = new LinkedHashMap<>();

  private final Source source;
  private final boolean recordsLogic;
  private final List<String> linkOrder = new ArrayList<>();

  /** A link's lane. Of a shared channel, it has only the values that {@code own} accepts. */
  private record LinkLane(ManifestValue channel, String role, Predicate<String> own) {
    String site() {
      return channel.word("site");
    }
  }

  private Snapshot(Source source, boolean recordsLogic) {
    this.source = source;
    this.recordsLogic = recordsLogic;
  }

  /**
   * Whether a text is meant as a manifest. A spec may be JSON too, but has no key {@code format}.
   */
  public static boolean isManifest(Source source) {
    return source.text().stripLeading().startsWith("{") && FORMAT.matcher(source.text()).find();
  }

  public static Optional<Snapshot> read(Source source, Diagnostics diagnostics) {
    try {
      ManifestValue manifest = ManifestValue.parse(source);
      if (!manifest.word("format").equals(Integer.toString(Manifest.FORMAT))) {
        diagnostics.report(
            Problem.UNSUPPORTED_FORMAT,
            manifest.member("format").span(),
            "the manifest has `format` "
                + Text.quote(manifest.word("format"))
                + ", and this release knows "
                + Manifest.FORMAT,
            "use the release of gtsmith that wrote it, or give its spec");
        return Optional.empty();
      }
      Snapshot snapshot = new Snapshot(source, manifest.has("logic"));
      snapshot.design(manifest);
      return Optional.of(snapshot);
    } catch (ManifestValue.Malformed malformed) {
      malformed.report(diagnostics);
      return Optional.empty();
    }
  }

  DesignPart root() {
    return root;
  }

  Source source() {
    return source;
  }

  /** The manifests of release 0.1.0 have neither {@code logic} nor {@code others}. */
  boolean recordsLogic() {
    return recordsLogic;
  }

  /** The order of the links is that of the wrapper's ports. */
  List<String> linkOrder() {
    return linkOrder;
  }

  private void design(ManifestValue manifest) {
    root.put(Topic.DESIGN, "name", manifest.word("name"));
    root.put(Topic.DESIGN, "device", manifest.word("device"));
    if (manifest.has("system_clock")) {
      root.put(Topic.CLOCKS, "system_clock", manifest.word("system_clock"));
    }
    logic(manifest, false, root);
    manifest.list("links").forEach(link -> linkOrder.add(link.word("name")));
    manifest.list("refclks").forEach(this::refclk);
    manifest
        .words("wrapper_ports")
        .forEach(
            (name, shape) ->
                root.add("port " + name, new DesignPart(Topic.PORTS, name, shape))
                    .put(Topic.PORTS, "", shape));
    manifest.member("quads");
    manifest.list("quads").forEach(this::quad);
    Map<String, ManifestValue> links = new HashMap<>();
    manifest.list("links").forEach(link -> links.put(link.word("name"), link));
    lanes.forEach((name, channels) -> link(name, channels, Optional.ofNullable(links.get(name))));
  }

  private void refclk(ManifestValue clock) {
    String subject = "reference clock " + clock.word("name");
    String pins = clock.has("from") ? "none" : pair(clock.object("pins"), "");
    String source = clock.has("from") ? " from the " + clock.word("from") : " on " + pins;
    DesignPart part =
        root.add(subject, new DesignPart(Topic.CLOCKS, subject, clock.word("frequency") + source));
    part.put(Topic.CLOCKS, "frequency", clock.word("frequency"));
    part.put(Topic.PINS, "site", clock.word(clock.has("from") ? "from" : "site"));
    part.put(Topic.PINS, "pins", pins);
  }

  private void quad(ManifestValue quad) {
    String subject = "quad " + quad.word("bank");
    DesignPart part = root.add(subject, new DesignPart(Topic.PINS, subject, quad.word("site")));
    part.put(Topic.PINS, "site", quad.word("site"));
    part.put(Topic.PINS, "common", quad.has("external") ? "another core's" : "in the wrapper");
    values(quad, name -> true, false, part);
    sites.put(quad.word("site"), quad);

    for (ManifestValue channel : quad.list("channels")) {
      Predicate<String> sendersOwn =
          name -> channel.has("tx") && ChannelSides.belongsTo(Direction.TX, name);
      if (channel.has("tx")) {
        addLane(channel, channel.object("tx"), sendersOwn);
      }
      addLane(channel, channel, sendersOwn.negate());
      sites.put(channel.word("site"), channel);
    }
  }

  /** {@code user} names the link, and the lane's number in it. */
  private void addLane(ManifestValue channel, ManifestValue user, Predicate<String> own) {
    lanes
        .computeIfAbsent(user.word("link"), link -> new ArrayList<>())
        .add(new LinkLane(channel, "lane " + user.word("lane"), own));
  }

  private void link(String name, List<LinkLane> channels, Optional<ManifestValue> details) {
    String subject = "link " + name;
    List<ManifestValue> modes = details.map(link -> link.list("modes")).orElse(List.of());
    String where =
        "on "
            + Text.and(
                channels.stream().map(lane -> lane.site().replace("GTPE2_CHANNEL_", "")).toList());
    DesignPart link =
        root.add(
            subject,
            new DesignPart(
                Topic.LINKS, subject, (modes.isEmpty() ? "" : rates(modes.get(0)) + " ") + where));
    for (LinkLane each : channels) {
      ManifestValue channel = each.channel();
      String role = each.role();
      ManifestValue pins = channel.object("pins");
      DesignPart lane =
          link.add(
              role,
              new DesignPart(
                  Topic.PINS,
                  subject + ", " + role,
                  channel.word("site") + ", TX " + pair(pins, "tx") + ", RX " + pair(pins, "rx")));
      lane.put(Topic.PINS, "site", channel.word("site"));
      lane.put(Topic.PINS, "TX pins", pair(pins, "tx"));
      lane.put(Topic.PINS, "RX pins", pair(pins, "rx"));
      values(channel, each.own(), false, lane);
    }
    modes.forEach(mode -> mode(mode, modes.get(0), link, channels));
    details.ifPresent(
        known -> known.list("programs").forEach(program -> program(program, link, channels)));
  }

  private void mode(
      ManifestValue mode, ManifestValue first, DesignPart link, List<LinkLane> channels) {
    String key = "mode " + mode.word("name");
    boolean initial = mode.word("number").equals("0");
    String subject = link.subject() + (initial ? "" : ", " + key);
    DesignPart part = link.add(key, new DesignPart(Topic.LINKS, subject, rates(mode)));
    part.put(Topic.LINKS, "number", mode.word("number"));
    part.put(Topic.RATES, "protocol", mode.has("protocol") ? mode.word("protocol") : "custom");
    logic(first, true, part);
    logic(mode, false, part);
    for (String direction : List.of("tx", "rx")) {
      if (mode.has(direction)) {
        DesignPart path =
            part.add(
                direction,
                new DesignPart(
                    Topic.RATES,
                    subject + ", " + Text.upper(direction),
                    mode.object(direction).word("line_rate")));
        mode.words(direction)
            .forEach(
                (name, value) ->
                    path.put(
                        name.matches("refclk|pll.*|.*_clock") ? Topic.CLOCKS : Topic.RATES,
                        name,
                        value));
      }
    }
    if (!initial) {
      Map<String, ManifestValue> changed = new HashMap<>();
      mode.list("sites").forEach(site -> changed.put(site.word("site"), site));
      // Every quad, since a mode lists only the commons that it changes.
      for (String site : new TreeSet<>(sites.keySet())) {
        ManifestValue base = Objects.requireNonNull(sites.get(site));
        Optional<LinkLane> lane = laneAt(site, channels);
        if (base.has("bank") || lane.isPresent()) {
          String role = role(site, channels);
          Predicate<String> wanted = lane.map(LinkLane::own).orElse(name -> true);
          DesignPart values =
              part.add(role, new DesignPart(Topic.ATTRIBUTES, subject + ", " + role, ""));
          values(base, wanted, true, values);
          Optional.ofNullable(changed.get(site))
              .ifPresent(own -> values(own, wanted, false, values));
        }
      }
    }
  }

  private void program(ManifestValue program, DesignPart link, List<LinkLane> channels) {
    String key = program.word("from") + " to " + program.word("to");
    List<String> writes = program.texts("writes");
    DesignPart part =
        link.add(
            key,
            new DesignPart(
                Topic.PROGRAMS,
                link.subject() + ", " + key,
                writes.size() + (writes.size() == 1 ? " write" : " writes")));
    List<String> resets = program.texts("resets").stream().map(Text::upper).toList();
    part.put(Topic.PROGRAMS, "resets", resets.isEmpty() ? "nothing" : Text.and(resets));
    part.put(Topic.PROGRAMS, "retunes a PLL", program.word("retunes"));
    Map<String, List<MatchResult>> registers = new LinkedHashMap<>();
    for (String write : writes) {
      Matcher step = WRITE.matcher(write);
      if (!step.matches()) {
        throw new ManifestValue.Malformed(
            program.member("writes").span(),
            Text.quote(write) + " in `writes` is not a write step");
      }
      registers
          .computeIfAbsent(
              role(step.group(1), channels) + " " + step.group(2), register -> new ArrayList<>())
          .add(step.toMatchResult());
    }
    registers.forEach(
        (register, steps) ->
            part.facts()
                .put(
                    register,
                    new DesignPart.Fact(
                        Topic.PROGRAMS,
                        steps.stream()
                            .map(step -> step.group(3) + " mask " + step.group(4))
                            .collect(Collectors.joining(", then ")),
                        steps.stream()
                            .map(step -> Objects.requireNonNullElse(step.group(5), ""))
                            .collect(Collectors.joining("; ")),
                        false)));
  }

  /** What a site is to a link: "lane 0" or "quad 213". */
  private String role(String site, List<LinkLane> channels) {
    ManifestValue known = sites.get(site);
    return known != null && known.has("bank")
        ? "quad " + known.word("bank")
        : laneAt(site, channels).map(LinkLane::role).orElse(site);
  }

  private static Optional<LinkLane> laneAt(String site, List<LinkLane> channels) {
    return channels.stream().filter(lane -> lane.site().equals(site)).findFirst();
  }

  private static void values(
      ManifestValue site, Predicate<String> wanted, boolean inherited, DesignPart part) {
    Map<String, String> reasons = site.words("reasons");
    wordsOf(site, "others", wanted)
        .forEach(
            (name, value) ->
                part.facts()
                    .put(
                        name.startsWith("SIM_") ? name : name + " at rest",
                        new DesignPart.Fact(
                            Topic.LOGIC, value, reasons.getOrDefault(name, ""), inherited)));
    for (String group : List.of("attributes", "ports")) {
      site.member(group);
      wordsOf(site, group, wanted)
          .forEach(
              (name, value) ->
                  part.facts()
                      .put(
                          name,
                          new DesignPart.Fact(
                              Topic.ATTRIBUTES,
                              value,
                              reasons.getOrDefault(name, reasons.getOrDefault(Manifest.OTHERS, "")),
                              inherited)));
    }
  }

  private static Map<String, String> wordsOf(
      ManifestValue site, String group, Predicate<String> wanted) {
    Map<String, String> words = new LinkedHashMap<>(site.words(group));
    words.keySet().removeIf(wanted.negate());
    return words;
  }

  private static void logic(ManifestValue owner, boolean inherited, DesignPart part) {
    owner
        .words("logic")
        .forEach(
            (key, value) ->
                part.facts().put(key, new DesignPart.Fact(Topic.LOGIC, value, "", inherited)));
  }

  private static String rates(ManifestValue mode) {
    List<String> rates =
        Stream.of("tx", "rx")
            .map(path -> mode.has(path) ? mode.object(path).word("line_rate") : "off")
            .toList();
    return (mode.has("protocol") ? mode.word("protocol") + " at " : "")
        + (rates.get(0).equals(rates.get(1))
            ? rates.get(0)
            : "TX " + rates.get(0) + ", RX " + rates.get(1));
  }

  private static String pair(ManifestValue pins, String prefix) {
    return pins.word(prefix + "p") + "/" + pins.word(prefix + "n");
  }
}
