package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of {@code lint} on reference clocks, PLL resets and user clocks. */
class LintClocksTest {
  private static final Path DESIGN = Run.ROOT.resolve("acceptance/src/test/resources/clocks");
  private static final Pattern ON_CLOCKS = Pattern.compile("(user-clock|refclk|pll)-.*");

  @TempDir Path folder;

  /** Each change is {@code old -> new}, with {@code &&} between them. */
  private Run lint(String changes) {
    Map<String, String> files = Disk.snapshot(DESIGN);
    for (String change : changes.isEmpty() ? new String[0] : changes.split(" && ", -1)) {
      String[] sides = change.split(" -> ", -1);
      assertThat(String.join("", files.values())).contains(sides[0]);
      files.replaceAll((name, text) -> text.replace(sides[0], sides[1]));
    }
    files.forEach((name, text) -> Disk.write(folder.resolve(name), text));
    return Run.json("lint", folder);
  }

  private static List<String> onClocks(Run run) {
    return run.codes().stream().filter(ON_CLOCKS.asMatchPredicate()).toList();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) | refclk-wiring | 1 | nothing drives the net `spare`
          .GTREFCLK0(refclk) -> .GTREFCLK0(refclock) | refclk-wiring | 1 | nothing drives the net `refclock`
          .O(refclk) -> .O() | refclk-wiring | 1 | nothing drives the net `refclk`
          .O(refclk) -> .O() && // more -> assign refclk = spare; BUFG b (.I(spare), .O()); | refclk-wiring | 1 | `spare`
          .I(ref_p) -> .I(spare) | refclk-wiring | 1 | I has no clock
          .GTREFCLK0(refclk) -> .GTREFCLK0(refclk), .GTREFCLK1(spare) && SEL(3'b001) -> SEL(3'b010) | refclk-wiring | 1 | GTREFCLK1 has no clock
          .O(refclk) -> .O() && // more -> IBUFDS b (.I(ref_p), .IB(ref_n), .O(refclk)); | refclk-wiring | 1 | IBUFDS `b`
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) && // more -> BUFG b (.I(refclk), .O(spare)); | refclk-wiring | 1 | BUFG `b`
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) && // more -> BUFG b (.I(board_clk), .O(spare)); | refclk-from-fabric | 0 | BUFG `b`
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) && // more -> wire f; PLLE2_BASE #(.CLKFBOUT_MULT(10), .CLKOUT0_DIVIDE(8)) p (.CLKIN1(board_clk), .CLKFBIN(f), .CLKFBOUT(f), .CLKOUT0(spare)); | refclk-from-fabric | 0 | CLKOUT0 of PLLE2_BASE
          .GTREFCLK0(refclk) -> .GTREFCLK1(refclk) | refclk-rerouted | 0 | the only clock is on GTREFCLK1
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare), .GTWESTREFCLK1(refclk) | refclk-rerouted | 0 | GTWESTREFCLK1: nothing drives the net `spare`
          .GTREFCLK0(refclk) -> .GTREFCLK1(refclk), .GTEASTREFCLK0(ref_p) | refclk-select | 1 | PLL0REFCLKSEL
          SEL(3'b001) -> SEL(3'b010) | refclk-select | 1 | PLL0REFCLKSEL
          (pll_reset) -> (1'b0) | pll-not-reset | 0 | PLL0RESET is tied low
          (pll_reset) -> () && (pll_down) -> (1'b0) | pll-not-reset | 0 | PLL0PD and PLL0RESET
          (pll_reset) -> (1'b1) | pll-reset-held | 1 | PLL0RESET is tied high
          .TXOUT_DIV(2) -> .TXOUT_DIV(4) | user-clock-rate | 0 | TXUSRCLK gets 125 MHz and needs 62.5 MHz
          TX_DATA_WIDTH(40) -> TX_DATA_WIDTH(32) | user-clock-rate | 0 | gets 125 MHz and needs 156.25 MHz
          .TXOUTCLKSEL(3'b011) -> .TXOUTCLKSEL(3'b100) | user-clock-rate | 0 | gets 62.5 MHz and needs 125 MHz
          .I(tx_out) -> .I(half_refclk) | user-clock-rate | 0 | gets 62.5 MHz and needs 125 MHz
          MULT_F(15.0) -> MULT_F(15.375) | user-clock-rate | 0 | gets 128.125 MHz
          // more -> defparam mmcm.DIVCLK_DIVIDE = 1; | user-clock-rate | 0 | gets 250 MHz
          .CLKINSEL(1'b1) -> .CLKINSEL(1'b0) | user-clock-rate | 0 | gets 100 MHz and needs 125 MHz
          BUFH tx_buffer -> BUFR #(.BUFR_DIVIDE("5")) tx_buffer | user-clock-rate | 0 | gets 25 MHz
          BUFH tx_buffer (.I(tx_out) -> BUFGMUX tx_buffer (.I0(half_refclk), .I1(board_clk), .S(choose) | user-clock-rate | 0 | needs 125 MHz
          CLKFBOUT_MULT => 8 -> CLKFBOUT_MULT => 10 | user-clock-rate | 0 | RXUSRCLK gets 156.25 MHz
          .TXOUT_DIV(2) -> .TXOUT_DIV(4) && create_clock -> #  | user-clock-rate | 0 | gets 2 times the frequency
          .TXUSRCLK(tx_clk[0]) -> .TXUSRCLK(txp_clock) && output txp -> input txp_clock, output txp && .TXUSRCLK2(tx_clk[1]) -> .TXUSRCLK2(board_clk) | user-clock-rate | 0 | TXUSRCLK2 gets 100 MHz and needs 62.5 MHz
          .TXUSRCLK2(tx_clk[1]) -> .TXUSRCLK2(tx_clk[0]) | user-clock-ratio | 0 | must run at half the rate
          TX_DATA_WIDTH(40) -> TX_DATA_WIDTH(20) | user-clock-ratio | 0 | TXUSRCLK2 runs at half the rate of TXUSRCLK
          .SLOW(16) -> .SLOW(32) | user-clock-ratio | 0 | RXUSRCLK2 runs at 0.25 times
          (tx_clk[0]) -> (spare) && (tx_clk[1]) -> (spare) && // more -> wizard w (.clk(spare)); | user-clock-ratio | 0 | TX_DATA_WIDTH is 40
          .TXOUTCLK(tx_out) -> .TXOUTCLK() | user-clock-missing | 0 | nothing drives the net `tx_out`
          .RXUSRCLK2(rx_clk[1]) -> .RXUSRCLK2(1'b0) | user-clock-missing | 0 | RXUSRCLK2 has no clock
          O => clocks(1) -> O => open | user-clock-missing | 0 | nothing drives the net `clocks`
          """)
  void aFaultIsFound(String changes, String code, int status, String words) {
    Run run = lint(changes);
    assertThat(onClocks(run)).containsExactly(code);
    assertThat(OwnDesign.diagnostic(run, code).get("message").asText()).contains(words);
    assertThat(run.status()).as(run.codes().toString()).isEqualTo(status);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ~~ | the design as it is
          .GTREFCLK0(refclk) -> .GTREFCLK0(refclk), .GTREFCLK1(spare) | an input that no PLL selects
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) && // more -> passes p (.from(refclk), .to(spare)); | a net that an inout drives
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) && // more -> absent a (.o(spare)); | a module that is not in the files
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) && // more -> absent a (.*); | such a module with implicit ports
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) && // more -> stub s (.clock(spare)); | a stub
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) && // more -> `include "lost.vh" | an include that is missing
          .GTREFCLK0(refclk) -> .GTREFCLK0(spare) && // more -> `DRIVER | a macro that is not defined
          .PLL1PD(1'b1) -> .PLL1PD(1'b0) | a powered PLL without clock or reset that no channel uses
          (pll_down) -> (1'b0) | a PLL that is reset and never powered down
          .TXOUT_DIV(2) -> .TXOUT_DIV(4) && .TXOUTCLKSEL(3'b011) -> .TXOUTCLKSEL(3'b010) | a word clock follows the rate
          .TXOUT_DIV(2) -> .TXOUT_DIV(4) && .TXRATE(3'b000) -> .TXRATE(rate) | logic chooses the divider
          .TXOUT_DIV(2) -> .TXOUT_DIV(4) && .DEN(1'b0), .DWE(1'b0) -> .DEN(choose), .DWE(choose) | logic rewrites the MMCM
          .TXOUT_DIV(2) -> .TXOUT_DIV(4) && .TXDATA(tx_data) -> .TXDATA(0) | a transmitter without data
          .TXOUT_DIV(2) -> .TXOUT_DIV(4) && BUFH tx_buffer ( -> BUFHCE tx_buffer (.CE(choose), | a gated clock
          .CLKINSEL(1'b1) -> .CLKINSEL(choose) | one of two inputs fits
          BUFH tx_buffer (.I(tx_out) -> BUFGCTRL tx_buffer (.I0(half_refclk), .I1(tx_out), .S0(choose), .S1(!choose) | one side of a multiplexer fits
          .CLKINSEL(1'b1) -> .CLKINSEL(1'b0) && 10.000 -> 8.001 | another oscillator at about the rate
          MULT_F(15.0) -> MULT_F(3.0) && .CLKFBIN(feedback) -> .CLKFBIN(tx_clk[1]) | feedback from another output
          .RXUSRCLK2(rx_clk[1]) -> .RXUSRCLK2(1'b0) && .RXDATA(rx_data) -> .RXDATA() | a receiver that nothing reads
          .I(tx_out) -> .I(tx_in) | a loop of buffers
          // more -> IBUFDS_GTE2 idle (.I(1'b0), .IB(1'b0), .CEB(1'b0), .O(spare)); | a clock buffer that feeds nothing
          .TXDATA(tx_data) -> .TXPD(2'b11), .TXBUFDIFFCTRL(3'b000) | a reserved input of a direction that is off
          """)
  void aSoundOrUncertainDesignRaisesNothing(String changes, String why) {
    Run run = lint(changes);
    assertThat(onClocks(run)).as(why).isEmpty();
    assertThat(run.status()).as(run.codes().toString()).isZero();
  }

  @Test
  void aWrongUserClockIsShownWithItsRoute() {
    JsonNode found =
        OwnDesign.diagnostic(lint(".TXOUT_DIV(2) -> .TXOUT_DIV(4)"), "user-clock-rate");
    assertThat(found.get("line").asInt()).isEqualTo(30);
    assertThat(found.toString())
        .contains(
            "TXOUTCLK of `lane` (the reference clock), through BUFH `tx_buffer`, through CLKOUT0 of"
                + " MMCME2_ADV `mmcm`, through BUFG `buffer`");
  }

  @Test
  void aUserClockFromAMissingModuleIsNoted() {
    Run run = lint("rx_clocks #( -> clk_wiz_0 #(");
    assertThat(run.json().get("diagnostics").findValuesAsText("message"))
        .anyMatch(message -> message.matches("the frequency of RXUSRCLK is not .*`clk_wiz_0`.*"));
  }

  @Test
  void theSummarySaysWhereAUserClockIsNotChecked() {
    String line = "the frequency of the user clocks of 1 channel";
    assertThat(lint("").out()).doesNotContain(line);
    assertThat(lint(".DEN(1'b0), .DWE(1'b0) -> .DEN(choose), .DWE(choose)").out()).contains(line);
    assertThat(lint(".RXUSRCLK2(rx_clk[1]) -> .RXUSRCLK2(choose)").out()).contains(line);
  }

  @Test
  void anOpenInputOfAPllThatIsOffIsNoFinding() {
    assertThat(lint("").out()).contains("PLL0LOCKEN").doesNotContain("PLL1LOCKEN (");
  }

  @Test
  void theOnlyClockGivesTheRateOnAnyInput() {
    Run run = lint(".GTREFCLK0(refclk) -> .GTREFCLK1(refclk)");
    assertThat(run.json().at("/instances/2/line_rates/tx").asText()).isEqualTo("2.5 Gb/s");
  }

  /** TXRATE 011 sets D to 4, whatever TXOUT_DIV is (UG482 table 3-23). */
  @Test
  void aTiedRateCountsInTheRateAndTheUserClocks() {
    Run run = lint(".TXRATE(3'b000) -> .TXRATE(3'b011)");
    JsonNode rates = run.json().at("/instances/2/line_rates");
    assertThat(rates.get("tx").asText()).isEqualTo("1.25 Gb/s");
    assertThat(rates.get("rx").asText()).isEqualTo("2.5 Gb/s");
    assertThat(run.codes()).contains("rate-select", "user-clock-rate");
  }
}
