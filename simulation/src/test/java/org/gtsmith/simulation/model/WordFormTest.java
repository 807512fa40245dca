package org.gtsmith.simulation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The word form in Verilator, on the benches that the serial form passes in Icarus. */
class WordFormTest {
  private static final String OFFSET = "PPM=100";
  private static final String BUILDS = "each further bench takes a build of 15 seconds";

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
    word.verilator("breach", "", name).passes(name);
  }

  @ParameterizedTest
  @MethodSource("org.gtsmith.simulation.model.BreachTest#bypassedRules")
  @EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = BUILDS)
  void soDoesEachWithTheBuffersBypassed(String name) {
    word.verilator("breach", "BYPASS=1", name).passes(name);
  }

  @Test
  void aBreachNamesThePrimitiveAndIsNotRepeatedWithoutEnd() {
    assertThat(word.verilator("breach", "", "tx-sequence-broken").after("GTP-BREACH"))
        .extracting(words -> words.get(1))
        .hasSize(3)
        .containsOnly("breach_bench.a.channel");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "traffic",
        "cable",
        "polarity",
        "quiet",
        "near_pcs",
        "near_pma",
        "component_resets",
        "tx_underflow"
      })
  @EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = BUILDS)
  void twoEndsWithAClockOffset(String chosen) {
    word.verilator("link", OFFSET, chosen).passes();
  }

  @ParameterizedTest
  @CsvSource({
    "far_pma, ''",
    "far_pcs, ''",
    "other_pll, ''",
    "rate, ''",
    "divider_by_drp, ''",
    "traffic, CORRECT=1 PPM=2000 MICROSECONDS=30 WIDTH=40",
    "overflow, LOCAL_CLOCK=1 PPM=2400",
    "no_lock, FAR_DIVIDER=2",
    "no_lock, FAR_DIVIDER=8",
    "no_lock, PPM=4000"
  })
  @EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = BUILDS)
  void twoOtherEnds(String chosen, String parameters) {
    word.verilator("link", parameters, chosen).passes();
  }

  /** The buffers' phases are random, which moves the latency by up to three words of 16 ns. */
  @ParameterizedTest
  @ValueSource(ints = {0, 700})
  @EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = BUILDS)
  void bothFormsGiveTheSameWordsThroughACable(int nanoseconds) {
    String cable = "+cable_ns=" + nanoseconds;
    Benches.Run bits = serial.icarus("link", OFFSET, "words", cable).passes();
    Benches.Run words = word.verilator("link", OFFSET, "words", cable).passes();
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
  @EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = BUILDS)
  void eachResetGivesAnotherBitOffset() {
    assertThat(Set.copyOf(word.verilator("link", OFFSET, "offsets").passes().after("offset")))
        .hasSizeGreaterThan(4);
  }

  @Test
  @EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = BUILDS)
  void serialBitsOnThePinsAreReported() {
    word.verilator("link", OFFSET, "serial_bits").passes("serial-bits-not-modelled");
  }
}
