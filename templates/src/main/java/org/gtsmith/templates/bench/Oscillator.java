package org.gtsmith.templates.bench;

import java.math.BigDecimal;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.templates.verilog.Block;

/** A clock of the bench. Its half period is a whole number of femtoseconds, the precision. */
record Oscillator(String net, Frequency frequency) {
  static Oscillator of(Refclk clock) {
    return new Oscillator("_" + clock.name() + "_oscillator", clock.frequency());
  }

  /** {@code next} is its level after each half period. */
  void addTo(Block block, String next) {
    String delay = BigDecimal.valueOf(halfPeriodFs(), 6).toPlainString();
    block.add("reg " + net + " = 1'b0;");
    block.add("initial forever #" + delay + " " + net + " = " + next + ";");
  }

  /** The period of a clock that is made from this one, and so shares its rounding. */
  long periodAttoseconds(double hertz) {
    return Math.round(2e3 * halfPeriodFs() * frequency.hertz().doubleValue() / hertz);
  }

  private long halfPeriodFs() {
    return Math.round(0.5e15 / frequency.hertz().doubleValue());
  }
}
