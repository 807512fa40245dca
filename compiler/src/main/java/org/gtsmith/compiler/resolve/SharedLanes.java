package org.gtsmith.compiler.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.Value;

/**
 * Joins a link that only sends and one that only receives, where they have the same channel.
 *
 * <p>Each was resolved as if it were alone. Now it gets the other direction as its partner has that
 * in mode {@code default}. So two modes of a link differ only in the link's own direction, and its
 * programs leave the partner's bits alone, in whatever mode the partner is. What serves both
 * directions gets one value for all modes of both links.
 */
public final class SharedLanes {
  private final List<LinkDesign> links;
  private final Diagnostics diagnostics;

  /** The value that a mode needs of something that serves both directions. */
  private record Need(String who, Value value, Optional<Setting> setting, Span span) {}

  private SharedLanes(List<LinkDesign> links, Diagnostics diagnostics) {
    this.links = links;
    this.diagnostics = diagnostics;
  }

  /** The same links, in their order. One that shares no lane is left as it is. */
  public static List<LinkDesign> join(List<LinkDesign> links, Diagnostics diagnostics) {
    SharedLanes lanes = new SharedLanes(links, diagnostics);
    List<LinkDesign> joined = new ArrayList<>();
    for (LinkDesign link : links) {
      boolean shares = false;
      for (LinkDesign other : links) {
        shares |= link.placed().sharesWith(other.placed());
      }
      joined.add(shares ? lanes.join(link) : link);
    }
    return List.copyOf(joined);
  }

  private LinkDesign join(LinkDesign link) {
    checkRawDrp(link);
    List<List<ChannelDesign>> lanes =
        link.lanes().stream().map(lane -> inEachMode(link, lane)).toList();
    List<ModeDesign> modes =
        link.modes().stream()
            .map(
                mode ->
                    new ModeDesign(
                        mode.index(),
                        mode.mode(),
                        lanes.stream().map(lane -> lane.get(mode.index())).toList(),
                        mode.commons(),
                        mode.bonding()))
            .toList();
    return new LinkDesign(link.placed(), modes, link.txClocks(), link.rxClocks());
  }

  private List<ChannelDesign> inEachMode(LinkDesign link, Lane lane) {
    Site site = lane.site();
    List<ChannelDesign> alone = link.modes().stream().map(mode -> mode.channelAt(site)).toList();
    Optional<LinkDesign> found = link.partnerAt(site, links);
    if (found.isEmpty()) {
      return alone;
    }
    LinkDesign partner = found.get();
    Direction theirs = link.uses(Direction.TX) ? Direction.RX : Direction.TX;
    link.modes().forEach(mode -> checkKeepsToItself(link, mode, site, partner, theirs));
    Map<String, Setting> common = common(site);
    List<ChannelDesign> joined = new ArrayList<>();
    for (ChannelDesign own : alone) {
      SiteConfig both =
          ChannelSides.with(theirs, partner.initial().channelAt(site).config(), own.config());
      Map<String, Setting> settings = new LinkedHashMap<>(both.settings());
      settings.keySet().removeIf(name -> ChannelSides.of(name).isEmpty());
      settings.putAll(common);
      // The channel has one DRP port, whose nets are the receiver's.
      List<Signal> signals =
          own.signals().stream()
              .filter(signal -> theirs == Direction.TX || !signal.needs().contains(Feature.DRP_BUS))
              .toList();
      joined.add(
          new ChannelDesign(
              lane,
              new SiteConfig(site, settings, both.connected()),
              own.features(),
              signals,
              own.txFeed(),
              own.rxFeed()));
    }
    return joined;
  }

  /** The settings of a channel that serve both directions. */
  private Map<String, Setting> common(Site site) {
    List<LinkDesign> pair =
        links.stream().filter(link -> link.placed().laneAt(site).isPresent()).toList();
    Set<String> names = new TreeSet<>();
    for (LinkDesign link : pair) {
      link.modes().forEach(mode -> names.addAll(mode.channelAt(site).config().settings().keySet()));
    }
    names.removeIf(name -> ChannelSides.of(name).isPresent());
    Map<String, Setting> common = new LinkedHashMap<>();
    for (String name : names) {
      List<Need> needs = pair.stream().flatMap(link -> needs(link, site, name).stream()).toList();
      if (needs.isEmpty()) {
        continue;
      }
      Need first =
          needs.stream().filter(need -> need.setting().isPresent()).findFirst().orElseThrow();
      Optional<Need> other =
          needs.stream().filter(need -> !need.value().equals(first.value())).findFirst();
      if (other.isPresent()) {
        reportClash(name, site, first, other.get());
      }
      common.put(name, first.setting().orElseThrow());
    }
    return common;
  }

