package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples in the docs run, and their links lead somewhere. */
class DocsTest {
  /** Pages whose examples {@link BuildRecipesTest} and the Maven plugin's tests run. */
  private static final List<String> RUN_ELSEWHERE = List.of("docs/builds.md", "docs/maven.md");

  /** How the examples start that have a test of their own below. */
  private static final List<String> OWN_TEST =
      List.of(
          "create_clock ", // VivadoCheckTest
          "device: ",
          "write GTPE2",
          "CompileOptions ",
          "struct sfp_bus",
          "struct managed_device",
          "gtsmith bench test of", // BenchScriptTest
          "source sfp_drp.tcl");

  /** How the lines start that no test can run as they stand. */
  private static final List<String> NOT_RUN =
      List.of(
          "./test", // It would run this test
          "tar -xzf dist/", // These two install for the whole machine; ArchiveIT unpacks and links
          "ln -s /opt/",
          "irscan ", // For OpenOCD and a board
          "GTP-BREACH "); // The form of a message

  @TempDir Path folder;

  static Stream<String> pagesWithExamples() {
    return DocExample.pages().stream()
        .filter(page -> !RUN_ELSEWHERE.contains(page) && !DocExample.on(page).isEmpty());
  }

  /** A page's examples run in their order, in one folder. */
  @ParameterizedTest
  @MethodSource("pagesWithExamples")
  void everyExampleRuns(String page) {
    DocFiles.write(page, folder);
    for (DocExample example : DocExample.on(page)) {
      example.fileName().ifPresent(name -> Disk.write(folder.resolve(name), example.text()));
      if (example.isSpec()) {
        compilesWithoutAWarning(example.text());
      } else {
        run(example);
      }
    }
  }

  private void run(DocExample example) {
    if (example.isSession()) {
      Text.split(example.text().substring(2), "\n\\$ ").forEach(this::printsWhatItShows);
    } else if (example.isScript()) {
      new Shell(folder)
          .succeeds(
              example
                  .text()
                  .lines()
                  .filter(line -> NOT_RUN.stream().noneMatch(line::startsWith))
                  .map(line -> line.replace("./gtsmith ", "gtsmith "))
                  .collect(Collectors.joining("\n")));
    } else if (example.quotedFile().isPresent()) {
      String excerpt = example.text().substring(example.text().indexOf('\n'));
      assertThat(Disk.read(folder.resolve(example.quotedFile().orElseThrow())))
          .containsPattern(withGaps(excerpt));
    } else if (example.fileName().isEmpty()) {
      assertThat(example.text())
          .as("an example that no test runs")
          .matches(
              text ->
                  OWN_TEST.stream().anyMatch(text::startsWith)
                      || NOT_RUN.stream().anyMatch(text::startsWith));
    }
  }

  /** A spec without a part gets the one that the page on features names. */
  private static void compilesWithoutAWarning(String spec) {
    Path scratch = Disk.scratch();
    String head =
        spec.matches("(?sm).*^(device|board):.*")
            ? ""
            : DocExample.containing("docs/features.md", "device: ");
    Path file = Disk.write(scratch.resolve("t.yaml"), head + spec);
    assertThat(Run.json("compile", file, "-o", scratch).codes()).as(spec).isEmpty();
  }

  /** A command and its output. */
  private void printsWhatItShows(String step) {
    String command = step.lines().findFirst().orElseThrow();
    String shown = step.substring(command.length()).strip();
    Tool tool = new Shell(folder).run(command);
    // Whether `simulate` runs long enough to print its progress depends on the machine.
    String printed = tool.output().replaceAll("(?m)^simulated [0-9.]+ ms.*\\n", "");
    assertThat(printed.strip()).as(command).matches(withGaps(shown));
    assertThat(tool.status()).as(command).isEqualTo(shown.startsWith("error") ? 1 : 0);
  }

  /** A pattern for quoted output, in which {@code ...} stands for any text. */
  private static String withGaps(String shown) {
    return Arrays.stream(shown.split("\\s*\\.\\.\\.\\s*", -1))
        .map(Pattern::quote)
        .collect(Collectors.joining("(?s:.*)"));
  }

  @Test
  void theToursPictureIsWhatEyeDraws() {
    DocFiles.write("docs/tour.md", folder);
    Path picture = folder.resolve("eye.svg");
    Run.of("eye", folder.resolve("scan.csv"), "-o", picture).succeeds();
    Disk.assertCheckedIn(Run.ROOT.resolve("docs/eye.svg"), Disk.read(picture));
  }

  /** The four steps show the syntax, so they are read, and then found to be no whole program. */
  @Test
  void theDrpStepsAreRead() {
    Path steps =
        Disk.write(folder.resolve("t.drp"), DocExample.containing("docs/drp.md", "write GTPE2"));
    Run run =
        Run.json(
            "verify",
            sfpWithAMode(),
            "--writes",
            steps,
            "--link",
            "eth",
            "--from",
            "default",
            "--to",
            "fast");
    assertThat(run.codes())
        .contains("drp-wait-forever")
        .doesNotContain("drp-syntax", "drp-wrong-site");
  }

