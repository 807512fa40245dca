package org.gtsmith.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Completion for Zsh, in words that Bash can parse too. picocli's script runs in Zsh, but there it
 * switches off the completion of the user's aliases, and ends a folder's name with a space.
 */
final class ZshCompletion {
  private ZshCompletion() {}

  static String script(CommandSpec root) {
    return """
    _gtsmith() {
      if (( CURRENT == 2 )); then
        compadd -- %s --help --version
        return
      fi
      shift words
      (( CURRENT-- ))
      case ${words[1]} in
    %s  esac
    }
    type compdef >/dev/null || { autoload -U compinit && compinit; }
    compdef _gtsmith gtsmith\
    """
        .formatted(
            String.join(" ", root.subcommands().keySet()),
            root.subcommands().values().stream()
                .map(command -> branch(command.getCommandSpec()))
                .collect(Collectors.joining()));
  }

  private static String branch(CommandSpec command) {
    Stream<String> files =
        command.positionalParameters().isEmpty() ? Stream.of() : Stream.of("*:file:_files");
    return Stream.concat(command.options().stream().flatMap(ZshCompletion::forms), files)
        .map(argument -> " \\\n      '" + argument.replace("'", "'\\''") + "'")
        .collect(Collectors.joining("", "    " + command.name() + ") _arguments", " ;;\n"));
  }

  /** An option under each of its names, as {@code _arguments} takes it. */
  private static Stream<String> forms(OptionSpec option) {
    String help = "[" + String.join(" ", option.description()).replace("]", "\\]") + "]";
    String rest =
        option.arity().max() == 0
            ? help
            : "=" + help + ":" + option.paramLabel() + ":" + values(option);
    return Arrays.stream(option.names())
        .map(name -> (option.isMultiValue() ? "*" : "") + name + rest);
  }

  private static String values(OptionSpec option) {
    if (option.completionCandidates() == null) {
      return option.type() == Path.class ? "_files" : " ";
    }
    String words = String.join(" ", option.completionCandidates());
    return option.splitRegex().isEmpty() ? "(" + words + ")" : "_sequence compadd - " + words;
  }
}
