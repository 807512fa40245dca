package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gtsmith.acceptance.Simulated.rates;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The wrapper's logic on the model, through {@code gtsmith simulate}. */
class SimulateTest {
  private static final String HEAD =
      """
      name: t
      device: xc7a100tfgg484-2
      system_clock: 50 MHz
      refclks: {r: {frequency: 125 MHz, pin: F6}}
      """;
  private static final String LANE =
      "links:\n  l: {lanes: [X0Y4], encoding: 8b10b, data_width: 16, ";

  @TempDir Path folder;

  private Path spec(String rest) {
    return Disk.write(
        folder.resolve(Integer.toHexString(rest.hashCode()) + ".yaml"), HEAD + rest + "}\n");
  }

  @Test
  void theSamplesCarryDataInEveryModeAndAcrossEverySwitch() {
    Map.of(
            "displayport-rates",
            List.of(1620L, 2700L, 5400L),
            "four-lane",
            List.of(5000L),
            "ac701-sfp",
            List.of(1250L),
            "beside-pcie",
            List.of(1250L),
            "gearbox",
            List.of(6250L),
            "low-latency",
            List.of(2500L, 625L),
            "multi-rate",
            List.of(1250L, 3125L),
            "shared-quad",
            List.of(2500L, 1250L))
        .entrySet()
        .parallelStream()
        .forEach(
            sample ->
                assertThat(rates("../samples/" + sample.getKey() + ".yaml"))
                    .as(sample.getKey())
                    .isEqualTo(sample.getValue()));
  }

  @Test
  @EnabledIfSystemProperty(
      named = "long",
      matches = "true",
      disabledReason = "sixteen lanes take minutes")
  void theFullDeviceDoesToo() {
    assertThat(rates("../samples/full-device.yaml"))
        .containsExactly(
            3125L, 1250L, 3125L, 1250L, 3125L, 1250L, 3125L, 1250L, 3125L, 1250L, 3125L);
  }

  /**
   * The PLL, TX and RX take at least a third of 1, 1.5 and 2.95 ms in turn, and at most 6.6 ms. The
   * model draws its times from the names. With these, the CDRs lock up to 0.3 ms apart.
   */
  @Test
  void fourLanesComeUpAndBondWithTheHardwaresTiming() {
    Path spec =
        Disk.write(
            folder.resolve("late.yaml"),
            """
            name: sixteen_lanes
            device: xc7a200tffg1156-2
            system_clock: 100 MHz
            refclks: {south: {frequency: 156.25 MHz, quad: 213, input: 0}}
            links:
              b: {protocol: aurora-8b10b, line_rate: 3.125 Gb/s, lanes: [X1Y0, X1Y1, X1Y2, X1Y3]}
            """);
    Run run = Run.json("simulate", spec, "--timing", "hardware").succeeds();
    JsonNode only = run.json().at("/runs/0");
    assertThat(only.get("ready_ns").asLong()).isBetween(1_800_000L, 6_600_000L);
    assertThat(only.get("words").asLong()).isGreaterThan(400);
    assertThat(run.json().get("simulated_ns").asLong())
        .isGreaterThan(only.get("ready_ns").asLong());
  }

