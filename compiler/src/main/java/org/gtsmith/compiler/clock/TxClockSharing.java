package org.gtsmith.compiler.clock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gtsmith.compiler.place.PlacedLink;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;

/**
 * Lets links that send at the same rate from one PLL share their TX user clocks, which saves clock
 * buffers, MMCMs and the global clocks of their region.
 *
 * <p>The shared clocks are made from the reference clock on the first link's TXOUTCLK. Unlike the
 * PLL's word clock, that runs on while the link is in reset, so no link disturbs another.
 */
public final class TxClockSharing {
  /** Of the 16 buffers in one half of the die, two may be needed to watch the reference clocks. */
  private static final int MOST_OUTCLKS_IN_A_HALF = 14;

  /** With these a transmitter may stop its TXOUTCLK, or leave the reference clock's frequency. */
  private static final Set<Choices.Extra> NEED_OWN_CLOCK =
      Set.of(Choices.Extra.POWER_DOWN, Choices.Extra.PIPE, Choices.Extra.PHASE_INTERPOLATOR);

  /** A link with the user clocks that it would have alone. */
  public record Planned(PlacedLink link, UserClocks tx, UserClocks rx) {}

  /** What links must have in common, in every mode. */
  private record Need(int bank, Pll pll, Frequency refclk, Frequency usrclk, Frequency usrclk2) {}

  private final Part part;
  private final ClockPlan plan;
  private final List<Planned> links;

  private TxClockSharing(Part part, ClockPlan plan, List<Planned> links) {
    this.part = part;
    this.plan = plan;
    this.links = links;
  }

  /** The same links, in their order, with the clocks shared that can be. */
  public static List<Planned> apply(Part part, ClockPlan plan, List<Planned> links) {
    TxClockSharing sharing = new TxClockSharing(part, plan, links);
    Map<Need, List<Planned>> groups = new LinkedHashMap<>();
    for (Planned link : links) {
      sharing
          .need(link)
          .ifPresent(need -> groups.computeIfAbsent(need, key -> new ArrayList<>()).add(link));
    }
    Map<String, UserClocks> shared = new HashMap<>();
    groups.forEach((need, group) -> shared.putAll(sharing.share(need, group)));
    return links.stream()
        .map(
            link ->
                new Planned(
                    link.link(), shared.getOrDefault(link.link().name(), link.tx()), link.rx()))
        .toList();
  }

  /** Empty for a link that needs a TX clock of its own. */
  private Optional<Need> need(Planned planned) {
    PlacedLink link = planned.link();
    List<Mode> modes = link.link().modes();
    List<UserClocks.Tap> rxTaps = planned.rx().taps();
    boolean rxSwitchesToTx = rxTaps.size() > 1 && rxTaps.contains(new UserClocks.Tap.FromTx());
    if (rxSwitchesToTx || !modes.stream().allMatch(TxClockSharing::mayShare)) {
      return Optional.empty();
    }
    Quad quad = link.lanes().get(0).quad();
    Set<Need> needs = new HashSet<>();
    for (UserClocks.Point point : planned.tx().points()) {
      Feed feed = plan.feed(quad, link.name(), point.mode(), Direction.TX).orElseThrow();
      needs.add(
          new Need(
              quad.bank(), feed.pll(), feed.refclk().frequency(), point.usrclk(), point.usrclk2()));
    }
    return needs.stream().findFirst().filter(need -> needs.size() == 1);
  }

  private static boolean mayShare(Mode mode) {
    return mode.tx().on()
        && !mode.tx().bypassed()
        && !mode.hasExternalClocks(Direction.TX)
        && mode.get(LinkKeys.TX_CLOCK).value() == Choices.TxClock.AUTO
        && mode.portRates().isEmpty()
        && mode.loopback() == Choices.Loopback.OFF
        && NEED_OWN_CLOCK.stream().noneMatch(mode::has)
        && mode.get(LinkKeys.TIES).value().values().keySet().stream()
            .noneMatch(tie -> tie.matches("TXOUTCLKSEL|TXSYSCLKSEL|TXPD|TXPIPPM.*"));
  }

  /** The new TX clocks of a group, by link; none where sharing would not pay. */
  private Map<String, UserClocks> share(Need need, List<Planned> group) {
    Planned first = group.get(0);
    boolean halved =
        need.refclk().over(2).equals(need.usrclk()) || !Limit.OUTCLK.allows(part, need.refclk());
    UserClocks.Source source = halved ? UserClocks.Source.HALF_REFCLK : UserClocks.Source.REFCLK;
    Frequency outclk = halved ? need.refclk().over(2) : need.refclk();
    MmcmSearch search =
        new MmcmSearch(part, from(first, source, outclk, new UserClocks.Tap.Direct()));
    if (group.size() < 2 || !Limit.OUTCLK.allows(part, outclk) || search.run().isPresent()) {
      return Map.of();
    }
    boolean costsAnMmcm = search.mmcms().size() > first.tx().mmcms().size();
    if (costsAnMmcm && !isCrowded(first.link().lanes().get(0).quad())) {
      return Map.of();
    }
    List<String> names = group.stream().map(link -> link.link().name()).toList();
    Map<String, UserClocks> clocks = new HashMap<>();
    clocks.put(
        names.get(0), new UserClocks(Direction.TX, 0, search.points(), search.mmcms(), names));
    for (Planned other : group.subList(1, group.size())) {
      List<UserClocks.Point> points =
          from(other, UserClocks.Source.TX, need.usrclk(), new UserClocks.Tap.FromTx());
      clocks.put(other.link().name(), new UserClocks(Direction.TX, 0, points, List.of(), names));
    }
    return clocks;
  }

  private static List<UserClocks.Point> from(
      Planned link, UserClocks.Source source, Frequency outclk, UserClocks.Tap tap) {
    return link.tx().points().stream()
        .map(
            point ->
                new UserClocks.Point(
                    point.mode(), 0, source, outclk, point.usrclk(), point.usrclk2(), tap))
        .toList();
  }

  /** Whether the half of the die that has a quad would run out of buffers without sharing. */
  private boolean isCrowded(Quad quad) {
    return links.stream()
            .filter(link -> link.link().lanes().get(0).quad().sameHalf(quad))
            .flatMap(link -> Stream.of(link.tx(), link.rx()))
            .filter(clocks -> clocks.fastestOutclk().isPresent())
            .count()
        > MOST_OUTCLKS_IN_A_HALF;
  }
}
