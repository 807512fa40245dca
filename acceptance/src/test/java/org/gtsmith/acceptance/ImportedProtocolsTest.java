package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A protocol's name does not bring values that the original lacks, or lose one of its rates. */
class ImportedProtocolsTest {
  @TempDir Path folder;

  /** The spec for an 8B/10B core with a template and further settings. */
  private String imported(String template, String rate, String clock, String more) {
    String both = "gt0_val_#_line_rate %s gt0_val_#_reference_clock %s ".formatted(rate, clock);
    String settings =
        Stream.of("tx", "rx").map(side -> both.replace("#", side)).collect(Collectors.joining())
            + "gt0_val_encoding 8B/10B gt0_val_decoding 8B/10B identical_protocol_file "
            + template
            + " "
            + more;
    String script =
        "create_ip -name gtwizard -module_name core\nset_property -dict [list %s] [get_ips core]\n"
            .formatted(settings.replaceAll("(\\S+) (\\S+)", "CONFIG.$1 {$2}"));
    Path file = Disk.write(folder.resolve("core.tcl"), script);
    return Run.of("import", file, "--device", OwnDesign.PART).succeeds().out();
  }

  /** The attributes of that core's first channel. */
  private JsonNode wizard(String template, String rate, String clock, String more) {
    String spec = imported(template, rate, clock, more);
    return Run.manifest(folder.resolve("new"), spec).at("/quads/0/channels/0/attributes");
  }

  /**
   * The limits are those of public output of the wizard. The vendor's Aurora core has 24 and 31 in
   * the first case, and its Ethernet core 33 and 36 in the second.
   */
  @ParameterizedTest
  @CsvSource({
    "aurora_8b10b_single_lane_4byte, 3.125, 32, 4, 12, 17",
    "gigabit_ethernet_CC, 1.25, 16, 2, 12, 15",
    "aurora_8b10b_single_lane_2byte, 3.125, 16, 0, 8, 10"
  })
  void aTemplateGetsTheWizardsBufferLimits(
      String template, String rate, int width, int symbols, int least, int most) {
    String correction =
        "gt0_val_cc true gt0_val_clk_cor_seq_1_1 11110111 gt0_val_clk_cor_seq_1_1_k true"
            + " gt0_val_clk_cor_seq_len ";
    JsonNode attributes =
        wizard(
            template,
            rate,
            "125",
            "gt0_val_tx_data_width %1$d gt0_val_rx_data_width %1$d ".formatted(width)
                + "gt0_val_align_comma_word Two_Byte_Boundaries "
                + (symbols == 0 ? "" : correction + symbols));
    assertThat(attributes.get("CLK_COR_MIN_LAT").asInt()).isEqualTo(least);
    assertThat(attributes.get("CLK_COR_MAX_LAT").asInt()).isEqualTo(most);
    assertThat(attributes.get("RXBUF_THRESH_UNDFLW").asInt()).isEqualTo(4);
  }

  @Test
  void theSataTemplateKeepsItsCdrValue() {
    assertThat(wizard("sata2", "3", "150", "").get("RXCDR_CFG").asText())
        .isEqualTo("83'h0000047FE206024481010");
  }

  @Test
  void aTieThatTheProtocolTurnsIntoAPortKeepsItsLevelInAComment() {
    assertThat(imported("JESD204", "3.125", "125", ""))
        .contains("protocol: jesd204b", "drive rx_align_enable with 1'b1");
  }

  /** Both generations start at 2.5 Gb/s with the same attributes. A -1 part cannot do 5 Gb/s. */
  @ParameterizedTest
  @CsvSource({"pcie-gen1, 2, pcie-gen1", "pcie-gen2, 2, pcie-gen2", "pcie-gen2, 1, pcie-gen1"})
  void pciExpressKeepsItsGeneration(String original, int grade, String imported) {
    Path old = folder.resolve("old");
    Run.manifest(
        old,
        """
        name: top
        device: xc7a100tfgg484-2
        refclks: {ref0: {frequency: 100 MHz, pin: F6}}
        links: {link: {protocol: %s, lanes: [X0Y4]}}
        """
            .formatted(original));
    Run run = Run.of("import", old, "--device", "xc7a100tfgg484-" + grade).succeeds();
    assertThat(run.out()).contains("protocol: " + imported);
    assertThat(run.err().contains("RXRATE and TXRATE")).isEqualTo(!imported.equals(original));
  }

  /** UG482 table 3-24: a TXRATE of 3'b011 divides by 4, whatever TXOUT_DIV says. */
  @Test
  void aTiedRateInputGivesTheRate() {
    Path core =
        OwnDesign.core(folder, ".TXPIPPMSEL(", ".TXRATE(3'b011), .RXRATE(3'b011), .TXPIPPMSEL(");
    assertThat(Run.of("import", core, "--device", OwnDesign.PART).succeeds().out())
        .contains("line_rate: 1.5625 Gb/s")
        .doesNotContain("TXRATE", "OUT_DIV");
  }
}
