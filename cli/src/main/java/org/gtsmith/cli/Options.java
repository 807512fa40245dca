package org.gtsmith.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gtsmith.api.DesignOptions;
import org.gtsmith.diagnostics.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The options of a command: how they are declared, and their values in one call. */
record Options(ParseResult parsed) {

  enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB,
    MARKDOWN
  }

  static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  /** A command's model, with the options that every command has. */
  static CommandSpec shared(Command command) {
    List<Format> formats = command.formats();
    return CommandSpec.create()
        .addOption(help())
        .addOption(
            choice("--format", "FORMAT", formats, "The form of the output: %s.")
                .type(Format.class)
                .build())
        .addOption(
            choice("--color", "WHEN", List.of(Colour.values()), "When to colour diagnostics: %s.")
                .type(Colour.class)
                .build())
        .addOption(OptionSpec.builder("--werror").description("Fail on warnings.").build());
  }

  /**
   * An option whose values are these constants, in any letter case. The description has them in
   * place of {@code %s}.
   */
  static <E extends Enum<E>> OptionSpec.Builder choice(
      String name, String label, List<E> constants, String description) {
    List<String> words = constants.stream().map(Outcome::word).toList();
    return OptionSpec.builder(name)
        .paramLabel(label)
        .description(description.replace("%s", Text.or(words)))
        .completionCandidates(words)
        .converters(
            word -> {
              int index = words.indexOf(Text.lower(word.strip()));
              if (index < 0) {
                throw new CommandLine.TypeConversionException(
                    "use " + Text.or(words) + ", not " + Text.quote(word));
              }
              return constants.get(index);
            });
  }

  static OptionSpec.Builder valued(String name, String label, Class<?> type, String description) {
    return OptionSpec.builder(name).paramLabel(label).type(type).description(description);
  }

  static PositionalParamSpec specs() {
    return PositionalParamSpec.builder()
        .paramLabel("SPEC")
        .arity("1..*")
        .required(true)
        .type(List.class)
        .auxiliaryTypes(Path.class)
        .description("The specs.")
        .build();
  }

  static PositionalParamSpec spec() {
    return file(0, "SPEC", "The spec.");
  }

  static PositionalParamSpec file(int index, String label, String description) {
    return PositionalParamSpec.builder()
        .index(Integer.toString(index))
        .paramLabel(label)
        .arity("1")
        .required(true)
        .type(Path.class)
        .description(description)
        .build();
  }

  static OptionSpec outputFolder() {
    return OptionSpec.builder("-o", "--output")
        .paramLabel("DIR")
        .type(Path.class)
        .required(true)
        .description("The output folder.")
        .build();
  }

  /** For the commands that read an existing design. */
  static CommandSpec addDesignInputs(CommandSpec spec) {
    return spec.addPositional(
            specs().toBuilder()
                .paramLabel("FILE")
                .description("A Vivado .xpr; Verilog, VHDL, XDC, .xci, .xcix or Tcl; or a folder.")
                .build())
        .addOption(
            valued("--refclk", "FREQUENCY", String.class, "The reference clock, with its unit.")
                .build())
        .addOption(
            valued("--device", "PART", String.class, "The part, for its pins and limits.").build())
        .addOption(valued("--top", "MODULE", String.class, "The top module or entity.").build())
        .addOption(
            OptionSpec.builder("-D", "--define")
                .paramLabel("NAME[=VALUE]")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("Define a Verilog macro. Without a value it is 1.")
                .build());
  }

  /** The values of {@link #addDesignInputs}. */
  DesignOptions design() {
    DesignOptions design = DesignOptions.defaults();
    design = value("--refclk", String.class).map(design::withRefclk).orElse(design);
    design = value("--device", String.class).map(design::withDevice).orElse(design);
    design = value("--top", String.class).map(design::withTop).orElse(design);
    for (String macro : values("--define")) {
      String[] parts = macro.split("=", 2);
      if (!parts[0].strip().matches("[A-Za-z_][\\w$]*")) {
        throw wrongUsage("-D takes NAME or NAME=VALUE, not " + Text.quote(macro));
      }
      design = design.withMacro(parts[0].strip(), parts.length == 2 ? parts[1] : "1");
    }
    return design;
  }

  /** Those of an option that may be given several times. */
  List<String> values(String option) {
    return parsed.matchedOptionValue(option, List.of());
  }

  static void about(CommandSpec spec, String description, String... examples) {
    spec.usageMessage()
        .description(description)
        .footerHeading("%nExamples:%n")
        .footer(
            Arrays.stream(examples).map(example -> "  gtsmith " + example).toArray(String[]::new))
        .width(100);
  }

  /** Prints a line to standard error while the command still runs. */
  void tell(String line) {
    PrintWriter err = parsed.commandSpec().commandLine().getErr();
    err.println(line);
    err.flush();
  }

  Format format() {
    return parsed.matchedOptionValue("--format", Format.TEXT);
  }

  Colour colour() {
    return parsed.matchedOptionValue("--color", Colour.AUTO);
  }

  boolean failOnWarnings() {
    return has("--werror");
  }

  boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  <T> Optional<T> value(String option, Class<T> type) {
    return has(option)
        ? Optional.of(type.cast(parsed.matchedOption(option).getValue()))
        : Optional.empty();
  }

  <T> Optional<T> positional(int index, Class<T> type) {
    return parsed.hasMatchedPositional(index)
        ? Optional.of(type.cast(parsed.matchedPositional(index).getValue()))
        : Optional.empty();
  }

  /** The values of {@link #specs}. */
  List<Path> paths() {
    return parsed.matchedPositional(0).getValue();
  }

  CommandLine.ParameterException wrongUsage(String cause) {
    return new CommandLine.ParameterException(parsed.commandSpec().commandLine(), cause);
  }
}
