package org.gtsmith.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gtsmith.testing.Disk;

/** The parts of small Vivado projects around the two-lane core of {@link OwnDesign}. */
final class OwnProject {
  private OwnProject() {}

  /** A module with the two-lane core in it, as the instance {@code core}. */
  static String top(String name) {
    return """
    module %s (input ref_p, ref_n, rx0, rx1, clk, reset);
      old_link core (.q0_clk0_gtrefclk_pad_p_in(ref_p), .q0_clk0_gtrefclk_pad_n_in(ref_n),
        .gt0_gtprxp_in(rx0), .gt1_gtprxp_in(rx1), .sysclk_in(clk),
        .soft_reset_tx_in(reset), .soft_reset_rx_in(reset));
    endmodule
    """
        .formatted(name);
  }

  /** Writes the core's HDL into a folder, without constraints. */
  static Path core(Path folder, String... changes) {
    Path core = OwnDesign.core(folder, changes);
    Disk.unchecked(() -> Files.deleteIfExists(core.resolve("pins.xdc")));
    return core;
  }

  /** An entry of a file set. Each mark is an attribute, as {@code UserDisabled=1}. */
  static String file(String path, String... marks) {
    StringBuilder text = new StringBuilder("<File Path=\"$PPRDIR/" + path + "\"><FileInfo>");
    for (String mark : marks) {
      text.append("<Attr Name=\"" + mark.replace("=", "\" Val=\"") + "\"/>");
    }
    return text + "</FileInfo></File>\n";
  }

  static String coreFiles() {
    return file("old/old_link.v") + file("old/old_link_gt.v") + file("old/old_link_common.vhd");
  }

  /** A project whose current runs have {@code options} for synthesis. */
  static String xpr(String top, String sources, String constraints, String options) {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <Project Version="7" Minor="44" Path="C:/work/board.xpr">
      <Configuration><Option Name="Part" Val="%1$s"/></Configuration>
      <FileSets>
        <FileSet Name="sources_1" Type="DesignSrcs">
          %3$s<Config><Option Name="TopModule" Val="%2$s"/></Config>
        </FileSet>
        <FileSet Name="constrs_1" Type="Constrs">%6$s</FileSet>
        <FileSet Name="board" Type="Constrs">%4$s</FileSet>
        <FileSet Name="sim_1" Type="SimulationSrcs">
          %7$s<Config><Option Name="TopModule" Val="bench"/></Config>
        </FileSet>
      </FileSets>
      <Runs>
        <Run Id="old" SrcSet="sources_1" Part="xc7a35tcsg325-1" ConstrsSet="constrs_1">
          <Step Id="synth_design"><Option Id="MoreOptsStr">-verilog_define OLD</Option></Step>
        </Run>
        <Run Id="synth_1" SrcSet="sources_1" Part="%1$s" ConstrsSet="board" State="current">
          <Step Id="synth_design"><Option Id="MoreOptsStr"><![CDATA[%5$s]]></Option></Step>
        </Run>
      </Runs>
    </Project>
    """
        .formatted(
            OwnDesign.PART, top, sources, constraints, options, file("old.xdc"), file("bench.v"));
  }

  /** The settings of a core of any kind. Its file names it. */
  static String xci(String kind, String name, String value) {
    return """
    {"ip_inst": {"component_reference": "xilinx.com:ip:%s:1.0",
      "parameters": {"component_parameters": {"%s": [{"value": "%s"}]}}}}
    """
        .formatted(kind, name, value);
  }

  static Path zip(Path file, Map<String, String> entries) {
    Disk.write(file, "");
    return Disk.unchecked(
        () -> {
          try (ZipOutputStream zip =
              new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
              zip.putNextEntry(new ZipEntry(entry.getKey()));
              zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
          }
          return file;
        });
  }

  /** Each channel that lint lists, with its TX rate where that is known. */
  static List<String> channels(Run run) {
    return Disk.items(run.json().get("instances"))
        .filter(cell -> cell.get("primitive").asText().equals("GTPE2_CHANNEL"))
        .map(cell -> (cell.get("path").asText() + " " + cell.at("/line_rates/tx").asText()).strip())
        .toList();
  }

  /** What {@link #channels} gives for the two-lane core at a path. */
  static List<String> lanes(String path, String rate) {
    return List.of(
        (path + "/gt0_i/gtpe2_i " + rate).strip(), (path + "/gt1_i/gtpe2_i " + rate).strip());
  }

  static List<String> notChecked(Run run) {
    return Disk.items(run.json().get("not_checked")).map(JsonNode::asText).toList();
  }
}
