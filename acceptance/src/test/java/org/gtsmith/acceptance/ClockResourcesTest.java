package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every design that compiles fits the part's clock resources, as counted on Yosys's netlist. */
class ClockResourcesTest {
  private static final String WIDE = "line_rate: 5G, encoding: 8b10b, data_width: 32";
  private static final Pattern FABRIC_CLOCK =
      Pattern.compile(".XUSRCLK2?|DRPCLK|SIGVALIDCLK|DMONITORCLK|PLL.LOCKDETCLK");

  @TempDir Path folder;

  private static String spec(String name, String device, List<String> links) {
    boolean large = device.contains("ffg1156");
    StringBuilder text =
        new StringBuilder("name: " + name + "\ndevice: " + device + "\nsystem_clock: 100 MHz\n");
    text.append("refclks:\n  north: {frequency: 125 MHz, quad: 216, input: 0}\n");
    if (large && links.size() > 8) {
      text.append("  south: {frequency: 125 MHz, quad: 213, input: 0}\n");
    }
    text.append("links:\n");
    List<String> sites = List.of("X0Y4", "X0Y5", "X0Y6", "X0Y7", "X1Y4", "X1Y5", "X1Y6", "X1Y7");
    for (int link = 0; link < links.size(); link++) {
      String site = link < 8 ? sites.get(link) : "X" + link / 4 % 2 + "Y" + link % 4;
      text.append("  l" + link + ": {lanes: [" + site + "], " + links.get(link) + "}\n");
    }
    return text.toString();
  }

  private Run compile(String name, String device, List<String> links) {
    Path spec = Disk.write(folder.resolve(name + ".yaml"), spec(name, device, links));
    return Run.json("compile", spec, "-o", folder.resolve("out"));
  }

  private JsonNode modules() {
    Path out = folder.resolve("out");
    Tool.succeeds(
        out,
        "yosys",
        "-q",
        "-p",
        "read_verilog -lib "
            + Primitives.write(folder)
            + "; read_verilog *.v; proc; opt_clean; write_json net");
    return Disk.json(Disk.read(out.resolve("net"))).get("modules");
  }

  /** Checks the rules of UG472 and DS180 on one wrapper, and gives its most clocks in a quad. */
  private static int assertFits(JsonNode module, int mmcms, String spec) {
    Map<JsonNode, String> drivers = new HashMap<>();
    Map<String, Set<JsonNode>> clocksByQuad = new HashMap<>();
    Map<String, JsonNode> buffers = new HashMap<>();
    for (Map.Entry<String, JsonNode> cell : module.get("cells").properties()) {
      String type = cell.getValue().get("type").asText();
      for (Map.Entry<String, JsonNode> pin : cell.getValue().get("connections").properties()) {
        JsonNode bit = pin.getValue().path(0);
        if (type.matches("GTPE2.*|IBUFDS_GTE2|BUFG.*")
            && pin.getKey().matches("O|ODIV2|.XOUTCLK")
            && bit.isInt()) {
          drivers.put(bit, cell.getKey());
        } else if (type.equals("GTPE2_CHANNEL")
            && FABRIC_CLOCK.matcher(pin.getKey()).matches()
            && bit.isInt()) {
          clocksByQuad.computeIfAbsent(quad(cell.getKey()), key -> new HashSet<>()).add(bit);
        }
      }
      if (type.startsWith("BUFG")) {
        buffers.put(cell.getKey(), cell.getValue().get("connections"));
      }
    }
    Map<String, Integer> buffersByHalf = new HashMap<>();
    Map<String, Integer> cascadedFrom = new HashMap<>();
    buffers.forEach(
        (name, pins) -> {
          List<String> sources =
              Stream.of("I", "I0", "I1")
                  .map(pin -> drivers.getOrDefault(pins.path(pin).path(0), ""))
                  .toList();
          sources.stream()
              .filter(source -> source.contains("_channel_"))
              .limit(1)
              .forEach(source -> buffersByHalf.merge(quad(source).substring(1), 1, Integer::sum));
          List<String> cascaded = sources.stream().filter(buffers::containsKey).toList();
          // With one buffer before and one after at most, each can sit beside its neighbours.
          assertThat(cascaded)
              .as(spec)
              .hasSizeLessThan(2)
              .allMatch(source -> source.contains("_mux"));
          cascaded.forEach(source -> cascadedFrom.merge(source, 1, Integer::sum));
        });
    assertThat(cascadedFrom.values()).as(spec).allMatch(count -> count == 1);
    assertThat(buffersByHalf.values()).as(spec).allMatch(count -> count <= 16);
    assertThat(buffers).as(spec).hasSizeLessThanOrEqualTo(32);
    assertThat(module.findValuesAsText("type").stream().filter("MMCME2_BASE"::equals))
        .as(spec)
        .hasSizeLessThanOrEqualTo(mmcms);
    int most = clocksByQuad.values().stream().mapToInt(Set::size).max().orElseThrow();
    assertThat(most).as(spec).isLessThanOrEqualTo(12);
    return most;
  }

