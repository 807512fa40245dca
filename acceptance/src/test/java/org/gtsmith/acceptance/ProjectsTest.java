package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsmith.acceptance.OwnProject.channels;
import static org.gtsmith.acceptance.OwnProject.coreFiles;
import static org.gtsmith.acceptance.OwnProject.file;
import static org.gtsmith.acceptance.OwnProject.lanes;
import static org.gtsmith.acceptance.OwnProject.notChecked;
import static org.gtsmith.acceptance.OwnProject.top;
import static org.gtsmith.acceptance.OwnProject.xci;
import static org.gtsmith.acceptance.OwnProject.xpr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vivado projects and containers. The core makes 3.125 Gb/s of 156.25 MHz, and 2.5 of 125. */
class ProjectsTest {
  @TempDir Path folder;

  private Path write(String name, String text) {
    return Disk.write(folder.resolve(name), text);
  }

  private Path project(String sources, String constraints, String options) {
    OwnProject.core(folder);
    write("top.v", top("top"));
    return write(
        "board.xpr", xpr("top", coreFiles() + file("top.v") + sources, constraints, options));
  }

  private static String clock(String period) {
    return "create_clock -period " + period + " [get_ports ref_p]\n";
  }

  @Test
  void aProjectGivesThePartTheTopAndTheFilesOfItsCurrentRun() {
    write("a_example.v", top("a_example"));
    write("bench.v", top("bench"));
    write("pins.xdc", clock("6.4"));
    write("old.xdc", clock("8"));
    write("off.xdc", clock("8"));
    Path project =
        project(file("a_example.v"), file("pins.xdc") + file("off.xdc", "UserDisabled=1"), "");
    for (Path given : List.of(project, folder)) {
      Run run = Run.json("lint", given).succeeds();
      assertThat(channels(run)).isEqualTo(lanes("top/core", "3.125 Gb/s"));
      assertThat(run.codes()).isEmpty();
      assertThat(Run.of("import", given).out())
          .contains("name: top\n", "device: " + OwnDesign.PART + "\n");
    }
    assertThat(channels(Run.json("lint", project, "--top", "a_example")))
        .isEqualTo(lanes("a_example/core", "3.125 Gb/s"));
    assertThat(Run.of("import", folder, "--top", "a_example").out()).contains("name: a_example\n");
  }

