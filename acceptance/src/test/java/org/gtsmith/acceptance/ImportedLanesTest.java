package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gtsmith.acceptance.NamedCore.Lane;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which channels become lanes of one link, and that independent ones come up alone. */
class ImportedLanesTest {
  private static final String CODED =
      ".TX8B10BEN(1'b1), .RX8B10BEN(1'b1), .RXCOMMADETEN(1'b1), .RXPCOMMAALIGNEN(1'b1),"
          + " .RXMCOMMAALIGNEN(1'b1)";

  /** Lane 0 has no cable. Lane 1 is looped back. */
  private static final String EMPTY_CAGE =
      """
      `timescale 1ns / 1ps
      module bench;
        reg refclk = 0, sysclk = 0, reset = 0;
        always #4 refclk = !refclk;
        always #5 sysclk = !sysclk;
        wire p, n, ready;
        wire [15:0] rx;
        core core (
          .sysclk_in(sysclk), .soft_reset_tx_in(1'b0), .soft_reset_rx_in(1'b0),
          .q1_clk0_gtrefclk_pad_p_in(refclk), .q1_clk0_gtrefclk_pad_n_in(!refclk),
          .gt0_txdata_in(16'h11BC), .gt1_txdata_in(16'h22BC), .gt0_txcharisk_in(2'b01), .gt1_txcharisk_in(2'b01),
          .gt0_gtprxp_in(1'b0), .gt0_gtprxn_in(1'b0), .gt0_gtrxreset_in(reset), .gt1_gtrxreset_in(1'b0),
          .gt1_gtptxp_out(p), .gt1_gtptxn_out(n), .gt1_gtprxp_in(p), .gt1_gtprxn_in(n),
          .gt1_rxdata_out(rx), .gt1_rx_fsm_reset_done_out(ready));
        integer falls = 0;
        initial begin
          wait (ready === 1'b1);
          #20000 $display("got %h with %0d falls", rx, falls);
          reset = 1;
          #2000 $display("ready %b while lane 0 is reset", ready);
          $finish;
        end
        initial wait (ready === 1'b1) forever @(negedge ready) falls = falls + 1;
        initial #400000 $finish;
      endmodule
      """;

  @TempDir Path folder;

  private static String core(int lanes, String attributes, String ties) {
    return new NamedCore(
            IntStream.range(0, lanes).mapToObj(lane -> new Lane(lane, 4 + lane)).toList(),
            ".TX_DATA_WIDTH(20), .RX_DATA_WIDTH(20), .ALIGN_COMMA_WORD(2)" + attributes,
            CODED + ties,
            NamedCore.pins(
                "GTPRXP:1 GTPRXN:1 GTPTXP>1 GTPTXN>1 TXDATA:16 TXCHARISK:2 RXDATA>16 GTRXRESET:1"))
        .verilog();
  }

  private String spec(String verilog) {
    Path file = Disk.write(folder.resolve("core.v"), verilog);
    return Run.of("import", file, "--device", NamedCore.PART, "--refclk", "125MHz")
        .succeeds()
        .out();
  }

  private static List<String> lanes(String spec) {
    return spec.lines()
        .filter(line -> line.strip().startsWith("lanes:"))
        .map(line -> line.replaceAll(".*\\[|].*", ""))
        .toList();
  }

  /** A link that ties TXPIPPMSEL cannot share its clock, so the adapter needs one link for both. */
  @ParameterizedTest
  @CsvSource({"1, 1", "0, 0"})
  void anEmptyCageDoesNotKeepTheOtherLaneDown(int interpolatorSelect, int readyInReset) {
    NamedCore.adapt(
        folder,
        core(2, "", ", .TXPIPPMSEL(1'b" + interpolatorSelect + ")"),
        UnaryOperator.identity());
    assertThat(NamedCore.simulate(folder, EMPTY_CAGE))
        .contains("got 22bc with 0 falls", "ready " + readyInReset + " while lane 0 is reset");
  }

  @Test
  void receiversWithoutBondingGetALinkEach() {
    assertThat(lanes(spec(core(3, "", "")))).containsExactly("X0Y4", "X0Y5", "X0Y6");
  }

  @Test
  void transmittersOnOneClockAreOneLink() {
    assertThat(lanes(spec(core(2, "", ", .RXPD(2'b11)")))).containsExactly("X0Y4, X0Y5");
  }

  @Test
  void lanesThatAreAlignedToOneClockStayTogetherWithoutAWatchdog() {
    String spec =
        spec(
            core(2, ", .TXBUF_EN(\"FALSE\")", "")
                .replace("\"TXOUT\"", "\"TXUSR\"")
                .replace("TXOUTCLKSEL(3'b010)", "TXOUTCLKSEL(3'b011)")
                .replace("TXDLYBYPASS(1'b1)", "TXDLYBYPASS(1'b0)"));
    assertThat(lanes(spec)).containsExactly("X0Y4, X0Y5");
    assertThat(spec).contains("watchdog: false");
  }

  @Test
  void eachBondingChainIsALink() {
    String verilog =
        core(4, ", .CHAN_BOND_SEQ_1_1(10'h17C)", ", .RXCHBONDEN(1'b1), ROLE")
            .replace("wire [7:0] tx_out", "wire [3:0] chain0, chain1;\nwire [7:0] tx_out");
    for (int chain = 0; chain < 2; chain++) {
      verilog =
          verilog
              .replaceFirst(
                  "ROLE",
                  ".RXCHBONDMASTER(1'b1), .RXCHBONDLEVEL(1), .RXCHBONDO(chain" + chain + ")")
              .replaceFirst("ROLE", ".RXCHBONDSLAVE(1'b1), .RXCHBONDI(chain" + chain + ")");
    }
    assertThat(lanes(spec(verilog))).containsExactly("X0Y4, X0Y5", "X0Y6, X0Y7");
  }
}
