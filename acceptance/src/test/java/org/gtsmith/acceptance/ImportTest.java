package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
  @TempDir Path folder;

  private JsonNode compiled(Run run) {
    String spec = run.succeeds().json().get("spec").asText();
    assertThat(Run.json("check", Disk.write(folder.resolve("spec.yaml"), spec)).codes())
        .as(spec)
        .isEmpty();
    return Run.manifest(folder.resolve("new"), spec);
  }

  @Test
  void constraintsInATclFileAreNotTakenForACoresSettings() {
    Path pins =
        Disk.write(
            folder.resolve("pins.tcl"),
            """
            set_property BITSTREAM.CONFIG.SPI_BUSWIDTH 4 [current_design]
            set_property PACKAGE_PIN F6 [get_ports n]
            set_property PACKAGE_PIN E6 [get_ports p]
            """);
    Path top =
        Disk.write(
            folder.resolve("top.v"),
            """
            module top(input p, input n);
              IBUFDS_GTE2 b (.I(p), .IB(n), .CEB(1'b0));
              GTPE2_COMMON c ();
            endmodule
            """);
    // The pair is swapped, which only the pins can show. No polarity input mends a clock.
    assertThat(Run.of("lint", top, pins, "--device", "xc7a100tfgg484-2").err())
        .contains("wrong-pin")
        .doesNotContain("POLARITY");
  }

  @Test
  void aCoreBecomesAShortSpec() {
    Run run = Run.of("import", OwnDesign.core(folder), "--device", OwnDesign.PART).succeeds();
    assertThat(run.err()).containsOnlyOnce("warning[").contains("share their RX user clocks");
    assertThat(run.out().replaceAll("] +#", "] #"))
        .isEqualTo(
            """
            gtsmith: 1
            name: old_link
            device: xc7a100tfgg484-2
            refclks:
              ref0:
                frequency: 156.25 MHz
                pin: F6
                pads:
                  p: q0_clk0_gtrefclk_pad_p_in
                  n: q0_clk0_gtrefclk_pad_n_in
            links:
              link0:
                # Makes the TX clock of `link0` and `link1`, from the reference clock
                lanes: [X0Y4]
                line_rate: 3.125 Gb/s
                data_width: 16
                encoding: 8b10b
                ports: [driver] # drive tx_swing with 4'b1010
                pads:
                  txp: gt0_gtptxp_out
                  txn: gt0_gtptxn_out
                  rxp: gt0_gtprxp_in
                  rxn: gt0_gtprxn_in
                rx:
                  clock: recovered
                  comma:
                    boundary: 2
                  clock_correction: [[K28.5, K28.0]]
                attributes:
                  RXSYNC_MULTILANE: 1
              link1:
                lanes: [X0Y5]
                line_rate: 3.125 Gb/s
                data_width: 16
                encoding: 8b10b
                ports: [driver] # drive tx_swing with 4'b1010
                pads:
                  txp: gt1_gtptxp_out
                  txn: gt1_gtptxn_out
                  rxp: gt1_gtprxp_in
                  rxn: gt1_gtprxn_in
                rx:
                  clock: recovered
                  comma:
                    boundary: 2
                  clock_correction: [[K28.5, K28.0]]
                attributes:
                  RXSYNC_MULTILANE: 1
            """);
  }

  @ParameterizedTest
  @CsvSource({"enable, true", "0, false"})
  void aDrivenDrpOfTheCommonAloneAsksForTheDrpPorts(String level, boolean asked) {
    Path top =
        Disk.write(
            folder.resolve("top.v"),
            """
            module top(input enable);
              GTPE2_COMMON common (.DRPEN(%s), .PLL0OUTCLK(clock));
              GTPE2_CHANNEL lane (.DRPEN(0), .PLL0CLK(clock));
            endmodule
            """
                .formatted(level));
    String spec = Run.of("import", top).succeeds().out();
    assertThat(spec.contains("ports: [drp]")).as(spec).isEqualTo(asked);
  }

  @Test
  void whatHasNoKeyIsRawAndItsWarningWaived() {
    Path core =
        OwnDesign.core(
            folder,
            "32'h00002040",
            "32'h00002050",
            ".TXPIPPMSEL(1'b1)",
            ".TXPRECURSORINV(1'b1)",
            "x\"01F03DC\"",
            "x\"01F024C\"");
    Run run = Run.json("import", core, "--device", OwnDesign.PART);
    JsonNode quad = compiled(run).at("/quads/0");
    assertThat(run.codes()).containsOnly("import-waived", "not-carried");
    assertThat(quad.at("/attributes/PLL0_CFG").asText()).isEqualTo("27'h01F024C");
    assertThat(quad.at("/channels/1/attributes/PMA_RSV2").asText()).isEqualTo("32'h00002050");
    assertThat(quad.at("/channels/1/ports/TXPRECURSORINV").asText()).isEqualTo("1'b1");
    assertThat(quad.at("/channels/1/ports/TXPIPPMSEL").asText()).isEqualTo("1'b0");
  }

  @Test
  void whatIsNotKnownIsMarkedAndStillCompiles() {
    Path core = OwnDesign.core(folder, "DIV = 1", "DIV = 2");
    Run run = Run.json("import", core.resolve("old_link_gt.v"));
    assertThat(compiled(run).at("/quads/0/channels/0/attributes/RX_CLK25_DIV").asText())
        .isEqualTo("7");
    assertThat(
            run.json()
                .get("spec")
                .asText()
                .lines()
                .filter(line -> line.contains("# PLACEHOLDER"))
                .map(line -> line.strip().replaceAll(":.*", "")))
        .containsExactly("device", "frequency", "pin", "lanes", "line_rate");
    assertThat(OwnDesign.diagnostic(run, "placeholder").get("help").asText()).contains("--");
  }

  @Test
  void aValueThatTheCompilerRefusesIsReported() {
    Run run =
        Run.json(
            "import",
            OwnDesign.core(folder, ".TXBUFDIFFCTRL(3'b100)", ".TXBUFDIFFCTRL(3'b001)"),
            "--device",
            OwnDesign.PART);
    assertThat(compiled(run).at("/quads/0/channels/0/ports/TXBUFDIFFCTRL").asText())
        .isEqualTo("3'b100");
    assertThat(run.codes()).containsOnly("original-faulty", "not-carried");
  }

  @ParameterizedTest
  @CsvSource({
    "ac701-sfp, protocol: 1000base-x", "four-lane, protocol: aurora-8b10b", "gearbox, 64b66b",
        "low-latency, buffer: false",
    "shared-quad, link1:", "presets/pcie-gen1, protocol: pcie-gen1",
        "presets/sata-2, protocol: sata-2", "presets/xaui, protocol: xaui",
    "presets/oc-48, encoding: none"
  })
  void ourOwnOutputComesBackWithItsValues(String sample, String line) {
    Path first = folder.resolve("first");
    JsonNode before = Run.manifest(first, Disk.read(Run.sample(sample)));
    Run run =
        Run.json(
            "import",
            Disk.files(first).stream()
                .filter(
                    file ->
                        file.getParent().equals(first) && file.toString().matches(".*\\.(v|xdc)"))
                .toList());
    assertThat(run.json().get("spec").asText())
        .contains(line)
        .doesNotContain("attributes:", "PLACEHOLDER");
    JsonNode after = compiled(run);
    assertThat(after.get("quads").findValues("attributes"))
        .isEqualTo(before.get("quads").findValues("attributes"));
    assertThat(after.findValues("pins")).isEqualTo(before.findValues("pins"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tcl", "xml", "json"})
  void theWizardsSettingsAreReadInEachForm(String form) {
    Run run =
        form.equals("tcl")
            ? Run.json(
                "import", OwnDesign.FOLDER.resolve("settings.tcl"), "--device", OwnDesign.PART)
            : Run.json(
                "import",
                Disk.write(
                    folder.resolve("a.xci"), OwnDesign.xci(form.equals("json"), "gtwizard")));
    assertThat(run.codes()).isEmpty();
    assertThat(run.json().get("spec").asText())
        .contains(
            "pin: F10",
            "lanes: [X0Y6]",
            "line_rate: 2.5 Gb/s",
            "data_width: 32",
            "encoding: 8b10b",
            "[[K28.5, D10.2]]",
            "loopback]");
    assertThat(compiled(run).at("/quads/0/channels/0/attributes/PD_TRANS_TIME_NONE_P2").asText())
        .isEqualTo("8'b00011001");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anotherCoreIsNamed(boolean json) {
    Run run =
        Run.json(
            "import",
            Disk.write(folder.resolve("a.xci"), OwnDesign.xci(json, "gig_ethernet_pcs_pma")));
    assertThat(run.status()).isEqualTo(1);
    assertThat(OwnDesign.diagnostic(run, "other-core").get("message").asText())
        .contains("gig_ethernet_pcs_pma");
    assertThat(OwnDesign.diagnostic(run, "other-core").get("help").asText()).contains("HDL");
  }

  @Test
  void anExternalEntityIsNeverResolved() {
    Path outside = Disk.write(folder.resolve("outside.txt"), "outside_words");
    String xml =
        OwnDesign.xci(false, "gtwizard")
            .replace(
                "<s:design",
                "<!DOCTYPE d [<!ENTITY e SYSTEM \"" + outside.toUri() + "\">]>\n<s:design")
            .replace(">8B/10B<", ">&e;<");
    Run run = Run.json("import", Disk.write(folder.resolve("a.xci"), xml));
    assertThat(OwnDesign.diagnostic(run, "settings-syntax").get("message").asText())
        .contains("DOCTYPE");
    assertThat(run.out()).doesNotContain("outside_words");
  }

  @Test
  void aTclVariableIsNotGuessed() {
    String script =
        Disk.read(OwnDesign.FOLDER.resolve("settings.tcl"))
            .replace("tx_line_rate {2.5}", "tx_line_rate $rate");
    JsonNode found =
        OwnDesign.diagnostic(
            Run.json("import", Disk.write(folder.resolve("a.tcl"), script)), "settings-syntax");
    assertThat(found.get("line").asInt()).isEqualTo(7);
    assertThat(found.get("help").asText()).contains("evaluates only Tcl");
  }

  @Test
  void aTopModuleThatOnlyParksChannelsIsLeftOutWithItsFaults() {
    Path core = OwnDesign.core(folder);
    Disk.write(
        core.resolve("parked.v"),
        "module parked; GTPE2_CHANNEL idle [2:0] (.TXPD(3), .RXPD(3), .TXBUFDIFFCTRL(0));"
            + " endmodule");
    Run run = Run.json("import", core, "--device", OwnDesign.PART).succeeds();
    assertThat(run.codes()).containsOnly("not-carried");
    assertThat(OwnDesign.diagnostic(run, "not-carried").toString()).contains("parked");
    assertThat(run.json().get("spec").asText()).contains("name: old_link", "[X0Y4]", "[X0Y5]");
  }

  private Run withScript(String before, String after) {
    String script = before + Disk.read(OwnDesign.FOLDER.resolve("settings.tcl")) + after;
    return Run.json(
        "import", Disk.write(folder.resolve("a.tcl"), script), "--device", OwnDesign.PART);
  }

  @Test
  void aScriptMayCreateOtherCoresAndCommentSettingsOut() {
    Run run =
        withScript(
            "create_ip -name clk_wiz -module_name clocks\n",
            """
            # set_property -dict [list \\
              CONFIG.gt0_val_tx_data_width {16} \\
            ] [get_ips uplink]
            """);
    assertThat(run.json().get("spec").asText())
        .contains("name: uplink", "data_width: 32")
        .doesNotContain("data_width: 16");
  }

  @Test
  void aChannelIsNotJudgedByTheCommonOfAnotherTopModule() {
    Path core = OwnDesign.core(folder, "DIV = 1", "DIV = 2");
    Path parked =
        Disk.write(
            folder.resolve("parked.v"),
            """
            module parked;
              GTPE2_COMMON common (.PLL0PD(1), .PLL1PD(1), .PLL0OUTCLK(clock));
              GTPE2_CHANNEL idle (.TXPD(3), .RXPD(3), .PLL0CLK(clock));
            endmodule
            """);
    Path lane =
        Disk.write(
            folder.resolve("lane.v"),
            Disk.read(core.resolve("old_link_gt.v")).replace("(sysclksel_in)", "(2'b00)"));
    assertThat(Run.json("import", lane, parked).succeeds().codes())
        .containsOnly("not-carried", "placeholder");
  }

  @Test
  void aLaneThatIsNeitherOnNorOffIsNotGuessed() {
    Run run = withScript("", "set_property CONFIG.gt1_val $second [get_ips uplink]\n");
    assertThat(OwnDesign.diagnostic(run, "settings-syntax").get("message").asText())
        .contains("gt1_val");
  }

  @Test
  void twoWizardCoresOfOneScriptAreNotMixed() {
    Run run = withScript("", "create_ip -name gtwizard -module_name downlink\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(OwnDesign.diagnostic(run, "settings-syntax").get("message").asText())
        .contains("second wizard core");
  }

  private static List<String> marked(Run run) {
    return run.json()
        .get("spec")
        .asText()
        .lines()
        .filter(line -> line.contains("# PLACEHOLDER"))
        .map(String::strip)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"_line_rate, line_rate", "_reference_clock, frequency line_rate"})
  void aRateOrClockThatTheSettingsLackIsMarked(String setting, String keys) {
    String script =
        Disk.read(OwnDesign.FOLDER.resolve("settings.tcl")).replaceAll(".*" + setting + ".*\n", "");
    Run run =
        Run.json("import", Disk.write(folder.resolve("a.tcl"), script), "--device", OwnDesign.PART);
    compiled(run);
    assertThat(marked(run))
        .map(line -> line.replaceAll(":.*", ""))
        .containsExactly(keys.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "TX_DATA_WIDTH, data_width:",
    "RX_DATA_WIDTH, data_width:",
    "RXCDR_CFG, value of RXCDR_CFG",
    "TXPOLARITY, value of TXPOLARITY"
  })
  void aValueThatCannotBeEvaluatedIsMarked(String name, String mark) {
    String verilog =
        name.equals("TXPOLARITY")
            ? "GTPE2_CHANNEL lane (.TXPOLARITY(`ELSEWHERE));"
            : "GTPE2_CHANNEL #(." + name + "(`ELSEWHERE)) lane ();";
    Run run =
        Run.json(
            "import", Disk.write(folder.resolve("a.v"), "module top;\n" + verilog + "\nendmodule"));
    compiled(run);
    assertThat(marked(run)).anyMatch(line -> line.contains(name) && line.contains(mark));
  }
}
