package org.gtsmith.inspect.diff;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;

/**
 * The reference clock and the line rate of one direction.
 *
 * @param rounded whether the clock is known only by a constraint, whose period is rounded
 */
record ComparedClock(Frequency refclk, Optional<LineRate> rate, boolean rounded) {
  private static final BigFraction PICOSECOND = BigFraction.of(1, 1_000_000_000_000L);

  /** With the other's frequency, where this one is only a rounded form of it. */
  ComparedClock refinedBy(ComparedClock other) {
    BigFraction apart = refclk.hertz().reciprocal().subtract(other.refclk.hertz().reciprocal());
    if (!rounded || other.rounded || apart.abs().compareTo(PICOSECOND.multiply(2)) >= 0) {
      return this;
    }
    BigFraction factor = other.refclk.ratioTo(refclk);
    return new ComparedClock(
        other.refclk, rate.map(own -> new LineRate(own.bitsPerSecond().multiply(factor))), false);
  }
}
