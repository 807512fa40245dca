package org.gtsmith.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.api.Inspection;
import org.gtsmith.api.Result;
import org.gtsmith.templates.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code gtsmith eye}. */
final class EyeCommand implements Command {
  @Override
  public String name() {
    return "eye";
  }

  @Override
  public void describe(CommandSpec spec) {
    Options.about(
        spec,
        "Measure the eye of a scan, and draw its bit error ratio map.",
        "eye scan.csv -o eye.svg",
        "eye scan.csv --ber 1e-6");
    spec.addPositional(
            Options.file(0, "SCAN", "What the eye scan of the generated C or Tcl prints."))
        .addOption(
            Options.valued("-o", "FILE", Path.class, "The SVG file to write.")
                .names("-o", "--output")
                .build())
        .addOption(
            Options.valued(
                    "--ber",
                    "RATIO",
                    Double.class,
                    "The highest bit error ratio that counts as open; no error at all when absent.")
                .build());
  }

  @Override
  public Outcome run(Options options) {
    Result<Optional<Inspection.Eye>> result =
        Inspection.eye(
            options.positional(0, Path.class).orElseThrow(),
            options.value("-o", Path.class),
            options.value("--ber", Double.class).orElse(0.0));
    return result
        .value()
        .map(
            eye ->
                new Outcome(
                    result,
                    eye.summary() + "\n",
                    Json.object(
                        "width_ui",
                        eye.widthUi(),
                        "height_codes",
                        eye.heightCodes(),
                        "ber_floor",
                        eye.berFloor(),
                        "points",
                        eye.points())))
        .orElseGet(() -> new Outcome(result, "", Map.of()));
  }
}
