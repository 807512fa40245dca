package org.gtsmith.simulation.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BenchProgressTest {
  @Test
  void theLastWholeLineCounts() {
    assertThat(
            BenchProgress.latest(
                List.of("GTSMITH-AT 100000 2 .", "GTSMITH-AT 200000 12 .", "GTSMITH-AT 300000 1")))
        .contains(new BenchProgress(200_000, 12));
  }

  @Test
  void aBuildHasNone() {
    assertThat(BenchProgress.latest(List.of("make: Entering directory"))).isEmpty();
  }
}
