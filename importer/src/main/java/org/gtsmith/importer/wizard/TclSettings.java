package org.gtsmith.importer.wizard;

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

  private final Positions file;
  private final Map<String, CoreSettings.Entry> entries = new HashMap<>();
  private Optional<CoreSettings.Entry> core = Optional.empty();

  private TclSettings(Source source) {
    this.file = new Positions(source);
  }

  static CoreSettings read(Source source) {
    TclSettings reader = new TclSettings(source);
    reader.script(new Word.Literal(source.text(), 0), 0);
    return new CoreSettings(
        reader.core.map(CoreSettings.Entry::span).orElse(source.start()),
        reader.core.map(CoreSettings.Entry::text),
        reader.entries);
  }

  private void script(Word.Literal script, int depth) {
    TclReader.commands(script).forEach(words -> words(words, depth));
  }

  private void words(List<Word> words, int depth) {
    boolean creates = !words.isEmpty() && words.get(0).text().matches("create_(ip|bd_cell)");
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
        pair(name, value, creates);
      }
    }
  }

  private void pair(String name, Word.Literal value, boolean creates) {
    CoreSettings.Entry entry =
        new CoreSettings.Entry(
            value.text().strip(), file.span(value.offset(), value.text().length()));
    if (name.startsWith(PREFIX)) {
      entries.put(name.substring(PREFIX.length()), entry);
    } else if (value.text().startsWith("$")) {
      return;
    } else if (name.equals("-part")) {
      entries.put("device", entry);
    } else if (creates
        && name.matches("-name|-vlnv")
        && core.filter(known -> known.text().equals("gtwizard")).isEmpty()) {
      // Of a script's several cores, the wizard is the one that matters.
      core =
          Optional.of(
              new CoreSettings.Entry(
                  entry.text().replaceFirst("^[^:]*:[^:]*:([^:]*).*", "$1"), entry.span()));
    } else if (creates && name.equals("-module_name")) {
      entries.putIfAbsent("component_name", entry);
    }
  }
}
