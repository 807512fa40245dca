package org.gtsmith.cli;

import java.nio.file.Path;
import java.util.List;
import org.gtsmith.api.Gtsmith;
import org.gtsmith.api.Result;
import org.gtsmith.templates.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code gtsmith check}. */
final class CheckCommand implements Command {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public void describe(CommandSpec spec) {
    Options.about(
        spec,
        "Check specs against every rule, and write nothing.",
        "check samples/*.yaml",
        "check ours.yaml --peer theirs.yaml");
    spec.addOption(
        Options.valued("--peer", "OTHER", Path.class, "Also compare with the spec of the far end.")
            .build());
    spec.addPositional(Options.specs());
  }

  @Override
  public Outcome run(Options options) {
    Result<List<String>> result =
        options
            .value("--peer", Path.class)
            .map(peer -> Gtsmith.check(options.paths(), peer))
            .orElseGet(() -> Gtsmith.check(options.paths()));
    boolean denied = options.failOnWarnings() && !result.failOnWarnings().ok();
    return new Outcome(
        result,
        denied ? "" : Outcome.lines(result.value(), name -> name + ": ok"),
        Json.object("designs", result.value()));
  }
}
