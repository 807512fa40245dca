package org.gtsmith.simulation.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake gives its own breach and no other, and the model fails where hardware would. */
class BreachTest extends Scenarios {
  static List<String> bufferedRules() {
    return List.of(
        "pll0-reset-too-early",
        "pll0-without-refclk",
        "pll0-not-reset",
        "pll0-tie-wrong",
        "pll0-out-of-range",
        "pll0-divider-illegal",
        "pll0-divider-without-reset",
        "pll0-refclk-without-reset",
        "tx-reset-too-early",
        "rx-reset-too-early",
        "tx-release-before-lock",
        "rx-release-before-lock",
        "tx-reset-missing",
        "rx-reset-missing",
        "tx-reset-mode",
        "tx-reset-overlap",
        "tx-setting-illegal",
        "tx-userrdy-without-clock",
        "rx-reset-steps-skipped",
        "rx-reset-steps-early",
        "rx-reset-steps-late",
        "rx-width-not-8b10b",
        "tx-divider-without-reset",
        "rx-divider-without-reset",
        "tx-width-without-reset",
        "tx-pll-without-reset",
        "rx-loopback-without-reset",
        "tx-user-clock-ratio",
        "tx-xclk-select",
        "rx-xclk-select",
        "drp-overlap",
        "drp-unlisted-bits-changed",
        "drp-read-only-written",
        "drp-status-without-clock",
        "drp-clock-too-fast",
        "rx-slide-too-soon",
        "rx-bonding-chain",
        "tx-detect-outside-p1",
        "tx-sequence-broken");
  }

  @ParameterizedTest
  @MethodSource("bufferedRules")
  void withBuffers(String name) {
    benches.simulate("breach", "", name).passes(name);
  }

  static List<String> bypassedRules() {
    return List.of(
        "tx-phase-alignment-missing",
        "rx-phase-alignment-missing",
        "tx-phase-alignment-order",
        "tx-phase-alignment-dip-missed",
        "rx-phase-alignment-setup",
        "rx-phase-alignment-before-lock",
        "rx-dlysreset-too-long");
  }

  @ParameterizedTest
  @MethodSource("bypassedRules")
  void withBuffersBypassed(String name) {
    benches.simulate("breach", "BYPASS=1", name).passes(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"skipped-for-rate", "skipped-for-pma"})
  void aRateChangeAndAPmaResetNeedTheStepsToo(String chosen) {
    benches.simulate("breach", "", chosen).passes("rx-reset-steps-skipped");
  }

  @Test
  void aSlaveAtTheWrongLevelDoesNotBond() {
    benches.simulate("lanes", "LAST_LEVEL=1", "not_bonded").passes("rx-bonding-chain");
  }

  @Test
  void anMmcmRefusesAVcoOutOfRange() {
    benches.simulate("fabric", "", "mmcm-out-of-range").passes("mmcm-out-of-range");
  }

  @Test
  void anMmcmThatLostItsInputNeedsAReset() {
    benches.simulate("fabric", "", "mmcm-not-reset").passes("mmcm-not-reset");
  }

  @Test
  void aParameterMustHaveAListedValue() {
    benches.simulate("fabric", "DIVIDER=3", "buffers").passes("parameter-illegal");
  }

  @Test
  void aBreachNamesThePrimitiveAndTheTimeAndIsNotRepeatedWithoutEnd() {
    assertThat(benches.simulate("breach", "", "tx-sequence-broken").lines())
        .filteredOn(line -> line.startsWith("GTP-BREACH"))
        .hasSize(3)
        .allMatch(
            line ->
                line.matches(
                    "GTP-BREACH tx-sequence-broken breach_bench.a.channel at [0-9.]+ ns: .+"));
  }
}
