package org.gtsmith.importer.wizard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.tcl.TclReader;
import org.gtsmith.importer.tcl.Word;
import org.gtsmith.importer.text.Positions;

/** Reads the {@code CONFIG.*} pairs of a Tcl script, in whatever command or list they stand. */
final class TclSettings {
  private static final String PREFIX = "config.";
  private static final int DEEPEST = 8;

  /** A core that the script creates. */
  private record Created(CoreSettings.Entry kind, Optional<CoreSettings.Entry> name) {}

  private final Positions file;
  private final Map<String, CoreSettings.Entry> entries = new HashMap<>();
  private final List<Created> cores = new ArrayList<>();

  private TclSettings(Source source) {
    this.file = new Positions(source);
  }

  /**
   * One for each wizard core that the script creates, or else one for the script. Which core a pair
   * is for is not followed, so each has all the pairs: the wizard's names are its own.
   */
  static List<CoreSettings> read(Source source) {
    TclSettings reader = new TclSettings(source);
    reader.script(new Word.Literal(source.text(), 0), 0);
    if (reader.cores.isEmpty()) {
      return List.of(new CoreSettings(source.start(), Optional.empty(), reader.entries));
    }
    List<Created> wizards =
        reader.cores.stream()
            .filter(core -> core.kind().text().equals(CoreSettings.WIZARD))
            .toList();
    return (wizards.isEmpty() ? reader.cores.subList(0, 1) : wizards)
        .stream().map(reader::settings).toList();
  }

  private CoreSettings settings(Created core) {
    Map<String, CoreSettings.Entry> own = new HashMap<>(entries);
    core.name().ifPresent(name -> own.put("component_name", name));
    return new CoreSettings(core.kind().span(), Optional.of(core.kind().text()), own);
  }

  private void script(Word.Literal script, int depth) {
    TclReader.commands(script).forEach(words -> words(words, depth));
  }

  private void words(List<Word> words, int depth) {
    Map<String, CoreSettings.Entry> options = new HashMap<>();
    for (int at = 0; at < words.size(); at++) {
      Word word = words.get(at);
      String name = Text.lower(word.text());
      if (word instanceof Word.Call call) {
        words(call.words(), depth);
      } else if (name.contains(PREFIX)
          && name.chars().anyMatch(Character::isWhitespace)
          && depth < DEEPEST) {
        script((Word.Literal) word, depth + 1);
      } else if (at + 1 < words.size() && words.get(at + 1) instanceof Word.Literal value) {
        CoreSettings.Entry entry =
            new CoreSettings.Entry(
                value.text().strip(), file.span(value.offset(), value.text().length()));
        if (name.startsWith(PREFIX)) {
          entries.put(name.substring(PREFIX.length()), entry);
        } else if (!value.text().startsWith("$")) {
          options.put(name, entry);
        }
      }
    }
    Optional.ofNullable(options.get("-part")).ifPresent(part -> entries.put("device", part));
    CoreSettings.Entry kind = options.get(options.containsKey("-vlnv") ? "-vlnv" : "-name");
    if (kind != null && words.get(0).text().matches("create_(ip|bd_cell)")) {
      // A VLNV is vendor:library:name:version.
      String name = kind.text().replaceFirst("^[^:]*:[^:]*:([^:]*).*", "$1");
      cores.add(
          new Created(
              new CoreSettings.Entry(name, kind.span()),
              Optional.ofNullable(options.get("-module_name"))));
    }
  }
}
