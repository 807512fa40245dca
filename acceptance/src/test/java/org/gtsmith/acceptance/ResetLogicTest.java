package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reset logic's netlist, and benches that disturb it at chosen moments. */
class ResetLogicTest {
  private static final Path FILES = VerilogBench.RESETS;

  @TempDir Path folder;

  private JsonNode synthesize(Object spec, String top) {
    Run.of("compile", spec, "-o", folder).succeeds();
    Tool.succeeds(
        folder,
        "yosys",
        "-q",
        "-p",
        "read_verilog *.v; synth_xilinx -flatten -noiopad -noclkbuf -top "
            + top
            + "; check -assert; write_json netlist");
    return Disk.json(Disk.read(folder.resolve("netlist"))).get("modules").get(top).get("cells");
  }

  private static long count(JsonNode cells, String types) {
    return cells.valueStream().filter(cell -> cell.get("type").asText().matches(types)).count();
  }

  private VerilogBench bench(String name, Path spec) {
    Run.of("compile", spec, "-o", folder, "--example").succeeds();
    return VerilogBench.build(folder, FILES.resolve(name + ".v"));
  }

  private List<String> runBench(String name) {
    return runBench(name, FILES.resolve("field.yaml"));
  }

  private List<String> runBench(String name, Path spec) {
    return bench(name, spec).run();
  }

  @Test
  void oneLaneTakesAtMost125LutsAndFlipFlops() {
    JsonNode cells = synthesize("../samples/ac701-sfp.yaml", "sfp");
    assertThat(count(cells, "LUT\\d|INV|SRL.*")).isBetween(20L, 125L);
    assertThat(count(cells, "FD.*")).isBetween(20L, 125L);
  }

  @Test
  void everyAsynchronousResetComesStraightFromAFlipFlop() {
    JsonNode cells = synthesize("src/test/resources/specs/mixed-modes.yaml", "mixed_modes");
    Set<JsonNode> flipFlops =
        cells
            .valueStream()
            .filter(cell -> cell.get("type").asText().startsWith("FD"))
            .map(cell -> cell.at("/connections/Q/0"))
            .collect(Collectors.toSet());
    List<Map.Entry<String, JsonNode>> resets =
        cells
            .valueStream()
            .filter(cell -> cell.get("type").asText().startsWith("GTPE2"))
            .flatMap(cell -> cell.get("connections").properties().stream())
            .filter(
                port ->
                    port.getKey().matches(".*RESET|PLL.PD|.XUSERRDY")
                        && !port.getValue().get(0).isTextual())
            .toList();
    assertThat(resets)
        .hasSize(10)
        .allSatisfy(
            port -> assertThat(flipFlops).as(port.getKey()).contains(port.getValue().get(0)));
  }

  @Test
  void anOptionKeepsTheReferenceClockOutOfTheFabric() {
    Path spec =
        Disk.write(
            folder.resolve("t.yaml"),
            Disk.read(Path.of("../samples/shared-quad.yaml"))
                + "reset_logic: {refclk_in_fabric: false}\n");
    Run.of("compile", spec, "../samples/ac701-sfp.yaml", "-o", folder).succeeds();
    assertThat(Disk.read(folder.resolve("shared_quad.v"))).doesNotContain("_div2_buffered");
    assertThat(Disk.read(folder.resolve("sfp.v"))).contains("_div2_buffered");
  }

  @Test
  void failuresFromTheFieldDoNotRecur() {
    // The last case stalls the DRP, and freeing it takes a reset without the steps.
    assertThat(runBench("field_bench"))
        .map(line -> line.replaceFirst("GTP-BREACH (\\S+) .*", "$1"))
        .containsExactly(
            "startup-wait holds",
            "late-lock holds",
            "second-refclk-input holds",
            "reset-within-steps holds",
            "write-within-steps holds",
            "stopped-clock holds",
            "write-in-rx-reset holds",
            "neighbour holds",
            "read-before-reset holds",
            "rx-reset-steps-skipped",
            "clock-lost-in-read holds");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReceiverOnTheTxClockShowsWhyThatClockIsMissing(boolean refclkInFabric) {
    Path spec =
        Disk.write(
            folder.resolve("status.yaml"),
            Disk.read(FILES.resolve("status.yaml"))
                + "reset_logic: {refclk_in_fabric: "
                + refclkInFabric
                + "}\n");
    assertThat(runBench("status_bench", spec))
        .containsExactly("no-refclk 2 2", "tx-held 1 1", "tx-clock 4 4", "up 0 0");
  }

  /** TX has the new rate first, so RX's buffer may fail before RX has changed its own. */
  @Test
  void aReceiverOnTheTxClockTakesARateThatIsAskedForFromTheStart() {
    // 2.5 Gb/s at 20 bits a cycle.
    String upAt125Mhz = "ready 1, 8000 ps";
    VerilogBench bench = bench("rate_bench", FILES.resolve("rate.yaml"));
    for (int seed = 1; seed <= 4; seed++) {
      assertThat(bench.run("+gtp_seed=" + seed)).containsExactly(upAt125Mhz);
    }
  }

  /** Each release of GTRXRESET is a try, and the last one of a start is that which succeeds. */
  @Test
  void theTriesOfAFixedLatencyAreTheResetsAtTheTransceiver() {
    List<List<Integer>> starts =
        runBench("tries_bench", FILES.resolve("tries.yaml")).stream()
            .map(line -> Text.words(line).stream().map(Integer::valueOf).toList())
            .toList();

    assertThat(starts).hasSize(3).allMatch(start -> start.get(0) == start.get(1) - 1);
    assertThat(starts.subList(0, 2))
        .as("a count to be cleared")
        .anyMatch(start -> start.get(0) > 0);
  }

  /** While it lasts, nothing reaches the channel, and the sender keeps running in its old mode. */
  @Test
  void aStalledDrpHoldsUpTheOtherLinkOfItsLaneUntilTheClockIsBack() {
    List<String> lines = runBench("stall_bench", FILES.resolve("stall.yaml"));

    assertThat(lines)
        .filteredOn(line -> line.startsWith("GTP-BREACH"))
        .as("the stall, and the extra reset that ends it")
        .map(line -> Text.words(line).get(1))
        .containsOnly("drp-status-without-clock", "rx-reset-steps-skipped");
    assertThat(lines)
        .filteredOn(line -> !line.startsWith("GTP-BREACH"))
        .containsExactly(
            "receiver reads status: answer 0000, sent 1, mode 0, ready 1 1, TX drops 0",
            "sender reads status: answer ffff, sent 0, mode 0, ready 1 1, TX drops 0",
            "stalled: answer ffff, sent 1, mode 0, ready 1 0, TX drops 0",
            "sender writes: answer ffff, sent 0, mode 0, ready 1 0, TX drops 0",
            "freed: answer 0023, sent 1, mode 1, ready 1 1, TX drops 1");
  }

  @Test
  void theExamplesOfTheSamplesPassTheLinters() {
    List<Path> specs =
        Stream.of("beside-pcie", "four-lane", "gearbox", "low-latency", "multi-rate")
            .map(Run::sample)
            .toList();
    Run.of("compile", specs, FILES.resolve("field.yaml"), "-o", folder, "--example").succeeds();
    assertThat(folder.resolve("field_example.v")).exists();
    Primitives.assertLintClean(folder);
  }

  @Test
  void theExampleLocksAndCountsErrors() {
    assertThat(runBench("example_bench"))
        .satisfiesExactly(
            clean -> assertThat(clean).isEqualTo("a1000000a1000000"),
            disturbed -> assertThat(disturbed).matches("a100000[1-9]a1000000"));
  }
}
