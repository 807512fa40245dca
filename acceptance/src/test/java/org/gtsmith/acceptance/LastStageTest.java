package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options between the transceiver and the user's logic, and lanes that are not in use. */
class LastStageTest {
  private static final String HEAD =
      """
      device: xc7a200tfbg484-2
      system_clock: 100 MHz
      refclks: {r: {frequency: 125 MHz, pin: F6}}
      links:
      """;

  @TempDir Path folder;

  private Path spec(String keys) {
    return Disk.write(
        folder.resolve("t.yaml"),
        HEAD
            + "  l: {<<: {line_rate: 2.5 Gb/s, encoding: 8b10b, data_width: 16, lanes: [X0Y4]}, "
            + keys
            + "}\n");
  }

  @Test
  void aSilentLaneResetsNothingAndCommasLandOnByte0() {
    Path spec =
        spec(
            "lanes: [X0Y4, X0Y5], data_width: 32, rx: {comma: {boundary: 4}}, ports: [lanes_in_use,"
                + " sync_resets]");
    Run.of("compile", spec, "-o", folder, "--werror").succeeds();

    assertThat(VerilogBench.build(folder, VerilogBench.RESETS.resolve("last_stage_bench.v")).run())
        .containsExactly(
            "start: ready 0 0 1, lanes 00, drops 0",
            "one lane: ready 1 1 0, lanes 01, drops 0",
            "two lanes: ready 1 1 0, lanes 11, drops 0",
            "pulled: ready 1 1 0, lanes 01, drops 0",
            "in use: ready 0 0 1, lanes 00, drops 1",
            "misplaced 0");
  }

  /** The bench's far end has its own coder, so it would see bytes that are lost or swapped. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "byte_interface: true",
        "byte_interface: true, rx: {clock_correction: [K28.5, D16.2], ppm: 0}",
        "encoding: 64b66b, ports: [gearbox_slip]"
      })
  void dataPassesTheOption(String keys) {
    assertThat(Run.json("simulate", spec(keys)).succeeds().codes()).isEmpty();
  }

  /** The bench compares each block's header with its data, so both must have the same delay. */
  @Test
  void aModeWithAGearboxKeepsItsHeadersWithTheirData() {
    Path spec =
        spec(
            "data_width: 32, rx: {comma: {boundary: 4}},"
                + " modes: {blocks: {encoding: 64b66b, rx: {comma: off}}}");

    assertThat(Disk.items(Run.json("simulate", spec).succeeds().json().get("runs")))
        .hasSize(2)
        .allMatch(run -> run.get("errors").asLong() == 0);
  }

  @Test
  void theByteInterfaceOfGigabitEthernetIsEightBitsOnOneClockOf125Megahertz() {
    JsonNode manifest =
        Run.manifest(
            folder, HEAD + "  l: {protocol: 1000base-x, lanes: [X0Y4], byte_interface: true}\n");

    assertThat(manifest.at("/wrapper_ports/l_tx_data").asText()).isEqualTo("input 8");
    assertThat(manifest.at("/wrapper_ports/l_rx_charisk").asText()).isEqualTo("output 1");
    assertThat(Disk.read(folder.resolve("t.v")))
        .containsOnlyOnce("MMCME2_BASE")
        .contains("// 125 MHz", "assign l_rx_clk = l_tx_clk;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rx: {comma: {boundary: 4}}                                                      | a `data_width` of 32
          data_width: 32, rx: {comma: {boundary: 4}, clock_correction: [K28.5, D16.2]}    | a sequence of four symbols
          data_width: 32, rx: {comma: {boundary: 4, symbol: K28.3}}                       | does not flag this comma
          byte_interface: true, data_width: 32                                            | a `data_width` of 16
          byte_interface: true, rate_port: [1.25G]                                        | give each rate a mode
          byte_interface: true, modes: {slow: {line_rate: 625M}}                          | within a factor of two
          lanes: [X0Y4, X0Y5], rx: {buffer: false}, ports: [lanes_in_use]                 | align their phases together
          lanes: [X0Y4, X0Y5], rx: {bonding: [K28.3]}, ports: [lanes_in_use]              | write `master: 0`
          ports: [latency_tries]                                                          | it needs the reset logic and `rx.fixed_latency`
          ports: [gearbox_slip]                                                           | it needs a gearbox
          ports: [oob_reset]                                                              | it needs `oob`
          """)
  void whatCannotWorkIsNamed(String keys, String message) {
    Run run = Run.of("check", spec(keys), "--werror");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message);
  }

  @Test
  void theMainCursorsPortBringsItsAttribute() {
    JsonNode manifest =
        Run.manifest(folder, Disk.read(spec("ports: [main_cursor, encoder_bypass]")));

    assertThat(manifest.at("/quads/0/channels/0/attributes/TX_MAINCURSOR_SEL").asText())
        .isEqualTo("1'b1");
    assertThat(manifest.get("wrapper_ports").fieldNames())
        .toIterable()
        .contains("l_tx_main_cursor", "l_tx_encoder_bypass", "l_tx_disparity_mode");
  }
}
