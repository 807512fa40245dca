package org.gtsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.compiler.ClockBuffers;
import org.gtsmith.compiler.SpecCompiler;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reset logic's netlist, and benches that disturb it at chosen moments. */
class ResetLogicTest {
  private static final Path FILES = Path.of("src/test/resources/resets").toAbsolutePath();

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

  private List<String> runBench(String bench) {
    Run.of("compile", FILES.resolve("field.yaml"), "-o", folder, "--example").succeeds();
    Run.of("model", "-o", folder).succeeds();
    List<Path> sources =
        Disk.files(folder).stream().filter(file -> file.toString().endsWith(".v")).toList();
    Tool.succeeds(
        folder,
        "iverilog",
        "-g2005",
        "-s",
        bench,
        "-o",
        "bench.vvp",
        FILES.resolve(bench + ".v"),
        sources);
    return Tool.succeeds(folder, "vvp", "-n", "bench.vvp")
        .lines()
        .filter(line -> !line.contains("$finish"))
        .toList();
  }

  @Test
  void oneLaneTakesAtMostAHundredLutsAndFlipFlops() {
    JsonNode cells = synthesize("../samples/ac701-sfp.yaml", "sfp");
    assertThat(count(cells, "LUT\\d|INV|SRL.*")).isBetween(20L, 100L);
    assertThat(count(cells, "FD.*")).isBetween(20L, 100L);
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
    assertThat(count(cells, "BUFG.*"))
        .isEqualTo(
            ClockBuffers.least(
                SpecCompiler.compile(
                        new Source(
                            "spec",
                            Disk.read(Path.of("src/test/resources/specs/mixed-modes.yaml"))),
                        new Diagnostics())
                    .orElseThrow()));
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
    assertThat(runBench("field_bench"))
        .containsExactly(
            "startup-wait holds",
            "late-lock holds",
            "second-refclk-input holds",
            "reset-within-steps holds",
            "write-within-steps holds",
            "stopped-clock holds",
            "write-in-rx-reset holds",
            "neighbour holds");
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
