package org.gtsmith.cli;

import java.util.Optional;
import org.gtsmith.templates.Json;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code gtsmith completion}. */
final class CompletionCommand implements Command {
  @Override
  public String name() {
    return "completion";
  }

  @Override
  public void describe(CommandSpec spec) {
    Options.about(
        spec,
        "Print a completion script for Bash and Zsh.",
        "completion > ~/.gtsmith-completion.sh");
  }

  @Override
  public Outcome run(Options options) {
    CommandLine commands = Main.commandLine("");
    String script =
        """
        if [ -n "${ZSH_VERSION-}" ]; then
        %s
        else
        %s
        fi
        """
            .formatted(
                ZshCompletion.script(commands.getCommandSpec()),
                AutoComplete.bash("gtsmith", commands));
    return new Outcome(Optional.empty(), script, Json.object("script", script));
  }
}
