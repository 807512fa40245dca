package org.gtsmith.cli;

import java.nio.file.Path;
import org.gtsmith.api.Designs;
import org.gtsmith.api.Result;
import org.gtsmith.templates.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code gtsmith import}. */
final class ImportCommand implements Command {
  @Override
  public String name() {
    return "import";
  }

  @Override
  public void describe(CommandSpec spec) {
    Options.about(
        spec,
        "Print a spec for an existing design, or for the wizard's settings.",
        "import gtwizard_0.xci > link.yaml",
        "import board.xpr > link.yaml",
        "import rtl/gtp.v pins.xdc --refclk 125MHz --device xc7a100tfgg484-2",
        "import ip/gtwizard_0 --adapter rtl/gtwizard_0.v > link.yaml");
    Options.addDesignInputs(spec)
        .addOption(
            Options.valued(
                    "--adapter",
                    "FILE",
                    Path.class,
                    "Also write a module with the wizard core's name and ports.")
                .build());
  }

  @Override
  public Outcome run(Options options) {
    Result<String> result =
        Designs.importSpec(
            options.paths(), options.design(), options.value("--adapter", Path.class));
    return new Outcome(result, result.value(), Json.object("spec", result.value()));
  }
}
