package org.gtsmith.compiler.clock;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.quantity.Frequency;

/**
 * The MMCM that doubles a word clock for a byte interface.
 *
 * @param multiply even, so that half of it divides the VCO down to the byte clock
 */
public record ByteClock(int multiply, Frequency fastestWordClock) {
  private static final int MOST_MULTIPLY = 64;

  /** The slowest VCO that is legal at every rate of the link; empty if there is none. */
  public static Optional<ByteClock> of(Part part, UserClocks words) {
    List<Frequency> clocks = words.points().stream().map(UserClocks.Point::usrclk2).toList();
    return IntStream.iterate(4, multiply -> multiply <= MOST_MULTIPLY, multiply -> multiply + 2)
        .filter(
            multiply ->
                clocks.stream()
                    .allMatch(
                        clock ->
                            Limit.MMCM_VCO.allows(part, clock.times(multiply))
                                && Limit.MMCM_VCO.allows(
                                    part, MmcmSearch.asConstrained(clock).times(multiply))
                                && Limit.MMCM_PFD.allows(part, clock)
                                && Limit.BUFG.allows(part, clock.times(2))))
        .mapToObj(multiply -> new ByteClock(multiply, Collections.max(clocks)))
        .findFirst();
  }

  public Frequency fastest() {
    return fastestWordClock.times(2);
  }
}
