package org.gtsmith.compiler.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gtsmith.compiler.clock.ClockPlan;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.compiler.place.Placement;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Link;
import org.gtsmith.config.spec.Spec;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Registers;

/** Resolves a quad's GTPE2_COMMON. */
final class CommonResolver {
  private final Placement placement;
  private final ClockPlan plan;
  private final Quad quad;
  private final Diagnostics diagnostics;
  private final List<QuadDesign.PllUse> uses = new ArrayList<>();
  private final boolean ours;
  private final boolean hasDrp;

  CommonResolver(Placement placement, ClockPlan plan, Quad quad, Diagnostics diagnostics) {
    this.placement = placement;
    this.plan = plan;
    this.quad = quad;
    this.diagnostics = diagnostics;
    Optional<Spec.Share> share = placement.share(quad);
    ours = Spec.Share.wrapperHoldsCommon(share);
    for (Pll pll : Pll.values()) {
      if (!plan.feeds(quad, pll).isEmpty()) {
        uses.add(
            new QuadDesign.PllUse(
                pll,
                plan.links(quad, pll),
                share.filter(other -> other.pll() == pll).isPresent(),
                plan.feeds(quad, pll)));
      }
    }
    hasDrp =
        ours
            && placement.links().stream()
                .anyMatch(link -> link.isIn(quad) && needsDrp(link.link()));
  }

  QuadDesign design() {
    return new QuadDesign(quad, inMode("", 0), placement.share(quad), List.copyOf(uses));
  }

  /** The common with one link in a mode, and the others in mode {@code default}. */
  SiteConfig inMode(String link, int mode) {
    Set<String> connected = new HashSet<>();
    Settings settings = settings(link, mode, connected);
    if (hasDrp) {
      connected.addAll(List.of("DRPCLK", "DRPEN", "DRPWE", "DRPADDR", "DRPDI"));
    }
    return settings.toConfig(connected);
  }

  /** Adds the ports of the PLLs that have a net to {@code connected}. */
  private Settings settings(String link, int mode, Set<String> connected) {
    Settings out = new Settings(quad.common());
    for (QuadDesign.PllUse use : uses) {
      Pll pll = use.pll();
      use.feeds().forEach(any -> connected.add(any.refclk().port(quad, pll)));
      connected.addAll(List.of(pll.reset().name(), pll + "LOCKDETCLK"));
      feed(use, link, mode)
          .ifPresent(
              feed -> {
                tune(feed, out);
                connected.add(pll.powerDown().name());
              });
    }
    placement
        .settings(quad)
        .ifPresent(settings -> out.applyRaw(settings.attributes(), diagnostics));
    return out;
  }

  /**
   * A PLL that one link has to itself follows that link's mode, and is off in a mode that does not
   * use it.
   */
  private Optional<Feed> feed(QuadDesign.PllUse use, String link, int mode) {
    Optional<String> owner = use.owner().filter(name -> ours);
    if (owner.isEmpty()) {
      return Optional.of(use.feeds().get(0));
    }
    int ownersMode = owner.get().equals(link) ? mode : 0;
    return Arrays.stream(Direction.values())
        .flatMap(direction -> plan.feed(quad, owner.get(), ownersMode, direction).stream())
        .filter(own -> own.pll() == use.pll())
        .findFirst();
  }

  /**
   * Without reset logic the user runs the programs, so a link with modes always needs the DRP
   * ports.
   */
  private boolean needsDrp(Link link) {
    return placement.spec().bus().isPresent()
        || link.modes().stream().anyMatch(mode -> mode.has(Choices.Extra.DRP))
        || (link.modes().size() > 1
            && (placement.spec().resetLogic().isEmpty() || writesToCommon(link)));
  }

  private boolean writesToCommon(Link link) {
    Registers initial = registers(link, 0);
    return IntStream.range(1, link.modes().size())
        .anyMatch(mode -> !registers(link, mode).matches(initial));
  }

  private Registers registers(Link link, int mode) {
    return settings(link.name(), mode, new HashSet<>()).toConfig(Set.of()).state().registers();
  }

  private void tune(Feed feed, Settings out) {
    Pll pll = feed.pll();
    Refclk refclk = feed.refclk();
    Located<Refclk> cause = new Located<>(refclk, "refclk", refclk.span(), Located.Layer.DEFAULT);
    out.set(pll.m(), feed.dividers().m(), "M: " + feed.pllFormula(), cause);
    out.set(pll.n1(), feed.dividers().n1(), "N1", cause);
    out.set(pll.n2(), feed.dividers().n2(), "N2", cause);
    feed.config()
        .ifPresent(
            config -> out.set(pll.config(), config, "the vendor's value for the protocol", cause));
    String source = "from " + refclk.name() + " on " + refclk.port(quad, pll);
    Located<?> input =
        refclk.fromFabric() ? placement.spec().refclk(refclk.name()).orElseThrow().from() : cause;
    out.set(pll.refclkSelect(), refclk.select(quad), source, input);
    out.set(pll.simulatedRefclkSelect(), refclk.select(quad), source, cause);
    out.set(pll.powerDown(), false, "in use", cause);
  }
}
