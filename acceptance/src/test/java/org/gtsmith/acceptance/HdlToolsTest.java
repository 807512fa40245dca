package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Registers;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.Value;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All samples as one project, two levels down in a user's hierarchy, through the real tools. */
class HdlToolsTest {
  @TempDir static Path folder;
  private static List<JsonNode> manifests;
  private static JsonNode netlist;

  @BeforeAll
  static void compileAndSynthesize() {
    Run.of("compile", Run.samples(), Disk.files(Path.of("src/test/resources/specs")), "-o", folder)
        .succeeds();
    manifests =
        Disk.files(folder).stream()
            .filter(file -> file.toString().endsWith(".json"))
            .map(file -> Disk.json(Disk.read(file)))
            .toList();
    List<String> ports = new ArrayList<>();
    List<String> names = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    for (JsonNode manifest : manifests) {
      String design = manifest.get("name").asText();
      List<String> connections = new ArrayList<>();
      manifest
          .get("wrapper_ports")
          .properties()
          .forEach(
              port -> {
                List<String> kind = Text.split(port.getValue().asText(), " ");
                String net =
                    port.getKey().matches(design + "_.*(_[pn]|_[rt]x[pn])")
                        ? port.getKey()
                        : design + "__" + port.getKey();
                ports.add(
                    kind.get(0) + " wire [" + (Integer.parseInt(kind.get(1)) - 1) + ":0] " + net);
                names.add(net);
                connections.add("." + port.getKey() + "(" + net + ")");
              });
      body.append(design)
          .append(" u_")
          .append(design)
          .append(" (")
          .append(String.join(", ", connections))
          .append(");\n");
    }
    String head = " (" + String.join(",\n", ports) + ");\n";
    Disk.write(
        folder.resolve("user/top.v"),
        "module middle"
            + head
            + body
            + "endmodule\nmodule top"
            + head
            + "middle m ("
            + String.join(", ", names)
            + ");\nendmodule\n");
    Tool.succeeds(
        folder,
        "yosys",
        "-q",
        "-p",
        "read_verilog *.v user/top.v; synth_xilinx -top top -noiopad -noclkbuf -run :prepare;"
            + " proc; opt_expr; opt_clean; check -assert; write_json user/netlist");
    netlist = Disk.json(Disk.read(folder.resolve("user/netlist"))).get("modules");
  }

  @Test
  void everyDesignPassesVerilatorAndIcarus() {
    Primitives.assertLintClean(folder);
  }

  @Test
  void whatYosysReadsEqualsTheManifestAndTheImage() {
    int sites = 0;
    for (JsonNode manifest : manifests) {
      String design = manifest.get("name").asText();
      Map<String, Integer> image =
          Images.apply(Map.of(), Disk.read(folder.resolve(design + ".drp")));
      boolean modes =
          Disk.items(manifest.get("links")).anyMatch(link -> link.get("modes").size() > 1);
      for (JsonNode quad : manifest.get("quads")) {
        for (JsonNode site :
            Stream.concat(
                    Stream.of(quad).filter(common -> !common.has("external")),
                    Disk.items(quad.get("channels")))
                .toList()) {
          String name = site.get("site").asText();
          JsonNode cell =
              netlist.get(design).get("cells").get(design + Text.lower(name.replace("GTPE2", "")));
          assertParameters(cell.get("parameters"), site, image);
          assertTies(cell, site.get("ports"), modes || manifest.has("bus"));
          sites++;
        }
      }
    }
    assertThat(sites).isGreaterThan(2 * manifests.size());
  }

  private static void assertParameters(
      JsonNode parameters, JsonNode site, Map<String, Integer> image) {
    String name = site.get("site").asText();
    Primitive primitive = Site.parse(name).orElseThrow().primitive();
    Registers registers = new Registers(primitive);
    primitive
        .catalog()
        .addresses()
        .forEach(
            address ->
                registers.write(address, image.get(name + " " + Text.hex(address, 3)), 0xFFFF));
    Map<String, Value> decoded = registers.decode();
    assertThat(site.get("attributes").size()).isEqualTo(primitive == Primitive.CHANNEL ? 228 : 19);
    site.get("attributes")
        .properties()
        .forEach(
            attribute -> {
              String value = attribute.getValue().asText();
              String read = parameters.get(attribute.getKey()).asText().strip();
              assertThat(decoded.get(attribute.getKey())).as(attribute.getKey()).hasToString(value);
              if (Character.isDigit(value.charAt(0))) {
                assertThat(new BigInteger(read, 2))
                    .as(attribute.getKey())
                    .isEqualTo(Images.number(value));
              } else {
                assertThat(read).as(attribute.getKey()).isEqualTo(value);
              }
            });
  }

