package org.gtsmith.simulation.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The primitives that only other people's designs use. */
class LibraryTest {
  private static Benches benches;

  @BeforeAll
  static void writeTheModel(@TempDir Path folder) {
    benches = new Benches(folder);
  }

  /** Yosys's library also stands for a user's own: it has a BUFG and an FDRE, as the model has. */
  @Test
  void theLogicBehavesAsInTheLibraryOfYosys() {
    String bench = benches.copy("logic_bench.v");
    benches.run(List.of("yosys", "-q", "-p", "write_file cells_sim.v +/xilinx/cells_sim.v"));
    List<List<String>> theirs = simulate(bench + " cells_sim.v").after("OUT");
    assertThat(theirs).hasSize(1000).noneMatch(line -> line.get(0).contains("x"));
    assertThat(simulate("-DSHORT_FORMS " + bench).after("OUT")).isEqualTo(theirs);
  }

  @Test
  void aUsersOwnModuleWinsOverTheLibrary() {
    String own =
        benches.write(
            "own.v",
            """
            module FD; initial $display("OUT mine"); endmodule
            module user; FD own (); FDCE other (); endmodule
            """);
    benches.withModel(Benches.words("iverilog -s user -o own.vvp " + own));
    assertThat(benches.run(Benches.words("vvp -n own.vvp")).lines()).containsExactly("OUT mine");
  }

  @Test
  void theClocksHaveTheFrequenciesOfTheirDividers() {
    benches.simulate("clocks", "", "frequencies").passes();
  }

  @Test
  void aPllHasARangeOfItsOwn() {
    benches.simulate("clocks", "", "too-slow").passes("pll-out-of-range");
  }

  @Test
  void whatIsLeftOutIsReportedWhenItIsUsed() {
    benches.simulate("clocks", "", "drp").passes("mmcm-not-modelled");
  }

  @Test
  void neitherSimulatorHasAWarning() {
    String files =
        String.join(
            " ",
            ModelFiles.withLibrary(ModelForm.SERIAL).keySet().stream()
                .filter(name -> name.startsWith(ModelFiles.LIBRARY))
                .toList());
    assertThat(benches.run(Benches.words("iverilog -Wall -g2005 -o all -y . " + files)).lines())
        .isEmpty();
    benches.run(Benches.words("verilator --lint-only -Wall -Wno-MULTITOP --timing -y . " + files));
  }

  private static Benches.Run simulate(String sources) {
    benches.run(Benches.words("iverilog -s logic_bench -o logic.vvp -y . -y library " + sources));
    return benches.run(Benches.words("vvp -n logic.vvp"));
  }
}
