package org.gtsmith.compiler.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.Setting;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.SiteState;

/**
 * The pass that runs the rules on a link's resolved values, and points each finding at the spec.
 */
public final class RuleChecker {
  private RuleChecker() {}

  public static void check(LinkDesign link, Diagnostics diagnostics) {
    Set<String> seen = new HashSet<>();
    for (ModeDesign mode : link.modes()) {
      List<Diagnostic> found = new ArrayList<>(onSites(link, mode, SiteConfig::state));
      found.addAll(LinkRules.check(link, mode));
      for (Diagnostic diagnostic : found) {
        // A fault that a mode only inherits has been reported for the link.
        if (seen.add(diagnostic.code().id() + diagnostic.message())) {
          diagnostics.add(
              mode.index() == 0 ? diagnostic : withNote(diagnostic, "in " + link.describe(mode)));
        }
      }
    }
  }

  /** Reports what is wrong only once a link has its partners' values on its shared lanes. */
  public static void checkJoined(LinkDesign joined, Diagnostics diagnostics) {
    Set<String> known = new HashSet<>();
    diagnostics.all().forEach(diagnostic -> known.add(diagnostic.message()));
    for (ModeDesign mode : joined.modes()) {
      for (Diagnostic diagnostic : onSites(joined, mode, SiteConfig::state)) {
        if (known.add(diagnostic.message())) {
          diagnostics.add(
              withNote(diagnostic, "on a lane that " + joined.describe(mode) + " shares"));
        }
      }
    }
  }

  /** Checks a PLL that only the other core runs on, which no link's check reaches. */
  public static void checkLent(QuadDesign quad, Diagnostics diagnostics) {
    SiteConfig config = quad.common();
    for (QuadDesign.PllUse use : quad.plls()) {
      if (use.lent() && use.links().isEmpty()) {
        Feed feed = use.feeds().get(0);
        SiteUnderCheck common =
            new SiteUnderCheck(
                Primitive.COMMON,
                config.state().values(),
                config.connected(),
                new SiteUnderCheck.Surroundings(
                    Optional.empty(),
                    Map.of(use.pll(), feed.refclk().frequency()),
                    Optional.empty()));
        run(common, config, feed.refclk().span()).forEach(diagnostics::add);
        LineRateRule.checkLent(feed, config).forEach(diagnostics::add);
      }
    }
  }

  /** Runs the rules on a mode's sites, with the values that {@code states} gives for each. */
  public static List<Diagnostic> onSites(
      LinkDesign link, ModeDesign mode, Function<SiteConfig, SiteState> states) {
    List<Diagnostic> found = new ArrayList<>();
    Span fallback = mode.index() == 0 ? link.placed().link().span() : mode.mode().span();
    Optional<Boolean> coded =
        Optional.of(mode.mode().rx())
            .filter(Datapath::on)
            .map(rx -> rx.lineCode().value() == Choices.Encoding.CODE_8B10B);
    for (Quad quad : link.placed().quads()) {
      Map<Pll, Frequency> refclks = new EnumMap<>(Pll.class);
      Arrays.stream(Pll.values())
          .forEach(
              pll ->
                  mode.feedFrom(quad, pll)
                      .ifPresent(feed -> refclks.put(pll, feed.refclk().frequency())));
      SiteConfig config = mode.common(quad);
      SiteUnderCheck common =
          new SiteUnderCheck(
              Primitive.COMMON,
              states.apply(config).values(),
              config.connected(),
              new SiteUnderCheck.Surroundings(Optional.empty(), refclks, coded));
      found.addAll(run(common, config, fallback));
      for (ChannelDesign channel : mode.channels()) {
        if (channel.lane().bank() == quad.bank()) {
          SiteUnderCheck subject =
              new SiteUnderCheck(
                  Primitive.CHANNEL,
                  states.apply(channel.config()).values(),
                  channel.config().connected(),
                  new SiteUnderCheck.Surroundings(Optional.of(common), refclks, coded));
          found.addAll(run(subject, channel.config(), fallback));
        }
      }
    }
    return found;
  }

  private static List<Diagnostic> run(SiteUnderCheck subject, SiteConfig config, Span fallback) {
    List<Diagnostic> found = new ArrayList<>();
    for (Findings.Finding finding : Rules.check(subject)) {
      Span span =
          finding.names().stream()
              .flatMap(named -> config.setting(named.name()).stream())
              .max(Comparator.comparing(Setting::origin))
              .map(Setting::span)
              .orElse(Span.NONE)
              .or(fallback);
      String cause =
          Rules.describe(
              finding,
              subject,
              named ->
                  config
                      .setting(named.name())
                      .filter(setting -> setting.origin() != Setting.Origin.DEFAULT)
                      .map(Setting::key)
                      .filter(key -> !key.isEmpty()));
      found.add(finding.rule().at(span, cause, List.of()));
    }
    return found;
  }

  private static Diagnostic withNote(Diagnostic diagnostic, String note) {
    return new Diagnostic(
        diagnostic.code(),
        diagnostic.span(),
        diagnostic.message(),
        diagnostic.help(),
        Stream.concat(diagnostic.notes().stream(), Stream.of(note)).toList());
  }
}
