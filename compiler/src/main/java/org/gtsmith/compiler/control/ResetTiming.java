package org.gtsmith.compiler.control;

import org.gtsmith.compiler.clock.SystemClock;
import org.gtsmith.compiler.program.PhaseAlignment;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.quantity.Powers;
import org.gtsmith.config.quantity.Time;
import org.gtsmith.config.spec.ResetLogic;

/**
 * The reset logic's waits, in cycles of the DRP clock and in ticks.
 *
 * @param tickBits a tick comes every 2^tickBits cycles
 * @param timeoutBits an alarm comes every 2^timeoutBits ticks
 */
public record ResetTiming(Frequency tickRate, int tickBits, int timeoutBits, int startupTicks) {
  /** One cycle of RXDLYSRESET has to be shorter than 50 ns (UG482 table 4-33). */
  public static final Frequency SLOWEST_CLOCK = Frequency.megahertz(25);

  /** Long enough for a signal's round trip through the slowest user clock, of 12.5 MHz. */
  private static final Time SHORTEST_TICK = Time.of("2 us");

  public static ResetTiming of(SystemClock clock, ResetLogic logic) {
    int tickBits = Powers.bitsFor(SHORTEST_TICK.cyclesOf(clock.drpClock()));
    Frequency tickRate = clock.drpClock().over(1 << tickBits);
    int startup = logic.startupWait().cyclesOf(tickRate);
    return new ResetTiming(
        tickRate,
        tickBits,
        Powers.bitsFor(Math.max(logic.timeout().cyclesOf(tickRate), startup + 1)),
        startup);
  }

  /** The ticks that the CDR gets to lock. One more is counted, as the first may come at once. */
  public int cdrTicks(LineRate rate) {
    return tickRate.divisorFor(rate.wordClock(PhaseAlignment.CDR_LOCK_BITS)) + 1;
  }
}
