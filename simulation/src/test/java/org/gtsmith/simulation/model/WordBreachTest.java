package org.gtsmith.simulation.model;

import org.junit.jupiter.api.Tag;

/** The word form has to give the serial form's results in the same scenarios. */
@Tag("simulations")
class WordBreachTest extends BreachTest {
  @Override
  ModelForm form() {
    return ModelForm.WORD;
  }
}
