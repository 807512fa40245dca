package org.gtsmith.compiler;

import static org.gtsmith.drp.Attr.PCS_RSVD_ATTR;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/** What openXC7's nextpnr-xilinx 0.8.2 cannot do. Later versions may mend some of it. */
final class NextpnrChecks {
  /** It writes the PLLs' as a fixed value, and never writes the others. */
  private static final List<String> LOST =
      List.of("PLL0_CFG", "PLL1_CFG", PCS_RSVD_ATTR.name(), "TX_LOOPBACK_DRIVE_HIZ");

  private NextpnrChecks() {}

  static void run(Design design, Diagnostics diagnostics) {
    Span span = design.spec().toolchain().span();
    design
        .spec()
        .resetLogic()
        .filter(ResetLogic::refclkInFabric)
        .ifPresent(
            logic ->
                diagnostics.report(
                    Problem.TOOLCHAIN_LIMIT,
                    span,
                    "`reset_logic.refclk_in_fabric` needs ODIV2 of the reference clock's buffer,"
                        + " which `toolchain` nextpnr does not have",
                    "remove `refclk_in_fabric`"));
    for (Refclk clock : design.refclks()) {
      boolean leavesItsQuad =
          design.quads().stream()
              .filter(quad -> quad.refclks().stream().anyMatch(clock::same))
              .anyMatch(quad -> !clock.fromFabric() && !clock.isLocalTo(quad.quad()));
      if (leavesItsQuad) {
        diagnostics.report(
            Problem.TOOLCHAIN_LIMIT,
            clock.span().or(span),
            "`toolchain` nextpnr cannot take the reference clock "
                + clock
                + " to another quad than its own",
            "give each quad a reference clock on its own pins, or use Vivado");
      }
    }
    lostBits(design, span, diagnostics);
  }

  private static void lostBits(Design design, Span span, Diagnostics diagnostics) {
    Set<String> lost = new TreeSet<>();
    for (SiteConfig site : design.sites()) {
      for (String name : LOST) {
        if (site.catalog().attribute(name).isPresent()
            && !site.value(name).equals(site.vendorValue(name))) {
          lost.add(name);
        }
      }
    }
    // It sets this flag only for a fabric clock that is wired to GTREFCLK, and not to GTGREFCLK.
    if (design.refclks().stream().anyMatch(Refclk::fromFabric)) {
      lost.add("GTGREFCLK0_USED");
    }
    if (!lost.isEmpty()) {
      diagnostics.report(
          Problem.TOOLCHAIN_LOSES_BITS,
          span,
          "`toolchain` nextpnr leaves "
              + Text.and(lost)
              + " out of its FASM file without a word, and the links need that value",
          "correct the file with the `fasm` option of `gtsmith verify`, and waive this warning");
    }
  }
}
