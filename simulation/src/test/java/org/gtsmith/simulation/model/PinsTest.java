package org.gtsmith.simulation.model;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bench that reads and drives the bits on the pins, which only the serial form has. */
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
}
