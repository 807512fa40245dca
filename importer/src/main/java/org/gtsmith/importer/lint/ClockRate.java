package org.gtsmith.importer.lint;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.quantity.Frequency;

/**
 * A clock as a multiple of the one that it is made from. So two clocks with one origin can be
 * compared even where no frequency is known.
 *
 * @param origin a name that only clocks from the same oscillator share
 * @param base the frequency of the origin
 * @param route what it comes from and passes through, as a message names them
 */
record ClockRate(String origin, Optional<Frequency> base, BigFraction factor, List<String> route) {
  /** Constraints round their periods, and oscillators differ. */
  private static final BigFraction TOLERANCE = BigFraction.of(1, 100);

  static ClockRate of(String origin, Optional<Frequency> base) {
    return new ClockRate(origin, base, BigFraction.ONE, List.of());
  }

  ClockRate times(BigFraction more) {
    return new ClockRate(origin, base, factor.multiply(more), route);
  }

  ClockRate over(int divisor) {
    return times(BigFraction.of(1, divisor));
  }

  ClockRate via(String step) {
    return new ClockRate(
        origin, base, factor, Stream.concat(route.stream(), Stream.of(step)).toList());
  }

  Optional<Frequency> frequency() {
    return base.map(known -> new Frequency(known.hertz().multiply(factor)));
  }

  /** Empty where they have different origins, and a frequency is not known. */
  Optional<BigFraction> ratioTo(ClockRate other) {
    return origin.equals(other.origin)
        ? Optional.of(factor.divide(other.factor))
        : frequency().flatMap(own -> other.frequency().map(own::ratioTo));
  }

  /** Whether the two are known to have different frequencies. */
  boolean differsFrom(ClockRate other) {
    BigFraction allowed = origin.equals(other.origin) ? BigFraction.ZERO : TOLERANCE;
    return ratioTo(other)
        .filter(ratio -> ratio.subtract(1).abs().compareTo(allowed) > 0)
        .isPresent();
  }
}
