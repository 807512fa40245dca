package org.gtsmith.simulation.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The generator's bits, as a bench samples them on the pins, against UG482 tables 3-18 and 3-19.
 */
class PatternTest {
  private static final Map<Integer, String> SENT = new HashMap<>();

  @BeforeAll
  static void sample(@TempDir Path folder) {
    for (List<String> words :
        new Benches(folder).simulate("pins", "", "generator").passes().after("pattern")) {
      SENT.put(
          Integer.parseInt(words.get(0)), new StringBuilder(words.get(1)).reverse().toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 6, 7", "2, 14, 15", "3, 18, 23", "4, 28, 31"})
  void aPrbsSatisfiesItsPolynomial(int select, int near, int far) {
    String bits = SENT.get(select);
    assertThat(bits).hasSize(400).contains("0", "1");
    for (int at = far; at < bits.length(); at++) {
      assertThat(bits.charAt(at) == '1')
          .as("bit %d", at)
          .isEqualTo(bits.charAt(at - near) != bits.charAt(at - far));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5, 0011111010 1010101010 1100000101 0101010101",
    "6, 01",
    "7, 0000000000 1111111111"
  })
  void aFixedPatternRepeats(int select, String period) {
    assertThat(period.replace(" ", "").repeat(300)).contains(SENT.get(select));
  }
}
