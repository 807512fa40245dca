package org.gtsmith.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gtsmith.api.Message;
import org.gtsmith.api.Result;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.templates.Json;

/**
 * What a command has to show.
 *
 * @param result empty for a command that makes no call of the API
 * @param text for standard output
 * @param json the members of the JSON object besides {@code diagnostics}
 */
record Outcome(Optional<Result<?>> result, String text, Map<String, Object> json) {

  Outcome(Result<?> result, String text, Map<String, Object> json) {
    this(Optional.of(result), text, json);
  }

  /** Prints it, and returns the exit status. */
  int print(Options options, PrintWriter out, PrintWriter err) {
    List<Message> messages =
        result
            .map(given -> (options.failOnWarnings() ? given.failOnWarnings() : given).messages())
            .orElse(List.of())
            .stream()
            .map(WithFlags::of)
            .toList();
    long errors =
        messages.stream().filter(message -> message.level() == Message.Level.ERROR).count();
    if (options.format() == Options.Format.JSON) {
      Map<String, Object> object = new LinkedHashMap<>(json);
      object.put("diagnostics", messages.stream().map(Outcome::json).toList());
      out.print(Json.write(object));
    } else if (options.format() == Options.Format.SARIF) {
      out.print(Sarif.render(messages));
    } else {
      out.print(text);
      if (options.format() == Options.Format.GITHUB) {
        out.print(lines(messages, Annotations::render));
      }
      out.flush();
      messages.forEach(message -> err.print(options.colour().paint(message) + "\n"));
      if (errors > 1) {
        err.print(errors + " errors\n");
      }
    }
    return errors == 0 ? 0 : 1;
  }

  /** Cause, notes and remedy, for a format that shows the place itself. */
  static String paragraph(Message message) {
    return Text.visible(message.message())
        + "\n"
        + lines(message.notes(), note -> "note: " + Text.visible(note))
        + "help: "
        + Text.visible(message.help());
  }

  /** A file's name as a repository spells it. */
  static String slashed(String file) {
    Path path = Path.of(file).normalize();
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  static <T> String lines(List<T> items, Function<T, String> line) {
    return items.stream().map(item -> line.apply(item) + "\n").collect(Collectors.joining());
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static Map<String, Object> json(Message message) {
    return Json.object(
        "severity",
        word(message.level()),
        "code",
        message.code(),
        "message",
        message.message(),
        "file",
        message.file(),
        "line",
        message.line(),
        "column",
        message.column(),
        "help",
        message.help(),
        "notes",
        message.notes());
  }
}
