package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A link that only sends and one that only receives, on the same channel, through each command. */
class SplitLinksTest {
  private static final String SPEC =
      """
      name: t
      device: xc7a100tfgg484-2
      system_clock: 100 MHz
      refclks: {r: {frequency: 125 MHz, pin: F6}}
      links:
        out: {lanes: [X0Y4], line_rate: 625M, encoding: 8b10b, data_width: 16, rx: off, modes: {fast: {line_rate: 1.25G}}}
        in:
          lanes: [X0Y4]
          line_rate: 625M
          encoding: 8b10b
          data_width: 16
          tx: off
          rx: {watchdog: false}
          modes: {fast: {line_rate: 1.25G}}
      """;
  private static final String LANE = "GTPE2_CHANNEL_X0Y4";

  @TempDir Path folder;

  private Path compiled(String text) {
    Path spec = Disk.write(folder.resolve("t.yaml"), text);
    Run.of("compile", spec, "-o", folder, "--with", "c,tcl", "--werror").succeeds();
    return spec;
  }

  /** The link and the measured rate in Mb/s of each run. None may have an error. */
  private static List<String> runs(Object... arguments) {
    List<JsonNode> runs =
        Disk.items(Run.json("simulate", List.of(arguments)).succeeds().json().get("runs")).toList();
    assertThat(runs)
        .allMatch(run -> run.get("errors").asLong() == 0 && run.get("words").asLong() > 400);
    return runs.stream()
        .map(
            run ->
                run.get("link").asText()
                    + " "
                    + Math.round(run.get("measured_bps").asDouble() / 1e6))
        .toList();
  }

  @Test
  void oneDirectionChangesItsModeWhileTheOtherCarriesData() {
    assertThat(runs(compiled(SPEC))).containsExactly("out 625", "out 1250", "in 625", "in 1250");
  }