  @Test
  void theJavaExampleCompilesASpec() {
    sfpWithAMode();
    Disk.write(
        folder.resolve("Example.java"),
        """
        import java.nio.file.Path;
        import java.util.List;
        import org.gtsmith.api.*;
        class Example { public static void main(String[] arguments) { %s } }
        """
            .formatted(DocExample.containing("docs/commands.md", "CompileOptions ")));
    Tool.succeeds(
        folder,
        System.getProperty("java.home") + "/bin/java",
        "-cp",
        System.getProperty("java.class.path"),
        "Example.java");
    assertThat(folder.resolve("gtp/sfp_pkg.vhd")).exists();
  }

  @Test
  void theCExampleReportsABusThatFails() {
    Run.of("compile", sfpWithAMode(), "-o", folder, "--with", "c").succeeds();
    Disk.write(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #include "sfp_drp.h"
        static int drp_read(void *c, uintptr_t at, uint16_t *data) { return 1; }
        static int drp_write(void *c, uintptr_t at, uint16_t data) { return 1; }
        static int gpio_set(void *c, enum sfp_site s, enum sfp_port p, uint32_t level) { return 0; }
        static int gpio_get(void *c, enum sfp_site s, enum sfp_port p, uint32_t *level) { return 1; }
        static void delay(void *c, uint32_t ns) {}
        int main(void) { %s return status != SFP_ERROR_BUS; }
        """
            .formatted(DocExample.containing("docs/software.md", "struct sfp_bus")));
    assertThat(new Shell(folder).succeeds("gcc -std=c99 -Werror main.c sfp_drp.c && ./a.out"))
        .startsWith("step ");
  }

  /** Memory stands in for the block, so the driver finds another design there. */
  @Test
  void theRegisterBlocksExampleReadsItsBaseAddress() {
    Path spec =
        Disk.write(
            folder.resolve("managed.yaml"),
            DocExample.containing("docs/registers.md", "# managed.yaml"));
    Run.of("compile", spec, "-o", folder, "--with", "c").succeeds();
    Disk.write(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #include "managed_drp.h"
        #include "managed_regs.h"
        static uint32_t memory[1024];
        #define BASE ((uintptr_t)memory)
        int main(void) { %s memory[0] = MANAGED_ID; return managed_identify(&gtp); }
        """
            .formatted(DocExample.containing("docs/registers.md", "struct managed_device")));

    assertThat(new Shell(folder).succeeds("gcc -std=c99 -Werror main.c managed_drp.c && ./a.out"))
        .startsWith("the register block is not that of this design");
  }

  /** Stand-ins for Vivado's commands answer as a channel with errors only at the left edge. */
  @Test
  void theTclExampleDumpsAndScans() {
    Run.of("compile", sfpWithAMode(), "-o", folder, "--with", "tcl").succeeds();
    Disk.write(
        folder.resolve("main.tcl"),
        """
        proc get_hw_axis {name} {return $name}
        proc get_hw_axi_txns {name} {return $name}
        proc create_hw_axi_txn {force name axi args} {set ::access $args}
        array set registers {3C 0 3D 0300 152 FFFF}
        proc run_hw_axi {name} {
          set ::at [format %X [expr {("0x[dict get $::access -address]" - 0x44A01000) / 4}]]
          if {[dict exists $::access -data]} {set ::registers($::at) [dict get $::access -data]}
          set ::registers(153) [expr {"0x$::registers(3D)" & 1 ? 5 : 1}]
          set ::registers(151) [expr {"0x$::registers(3C)" == 0xFE0}]
        }
        proc get_property {property name} {append ::registers($::at) {}; return 0$::registers($::at)}
        """
            + DocExample.containing("docs/software.md", "source sfp_drp.tcl"));
    assertThat(Tool.succeeds(folder, "tclsh", "main.tcl")).contains("0x03D 0x0300");
    assertThat(Run.of("eye", folder.resolve("scan.csv")).succeeds().out())
        .startsWith("width 0.969 UI, height 240 codes");
  }

  private Path sfpWithAMode() {
    return Disk.write(
        folder.resolve("sfp.yaml"),
        Disk.read(Run.sample("ac701-sfp")) + "    modes: {fast: {protocol: 2500base-x}}\n");
  }

  @ParameterizedTest
  @MethodSource("org.gtsmith.acceptance.DocExample#pages")
  void everyLinkLeadsToAFileAndItsHeading(String page) {
    Path file = Run.ROOT.resolve(page);
    Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)")
        .matcher(Disk.read(file))
        .results()
        .forEach(
            link -> {
              Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
              assertThat(target).exists();
              if (!link.group(2).isEmpty()) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
              }
            });
  }

  private static List<String> anchors(Path page) {
    return Disk.read(page)
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> Text.lower(line).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
