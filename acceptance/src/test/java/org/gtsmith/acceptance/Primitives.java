package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;

/** The vendor's primitives as Yosys declares them, which owes nothing to our own catalogue. */
final class Primitives {
  private static final List<String> USED =
      List.of(
          "GTPE2_CHANNEL",
          "GTPE2_COMMON",
          "IBUFDS_GTE2",
          "MMCME2_BASE",
          "BUFG",
          "IBUFDS",
          "BUFGCTRL",
          "FDPE",
          "STARTUPE2",
          "BSCANE2",
          "FDRE");

  private Primitives() {}

  /** Writes them as empty modules, and returns the file. */
  static Path write(Path folder) {
    Matcher path =
        Pattern.compile("input from `(.*)cells_xtra.v'")
            .matcher(
                Tool.succeeds(folder, "yosys", "-p", "read_verilog -lib +/xilinx/cells_xtra.v"));
    assertThat(path.find()).isTrue();
    String library =
        Disk.read(Path.of(path.group(1), "cells_xtra.v"))
            + Disk.read(Path.of(path.group(1), "cells_sim.v"));
    StringBuilder out = new StringBuilder("`timescale 1ns / 1ps\n");
    for (String name : USED) {
      int start =
          library.indexOf(
              Pattern.compile("module " + name + " ?\\(")
                  .matcher(library)
                  .results()
                  .findFirst()
                  .orElseThrow()
                  .group());
      String text =
          library
              .substring(start, library.indexOf("endmodule", start))
              .replaceAll("\\(\\*.*?\\*\\)", "");
      List<String> ports = new ArrayList<>();
      Pattern.compile("\\b(input|output)( reg)? (\\[\\d+:0\\] )?(\\w+(?:, (?!input|output)\\w+)*)")
          .matcher(text)
          .results()
          .forEach(
              port ->
                  ports.add(
                      port.group(1)
                          + " wire "
                          + Objects.toString(port.group(3), "")
                          + port.group(4)));
      out.append("module ")
          .append(name)
          .append(" (")
          .append(String.join(",\n", ports))
          .append(");\n");
      Pattern.compile("parameter [^;]*;")
          .matcher(text)
          .results()
          .forEach(parameter -> out.append(parameter.group()).append('\n'));
      // Icarus takes a port that only an empty module drives for an inout, and warns of it.
      out.append(name.startsWith("FD") ? "assign Q = 1'b0;\n" : "")
          .append(name.equals("BUFG") ? "assign O = 1'b0;\n" : "")
          .append(
              name.equals("GTPE2_COMMON")
                  ? "assign {PLL0LOCK, PLL1LOCK, PLL0REFCLKLOST, PLL1REFCLKLOST} = 4'd0;\n"
                  : "")
          .append("endmodule\n");
    }
    return Disk.write(folder.resolve("stubs/primitives.v"), out.toString());
  }

  /**
   * Runs Verilator's lint with every warning, and Icarus as Verilog-2001, on the designs in a
   * folder.
   */
  static void assertLintClean(Path folder) {
    Path stubs = write(folder);
    Path waiver =
        Disk.write(
            folder.resolve("stubs/waiver.vlt"),
            "`verilator_config\nlint_off -file \"*primitives.v\"\n");
    List<Path> sources =
        Disk.files(folder).stream()
            .filter(file -> file.getParent().equals(folder) && file.toString().endsWith(".v"))
            .toList();
    assertThat(sources).isNotEmpty();
    Tool.succeeds(
        folder,
        "verilator",
        "--lint-only",
        "-Wall",
        "-Wno-MULTITOP",
        "--default-language",
        "1364-2001",
        waiver,
        stubs,
        sources);
    assertThat(
            Tool.succeeds(
                folder, "iverilog", "-g2001", "-Wall", "-o", "stubs/all.vvp", stubs, sources))
        .isEmpty();
  }
}
