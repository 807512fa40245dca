package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The constraints take the names that the user's top level has for its pads. */
class PadNamesTest {
  private static final String PADS =
      "pads: {txp: tx_p, txn: tx_n, rxp: [\"rx_p[3]\", \"rx_p[2]\"], rxn: [left_n, right_n]}";

  private static final String SPEC =
      """
      name: t
      device: xc7a100tfgg484-2
      refclks: {r: {frequency: 125 MHz, pin: F6, pads: {p: "clk_p[1]", n: clk_n}}}
      links:
        a: {lanes: [X0Y4, X0Y5], protocol: aurora-8b10b, line_rate: 2.5G, data_width: 16, %s}
      """
          .formatted(PADS);

  private static final String TOP =
      """
      module top (
          input [1:0] clk_p, input clk_n, output [1:0] tx_p, output [1:0] tx_n,
          input [3:0] rx_p, input left_n, input right_n, input clk);
        t gt (
            .sys_clk(clk), .t_r_p(clk_p[1]), .t_r_n(clk_n), .t_a_txp(tx_p), .t_a_txn(tx_n),
            .t_a_rxp({rx_p[2], rx_p[3]}), .t_a_rxn({right_n, left_n}));
      endmodule
      """;

  /** The pins of quad 216 in FGG484, from the package file. */
  private static final List<String> PINS =
      List.of(
          "F6 clk_p[1]",
          "E6 clk_n",
          "B4 tx_p[0]",
          "D5 tx_p[1]",
          "A4 tx_n[0]",
          "C5 tx_n[1]",
          "B8 rx_p[3]",
          "D11 rx_p[2]",
          "A8 left_n",
          "C11 right_n");

  @TempDir Path folder;

  private Run compile(String spec, String into, Object... more) {
    return Run.json(
        "compile",
        Disk.write(folder.resolve("t.yaml"), spec),
        "-o",
        folder.resolve(into),
        List.of(more));
  }

  /** What tclsh makes of an XDC's pins, and of the clock on a port. */
  private List<String> pinsOf(String xdc) {
    String script =
        """
        proc unknown args {return none}
        proc get_ports name {return $name}
        proc set_property {key value what} {if {$key eq "PACKAGE_PIN"} {puts "$value $what"}}
        proc create_clock args {if {[lindex $args end] ne "none"} {puts "clock [lindex $args end]"}}
        source %s
        """;
    return Tool.succeeds(
            folder, "tclsh", Disk.write(folder.resolve("read.tcl"), script.formatted(xdc)))
        .lines()
        .toList();
  }

  @Test
  void theXdcAndTheUcfNameTheUsersPadsAndThePortsStay() {
    assertThat(compile(SPEC, "out", "--example").succeeds().codes()).isEmpty();
    assertThat(pinsOf("out/t.xdc"))
        .containsAll(PINS)
        .endsWith("clock clk_p[1]")
        .hasSize(PINS.size() + 1);
    assertThat(Disk.read(folder.resolve("out/t.ucf")))
        .contains("NET \"rx_p<3>\" LOC = B8;", "NET \"clk_p<1>\" TNM_NET");
    assertThat(pinsOf("out/t_example.xdc"))
        .contains("B4 t_example_gt_a_txp[0]", "F6 t_example_gt_r_p");
    compile(SPEC.replace(", " + PADS, ""), "plain").succeeds();
    assertThat(Disk.read(folder.resolve("out/t.v")))
        .isEqualTo(Disk.read(folder.resolve("plain/t.v")));
    assertThat(Run.of("diff", folder.resolve("plain/t.json"), folder.resolve("out/t.json")).out())
        .contains("pads.rxn", "left_n");
  }

  @Test
  void importTakesThemFromTheTopLevel() {
    compile(SPEC, "old").succeeds();
    Disk.write(folder.resolve("old/top.v"), TOP);
    String imported =
        Run.of("import", folder.resolve("old"), "--device", "xc7a100tfgg484-2").succeeds().out();
    compile(imported, "new").succeeds();
    assertThat(pinsOf("new/top.xdc")).containsAll(PINS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          txp: tx_p         | txp: "tx_p[0]"          | conflicting-keys
          [left_n, right_n] | [a, b, c]               | conflicting-keys
          left_n            | RIGHT_N                 | name-clash
          n: clk_n          | n: "tx_n[1]"            | name-clash
          left_n            | "a}] ; exit ; list [{"  | bad-value
          left_n            | "$env"                  | bad-value
          """)
  void aNameThatCannotBeRightIsRefused(String old, String replacement, String code) {
    assertThat(compile(SPEC.replace(old, replacement), "out").codes()).containsExactly(code);
  }
}
