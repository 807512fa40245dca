package org.gtsmith.compiler.resolve;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.drp.Catalog;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.ResetDomain;

/** Which direction each attribute and port of a channel belongs to. */
public final class ChannelSides {
  private static final List<String> OF_TX = List.of("TX", "GTTX", "GTPTX", "SIM_TX");

  /** With the eye scan and the monitor, which look at the receiver. */
  private static final List<String> OF_RX =
      List.of(
          "RX", "GTRX", "GTPRX", "ES_", "EYESCAN", "USE_PCS_CLK_PHASE_SEL", "DMON", "PHYSTATUS");

  private ChannelSides() {}

  /** Empty for what serves both, such as the DRP and GEARBOX_MODE, and for an unknown name. */
  public static Optional<Direction> of(String name) {
    if (OF_TX.stream().anyMatch(name::startsWith)) {
      return Optional.of(Direction.TX);
    }
    if (OF_RX.stream().anyMatch(name::startsWith)) {
      return Optional.of(Direction.RX);
    }
    Catalog catalog = Primitive.CHANNEL.catalog();
    boolean known = catalog.attribute(name).isPresent() || catalog.port(name).isPresent();
    ResetDomain domain = known ? catalog.domainOf(name) : ResetDomain.NONE;
    return switch (domain) {
      case TX -> Optional.of(Direction.TX);
      case RX -> Optional.of(Direction.RX);
      default -> Optional.empty();
    };
  }

  public static boolean belongsTo(Direction direction, String name) {
    return of(name).equals(Optional.of(direction));
  }

  /** A channel without the settings of one direction. */
  public static SiteConfig without(Direction direction, SiteConfig channel) {
    Map<String, Setting> settings = new LinkedHashMap<>(channel.settings());
    settings.keySet().removeIf(name -> belongsTo(direction, name));
    return new SiteConfig(channel.site(), settings, channel.connected());
  }

  /** A channel with one direction as {@code other} has it. */
  public static SiteConfig with(Direction direction, SiteConfig other, SiteConfig channel) {
    Map<String, Setting> settings = new LinkedHashMap<>(without(direction, channel).settings());
    other
        .settings()
        .forEach(
            (name, setting) -> {
              if (belongsTo(direction, name)) {
                settings.put(name, setting);
              }
            });
    Set<String> connected = new HashSet<>(channel.connected());
    connected.removeIf(name -> belongsTo(direction, name));
    other.connected().stream()
        .filter(name -> !belongsTo(direction.other(), name))
        .forEach(connected::add);
    return new SiteConfig(channel.site(), settings, connected);
  }
}
