package org.gtsmith.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gtsmith.api.Designs;
import org.gtsmith.api.Instance;
import org.gtsmith.api.Result;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.templates.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code gtsmith lint}. */
final class LintCommand implements Command {
  @Override
  public String name() {
    return "lint";
  }

  @Override
  public void describe(CommandSpec spec) {
    Options.about(
        spec,
        "Check the transceivers of an existing design, and its XDC.",
        "lint rtl/gtp.v --refclk 125MHz",
        "lint ip/gtwizard_0 top.vhd pins.xdc --device xc7a100tfgg484-2");
    Options.addDesignInputs(spec);
  }

  @Override
  public Outcome run(Options options) {
    Result<List<Instance>> result =
        Designs.lint(
            options.paths(),
            options.value("--refclk", String.class),
            options.value("--device", String.class));
    return new Outcome(
        result,
        Outcome.lines(result.value(), LintCommand::line),
        Json.object("instances", result.value().stream().map(LintCommand::json).toList()));
  }

  private static String line(Instance instance) {
    String rates =
        instance.lineRates().entrySet().stream()
            .map(rate -> ", " + Text.upper(rate.getKey()) + " " + rate.getValue())
            .collect(Collectors.joining());
    return Text.visible(
        instance.file()
            + ":"
            + instance.line()
            + ": "
            + instance.primitive()
            + " "
            + instance.path()
            + rates);
  }

  private static Map<String, Object> json(Instance instance) {
    return Json.object(
        "primitive", instance.primitive(),
        "name", instance.name(),
        "path", instance.path(),
        "file", instance.file(),
        "line", instance.line(),
        "line_rates", instance.lineRates(),
        "attributes", instance.attributes(),
        "ports", instance.ports());
  }
}
