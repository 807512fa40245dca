package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * With {@code toolchain: nextpnr}, Yosys's netlist has nothing that nextpnr-xilinx is known to
 * refuse.
 */
class NextpnrTest {
  private static final String SPEC =
      """
      name: t
      toolchain: nextpnr
      device: xc7a200tffg1156-2
      system_clock: 200 MHz
      refclks: {r: {frequency: 125 MHz, quad: 216, input: 0}}
      links:
        a: {lanes: [X0Y4], line_rate: 5G, encoding: 8b10b, data_width: 32}
        b: {lanes: [X0Y5], line_rate: 2.5G, encoding: 8b10b, data_width: 16, rx: off}
      """;

  @TempDir Path folder;

  private Run compile(String spec, Object... more) {
    return Run.json(
        "compile", Disk.write(folder.resolve("t.yaml"), spec), "-o", folder, List.of(more));
  }

  @Test
  void theWrapperAndTheExampleAvoidWhatNextpnrRefuses() {
    assertThat(compile(SPEC, "--example").succeeds().codes()).isEmpty();
    Path primitives = Primitives.write(folder);
    for (String top : List.of("t", "t_example")) {
      Tool.succeeds(
          folder,
          "yosys",
          "-q",
          "-p",
          "read_verilog -lib "
              + primitives
              + "; read_verilog *.v; hierarchy -top "
              + top
              + "; proc; flatten; opt_clean; write_json net");
      JsonNode module = Disk.json(Disk.read(folder.resolve("net"))).at("/modules/" + top);
      List<JsonNode> cells =
          module
              .get("cells")
              .valueStream()
              .filter(cell -> cell.get("type").asText().contains("GT"))
              .toList();
      assertThat(cells).hasSize(4).allSatisfy(NextpnrTest::assertHasWires);
      assertFindsAll(Disk.read(folder.resolve(top + ".xdc")), module);
    }
    // 200 MHz halved for the DRP; 5 Gb/s in 40 bits; 2.5 Gb/s in 20 bits.
    assertThat(Disk.read(folder.resolve("t.xdc")))
        .contains(
            "10.000 [get_nets drp_clk]", "8.000 [get_nets a_rx_clk]", "8.000 [get_nets b_tx_clk]");
  }

  private static void assertHasWires(JsonNode cell) {
    assertThat(cell.get("parameters").fieldNames())
        .toIterable()
        .doesNotContain("CLKCM_CFG", "CLKRCV_TRST");
    assertThat(cell.at("/connections/ODIV2")).isEmpty();
    cell.get("connections").properties().stream()
        .filter(pin -> pin.getKey().matches("GT(EAST|WEST)?REFCLK.|GTPRX[PN]"))
        .forEach(pin -> assertThat(pin.getValue()).as(pin.getKey()).noneMatch(JsonNode::isTextual));
  }

  private static void assertFindsAll(String xdc, JsonNode module) {
    Pattern command =
        Pattern.compile(
            "(set_property PACKAGE_PIN \\w+|create_clock -period [\\d.]+) \\[get_(ports|nets)"
                + " \\{?(\\w+)}?]");
    assertThat(xdc.lines().filter(line -> !line.isEmpty() && !line.startsWith("#")))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            line -> {
              Matcher parts = command.matcher(line);
              assertThat(parts.matches()).as(line).isTrue();
              String kind = parts.group(2).equals("ports") ? "ports" : "netnames";
              assertThat(module.get(kind).has(parts.group(3))).as(line).isTrue();
            });
  }

  @Test
  void theLinksComeUpWithThoseInputsOpen() {
    Path spec = Disk.write(folder.resolve("t.yaml"), SPEC.replaceFirst("  a: .*\n", ""));
    assertThat(Run.of("simulate", spec).succeeds().out()).contains("measured 2.50000 Gb/s");
  }

  @Test
  void whatNextpnrCannotDoIsReportedAtCompileTime() {
    assertThat(compile(SPEC + "reset_logic: {refclk_in_fabric: true}\n").codes())
        .containsExactly("toolchain-limit");
    assertThat(compile(SPEC.replace("X0Y5", "X1Y5")).codes()).containsExactly("toolchain-limit");
    assertThat(compile(SPEC.replace("16, rx: off", "32")).codes())
        .containsExactly("toolchain-routing");
    assertThat(compile(SPEC, "--with", "vivado").codes()).containsExactly("conflicting-keys");
    Run fabric = compile(SPEC.replace("quad: 216, input: 0", "from: fabric"));
    assertThat(fabric.codes()).containsOnly("refclk-from-fabric", "toolchain-loses-bits");
    assertThat(fabric.out()).contains("GTGREFCLK0_USED");
    Run oob = compile(SPEC.replace("rx: off", "oob: true"));
    assertThat(oob.codes()).containsExactly("toolchain-loses-bits");
    assertThat(oob.out()).contains("PCS_RSVD_ATTR", "`--fasm`");
    assertThat(compile(SPEC.replace("nextpnr", "vivado").replace("X0Y5", "X1Y5")).codes())
        .isEmpty();
  }
}
