package org.gtsmith.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gtsmith.api.DesignOptions;
import org.gtsmith.api.Designs;
import org.gtsmith.api.Instance;
import org.gtsmith.api.LintReport;
import org.gtsmith.api.Message;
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
        "lint board.xpr",
        "lint rtl --top board -D USE_GTP --waive cdr-setting",
        "lint rtl/gtp.v --refclk 125MHz",
        "lint ip/gtwizard_0 top.vhd pins.xdc --device xc7a100tfgg484-2");
    Options.addDesignInputs(spec)
        .addOption(
            Options.valued("--waive", "CODE", List.class, "Accept the findings with this code.")
                .auxiliaryTypes(String.class)
                .splitRegex(",")
                .build());
  }

  @Override
  public Outcome run(Options options) {
    DesignOptions design = options.design();
    for (String code : options.values("--waive")) {
      design = design.withWaiver(code);
    }
    Result<LintReport> result = Designs.lint(options.paths(), design);
    LintReport report = result.value();
    return new Outcome(
        result,
        Outcome.lines(report.instances(), LintCommand::line) + summary(report),
        Json.object(
            "instances", report.instances().stream().map(LintCommand::json).toList(),
            "channels_checked", report.channels(),
            "not_checked", report.notChecked(),
            "waived", report.waived().stream().map(WithFlags::of).map(Outcome::json).toList()));
  }

  private static String summary(LintReport report) {
    return Outcome.lines(report.waived(), found -> "waived: " + place(found) + found.code())
        + Outcome.lines(report.notChecked(), line -> "not checked: " + Text.visible(line))
        + "checked "
        + report.channels()
        + (report.channels() == 1 ? " channel\n" : " channels\n");
  }

  private static String place(Message message) {
    return message.file().isEmpty()
        ? ""
        : Text.visible(message.file()) + ":" + message.line() + ": ";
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