  @Test
  void theBenchSeesTheReceiversChangeResetTheSender() {
    String right = "|| out_mode_holds_tx)";
    Path spec = compiled(SPEC);
    Path wrapper = folder.resolve("t.v");
    assertThat(Disk.read(wrapper)).contains(right);
    Disk.write(wrapper, Disk.read(wrapper).replace(right, "|| in_mode_holds_rx " + right));
    Run run = Run.of("simulate", spec, "--dir", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("link `out` went down");
  }

  @Test
  @Tag("simulations")
  void theSdiSampleDoesSoAtEveryRate() {
    assertThat(runs(Run.sample("sdi-in-out")))
        .containsExactly(
            "video_out 2970",
            "video_out 2967",
            "video_out 1485",
            "video_out 1484",
            "video_in 2974",
            "video_in 1487",
            "video_in 2970");
  }

  /** Bit 11 of register 0x011 is set at a width of 20, and clear at 16 (UG482 table D-2). */
  @Test
  void theSendersDrpPortLeavesBit11ToTheReceiverOfEachLane() {
    compiled(
        SPEC.replaceFirst(
            "out: .*",
            "out: {lanes: [X0Y5, X0Y4], line_rate: 625M, encoding: none, data_width: 16, rx: off,"
                + " ports: [drp]}"));
    Path bench =
        Disk.write(
            folder.resolve("user/bench.v"),
            """
            `timescale 1ns / 1ps
            module bench;
                reg clk = 0, refclk = 0, enable = 0, write = 0, lane = 0;
                reg [15:0] data = 0;
                wire [15:0] answer;
                wire ready, drp_clk;
                always #5 clk = !clk;
                always #4 refclk = !refclk;
                t dut (
                    .sys_clk(clk), .drp_clk(drp_clk), .reset(1'b0), .t_r_p(refclk), .t_r_n(!refclk),
                    .out_tx_reset(1'b1), .in_rx_reset(1'b1), .in_mode(1'b0), .q216_drp_enable(1'b0),
                    .out_drp_enable(enable), .out_drp_write(write), .out_drp_lane(lane),
                    .out_drp_address(9'h011), .out_drp_write_data(data), .out_drp_read_data(answer),
                    .out_drp_ready(ready));
                task access(input writes);
                    begin
                        @(posedge drp_clk) {enable, write} <= {1'b1, writes};
                        @(posedge drp_clk) enable <= 0;
                        @(posedge ready) #1;
                    end
                endtask
                initial repeat (2) begin
                    access(0);
                    data = answer ^ 16'h0801;
                    access(1);
                    access(0);
                    $display("lane %0d: bit 11 is %b, bit 0 is %b", lane, answer[11], answer[0]);
                    if (lane) $finish;
                    lane = 1;
                end
                initial #100000 $finish;
            endmodule
            """);
    assertThat(VerilogBench.build(folder, bench).run())
        .contains("lane 0: bit 11 is 0, bit 0 is 1", "lane 1: bit 11 is 1, bit 0 is 1");
  }

  @Test
  void theManifestHasTheChannelOnce() {
    JsonNode manifest = Run.manifest(folder, "bus: wishbone\n" + SPEC);
    JsonNode channels = manifest.at("/quads/0/channels");
    assertThat(channels).hasSize(1);
    assertThat(channels.at("/0/link").asText()).isEqualTo("in");
    assertThat(channels.at("/0/tx").toString()).isEqualTo("{\"link\":\"out\",\"lane\":0}");
    assertThat(channels.at("/0/ports/TXPD").asText() + channels.at("/0/ports/RXPD").asText())
        .isEqualTo("2'b002'b00");
    assertThat(manifest.at("/bus/drp").toString())
        .isEqualTo("{\"" + LANE + "\":4096,\"GTPE2_COMMON_X0Y1\":8192}");
  }

  /** The first would do no harm in mode default of the receiver, whose divider is code 3. */
  @ParameterizedTest
  @CsvSource({
    "write SITE 0x088 0x0023 0x0077, RXOUT_DIV, mode `fast` of link `in`",
    "set SITE GTRXRESET 1, GTRXRESET, link `in`"
  })
  void verifyRefusesAStepThatDisturbsThePartnerInAnyMode(String step, String name, String mode) {
    Path spec = compiled(SPEC);
    Path program =
        Disk.write(
            folder.resolve("my.txt"),
            Disk.read(folder.resolve("t.out.default-to-fast.drp")) + step.replace("SITE", LANE));
    Run run =
        Run.json(
            "verify",
            spec,
            "--writes",
            program,
            "--link",
            "out",
            "--from",
            "default",
            "--to",
            "fast");
    assertThat(run.codes()).containsExactly("drp-shared-lane");
    assertThat(run.json().at("/diagnostics/0/message").asText()).contains(name, mode);
  }

  @Test
  void diffPutsAChangeUnderTheLinkThatHasIt() {
    Path before = Disk.write(folder.resolve("before.yaml"), SPEC);
    Path swing =
        Disk.write(
            folder.resolve("swing.yaml"), SPEC.replace("rx: off", "rx: off, tx: {swing: 850 mV}"));
    Path termination =
        Disk.write(
            folder.resolve("termination.yaml"),
            SPEC.replace("watchdog: false", "watchdog: false, termination: gnd"));
    assertThat(Run.of("diff", before, swing).out())
        .contains("link out, lane 0", "TXDIFFCTRL")
        .doesNotContain("link in");
    assertThat(Run.of("diff", before, termination).out())
        .contains("link in, lane 0", "RX_CM_SEL")
        .doesNotContain("link out");
  }

  @Test
  void aDumpMayHaveBothLinksInAnyMode() {
    Path spec = compiled(SPEC);
    Path dump = Disk.write(folder.resolve("dump.txt"), "0x088 0x0022\n");
    Run.of("decode", dump, "--primitive", "channel", "--spec", spec, "--werror").succeeds();
  }

  @Test
  void softwareChangesEachModeOnItsOwn() {
    changeEachMode("bus: axi4-lite", "AXI");
  }

  @Test
  @EnabledIfSystemProperty(
      named = "long",
      matches = "true",
      disabledReason = "its programs wait for milliseconds")
  void softwareDoesSoWithoutResetLogic() {
    changeEachMode("bus: wishbone\nreset_logic: off", "WISHBONE");
  }

  /**
   * Modes 0 and 1 are the sender's, 2 and 3 the receiver's. A divider of 4 is code 2, and 8 is 3.
   */
  private void changeEachMode(String head, String bus) {
    compiled(head + "\n" + SPEC);
    List<String> lines =
        SimulatedBoard.build(folder, "t", "bus_bench", bus)
            .runSoftware(
                20_000,
                List.of(),
                "start",
                "ready 0",
                "mode 1",
                "ready 0",
                "drp 0x88",
                "mode 3",
                "ready 1",
                "drp 0x88");
    assertThat(lines).hasSize(8).allMatch(line -> line.endsWith("done"));
    assertThat(lines)
        .filteredOn(line -> line.startsWith("drp"))
        .extracting(line -> Integer.parseInt(line.replaceAll(".*: |,.*", "")) & 0x77)
        .containsExactly(0x23, 0x22);
  }

  @Test
  void theRegisterBlockRefusesMoreLanesThanItHasRoomFor() {
    StringBuilder spec =
        new StringBuilder(
            """
            device: xc7a200tffg1156-2
            bus: wishbone
            refclks:
              a: {frequency: 125 MHz, quad: 213, input: 0}
              b: {frequency: 125 MHz, quad: 216, input: 0}
            links:
            """);
    for (int half = 0; half < 2; half++) {
      int first = 4 * half;
      List<String> lanes =
          IntStream.range(0, 8)
              .mapToObj(lane -> "X" + lane / 4 + "Y" + (first + lane % 4))
              .toList();
      for (String off : List.of("rx", "tx")) {
        spec.append(
            "  no_%s%d: {lanes: %s, line_rate: 1.25G, encoding: 8b10b, data_width: 16, %s: off}\n"
                .formatted(off, half, lanes, off));
      }
    }
    Run run = Run.json("check", Disk.write(folder.resolve("t.yaml"), spec.toString()));
    assertThat(run.codes()).containsExactly("shared-lane-conflict");
    assertThat(run.out()).contains("room for 24 lanes");
  }
}
