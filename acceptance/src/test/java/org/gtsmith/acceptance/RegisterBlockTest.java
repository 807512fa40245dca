package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The compiled C driver on the simulated wrapper, through each bus. The offsets are those of the
 * manual.
 */
class RegisterBlockTest {
  private static final String ONE_LANE =
      """
      device: xc7a100tfgg484-2
      system_clock: 100 MHz
      refclks: {r: {frequency: 125 MHz, pin: F6}}
      links:
        l:
          lanes: [X0Y4]
          line_rate: 1.25 Gb/s
          encoding: 8b10b
          data_width: 16
          rx: {watchdog: false}
      """;

  private static final String WITH_MODES =
      ONE_LANE + "    ports: [drp]\n    modes: {slow: {line_rate: 625 Mb/s}}\n";
  private static final String BUS_ERROR = "a callback failed";

  @TempDir Path folder;

  private SimulatedBoard board(String bus, String spec) {
    Path file = Disk.write(folder.resolve("t.yaml"), "bus: " + bus + "\n" + spec);
    Run.of("compile", file, "-o", folder, "--with", "c,tcl").succeeds();
    return SimulatedBoard.build(
        folder, "t", "bus_bench", bus.equals("wishbone") ? "WISHBONE" : "AXI");
  }

  /** The number that a step has printed, for each time that it ran. */
  private static Stream<Long> numbers(List<String> lines, String step) {
    List<String> own = lines.stream().filter(line -> line.startsWith(step + ": ")).toList();
    assertThat(own).last().asString().endsWith("done");
    return own.stream()
        .filter(line -> line.endsWith("done"))
        .map(line -> Long.parseLong(line.replaceFirst(".*?: (\\d+).*", "$1")));
  }