  @ParameterizedTest
  @CsvSource({"NORMAL, 2.5 Gb/s", "LATE, 3.125 Gb/s"})
  void constraintsAreReadInTheProjectsOrder(String order, String rate) {
    write("z.xdc", clock("6.4"));
    write("a.xdc", clock("8"));
    Path project = project("", file("z.xdc", "ProcessingOrder=" + order) + file("a.xdc"), "");
    assertThat(channels(Run.json("lint", project))).isEqualTo(lanes("top/core", rate));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <Define Name="LANES" Val="2"/> |                                          |             | 4
          <Define Name="LANES" Val="2"/> | -verilog_define {A} -verilog_define {LANES=3} |        | 6
          <Define Name="LANES" Val="2"/> | -verilog_define LANES=3                  | -DLANES=1   | 2
          <Generic Name="N" Val="3"/>    | -verilog_define LANES=1                  |             | 6
          <Define Name="LANES" Val="1"/> | -generic N=2                             |             | 4
          """)
  void macrosAndGenericsComeFromTheProjectItsRunOrTheOption(
      String config, String options, String flag, int count) {
    Path project = project("<Config>" + config + "</Config>", "", options == null ? "" : options);
    write(
        "top.v",
        """
        module top #(parameter N = `LANES) (input clk);
        `ifndef OLD
          old_link cores [N-1:0] (.sysclk_in(clk));
        `endif
        endmodule
        """);
    Run run = Run.json("lint", project, flag == null ? List.of() : List.of(flag));
    assertThat(run.json().get("channels_checked").asInt()).isEqualTo(count);
  }

  @Test
  void aMissingFileIsNamedAndAMovedOneIsFound() {
    write("constraints/pins.xdc", clock("6.4"));
    Run run =
        Run.json("lint", project(file("../lib/uart.v"), file("../elsewhere/Pins.xdc"), ""))
            .succeeds();
    assertThat(channels(run)).isEqualTo(lanes("top/core", "3.125 Gb/s"));
    assertThat(notChecked(run))
        .singleElement()
        .asString()
        .contains("board.xpr:", "uart.v is missing");
  }

  @Test
  void eachProjectOfAFolderIsCheckedOnItsOwn() {
    for (Map.Entry<String, String> board : Map.of("a", "6.4", "b", "8").entrySet()) {
      OwnProject.core(folder.resolve(board.getKey()));
      write(board.getKey() + "/top.v", top("top"));
      write(board.getKey() + "/pins.xdc", clock(board.getValue()));
      write(
          board.getKey() + "/p.xpr", xpr("top", coreFiles() + file("top.v"), file("pins.xdc"), ""));
    }
    write("c/p.xpr", "<<<<<<< HEAD");
    write("d/p.xpr", xpr("top", file("gtp.edf"), "", ""));
    write("d/gtp.edf", "(edif gtp (cell GTPE2_CHANNEL))");
    Run run = Run.json("lint", folder).succeeds();
    assertThat(channels(run))
        .hasSize(4)
        .containsAll(lanes("top/core", "3.125 Gb/s"))
        .containsAll(lanes("top/core", "2.5 Gb/s"));
    assertThat(notChecked(run))
        .anyMatch(line -> line.contains("p.xpr is left out"))
        .anyMatch(line -> line.contains("EDIF"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "<Project><FileSets>", "<Other/>", "<!DOCTYPE p [<!ENTITY e 'x'>]><Project/>"})
  void aProjectThatCannotBeReadIsAnError(String text) {
    assertThat(Run.json("lint", write("board.xpr", text)).codes())
        .containsExactly("project-syntax");
  }

  @Test
  void aTopThatIsNotThereIsAnError() {
    Run run = Run.json("lint", project("", "", ""), "--top", "tpo");
    assertThat(run.codes()).containsExactly("unknown-top");
    assertThat(OwnDesign.diagnostic(run, "unknown-top").get("help").asText()).contains("`top`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"top.v", "imports/example_design/top.v"})
  void copiesOfACoreAndItsExampleAreNoFurtherDesigns(String own) {
    Path core = OwnProject.core(folder.resolve("ip"));
    String wrapper = Disk.read(core.resolve("old_link.v"));
    Disk.unchecked(() -> Files.deleteIfExists(core.resolve("old_link.v")));
    write("ip/old/sim/old_link.v", wrapper);
    write("ip/old/synth/old_link.v", wrapper);
    write("ip/old/a_exdes.v", top("a_exdes"));
    write(own, top("top"));
    Run run = Run.json("lint", folder, "--refclk", "156.25MHz").succeeds();
    assertThat(channels(run)).isEqualTo(lanes("top/core", "3.125 Gb/s"));
    assertThat(notChecked(run)).anyMatch(line -> line.contains("example design `a_exdes`"));
    assertThat(Run.of("import", folder, "--refclk", "156.25MHz").out()).contains("name: top\n");
  }

  @Test
  void theUsersLocBeatsTheCoresInAnyOrder() {
    Path ip = OwnProject.core(folder);
    Path top = write("top.v", top("top"));
    write("old/old_link.xdc", "set_property LOC GTPE2_CHANNEL_X0Y7 [get_cells gt0_i/gtpe2_i]\n");
    String pin = "set_property PACKAGE_PIN B8 [get_ports rx0]\n";
    Path pins = write("pins.xdc", pin);
    assertThat(Run.json("lint", pins, top, ip, "--device", OwnDesign.PART).codes())
        .containsOnly("lane-mismatch");
    write("pins.xdc", pin + "set_property LOC GTPE2_CHANNEL_X0Y4 [get_cells core/gt0_i/gtpe2_i]\n");
    for (List<Path> files :
        List.of(List.of(pins, top, ip), List.of(ip, top, pins), List.of(folder))) {
      assertThat(Run.json("lint", files, "--device", OwnDesign.PART).codes()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pins.xdc     | [get_ports ref_n]                                     | 3.125 Gb/s
          pins.xdc     | [get_nets core/refclk]                                | 3.125 Gb/s
          pins.xdc     | [get_pins core/ibufds_i/O]                            | 3.125 Gb/s
          pins.xdc     | [get_pins -hier -filter {NAME =~ *ibufds_i/I}]        | 3.125 Gb/s
          old_link.xdc | [get_ports q0_clk0_gtrefclk_pad_p_in]                 | 3.125 Gb/s
          pins.xdc     | [get_ports q0_clk0_gtrefclk_pad_p_in]                 | ''
          pins.xdc     | [get_pins core/ibufds_i/ODIV2]                        | ''
          pins.xdc     | [get_pins -hier -filter {REF_PIN_NAME =~ *TXOUTCLK}]  | ''
          pins.xdc     | [get_pins -filter {NAME =~ *O} -of [get_cells x]]     | ''
          """)
  void aClockIsTakenFromAnyPlaceOnItsWay(String name, String objects, String rate) {
    OwnProject.core(folder);
    write("top.v", top("top"));
    write(name, "create_clock -period 6.4 " + objects + "\n");
    Run run = Run.json("lint", folder);
    assertThat(channels(run)).isEqualTo(lanes("top/core", rate));
    assertThat(run.codes()).isEmpty();
  }

