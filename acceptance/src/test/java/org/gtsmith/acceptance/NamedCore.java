package org.gtsmith.acceptance;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.simulation.model.ModelFiles;
import org.gtsmith.simulation.model.ModelForm;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;

/**
 * A core of the test's own with the wizard's port names, at 2.5 Gb/s from 125 MHz. Each pin that it
 * lists is wired straight to a port: TXDATA of lane 2 is gt2_txdata_in.
 *
 * @param lanes in the order of their instances
 * @param attributes those of every channel, beyond the clocks'
 * @param ties those of every channel, beyond the clocks'
 */
record NamedCore(List<Lane> lanes, String attributes, String ties, List<Pin> pins) {
  static final String PART = "xc7a200tffg1156-2";

  /**
   * Lane gtN, on channel X0Y{@code y}. Lanes on channels 0 to 3 take q0_clk1, the others q1_clk0.
   */
  record Lane(int number, int y) {
    String port(Pin pin) {
      return "gt" + number + "_" + Text.lower(pin.name()) + (pin.input() ? "_in" : "_out");
    }

    /** Its channel in the adapter, for a bench. */
    String channel() {
      return "core.wrapper.core_gtp_channel_x0y" + y;
    }
  }

  record Pin(String name, boolean input, int width) {}

  /** From words such as "TXDATA:16" for an input and "RXDATA>16" for an output. */
  static List<Pin> pins(String words) {
    return Text.words(words.replace('\n', ' ').strip()).stream()
        .map(
            word ->
                new Pin(
                    word.replaceFirst("[:>].*", ""),
                    word.contains(":"),
                    Integer.parseInt(word.replaceFirst(".*[:>]", ""))))
        .toList();
  }

