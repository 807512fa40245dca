package org.gtsmith.simulation.model;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Benches that read or drive the bits on the pins, which only the serial form has. */
class PinsTest extends Scenarios {
  @ParameterizedTest
  @CsvSource({
    "raw, WIDTH=16",
    "raw, WIDTH=32",
    "raw, WIDTH=40",
    "slide_pcs, WIDTH=16",
    "comma, COMMA_WORD=1",
    "raw, ''",
    "slide_pcs, ''",
    "slide_pma, ''",
    "comma, ''",
    "mask, ''",
    "double, ''",
    "check_prbs, ''",
    "forced_error, ''",
    "disparity, ''",
  })
  void bitsOnThePins(String chosen, String parameters) {
    benches.simulate("pins", parameters, chosen).passes();
  }

  @ParameterizedTest
  @CsvSource({"16, 2", "16, 3", "32, 2", "32, 3"})
  void theOrderOfAGearboxsBits(int width, int header) {
    benches.simulate("gearbox", "WIDTH=" + width + " HEADER=" + header, "pins").passes();
  }

  @Test
  void alignedTransmittersHaveNoSkew() {
    benches.simulate("lanes", "BYPASS=1", "manual_pins").passes();
  }
}
