package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.gtsmith.config.spec.Boards;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's own board, as a file beside the spec. */
class BoardFileTest {
  private static final String BOARD =
      """
      title: Ours <b>rev *B*</b>
      device: xc7a100tfgg484-2
      system_clock: {frequency: 50 MHz, pin: J19, iostandard: LVCMOS33}
      refclks:
        osc: {pin: F6, frequency: 125 MHz}
      lanes:
        cage: {tx: B4, rx: B8, invert: [rx]}
        out: {tx: D5, invert: tx}
        back: {rx: D11}
      static_pins:
        tx_disable: {pin: r18, level: 0, iostandard: lvcmos33, description: "Enables | the laser"}
        osc_enable: {pin: T5, level: 1, iostandard: LVCMOS25}
      """;

  private static final String SPEC =
      "board: ./boards/ours.yaml\nlinks:\n  eth: {protocol: 1000base-x, lanes: [cage]}\n";

  @TempDir Path folder;

  private Path spec(String board, String spec) {
    Disk.write(folder.resolve("boards/ours.yaml"), board);
    return Disk.write(folder.resolve("t.yaml"), spec);
  }

  private String output(String name) {
    return Disk.read(folder.resolve("out/" + name));
  }

  @Test
  void itGivesThePartTheClocksTheLanesAndThePolarity() {
    Run.of("compile", spec(BOARD, SPEC), "-o", folder.resolve("out"), "--werror").succeeds();
    JsonNode manifest = Disk.json(output("t.json"));

    assertThat(manifest.get("system_clock").asText()).isEqualTo("50 MHz");
    assertThat(manifest.at("/refclks/0/pins/p").asText()).isEqualTo("F6");
    assertThat(manifest.at("/quads/0/channels/0/pins/txp").asText()).isEqualTo("B4");
    assertThat(manifest.at("/quads/0/channels/0/ports/RXPOLARITY").asText()).isEqualTo("1'b1");
    assertThat(output("t.md"))
        .contains(
            "Ours &lt;b&gt;rev \\*B\\*",
            "| R18 | `tx_disable` | 0 | LVCMOS33 | Enables \\| the laser |");
  }

  @Test
  void aChannelMayGoToTwoConnectors() {
    Run.of(
            "compile",
            spec(BOARD, SPEC.replace("cage", "back")),
            "-o",
            folder.resolve("out"),
            "--werror")
        .succeeds();

    assertThat(Disk.json(output("t.json")).at("/quads/0/channels/0/ports/TXPOLARITY").asText())
        .isEqualTo("1'b1");
  }

  @Test
  void theExampleTakesItsClockAndDrivesItsPins() {
    Run.of("compile", spec(BOARD, SPEC), "-o", folder.resolve("out"), "--example").succeeds();

    assertThat(output("t_example.v"))
        .contains("assign pin_tx_disable = 1'b0;", "assign pin_osc_enable = 1'b1;")
        .doesNotContain("STARTUPE2");
    assertThat(output("t_example.xdc"))
        .contains(
            "-period 20.000 [get_ports board_clk]",
            "PACKAGE_PIN J19 [get_ports {board_clk}]",
            "PACKAGE_PIN T5 [get_ports {pin_osc_enable}]",
            "IOSTANDARD LVCMOS25 [get_ports {pin_osc_enable}]");
    Primitives.assertLintClean(folder.resolve("out"));
  }

  @Test
  void theExampleOfABuiltInBoardGetsNoNewInput() {
    Run.of("compile", Run.sample("ac701-sfp"), "-o", folder.resolve("out"), "--example").succeeds();

    assertThat(output("sfp_example.v").lines().filter(line -> line.startsWith("    input")))
        .allMatch(line -> line.contains("sfp_example_gt_"));
    assertThat(output("sfp_example.xdc"))
        .contains("PACKAGE_PIN B26", "PACKAGE_PIN C24", "PACKAGE_PIN R18");
  }

  @Test
  void aCopyOfABuiltInBoardGivesTheSameWrapper() {
    String sample = Disk.read(Run.sample("ac701-sfp"));
    Run.of(
            "compile",
            spec(Boards.text("ac701"), sample.replace("board: ac701", "board: boards\\ours.yaml")),
            "-o",
            folder.resolve("out"))
        .succeeds();

    assertThat(output("sfp.v"))
        .isEqualTo(Disk.read(Run.ROOT.resolve("samples/golden/ac701-sfp/sfp.v")));
  }

  @Test
  void itIsInTheDepfileAndIsNotTakenForASpec() {
    Path spec = spec(BOARD, SPEC);
    Path board = folder.resolve("boards/ours.yaml");
    Run.of("compile", board, spec, "-o", folder.resolve("out"), "--depfile", folder.resolve("t.d"))
        .succeeds();

    assertThat(Disk.read(folder.resolve("t.d")))
        .endsWith(": " + spec + " " + board + "\n" + spec + ":\n" + board + ":\n");
    assertThat(Run.of("check", board).err()).contains("this is a board file");
  }

  @Test
  void aMissingFileIsReportedAtTheSpecsLine() {
    Run run = Run.of("check", spec(BOARD, SPEC.replace("ours", "theirs")));

    assertThat(run.err())
        .contains("error[unknown-board]", "t.yaml:1:8", "theirs.yaml is not a file")
        .containsOnlyOnce("error[");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tx: B4       | tx: A4             | 7  | write B4; if the board swaps the pair, add `invert: [tx]`
          rx: B8       | rx: B10            | 7  | has TX on X0Y4 and RX on X0Y6
          cage         | X0Y5               | 7  | a spec would read it as a site or a pin
          tx: D5       | tx: B4             | 8  | both lane `cage` and lane `out` are on pin B4
          pin: F6      | pin: J19           | 5  | J19 is not a reference clock pin
          125 MHz      | 25 MHz             | 5  | 25 MHz
          pin: T5      | pin: B6            | 12 | B6 is a transceiver's pin
          pin: T5      | pin: J19           | 12 | both the system clock and static pin `osc_enable` are on pin J19
          level: 1     | level: high        | 12 | 0 or 1
          LVCMOS25     | "LVCMOS25]; exit"  | 12 | an I/O standard
          , iostandard: LVCMOS33} | }       | 1  | has no `system_clock.iostandard`
          static_pins  | static_pin         | 10 | did you mean `static_pins`?
          xc7a100tfgg484-2 | xc7a100t       | 2  | package
          """)
  void aFaultIsReportedAtItsLineInTheBoardFile(
      String right, String wrong, int line, String message) {
    Run run = Run.of("check", spec(BOARD.replace(right, wrong), SPEC));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("ours.yaml:" + line + ":", message).containsOnlyOnce("error[");
  }
}