  /** A line for each pin of each lane. */
  String forEachPort(BiFunction<Lane, Pin, String> line) {
    return lanes.stream()
        .flatMap(lane -> pins.stream().map(pin -> line.apply(lane, pin)))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  String verilog() {
    List<String> ports =
        new ArrayList<>(List.of("input sysclk_in, soft_reset_tx_in, soft_reset_rx_in"));
    StringBuilder body = new StringBuilder();
    for (int quad : List.of(0, 1)) {
      ports.add(
          "input q%1$d_clk%2$d_gtrefclk_pad_p_in, q%1$d_clk%2$d_gtrefclk_pad_n_in"
              .formatted(quad, 1 - quad));
    }
    List<Integer> quads =
        lanes.stream()
            .sorted(Comparator.comparing(Lane::number))
            .map(lane -> lane.y() / 4)
            .distinct()
            .toList();
    for (int quad : quads) {
      ports.add(
          """
          output gt#_pll0lock_out, gt#_pll1lock_out, gt#_drprdy_common_out, output [15:0] gt#_drpdo_common_out,
          input gt#_drpen_common_in, gt#_drpwe_common_in, input [7:0] gt#_drpaddr_common_in, input [15:0] gt#_drpdi_common_in\
          """
              .replace("#", Integer.toString(quads.indexOf(quad))));
      body.append(common(quad, quads.indexOf(quad)));
    }
    for (Lane lane : lanes) {
      ports.add(
          "output gt#_tx_fsm_reset_done_out, gt#_rx_fsm_reset_done_out, gt#_txusrclk2_out, gt#_rxusrclk2_out"
              .replace("#", Integer.toString(lane.number())));
      body.append(channel(lane));
    }
    return "module core (\n"
        + forEachPort(
            (lane, pin) ->
                "%s [%d:0] %s,"
                    .formatted(pin.input() ? "input" : "output", pin.width() - 1, lane.port(pin)))
        + String.join(",\n", ports)
        + ");\nwire [1:0] ref_clk, pll_clk, pll_ref;\nwire [7:0] tx_out, tx_clk;\n"
        + body
        + "endmodule\n";
  }

  private static String common(int quad, int number) {
    return """
    IBUFDS_GTE2 buffer%1$d (.I(q%1$d_clk%2$d_gtrefclk_pad_p_in), .IB(q%1$d_clk%2$d_gtrefclk_pad_n_in), .CEB(1'b0), .O(ref_clk[%1$d]));
    GTPE2_COMMON #(.PLL0_REFCLK_DIV(1), .PLL0_FBDIV_45(5), .PLL0_FBDIV(4), .BIAS_CFG(64'h50001)) common%1$d (
      .GTREFCLK%2$d(ref_clk[%1$d]), .PLL0REFCLKSEL(3'd%3$d), .PLL1REFCLKSEL(3'd1), .PLL0PD(1'b0), .PLL1PD(1'b1),
      .PLL0RESET(soft_reset_tx_in), .PLL0LOCKEN(1'b1), .PLL1LOCKEN(1'b1), .BGBYPASSB(1'b1), .BGMONITORENB(1'b1),
      .BGPDB(1'b1), .BGRCALOVRD(5'h1f), .BGRCALOVRDENB(1'b1), .RCALENB(1'b1), .PLL0LOCK(gt%4$d_pll0lock_out),
      .PLL0OUTCLK(pll_clk[%1$d]), .PLL0OUTREFCLK(pll_ref[%1$d]), .DRPCLK(sysclk_in), .DRPEN(gt%4$d_drpen_common_in));
    """
        .formatted(quad, 1 - quad, 2 - quad, number);
  }

  /** The lanes of a quad share the user clock of the first, and so are one link. */
  private String channel(Lane lane) {
    int master =
        lanes.stream().filter(other -> other.y() / 4 == lane.y() / 4).findFirst().orElseThrow().y();
    return """
    BUFG clock%1$d (.I(tx_out[%1$d]), .O(tx_clk[%1$d]));
    (* LOC = "GTPE2_CHANNEL_X0Y%1$d" *)
    GTPE2_CHANNEL #(.TXOUT_DIV(2), .RXOUT_DIV(2), .TX_CLK25_DIV(5), .RX_CLK25_DIV(5), .TX_XCLK_SEL("TXOUT"),
      .RXCDR_CFG(83'h0000107FE206001041010), .CLK_CORRECT_USE("FALSE"), %4$s
    ) gt%6$d_i (
      .PLL0CLK(pll_clk[%2$d]), .PLL0REFCLK(pll_ref[%2$d]), .TXOUTCLK(tx_out[%1$d]), .TXOUTCLKSEL(3'b010),
      .TXUSRCLK(tx_clk[%3$d]), .TXUSRCLK2(tx_clk[%3$d]), .RXUSRCLK(tx_clk[%3$d]), .RXUSRCLK2(tx_clk[%3$d]),
      .TXDLYBYPASS(1'b1), .RXDLYBYPASS(1'b1), .DRPCLK(sysclk_in), %5$s,
      %7$s);
    """
        .formatted(
            lane.y(),
            lane.y() / 4,
            master,
            attributes,
            ties,
            lane.number(),
            pins.stream()
                .map(pin -> "." + pin.name() + "(" + lane.port(pin) + ")")
                .collect(Collectors.joining(", ")));
  }

  /**
   * Imports a core with its adapter, compiles the spec after an edit, and gives the warnings about
   * ports.
   */
  static List<String> adapt(Path folder, String verilog, UnaryOperator<String> edit) {
    Run run =
        Run.json(
                "import",
                Disk.write(folder.resolve("old/core.v"), verilog),
                "--device",
                PART,
                "--refclk",
                "125MHz",
                "--adapter",
                folder.resolve("new/core.v"))
            .succeeds();
    Run.manifest(folder.resolve("new"), edit.apply(run.json().get("spec").asText()));
    return Disk.items(run.json().get("diagnostics"))
        .filter(found -> found.get("code").asText().equals("adapter-port"))
        .map(found -> found.get("message").asText())
        .toList();
  }

  /** Runs module {@code bench} with what {@link #adapt} has written, on the model. */
  static String simulate(Path folder, String bench) {
    for (Map.Entry<String, String> file : ModelFiles.all(ModelForm.SERIAL).entrySet()) {
      Disk.write(folder.resolve("new/model").resolve(file.getKey()), file.getValue());
    }
    List<Path> sources =
        Disk.files(folder.resolve("new")).stream()
            .filter(
                file ->
                    file.toString().endsWith(".v") && !file.startsWith(folder.resolve("new/sim")))
            .toList();
    Tool.succeeds(
        folder,
        "iverilog",
        "-g2012",
        "-s",
        "bench",
        "-o",
        "bench",
        Disk.write(folder.resolve("bench.v"), bench),
        sources);
    return Tool.succeeds(folder, "vvp", "-n", "bench");
  }
}
