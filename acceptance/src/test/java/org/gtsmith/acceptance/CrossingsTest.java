package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.SpecCompiler;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.gtsmith.wrapper.Wrapper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * On Yosys's netlist, each path between two clocks ends in a synchronizer or is static, each has
 * its false path, and no false path covers anything else.
 */
class CrossingsTest {
  private static final Path SPECS = Path.of("src/test/resources/specs");

  private static final String MODES =
      """
      device: xc7a100tfgg484-2
      refclks: {r: {frequency: 125 MHz, pin: F6}}
      links:
        l:
          lanes: [X0Y4]
          line_rate: 5G
          encoding: 8b10b
          data_width: 32
          modes:
            narrow: {line_rate: 2.5G, data_width: 16}
            loud: {line_rate: 2.5G, data_width: 16, tx: {swing: 1 V, invert: true}, rx: {invert: true, watchdog: false}}
      """;

  @TempDir static Path shared;
  private static Path stubs;

  @TempDir Path folder;

  @BeforeAll
  static void writeStubs() {
    stubs = Primitives.write(shared);
  }

  private static Optional<SpecCompiler.Built<Wrapper>> build(Path spec) {
    return SpecCompiler.build(
        new Source(spec.toString(), Disk.read(spec)), Wrapper::of, new Diagnostics());
  }

  /** The specs must have been compiled into the folder. */
  private List<CrossingWalk> walk(List<Path> specs) {
    List<SpecCompiler.Built<Wrapper>> designs =
        specs.stream().map(spec -> build(spec).orElseThrow()).toList();
    String tops = String.join(" ", designs.stream().map(built -> built.design().name()).toList());
    String script =
        """
        read_verilog *.v; hierarchy; proc -norom -noopt; flatten
        select -set tops %s; delete @tops %%n
        read_verilog -lib %s; simplemap; opt_expr; opt_clean; write_json net
        """;
    Tool.succeeds(
        folder,
        "yosys",
        "-q",
        "-s",
        Disk.write(folder.resolve("script"), script.formatted(tops, stubs)));
    JsonNode modules = Disk.json(Disk.read(folder.resolve("net"))).get("modules");
    return designs.stream()
        .map(
            built ->
                new CrossingWalk(
                    built.design(),
                    built.result(),
                    new GateNetlist(modules.get(built.design().name())),
                    folder))
        .toList();
  }

  @Test
  void everySampleAndPresetCrossesSafely() {
    List<Path> specs = new ArrayList<>(Run.samples());
    specs.addAll(Disk.files(SPECS));
    Run.of("compile", specs, "-o", folder).succeeds();
    List<CrossingWalk> walks = walk(specs);
    assertThat(walks.stream().flatMap(walk -> walk.faults().stream())).isEmpty();
    assertThat(walks.stream().mapToInt(CrossingWalk::crossings).sum())
        .isGreaterThan(10 * specs.size());
  }

  @Test
  void randomDesignsCrossSafely() {
    List<Path> specs = new ArrayList<>();
    for (int seed = 0; specs.size() < Integer.getInteger("designs", 5); seed++) {
      String text = new RandomSpecs(seed * 7919L).spec("d" + seed);
      Path spec = Disk.write(folder.resolve("d" + seed + ".yaml"), text);
      if (text.contains("m1:") && build(spec).isPresent()) {
        specs.add(spec);
      }
    }
    Run.of("compile", specs, "-o", folder).succeeds();
    assertThat(walk(specs).stream().flatMap(walk -> walk.faults().stream())).isEmpty();
  }

  /** Each row plants one fault in a file of the design, by a pattern and its replacement. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.xdc             | .*t_meta.*                     | #                                 | no false path to
          t.xdc             | .*_bufg/S0.*                   | #                                 | no false path to
          t.xdc             | .*t_static.*                   | #                                 | no synchronizer and no false path
          t.xdc             | t_meta/D                       | settled/D                         | what is no synchronizer
          t_tx_control.v    | t_sync good_sync.*             | assign good = clocks_good;        | no synchronizer and no false path
          t_sync.v          | .. ASYNC_REG = "TRUE" .. (.*settled) | $1                          | what is no synchronizer
          t.v               | (cdr_ticks +.)l_mode_active == 2'd1 | $1l_mode_is_1                | a false path within one clock
          t.v               | (TXDATA +.)                    | $1l_rx_data ^                     | no synchronizer and no false path
          t.l.default-to-narrow.drp | GTRXRESET 1            | GTRXRESET 0                       | a mode changes without a reset
          """)
  void aPlantedFaultIsFound(String file, String right, String wrong, String finding) {
    Path spec = Disk.write(folder.resolve("t.yaml"), MODES);
    Run.of("compile", spec, "-o", folder).succeeds();
    String text = Disk.read(folder.resolve(file));
    assertThat(text).containsPattern(right);
    Disk.write(folder.resolve(file), text.replaceAll(right, wrong));
    assertThat(walk(List.of(spec)).get(0).faults()).anyMatch(fault -> fault.contains(finding));
  }

  /** From mode 1 to mode 2, a decoded number could pass through mode 0 with its other width. */
  @Test
  void aChangeOfSwingOrPolarityLeavesTheDataPathAlone() {
    Path spec = Disk.write(folder.resolve("t.yaml"), MODES);
    Run.of("compile", spec, "-o", folder).succeeds();
    assertThat(Disk.read(folder.resolve("t.l.narrow-to-loud.drp"))).doesNotContain("RESET");
    assertThat(Disk.read(folder.resolve("t.v"))).contains("from narrow to loud: nothing");
    assertThat(walk(List.of(spec)).get(0).faults()).isEmpty();
  }
}
