package org.gtsmith.wrapper;

import java.util.Optional;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.ClockSource;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;

/** One MMCM that makes user clocks from a direction's buffered OUTCLK. */
record MmcmWiring(NetlistBuilder netlist, LinkNets nets, ClockNets clocks, int index) {
  private static final int OUTPUTS = 7;
  private static final int INVERTED_OUTPUTS = 4;

  /** {@code unused} says when the user clocks come from elsewhere. */
  void addTo(Block block, Expr unused) {
    UserClocks.Mmcm mmcm = clocks.plan().mmcms().get(index);
    String name = "mmcm" + index;
    Net feedback = netlist.wire(block, clocks.clock(name + "_feedback"), nets.span());
    ModuleInstance instance =
        netlist
            .instance("MMCME2_BASE", clocks.bySite(name), Span.NONE)
            .parameter(
                "CLKIN1_PERIOD",
                mmcm.fastestInput().periodNs(),
                "At its fastest, " + mmcm.fastestInput())
            .parameter("DIVCLK_DIVIDE", mmcm.divide())
            .parameter(
                "CLKFBOUT_MULT_F",
                mmcm.multiply() + ".000",
                "The VCO is then at " + mmcm.fastestVco())
            .port("CLKIN1", clocks.clock("outclk"))
            .port("CLKFBIN", feedback)
            .port("CLKFBOUT", feedback)
            .open("CLKFBOUTB");
    for (int output = 0; output < OUTPUTS; output++) {
      String pin = "CLKOUT" + output;
      if (output < mmcm.outputs().size()) {
        ClockNets.Unbuffered clock = clocks.mmcmOutput(index, output);
        instance
            .parameter(
                pin + (output == 0 ? "_DIVIDE_F" : "_DIVIDE"),
                mmcm.outputs().get(output) + (output == 0 ? ".000" : ""),
                clock.timedAt().toString())
            .port(pin, netlist.wire(block, clock.net(), nets.span()));
      } else {
        instance.open(pin);
      }
      if (output < INVERTED_OUTPUTS) {
        instance.open(pin + "B");
      }
    }
    block.add(
        instance
            .port("LOCKED", netlist.wire(block, clocks.locked(index), nets.span()))
            .port("PWRDWN", Literal.FALSE)
            .port("RST", Logic.any(clocks.outclkUnsteady(nets, this::isInUse), unused)));
    Frequency outclk = clocks.plan().fastestOutclk().orElseThrow();
    if (outclk.above(mmcm.fastestInput())) {
      netlist.add(
          new ClockSource.Generated(
              clocks.constraint(name),
              mmcm.fastestInput(),
              new ClockSource.CellPin(instance.name(), "CLKIN1"),
              clocks.outclkPin(clocks.master()),
              mmcm.fastestInput().ratioTo(outclk),
              Optional.empty(),
              "; in faster modes this MMCM is in reset"));
    }
  }

  private boolean isInUse(UserClocks.Point point) {
    return point.tap() instanceof UserClocks.Tap.FromMmcm from && from.mmcm() == index;
  }
}