  @Test
  void aClockIsFollowedThroughABufferThatAStringFunctionChooses() {
    OwnProject.core(
        folder,
        "IBUFDS_GTE2 ibufds_i (.O(refclk), .ODIV2(), .CEB(1'b0),",
        "any_buffer #(.KIND(\"GTE\")) ibufds_i (.O(refclk),");
    write("top.v", top("top"));
    write("pins.xdc", clock("6.4"));
    write(
        "any_buffer.vhd",
        """
        entity any_buffer is
          generic (KIND : string := "plain"); port (I, IB : in std_logic; O : out std_logic);
        end;
        architecture a of any_buffer is
          function lower (s : string) return string is variable r : string(s'range); begin
            for at in s'range loop r(at) := character'val(character'pos(s(at)) + 32); end loop;
            return r;
          end;
          signal p, n : std_logic;
        begin
          plain : if lower(KIND) = "plain" generate O <= I; end generate;
          gte : if lower(KIND) = "gte" generate
            bp : IBUF port map (I => I, O => p);
            bn : IBUF port map (I => IB, O => n);
            b : IBUFDS_GTE2 port map (I => p, IB => n, CEB => '0', O => O);
          end generate;
        end;
        """);
    assertThat(channels(Run.json("lint", folder))).isEqualTo(lanes("top/core", "3.125 Gb/s"));
  }

  @ParameterizedTest
  @CsvSource({
    "pcie_7x, Ref_Clk_Freq, 125_MHz, 2.5 Gb/s",
    "aurora_8b10b, C_REFCLK_FREQUENCY, 156.250, 3.125 Gb/s"
  })
  void theSettingsOfAnotherCoreGiveItsClock(String kind, String name, String value, String rate) {
    OwnProject.core(folder);
    write("old/old_link.xci", xci(kind, name, value));
    assertThat(channels(Run.json("lint", folder))).isEqualTo(lanes("old_link", rate));
  }

  @Test
  void eachOfTwoWizardCoresKeepsItsClock() {
    String settings = Disk.read(OwnDesign.FOLDER.resolve("settings.tcl"));
    for (String name : List.of("one", "two")) {
      write(name + ".v", top(name));
      write(
          name + ".tcl",
          (name.equals("one")
                  ? settings
                  : settings.replace("{2.5}", "{3.125}").replace("125.000", "156.250"))
              .replace("uplink", name));
    }
    OwnProject.core(folder);
    write("top.v", "module top (input clk); one a (.clk(clk)); two b (.clk(clk)); endmodule");
    assertThat(channels(Run.json("lint", folder, "--device", OwnDesign.PART)))
        .containsAll(lanes("top/a/core", "2.5 Gb/s"))
        .containsAll(lanes("top/b/core", "3.125 Gb/s"));
  }

