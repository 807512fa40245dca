package org.gtsmith.importer.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClocksTest {
  @ParameterizedTest
  @CsvSource({
    "8, 125 MHz",
    "6.4, 156.25 MHz",
    "7.407, 135 MHz",
    "6.667, 150 MHz",
    "6.666, 150 MHz",
    "6.734, 148.5 MHz",
    "6.741, 148.5/1.001 MHz",
    "8.138, 122.88 MHz",
    "6.430, 155.52 MHz",
    "6.510, 153.6 MHz",
    "6.275, 159.375 MHz",
    "6.67, 150 MHz"
  })
  void aRoundedPeriodGivesTheFrequencyThatWasMeant(String period, String frequency) {
    assertThat(Clocks.frequency(new BigDecimal(period))).hasToString(frequency);
  }
}
