package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code diff} with an existing design on one side or both. */
class DiffHdlTest {
  private static final Path CORE = OwnDesign.FOLDER.resolve("old");

  @TempDir Path folder;

  /** Each change as {@code topic | subject | name | old | new}. */
  private static List<String> changes(Run run) {
    return Disk.items(run.succeeds().json().get("changes"))
        .map(
            change ->
                String.join(
                    " | ",
                    List.of("topic", "subject", "name", "old", "new").stream()
                        .map(field -> change.path(field).asText())
                        .toList()))
        .toList();
  }

  private Run diffWithChanged(String... changes) {
    return Run.json("diff", CORE, OwnDesign.core(folder, changes), "--device", OwnDesign.PART);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ac701-sfp", "multi-rate", "shared-quad", "beside-pcie", "presets/cei-6"})
  void aSpecEqualsItsOwnOutput(String sample) {
    Run.of("compile", Run.sample(sample), "-o", folder).succeeds();
    assertThat(Run.of("diff", Run.sample(sample), folder).succeeds().out())
        .isEqualTo("No changes.\n");
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          .RX_CM_TRIM(4'b1010); .RX_CM_TRIM(11); attributes | every channel | RX_CM_TRIM | 4'b1010 | 4'b1011
          .PMA_RSV2(32'h00002040),; ~~; attributes | every channel | PMA_RSV2 | 32'h00002040 | 32'h00002050
          .TXDIFFCTRL(4'b1010); .TXDIFFCTRL(4'b1100); attributes | every channel | TXDIFFCTRL | 4'b1010 | 4'b1100
          .txpostcursor_in(gt1_txpostcursor_in); .txpostcursor_in(5'd3); nets | old_link/gt1_i/gtpe2_i | TXPOSTCURSOR | wired | 5'b00011
          x"01F03DC"; x"01F03DD"; attributes | old_link/common0_i/gtpe2_common_i | PLL0_CFG | 27'h01F03DC | 27'h01F03DD
          PLL1_FBDIV_45 => 5; PLL1_FBDIV_45 => 4; unused | old_link/common0_i/gtpe2_common_i | PLL1_FBDIV_45 | 5 | 4
          PLL1PD => '1'; PLL1PD => '0'; unused | old_link/common0_i/gtpe2_common_i | PLL1PD | 1'b1 | 1'b0
          IBUFDS_GTE2 ibufds_i; IBUFDS_GTE2 #(.CLKCM_CFG("FALSE")) ibufds_i; attributes | old_link/ibufds_i | CLKCM_CFG | TRUE | FALSE
          """)
  void oneEditOfTheHdlIsOneChange(String before, String after, String change) {
    assertThat(changes(diffWithChanged(before, after))).containsExactly(change);
  }

  @Test
  void aPllThatAnotherModePowersIsDrivenOnBothSides() {
    Path spec =
        Disk.write(
            folder.resolve("t.yaml"),
            """
            device: xc7a200tfbg484-2
            refclks: {r: {frequency: 125 MHz, pin: F6}}
            links:
              l: {lanes: X0Y4, protocol: sgmii, pll: pll0, modes: {other: {pll: pll1}}}
            """);
    Run.of("compile", spec, "-o", folder.resolve("out")).succeeds();
    assertThat(changes(Run.json("diff", spec, folder.resolve("out")))).isEmpty();
  }

  /** 159.375 MHz has a period of 6.27451 ns, which a constraint rounds. */
  @Test
  void aPeriodThatIsMoreThanRoundedIsAnotherClock() {
    Run.of("compile", Run.sample("presets/cei-6"), "-o", folder).succeeds();
    Path xdc = folder.resolve("cei_6.xdc");
    Disk.write(xdc, Disk.read(xdc).replace("6.275", "6.250"));
    assertThat(changes(Run.json("diff", Run.sample("presets/cei-6"), folder)))
        .anyMatch(change -> change.endsWith("TX refclk | 159.375 MHz | 160 MHz"))
        .anyMatch(change -> change.endsWith("TX line_rate | 6.375 Gb/s | 6.4 Gb/s"));
  }

  @Test
  void theLanesOfOneLinkShareALine() {
    String text =
        """
        device: xc7a200tfbg484-2
        refclks: {r: {frequency: 125 MHz, pin: F6}}
        links:
          a: {lanes: [X0Y4, X0Y5], protocol: sgmii, attributes: {RX_CM_TRIM: 4'b1011}}
          b: {lanes: X0Y6, protocol: sgmii}
        """;
    Run.of("compile", Disk.write(folder.resolve("t.yaml"), text), "-o", folder.resolve("out"))
        .succeeds();
    Path changed = Disk.write(folder.resolve("t.yaml"), text.replace("4'b1011", "4'b1100"));
    assertThat(changes(Run.json("diff", folder.resolve("out"), changed)))
        .containsExactly("attributes | link a, lanes 0 and 1 | RX_CM_TRIM | 4'b1011 | 4'b1100");
  }

  @Test
  void aDividerShowsWithItsRate() {
    assertThat(changes(diffWithChanged("#(.DIV(2)) gt1_i", "#(.DIV(4)) gt1_i")))
        .containsExactly(
            "rates | old_link/gt1_i/gtpe2_i | TX line_rate | 3.125 Gb/s | 1.5625 Gb/s",
            "rates | old_link/gt1_i/gtpe2_i | RX line_rate | 3.125 Gb/s | 1.5625 Gb/s",
            "attributes | old_link/gt1_i/gtpe2_i | RXOUT_DIV | 2 | 4",
            "attributes | old_link/gt1_i/gtpe2_i | TXOUT_DIV | 2 | 4");
  }

  @Test
  void anImportLosesNoValueThatActsAndAnEditOfItsSpecShowsFromEitherSide() {
    String text = Run.of("import", CORE, "--device", OwnDesign.PART).succeeds().out();
    Path spec = Disk.write(folder.resolve("same.yaml"), text);
    // The two links share a TX clock, which is made from the reference clock.
    assertThat(changes(Run.json("diff", CORE, spec)))
        .filteredOn(change -> !change.matches("(nets|unused) .*"))
        .containsExactly("attributes | link link0, lane 0 | TXOUTCLKSEL | 3'b010 | 3'b011");
    Path slower =
        Disk.write(folder.resolve("slow.yaml"), text.replace("3.125 Gb/s", "1.5625 Gb/s"));
    assertThat(changes(Run.json("diff", CORE, slower)))
        .contains("attributes | every channel | TXOUT_DIV | 2 | 4");
    assertThat(changes(Run.json("diff", slower, CORE)))
        .contains("attributes | every channel | TXOUT_DIV | 4 | 2");
  }

  @Test
  void aValueThatIsNotKnownIsNeverTakenAsEqual() {
    Run run = diffWithChanged(".PMA_RSV2(32'h00002040)", ".PMA_RSV2(`RSV)");
    assertThat(changes(run)).isEmpty();
    assertThat(OwnDesign.diagnostic(run, "values-not-compared").get("message").asText())
        .contains("PMA_RSV2");
  }

  @Test
  void aMacroReachesTheHdl() {
    Path changed = OwnDesign.core(folder, ".RX_CM_TRIM(4'b1010)", ".RX_CM_TRIM(`TRIM)");
    assertThat(changes(Run.json("diff", CORE, changed, "-D", "TRIM=9")))
        .containsExactly("attributes | every channel | RX_CM_TRIM | 4'b1010 | 4'b1001");
  }

  @Test
  void oneLaneAloneSaysWhatIsMissing() {
    Run run = Run.json("diff", CORE, CORE.resolve("old_link_gt.v"));
    assertThat(changes(run)).anyMatch(change -> change.startsWith("links | old_link/gt1_i/"));
    assertThat(run.json().get("diagnostics").findValuesAsText("code"))
        .containsOnly("paired-by-order", "rates-not-compared", "values-not-compared");
  }

  @Test
  void channelsArePairedByTheirSitesBeforeTheirNames() {
    String lanes =
        """
        module top;
          (* LOC = "GTPE2_CHANNEL_X0Y%d" *) GTPE2_CHANNEL #(.RX_CM_TRIM(1)) a ();
          (* LOC = "GTPE2_CHANNEL_X0Y%d" *) GTPE2_CHANNEL #(.RX_CM_TRIM(2)) b ();
        endmodule
        """;
    Path old = Disk.write(folder.resolve("old.v"), lanes.formatted(0, 1));
    // A pipe has no extension either.
    Path swapped = Disk.write(folder.resolve("63"), lanes.formatted(1, 0));
    assertThat(changes(Run.json("diff", old, swapped)))
        .containsExactly(
            "attributes | top/a | RX_CM_TRIM | 4'b0010 | 4'b0001",
            "attributes | top/b | RX_CM_TRIM | 4'b0001 | 4'b0010");
  }

  @Test
  void aSecondTopIsReportedAndTheOptionChoosesOne() {
    String module = "module %s; GTPE2_CHANNEL #(.RX_CM_TRIM(%d)) gt (); endmodule\n";
    Path two =
        Disk.write(folder.resolve("two.v"), module.formatted("a", 1) + module.formatted("b", 2));
    Path one = Disk.write(folder.resolve("one.v"), module.formatted("c", 2));
    assertThat(Run.json("diff", two, one).codes()).contains("values-not-compared");
    assertThat(changes(Run.json("diff", two, one, "--top", "b"))).isEmpty();
    assertThat(changes(Run.json("diff", two, one, "--top", "a"))).hasSize(1);
    assertThat(Run.json("diff", two, one, "--top", "z").status()).isEqualTo(1);
  }

  @Test
  void badInputIsAnError() {
    Run.of("compile", Run.sample("ac701-sfp"), "-o", folder).succeeds();
    Path manifest = folder.resolve("sfp.json");
    Disk.write(
        manifest, Disk.read(manifest).replace("\"RXOUT_DIV\": \"4\"", "\"RXOUT_DIV\": \"3\""));
    assertThat(Run.json("diff", manifest, CORE).codes()).containsExactly("manifest-syntax");
    Path empty = Disk.write(folder.resolve("empty.v"), "module m; endmodule\n");
    assertThat(Run.json("diff", CORE, empty).codes()).containsExactly("no-instance");
    assertThat(Run.json("diff", CORE, folder.resolve("absent.v")).codes())
        .containsExactly("file-unreadable");
  }
}
