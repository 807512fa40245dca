package org.gtsmith.cli;

import java.nio.file.Path;
import java.util.List;
import org.gtsmith.api.Result;
import org.gtsmith.api.Simulation;
import org.gtsmith.templates.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code gtsmith model}. */
final class ModelCommand implements Command {
  @Override
  public String name() {
    return "model";
  }

  @Override
  public void describe(CommandSpec spec) {
    Options.about(
        spec,
        "Write the open simulation model of the transceiver and clock primitives.",
        "model -o sim/gtp",
        "model --model word -o sim/gtp-words");
    spec.addOption(Options.outputFolder()).addOption(SimulateCommand.modelOption());
  }

  @Override
  public Outcome run(Options options) {
    Path folder = options.value("-o", Path.class).orElseThrow();
    Result<List<String>> result = Simulation.writeModel(folder, SimulateCommand.model(options));
    return new Outcome(
        result,
        result.ok() ? summary(folder, result.value().size()) : "",
        Json.object("files", result.value()));
  }

  private static String summary(Path folder, int files) {
    return "wrote %s files to %s\nfor a design that gtsmith did not make, give the simulator: -y %s -y %s\n"
        .formatted(files, folder, folder, folder.resolve("library"));
  }
}
