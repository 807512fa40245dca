package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The proofs of the register block's buses, with both clocks free to stop, and that they can fail.
 */
@Tag("proofs")
@Execution(ExecutionMode.CONCURRENT)
class BusProofTest {
  /** In the order of the circuit's outputs. docs/proofs.md says what each means. */
  enum Claim {
    PROTOCOL,
    RIGHT_DATA,
    NO_HANG_STOPPED,
    NO_HANG_RUNNING,
    /** False on purpose: its counterexample is a DRP access that succeeds. */
    NEVER_SUCCEEDS
  }

  private static final String SCRIPT =
      """
      read_verilog -formal %1$s/fabric.v t_*.v
      read_verilog -formal -sv %1$s/bus/block.v %1$s/bus/service.v %1$s/bus/%2$s.v
      hierarchy -top proof
      proc -norom
      techmap -map %1$s/clock_enables.v t:$dff
      flatten
      opt_clean
      setundef -undriven -zero
      opt -keepdc -nodffe -nosdff
      techmap
      aigmap
      opt_clean
      write_aiger -zinit bus.aig
      """;

  @TempDir Path folder;

  private void compile(String bus) {
    String spec = Disk.read(Proof.FILES.resolve("one-lane.yaml")) + "bus: " + bus + "\n";
    Run.of("compile", Disk.write(folder.resolve("t.yaml"), spec), "-o", folder).succeeds();
  }

  @SuppressWarnings("EnumOrdinal") // The claims are in the order of the outputs
  private boolean holds(String bus, Claim claim) {
    Tool.succeeds(
        folder,
        "yosys",
        "-q",
        Disk.write(folder.resolve("bus.ys"), SCRIPT.formatted(Proof.FILES, bus)));
    String output =
        Tool.succeeds(
            folder,
            "yosys-abc",
            "-c",
            "read bus.aig; cone -s -O "
                + claim.ordinal()
                + "; strash; scleanup; lcorr; dc2; pdr -yft -T 600");
    assertThat(output).containsAnyOf("Property proved", "was asserted");
    return !output.contains("was asserted");
  }

  static Stream<Arguments> claims() {
    return Stream.of("axi4-lite", "wishbone")
        .flatMap(bus -> Stream.of(Claim.values()).map(claim -> Arguments.of(bus, claim)));
  }

  @ParameterizedTest
  @MethodSource("claims")
  void theClaimHolds(String bus, Claim claim) {
    compile(bus);

    assertThat(holds(bus, claim)).isEqualTo(claim != Claim.NEVER_SUCCEEDS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          axi4-lite ; PROTOCOL        ; axi4_lite  ; write ? bready : rready      ; bready
          axi4-lite ; PROTOCOL        ; axi4_lite  ; && !(arvalid && write)       ; && 1'b1
          wishbone  ; PROTOCOL        ; wishbone   ; request && done && !failed   ; done && !failed
          wishbone  ; RIGHT_DATA      ; bus_bridge ; && !out && !withdraw         ; && 1'b1
          axi4-lite ; RIGHT_DATA      ; drp_window ; serves_bus && !answered      ; 1'b0
          axi4-lite ; NO_HANG_STOPPED ; bus_bridge ; refused = stopped ||         ; refused =
          wishbone  ; NO_HANG_RUNNING ; drp_window ; done = denied ||             ; done =
          """)
  void aPlantedFaultIsCaught(String bus, Claim claim, String module, String right, String wrong) {
    compile(bus);
    Path file = folder.resolve("t_" + module + ".v");
    assertThat(Disk.read(file)).contains(right);
    Disk.write(file, Disk.read(file).replace(right, wrong));

    assertThat(holds(bus, claim)).isFalse();
  }
}
