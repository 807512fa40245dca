package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsmith.acceptance.Simulated.rates;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of link carries data after a hundred faults, on the word form of the model. */
@Tag("simulations")
class FaultSimulationTest {
  @ParameterizedTest
  @CsvSource({"four-lane, 5000", "gearbox, 6250", "low-latency, 2500", "shared-quad, 2500"})
  void bondedBypassedAndGearboxLinks(String sample, long rate) {
    assertThat(rates(Run.sample(sample), "--model", "word", "--faults", 100)).startsWith(rate);
  }

  @Test
  void linksOnSharedLanes() {
    String spec = "src/test/resources/specs/shared-lanes.yaml";
    assertThat(rates(spec, "--model", "word", "--faults", 100)).hasSize(5);
  }

  @Test
  void linksOnTheUsersOwnClocks() {
    String spec = "src/test/resources/specs/own-clocks.yaml";
    assertThat(rates(spec, "--model", "word", "--faults", 100)).isNotEmpty();
  }
}
