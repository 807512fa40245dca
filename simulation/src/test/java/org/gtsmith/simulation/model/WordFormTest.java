package org.gtsmith.simulation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is particular to the word form, and one bench of the serial form's as a quick check. */
class WordFormTest {
  private static final String OFFSET = "PPM=100";

  private static Benches word;
  private static Benches serial;

  @BeforeAll
  static void writeTheModels(@TempDir Path folder) {
    word = new Benches(folder.resolve("word"), ModelForm.WORD);
    serial = new Benches(folder.resolve("serial"), ModelForm.SERIAL);
  }

  @ParameterizedTest
  @MethodSource("org.gtsmith.simulation.model.BreachTest#bufferedRules")
  void eachMistakeGivesTheSameBreach(String name) {
    word.simulate("breach", "", name).passes(name);
  }

  /** The buffers' phases are random, which moves the latency by up to three words of 16 ns. */
  @ParameterizedTest
  @ValueSource(ints = {0, 700})
  @Tag("simulations")
  void bothFormsGiveTheSameWordsThroughACable(int nanoseconds) {
    String cable = "+cable_ns=" + nanoseconds;
    Benches.Run bits = serial.simulate("link", OFFSET, "words", cable).passes();
    Benches.Run words = word.simulate("link", OFFSET, "words", cable).passes();
    List<List<String>> sent = new ArrayList<>();
    for (int data = 74; sent.size() < 100; data = (data * 75 + 74) & 0xFFFF) {
      sent.add(List.of(Integer.toString(data)));
    }
    assertThat(words.after("word")).isEqualTo(bits.after("word")).isEqualTo(sent);
    assertThat(latency(words)).isGreaterThan(nanoseconds).isCloseTo(latency(bits), within(48));
  }

  private static int latency(Benches.Run run) {
    return Integer.parseInt(run.after("latency").get(0).get(0));
  }

  @Test
  @Tag("simulations")
  void eachResetGivesAnotherBitOffset() {
    assertThat(Set.copyOf(word.simulate("link", OFFSET, "offsets").passes().after("offset")))
        .hasSizeGreaterThan(4);
  }

  @Test
  @Tag("simulations")
  void serialBitsOnThePinsAreReported() {
    word.simulate("link", OFFSET, "serial_bits").passes("serial-bits-not-modelled");
  }
}
