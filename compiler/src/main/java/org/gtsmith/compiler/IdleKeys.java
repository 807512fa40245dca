package org.gtsmith.compiler;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.Signal;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/**
 * Warns of keys and groups of ports that are in the spec but have no effect in any of a link's
 * modes.
 */
final class IdleKeys {
  private final LinkDesign link;
  private final Diagnostics diagnostics;

  private IdleKeys(LinkDesign link, Diagnostics diagnostics) {
    this.link = link;
    this.diagnostics = diagnostics;
  }

  static void check(LinkDesign link, Diagnostics diagnostics) {
    IdleKeys keys = new IdleKeys(link, diagnostics);
    keys.key(LinkKeys.OOB, "the receiver", mode -> mode.has(Feature.RX));
    keys.key(LinkKeys.KEEP_IDLE, "clock correction", mode -> mode.has(Feature.CORRECTION));
    keys.key(LinkKeys.LATENCY_MIN, "the RX buffer", mode -> mode.has(Feature.RX_BUFFER));
    keys.key(LinkKeys.LATENCY_MAX, "the RX buffer", mode -> mode.has(Feature.RX_BUFFER));
    for (Choices.Extra extra : Choices.Extra.values()) {
      if (link.has(Feature.of(extra))) {
        keys.ports(extra);
      }
    }
  }

  private <T> void key(Key<T> key, String needs, Predicate<ModeDesign> acts) {
    report(
        mode ->
            mode.find(key)
                .filter(given -> given.written() && !given.value().equals(false))
                .map(Located::span),
        acts,
        "`" + key.path() + "` does nothing",
        needs);
  }

  private void ports(Choices.Extra extra) {
    Feature group = Feature.of(extra);
    Set<Set<Feature>> ways = new LinkedHashSet<>();
    Signal.ALL.stream()
        .map(Signal::needs)
        .filter(needs -> needs.contains(group))
        .forEach(ways::add);
    if (group == Feature.SYNC_RESETS || group == Feature.LATENCY_TRIES) {
      boolean tries = group == Feature.LATENCY_TRIES;
      report(
          mode -> asked(mode, extra),
          mode -> !mode.has(Feature.OWN_RESETS) && (!tries || mode.hasFixedLatency()),
          "`ports` has " + extra + ", which adds no port",
          "the reset logic" + (tries ? " and `rx.fixed_latency`" : ""));
    }
    if (group == Feature.RECOVERED_CLOCK || group == Feature.LANES_IN_USE) {
      ways.add(Set.of(Feature.RX));
    }
    // A group without signals, such as the DRP, needs nothing.
    if (!ways.isEmpty()) {
      report(
          mode -> asked(mode, extra),
          mode -> ways.stream().anyMatch(way -> way.stream().allMatch(mode::has)),
          "`ports` has " + extra + ", which adds no port",
          Text.and(
              ways.iterator().next().stream()
                  .filter(need -> need != group)
                  .map(IdleKeys::describe)
                  .toList()));
    }
  }

  /**
   * Where the spec asks for a group. Empty for a preset's group, which is left out with no warning.
   */
  private static Optional<Span> asked(Mode mode, Choices.Extra extra) {
    boolean fromPreset =
        mode.preset()
            .flatMap(preset -> preset.value().settings().value(LinkKeys.PORTS))
            .orElse(List.of())
            .contains(extra);
    return mode.has(extra) && !fromPreset
        ? Optional.of(mode.get(LinkKeys.PORTS).span())
        : Optional.empty();
  }

  private static String describe(Feature need) {
    return switch (need) {
      case TX -> "the transmitter";
      case RX -> "the receiver";
      case TX_8B10B -> "the 8B/10B encoder";
      case COMMA -> "comma detection";
      case BONDING -> "bonded lanes";
      case RX_GEARBOX -> "a gearbox";
      case OOB -> "`oob`";
      default -> Text.lower(need.name()).replace('_', ' ');
    };
  }

  private void report(
      Function<Mode, Optional<Span>> written,
      Predicate<ModeDesign> acts,
      String what,
      String needs) {
    List<ModeDesign> asking =
        link.modes().stream().filter(mode -> written.apply(mode.mode()).isPresent()).toList();
    if (!asking.isEmpty() && asking.stream().noneMatch(acts)) {
      diagnostics.report(
          Problem.IDLE_KEY,
          written.apply(asking.get(0).mode()).orElseThrow(),
          "on link `" + link.name() + "`, " + what + ": it needs " + needs,
          "remove it, or switch on what it needs");
    }
  }
}
