package org.gtsmith.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.clock.ByteClock;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.compiler.control.ResetChecks;
import org.gtsmith.compiler.place.LimitCheck;
import org.gtsmith.compiler.place.Placement;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.config.spec.Preset;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;

/**
 * The checks that need the finished design: whether it fits the part, and which of its values are
 * unconfirmed.
 */
final class DesignChecks {
  private DesignChecks() {}

  static void run(Design design, Placement placement, Diagnostics diagnostics) {
    for (Refclk clock : placement.refclks()) {
      boolean used =
          design.refclks().stream().anyMatch(clock::same)
              || design.quads().stream().anyMatch(quad -> quad.otherCoreTakes(clock));
      if (clock.declared() && !used) {
        diagnostics.report(
            Problem.REFCLK_UNUSED,
            clock.span(),
            "`refclks` declares " + clock + ", and no link runs on it",
            "name it as a link's `refclk`, or remove it; the wrapper leaves it out");
      } else if (used && !clock.confirmed()) {
        diagnostics.report(
            Problem.UNCONFIRMED_VALUE,
            clock.span().or(design.spec().source().start()),
            "the frequency of the board's clock "
                + clock
                + " is unconfirmed: only a net name or a convention gives it",
            "check it, and state it: `refclks: {"
                + clock.name()
                + ": {frequency: "
                + clock.frequency()
                + "}}`");
      }
    }
    for (LinkDesign link : design.links()) {
      byteInterface(design, link, diagnostics);
      link.modes().forEach(mode -> unconfirmed(link, mode, diagnostics));
      link.modes().forEach(mode -> dividedPll(design.part(), mode, diagnostics));
    }
    design
        .quads()
        .forEach(quad -> quad.plls().forEach(use -> oneFabricClock(quad, use, diagnostics)));
    ResetChecks.run(design, diagnostics);
    if (design.spec().forNextpnr()) {
      NextpnrChecks.run(design, diagnostics);
    }
  }

  private static void byteInterface(Design design, LinkDesign link, Diagnostics diagnostics) {
    if (!link.hasByteInterface()) {
      return;
    }
    Span span = link.initial().mode().get(LinkKeys.BYTE_INTERFACE).span();
    if (design.spec().resetLogic().isEmpty()) {
      diagnostics.report(
          Problem.CONFLICTING_KEYS,
          span,
          "`byte_interface` has an MMCM that the reset logic starts, and `reset_logic` is off",
          "remove one of the two");
    } else if (Arrays.stream(Direction.values())
        .filter(link::uses)
        .anyMatch(direction -> ByteClock.of(design.part(), link.clocks(direction)).isEmpty())) {
      diagnostics.report(
          Problem.USER_CLOCK,
          span,
          "no MMCM setting doubles the word clock of link "
              + Text.quote(link.name())
              + " at all its rates, as `byte_interface` needs",
          "keep the rates within a factor of two of each other, and the byte clock at most "
              + Limit.BUFG.most(design.part()));
    }
  }

  /** Each PLL has one GTGREFCLK input (UG482 table 2-4). */
  private static void oneFabricClock(
      QuadDesign quad, QuadDesign.PllUse use, Diagnostics diagnostics) {
    List<Refclk> clocks =
        use.feeds().stream().map(Feed::refclk).filter(Refclk::fromFabric).distinct().toList();
    if (clocks.size() > 1) {
      diagnostics.report(
          Problem.REFCLK_UNREACHABLE,
          clocks.get(1).span(),
          "`refclks` "
              + Text.and(clocks)
              + " come from the fabric, and "
              + use.pll()
              + " of quad "
              + quad.bank()
              + " has one input for such a clock",
          "put the modes on different PLLs with `pll`, or bring a clock in on pins");
    }
  }

  private static void unconfirmed(LinkDesign link, ModeDesign design, Diagnostics diagnostics) {
    Mode mode = design.mode();
    mode.preset()
        .filter(preset -> !preset.value().unconfirmed().isEmpty())
        .ifPresent(
            preset ->
                diagnostics.report(
                    Problem.UNCONFIRMED_VALUE,
                    preset.span(),
                    "`protocol` "
                        + preset.value().name()
                        + " has unconfirmed values: "
                        + Text.and(preset.value().unconfirmed()),
                    "check them against the standard; the link's own keys override them"));
    boolean fromVendor =
        mode.preset()
            .filter(preset -> preset.value().evidence() == Preset.Evidence.VENDOR)
            .isPresent();
    if (design.bonding().isPresent() && !fromVendor && mode.find(LinkKeys.LATENCY_MIN).isEmpty()) {
      diagnostics.report(
          Problem.UNCONFIRMED_VALUE,
          mode.bonding().span(),
          "the buffer latency for `rx.bonding` is unconfirmed: it follows the formula of the"
              + " vendor's PCIe core",
          "to choose your own, write `rx: {latency: {min: N}}`");
    }
    for (Datapath path : mode.running()) {
      Datapath initial = link.initial().mode().path(path.direction());
      if (initial.internalWidth() != path.internalWidth()) {
        diagnostics.report(
            Problem.MODE_WIDTH_UNCONFIRMED,
            mode.span(),
            link.describe(design)
                + " changes the internal width (`data_width`) from "
                + initial.internalWidth()
                + " to "
                + path.internalWidth()
                + " bits, and it is unconfirmed that DRP writes can do so",
            "use only 16 and 32, or only 20 and 40; or try it on hardware, and waive this warning",
            "divider bits that UG482 does not list (0x068 bit 2, 0x088 bit 3) may have to follow,"
                + " and gtsmith never writes such bits");
      }
    }
  }

  private static void dividedPll(Part part, ModeDesign mode, Diagnostics diagnostics) {
    for (Datapath path : mode.mode().running()) {
      Feed feed = mode.channels().get(0).feed(path.direction());
      LimitCheck.dividedPll(
          Optional.of(part),
          feed.pllFrequency(),
          feed.dividers().d(),
          path.rate().quotedKey() + " " + path.rate().value(),
          path.rate().span(),
          diagnostics);
    }
  }
}
