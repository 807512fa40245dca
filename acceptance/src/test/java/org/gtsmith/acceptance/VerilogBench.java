package org.gtsmith.acceptance;

import java.nio.file.Path;
import java.util.List;
import org.gtsmith.testing.Tool;

/** A test's own bench around a compiled design and the model, in Icarus. */
record VerilogBench(Path folder) {
  /** The benches that disturb the reset logic, and their specs. */
  static final Path RESETS = Path.of("src/test/resources/resets").toAbsolutePath();

  /** The folder has the design's files, and gets {@code bench.vvp}. */
  static VerilogBench build(Path folder, Path source, Object... options) {
    Run.of("model", "-o", folder.resolve("model")).succeeds();
    List<String> libraries = List.of("-y", ".", "-y", "model");
    Tool.succeeds(
        folder, "iverilog", "-g2005", "-o", "bench.vvp", libraries, List.of(options), source);
    return new VerilogBench(folder);
  }

  /** What the bench and the model print. */
  List<String> run(String... plusargs) {
    return Tool.succeeds(folder, "vvp", "-n", "bench.vvp", List.of(plusargs))
        .lines()
        .filter(line -> !line.contains("$finish"))
        .toList();
  }
}
