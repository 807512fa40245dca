package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.acceptance.SoftwareBoard.Language;
import org.gtsmith.acceptance.SoftwareBoard.Reply;
import org.gtsmith.templates.software.SoftwareFiles;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No call of the generated C or Tcl reports a success on a board that has a fault. */
class SoftwareFaultTest {
  /**
   * No change of mode retunes the PLL, and that to {@code loud} resets nothing. Link {@code plain}
   * has no PRBS checker, and {@code sender} no receiver.
   */
  private static final String SPEC =
      """
      device: xc7a100tfgg484-2
      system_clock: 100 MHz
      refclks: {ref: {frequency: 125 MHz, pin: F6}}
      links:
        l:
          lanes: [X0Y4]
          line_rate: 2.5 Gb/s
          encoding: none
          data_width: 16
          ports: [drp, prbs, monitor]
          modes:
            slow: {line_rate: 1.25 Gb/s}
            loud: {tx: {swing: 1 V}}
        plain: {lanes: [X0Y5], line_rate: 2.5 Gb/s, encoding: none, data_width: 16, ports: [drp]}
        sender: {lanes: [X0Y6], line_rate: 2.5 Gb/s, encoding: none, data_width: 16, rx: off}
      """;

  private static final String LANE = "GTPE2_CHANNEL_X0Y4";
  private static final String COMMON = "GTPE2_COMMON_X0Y1";
  private static final String PRBS = "prbs " + LANE;
  private static final String SCAN = "eye " + LANE + " scan.csv 20 127 0";
  private static final String DUMP = "dump " + LANE + " dump.txt";
  private static final String MONITOR = "monitor " + LANE + " high_gain";
  private static final List<String> DIAGNOSTICS =
      List.of(PRBS, "comma " + LANE, MONITOR, SCAN, DUMP);
  private static final List<String> START = List.of("load", "enable " + LANE);

  private static final Map<Language, SoftwareBoard> WITH_LOGIC = new ConcurrentHashMap<>();
  private static final Map<Language, SoftwareBoard> RAW = new ConcurrentHashMap<>();

  private static SoftwareBoard board(Language language) {
    return WITH_LOGIC.computeIfAbsent(language, key -> SoftwareBoard.of(SPEC, key));
  }

  private static SoftwareBoard raw(Language language) {
    return RAW.computeIfAbsent(language, key -> SoftwareBoard.of("reset_logic: off\n" + SPEC, key));
  }

  /** The replies to some calls on a board that has been loaded, and then given a fault. */
  private static List<Reply> replies(SoftwareBoard board, List<String> fault, List<String> calls) {
    List<Reply> replies =
        board.run(Stream.of(START, fault, calls).flatMap(List::stream).toArray(String[]::new));
    int first = replies.size() - calls.size();
    assertThat(replies.subList(0, first)).extracting(Reply::status).containsOnly("OK");
    return replies.subList(first, replies.size());
  }

  private static List<String> statuses(
      SoftwareBoard board, List<String> fault, List<String> calls) {
    return replies(board, fault, calls).stream().map(Reply::status).toList();
  }

