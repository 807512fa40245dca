package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LintWaiversTest {
  private static final String CHANNEL = "    GTPE2_CHANNEL #(";
  private static final String LANE_0 = "    old_link_gt #(.DIV(2)) gt0_i";
  private static final String LANE_1 = "    old_link_gt #(.DIV(2)) gt1_i";
  private static final String WAIVER = "// gtsmith: waive clk25-divider: measured on the board\n";

  @TempDir Path folder;

  /** Both lanes raise {@code clk25-divider}. */
  private Run lint(List<String> flags, String... changes) {
    Path core = OwnDesign.core(folder, changes);
    Path lane = core.resolve("old_link_gt.v");
    Disk.write(lane, Disk.read(lane).replace(".RX_CLK25_DIV(7)", ".RX_CLK25_DIV(6)"));
    return Run.json("lint", core, "--device", OwnDesign.PART, flags);
  }

  private static void assertWaived(Run run, String... codes) {
    assertThat(run.succeeds().codes()).isEmpty();
    assertThat(run.json().get("waived").findValuesAsText("code")).containsOnly(codes);
  }

  @Test
  void theOptionWaivesWarningsAndErrors() {
    Run run =
        lint(
            List.of("--waive", "clk25-divider,fixed-input", "--werror"),
            ".CEB(1'b0)",
            ".CEB(1'b1)");
    assertWaived(run, "clk25-divider", "fixed-input");
  }

  @Test
  void aCommentWaivesAboveOrInsideTheInstance() {
    assertWaived(lint(List.of(), CHANNEL, WAIVER + "// more words\n" + CHANNEL), "clk25-divider");
    assertWaived(
        lint(
            List.of(), ".TX_CLK25_DIV(7),", ".TX_CLK25_DIV(7), /* gtsmith: waive clk25-divider */"),
        "clk25-divider");
  }

  @Test
  void aCommentWaivesInVhdl() {
    String common = "  gtpe2_common_i :";
    Run run =
        lint(
            List.of("--waive", "clk25-divider"),
            "FBDIV : integer := 4",
            "FBDIV : integer := 5",
            common,
            "-- gtsmith: waive pll-range\n" + common);
    assertWaived(run, "clk25-divider", "pll-range");
  }

  @Test
  void aCommentAtAModuleCoversOnlyThatInstance() {
    assertThat(lint(List.of(), LANE_0, WAIVER + LANE_0).codes()).containsExactly("clk25-divider");
    assertWaived(
        lint(List.of(), LANE_0, WAIVER + LANE_0, LANE_1, WAIVER + LANE_1), "clk25-divider");
  }

  @Test
  void aWaiverThatTakesNothingIsReported() {
    assertThat(lint(List.of("--waive", "pll-range")).codes())
        .containsOnly("clk25-divider", "unused-waiver");
    assertThat(lint(List.of(), "    BUFG tx_bufg", WAIVER + "    BUFG tx_bufg").codes())
        .containsOnly("clk25-divider", "unused-waiver");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clk25-devider", "hdl-syntax"})
  void aWrongCodeIsRefused(String code) {
    assertThat(lint(List.of("--waive", code)).codes()).contains("bad-waiver");
    assertThat(lint(List.of(), CHANNEL, "// gtsmith: waive " + code + "\n" + CHANNEL).codes())
        .contains("bad-waiver");
  }
}
