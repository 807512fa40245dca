package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.api.Gtsmith;
import org.gtsmith.cli.Main;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only the command line has flags. The modules below it write "the `refclk` option". */
class FlagsTest {
  private static final List<String> FLAGS =
      Main.commandLine("").getSubcommands().values().stream()
          .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
          .filter(name -> name.startsWith("--"))
          .distinct()
          .toList();

  /** Comments and characters are matched too, so that a quote in one starts no string. */
  private static final Pattern JAVA_TOKEN =
      Pattern.compile(
          "(?s)//[^\n]*|/\\*.*?\\*/|'\\\\?.'|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"");

  /** The strings of the Java code below the command line, with those that "+" joins as one. */
  private static final List<String> STRINGS =
      Disk.files(Run.ROOT).stream()
          .filter(FlagsTest::isBelowTheCommandLine)
          .map(file -> Disk.read(file).replaceAll("\"\n +\\+ \"", ""))
          .flatMap(code -> JAVA_TOKEN.matcher(code).results().map(MatchResult::group))
          .filter(token -> token.startsWith("\""))
          .toList();

  @TempDir Path folder;

  private static boolean isBelowTheCommandLine(Path file) {
    Path inside = Run.ROOT.relativize(file);
    return file.toString().endsWith(".java")
        && inside.startsWith(inside.getName(0).resolve("src/main"))
        && Stream.of("cli", "test-support").noneMatch(inside::startsWith);
  }

  @Test
  void noStringBelowTheCommandLineNamesAFlag() {
    assertThat(FLAGS).contains("--refclk", "--force");
    assertThat(STRINGS).isNotEmpty();
    Pattern flag = Pattern.compile("(" + String.join("|", FLAGS) + ")(?![a-z-])");
    // Verilator has a --timing of its own.
    assertThat(STRINGS)
        .filteredOn(flag.asPredicate())
        .allMatch(text -> text.startsWith("\"verilator "));
  }

  @Test
  void everyOptionThatAMessageNamesIsAFlag() {
    Pattern option = Pattern.compile("the `([a-z-]+)[^`]*` option|^\"([a-z-]+) option\"$");
    assertThat(
            STRINGS.stream()
                .flatMap(text -> option.matcher(text).results())
                .map(found -> "--" + found.group(found.group(1) == null ? 2 : 1)))
        .isNotEmpty()
        .isSubsetOf(FLAGS);
  }

  @ParameterizedTest
  @CsvSource({
    "solve --line-rate fast, ]: `--line-rate` cannot be",
    "solve --line-rate 9Gb/s, ]: `--line-rate` 9 Gb/s is",
    "solve --line-rate 1.25Gb/s --device xc7z, ]: `--device` `xc7z`",
    "init --board ac701 --protocol morse, ]: `--protocol` `morse`",
    "init --board nobody --protocol sgmii, such as `--device xc7a100tfgg484-2`"
  })
  void theCommandLineNamesTheFlag(String command, String expected) {
    assertThat(Run.of(List.of(command.split(" ", -1))).err())
        .contains(expected)
        .doesNotContain("option");
  }

  @Test
  void theSummaryOfADumpNamesTheFlag() {
    Run.manifest(folder, Disk.read(Run.sample("ac701-sfp")));
    Path dump =
        Disk.write(
            folder.resolve("common.txt"),
            Disk.read(folder.resolve("sfp.drp"))
                .replaceAll("(?m)^write GTPE2_COMMON\\S+ +(\\S+ +\\S+).*|^.*", "$1"));
    assertThat(Run.of("decode", dump, "--primitive", "common").out()).contains("`--refclk`");
    assertThat(Run.json("decode", dump, "--primitive", "common").json().get("summary").toString())
        .contains("`--refclk`");
  }

  @Test
  void theApiNamesTheOption() {
    assertThat(Gtsmith.solve("9 Gb/s", Optional.empty(), Optional.empty()).messages().get(0).text())
        .contains("the `line-rate` option")
        .doesNotContain("--line-rate");
  }
}
