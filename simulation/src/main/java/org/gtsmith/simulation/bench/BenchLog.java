package org.gtsmith.simulation.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gtsmith.compiler.Design;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;

/** Turns what the bench printed into runs and diagnostics. gtsmith_bench_link.v has the format. */
public final class BenchLog {
  /** What a direction waits for, by its reset status. */
  private static final List<String> WAITS =
      List.of(
          "nothing",
          "a reset to end",
          "the reference clock",
          "the PLL",
          "its clocks",
          "the PCS",
          "alignment",
          "good data");

  /** What the tester can find wrong with a step. */
  private enum Fault {
    MODE,
    NOT_READY,
    DROPPED,
    DATA,
    BUFFER,
    RATE,
    REGISTERS
  }

  private record Key(int link, String mode, String lineRate) {}

  private final Design design;
  private final Diagnostics diagnostics;
  private final List<List<BenchStep>> stepsByLink;
  private final Map<Key, LinkRun> runs = new LinkedHashMap<>();

  /** {@code ends} has our design, and then the peer, if any. */
  public BenchLog(List<BenchEnd> ends, Diagnostics diagnostics) {
    this.design = ends.get(0).design();
    this.diagnostics = diagnostics;
    this.stepsByLink = ends.stream().flatMap(end -> end.steps().stream()).toList();
  }

  public List<LinkRun> read(List<String> log) {
    Span start = design.spec().source().start();
    for (String line : log) {
      List<String> words = Text.split(line, " ");
      switch (words.isEmpty() ? "" : words.get(0)) {
        case "GTSMITH-RUN" ->
            run(words, words.subList(4, words.size()).stream().map(Long::valueOf).toList());
        case "GTSMITH-FAIL" -> failure(words);
        case "GTP-BREACH" ->
            diagnostics.report(
                Problem.SIMULATION_BREACH,
                start,
                line.substring(line.indexOf(' ') + 1),
                "the design broke a rule of UG482; docs/model.md lists the model's rules by name");
        default -> {}
      }
    }
    if (log.stream().noneMatch(line -> line.startsWith("GTSMITH-END"))) {
      diagnostics.report(
          Problem.SIMULATOR_FAILED,
          start,
          "the simulation stopped before the bench had ended",
          "check any Verilog that you have edited");
    }
    return runs.entrySet().stream()
        .sorted(Comparator.comparing(run -> run.getKey().link()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private BenchStep step(List<String> words) {
    return stepsByLink.get(link(words)).get(Integer.parseInt(words.get(2)));
  }

  private static int link(List<String> words) {
    return Integer.parseInt(words.get(1));
  }

  private boolean ofPeer(List<String> words) {
    return link(words) >= design.links().size();
  }

  private void run(List<String> words, List<Long> figures) {
    BenchStep step = step(words);
    LinkRun run =
        new LinkRun(
            ofPeer(words),
            step.link().name(),
            step.mode().name(),
            rate(step).toString(),
            figures.get(0),
            figures.get(1),
            figures.get(2) / step.lineBits(Direction.TX),
            figures.get(3) / step.lineBits(Direction.RX),
            figures.get(4),
            Long.parseLong(words.get(3)));
    runs.merge(new Key(link(words), run.mode(), run.lineRate()), run, LinkRun::plus);
  }

  private void failure(List<String> words) {
    BenchStep step = step(words);
    Fault fault = Fault.valueOf(Text.upper(words.get(4)).replace('-', '_'));
    // The reset status of TX and of RX, as the simulator printed them.
    List<String> statuses = words.subList(5, 7);
    String what =
        switch (fault) {
          case MODE ->
              "is not the mode that the wrapper shows on `" + step.link().name() + "_mode_active`";
          case NOT_READY -> "does not come up: " + waits(step, statuses);
          case DROPPED -> "went down while it carried data";
          case DATA -> "does not carry data without error";
          case BUFFER -> "lets its elastic buffer run past the limits";
          case RATE -> "does not run at " + rate(step);
          case REGISTERS -> "has registers with other values than the mode's";
        };
    if (fault == Fault.MODE || fault == Fault.NOT_READY) {
      // The tester measured nothing, so the step counts as one error.
      run(words, List.of(0L, 0L, 0L, 0L, 1L));
    }
    diagnostics.report(
        Problem.SIMULATION_FAILED,
        step.mode().mode().span(),
        (ofPeer(words) ? "the peer's " : "") + step.link().describe(step.mode()) + " " + what,
        "use the `wave` option to see the wrapper's nets; the far end's clock is off by `rx.ppm`,"
            + " here "
            + step.ppm());
  }

  private static String waits(BenchStep step, List<String> statuses) {
    List<String> waits = new ArrayList<>();
    for (Datapath path : step.mode().mode().running()) {
      String status = statuses.get(path.direction() == Direction.TX ? 0 : 1);
      waits.add(
          path.direction()
              + (status.matches("[0-7]")
                  ? " waits for " + WAITS.get(Integer.parseInt(status))
                  : " has an unknown reset status"));
    }
    return Text.and(waits);
  }

  private static LineRate rate(BenchStep step) {
    return step.rate(step.path(Direction.TX).on() ? Direction.TX : Direction.RX);
  }
}
