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
        "model -o sim/gtp");
    spec.addOption(Options.outputFolder());
  }

  @Override
  public Outcome run(Options options) {
    Path folder = options.value("-o", Path.class).orElseThrow();
    Result<List<String>> result = Simulation.writeModel(folder);
    return new Outcome(
        result,
        result.ok() ? "wrote " + result.value().size() + " files to " + folder + "\n" : "",
        Json.object("files", result.value()));
  }
}
