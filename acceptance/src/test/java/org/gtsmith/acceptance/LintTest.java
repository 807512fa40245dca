package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LintTest {
  @TempDir Path folder;

  private Run lint(String... changes) {
    return Run.json("lint", OwnDesign.core(folder, changes), "--device", OwnDesign.PART);
  }

  @Test
  void aSoundCoreOverSeveralFilesAndLanguagesHasNoFinding() {
    JsonNode result = lint().succeeds().json();
    assertThat(result.get("diagnostics")).isEmpty();
    assertThat(result.get("instances").findValuesAsText("path"))
        .containsExactly(
            "old_link/ibufds_i",
            "old_link/common0_i/gtpe2_common_i",
            "old_link/gt0_i/gtpe2_i",
            "old_link/gt1_i/gtpe2_i");
    JsonNode lane = result.at("/instances/3");
    assertThat(lane.get("primitive").asText()).isEqualTo("GTPE2_CHANNEL");
    assertThat(lane.get("name").asText()).isEqualTo("gtpe2_i");
    assertThat(lane.at("/attributes/RXOUT_DIV").asText()).isEqualTo("2");
    assertThat(lane.at("/ports/TSTIN").asText()).isEqualTo("20'hFFFFF");
    assertThat(lane.at("/line_rates/rx").asText()).isEqualTo("3.125 Gb/s");
  }

  @ParameterizedTest(name = "{2}: {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          PLL0PD => '0', PLL1PD => '1' | PLL0PD => '1', PLL1PD => '0' | pll-powered-down | 1 | old_link_gt.v:28 | TXSYSCLKSEL
          .RXLPM_IPCM_CFG(1'b0) | .RXLPM_IPCM_CFG(1'b1) | termination-mode | 0 | old_link_gt.v:19 | RXLPM_IPCM_CFG
          tied_to_ground_i = 1'b0 | tied_to_ground_i = 1'b1 | slave-without-bonding | 0 | old_link_gt.v:35 | RXCHBONDSLAVE
          .cominit_out() | .cominit_out(gt0_txoutclkpcs_out) | oob-powered-down | 0 | old_link_gt.v:21 | PCS_RSVD_ATTR
          .RX_CLK25_DIV(7) | .RX_CLK25_DIV(6) | clk25-divider | 0 | old_link_gt.v:17 | 156.25 MHz is 7
          .PMA_RSV2(32'h00002040), | ~~ | attribute-left-out | 0 | old_link_gt.v:12 | PMA_RSV2
          PACKAGE_PIN B8 | PACKAGE_PIN D9 | lane-mismatch | 1 | pins.xdc:4 | GTPE2_CHANNEL_X0Y7
          83'h0000107FE206001041010 | 83'h0000107FE106001041010 | cdr-setting | 0 | old_link_gt.v:18 | 83'h0000107FE206001041010
          FBDIV : integer := 4 | FBDIV : integer := 5 | pll-range | 1 | old_link_common.vhd:23 | 3.90625 GHz
          .PLL0CLK(pll_clk_in[0]) | .PLL0CLK(pll_clk_in[1]) | pll-wiring | 1 | old_link_gt.v:27 | PLL1OUTCLK
          .PLL0CLK(pll_clk_in[0]) | .PLL0CLK(1'b0) | pll-wiring | 1 | old_link_gt.v:27 | PLL0CLK
          .O(refclk), .ODIV2() | .O(), .ODIV2(refclk) | refclk-wiring | 1 | old_link_common.vhd:26 | ODIV2
          .CEB(1'b0) | .CEB(1'b1) | fixed-input | 1 | old_link.v:31 | CEB
          GTREFCLK0 => | GTREFCLK1 => | refclk-rerouted | 0 | old_link_common.vhd:27 | PLL0REFCLKSEL
          PACKAGE_PIN B8 | PACKAGE_PIN A8 | wrong-pin | 1 | pins.xdc:4 | GTPRXP
          .TXBUFDIFFCTRL(3'b100), | ~~ | input-left-open | 0 | old_link_gt.v:12 | TXBUFDIFFCTRL
          .PMA_RSV2(32'h00002040) | .PMA_RSV2(`RSV) | value-unknown | 0 | old_link_gt.v:20 | PMA_RSV2
          .RX_CM_SEL(2'b11) | .RX_CM_SEL(3'b111) | value-cut | 0 | old_link_gt.v:19 | RX_CM_SEL
          .RX_CLK25_DIV(7) | .RX_CLK25_DIV(70) | bad-value | 1 | old_link_gt.v:17 | RX_CLK25_DIV
          .RXPI_CFG1(1'b1) | .RXPI_CFG1(1'b1), .RXPI_CGF0(0) | unknown-attribute | 1 | old_link_gt.v:23 | RXPI_CGF0
          .TXPIPPMSEL( | .TXPIPMSEL( | unknown-port | 1 | old_link_gt.v:37 | TXPIPMSEL
          .RXOUT_DIV(DIV), | .RXOUT_DIV(DIV) | hdl-syntax | 1 | old_link_gt.v:16 | GTPE2_CHANNEL
          .RXOUTCLKSEL(3'b010) | .RXOUTCLKSEL(3'b000) | outclk-select | 1 | old_link_gt.v:31 | RXOUTCLKSEL
          .RXPI_CFG1(1'b1) | .RXPI_CFG1(1'b1), .SIM_VERSION("3.0") | simulation-value | 0 | old_link_gt.v:23 | SIM_VERSION
          83'h0000107FE206001041010 | 83'h0000107FE406001041010 | cdr-setting | 0 | old_link_gt.v:18 | 83'h0000107FE206001041010
          .CLK_COR_MAX_LAT(15) | .CLK_COR_MAX_LAT(13) | latency-tight | 0 | old_link_gt.v:15 | leaves 3
          """)
  void aFaultIsFoundAtItsLine(
      String before, String after, String code, int status, String place, String words) {
    Run run = lint(before, after);
    JsonNode found = OwnDesign.diagnostic(run, code);
    assertThat(run.codes()).containsOnly(code);
    assertThat(run.status()).isEqualTo(status);
    assertThat(found.get("file").asText() + ":" + found.get("line")).endsWith(place);
    assertThat(found.get("message").asText()).contains(words);
    assertThat(found.get("help").asText()).doesNotContain("leave");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0000107FE206001041010", "0001107FE206021081010", "0000047FE206024481010"})
  void aRawLinkMayHaveTheCdrValueOfEitherCodeOrOfSata(String value) {
    Run run =
        lint(
            "0000107FE206001041010",
            value,
            ".RX8B10BEN(1'b1)",
            ".RX8B10BEN(1'b0)",
            ".RXBUF_ADDR_MODE(",
            ".CBCC_DATA_SOURCE_SEL(\"ENCODED\"), .RXBUF_ADDR_MODE(");
    assertThat(run.codes()).isEmpty();
  }

  @Test
  void aChannelAndACommonAloneArePaired() {
    Path core =
        OwnDesign.core(
            folder, ".TXSYSCLKSEL(sysclksel_in)", ".TXSYSCLKSEL(2'b11)", "DIV = 1", "DIV = 2");
    Run run =
        Run.json(
            "lint",
            core.resolve("old_link_gt.v"),
            core.resolve("old_link_common.vhd"),
            "--refclk",
            "156.25MHz");
    assertThat(run.codes()).contains("pll-powered-down");
  }

  @Test
  void pinsAndLocsAreComparedWithoutHdlOrWithoutAPart() {
    Path core = OwnDesign.core(folder, "PACKAGE_PIN B8", "PACKAGE_PIN D9");
    assertThat(Run.json("lint", core.resolve("pins.xdc"), "--device", OwnDesign.PART).codes())
        .containsExactly("lane-mismatch");
    assertThat(Run.json("lint", core).codes()).containsExactly("lane-mismatch");
  }

  /** The core's own XDC puts lane 0 at X0Y4 and lane 1 at X0Y5, and the user's has only pins. */
  @ParameterizedTest
  @CsvSource({
    "D9, true, lane-mismatch-overridden, 0",
    "D9, false, lane-mismatch, 1",
    "D11, true, lane-mismatch, 1"
  })
  void pinsMoveAChannelOnlyInAProjectAndToAFreeSite(
      String pin, boolean project, String code, int status) {
    Path core = OwnDesign.core(folder, "PACKAGE_PIN B8", "PACKAGE_PIN " + pin);
    String xdc = Disk.read(core.resolve("pins.xdc"));
    int locs = xdc.indexOf("set_property LOC");
    Disk.write(core.resolve("pins.xdc"), xdc.substring(0, locs));
    Disk.write(core.resolve("ip/old_link/old_link.xdc"), xdc.substring(locs));
    Disk.write(core.resolve("ip/old_link/old_link.xci"), OwnDesign.xci(false, "gtwizard"));
    if (project) {
      String files =
          Stream.of(
                  "old_link.v", "old_link_gt.v", "old_link_common.vhd", "ip/old_link/old_link.xci")
              .map("<File Path=\"$PPRDIR/%s\"/>"::formatted)
              .collect(Collectors.joining());
      Disk.write(
          core.resolve("board.xpr"),
          """
          <Project><FileSets>
            <FileSet Name="sources_1" Type="DesignSrcs">%s</FileSet>
            <FileSet Name="constrs_1" Type="Constrs"><File Path="$PPRDIR/pins.xdc"/></FileSet>
          </FileSets></Project>
          """
              .formatted(files));
    }
    Run run = Run.json("lint", core, "--device", OwnDesign.PART);
    assertThat(run.codes()).filteredOn(found -> found.startsWith("lane-m")).containsExactly(code);
    assertThat(run.status()).isEqualTo(status);
    Run imported = Run.json("import", core, "--device", OwnDesign.PART);
    assertThat(imported.out().contains("has an error (lane-mismatch)")).isEqualTo(status == 1);
  }

  @Test
  void theRateIsHeldAgainstThePartAndTheOptionAgainstTheConstraint() {
    Path core = OwnDesign.core(folder, ".DIV(2)", ".DIV(1)", "FE206", "FE406");
    assertThat(Run.json("lint", core, "--device", "xc7a100tfgg484-1").codes())
        .containsOnly("device-limit");
    assertThat(Run.json("lint", core, "--refclk", "160MHz").codes())
        .containsExactly("refclk-disagrees");
    // The constraint says 6.400 ns, which this clock's 6.4008 ns give when they are cut.
    assertThat(Run.json("lint", core, "--refclk", "156.23MHz").codes()).isEmpty();
  }

  /** At D = 2 grade -1 ends at 3.2 Gb/s (DS181 table 52), and 162.5 MHz x 20 is 3.25 Gb/s. */
  @Test
  void aDividedRateHasALimitOfItsOwn() {
    Path core = OwnDesign.core(folder, "6.400", "6.154");
    Run run = Run.json("lint", core, "--device", "xc7a100tfgg484-1");
    assertThat(OwnDesign.diagnostic(run, "device-limit").get("message").asText())
        .contains("D at 2", "3.25 GHz");
    assertThat(Run.json("lint", core, "--device", OwnDesign.PART).codes()).isEmpty();
  }

  @Test
  void filesWithoutATransceiverOrThatAreMissingAreErrors() {
    assertThat(
            Run.json(
                    "lint",
                    Disk.write(folder.resolve("a.v"), "module a; endmodule // GTPE2_CHANNEL x ();"))
                .codes())
        .containsExactly("no-instance");
    assertThat(Run.json("lint", folder.resolve("none.v")).codes())
        .containsExactly("file-unreadable");
  }

  @ParameterizedTest
  @CsvSource({"pins.ucf, UCF, XDC", "core.EDF, EDIF, Verilog"})
  void aNamedFileOfAKindThatIsNotReadGetsANote(String name, String kind, String remedy) {
    Path core = OwnDesign.core(folder);
    Path file = Disk.write(core.resolve(name), "NET \"txp\" LOC = A8;\n");
    assertThat(Run.json("lint", core, "--device", OwnDesign.PART).succeeds().codes()).isEmpty();
    Run named = Run.json("lint", core, file, "--device", OwnDesign.PART).succeeds();
    JsonNode note = OwnDesign.diagnostic(named, "check-skipped");
    assertThat(note.get("file").asText()).endsWith(name);
    assertThat(note.get("message").asText()).contains("does not read " + kind);
    assertThat(note.get("help").asText()).contains(remedy);
  }

  @Test
  void aClockThatIsOffAndOnlyWiredOutIsNoFault() {
    Run run =
        lint(
            ".RXOUTCLKSEL(3'b010)",
            ".RXOUTCLKSEL(3'b000)",
            ".rxusrclk_in(gt0_rxusrclk2_out)",
            ".rxusrclk_in(gt0_txusrclk2_out)");
    assertThat(run.codes()).isEmpty();
  }

  @Test
  void aFolderMayBeALinkAndHoldHiddenFiles() {
    Path core = OwnDesign.core(folder);
    Disk.write(core.resolve("._old_link.v"), "\0\5\26\7\0\2\0\0");
    Disk.write(core.resolve(".Xil/old.xdc"), "set_property LOC GTPE2_CHANNEL_X9Y9 [get_cells x]");
    Path link = Disk.unchecked(() -> Files.createSymbolicLink(folder.resolve("link"), core));
    Run run = Run.json("lint", link, "--device", OwnDesign.PART);
    assertThat(run.codes()).isEmpty();
    assertThat(run.json().at("/instances/0/file").asText())
        .isEqualTo(link.resolve("old_link.v").toString());
  }

  static List<Path> samples() {
    return Run.samples();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void ourOwnOutputIsCleanAndHasTheManifestsValues(Path sample) {
    JsonNode manifest = Run.manifest(folder, Disk.read(sample));
    Run run =
        Run.json(
            "lint",
            Disk.files(folder).stream()
                .filter(
                    file ->
                        file.getParent().equals(folder) && file.toString().matches(".*\\.(v|xdc)"))
                .toList());
    assertThat(run.codes())
        .as(run.json().get("diagnostics").toString())
        .allMatch(code -> Disk.read(sample).contains(code + ":"));
    for (JsonNode channel : manifest.findValue("channels")) {
      String site = channel.get("site").asText().replace("GTPE2_", "").toLowerCase(Locale.ROOT);
      JsonNode found =
          Disk.items(run.json().get("instances"))
              .filter(one -> one.get("name").asText().endsWith(site))
              .findFirst()
              .orElseThrow();
      channel
          .get("attributes")
          .properties()
          .forEach(
              value ->
                  assertThat(found.get("attributes").get(value.getKey()))
                      .isEqualTo(value.getValue()));
    }
  }

  @Test
  void aNetlistOfYosysGivesTheSameValues() {
    JsonNode source = lint().json().at("/instances/2");
    Tool.succeeds(
        folder,
        "yosys",
        "-q",
        "-p",
        "read_verilog old/old_link.v old/old_link_gt.v; hierarchy -top old_link; proc; flatten;"
            + " opt_clean; write_verilog -defparam flat.v");
    JsonNode netlist =
        Disk.items(Run.json("lint", folder.resolve("flat.v")).json().get("instances"))
            .filter(one -> one.get("name").asText().startsWith("gt0_i"))
            .findFirst()
            .orElseThrow();
    assertThat(netlist.get("attributes")).isEqualTo(source.get("attributes"));
    assertThat(netlist.get("ports")).isEqualTo(source.get("ports"));
  }
}
