package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsmith.acceptance.Simulated.rates;

import java.nio.file.Path;
import java.util.List;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample of each preset comes up on the model, and carries data without an error. */
@Tag("simulations")
class PresetSimulationTest {
  static List<Path> presets() {
    return Disk.files(Run.ROOT.resolve("samples/presets"));
  }

  @ParameterizedTest
  @MethodSource
  void presets(Path spec) {
    assertThat(rates(spec)).isNotEmpty();
  }

  @Test
  void modesThatDifferInKind() {
    assertThat(rates("src/test/resources/specs/mixed-modes.yaml")).hasSizeGreaterThan(1);
  }
}
