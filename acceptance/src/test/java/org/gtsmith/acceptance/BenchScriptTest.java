package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example's script, in Debian's OpenOCD, on the simulated example from power-up. */
class BenchScriptTest {
  /** Times that suit the model's short timing. */
  private static final String QUICK = "-test_us 10 -timeout_us 300 -timeout_ms 600000";

  @TempDir Path folder;

  private SimulatedBoard example(Path spec, String name) {
    Run.of("compile", spec, "-o", folder, "--example").succeeds();
    return SimulatedBoard.build(
        folder, name + "_example", "jtag_bench", "BUS=" + name + "_example_gt_jtag_bus");
  }

  /** Its other servers are off, so it opens no port. */
  private static Tool openOcd(
      SimulatedBoard board, String name, List<String> plusargs, String commands) {
    String cable =
        "gdb_port disabled; tcl_port disabled; telnet_port disabled; adapter driver remote_bitbang;"
            + " remote_bitbang host 127.0.0.1; remote_bitbang port ";
    return board.runOverJtag(
        plusargs,
        port ->
            List.of(
                "openocd",
                "-c",
                cable + port,
                "-f",
                "cpld/xilinx-xc7.cfg",
                "-f",
                name + "_example.tcl",
                "-c",
                "init; " + commands + "; shutdown"));
  }

  @Test
  void aGoodBoardPassesAndShowsTheEyeThatWasSet() {
    SimulatedBoard board = example(Run.sample("register-block"), "managed");
    Tool run =
        openOcd(
            board,
            "managed",
            List.of("+gtp_eye_width=0.5", "+gtp_eye_height=120"),
            "gtsmith_bench "
                + QUICK
                + " -eye {-horizontal_step 16 -vertical_step 60 -prescale 0};"
                + " irscan xc7.tap 0x23; puts \"USER4 [drscan xc7.tap 32 0]\"");

    assertThat(run.status()).as(run.output()).isZero();
    assertThat(run.output())
        .containsPattern("mgt_clk0 +12[3-6]\\.\\d+ MHz, expected 125.000: ok")
        .containsPattern("eth_rx_clk +6[1-3]\\.\\d+ MHz, expected 62.500: ok")
        .containsPattern("near-pcs X0Y0 +ok: 0 errors in 1\\.\\de\\+04 bits")
        .containsPattern("near-pma X0Y0 +ok: 0 errors")
        .containsPattern("cable X0Y0 +ok: 0 errors")
        .contains("row 5 of 5", "0.50 UI wide, 120 codes high", "Verdict: PASS", "USER4 a100");

    String shown = DocExample.containing("docs/bench-test.md", "Verdict").strip();
    assertThat(run.output()).containsSubsequence(Text.split(shown, "\\s*\\.\\.\\.\\s*"));

    Path file = folder.resolve("managed_example_X0Y0.txt");
    Path picture = folder.resolve("eye.svg");
    Run eye = Run.json("eye", file, "-o", picture, "--werror").succeeds();
    assertThat(eye.json().get("width_ui").asDouble()).isEqualTo(0.5);
    assertThat(eye.json().get("height_codes").asInt()).isEqualTo(120);
    assertThat(Disk.read(picture))
        .contains("Eye scan of link eth, lane 0 (X0Y0) at 1.25 Gb/s", "<polyline");
    assertThat(Run.of("decode", file, "--primitive", "channel", "--werror").succeeds().out())
        .containsPattern("RX_DATA_WIDTH +20");
  }