  /** The column and the half of a cell whose name ends as "x1y6". */
  private static String quad(String cell) {
    String site = cell.substring(cell.length() - 4);
    return "" + site.charAt(1) + (site.charAt(3) - '0') / 4;
  }

  @Test
  void fourWideLinksFitOneQuadAndSixteenLinksTheLargestPart() {
    assertThat(compile("four", "xc7a100tfgg484-2", Collections.nCopies(4, WIDE)).codes()).isEmpty();
    for (String rate : List.of("2500", "3125")) {
      String link = "line_rate: " + rate + "M, encoding: 8b10b, data_width: 16";
      assertThat(compile("all" + rate, "xc7a200tffg1156-2", Collections.nCopies(16, link)).codes())
          .isEmpty();
    }
    JsonNode modules = modules();
    // Two for each receiver, two for all transmitters, and the DRP's.
    assertThat(assertFits(modules.get("four"), 6, "four")).isEqualTo(11);
    assertThat(assertFits(modules.get("all2500"), 10, "all2500")).isEqualTo(6);
    assertThat(assertFits(modules.get("all3125"), 10, "all3125")).isEqualTo(6);
    assertThat(Disk.read(folder.resolve("out/four.md")))
        .contains("| Global clocks into the region of quad 216 | 11 | 1 of 12 |");
  }

  @Test
  void whatCannotFitIsRefusedWithRemediesThatWork() {
    List<String> links = List.of(WIDE, WIDE.replace("5G", "2.5G"), WIDE.replace("5G", "1.25G"));
    Run refused = compile("t", "xc7a100tfgg484-2", links);
    assertThat(refused.codes()).containsExactly("device-limit");
    assertThat(refused.out()).contains("13 global clocks", "data_width: 16", "rx: {clock: tx}");
    assertThat(
            compile(
                    "t",
                    "xc7a100tfgg484-2",
                    links.stream().map(link -> link.replace("32", "16")).toList())
                .codes())
        .isEmpty();
    assertThat(
            compile(
                    "t",
                    "xc7a100tfgg484-2",
                    links.stream().map(link -> link + ", rx: {clock: tx, ppm: 0}").toList())
                .codes())
        .isEmpty();
  }

  /** Two receivers and their shared transmit clock take the three MMCMs of a 7A25T. */
  @Test
  void moreMmcmsThanThePartHasAreRefused() {
    String two =
        spec("t", "xc7a25tcsg325-2", List.of(WIDE, WIDE)).replace("Y4", "Y0").replace("Y5", "Y1");
    Path file = folder.resolve("t.yaml");
    assertThat(Run.json("check", Disk.write(file, two)).codes()).isEmpty();
    Run refused = Run.json("check", Disk.write(file, two.replaceFirst("5G", "2.5G")));
    assertThat(refused.codes()).containsExactly("device-limit");
    assertThat(refused.out()).contains("4 MMCMs", "has 3");
  }

