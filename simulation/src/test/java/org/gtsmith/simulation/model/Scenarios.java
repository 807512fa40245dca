package org.gtsmith.simulation.model;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Tests that run benches on one form of the model. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Scenarios {
  Benches benches;

  ModelForm form() {
    return ModelForm.SERIAL;
  }

  @BeforeAll
  void writeTheModel(@TempDir Path folder) {
    benches = new Benches(folder, form());
  }
}
