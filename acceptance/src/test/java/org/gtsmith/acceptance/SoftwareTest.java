package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.acceptance.SoftwareBoard.Language;
import org.gtsmith.acceptance.SoftwareBoard.Reply;
import org.gtsmith.compiler.Design;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.templates.Outputs;
import org.gtsmith.templates.software.SoftwareFiles;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The generated C, Tcl and memory image, run by the real tools. */
class SoftwareTest {
  private static final String LANE = "GTPE2_CHANNEL_X0Y4";
  private static final String SWITCH = "switch eth default fast";
  private static final String MULTI_RATE = Disk.read(Run.sample("multi-rate"));
  private static final Map<Language, SoftwareBoard> BOARDS = new ConcurrentHashMap<>();
  private static final Map<Language, SoftwareBoard> BYPASSED = new ConcurrentHashMap<>();
  private static final String SLAVE = "GTPE2_CHANNEL_X0Y5";
  private static final String TO_SLOW = "switch timing default slow";

  private static SoftwareBoard board(Language language) {
    return BOARDS.computeIfAbsent(language, key -> SoftwareBoard.of(MULTI_RATE, key));
  }

  /** Two lanes without buffers. In mode slow, at 625 Mb/s, a cycle of 20 bits takes 32 ns. */
  private static SoftwareBoard bypassed(Language language) {
    return BYPASSED.computeIfAbsent(
        language, key -> SoftwareBoard.of(Disk.read(Run.sample("low-latency")), key));
  }

  private static boolean bit11(Reply reply) {
    return (reply.registers().getOrDefault(LANE + " 0x011", 0) & 0x800) != 0;
  }

