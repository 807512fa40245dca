package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsmith.acceptance.OwnProject.channels;
import static org.gtsmith.acceptance.OwnProject.coreFiles;
import static org.gtsmith.acceptance.OwnProject.file;
import static org.gtsmith.acceptance.OwnProject.notChecked;
import static org.gtsmith.acceptance.OwnProject.top;
import static org.gtsmith.acceptance.OwnProject.xci;
import static org.gtsmith.acceptance.OwnProject.xpr;

import java.nio.file.Path;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What lint says that it checked, and why it checked nothing. */
class LintCoverageTest {
  @TempDir Path folder;

  private Path write(String name, String text) {
    return Disk.write(folder.resolve(name), text);
  }

  private static void assertNoChannel(Run run, String... words) {
    assertThat(run.succeeds().codes()).containsExactly("no-channel");
    assertThat(OwnDesign.diagnostic(run, "no-channel").get("message").asText()).contains(words);
    assertThat(run.json().get("channels_checked").asInt()).isZero();
  }

  @Test
  void theOutputEndsWithWhatWasAndWasNotChecked() {
    assertThat(Run.of("lint", OwnDesign.core(folder), "--device", OwnDesign.PART).out())
        .endsWith("Gb/s\nchecked 2 channels\n");
    assertThat(Run.of("lint", OwnProject.core(folder)).out())
        .endsWith(
            """
            not checked: the line rate of 2 channels
            not checked: the part's limits for 2 channels, since the part is not known
            checked 2 channels
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          core.xci | pcie_7x                                           | `pcie_7x`
          core.edf | (edif core (cell GTPE2_CHANNEL))                  | EDIF
          core.dcp | PK                                                | checkpoints
          core.v   | module core; GTXE2_CHANNEL c (); endmodule        | GTXE2_CHANNEL
          core.v   | module core; `ifdef A7 GTPE2_CHANNEL c (); `endif endmodule | `A7` is not defined
          core.v   | module core; `ifndef SYNTHESIS GTPE2_CHANNEL c (); `endif endmodule | `SYNTHESIS` is defined
          """)
  void checkingNoChannelIsAWarningWithTheReason(String name, String text, String reason) {
    write("top.v", "module top (input p); core c (.p(p)); endmodule\n");
    write(name, name.endsWith(".xci") ? xci(text, "mode", "x1") : text);
    assertNoChannel(Run.json("lint", folder), reason);
    assertThat(Run.of("lint", folder, "--werror").status()).isEqualTo(1);
    write("board.xpr", xpr("top", file("top.v") + file(name), "", ""));
    assertNoChannel(Run.json("lint", folder), reason);
  }

  @Test
  void aMacroThatHidesACoreIsNamed() {
    OwnProject.core(folder);
    write(
        "top.v",
        top("top")
            .replace("  old_link", "`ifdef A7\n  old_link")
            .replace("endmodule", "`endif\nendmodule"));
    assertNoChannel(Run.json("lint", folder, "--top", "top"), "`A7`");
    assertThat(channels(Run.json("lint", folder, "--top", "top", "-D", "A7"))).hasSize(2);
  }

  @Test
  void aMissingModuleOnTheReferenceClockIsNamed() {
    Path top =
        write(
            "top.v",
            "module top (input p, n); IBUFDS_GTE2 b (.I(p), .IB(n), .O(c)); phy u (.refclk(c));"
                + " endmodule");
    assertNoChannel(Run.json("lint", top), "`phy`");
  }

  @Test
  void aProjectForAnotherFamilyIsNamed() {
    write("board.xpr", xpr("top", "", "", "").replace(OwnDesign.PART, "xc7k325tffg900-2"));
    assertNoChannel(Run.json("lint", folder), "xc7k325t", "GTX");
  }

  @Test
  void projectsWithoutTheirFilesAreNamed() {
    write("a/a.xpr", xpr("top", file("ip/gtp/gtp.xci"), "", ""));
    write("b/b.xpr", xpr("top", file("ip/gtp/gtp.xci"), "", ""));
    assertNoChannel(Run.json("lint", folder), "gtp.xci is missing");
  }

  @Test
  void theSettingsOfACoreStandInForItsHdl() {
    write("top.v", "module top (input p); uplink u (.gt0_gtprxp_in(p)); endmodule\n");
    write(
        "uplink.tcl", Disk.read(OwnDesign.FOLDER.resolve("settings.tcl")).replace("{2.5}", "{5}"));
    Run run = Run.json("lint", folder, "--device", "xc7a100tfgg484-1");
    assertThat(run.codes()).containsOnly("device-limit");
    assertThat(notChecked(run)).anyMatch(line -> line.contains("only the wizard's settings"));
  }

  @ParameterizedTest
  @CsvSource({"RGMII, 0", "SGMII, 1"})
  void anEthernetCoreCountsOnlyWhereItNeedsATransceiver(String phy, int lines) {
    OwnDesign.core(folder);
    write("mac.xci", xci("axi_ethernet", "PHY_TYPE", phy));
    assertThat(notChecked(Run.json("lint", folder, "--device", OwnDesign.PART))).hasSize(lines);
  }

  @Test
  void anEncryptedCoreIsNamedWhetherItIsUsedOrNot() {
    OwnDesign.core(folder);
    write("tester/tester.xci", xci("ibert_7series_gtp", "lanes", "4"));
    write("tester/tester.v", "module tester (input p); secret inside (.p(p)); endmodule\n");
    assertThat(notChecked(Run.json("lint", folder)))
        .anyMatch(line -> line.contains("`tester`") && line.contains("encrypted"));
    assertThat(notChecked(Run.json("lint", folder, "--top", "old_link")))
        .anyMatch(line -> line.contains("`tester`") && line.contains("does not use it"));
  }

  @Test
  void aCoreThatNoProjectUsesIsNamed() {
    OwnProject.core(folder);
    write("top.v", top("top"));
    write("board.xpr", xpr("top", coreFiles() + file("top.v"), "", ""));
    write("board.srcs/sources_1/ip/spare/spare.xci", xci("aurora_8b10b", "lanes", "1"));
    assertThat(notChecked(Run.json("lint", folder)))
        .anyMatch(line -> line.contains("spare.xci has GTP channels"));
  }
}