  private static List<String> statuses(SoftwareBoard board, String fault, String... calls) {
    return statuses(board, List.of(fault), List.of(calls));
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aPllThatNeverLocksFailsEveryProgram(Language language) {
    assertThat(
            statuses(
                raw(language),
                "stuck PLL0LOCK",
                "load",
                "switch l default loud",
                "switch l loud loud",
                "switch l loud slow"))
        .containsOnly("PLL_UNLOCKED");
    assertThat(statuses(board(language), "stuck PLL0LOCK", "load")).containsExactly("PLL_UNLOCKED");
  }

  /**
   * A program that was written before these checks has no callback for them, or not their ports.
   */
  @ParameterizedTest
  @EnumSource(Language.class)
  void aCheckIsLeftOutWhereItsPortIsNotWired(Language language) {
    assertThat(statuses(raw(language), "unwired PLL0LOCK", "load", "switch l default slow"))
        .containsOnly("OK");
    assertThat(statuses(raw(language), List.of("unwired RXRESETDONE"), DIAGNOSTICS))
        .containsOnly("OK");
    assertThat(
            statuses(
                raw(language), "only_drp", "load", PRBS, DUMP, "switch l default slow", MONITOR))
        .containsExactly("OK", "OK", "OK", "ARGUMENT", "ARGUMENT");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aChangeFromAModeThatTheLinkIsNotInFails(Language language) {
    assertThat(
            statuses(
                raw(language),
                "switch l default slow",
                "switch l default loud",
                "switch l default default",
                "switch l slow slow",
                "switch l slow loud"))
        .containsExactly("WRONG_MODE", "WRONG_MODE", "OK", "OK");
  }

  /**
   * No write may follow: it would take the bits outside its mask from a read that had no answer.
   */
  @ParameterizedTest
  @EnumSource(Language.class)
  void aDrpThatDoesNotAnswerFailsEveryCall(Language language) {
    List<String> calls = new ArrayList<>(DIAGNOSTICS);
    calls.addAll(
        List.of(
            "load",
            "switch l default slow",
            "enable " + LANE,
            "read " + LANE + " 0x02C",
            "read " + COMMON + " 0x00A",
            "write " + LANE + " 0x02C 0xFFFF",
            "dump " + COMMON + " dump.txt"));
    assertThat(statuses(board(language), List.of("drp silent"), calls)).containsOnly("NO_ANSWER");
    assertThat(statuses(board(language), List.of("drp absent"), calls).subList(0, 8))
        .containsExactly(
            "NO_ANSWER",
            "NO_ANSWER",
            "NOT_WRITTEN",
            "EYE_SCAN_OFF",
            "NO_ANSWER",
            "NOT_WRITTEN",
            "NOT_WRITTEN",
            "NOT_WRITTEN");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void allOnesThatARegisterHoldsAreAValue(Language language) {
    assertThat(
            replies(
                board(language),
                List.of("write " + LANE + " 0x02C 0xFFFF"),
                List.of("read " + LANE + " 0x02C")))
        .allMatch(reply -> reply.status().equals("OK") && reply.value() == 0xFFFF);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aWriteThatIsNotMadeFails(Language language) {
    assertThat(
            statuses(
                board(language),
                "drp deaf",
                "write " + LANE + " 0x02C 1",
                "load",
                "switch l default slow",
                MONITOR,
                SCAN))
        .containsOnly("NOT_WRITTEN");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void twoSitesAtOneBaseAreRefused(Language language) {
    assertThat(
            replies(board(language), List.of("alias GTPE2_CHANNEL_X0Y5 " + LANE), List.of("load")))
        .allMatch(reply -> reply.status().equals("ARGUMENT") && reply.trace().isEmpty());
  }

  /**
   * The wrapper's logic gives all ones; without it the board's RX is in reset until a program has
   * run.
   */
  @ParameterizedTest
  @EnumSource(Language.class)
  void noDiagnosticSucceedsWhileRxIsInReset(Language language) {
    assertThat(statuses(board(language), List.of("drp clockless"), DIAGNOSTICS))
        .containsOnly("RX_DOWN");
    assertThat(
            statuses(
                board(language),
                "drp clockless",
                "read " + LANE + " 0x15E",
                "read " + LANE + " 0x011"))
        .containsExactly("RX_DOWN", "OK");
    assertThat(statuses(raw(language), List.of(), DIAGNOSTICS)).containsOnly("RX_DOWN");
    assertThat(statuses(raw(language), List.of("switch l default slow"), DIAGNOSTICS))
        .containsOnly("OK");
    assertThat(statuses(raw(language), "only_drp", "comma GTPE2_CHANNEL_X0Y6"))
        .containsExactly("RX_DOWN");
  }

  /** A word takes 40 ns at the slowest rate, so the first read is far from the counter's end. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void aPrbsCountMeansALockedCheckerThatRuns(Language language) {
    SoftwareBoard board = board(language);
    assertThat(statuses(board, "slip", PRBS)).containsExactly("SATURATED");
    assertThat(statuses(board, List.of("only_drp", "latency 240", "slip"), List.of(PRBS)))
        .containsExactly("SATURATED");
    assertThat(statuses(board, "write " + LANE + " 0x15E 65535", PRBS))
        .containsExactly("SATURATED");
    assertThat(statuses(board, "write " + LANE + " 0x15E 0", PRBS, "prbs GTPE2_CHANNEL_X0Y5"))
        .containsExactly("OK", "NOT_RUNNING");
    assertThat(replies(board, List.of("write " + LANE + " 0x15E 7"), List.of(PRBS)))
        .allMatch(reply -> reply.status().equals("OK") && reply.value() == 7);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aMonitorWithoutAClockFails(Language language) {
    assertThat(statuses(board(language), "unclock_monitor", MONITOR, "monitor " + LANE + " offset"))
        .containsOnly("NOT_RUNNING");
  }

  /** The scan's steps do not reach the edges. After 5 points the line dies in the middle of it. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void aScanOfADeadLineFailsAndRestoresTheRegisters(Language language) {
    for (String fault :
        List.of("still 0", "noise 0", "uncounted 0", "still 5", "noise 5", "uncounted 5")) {
      List<Reply> replies =
          replies(
              board(language), List.of("line " + fault), List.of("registers", SCAN, "registers"));
      assertThat(replies.get(1).status()).as(fault).isEqualTo("NO_SIGNAL");
      assertThat(replies.get(2).registers()).as(fault).isEqualTo(replies.get(0).registers());
    }
  }

  /** Each callback of a call fails in turn, until the call has fewer than that. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void aCallbackThatFailsOnceIsNeverPassedOver(Language language) {
    for (String call : List.of(PRBS, "comma " + LANE, MONITOR, "switch l default default")) {
      List<String> calls = new ArrayList<>();
      for (int failing = 0; failing < 45; failing++) {
        calls.addAll(List.of("fail " + failing, call));
      }
      List<String> statuses = statuses(board(language), List.of(), calls);
      StringBuilder outcomes = new StringBuilder();
      for (int at = 1; at < statuses.size(); at += 2) {
        outcomes.append(statuses.get(at)).append(' ');
      }
      assertThat(outcomes.toString()).as(call).matches("(BUS ){3,}(OK )+");
    }
  }

  @Test
  void aTclCommandThatGivesNoNumberIsAFailureOfTheBus(@TempDir Path folder) {
    SoftwareBoard.write(
        folder, SoftwareFiles.tcl(SoftwareBoard.design("name: t\n" + SPEC), Optional.empty()));
    Disk.write(
        folder.resolve("odd.tcl"),
        """
        source t_drp.tcl
        proc give {answer address} {return $answer}
        foreach answer {{} timeout 1.5} {
          gtsmith::t::configure -read [list give $answer] -base {X0Y4 0}
          puts [expr {[catch {gtsmith::t::read_register X0Y4 0}] ? $errorCode : "accepted"}]
        }
        """);
    assertThat(Tool.succeeds(folder, "tclsh", "odd.tcl")).isEqualTo("GTSMITH BUS\n".repeat(3));
  }

  /** The memory image numbers its ports as the header did before it had the checks' ports. */
  @Test
  void thePortsOfTheChecksComeAfterAllOthers() {
    String image = SoftwareFiles.memory(SoftwareBoard.design("name: t\n" + SPEC)).get("t_drp.vh");
    List<String> expected = new ArrayList<>(ports(image));
    assertThat(expected).isSorted().doesNotContain("PLL0LOCK");
    expected.add("PLL0LOCK");
    assertThat(ports(board(Language.C).read("t_drp.h"))).isEqualTo(expected);
  }

  private static List<String> ports(String text) {
    return Pattern.compile("T_PORT_(\\w+)")
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
