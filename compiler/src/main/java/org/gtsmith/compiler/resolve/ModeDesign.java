package org.gtsmith.compiler.resolve;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Site;

/**
 * A link in one mode.
 *
 * @param channels lane 0 first
 * @param commons the commons of the link's quads by bank number, with every other link in its mode
 *     {@code default}
 */
public record ModeDesign(
    int index,
    Mode mode,
    List<ChannelDesign> channels,
    Map<Integer, SiteConfig> commons,
    Optional<BondingChain> bonding) {
  public String name() {
    return mode.name();
  }

  public ChannelDesign channelAt(Site site) {
    return channels.stream()
        .filter(channel -> channel.site().equals(site))
        .findFirst()
        .orElseThrow();
  }

  public SiteConfig common(Quad quad) {
    return Objects.requireNonNull(commons.get(quad.bank()));
  }

  public boolean has(Feature feature) {
    for (ChannelDesign channel : channels) {
      if (channel.has(feature)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasFixedLatency() {
    return mode.rx().on() && mode.get(LinkKeys.FIXED_LATENCY).value();
  }

  /** What a PLL of a quad gives the link in this mode. */
  public Optional<Feed> feedFrom(Quad quad, Pll pll) {
    return channels.stream()
        .filter(channel -> channel.lane().bank() == quad.bank())
        .flatMap(channel -> Stream.of(channel.txFeed(), channel.rxFeed()))
        .filter(feed -> feed.pll() == pll)
        .findFirst();
  }
}
