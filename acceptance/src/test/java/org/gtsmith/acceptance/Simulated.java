package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.gtsmith.testing.Disk;

/** The results of {@code gtsmith simulate}. */
final class Simulated {
  private Simulated() {}

  /** Runs a spec that has to pass, and gives the rates that it measured, in Mb/s. */
  static List<Long> rates(Object... arguments) {
    Run run = Run.of("simulate", List.of(arguments), "--format", "json");
    run.succeeds();
    List<JsonNode> runs = Disk.items(Disk.json(run.out()).get("runs")).toList();
    assertThat(runs)
        .isNotEmpty()
        .allSatisfy(
            one -> {
              assertThat(one.get("errors").asLong()).isZero();
              assertThat(one.get("words").asLong()).isGreaterThan(400);
            });
    return runs.stream().map(one -> Math.round(one.get("measured_bps").asDouble() / 1e6)).toList();
  }
}