  /**
   * Every input is connected; each constant is in the manifest; and a tie there is a constant,
   * unless a mode or a register may change it.
   */
  private static void assertTies(JsonNode cell, JsonNode ties, boolean modes) {
    netlist.get(cell.get("type").asText()).get("ports").properties().stream()
        .filter(port -> port.getValue().get("direction").asText().equals("input"))
        .map(Map.Entry::getKey)
        .forEach(
            port -> {
              JsonNode bits = cell.get("connections").get(port);
              assertThat(bits).as(port).isNotEmpty();
              if (Disk.items(bits).allMatch(JsonNode::isTextual)) {
                String constant =
                    new StringBuilder(
                            Disk.items(bits).map(JsonNode::asText).collect(Collectors.joining()))
                        .reverse()
                        .toString();
                assertThat(ties.has(port)).as("%s is in the manifest", port).isTrue();
                assertThat(new BigInteger(constant, 2))
                    .as(port)
                    .isEqualTo(Images.number(ties.get(port).asText()));
              } else {
                assertThat(ties.has(port) && !modes)
                    .as("%s is tied only in the manifest", port)
                    .isFalse();
              }
            });
  }

  @Test
  void tclReadsEveryXdcAndFindsAllThatItNames() {
    List<String> objects = new ArrayList<>();
    netlist
        .get("top")
        .get("ports")
        .properties()
        .forEach(
            port -> {
              int width = port.getValue().get("bits").size();
              IntStream.range(0, width)
                  .forEach(
                      bit ->
                          objects.add(
                              "port "
                                  + port.getKey()
                                  + (width == 1 ? "" : "[" + bit + "]")
                                  + " -"));
            });
    collect("middle", "middle/", objects);
    Disk.write(folder.resolve("user/objects"), String.join("\n", objects));
    Path reader = Path.of("src/test/resources/read-xdc.tcl").toAbsolutePath();
    for (JsonNode manifest : manifests) {
      String log =
          Tool.succeeds(
              folder, "tclsh", reader, "user/objects", manifest.get("name").asText() + ".xdc");
      for (JsonNode channel :
          manifest.findValues("channels").stream().flatMap(Disk::items).toList()) {
        assertThat(log).contains("LOC " + channel.get("site").asText() + " GTPE2_CHANNEL");
        assertThat(log)
            .containsAnyOf(
                "PACKAGE_PIN " + channel.at("/pins/txp").asText() + " ",
                "PACKAGE_PIN " + channel.at("/pins/rxp").asText() + " ");
      }
    }
    Disk.write(
        folder.resolve("user/wrong.xdc"),
        "set_property LOC X [get_cells -hierarchical -filter {NAME =~ *nothing}]");
    assertThat(Tool.run(folder, "tclsh", reader, "user/objects", "user/wrong.xdc").status())
        .isNotZero();
  }

  private static void collect(String module, String path, List<String> objects) {
    netlist
        .get(module)
        .get("cells")
        .properties()
        .forEach(
            cell -> {
              String type = cell.getValue().get("type").asText();
              if (!cell.getKey().startsWith("$")) {
                objects.add("cell " + path + cell.getKey() + " " + type);
                cell.getValue()
                    .get("connections")
                    .fieldNames()
                    .forEachRemaining(
                        pin -> objects.add("pin " + path + cell.getKey() + "/" + pin + " " + type));
                collect(type, path + cell.getKey() + "/", objects);
              }
            });
  }

  @Test
  void everyUcfNamesNetsAndCellsOfTheNetlist() {
    for (JsonNode manifest : manifests) {
      JsonNode module = netlist.get(manifest.get("name").asText());
      Matcher named =
          Pattern.compile("(NET|INST|PIN) \"\\*?(\\w+)")
              .matcher(Disk.read(folder.resolve(manifest.get("name").asText() + ".ucf")));
      assertThat(named.results().toList())
          .isNotEmpty()
          .allSatisfy(
              found ->
                  assertThat(
                          module
                              .get(found.group(1).equals("NET") ? "netnames" : "cells")
                              .has(found.group(2)))
                      .as(found.group())
                      .isTrue());
    }
  }
}
