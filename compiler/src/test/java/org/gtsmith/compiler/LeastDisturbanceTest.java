package org.gtsmith.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change of mode resets only the directions whose rate changes. */
class LeastDisturbanceTest {
  /** From 125 MHz these need a PLL at 2.5, 3.125, 2.5 and 2 GHz. */
  private static final List<String> RATES = List.of("2.5G", "3.125G", "1.25G", "2G");

  private static final String RAW = "encoding: none, data_width: 20, ";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aDirectionThatKeepsItsRateIsNotReset(int seed) {
    List<String> pairs = new ArrayList<>();
    for (String tx : RATES) {
      RATES.forEach(rx -> pairs.add("tx: {line_rate: " + tx + "}, rx: {line_rate: " + rx + "}"));
    }
    Collections.shuffle(pairs, new Random(seed));
    List<String> modes = new ArrayList<>();
    pairs.subList(1, 7).forEach(pair -> modes.add("m" + modes.size() + ": {" + pair + "}"));
    assertResetsOnlyWhatChanges(
        Specs.link(RAW + pairs.get(0) + ", modes: {" + String.join(", ", modes) + "}"));
  }

  @Test
  void theDirectionThatChangesMovesToTheOtherPll() {
    String spec = Specs.link(RAW + "line_rate: 2.5G, modes: {m: {tx: {line_rate: 3.125G}}}");
    LinkDesign link = assertResetsOnlyWhatChanges(spec);
    assertThat(link.modes())
        .extracting(mode -> mode.channels().get(0).txFeed().pll())
        .containsExactly(Pll.PLL0, Pll.PLL1);
  }

  /** Only PLL0 can be retuned, so RX has to stay on the PLL that it shares with the other link. */
  @Test
  void aDirectionStaysOnAPllThatAnotherLinkHolds() {
    assertResetsOnlyWhatChanges(
        Specs.HEAD
            + "links:\n  l: {lanes: X0Y4, "
            + RAW
            + "line_rate: 2.5G, modes: {m: {tx: {line_rate: 3.125G}}, n: {tx: {line_rate: 2G}}}}\n"
            + "  other: {lanes: X0Y5, protocol: 1000base-x, pll: pll1}\n");
  }

  private static LinkDesign assertResetsOnlyWhatChanges(String spec) {
    LinkDesign link = Specs.design(spec).link("l");
    for (ModeChange change : ModeChange.all(link)) {
      for (Direction direction : Direction.values()) {
        boolean changes =
            !change
                .from()
                .mode()
                .path(direction)
                .rate()
                .value()
                .equals(change.to().mode().path(direction).rate().value());
        assertThat(change.resets(direction))
            .as("%s in %s", direction, change.name())
            .isEqualTo(changes);
      }
    }
    return link;
  }
}
