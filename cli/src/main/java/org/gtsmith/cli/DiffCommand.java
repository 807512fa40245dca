package org.gtsmith.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.api.Inspection;
import org.gtsmith.api.Result;
import org.gtsmith.templates.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code gtsmith diff}. */
final class DiffCommand implements Command {
  @Override
  public String name() {
    return "diff";
  }

  @Override
  public void describe(CommandSpec spec) {
    Options.about(
        spec,
        "Say what changed between two designs. `--format markdown` suits a pull request.",
        "diff gen/sfp.json sfp.yaml",
        "diff old.yaml new.yaml --format markdown",
        "diff ip/gtwizard_0 sfp.yaml");
    String side = "A spec or a manifest; or an existing design, as one file or folder.";
    spec.addPositional(Options.file(0, "OLD", side)).addPositional(Options.file(1, "NEW", side));
    // The options of lint and import, without their list of files.
    Options.addDesignInputs(CommandSpec.create())
        .options()
        .forEach(option -> spec.addOption(option.toBuilder().build()));
  }

  @Override
  public List<Options.Format> formats() {
    return List.of(Options.Format.values());
  }

  @Override
  public Outcome run(Options options) {
    Result<Optional<Inspection.Diff>> result =
        Inspection.diff(
            options.positional(0, Path.class).orElseThrow(),
            options.positional(1, Path.class).orElseThrow(),
            options.design());
    Inspection.Diff diff = result.value().orElse(new Inspection.Diff(List.of(), "", ""));
    return new Outcome(
        result,
        options.format() == Options.Format.MARKDOWN ? diff.markdown() : diff.text(),
        Json.object("changes", diff.changes().stream().map(DiffCommand::json).toList()));
  }

  private static Map<String, Object> json(Inspection.Difference change) {
    Map<String, Object> object =
        Json.object("topic", change.topic(), "subject", change.subject(), "name", change.name());
    change.before().ifPresent(value -> object.put("old", value));
    change.after().ifPresent(value -> object.put("new", value));
    object.put("reason", change.reason());
    return object;
  }
}
