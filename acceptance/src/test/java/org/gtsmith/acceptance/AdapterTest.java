package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdapterTest {
  /** Only the wizard's names, in a loop from each lane's TX pads to its RX pads. */
  private static final String BENCH =
      """
      `timescale 1ps / 1ps
      module bench;
        reg refclk = 0, sysclk = 0, reset = 1;
        always #3200 refclk = !refclk;
        always #10000 sysclk = !sysclk;
        wire [1:0] p, n, k0, k1;
        wire [15:0] rx0, rx1;
        wire ready;
        old_link #(.EXAMPLE_SIMULATION(1)) core (
          .soft_reset_tx_in(reset), .soft_reset_rx_in(reset), .dont_reset_on_data_error_in(1'b1), .sysclk_in(sysclk),
          .q0_clk0_gtrefclk_pad_p_in(refclk), .q0_clk0_gtrefclk_pad_n_in(!refclk), .gt1_rx_fsm_reset_done_out(ready),
          .gt0_txdata_in(16'h11BC), .gt1_txdata_in(16'h22BC), .gt0_txcharisk_in(2'b01), .gt1_txcharisk_in(2'b01),
          .gt0_txpostcursor_in(5'd0), .gt1_txpostcursor_in(5'd0),
          .gt0_rxdata_out(rx0), .gt1_rxdata_out(rx1), .gt0_rxcharisk_out(k0), .gt1_rxcharisk_out(k1),
          .gt0_gtptxp_out(p[0]), .gt0_gtptxn_out(n[0]), .gt0_gtprxp_in(p[0]), .gt0_gtprxn_in(n[0]),
          .gt1_gtptxp_out(p[1]), .gt1_gtptxn_out(n[1]), .gt1_gtprxp_in(p[1]), .gt1_gtprxn_in(n[1]));
        initial begin
          #200000 reset = 0;
          wait (ready === 1'b1);
          #2000000 $display("got %h %h %b %b", rx0, rx1, k0, k1);
          $finish;
        end
        initial #2000000000 $finish;
      endmodule
      """;

  @TempDir Path folder;

  @Test
  void dataPassesThroughTheOldPorts() {
    Run run =
        Run.json(
                "import",
                OwnDesign.core(folder),
                "--device",
                OwnDesign.PART,
                "--adapter",
                folder.resolve("new/old_link.v"))
            .succeeds();
    assertThat(run.json().get("diagnostics").findValuesAsText("message"))
        .satisfiesExactly(
            lanes -> assertThat(lanes).contains("resets them together", "one user clock"),
            inputs -> assertThat(inputs).endsWith("ignored: dont_reset_on_data_error_in"),
            outputs -> assertThat(outputs).endsWith("tied low: gt0_txoutclkpcs_out"));
    assertThat(Disk.read(folder.resolve("new/old_link.v")))
        .containsPattern("link_tx_swing +\\(\\{4'b1010, 4'b1010}\\)");
    Run.manifest(
        folder.resolve("new"),
        run.json().get("spec").asText().replace("links:", "system_clock: 50 MHz\nlinks:"));
    assertThat(NamedCore.simulate(folder, BENCH)).contains("got 11bc 22bc 01 01");
  }

  @Test
  void theOldCoreIsNeverOverwritten() {
    Path core = OwnDesign.core(folder);
    Map<String, String> before = Disk.snapshot(core);
    assertThat(Run.json("import", core, "--adapter", core.resolve("old_link.v")).codes())
        .contains("output-clash");
    assertThat(Disk.snapshot(core)).isEqualTo(before);
  }

  @Test
  void aCoreWithoutItsOwnClocksOrWithoutHdlHasNoAdapter() {
    Path adapter = folder.resolve("adapter.v");
    for (Path input :
        List.of(
            OwnDesign.core(folder, "q0_clk0_gtrefclk_pad", "outer"),
            OwnDesign.FOLDER.resolve("settings.tcl"))) {
      assertThat(Run.json("import", input, "--adapter", adapter).codes())
          .containsExactly("no-adapter");
    }
    assertThat(adapter).doesNotExist();
  }
}
