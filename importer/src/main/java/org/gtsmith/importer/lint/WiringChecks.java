package org.gtsmith.importer.lint;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.rules.Rule;
import org.gtsmith.compiler.rules.Rules;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.ClockOrigin;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Pads;

/** Checks the dedicated nets from clock buffer to common, and from common to channel. */
record WiringChecks(ExistingDesign survey, Diagnostics diagnostics) {
  private static final int LANES_OF_QUAD = 4;

  void check() {
    survey.all(Primitive.CHANNEL).forEach(this::pllInputs);
    for (Cell common : survey.all(Primitive.COMMON)) {
      Refclk.INPUTS.forEach(input -> refclkInput(common, input));
      int fed = survey.wiredChannels(common).size();
      if (fed > LANES_OF_QUAD) {
        diagnostics.report(
            ImportProblem.PLL_WIRING,
            common.span(),
            Text.quote(common.name()) + " feeds " + fed + " channels, and a quad has four",
            "give each quad a GTPE2_COMMON of its own");
      }
    }
    for (Cell buffer : survey.all(Primitive.BUFFER)) {
      // Synthesis removes a buffer that nothing reads, and a GTX design's is not ours to judge.
      if (!survey.feedsAnyCell(buffer, "O")) {
        continue;
      }
      for (String pad : Pads.of(Primitive.BUFFER)) {
        if (buffer.source(pad).isConstant() || buffer.source(pad) instanceof Bit.Buffered) {
          diagnostics.report(
              ImportProblem.REFCLK_WIRING,
              buffer.spanOf(pad),
              "input " + pad + " of IBUFDS_GTE2 is " + describe(buffer.source(pad)),
              "wire I and IB straight to the MGTREFCLK pads");
        }
      }
    }
  }

  private void pllInputs(Cell channel) {
    Optional<String> common = survey.wiredCommon(channel).map(Cell::path);
    for (Pll pll : Pll.values()) {
      boolean selected =
          channel.running().stream().anyMatch(side -> channel.pll(side).equals(Optional.of(pll)));
      for (String clock : List.of("CLK", "REFCLK")) {
        String input = pll + clock;
        Bit source = channel.source(input);
        boolean wrong =
            source instanceof Bit.Output output
                ? !output.port().equals(pll + "OUT" + clock)
                    || !common.orElse(output.cell()).equals(output.cell())
                : source instanceof Bit.Buffered
                    || (source.isConstant() && selected && clock.equals("CLK"));
        if (wrong) {
          diagnostics.report(
              ImportProblem.PLL_WIRING,
              channel.spanOf(input),
              input
                  + " is "
                  + describe(source)
                  + (selected ? ", and TXSYSCLKSEL or RXSYSCLKSEL selects " + pll : ""),
              "wire it to "
                  + pll
                  + "OUT"
                  + clock
                  + " of the quad's GTPE2_COMMON"
                  + (source.isConstant() ? ", or select the other PLL" : ""));
        }
      }
    }
  }

  private void refclkInput(Cell common, String input) {
    Bit source = common.source(input);
    if (common.clock(input) instanceof ClockOrigin.Derived derived) {
      String cause = "driven by " + derived.cell() + ", in the fabric";
      if (derived.cell().startsWith("IBUF") || isDetour(derived)) {
        miswired(common, input, cause);
      } else {
        fromFabric(common, input, cause);
      }
    } else if (source instanceof Bit.Buffered) {
      fromFabric(common, input, describe(source));
    } else if (source instanceof Bit.Output output && !output.port().equals("O")) {
      miswired(common, input, describe(source));
    }
  }

  /** Whether a clock is that of an IBUFDS_GTE2, which has a dedicated route to the common. */
  private static boolean isDetour(ClockOrigin clock) {
    return clock instanceof ClockOrigin.Derived derived
        ? derived.factor().equals(BigFraction.ONE)
            && derived.inputs().stream().allMatch(WiringChecks::isDetour)
        : clock instanceof ClockOrigin.Direct direct
            && direct.wire() instanceof Bit.Output output
            && output.port().equals("O");
  }

  private void miswired(Cell common, String input, String cause) {
    diagnostics.report(
        ImportProblem.REFCLK_WIRING,
        common.spanOf(input),
        input + " is " + cause,
        "wire it straight to output O of an IBUFDS_GTE2");
  }

  /** Boards without a clock on their MGTREFCLK pins work so; LiteICLink's Acorn bench is one. */
  private void fromFabric(Cell common, String input, String cause) {
    Rule rule =
        Rules.all().stream()
            .filter(known -> known.id().equals("refclk-from-fabric"))
            .findFirst()
            .orElseThrow();
    diagnostics.report(
        rule,
        common.spanOf(input),
        input + " is " + cause,
        rule.hdlHelp(),
        rule.citation(),
        "designs that do this lower the severity of Vivado's check REQP-49");
  }

  private static String describe(Bit source) {
    if (source instanceof Bit.Output output) {
      return "driven by " + output.port() + " of " + Text.quote(output.cell());
    }
    return source.isConstant()
        ? "open or tied to a constant"
        : "driven by a clock buffer or MMCM of the fabric";
  }
}