  /**
   * A multiplexer between an MMCM and OUTCLK binds that MMCM to the quad's half, which has three.
   */
  @Test
  void moreMmcmsThanOneHalfHasGetAWarningThatCanBeWaived() {
    String link = WIDE + ", modes: {m: {data_width: 16}}";
    String two = spec("t", "xc7a100tfgg484-2", List.of(link, link));
    Path file = folder.resolve("t.yaml");
    assertThat(Run.json("check", Disk.write(file, two)).codes())
        .containsExactly("device-limit-unconfirmed");
    assertThat(
            Run.json(
                    "check",
                    Disk.write(file, two + "waive: {device-limit-unconfirmed: it places}\n"))
                .codes())
        .isEmpty();
    String needless =
        spec("t", "xc7a100tfgg484-2", List.of(link))
            + "waive: {device-limit-unconfirmed: it places}\n";
    assertThat(Run.json("check", Disk.write(file, needless)).out()).contains("unused-waiver");
  }

  @Test
  void aRandomDesignFitsOrIsRefused() {
    Map<String, String> compiled = new TreeMap<>();
    int refused = 0;
    for (int seed = 0; seed < Integer.getInteger("designs", 40); seed++) {
      RandomSpecs random = new RandomSpecs(seed * 7919L);
      String device = random.pick("xc7a100tfgg484-2", "xc7a200tffg1156-2");
      int count =
          Integer.parseInt(
              device.contains("100t") ? random.pick("2", "3", "4") : random.pick("4", "8", "16"));
      List<String> links = Stream.generate(() -> link(random)).limit(count).toList();
      Run run = compile("d" + seed, device, links);
      if (run.status() == 0) {
        compiled.put("d" + seed, spec("d" + seed, device, links));
      } else {
        assertThat(run.codes()).as(spec("d", device, links) + run.out()).contains("device-limit");
        refused++;
      }
    }
    assertThat(compiled).hasSizeGreaterThan(10);
    assertThat(refused).isPositive();
    JsonNode modules = modules();
    compiled.forEach(
        (name, spec) -> assertFits(modules.get(name), spec.contains("100t") ? 6 : 10, spec));
  }

  private static String link(RandomSpecs random) {
    return "encoding: 8b10b, line_rate: "
        + random.pick("2.5G", "2.5G", "5G")
        + ", data_width: "
        + random.pick("16", "16", "16", "32")
        + random.pick(
            "",
            "",
            "",
            ", rx: {clock_correction: [K28.0]}",
            ", ports: [recovered_clock, monitor]",
            ", tx: {buffer: false}",
            ", modes: {m: {line_rate: 1.25G}}",
            ", rx: {clock: tx, ppm: 0}, modes: {m: {data_width: 16, rx: {clock: recovered}}, n:"
                + " {data_width: 32}}");
  }

  /** The first link makes the clocks of both. */
  @Test
  void theResetOfALinkDoesNotDisturbAnotherOnItsClock() {
    compile("pair", "xc7a100tfgg484-2", List.of(WIDE, WIDE)).succeeds();
    Path out = folder.resolve("out");
    assertThat(VerilogBench.build(out, VerilogBench.RESETS.resolve("sharing_bench.v")).run())
        .containsExactly(
            "both up",
            "0 reset, 1 disturbed 0 times",
            "1 reset, 0 disturbed 0 times",
            "both up again");
  }

  @Test
  void aReceiverThatChangesBetweenTheTxClockAndItsOwnCarriesDataInBoth() {
    String link =
        "protocol: aurora-8b10b, line_rate: 5G, data_width: 32, modes: {slow: {line_rate: 2.5G,"
            + " data_width: 16, rx: {clock_correction: off}}}";
    compile("t", "xc7a100tfgg484-2", List.of(link)).succeeds();
    assertFits(modules().get("t"), 6, link);
    assertThat(Run.of("simulate", folder.resolve("t.yaml")).succeeds().out())
        .contains("measured 5.00000 Gb/s", "measured 2.50000 Gb/s");
    // 5 Gb/s in words of 20 and 40 bits. The multiplexers' outputs follow the MMCM's, not divided.
    assertThat(Disk.read(folder.resolve("out/t.ucf")))
        .contains("PERIOD \"t_l0_rx_usrclk\" 4.000 ns", "PERIOD \"t_l0_rx_usrclk2\" 8.000 ns");
    assertThat(Disk.read(folder.resolve("out/t.xdc")))
        .containsPattern("-name t_l0_rx_usrclk -divide_by 1 -source .*usrclk_mux1_bufg/I0")
        .containsPattern("set_false_path -to .*t_x0y4_rx_usrclk_mux1_bufg/S1");
  }
}
