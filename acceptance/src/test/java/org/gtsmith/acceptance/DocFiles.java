package org.gtsmith.acceptance;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.gtsmith.testing.Disk;

/** The files that the manual's examples take for granted. */
final class DocFiles {
  private static final String SFP = Disk.read(Run.sample("ac701-sfp"));

  private final Path folder;

  private DocFiles(Path folder) {
    this.folder = folder;
  }

  static void write(String page, Path folder) {
    DocFiles files = new DocFiles(folder);
    for (Path sample : Run.samples()) {
      files.write(Run.ROOT.relativize(sample).toString(), Disk.read(sample));
    }
    switch (page) {
      case "docs/commands.md" -> files.wrongSpec();
      case "docs/debugging.md" -> files.dumpsAndScan();
      case "docs/diff.md" -> files.changedDesign();
      case "docs/fasm.md" ->
          files.write(
              "top.fasm", MadeUpFasm.withoutOob(DocExample.containing(page, "# sata.yaml")));
      case "docs/lint.md", "docs/from-the-wizard.md" -> files.wizardCore();
      case "docs/model.md" -> files.bench();
      case "docs/tour.md" -> files.tour();
      default -> {}
    }
  }

  private Path write(String name, String text) {
    return Disk.write(folder.resolve(name), text);
  }

  private void wrongSpec() {
    write(
        "link.yaml",
        """
        device: xc7a200tfbg484-2
        refclks:
          ref: {frequency: 100 MHz, pin: F6}
        links:
          data:
            lanes: [X0Y4]
            encoding: 8b10b
            data_width: 16
            line_rate: 3.125 Gb/s
        """);
  }

  private void dumpsAndScan() {
    String image = Disk.read(Run.ROOT.resolve("samples/golden/ac701-sfp/sfp.drp"));
    write("sfp.yaml", SFP);
    write("lane0.txt", DecodeTest.dump(image, "GTPE2_CHANNEL_X0Y0"));
    write("quad.txt", DecodeTest.dump(image, "GTPE2_COMMON_X0Y0"));
    scan(1, 8, (x, y) -> Math.abs(x) <= 16 && Math.abs(y) <= 56 ? 0 : 999);
  }

  /** The made-up eye has the shape of a lens. Its errors grow tenfold with each step outwards. */
  private void tour() {
    write(
        "bypass.yaml",
        DocExample.containing("docs/tour.md", "# sfp.yaml") + "    rx: {buffer: false}\n");
    List<Integer> errors = List.of(0, 5, 50, 500, 5_000, 50_000);
    scan(
        4,
        12,
        (x, y) -> {
          int outside = Math.abs(y) + x * x / 5 - 60;
          return errors.get(Math.max(0, Math.min(5, Math.floorDiv(outside + 13, 14))));
        });
  }

  /** {@code errors} takes the horizontal offset in 64ths of a UI, and the vertical one in codes. */
  private void scan(int divider, int verticalStep, IntBinaryOperator errors) {
    StringBuilder scan =
        new StringBuilder("horizontal,vertical,divider,width,prescale,samples,errors\n");
    for (int y = -120; y <= 120; y += verticalStep) {
      for (int x = -32; x <= 32; x += 2) {
        String point = x * divider + "," + y + "," + divider;
        scan.append(point + ",20,3,65535," + errors.applyAsInt(x, y) + "\n");
      }
    }
    write("scan.csv", scan.toString());
  }

  private void changedDesign() {
    String twoLanes = SFP.replace("[sfp]", "[fmc_dp0, fmc_dp1]");
    Run.of("compile", write("sfp.yaml", twoLanes), "-o", folder.resolve("gen")).succeeds();
    new Shell(folder)
        .succeeds(
            """
            unset "${!GIT_@}"
            git init -q -b main
            git add gen
            git -c user.name=t -c user.email=t@example.org -c commit.gpgsign=false commit -qm first
            """);
    write("sfp.yaml", twoLanes + "    tx: {swing: 1000 mV}\n");
  }

  private void wizardCore() {
    write("gtwizard_0.xci", OwnDesign.xci(false, "gtwizard"));
    write("top.vhd", "entity top is end;\n");
    write(
        "board.xpr",
        OwnProject.xpr(
            "gtwizard_0",
            OwnProject.coreFiles().replace("old/", "rtl/"),
            OwnProject.file("pins.xdc"),
            ""));
    Disk.snapshot(OwnDesign.FOLDER.resolve("old"))
        .forEach(
            (name, text) -> {
              String renamed = text.replace("old_link", "gtwizard_0");
              if (name.endsWith(".xdc")) {
                write(name, renamed);
              } else {
                write("ip/gtwizard_0/" + name, renamed);
                write("rtl/" + name, renamed);
              }
            });
  }

  /** A channel with a tied input, as every real design has. Verilator warns of those. */
  private void bench() {
    // Many designs state no time unit.
    write(
        "design.v",
        "module lane(input i); GTPE2_CHANNEL c (.DRPCLK(i), .SIGVALIDCLK(1'b0)); endmodule\n");
    write(
        "bench.v",
        """
        `timescale 1ns / 1ps
        module bench; lane l (.i(1'b1)); initial #1 $finish; endmodule
        """);
  }
}
