package org.gtsmith.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.gtsmith.api.Gtsmith;
import org.gtsmith.api.Result;
import org.gtsmith.templates.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code gtsmith init}. */
final class InitCommand implements Command {
  @Override
  public String name() {
    return "init";
  }

  @Override
  public void describe(CommandSpec spec) {
    Options.about(
        spec,
        "Write a commented spec to start from, for a board or part and a protocol.",
        "init --board ac701 --protocol sgmii -o eth.yaml",
        "init --device xc7a35tfgg484-2 --protocol aurora-8b10b --line-rate 5Gb/s");
    spec.addOption(
            Options.valued("--board", "BOARD", String.class, "A known board.")
                .completionCandidates(() -> Gtsmith.boards().iterator())
                .build())
        .addOption(
            Options.valued("--device", "PART", String.class, "The part, for any other board.")
                .build())
        .addOption(
            Options.valued("--protocol", "PRESET", String.class, "The protocol.")
                .completionCandidates(() -> Gtsmith.protocols().iterator())
                .required(true)
                .build())
        .addOption(
            Options.valued(
                    "--line-rate",
                    "RATE",
                    String.class,
                    "The rate, where the protocol has several.")
                .build())
        .addOption(
            OptionSpec.builder("-o", "--output")
                .paramLabel("FILE")
                .type(Path.class)
                .description("A new file to write; standard output when absent.")
                .build());
  }

  @Override
  public Outcome run(Options options) {
    if (options.has("--board") == options.has("--device")) {
      throw options.wrongUsage("give either --board or --device");
    }
    Optional<Path> file = options.value("-o", Path.class);
    Result<String> result = failedTrial(options).orElseGet(() -> init(options, file));
    String text =
        result.ok() ? file.map(path -> "created " + path + "\n").orElse(result.value()) : "";
    return new Outcome(result, text, Json.object("spec", result.value()));
  }

  /** Under {@code --werror} a warning must leave no file, so a run without one comes first. */
  private static Optional<Result<String>> failedTrial(Options options) {
    return options.failOnWarnings()
        ? Optional.of(init(options, Optional.empty()).failOnWarnings()).filter(trial -> !trial.ok())
        : Optional.empty();
  }

  private static Result<String> init(Options options, Optional<Path> file) {
    return Gtsmith.init(
        options.value(options.has("--board") ? "--board" : "--device", String.class).orElseThrow(),
        options.value("--protocol", String.class).orElseThrow(),
        options.value("--line-rate", String.class),
        file);
  }
}
