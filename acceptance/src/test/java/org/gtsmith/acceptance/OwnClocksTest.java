package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** User clocks and reference clocks that the user's logic makes. */
class OwnClocksTest {
  private static final String HEAD =
      """
      name: t
      device: xc7a100tfgg484-2
      system_clock: 100 MHz
      """;

  private static final String FROM_FABRIC =
      HEAD
          + """
          refclks: {r: {frequency: 125 MHz, from: fabric}}
          links:
            a: {lanes: [X0Y4], line_rate: 2.5G, encoding: 8b10b, data_width: 16}
          """;

  @TempDir Path folder;

  private Path spec(String text) {
    return Disk.write(folder.resolve("t.yaml"), text);
  }

  @Test
  void oneMmcmOfTheUsersServesTwoLinksAndEachFollowsItsLock() {
    String link =
        "line_rate: 5G, encoding: 8b10b, data_width: 32, rx: off, tx: {user_clocks: external,"
            + " clock: refclk}}\n";
    Path out = folder.resolve("out");
    String links = "links:\n  a: {lanes: [X0Y4], " + link + "  b: {lanes: [X0Y5], " + link;
    Run.of(
            "compile",
            spec(HEAD + "refclks: {r: {frequency: 125 MHz, pin: F6}}\n" + links),
            "-o",
            out)
        .succeeds();
    assertThat(Disk.read(out.resolve("t.v"))).doesNotContain("MMCME2");
    assertThat(VerilogBench.build(out, VerilogBench.RESETS.resolve("own_clocks_bench.v")).run())
        .containsExactly(
            "without its lock: ready 0, status 4",
            "with its lock: ready",
            "after a lost lock: ready 0, the other 1");
  }

  @Test
  void linksCarryDataOnTheBenchsClocksInEveryMode() {
    assertThat(
            Run.of("simulate", Path.of("src/test/resources/specs/own-clocks.yaml"))
                .succeeds()
                .out())
        .contains("measured 5.00000 Gb/s", "measured 2.50000 Gb/s", "measured 1.25000 Gb/s");
  }

  /** UG482 table 2-4: select 111 takes GTGREFCLK0 for PLL0, and GTGREFCLK1 for PLL1. */
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0"})
  void aClockFromTheFabricReachesItsPllsOwnInputWithAWarning(int pll, int other) {
    String text = FROM_FABRIC.replace("16}", "16, pll: pll" + pll + "}");
    assertThat(Run.json("check", spec(text)).succeeds().codes())
        .containsExactly("refclk-from-fabric");
    JsonNode manifest = Run.manifest(folder, text);
    assertThat(manifest.at("/quads/0/ports/PLL" + pll + "REFCLKSEL").asText()).isEqualTo("3'b111");
    assertThat(Disk.read(folder.resolve("t.v")))
        .containsPattern("GTGREFCLK" + pll + " +\\(r_clk\\)")
        .containsPattern("GTGREFCLK" + other + " +\\(1'b0\\)")
        .doesNotContain("IBUFDS_GTE2");
    // The two user clocks, the DRP's, and this one.
    assertThat(Disk.read(folder.resolve("t.md"))).contains("region of quad 216 | 4 |");
    Run imported = Run.of("import", folder.resolve("t.v"), "--refclk", "125MHz");
    assertThat(imported.succeeds().out()).contains("from: fabric").doesNotContain("pin:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from: fabric | from: fabric, pin: F6 | conflicting-keys | `pin` is for a clock on pins
          16} | 16, modes: {m: {tx: {user_clocks: external}}}} | unknown-key | a mode cannot have
          16} | 16, tx: {user_clocks: external}, modes: {m: {rx: {clock: tx, ppm: 0}}}} | user-clock | switch RX
          """)
  void whatCannotWorkIsRefused(String old, String replacement, String code, String words) {
    Run run = Run.json("check", spec(FROM_FABRIC.replace(old, replacement)));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.codes()).contains(code);
    assertThat(run.out()).contains(words);
  }

  @Test
  void onePllTakesOneClockFromTheFabric() {
    String two =
        FROM_FABRIC
            .replace("fabric}}", "fabric}, s: {frequency: 100 MHz, from: fabric}}")
            .replace("16}", "16, refclk: r, pll: pll0, modes: {m: {refclk: s}}}");
    assertThat(Run.json("check", spec(two)).codes()).contains("refclk-unreachable");
    Run.json("check", spec(two.replace("refclk: s", "refclk: s, pll: pll1"))).succeeds();
  }

  @Test
  void theExampleMakesItsOwnUserClocksButCannotMakeAReferenceClock() {
    assertThat(Run.json("compile", spec(FROM_FABRIC), "-o", folder, "--example").codes())
        .contains("conflicting-keys");
    String text =
        FROM_FABRIC
            .replace("from: fabric", "pin: F6")
            .replace("16}", "16, tx: {user_clocks: external}}");
    Run.of("compile", spec(text), "-o", folder, "--example").succeeds();
    assertThat(Disk.read(folder.resolve("t_example_gt.v"))).doesNotContain("_ext_");
  }
}