  /**
   * A mode that does not set a value has no use for it, as one without a gearbox has none for
   * GEARBOX_MODE. But where the user gives a raw value in some modes, the others are meant to be
   * without it.
   */
  private static List<Need> needs(LinkDesign link, Site site, String name) {
    boolean raw =
        link.modes().stream()
            .flatMap(mode -> mode.channelAt(site).config().setting(name).stream())
            .anyMatch(setting -> setting.origin() == Setting.Origin.RAW);
    List<Need> needs = new ArrayList<>();
    for (ModeDesign mode : link.modes()) {
      SiteConfig config = mode.channelAt(site).config();
      // A sender's preset may power the out-of-band detector, which is the receiver's to decide.
      Optional<Setting> setting =
          config
              .setting(name)
              .filter(given -> link.uses(Direction.RX) || !given.key().equals(LinkKeys.OOB.path()));
      if (raw || setting.isPresent()) {
        needs.add(
            new Need(
                link.describe(mode),
                config.value(name),
                setting,
                setting.map(Setting::span).orElse(Span.NONE)));
      }
    }
    return needs;
  }

  private void reportClash(String name, Site site, Need first, Need other) {
    List<String> keys =
        Stream.of(first, other)
            .flatMap(need -> need.setting().stream())
            .map(setting -> setting.key().isEmpty() ? "raw value" : Text.quote(setting.key()))
            .distinct()
            .toList();
    diagnostics.report(
        Problem.SHARED_LANE_CONFLICT,
        other.span().or(first.span()),
        name
            + " of "
            + site.position()
            + " serves both TX and RX, and is "
            + first.value()
            + " for "
            + first.who()
            + ", but "
            + other.value()
            + " for "
            + other.who(),
        "give it one value in every mode of both links (see the "
            + Text.and(keys)
            + "), or put the links on separate lanes");
  }

  private void checkKeepsToItself(
      LinkDesign link, ModeDesign mode, Site site, LinkDesign partner, Direction theirs) {
    String holder =
        theirs + " of " + site.position() + " belongs to link " + Text.quote(partner.name());

    for (Choices.Extra group : List.of(Choices.Extra.LOOPBACK, Choices.Extra.PIPE)) {
      if (mode.mode().has(group)) {
        diagnostics.report(
            Problem.SHARED_LANE_CONFLICT,
            mode.mode().get(LinkKeys.PORTS).span().or(link.placed().link().span()),
            "`ports` has " + group + ", which acts on both directions, but " + holder,
            "remove it, or make one link of the two");
      }
    }
    mode.channelAt(site)
        .config()
        .settings()
        .forEach(
            (name, setting) -> {
              if (setting.origin() == Setting.Origin.RAW && ChannelSides.belongsTo(theirs, name)) {
                diagnostics.report(
                    Problem.SHARED_LANE_CONFLICT,
                    setting.span(),
                    "link " + Text.quote(link.name()) + " cannot set " + name + ": " + holder,
                    "move the value to link " + Text.quote(partner.name()));
              }
            });
  }

  /** A raw DRP port has bits for every lane, and those of a shared lane would lead nowhere. */
  private void checkRawDrp(LinkDesign link) {
    if (link.uses(Direction.TX) && link.has(Feature.OWN_RESETS) && link.has(Feature.DRP_BUS)) {
      link.lanes().stream()
          .filter(lane -> link.partnerAt(lane.site(), links).isEmpty())
          .findFirst()
          .ifPresent(
              lane ->
                  diagnostics.report(
                      Problem.SHARED_LANE_CONFLICT,
                      lane.span(),
                      "link "
                          + Text.quote(link.name())
                          + " shares only some of its `lanes`, and not "
                          + lane.site().position()
                          + "; with `reset_logic: off`, a sending link that needs the DRP must"
                          + " share all of them or none",
                      "leave the reset logic on, or give a receiving link this lane too"));
    }
  }
}
