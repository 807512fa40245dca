package org.gtsmith.config.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gtsmith.config.device.Board;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Table;

/** The built-in boards. They are board files like a user's own; boards.table lists them. */
public final class Boards {
  private static final List<String> NAMES =
      Table.load(Boards.class, "boards").stream().map(row -> row.text("name")).toList();
  private static final Map<String, Board> LOADED = new ConcurrentHashMap<>();

  private Boards() {}

  public static List<String> names() {
    return NAMES;
  }

  /** Finds a board, whatever the letter case and punctuation of its name. */
  public static Optional<Board> find(String name) {
    return NAMES.stream()
        .filter(known -> Text.sameWord(known, name))
        .findFirst()
        .map(known -> LOADED.computeIfAbsent(known, Boards::load));
  }

  /** The board file of a built-in board. */
  public static String text(String name) {
    return Table.resource(Boards.class, "boards/" + name + ".yaml");
  }

  private static Board load(String name) {
    Diagnostics diagnostics = new Diagnostics();
    return BoardReader.read(name, Optional.empty(), new Source(name, text(name)), diagnostics)
        .orElseThrow(() -> new IllegalStateException("board " + name + ": " + diagnostics.all()));
  }
}
