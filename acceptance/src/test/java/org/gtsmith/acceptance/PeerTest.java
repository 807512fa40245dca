package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The specs at the two ends of a cable. */
class PeerTest {
  private static final String HEAD =
      """
      device: xc7a100tfgg484-2
      refclks: {r: {frequency: 125 MHz, pin: F6}}
      links:
      """;

  private static final String USUAL =
      "line_rate: 2.5 Gb/s, encoding: 8b10b, data_width: 16, lanes: [X0Y4]";

  @TempDir Path folder;

  /** A link with the usual keys, of which {@code keys} may replace some. */
  private static String link(String name, String keys) {
    return "  " + name + ": {<<: {" + USUAL + "}, " + Objects.toString(keys, "") + "}\n";
  }

  private Run check(String ours, String theirs) {
    return Run.json(
        "check",
        Disk.write(folder.resolve("a.yaml"), HEAD + ours),
        "--peer",
        Disk.write(folder.resolve("b.yaml"), HEAD + theirs));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                               | data_width: 32, lanes: [X0Y6]
                                               | coder: fabric, data_width: 20
          line_rate: 1.25G                     | rate_port: [1.25G]
          rx: {comma: {mask: 10'h07F}}         | rx: {comma: {symbol: K28.1, mask: 10'h07F}}
          rx: {clock_correction: [K28.7]}      | rx: {clock_correction: [K28.7, K28.7]}
          tx: off                              | rx: off
          line_rate: 625M, rx: off             | tx: off, rx: {cdr: hold}
          """)
  void endsThatDifferOnlyInsideTalk(String ours, String theirs) {
    Run run = check(link("a", ours), link("b", theirs)).succeeds();

    assertThat(run.codes()).noneMatch(code -> code.startsWith("peer"));
    assertThat(run.json().get("designs")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
                                          | line_rate: 1.25G                | peer-mismatch | sends at 2.5 Gb/s, and the peer's link `b` receives at 1.25 Gb/s
                                          | tx: {line_rate: 1.25G}          | peer-mismatch | the peer's link `b` sends at 1.25 Gb/s
                                          | encoding: none                  | peer-mismatch | sends the encoding 8b10b
                                          | lanes: [X0Y4, X0Y5]             | peer-mismatch | the number of lanes is 1 for link `a`, and 2
                                          | rx: {comma: K28.1}              | peer-mismatch | the comma is K28.5 for link `a`, and K28.1
          rx: {clock_correction: [K28.7]} | rx: {clock_correction: [K28.0]} | peer-mismatch | clock correction is [K28.7]
          rx: {clock_correction: [K28.7]} |                                 | peer-differs  | and none for the peer's link
                                          | rx: {ppm: 0}                    | peer-mismatch | 200 ppm for link `a`, and 0 ppm
                                          | rx: {ppm: 100}                  | peer-differs  | 200 ppm for link `a`, and 100 ppm
                                          | oob: true                       | peer-differs  | out-of-band signalling is off
          rx: off                         | rx: off                         | peer-mismatch | no link can be joined
          modes: {slow: {line_rate: 1.25G}} | line_rate: 1.25G              | peer-differs  | change to mode slow here
          lanes: [X0Y4, X0Y5], rx: {bonding: [K28.3]} | lanes: [X0Y4, X0Y5], rx: {bonding: [K28.2]} | peer-mismatch | channel bonding is [K28.3]
          """)
  void aDifferenceIsNamed(String ours, String theirs, String code, String message) {
    Run run = check(link("a", ours), link("b", theirs));

    assertThat(run.codes().stream().filter(any -> any.startsWith("peer")))
        .as(run.out())
        .containsOnly(code);
    assertThat(run.out()).contains(message);
    assertThat(run.status()).isEqualTo(code.equals("peer-mismatch") ? 1 : 0);
  }

  /** K28.5 is 001111 1010 or 110000 0101, and K28.0 is 001111 0100 (UG482 table C-2). */
  @ParameterizedTest
  @CsvSource({"0101111100, 0", "1010000011, 0", "0010111100, 1"})
  void aDecodedSequenceIsComparedWithCodeGroups(String firstBitLast, int status) {
    String decoded = link("a", "rx: {clock_correction: [K28.5, D16.2]}");
    String raw =
        link(
            "a",
            "coder: fabric, data_width: 20, rx: {clock_correction: [10'b%s, 10'b1010001001]}"
                .formatted(firstBitLast));

    assertThat(List.of(check(decoded, raw), check(raw, decoded)))
        .allMatch(run -> run.status() == status)
        .allMatch(run -> run.codes().contains("peer-mismatch") == (status == 1));
  }

  @Test
  void aModeThatDoesNotListenHidesNoCause() {
    Run run =
        check(
            link("a", "rx: off"),
            link("a", "line_rate: 1.25G, encoding: none, modes: {quiet: {rx: off}}"));

    assertThat(run.out())
        .contains("receives at 1.25 Gb/s", "expects none")
        .doesNotContain("no direction in common");
  }

  @Test
  void linksAreJoinedByTheirNames() {
    String slow = "line_rate: 1.25G, lanes: [X0Y5]";
    Run run =
        check(
            link("a", "") + link("b", slow) + link("c", "lanes: [X0Y6]"),
            link("b", slow) + link("a", ""));

    assertThat(run.succeeds().out()).contains("peer-unmatched", "link `c` is joined to no link");
  }

  @Test
  void everySampleAndPresetTalksToItselfIfItHasBothDirections() {
    for (Path sample : Run.samples()) {
      Run run = Run.json("check", sample, "--peer", sample);
      if (!Disk.read(sample).matches("(?s).*[tr]x: *(off|\\{[^}]*line_rate).*")
          && !run.out().contains("no link can be joined")) {
        assertThat(run.codes()).as(sample + run.out()).noneMatch(code -> code.startsWith("peer"));
      }
    }
  }
}