  @Test
  void settingsGiveTheHdlItsClock() {
    Path settings = OwnDesign.FOLDER.resolve("settings.tcl");
    assertThat(
            Run.of("import", settings, OwnProject.core(folder), "--device", OwnDesign.PART).out())
        .contains("frequency: 125 MHz\n", "line_rate: 2.5 Gb/s\n");
  }

  @Test
  void theModuleOfOneLaneTakesNoLaneFromTheSettings() {
    String text = Disk.read(OwnDesign.FOLDER.resolve("settings.tcl")).replace("uplink", "old_link");
    Path settings =
        write(
            "core.tcl",
            text.replace(
                "gt0_val {false}",
                "gt0_val {false} CONFIG.gt3_val {true} CONFIG.gt3_val_tx_refclk {REFCLK1_Q0}"
                    + " CONFIG.gt3_val_rx_refclk {REFCLK1_Q0}"));
    Path lane =
        OwnProject.core(folder, "DIV = 1", "DIV = 2", "SYSCLKSEL(sysclksel_in)", "SYSCLKSEL(2'b00)")
            .resolve("old_link_gt.v");
    for (List<Path> files : List.of(List.of(settings), List.of(settings, lane))) {
      assertThat(Run.of("import", files, "--device", OwnDesign.PART).succeeds().out())
          .contains("X0Y6", "X0Y7", "pin: F10", "line_rate: 2.5 Gb/s")
          .doesNotContain("PLACEHOLDER");
    }
  }

  private Path container() {
    Map<String, String> entries = new HashMap<>();
    Disk.snapshot(OwnProject.core(Disk.scratch()))
        .forEach((name, text) -> entries.put("old_link/" + name, text));
    entries.put("old_link/old_link.xci", xci("aurora_8b10b", "C_REFCLK_FREQUENCY", "156.25"));
    entries.put("old_link/example_design/old_link_exdes.v", top("old_link_exdes"));
    return OwnProject.zip(folder.resolve("ip/old_link.xcix"), entries);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ip/old_link.xcix", "ip/old_link/old_link.xci"})
  void aContainerIsReadWithoutUnpackingIt(String listed) {
    Path container = container();
    assertThat(channels(Run.json("lint", container))).isEqualTo(lanes("old_link", "3.125 Gb/s"));
    write("top.v", top("top"));
    Path project = write("board.xpr", xpr("top", file("top.v") + file(listed), "", ""));
    assertThat(channels(Run.json("lint", project))).isEqualTo(lanes("top/core", "3.125 Gb/s"));
    assertThat(Disk.files(folder)).hasSize(3);
  }

  @Test
  void aContainerThatIsCutShortOrTooLargeIsAnError() throws Exception {
    Path container = container();
    byte[] whole = Files.readAllBytes(container);
    for (int length : List.of(0, 20, whole.length / 2, whole.length - 30)) {
      Files.write(container, Arrays.copyOf(whole, length));
      assertThat(Run.json("lint", container).codes())
          .as("%d", length)
          .containsExactly("project-syntax");
    }
    Map<String, String> many = new HashMap<>();
    for (int at = 0; at <= 10_000; at++) {
      many.put("f" + at, "");
    }
    assertThat(Run.json("lint", OwnProject.zip(container, many)).codes())
        .containsExactly("file-too-large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fifo.xcix", "fifo.xci"})
  void aDamagedCoreInAFolderDoesNotStopTheRest(String name) {
    OwnProject.core(folder);
    write(name, "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n");
    Run run = Run.json("lint", folder).succeeds();
    assertThat(channels(run)).hasSize(2);
    assertThat(notChecked(run)).anyMatch(line -> line.contains(name) && line.contains("left out"));
  }

  @Test
  void whatOtherLogicIncludesIsNotReported() {
    OwnDesign.core(folder);
    Path other = write("uart.v", "`include \"baud.vh\"\nmodule uart; endmodule\n");
    assertThat(Run.of("lint", folder).err()).doesNotContain("include-missing");
    assertThat(Run.of("lint", folder, other).err()).contains("include-missing");
  }
}
