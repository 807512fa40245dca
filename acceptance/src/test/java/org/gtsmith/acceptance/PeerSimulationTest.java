package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wrappers of two specs, joined on the model. */
class PeerSimulationTest {
  /** Both ends have one name, as two boards with the same design would. */
  private static final String SPEC =
      """
      name: node
      device: xc7a100tfgg484-2
      refclks: {r: {frequency: 125 MHz, pin: F6}}
      links:
        a: {<<: {line_rate: 1.25 Gb/s, encoding: 8b10b, data_width: 16, lanes: [X0Y4]}, %s}
      """;

  @TempDir Path folder;

  private Run simulate(String ours, String theirs) {
    return Run.json(
        "simulate",
        Disk.write(folder.resolve("a.yaml"), SPEC.formatted(ours)),
        "--peer",
        Disk.write(folder.resolve("b.yaml"), SPEC.formatted(theirs)));
  }

  @Test
  void endsOfOtherWidthsAndPolaritiesPassDataAcrossTheirClockOffset() {
    String rx = "rx: {ppm: 1000, clock_correction: [K28.5, D16.2]}";

    JsonNode runs =
        simulate(rx, "data_width: 32, tx: {invert: true}, " + rx).succeeds().json().get("runs");

    assertThat(runs.findValuesAsText("of_peer")).containsExactly("false", "true");
    assertThat(runs.findValuesAsText("errors")).containsExactly("0", "0");
    assertThat(runs).allMatch(run -> run.get("words_received").asLong() > 500);
    assertThat(runs.get(0).get("measured_bps").asLong()).isCloseTo(1_250_000_000L, within(50_000L));
    assertThat(runs.get(1).get("measured_bps").asLong()).isCloseTo(1_251_250_000L, within(50_000L));
  }

  @Test
  void aSenderChangesToTheModeInWhichItsReceiverListens() {
    JsonNode runs =
        simulate("rx: off, modes: {slow: {line_rate: 625M}}", "tx: off, line_rate: 625M")
            .succeeds()
            .json()
            .get("runs");

    assertThat(runs.findValuesAsText("mode")).containsExactly("slow", "default");
    assertThat(runs.get(1).get("words_received").asLong()).isGreaterThan(500);
  }

  @Test
  void aReceiverFailsWhereThePeerSendsNothingToCorrectItsClockBy() {
    Run run = simulate("rx: {ppm: 1000, clock_correction: [K28.0]}", "rx: {ppm: 1000}");

    assertThat(run.codes()).contains("peer-differs", "simulation-failed");
    assertThat(run.json().get("runs").findValuesAsText("errors").get(0)).isNotEqualTo("0");
  }

  @Test
  void endsThatWouldNotTalkAreNotSimulated() {
    Run run = simulate("", "line_rate: 2.5G");

    assertThat(run.codes()).contains("peer-mismatch");
    assertThat(run.json().get("runs")).isEmpty();
  }

  @Test
  void anOversamplingReceiverIsRefusedWithTheReason() {
    Run run = simulate("line_rate: 625M, rx: off", "line_rate: 2.5G, tx: off, rx: {cdr: hold}");

    assertThat(run.json().get("diagnostics").toString()).contains("would have to oversample");
    assertThat(run.json().get("runs")).isEmpty();
  }
}