  private static long number(List<String> lines, String step) {
    return numbers(lines, step).reduce((one, last) -> last).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"axi4-lite, 0", "wishbone, 0", "axi4-lite, 10000", "wishbone, 10000"})
  void softwareStartsALinkChangesItsModeAndCountsErrors(String bus, int pauseNs) {
    List<String> lines =
        board(bus, WITH_MODES)
            .runSoftware(
                2000,
                List.of("+pause=" + pauseNs),
                "start",
                "ready",
                "mode 1",
                "ready",
                "drp 0x88",
                "errors 20",
                "peek 0x104");

    assertThat(lines).hasSize(7).allMatch(line -> line.endsWith("done"));
    // Both dividers are 8 at 625 Mb/s, which is code 3 (UG482 table D-2).
    assertThat(number(lines, "drp 0x88") & 0x77).isEqualTo(0x33);
    assertThat(number(lines, "peek 0x104")).isEqualTo(0x1_0003);
    assertThat(lines.get(5)).startsWith("errors 20: 0 in ");
    // 20 us are 12,500 bits. The accesses around them add to the time.
    assertThat(Long.parseLong(Text.words(lines.get(5)).get(4).replace(",", "")))
        .isBetween(11_800L, 14_000L + 4L * pauseNs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"axi4-lite", "wishbone"})
  void whatCannotBeDoneIsABusErrorAndNoHang(String bus) {
    List<String> lines =
        board(bus, ONE_LANE)
            .runSoftware(
                300,
                List.of(),
                "peek 0x7FC",
                "poke 0 1",
                "peek 0x1800",
                "peek 0x2400",
                "poke 0x1578 0",
                "byte 0xA08 0x8001",
                "peek 0x1578",
                "ready",
                "peek 0x1578",
                "faults 4",
                "poke 0xA08 0x8005",
                "peek 0",
                "faults 0",
                "delay 1",
                "peek 0xA08");

    // No register; read-only; past a channel's and a common's DRP; a read-only DRP register; half a
    // write; RX is down.
    assertThat(lines.subList(0, 7)).allMatch(line -> line.endsWith(BUS_ERROR));
    assertThat(lines.subList(7, 9)).allMatch(line -> line.endsWith("done"));
    assertThat(lines.subList(10, 12))
        .as("without the system clock")
        .allMatch(line -> line.endsWith(BUS_ERROR));
    assertThat(number(lines, "peek 0xA08")).as("a write that failed is not made later").isZero();
  }

  @Test
  void countersAndStatusFollowTheFaults() {
    List<String> lines =
        board("axi4-lite", ONE_LANE)
            .runSoftware(
                300,
                List.of(),
                "ready",
                "reset",
                "peek 0x114",
                "ready",
                "faults 1",
                "errors 10",
                "loopback 2",
                "errors 11",
                "loopback 0",
                "override 0xA08 16",
                "ready",
                "faults 2",
                "delay 9",
                "status",
                "faults 0",
                "ready",
                "poke 0x11C 0",
                "peek 0x11C");

    assertThat(number(lines, "peek 0x114")).as("a reset that was asked for is no drop").isZero();
    // Every word of 20 bits is wrong on a pulled cable: 625 in 10 us.
    assertThat(number(lines, "errors 10")).isBetween(625L, 750L);
    assertThat(number(lines, "errors 11")).isZero();
    assertThat(lines)
        .contains(
            "override 0xA08 16: a value is out of range, or a callback is missing",
            "status: link l, mode default: TX waits for its reference clock, RX waits for its"
                + " reference clock",
            "l_tx_drops 1",
            "l_tx_retries 0",
            "q216_pll0_lock 0");
    assertThat(number(lines, "peek 0x11C")).isZero();
  }

  /**
   * The ports are low, so they ask for both lanes. Lane 1 has its status at 0xA40, and its
   * registers for TX and RX at 0xA74 and 0xA78. Its cable goes from its TX to its RX.
   */
  @Test
  void softwareChoosesTheLanesInUse() {
    String spec =
        ONE_LANE
            .replace("[X0Y4]", "[X0Y4, X0Y5]")
            .replace("rx: {watchdog: false}", "ports: [lanes_in_use]");
    SimulatedBoard board = board("wishbone", spec);
    List<String> steps = new ArrayList<>(List.of("ready"));
    for (String writes :
        List.of(
            "poke 0xA74 1",
            "override 0xA78 1; override 0xA74 1",
            "override 0xA74 0",
            "override 0xA74 1",
            "poke 0xA78 1")) {
      steps.addAll(Text.split(writes, "; "));
      steps.addAll(List.of("delay 15", "peek 0xA00", "peek 0xA40", "peek 0x11C"));
    }
    List<String> lines = board.runSoftware(300, List.of("+commas"), steps.toArray(String[]::new));

    assertThat(lines).hasSameSizeAs(steps).allMatch(line -> line.endsWith("done"));
    assertThat(numbers(lines, "peek 0xA00").map(status -> status >> 6 & 1))
        .as("lane 0 is ready")
        .containsExactly(1L, 1L, 1L, 1L, 0L);
    assertThat(numbers(lines, "peek 0xA40").map(status -> status >> 6 & 1))
        .as("lane 1 is ready")
        .containsExactly(1L, 0L, 1L, 0L, 0L);
    assertThat(numbers(lines, "peek 0x11C"))
        .as("RX drops only when the port wins again, and asks for the silent lane")
        .containsExactly(0L, 0L, 0L, 0L, 1L);
  }

  @Test
  void theMeterAndTheDumpWork() {
    List<String> lines =
        board("wishbone", ONE_LANE)
            .runSoftware(100_000, List.of(), "faults 1", "khz 0", "faults 0", "ready", "dump");

    // One count of the meter is 98 kHz.
    assertThat(number(lines, "khz 0")).isBetween(124_900L, 125_100L);
    String dump = Disk.read(folder.resolve("dump"));
    Path channel =
        Disk.write(
            folder.resolve("channel"),
            dump.substring(dump.indexOf("# Registers of GTPE2_CHANNEL")));
    Run.of(
            "decode",
            channel,
            "--primitive",
            "channel",
            "--spec",
            folder.resolve("t.yaml"),
            "--werror")
        .succeeds();
  }

  @Test
  void theEyeScanPowersItselfUpAndFindsTheEyeThatWasSet() {
    List<String> lines =
        board(
                "axi4-lite",
                ONE_LANE.replace(
                    "    rx: {watchdog: false}\n", "    rx: {watchdog: false, comma: off}\n"))
            .runSoftware(
                100_000,
                List.of("+gtp_eye_width=0.55", "+gtp_eye_height=100"),
                "override 0xA1C 1",
                "scan");

    assertThat(lines).last().isEqualTo("scan: done");
    JsonNode eye = Run.json("eye", folder.resolve("scan"), "--werror").succeeds().json();
    // The grid has steps of 0.25 UI and 100 codes.
    assertThat(eye.get("width_ui").asDouble()).isEqualTo(0.5);
    assertThat(eye.get("height_codes").asInt()).isZero();
  }

  /** The program's waits are those of the slowest silicon, which take minutes on the model. */
  @ParameterizedTest
  @ValueSource(ints = {0, 10_000})
  @EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = "they take minutes")
  void withoutResetLogicTheStartUpProgramBringsTheLinkUp(int pauseNs) {
    List<String> lines =
        board(
                "axi4-lite",
                "reset_logic: off\n" + ONE_LANE.replace("    rx: {watchdog: false}\n", ""))
            .runSoftware(
                1000, List.of("+pause=" + pauseNs), "start", "ready", "errors 20", "drp 0x11");

    assertThat(lines).allMatch(line -> line.endsWith("done"));
    assertThat(number(lines, "errors 20")).isZero();
    assertThat(number(lines, "drp 0x11") >> 11 & 1).isEqualTo(1);
  }

  /**
   * The same steps by hand, with the model's short times and a bus too slow for the steps on
   * register 0x011.
   */
  @Test
  void withoutResetLogicTheTimedStepsAreInHardware() {
    List<String> lines =
        board(
                "wishbone",
                "reset_logic: off\n" + ONE_LANE.replace("    rx: {watchdog: false}\n", ""))
            .runSoftware(
                100,
                List.of("+pause=10000"),
                "poke 0xA2C 0x8001",
                "poke 0xA30 0x8001",
                "poke 0x84 0x8002",
                "poke 0x84 0x8000",
                "peek 0x80",
                "poke 0xA2C 0x8000",
                "poke 0xA30 0x8000",
                "poke 0xA2C 0x8002",
                "poke 0xA30 0x8002",
                "ready",
                "errors 10",
                "drp 0x11");

    assertThat(lines).allMatch(line -> line.endsWith("done"));
    assertThat(number(lines, "peek 0x80")).isEqualTo(1);
    assertThat(number(lines, "errors 10")).isZero();
    assertThat(number(lines, "drp 0x11") >> 11 & 1).isEqualTo(1);
  }

  /** The model reports a loopback that no reset follows within 10 us. */
  @Test
  void aLoopbackIsSafeOnASlowBus() {
    SimulatedBoard board = board("wishbone", ONE_LANE);
    List<String> slow = List.of("+pause=11000");

    assertThat(board.runSoftware(300, slow, "ready", "loopback 2", "ready"))
        .hasSize(3)
        .allMatch(line -> line.endsWith("done"));
    assertThat(board.runTcl(slow, "wait_ready l", "set_loopback l near-pma", "wait_ready l"))
        .hasSize(3)
        .allMatch(line -> line.endsWith("done"));
  }

  /** The Tcl waits on the computer's clock, so the program's delays cost no simulated time. */
  @Test
  void withoutResetLogicTheTclKeepsTheModeOfAnotherLink() {
    String spec =
        """
        reset_logic: off
        device: xc7a100tfgg484-2
        system_clock: 100 MHz
        refclks: {r: {frequency: 125 MHz, pin: F6}}
        links:
          l: {lanes: [X0Y4], line_rate: 625 Mb/s, encoding: none, data_width: 16, rx: off, modes: {fast: {line_rate: 1.25 Gb/s}}}
          m: {lanes: [X0Y5], line_rate: 625 Mb/s, encoding: 8b10b, data_width: 16}
        """;
    List<String> lines =
        board("wishbone", spec)
            .runTcl(
                List.of("+pause=1000"),
                "start",
                "set_mode l fast",
                "set_loopback m near-pma",
                "wait_ready l",
                "mode l",
                "expr {[read_register X0Y4 0x88] >> 4 & 7}",
                "dict get [bit_errors X0Y5 -microseconds 10] errors");

    assertThat(lines).hasSize(7).allMatch(line -> line.endsWith("done"));
    // TXOUT_DIV is 4 at 1.25 Gb/s, which is code 2 (UG482 table D-2).
    assertThat(lines.subList(4, 7))
        .map(line -> line.replaceFirst(".*: ", ""))
        .containsExactly("fast, done", "2, done", "0, done");
  }

  /** The counters of words and of errors stop at 2^31, and that of drops at 2^15. */
  @Test
  void aCountOfAnHourIsRightOrFails() {
    Path spec = Disk.write(folder.resolve("t.yaml"), "bus: wishbone\n" + ONE_LANE);
    Run.of("compile", spec, "-o", folder, "--with", "c,tcl").succeeds();
    Tool.succeeds(
        folder,
        "gcc",
        "-I.",
        "-o",
        "count",
        SimulatedBoard.FILES.resolve("long_count.c"),
        "t_drp.c");

    for (List<?> program :
        List.of(
            List.of("./count"), List.of("tclsh", SimulatedBoard.FILES.resolve("long_count.tcl")))) {
      // An hour of 400 million words of 20 bits; the stand-in's steps may add a tenth.
      assertThat(Double.parseDouble(Tool.succeeds(folder, program, 1, 9999, 9999, 0)))
          .isBetween(2.88e13, 3.17e13);
      assertThat(Tool.succeeds(folder, program, 1_000_000, 9999, 9999, 0)).isEqualTo("SATURATED\n");
      assertThat(Tool.succeeds(folder, program, 1, 1000, 9999, 0)).isEqualTo("NOT_READY\n");
      for (int earlierDrops : List.of(0, 0x7FFF, 0x8000)) {
        assertThat(Tool.succeeds(folder, program, 1, 1000, 1010, earlierDrops))
            .as("a short drop after %d others", earlierDrops)
            .isEqualTo("NOT_READY\n");
        assertThat(Tool.succeeds(folder, program, 1, 9999, 9999, earlierDrops)).matches("\\d+\n");
      }
    }
  }

  /** The near-end PCS loopback holds the CDR (UG482, Loopback), so the register has to end that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ports: [loopback]                            | 0
          loopback: near-pcs, ports: [recovered_clock] | 0
          rx: {cdr: hold}                              | 1
          ports: [cdr_hold]                            | x
          """)
  void theLoopbackRegisterWinsAtTheCdrToo(String keys, String held) {
    String spec =
        ONE_LANE.substring(0, ONE_LANE.indexOf("links:"))
            + "bus: wishbone\n"
            + "links: {l: {lanes: [X0Y4], line_rate: 1.25 Gb/s, encoding: 8b10b, data_width: 16, "
            + keys
            + "}}\n";
    Run.of("compile", Disk.write(folder.resolve("t.yaml"), spec), "-o", folder).succeeds();
    Path bench =
        Disk.write(
            folder.resolve("hold.v"),
            """
            module hold;
                t dut (%s);
                initial begin
                    force dut.l_lane0_reg_loopback = 16'h8000;
                    #1 $write("%%b", dut.t_channel_x0y4.RXCDRHOLD);
                    force dut.l_lane0_reg_loopback = 16'h8001;
                    #1 $display("%%b", dut.t_channel_x0y4.RXCDRHOLD);
                    $finish;
                end
            endmodule
            """
                .formatted(keys.equals("ports: [loopback]") ? ".l_loopback(3'd1)" : ""));

    // An open port that is still looked at gives x.
    assertThat(String.join("", VerilogBench.build(folder, bench).run())).contains(held + "1");
  }

  @Test
  void aSystemClockThatIsTooSlowForTheBlockIsRefused() {
    Path spec =
        Disk.write(
            folder.resolve("t.yaml"),
            "bus: wishbone\nreset_logic: off\n" + ONE_LANE.replace("100 MHz", "10 MHz"));

    assertThat(Run.of("check", spec).err())
        .contains("error[bad-value]", "too slow for the register block", "at least 25 MHz")
        .doesNotContain("write `reset_logic: off`");
  }

  @Test
  void theManifestTheHeaderTheTclTheReportAndTheRdlAgree() {
    Run.of(
            "compile",
            "src/test/resources/specs/bus-everything.yaml",
            "-o",
            folder,
            "--with",
            "c,tcl")
        .succeeds();
    JsonNode bus = Disk.json(Disk.read(folder.resolve("bus_everything.json"))).get("bus");
    Function<String, String> file = suffix -> Disk.read(folder.resolve("bus_everything" + suffix));

    assertThat(bus.at("/drp/GTPE2_CHANNEL_X0Y0").asInt()).isEqualTo(4096);
    assertThat(bus.get("registers").valueStream().map(JsonNode::asInt))
        .hasSizeGreaterThan(80)
        .doesNotHaveDuplicates();
    for (Map.Entry<String, JsonNode> register : bus.get("registers").properties()) {
      String name = register.getKey();
      String offset = Text.hex(register.getValue().asInt(), 3);
      assertThat(file.apply("_regs.h"))
          .containsPattern("_REG_" + Text.upper(name) + " +" + offset + "u");
      assertThat(file.apply("_drp.tcl")).contains(" " + name + " {offset " + offset);
      assertThat(file.apply(".md")).contains("| " + offset + " | `" + name + "` |");
      assertThat(file.apply(".rdl")).contains("} " + name + " @ " + offset + ";");
    }
    // The keywords of SystemRDL 2.0 that are plain words, and so could be chosen for a name.
    assertThat(file.apply(".rdl"))
        .contains("} \\all[0:0]")
        .doesNotContainPattern(
            "} (abstract|alias|all|alternate|bit|byte|compact|component|constraint|default|encode|external|field|hw|inside|int|internal|level|mem|number|property|real|ref|reg|signal|signed|string|sw|this|type|with|within)\\b");
    Tool.succeeds(
        folder,
        SimulatedBoard.STRICT_C,
        "-Wconversion",
        "-ffreestanding",
        "-c",
        "bus_everything_drp.c");
  }

  @Test
  void theIdentifierChangesWithTheDesign() {
    Function<String, String> id =
        spec -> Run.manifest(folder, "bus: wishbone\n" + spec).at("/bus/id").asText();

    assertThat(Stream.of(ONE_LANE, WITH_MODES, ONE_LANE.replace("1.25 Gb/s", "2.5 Gb/s")).map(id))
        .doesNotHaveDuplicates()
        .allMatch(value -> value.startsWith("0x47"))
        .contains(id.apply(ONE_LANE + "description: another text\n"));
  }
}
