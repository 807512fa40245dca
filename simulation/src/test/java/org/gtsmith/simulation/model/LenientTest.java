package org.gtsmith.simulation.model;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * With +gtp_lenient, a start-up in the wrong order is reported and works. A wrong setting fails.
 */
class LenientTest extends Scenarios {
  @ParameterizedTest
  @CsvSource({
    "by-the-guide,          ''",
    "pll-tied,              pll0-not-reset",
    "pll-released-at-once,  pll0-not-reset",
    "clock-comes-late,      pll0-without-refclk pll0-not-reset",
    "steps-skipped,         rx-reset-steps-skipped",
    "no-reset-at-all,       pll0-not-reset tx-reset-missing rx-reset-missing"
        + " rx-reset-steps-skipped",
    "pll-out-of-range,      pll0-not-reset pll0-out-of-range",
    "divider-without-reset, tx-divider-without-reset",
  })
  void everyBreachIsStillReported(String chosen, String breaches) {
    benches
        .simulate("lenient", "", chosen, "+gtp_lenient")
        .passes(Benches.words(breaches).toArray(String[]::new));
  }

  @Test
  void aMissedDipIsRepeatedAtLength() {
    benches
        .simulate("lenient", "BYPASS=1", "dip-missed", "+gtp_lenient")
        .passes("tx-phase-alignment-dip-missed");
  }

  @Test
  void anMmcmLocksAgainByItself() {
    benches.simulate("fabric", "", "mmcm-not-reset", "+gtp_lenient").passes("mmcm-not-reset");
  }

  @Test
  void zeroTurnsItOff() {
    benches
        .simulate("breach", "", "rx-reset-steps-skipped", "+gtp_lenient=0")
        .passes("rx-reset-steps-skipped");
  }
}
