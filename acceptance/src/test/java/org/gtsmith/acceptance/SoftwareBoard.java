package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.SpecCompiler;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.templates.software.SoftwareFiles;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;

/** The generated C or Tcl of design {@code t}, running against the board of software/board.c. */
record SoftwareBoard(Path folder, Language language) {
  static final List<String> WARNINGS =
      List.of(
          "-Wall",
          "-Wextra",
          "-Wpedantic",
          "-Werror",
          "-Wconversion",
          "-Wsign-conversion",
          "-Wshadow",
          "-Wcast-qual",
          "-Wundef");

  enum Language {
    C,
    TCL
  }

  /**
   * What a command gave, what the board saw meanwhile and at which nanosecond, and the registers if
   * it was asked for them.
   */
  record Reply(
      String status,
      int value,
      List<String> trace,
      List<Long> times,
      Map<String, Integer> registers) {
    /** When the board last saw this. */
    long timeOf(String event) {
      assertThat(trace).contains(event);
      return times.get(trace.lastIndexOf(event));
    }
  }

  static Design design(String spec) {
    Diagnostics diagnostics = new Diagnostics();
    return SpecCompiler.compile(new Source("t.yaml", spec), diagnostics)
        .orElseThrow(() -> new AssertionError(diagnostics.all()));
  }

  static void write(Path folder, Map<String, String> files) {
    files.forEach((name, text) -> Disk.write(folder.resolve(name), text));
  }

  /** Also compiles the spec into the folder. */
  static SoftwareBoard of(String spec, Language language) {
    Path folder = Disk.scratch();
    String named = "name: t\n" + spec.replaceFirst("(?m)^name:.*\n", "");
    Run.manifest(folder, named);
    Design design = design(named);
    write(
        folder,
        language == Language.C
            ? SoftwareFiles.c(design, Optional.empty())
            : SoftwareFiles.tcl(design, Optional.empty()));
    if (language == Language.C) {
      String header = Disk.read(folder.resolve("t_drp.h"));
      Disk.write(
          folder.resolve("names.h"),
          names(
                  "sites",
                  header,
                  "(?m)^    T_((?:CHANNEL|COMMON)_\\w+),",
                  name -> "GTPE2_" + name.group(1))
              + names("ports", header, "(?m)^    T_PORT_(\\w+),", name -> name.group(1))
              + names(
                  "modes",
                  header,
                  "link (\\S+), mode (\\S+) ",
                  name -> name.group(1) + " " + name.group(2)));
      Tool.succeeds(
          folder,
          "gcc",
          "-std=c99",
          WARNINGS,
          "-fsanitize=address,undefined",
          "-fno-sanitize-recover=all",
          "-I.",
          "t_drp.c",
          resource("board.c"),
          "-o",
          "board");
    }
    return new SoftwareBoard(folder, language);
  }

  private static String names(
      String array, String header, String pattern, Function<MatchResult, String> name) {
    return Pattern.compile(pattern)
        .matcher(header)
        .results()
        .map(name)
        .collect(
            Collectors.joining(
                "\", \"", "static const char *const " + array + "[] = {\"", "\", NULL};\n"));
  }

  private static Path resource(String name) {
    return Run.ROOT.resolve("acceptance/src/test/resources/software/" + name);
  }

  /** Starts a fresh board, and gives a reply for each command. */
  List<Reply> run(String... commands) {
    Disk.write(folder.resolve("script.txt"), String.join("\n", commands) + "\n");
    String output =
        language == Language.C
            ? Tool.succeeds(folder, folder.resolve("board"))
            : Tool.succeeds(folder, "tclsh", resource("board.tcl"));
    List<Reply> replies = new ArrayList<>();
    List<String> trace = new ArrayList<>();
    List<Long> times = new ArrayList<>();
    Map<String, Integer> registers = new TreeMap<>();
    for (String line : output.lines().toList()) {
      List<String> words = Text.split(line, " ");
      switch (words.get(0)) {
        case ">" -> {
          times.add(Long.valueOf(words.get(1)));
          trace.add(String.join(" ", words.subList(2, words.size())));
        }
        case "register" ->
            registers.put(words.get(1) + " " + words.get(2), Integer.valueOf(words.get(3)));
        default -> {
          replies.add(
              new Reply(words.get(1), Integer.parseInt(words.get(2)), trace, times, registers));
          times = new ArrayList<>();
          trace = new ArrayList<>();
          registers = new TreeMap<>();
        }
      }
    }
    assertThat(replies).hasSize(commands.length);
    return replies;
  }

  String read(String name) {
    return Disk.read(folder.resolve(name));
  }
}
