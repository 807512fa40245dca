package org.gtsmith.simulation.bench;

import java.math.BigDecimal;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Net;

/** A clock of the bench. Its half period is a whole number of femtoseconds, the precision. */
record Oscillator(Net net, Frequency frequency) {
  private static final int MILLION = 1_000_000;

  /** One that is fast by {@code ppm}. */
  static Oscillator of(Refclk clock, int ppm) {
    return new Oscillator(netOf(clock), clock.frequency().times(MILLION + ppm).over(MILLION));
  }

  static Net netOf(Refclk clock) {
    return Net.clock("_" + clock.name() + "_oscillator");
  }

  /** {@code gate} is Verilog that follows its next level, and may stop it. */
  void addTo(Block block, String gate) {
    String delay = BigDecimal.valueOf(halfPeriodFs(), 6).toPlainString();
    String name = net.name();
    block.verbatim(
        "reg " + name + " = 1'b0;",
        "initial forever #" + delay + " " + name + " = !" + name + gate + ";");
  }

  /** The period of a clock that is made from this one, and so shares its rounding. */
  long periodAttoseconds(double hertz) {
    return Math.round(2e3 * halfPeriodFs() * frequency.hertz().doubleValue() / hertz);
  }

  private long halfPeriodFs() {
    return Math.round(0.5e15 / frequency.hertz().doubleValue());
  }
}
