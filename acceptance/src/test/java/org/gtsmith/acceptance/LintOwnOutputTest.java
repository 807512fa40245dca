package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code lint} finds nothing in gtsmith's own output that {@code compile} did not warn of. */
class LintOwnOutputTest {
  @TempDir Path folder;

  static List<Path> samples() {
    return Run.samples();
  }

  /** The codes of lint that the spec did not raise; none for a spec that is refused. */
  private List<String> newCodes(Path spec, Path output) {
    Run compiled = Run.json("compile", spec, "-o", output);
    if (compiled.status() != 0) {
      return List.of();
    }
    // In a quad that another core shares, the common or its clock may be that core's.
    boolean shares = Disk.read(spec).contains("share:");
    return Disk.items(Run.json("lint", output).json().get("diagnostics"))
        .filter(found -> !compiled.codes().contains(found.get("code").asText()))
        .filter(found -> !(shares && found.get("code").asText().equals("check-skipped")))
        // Lint sees the first mode's attributes, and another mode may power the OOB circuit.
        .filter(found -> !found.get("code").asText().equals("oob-powered-down"))
        .map(found -> found.get("code").asText() + ": " + found.get("message").asText())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleRaisesNothing(Path sample) {
    Run.of("compile", sample, "-o", folder).succeeds();
    assertThat(Run.json("lint", folder).succeeds().codes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ac701-sfp", "four-lane", "multi-rate", "low-latency"})
  void anExampleDesignRaisesNothing(String sample) {
    Run.of("compile", Run.sample(sample), "-o", folder, "--example").succeeds();
    String top =
        Disk.files(folder).stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.endsWith("_example.v"))
            .findFirst()
            .orElseThrow()
            .replace(".v", "");
    Run example = Run.json("lint", folder, "--top", top).succeeds();
    assertThat(example.codes()).isEmpty();
    assertThat(example.json().get("instances").findValuesAsText("path"))
        .isNotEmpty()
        .allMatch(path -> path.startsWith(top + "/"));
    assertThat(Run.json("lint", folder).succeeds().codes()).isEmpty();
  }

  @Test
  void theUsersOwnClocksRaiseOnlyWhatCompileWarnsOf() {
    Path spec =
        Disk.write(
            folder.resolve("own.yaml"),
            """
            device: xc7a200tfbg484-2
            refclks: {r: {frequency: 125 MHz, from: fabric}}
            links:
              l:
                {lanes: X0Y4, line_rate: 5G, encoding: 8b10b, data_width: 32,
                 tx: {user_clocks: external}, rx: {user_clocks: external, clock: recovered}}
            """);
    Run.of("compile", spec, "-o", folder.resolve("out")).succeeds();
    Run run = Run.json("lint", folder.resolve("out"), "--refclk", "125MHz").succeeds();
    assertThat(run.codes()).containsExactly("refclk-from-fabric");
    assertThat(run.json().at("/instances/1/line_rates/tx").asText()).isEqualTo("5 Gb/s");
  }

  /** TX and RX of the second mode need two PLLs, and the first mode leaves PLL1 at its defaults. */
  @Test
  void aPllThatOnlyAnotherModePowersIsNotOutOfRange() {
    Path spec =
        Disk.write(
            folder.resolve("two.yaml"),
            """
            device: xc7a200tfbg484-2
            refclks: {r: {frequency: 125 MHz, pin: F6}}
            links:
              l:
                {lanes: X0Y4, line_rate: 2.5G, encoding: 8b10b, data_width: 32,
                 modes: {split: {tx: {line_rate: 5G}, rx: {line_rate: 3.125G}}}}
            """);
    Run.of("compile", spec, "-o", folder.resolve("out")).succeeds();
    assertThat(Run.json("lint", folder.resolve("out")).succeeds().codes()).isEmpty();
  }

  @Test
  void aRandomSpecRaisesNothingNew() {
    List<String> found = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("specs", 30); seed++) {
      String name = "d" + seed;
      Path spec =
          Disk.write(folder.resolve(name + ".yaml"), new RandomSpecs(seed * 7919L).spec(name));
      newCodes(spec, folder.resolve(name)).forEach(code -> found.add(name + " " + code));
    }
    assertThat(found).isEmpty();
    assertThat(Disk.files(folder))
        .filteredOn(file -> file.toString().endsWith(".xdc"))
        .isNotEmpty();
  }
}
