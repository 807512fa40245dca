package org.gtsmith.simulation.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.SpecCompiler;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.wrapper.Wrapper;
import org.junit.jupiter.api.Test;

/** The lines have the formats of gtsmith_bench_link.v and gtsmith_model_breach.v. */
class BenchLogCodesTest {
  private static final Design DESIGN =
      SpecCompiler.compile(
              new Source(
                  "t.yaml", "board: ac701\nlinks: {eth: {protocol: 1000base-x, lanes: [sfp]}}"),
              new Diagnostics())
          .orElseThrow();

  private static List<String> diagnostics(String... log) {
    Diagnostics diagnostics = new Diagnostics();
    new BenchLog(
            List.of(BenchEnd.alone(DESIGN, Wrapper.of(DESIGN, new Diagnostics()))), diagnostics)
        .read(List.of(log));
    return diagnostics.all().stream()
        .map(found -> found.code().id() + ": " + found.message())
        .toList();
  }

  @Test
  void aLogWithoutItsLastLineIsAFailureOfTheSimulator() {
    String run = "GTSMITH-RUN 0 0 90000 40000 1250000000 2000 2000 0";
    assertThat(diagnostics(run)).singleElement().asString().startsWith("simulator-failed: ");
    assertThat(diagnostics(run, "GTSMITH-END")).isEmpty();
  }

  @Test
  void aLinkThatDoesNotComeUpIsNamedWithWhatItWaitsFor() {
    assertThat(diagnostics("GTSMITH-FAIL 0 0 90000 not-ready 0 3", "GTSMITH-END"))
        .singleElement()
        .asString()
        .startsWith("simulation-failed: ")
        .contains("`eth`", "RX waits for the PLL");
  }

  @Test
  void aBrokenRuleOfTheModelIsPassedOn() {
    assertThat(diagnostics("GTP-BREACH reset-mode dut.lane0 at 5.000 ns: too early", "GTSMITH-END"))
        .singleElement()
        .asString()
        .startsWith("simulation-breach: ")
        .contains("reset-mode dut.lane0 at 5.000 ns: too early");
  }
}
