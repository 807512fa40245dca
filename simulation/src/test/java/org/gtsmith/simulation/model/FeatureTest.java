package org.gtsmith.simulation.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each feature of the model, used as the guide says: the bench passes and nothing is a breach. */
class FeatureTest extends Scenarios {
  @ParameterizedTest
  @CsvSource({
    "traffic, PPM=100",
    "traffic, WIDTH=40 DIVIDER=1 COMMA_WORD=1 MICROSECONDS=2",
    "traffic, CORRECT=1 PPM=2000 MICROSECONDS=30",
    "traffic, CORRECT=1 PPM=2000 MICROSECONDS=30 WIDTH=40",
    "overflow, LOCAL_CLOCK=1 PPM=2400",
    "no_lock, FAR_DIVIDER=2",
    "no_lock, FAR_DIVIDER=8",
    "no_lock, PPM=4000",
    "cable, ''",
    "polarity, ''",
    "quiet, ''",
    "near_pcs, ''",
    "near_pma, ''",
    "far_pma, ''",
    "far_pcs, ''",
    "rate, ''",
    "divider_by_drp, ''",
    "other_pll, ''",
    "component_resets, ''",
    "tx_underflow, ''",
  })
  void twoEnds(String chosen, String parameters) {
    benches.simulate("link", parameters, chosen).passes();
  }

  @Test
  void aResetWithoutItsStepsSpoilsTheTraffic() {
    benches.simulate("link", "", "skipped_reset").passes("rx-reset-steps-skipped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"FAR_DIVIDER=2", "LOCAL_CLOCK=1 PPM=2000 MICROSECONDS=90"})
  void theBenchFailsOnAWrongDividerAndWithoutClockCorrection(String parameters) {
    assertThat(benches.simulate("link", parameters, "traffic").lines())
        .doesNotContain("PASS")
        .anyMatch(line -> line.endsWith("the traffic arrives whole, both ways"));
  }

  @ParameterizedTest
  @CsvSource({
    "drp, ''",
    "clocks, ''",
    "refclk_loss, ''",
    "cut_short, ''",
    "shape, ''",
    "fast_clock, ''",
    "eye, ''",
    "no_steps, SPEEDUP=\"TRUE\"",
  })
  void resetsAndDrp(String chosen, String parameters) {
    benches.simulate("reset", parameters, chosen).passes();
  }

  @Test
  void theSeedDecidesTheLockTimeAndEachResetsBitOffset() {
    Benches.Run first = benches.simulate("reset", "", "seed").passes();
    Benches.Run second = benches.simulate("reset", "", "seed", "+gtp_seed=2").passes();
    assertThat(benches.simulate("reset", "", "seed", "+gtp_seed=1"))
        .extracting(run -> run.after("lock"), run -> run.after("offset"))
        .containsExactly(first.after("lock"), first.after("offset"));
    assertThat(second.after("lock")).isNotEqualTo(first.after("lock"));
    assertThat(second.after("offset")).isNotEqualTo(first.after("offset"));
    assertThat(Set.copyOf(first.after("offset"))).hasSizeGreaterThan(2);
  }

  @ParameterizedTest
  @CsvSource({"16, 2", "16, 3", "32, 2", "32, 3"})
  void gearboxes(int width, int header) {
    benches.simulate("gearbox", "WIDTH=" + width + " HEADER=" + header, "").passes();
  }

  @ParameterizedTest
  @CsvSource({
    "bonded, PPM=2000",
    "bonded, PPM=-2000 WIDTH=40",
    "not_bonded, SKEW_UI=150",
    "automatic, BYPASS=1",
    "manual, BYPASS=1",
  })
  void severalLanes(String chosen, String parameters) {
    benches.simulate("lanes", parameters, chosen).passes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"WIDTH=20", "WIDTH=40 DIVIDER=8"})
  void bufferBypass(String parameters) {
    benches.simulate("bypass", parameters, "").passes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TRUE", "FALSE"})
  void outOfBandSignalsAndReceiverDetection(String present) {
    benches.simulate("oob", "PRESENT=\"" + present + "\"", "").passes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mmcm", "buffers"})
  void clockPrimitives(String chosen) {
    benches.simulate("fabric", "", chosen).passes();
  }
}