  static Stream<Path> samples() {
    return Run.samples().stream().filter(spec -> spec.getParent().endsWith("samples"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  @EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = "they take an hour")
  void theSamplesComeUpWithTheHardwaresTiming(Path spec) {
    assertThat(rates(spec, "--timing", "hardware")).isNotEmpty();
  }

  @Test
  void aSecondAlignmentHangsWhereTheDipOfTxPhInitDoneIsMissed() {
    Path spec =
        spec(
            LANE + "line_rate: 5G, rx: off, tx: {buffer: false}, modes: {slow: {line_rate: 2.5G}}");
    Path out = folder.resolve("out");
    Run.of("compile", spec, "-o", out).succeeds();
    Path rise = out.resolve("t_rise.v");
    Disk.write(rise, Disk.read(rise).replace("t_reset_sync", "t_sync"));
    Run run = Run.of("simulate", spec, "--dir", out);
    assertThat(run.out()).containsPattern("default.*ready after");
    assertThat(run.err()).contains("mode `slow`", "TX waits for alignment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "rx: {cdr: hold}; 5000",
        "rx: {cdr: hold, buffer: false}; 5000",
        "rx: {comma: off}; 5000",
        "rx: {ppm: 1250}, loopback: far-pma; 5000",
        "rx: {data_width: 32}, rate_port: [2.5 Gb/s]; 5000 2500",
        "modes: {send: {rx: off, ports: [power_down, prbs], rate_port: [2.5 Gb/s]}}; 5000 5000 2500"
      })
  void lessUsualReceiversCarryData(String keys, String rates) {
    assertThat(rates(spec(LANE + "line_rate: 5 Gb/s, " + keys)))
        .isEqualTo(Text.split(rates, " ").stream().map(Long::valueOf).toList());
  }

  @Test
  void faultsEndInAReadyLinkWithTheRightRegisters() {
    String modes = LANE + "line_rate: 1.25 Gb/s, modes: {fast: {line_rate: 3.125 Gb/s}}";
    Path watched = spec(modes);
    Path unwatched = spec("reset_logic: {refclk_in_fabric: false}\n" + modes);
    IntStream.rangeClosed(1, Boolean.getBoolean("long") ? 12 : 2)
        .parallel()
        .forEach(
            seed ->
                assertThat(
                        rates(seed % 2 == 0 ? watched : unwatched, "--faults", 12, "--seed", seed))
                    .containsExactly(1250L, 3125L));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void aLinkThatIsUpWhenTheFaultsEndIsMeasuredRight(int seed) {
    assertThat(rates(spec(LANE + "line_rate: 5 Gb/s, rx: off"), "--faults", 1, "--seed", seed))
        .containsExactly(5000L);
  }

  /** The same seed gives the same faults, so both forms end at almost the same time. */
  @Test
  void theWordFormGivesTheSerialFormsResults() {
    Path spec = spec(LANE + "line_rate: 2.5 Gb/s, modes: {fast: {line_rate: 5 Gb/s}}");
    Path wave = folder.resolve("t.vcd");
    JsonNode serial = Run.json("simulate", spec, "--faults", 4).succeeds().json();
    JsonNode word =
        Run.json("simulate", spec, "--faults", 4, "--model", "word", "--wave", wave)
            .succeeds()
            .json();
    assertThat(word.get("runs")).hasSize(2);
    for (String figure :
        List.of("/simulated_ns", "/runs/0/words", "/runs/1/words", "/runs/1/measured_bps")) {
      assertThat(word.at(figure).asLong())
          .as(figure)
          .isCloseTo(serial.at(figure).asLong(), withinPercentage(3));
    }
    assertThat(Disk.read(wave)).contains("l_tx_ready");
  }

  @Test
  void theSerialModelReplacesTheWordFormWhole() {
    Path fresh = folder.resolve("fresh");
    Path reused = folder.resolve("reused");
    Run.of("model", "-o", fresh).succeeds();
    Run.of("model", "--model", "word", "-o", reused).succeeds();
    assertThat(reused.resolve("gtsmith_model_line.v")).exists();
    Run.of("model", "-o", reused).succeeds();
    assertThat(reused.toFile().list()).containsExactlyInAnyOrder(fresh.toFile().list());
  }

  @Test
  void aPllThatStartsBlindOutlastsAStoppedReferenceClock() {
    Path spec =
        spec("reset_logic: {refclk_in_fabric: false}\n" + LANE + "line_rate: 500 Mb/s, rx: off");
    assertThat(rates(spec, "--faults", 30, "--seed", 2)).containsExactly(500L);
  }

  /** After each change, the logic waits 100,000 bits of its slowest rate before it aligns. */
  @Test
  void aBypassedReceiverMayWaitForItsSlowestRate() {
    Path spec =
        spec(
            LANE
                + "line_rate: 500 Mb/s, rate_port: [4 Gb/s], tx: off, rx: {buffer: false, ppm: 0}");
    assertThat(rates(spec)).containsExactly(500L, 4000L);
  }

  /** The seed decides which lane ends its first pass last. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void bypassedLanesAlignInAnyOrder(int seed) {
    Path spec =
        spec(
            LANE.replace("X0Y4", "X0Y4, X0Y5, X0Y6, X0Y7")
                + "line_rate: 5 Gb/s, tx: off, rx: {buffer: false}");
    assertThat(rates(spec, "--seed", seed)).containsExactly(5001L);
  }

  @Test
  void aPresetsLinkCarriesBlocksInAModeWithAGearbox() {
    assertThat(rates(spec(LANE + "protocol: qsgmii, modes: {blocks: {encoding: 64b66b}}")))
        .containsExactly(5000L, 5000L);
  }

  /** With these seeds the buffer drifts past its limits while the CDR follows the new rate. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void theBufferStartsAfreshOnceAChangeOfRateHasSettled(int seed) {
    Path spec =
        spec(LANE.replace("X0Y4", "X0Y4, X0Y5") + "line_rate: 5G, rate_port: [2.5G], tx: off");
    assertThat(rates(spec, "--seed", seed)).hasSize(2);
  }

  @Test
  void aRawReceiverThatWaitsForACommaGetsOneOfTenBitsOrARefusal() {
    String keys = "line_rate: 5G, rx: {comma: K28.5, watchdog: true}";
    String raw = LANE.replace("8b10b", "none");
    assertThat(rates(spec(raw.replace("16", "20") + keys))).containsExactly(5000L);
    Run run = Run.of("simulate", spec(raw + keys));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("a comma of eight bits");
  }

  /** With this seed, an earlier try puts the second of the two commas at the start of the word. */
  @Test
  void aFixedLatencyWaitsForBothCommasOfADoubleOne() {
    Path spec =
        spec(
            LANE.replace("16", "32")
                + "line_rate: 6.25G, tx: off, rx: {buffer: false, fixed_latency: true, ppm: 0,"
                + " comma: {double: true}}");
    assertThat(rates(spec, "--seed", 8)).containsExactly(6250L);
  }

  @Test
  void aFixedLatencyComparesAsManyBitsAsTheCommaHas() {
    String keys = "line_rate: 5G, rx: {buffer: false, fixed_latency: true, comma: K28.5}";
    Run.of("compile", spec(LANE.replace("8b10b", "none") + keys), "-o", folder).succeeds();
    // The first eight bits of K28.5, 0011111010 on the line, with the first one lowest.
    assertThat(Disk.read(folder.resolve("t.v"))).contains("[7:0] & 8'hFF) == 8'h7C");
  }

  @Test
  void theRatePortsChangeTheRate() {
    assertThat(rates(spec(LANE + "line_rate: 2.5 Gb/s, rate_port: [5 Gb/s]")))
        .containsExactly(2500L, 5000L);
  }

  @Test
  void aFixedLatencyResetsUntilTheCommaIsInPlace() {
    assertThat(
            rates(
                spec(
                    LANE
                        + "line_rate: 5 Gb/s, tx: off, rx: {buffer: false, fixed_latency: true,"
                        + " ppm: 0}")))
        .containsExactly(5000L);
  }

  @Test
  void txIsAlignedAgainAfterEachChangeOfItsClockDownToTheLowestRate() {
    Path wave = folder.resolve("t.vcd");
    Path spec =
        spec(
            LANE
                + "line_rate: 500 Mb/s, rx: off, tx: {buffer: false}, modes: {fast: {line_rate: 2"
                + " Gb/s}}");
    assertThat(rates(spec, "--wave", wave)).containsExactly(500L, 2000L);
    String vcd = Disk.read(wave);
    String code =
        Pattern.compile("(\\S+) l_gt_tx_phase_init ")
            .matcher(vcd)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(vcd.lines().filter(("1" + code)::equals)).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "rx: off; (\\.TXOUT_DIV +)\\(\\d\\); $1(8); does not run at 2.5 Gb/s",
        "rx: off, modes: {slow: {line_rate: 1.25 Gb/s}}; \\|\\| l_mode_holds_tx; ''; simulation-",
        "rx: {clock_correction: [K28.0], ppm: 700}; (\\.CLK_CORRECT_USE +)\\(\"TRUE\"\\);"
            + " $1(\"FALSE\"); past the limits",
        "rx: off; (\\.(ready|status) +)\\(l_tx_\\w+\\); $1(); TX has an unknown reset status",
        "rx: off, modes: {slow: {line_rate: 1.25 Gb/s}}; (\\.request +)\\(l_mode\\); $1(1'b0);"
            + " l_mode_active"
      })
  void aBrokenWrapperFails(String keys, String right, String wrong, String complaint) {
    Path spec = spec(LANE + "line_rate: 2.5 Gb/s, " + keys);
    Path out = folder.resolve("out");
    Run.of("compile", spec, "-o", out).succeeds();
    String wrapper = Disk.read(out.resolve("t.v"));
    assertThat(wrapper).containsPattern(right);
    Disk.write(out.resolve("t.v"), wrapper.replaceAll(right, wrong));
    Run run = Run.of("simulate", spec, "--dir", out);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(complaint);
  }

  @Test
  void aWaveformGoesThroughALinkAndNeverReplacesAFolder() {
    Path spec = spec(LANE + "line_rate: 5 Gb/s, rx: off");
    Path file = Disk.write(folder.resolve("file.vcd"), "");
    Path link = Disk.unchecked(() -> Files.createSymbolicLink(folder.resolve("link.vcd"), file));
    Run.of("simulate", spec, "--wave", link).succeeds();
    assertThat(Disk.read(file)).contains("l_tx_ready");

    Path empty = Disk.unchecked(() -> Files.createDirectory(folder.resolve("waves")));
    Run run = Run.json("simulate", spec, "--wave", empty);
    assertThat(run.codes()).containsExactly("output-failed");
    assertThat(run.json().get("runs")).hasSize(1);
    assertThat(empty).isEmptyDirectory();
  }

  /** Starts a run of 10000 faults in a JVM of its own. The caller stops it. */
  private Process startLongRun(String... jvmOptions) throws Exception {
    List<String> command = new ArrayList<>(Run.inOwnJvm(jvmOptions));
    command.addAll(
        List.of("simulate", spec(LANE + "line_rate: 5 Gb/s").toString(), "--faults", "10000"));
    return new ProcessBuilder(command).start();
  }

  @Test
  @Timeout(120)
  void aRunThatIsStoppedLeavesNoSimulatorAndNoFiles() throws Exception {
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    Process gtsmith = startLongRun("-Djava.io.tmpdir=" + scratch);
    Optional<ProcessHandle> simulator = Optional.empty();
    while (simulator.isEmpty() && !gtsmith.waitFor(50, TimeUnit.MILLISECONDS)) {
      simulator =
          gtsmith
              .children()
              .filter(child -> child.info().command().orElse("").endsWith("vvp"))
              .findFirst();
    }
    gtsmith.destroy();
    gtsmith.waitFor();
    assertThat(simulator.map(ProcessHandle::isAlive)).contains(false);
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  @Timeout(120)
  void aLongRunTellsItsProgressOnStandardError() throws Exception {
    Process gtsmith = startLongRun();
    try {
      assertThat(gtsmith.errorReader().readLine())
          .matches("simulated [0-9]+\\.[0-9] ms, [0-9]+ of 10000 faults");
    } finally {
      gtsmith.destroy();
      gtsmith.waitFor();
    }
  }

  @ParameterizedTest
  @CsvSource({"serial, iverilog", "word, verilator"})
  void aMissingSimulatorGetsAMessage(String model, String program) {
    Tool run =
        Tool.run(
            folder,
            "env",
            "PATH=" + folder,
            Run.inOwnJvm(),
            "simulate",
            "--model",
            model,
            spec(LANE + "line_rate: 2.5 Gb/s"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output()).contains("simulator-missing", "apt install " + program);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "reset_logic: off; ''; nothing to simulate",
        "reset_logic: {startup_wait: 499 ns}; ''; first 500 ns",
        "reset_logic: {timeout: 100 us}; ''; the CDR alone",
        "reset_logic: off; , rx: {watchdog: true}; needs the reset logic",
        "description: x; , rx: {fixed_latency: true}; buffer: false"
      })
  void refusesWhatCannotWork(String top, String keys, String complaint) {
    Run run = Run.of("simulate", spec(top + "\n" + LANE + "line_rate: 2.5 Gb/s" + keys));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(complaint);
  }
}