  static Stream<Arguments> designs() {
    return Stream.of(
            Run.sample("multi-rate"),
            Run.sample("low-latency"),
            Run.sample("displayport-rates"),
            Run.ROOT.resolve("acceptance/src/test/resources/specs/mixed-modes.yaml"))
        .flatMap(
            spec -> Arrays.stream(Language.values()).map(language -> Arguments.of(spec, language)));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void everyProgramDoesWhatItsVerifiedFileDoes(Path spec, Language language) {
    SoftwareBoard board = SoftwareBoard.of(Disk.read(spec), language);
    Run.of("verify", board.folder().resolve("t.yaml"), "--dir", board.folder()).succeeds();
    List<String> programs =
        Disk.files(board.folder()).stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.matches(".*-to-.*\\.drp"))
            .toList();
    assertThat(programs).isNotEmpty();
    for (String program : programs) {
      List<String> names = Text.split(program, "\\.|-to-");
      String arrive = "switch " + names.get(1) + " default " + names.get(2);
      List<Reply> replies =
          board.run(
              "registers",
              "load",
              "registers",
              arrive,
              "registers",
              "switch " + String.join(" ", names.subList(1, 4)),
              "registers");
      assertThat(replies).extracting(Reply::status).as(program).containsOnly("OK");
      assertThat(replies.get(2).registers())
          .isEqualTo(Images.apply(replies.get(0).registers(), board.read("t.drp")));
      assertThat(replies.get(6).registers())
          .isEqualTo(Images.apply(replies.get(4).registers(), board.read(program)));
      List<String> steps =
          Images.steps(board.read(program)).stream()
              .filter(step -> language == Language.C || !step.get(0).equals("delay"))
              .map(
                  step ->
                      step.get(0).matches("set|wait")
                          ? String.join(" ", step.subList(0, 3)) + " " + Long.decode(step.get(3))
                          : String.join(" ", step.subList(0, 3)))
              .toList();
      List<String> trace = replies.get(5).trace();
      assertThat(trace).as(program).containsSubsequence(steps);
      assertThat(trace.stream().filter(line -> line.matches("(write|set) (?!\\S+ MODE).*")))
          .containsExactlyElementsOf(
              steps.stream().filter(line -> line.matches("(write|set) .*")).toList());
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theModeInputChangesAfterTheWritesAndBeforeAnyRelease(Language language) {
    assertThat(board(language).run("load", SWITCH).get(1).trace())
        .containsSequence(
            "write " + LANE + " 0x0AA",
            "set " + LANE + " MODE 1",
            "set GTPE2_COMMON_X0Y1 PLL0RESET 1");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aLateOrMissedWindowIsAnErrorAndTheProgramStillEnds(Language language) {
    Reply inTime = board(language).run("load", SWITCH, "registers").get(2);
    for (String window : List.of("window 300", "window 0")) {
      List<Reply> replies = board(language).run("load", window, SWITCH, "registers");
      assertThat(replies.get(2).status()).isEqualTo("RX_WINDOW");
      assertThat(replies.get(2).trace()).contains("set " + LANE + " RXUSERRDY 1");
      assertThat(replies.get(3).registers()).isEqualTo(inTime.registers());
    }
    List<Reply> inLogic = board(language).run("load", "window 0", "logic", SWITCH, "registers");
    assertThat(inLogic.get(3).status()).isEqualTo("OK");
    assertThat(inLogic.get(4).registers()).isEqualTo(inTime.registers());
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void waitsTimeOutAndLeaveBit11Set(Language language) {
    for (String port : List.of("PLL0LOCK", "RXPMARESETDONE", "RXRESETDONE")) {
      List<Reply> replies = board(language).run("load", "stuck " + port, SWITCH, "registers");
      assertThat(replies.get(2).status()).as(port).isEqualTo("TIMEOUT");
      assertThat(bit11(replies.get(3))).as(port).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aFailureOfAnyCallbackIsReturnedAndLeavesBit11Set(Language language) {
    List<String> commands = new ArrayList<>(List.of("load"));
    IntStream.range(0, 60)
        .forEach(call -> commands.addAll(List.of("fail " + call, SWITCH, "registers")));
    List<Reply> replies = board(language).run(commands.toArray(String[]::new));
    List<String> statuses = new ArrayList<>();
    for (int i = 2; i < replies.size(); i += 3) {
      statuses.add(replies.get(i).status());
      assertThat(bit11(replies.get(i + 1))).as(commands.get(i - 1)).isTrue();
    }
    assertThat(String.join(" ", statuses)).matches("(BUS ){30,}OK( OK)*");
  }

  /** The board's timeouts are 20 us in C and 1 ms in Tcl. No port is faster than 2 ns a poll. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void aShortTimeoutAndQuickPollsStillAllowTheSlowestReset(Language language) {
    assertThat(board(language).run("load", "latency 2", SWITCH).get(2).status()).isEqualTo("OK");
  }

  /** DS181 table 55 gives the PLL 1 ms. The board's TX takes 1.8 ms, and its MMCM 100 us. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void aLockOrDoneFromTheRoundBeforeIsNotTaken(Language language) {
    Reply reply = board(language).run("load", SWITCH).get(1);
    long released = reply.timeOf("set " + LANE + " GTTXRESET 0");
    long ready = reply.timeOf("set " + LANE + " TXUSERRDY 1");
    assertThat(released - reply.timeOf("set GTPE2_COMMON_X0Y1 PLL0RESET 0"))
        .isGreaterThanOrEqualTo(1_000_000);
    assertThat(ready - released).isGreaterThanOrEqualTo(1_900_000);
    assertThat(reply.timeOf("wait " + LANE + " TXRESETDONE 1") - ready)
        .isGreaterThanOrEqualTo(90_000);
  }

  /**
   * The board's PMA ends its reset 2,990,660 ns after the release, and RXPMARESETDONE is high for
   * most of that time. The CDR may then take 2.3 million UI (DS181 table 55), which is 1.84 ms at
   * 1.25 Gb/s. Only RX is reset, so nothing else takes the old level of its outputs away.
   */
  @ParameterizedTest
  @CsvSource({"C, 20", "C, 16", "TCL, 20", "TCL, 16"})
  void theBufferIsResetAfterTheLastRiseOfThePmaAndTheCdrsLongestLock(Language language, int width) {
    SoftwareBoard board =
        SoftwareBoard.of(
            """
            device: xc7a100tfgg484-2
            system_clock: 100 MHz
            refclks: {ref: {frequency: 125 MHz, pin: F6}}
            links:
              l:
                lanes: [X0Y4]
                line_rate: 2.5 Gb/s
                encoding: none
                tx: off
                data_width: WIDTH
                modes: {slow: {line_rate: 1.25 Gb/s}}
            """
                .replace("WIDTH", Integer.toString(width)),
            language);
    String slow = "switch l default slow";
    List<Reply> replies = board.run("load", "latency 10", "first_rise 5000", slow, "logic", slow);
    for (Reply reply : List.of(replies.get(3), replies.get(5))) {
      assertThat(reply.status()).isEqualTo("OK");
      assertThat(
              reply.timeOf("set " + LANE + " RXUSERRDY 1")
                  - reply.timeOf("set " + LANE + " GTRXRESET 0"))
          .isGreaterThanOrEqualTo(2_990_660 + 1_840_000);
    }
  }

  /** The vendor's logic allows TX 110,000 cycles, and RX 5,000. Any one step may take them all. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void anAlignmentEndsThoughItsAnswersStayHighOrAreTooShortToPoll(Language language) {
    Reply reply = bypassed(language).run("load", "cycle 32", TO_SLOW).get(2);
    assertThat(reply.status()).isEqualTo("OK");
    for (String lane : List.of(LANE, SLAVE)) {
      for (String request : List.of(" TXDLYSRESET", " TXPHINIT", " TXPHALIGN")) {
        String set = "set " + lane + request;
        assertThat(reply.timeOf(set + " 0") - reply.timeOf(set + " 1"))
            .as(set)
            .isGreaterThanOrEqualTo(110_000 * 32);
      }
    }
    assertThat(
            reply.timeOf("wait " + LANE + " TXPHALIGNDONE 1")
                - reply.timeOf("set " + LANE + " TXDLYEN 1"))
        .isGreaterThanOrEqualTo(110_000 * 32);
    assertThat(
            reply.timeOf("wait " + LANE + " RXSYNCDONE 1")
                - reply.timeOf("set " + LANE + " RXDLYSRESET 1"))
        .isGreaterThanOrEqualTo(5_000 * 32);
  }

  @Test
  void callbacksCanNameTheAnswersThatNoProgramWaitsFor() {
    assertThat(bypassed(Language.C).read("t_drp.h"))
        .contains("T_PORT_TXDLYSRESETDONE,", "T_PORT_RXDLYSRESETDONE,");
  }

  /** 2.3 million UI at 625 Mb/s. */
  @Test
  void theCdrsTimeIsThatOfTheSlowestRateOfTheRatePort() {
    SoftwareBoard board =
        SoftwareBoard.of(
            """
            device: xc7a100tfgg484-2
            system_clock: 100 MHz
            refclks: {ref: {frequency: 125 MHz, pin: F6}}
            links:
              l:
                lanes: [X0Y4]
                line_rate: 1.25 Gb/s
                rate_port: [625 Mb/s]
                encoding: none
                data_width: 16
                modes: {test: {loopback: near-pma}}
            """,
            Language.TCL);
    assertThat(board.read("t.l.default-to-test.drp")).containsPattern("delay 3680000 ns .*CDR");
  }

  /** UG482 figure 4-42 asks for less than 50 ns. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void rxDelayResetIsHighForOneStepAtAnyNumberOfLanes(Language language) {
    Reply reply = bypassed(language).run("load", "cycle 32", "latency 40", TO_SLOW).get(3);
    for (String lane : List.of(LANE, SLAVE)) {
      String set = "set " + lane + " RXDLYSRESET";
      assertThat(reply.timeOf(set + " 0") - reply.timeOf(set + " 1")).isBetween(1L, 49L);
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aCallThatIsRepeatedLowersTheRequestThatTheFailedOneLeftHigh(Language language) {
    String request = "set " + LANE + " TXPHINIT";
    List<Reply> replies =
        bypassed(language)
            .run("load", "cycle 32", "stuck TXPHINITDONE", TO_SLOW, "stuck nothing", TO_SLOW);
    assertThat(replies.get(3).status()).isEqualTo("TIMEOUT");
    assertThat(replies.get(5).status()).isEqualTo("OK");
    assertThat(replies.get(5).trace())
        .containsSubsequence(request + " 0", "set " + LANE + " MODE 1", request + " 1");
  }

  /** 0x220 is register 0x088 as a byte offset. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void wrongArgumentsTouchNothing(Language language) {
    List<Reply> replies =
        board(language)
            .run(
                "write " + LANE + " 0x220 1",
                "write GTPE2_CHANNEL_X0Y5 0x088 1",
                "switch eth default slow",
                "prbs GTPE2_COMMON_X0Y1",
                "monitor " + LANE + " gain",
                "eye " + LANE + " scan.csv 0 8 3",
                "eye " + LANE + " scan.csv 2 8 25");
    assertThat(replies)
        .allMatch(reply -> reply.status().equals("ARGUMENT") && reply.trace().isEmpty());
  }

  @Test
  void aTclSettingThatIsMissingOrWrongTouchesNothing(@TempDir Path folder) {
    SoftwareBoard.write(
        folder, SoftwareFiles.tcl(SoftwareBoard.design(MULTI_RATE), Optional.empty()));
    Disk.write(
        folder.resolve("wrong.tcl"),
        """
        source multi_rate_drp.tcl
        namespace path gtsmith::multi_rate
        proc touch {args} {puts touched; return 0}
        foreach {site command} {
          GTPE2_COMMON_X0Y1 load_defaults
          X0Y4 {monitor X0Y4 offset}
          X0Y4 {dump X0Y4 -status maybe}
          X0Y4 {configure -base X0Y4}
        } {
          configure -read touch -write touch -base [list $site 0]
          puts [expr {[catch $command] ? $errorCode : "accepted"}]
        }
        """);
    assertThat(Tool.succeeds(folder, "tclsh", "wrong.tcl"))
        .isEqualTo("GTSMITH ARGUMENT\n".repeat(4));
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aDumpDecodesToTheModeThatTheBoardIsIn(Language language) {
    SoftwareBoard board = board(language);
    board.run("load", SWITCH, "dump " + LANE + " channel.txt", "dump GTPE2_COMMON_X0Y1 common.txt");
    Run run =
        Run.json(
            "decode",
            board.folder().resolve("channel.txt"),
            "--primitive",
            "channel",
            "--common",
            board.folder().resolve("common.txt"),
            "--spec",
            board.folder().resolve("t.yaml"));
    assertThat(run.codes()).isEmpty();
    assertThat(run.json().at("/summary/Spec").asText()).endsWith("in mode fast: no field differs");
    assertThat(run.json().at("/rates/1/bps").asLong()).isEqualTo(3_125_000_000L);
    assertThat(run.json().get("status").has("RX_PRBS_ERR_CNT")).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void countersAndMonitorsAreReadAndLeaveNoTrace(Language language) {
    List<Reply> replies =
        board(language)
            .run(
                "write " + LANE + " 0x15E 65534",
                "write " + LANE + " 0x150 0xFF93",
                "write " + LANE + " 0x08B 0",
                "registers",
                "prbs " + LANE,
                "comma " + LANE,
                "monitor " + LANE + " offset",
                "monitor " + LANE + " high_gain",
                "monitor " + LANE + " low_gain",
                "registers");
    assertThat(replies.subList(4, 9))
        .extracting(Reply::value)
        .containsExactly(65534, 0x13, 70, 9, 5);
    assertThat(replies.get(9).registers()).isEqualTo(replies.get(3).registers());
  }

  /** At divider 4 and width 20, then at divider 1 and width 16. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void aScanOfAKnownEyeGivesItsSize(Language language) {
    SoftwareBoard board = board(language);
    String scan = "eye " + LANE + " scan.csv 2 8 ";
    for (List<String> setup :
        List.of(
            List.of("0x0022", "0x1930", "3", "72,0,4,20,3", "-56,0,4,20,3"),
            List.of("0x0000", "0x1130", "24", "18,0,1,16,24", "-14,0,1,16,24"))) {
      List<Reply> replies =
          board.run(
              "load",
              scan + 0,
              "write " + LANE + " 0x088 " + setup.get(0),
              "write " + LANE + " 0x011 " + setup.get(1),
              "enable " + LANE,
              "registers",
              scan + setup.get(2),
              "registers");
      assertThat(replies.get(1).status()).isEqualTo("EYE_SCAN_OFF");
      assertThat(replies.get(6).status()).isEqualTo("OK");
      assertThat(replies.get(7).registers()).isEqualTo(replies.get(5).registers());
      assertThat(board.read("scan.csv").lines())
          .contains(setup.get(3) + ",65535,0", setup.get(4) + ",65535,0")
          .anyMatch(line -> line.matches("0,64,.*,65535,0"));
      Run run = Run.json("eye", board.folder().resolve("scan.csv"));
      assertThat(run.codes()).isEmpty();
      assertThat(run.json().get("width_ui").asDouble()).isEqualTo((14 + 18) / 64.0);
      assertThat(run.json().get("height_codes").asInt()).isEqualTo(48 + 64);
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aScanThatStandsStillTimesOutAndRestoresTheRegisters(Language language) {
    List<Reply> replies =
        board(language)
            .run(
                "load",
                "enable " + LANE,
                "freeze",
                "registers",
                "eye " + LANE + " frozen.csv 2 8 0",
                "registers");
    assertThat(replies.get(4).status()).isEqualTo("TIMEOUT");
    assertThat(replies.get(5).registers()).isEqualTo(replies.get(3).registers());
  }

  /** The first has modes whose names read alike in C. */
  @Test
  void twoDesignsLinkIntoOneFreestandingProgram(@TempDir Path folder) {
    List<Design> designs =
        Stream.of(
                MULTI_RATE.replace(
                    "fast: {",
                    "a-b: {tx: {swing: 1 V}}\n      a.b: {tx: {swing: 500 mV}}\n      1.5g: {"),
                Disk.read(Run.sample("full-device")).replaceFirst("(?m)^name:.*", "name: multi"))
            .map(SoftwareBoard::design)
            .toList();
    for (Design design : designs) {
      for (Map<String, String> files :
          List.of(
              SoftwareFiles.c(design, Optional.empty()),
              SoftwareFiles.tcl(design, Optional.empty()),
              SoftwareFiles.memory(design))) {
        files.forEach(
            (name, text) -> {
              assertThat(name).startsWith(design.name());
              assertThat(Outputs.designOf(text)).contains(design.name());
            });
        SoftwareBoard.write(folder, files);
      }
    }
    Disk.write(
        folder.resolve("both.c"),
        "#include \"multi_rate_drp.h\"\n"
            + "#include \"multi_drp.h\"\n"
            + "int main(void) { return multi_load(0) == MULTI_OK || multi_rate_load(0) =="
            + " MULTI_RATE_OK; }\n");
    Tool.succeeds(
        folder,
        "gcc",
        "-std=c99",
        "-O2",
        "-ffreestanding",
        "-fno-stack-protector",
        SoftwareBoard.WARNINGS,
        "-Wmissing-prototypes",
        "-nostdlib",
        "-r",
        "multi_rate_drp.c",
        "multi_drp.c",
        "both.c",
        "-o",
        "both.o");
    assertThat(Tool.succeeds(folder, "nm", "-u", "both.o")).isEmpty();
    Tool.succeeds(folder, "gcc", "-x", "c++", "-fsyntax-only", SoftwareBoard.WARNINGS, "both.c");
    Disk.write(
        folder.resolve("both.tcl"),
        """
        source multi_rate_drp.tcl
        source multi_drp.tcl
        puts [dict get $gtsmith::multi_rate::modes eth]
        """);
    assertThat(Tool.succeeds(folder, "tclsh", "both.tcl")).isEqualTo("default a-b a.b 1.5g\n");
  }

  @Test
  void aSimulatorReadsTheProgramFromTheMemoryImage(@TempDir Path folder) {
    SoftwareBoard.write(folder, SoftwareFiles.memory(SoftwareBoard.design(MULTI_RATE)));
    Disk.write(
        folder.resolve("read.v"),
        """
        module read;
          `include "multi_rate_drp.vh"
          reg [55:0] rom [0:MULTI_RATE_WORDS-1];
          reg [55:0] w;
          integer i;
          initial begin
            $readmemh("multi_rate_drp.mem", rom);
            for (i = MULTI_RATE_START_ETH_FAST_TO_DEFAULT; rom[i] != 0; i = i + 1) begin
              w = rom[i];
              if (w[55:52] == 4) $display("delay %0d ns", w[31:0]);
              else if (w[55:52] == 1) $display("write %0d 0x%h 0x%h 0x%h", w[51:44] == MULTI_RATE_CHANNEL_X0Y4, w[43:32], w[31:16], w[15:0]);
              else if (w[43:32] != MULTI_RATE_PORT_MODE)
                $display("%0s %0d %0d %0d", w[55:52] == 2 ? "set" : "wait", w[51:44] == MULTI_RATE_CHANNEL_X0Y4,
                    w[43:32] == MULTI_RATE_PORT_GTRXRESET, w[31:0]);
            end
          end
        endmodule
        """);
    Tool.succeeds(folder, "iverilog", "-o", "read", "read.v");
    List<String> expected =
        Images.steps(
                Disk.read(
                    Run.ROOT.resolve(
                        "samples/golden/multi-rate/multi_rate.eth.fast-to-default.drp")))
            .stream()
            .map(
                step ->
                    Text.lower(
                        String.join(" ", step)
                            .replace(LANE, "1")
                            .replace("GTPE2_COMMON_X0Y1", "0")
                            .replace("GTRXRESET", "1")
                            .replaceFirst(" [A-Z]\\w+", " 0")))
            .toList();
    assertThat(Tool.succeeds(folder, "vvp", "read").lines().map(String::strip))
        .containsExactlyElementsOf(expected);
  }
}