  @Test
  @EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = "it takes a minute")
  void aReceiverIsTestedAgainstTheLinkThatSendsOnItsLane() {
    String link =
        "{lanes: [X0Y4], line_rate: 625M, encoding: none, data_width: 20, modes: {fast: {line_rate:"
            + " 1.25G}}, ";
    Path spec =
        Disk.write(
            folder.resolve("t.yaml"),
            "device: xc7a100tfgg484-2\nrefclks: {r: {frequency: 125 MHz, pin: F6}}\nlinks:\n"
                + ("  out: " + link + "rx: off}\n  in: " + link + "tx: off}\n"));
    Tool run = openOcd(example(spec, "t"), "t", List.of(), "gtsmith_bench " + QUICK + " -eye off");

    assertThat(run.output())
        .containsPattern("Link in, mode fast, 1.25 Gb/s\\s+cable X0Y4 +ok")
        .containsPattern("Link in, mode default, 625 Mb/s\\s+cable X0Y4 +ok")
        .contains("Verdict: PASS");
  }

  @Test
  void aStoppedReferenceClockIsNamed() {
    SimulatedBoard board = example(Run.sample("ac701-sfp"), "sfp");
    Tool run =
        openOcd(
            board,
            "sfp",
            List.of("+refclk_stopped"),
            "gtsmith_bench " + QUICK.replace("300", "30"));

    assertThat(run.status()).as(run.output()).isNotZero();
    assertThat(run.output())
        .containsPattern("mgt_clk0 +0.000 MHz, expected 125.000: STOPPED")
        .contains(
            "TX waits for its reference clock",
            "Verdict: FAIL",
            "Reference clock mgt_clk0 does not run",
            "AA13/AB13",
            "mgt_clk_sel0 (B26) = 0")
        .doesNotContain("cable or module");
  }

  /**
   * Without the board's clock, it also has to find the frequency of the configuration oscillator.
   */
  @Test
  void aPulledCableIsToldFromABadTransceiver() {
    SimulatedBoard board = example(Run.sample("ac701-sfp"), "sfp");
    Tool run = openOcd(board, "sfp", List.of("+pulled"), "gtsmith_bench " + QUICK);

    assertThat(run.status()).as(run.output()).isNotZero();
    assertThat(run.output())
        .containsPattern("configuration clock +6[45]\\.\\d+ MHz, if mgt_clk0 is right")
        .containsPattern("mgt_clk0 .*: runs, taken on trust")
        .containsPattern("near-pma X0Y0 +ok")
        .containsPattern("cable.* FAILED")
        .contains("Verdict: FAIL", "No pattern arrives on link eth", "sfp_tx_disable (R18) = 0")
        .doesNotContain("Reference clock mgt_clk0", "supplies");
  }

  /** The commands of Vivado's hardware manager are stand-ins, written from its manual. */
  @Test
  void theScriptFindsASwappedPairThroughVivadosCommands() {
    Tool run =
        example(Run.sample("register-block"), "managed")
            .runOverJtag(
                List.of("+swapped"),
                port ->
                    Stream.<Object>concat(
                            Stream.of(
                                "tclsh",
                                SimulatedBoard.FILES.resolve("vivado.tcl"),
                                port,
                                "managed_example.tcl"),
                            Text.words(QUICK + " -eye off").stream())
                        .toList());

    assertThat(run.status()).as(run.output()).isEqualTo(1);
    assertThat(run.output())
        .contains("in Vivado", "Verdict: FAIL", "P and N are swapped on link eth, lane 0");
  }

  @Test
  void aStoppedSystemClockIsNamed() {
    Tool run =
        openOcd(
            example(Run.sample("register-block"), "managed"),
            "managed",
            List.of("+sys_clk_stopped"),
            "gtsmith_bench");

    assertThat(run.status()).isNotZero();
    assertThat(run.output()).contains("the system clock does not run");
  }

  /** PRBS-7 need not hold a link's comma, so the example must not wait for one. */
  @Test
  void theExampleLeavesOutAFixedLatency() {
    Run.of("compile", "src/test/resources/specs/bus-everything.yaml", "-o", folder, "--example")
        .succeeds();

    assertThat(Disk.read(folder.resolve("bus_everything.v"))).contains("_comma_place");
    assertThat(Disk.read(folder.resolve("bus_everything_example_gt.v")))
        .doesNotContain("_comma_place");
  }

  @ParameterizedTest
  @ValueSource(strings = {"multi-rate", "low-latency"})
  @EnabledIfSystemProperty(named = "long", matches = "true")
  void everyModeOfASamplePasses(String sample) {
    String spec = Disk.read(Run.sample(sample));
    String name = Run.manifest(folder, spec).get("name").asText();
    SimulatedBoard board = example(folder.resolve("t.yaml"), name);
    Tool run =
        openOcd(board, name, List.of(), "gtsmith_bench -test_us 10 -timeout_us 20000 -eye off");

    assertThat(run.output()).contains("Verdict: PASS");
  }
}
