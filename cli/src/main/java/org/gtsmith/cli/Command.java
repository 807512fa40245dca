package org.gtsmith.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** A command: a thin front over one call of the API. */
interface Command {
  String name();

  /** Adds its help and its options. */
  void describe(CommandSpec spec);

  /** The values that its {@code --format} takes. */
  default List<Options.Format> formats() {
    return List.of(
        Options.Format.TEXT, Options.Format.JSON, Options.Format.SARIF, Options.Format.GITHUB);
  }

  Outcome run(Options options);
}
