package org.gtsmith.importer.elaborate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.hdl.HdlValue;
import org.gtsmith.testing.Tool;

/**
 * Compares the evaluator with a simulator, on a design whose results are named r0, r1 and so on.
 */
final class Simulators {
  /** More make a longer sweep: {@code -Dseeds=100}. */
  private static final int SEEDS = Integer.getInteger("seeds", 2);

  private Simulators() {}

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  /** Runs a tool, and gives what follows {@code =} in the lines of its output that start so. */
  static List<String> run(Path folder, String... command) {
    String output = Tool.succeeds(folder, List.of(command));
    return output
        .lines()
        .filter(line -> line.startsWith("="))
        .map(line -> line.substring(1))
        .toList();
  }

  /**
   * No bit that the evaluator calls constant may differ from the simulator's.
   *
   * @param cases the text of each result, for the message
   * @param floor the share that must be known, of the results that are constant in the simulator
   */
  static void compare(
      boolean vhdl, String design, List<String> cases, List<String> simulated, double floor) {
    assertThat(simulated).hasSameSizeAs(cases);
    Diagnostics diagnostics = new Diagnostics();
    HdlLibrary library = Circuits.library(vhdl, design, diagnostics);
    assertThat(diagnostics.all()).isEmpty();
    Evaluator evaluator =
        new Evaluator(
            library,
            new TransceiverModules(library, Goal.EVERY_TOP),
            new Budget(Long.MAX_VALUE / 2));
    Scope top = evaluator.hierarchy.top(library.named("top").get(0), "top", Map.of());
    List<String> wrong = new ArrayList<>();
    int constant = 0;
    int known = 0;
    for (int at = 0; at < cases.size(); at++) {
      String theirs = simulated.get(at);
      HdlValue value = evaluator.value(top, new HdlExpr.Ref("r" + at));
      String ours =
          bits(
              value.wires(), value.wires().sized() ? value.wires().bits().size() : theirs.length());
      if (!theirs.matches(ours.replace('?', '.'))) {
        wrong.add(cases.get(at) + "\n  is " + theirs + "\n not " + ours);
      }
      constant += theirs.matches("[01]+") ? 1 : 0;
      known += ours.contains("?") ? 0 : 1;
    }
    if (Integer.getInteger("seeds") != null) {
      System.out.printf(
          "%d results, %d constant, %d known, %d wrong%n",
          cases.size(), constant, known, wrong.size());
    }
    wrong.sort(Comparator.comparing(String::length));
    assertThat(wrong.stream().limit(5)).as("%d wrong", wrong.size()).isEmpty();
    assertThat(constant).isGreaterThan(cases.size() / 2);
    assertThat((double) known / constant).isGreaterThanOrEqualTo(floor);
  }

  private static String bits(HdlValue.Wires wires, int width) {
    StringBuilder text = new StringBuilder();
    for (int at = width - 1; at >= 0; at--) {
      text.append(
          wires.bit(at) == Bit.Level.ONE ? '1' : wires.bit(at) == Bit.Level.ZERO ? '0' : '?');
    }
    return text.toString();
  }
}
