package org.gtsmith.inspect.table;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.gtsmith.diagnostics.Code;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;

/**
 * Walks the lines of one kind of file, within its limits.
 *
 * @param kind as "dump"
 * @param code for a file that is past a limit
 * @param mostCells of words and numbers, in the whole file
 */
public record TextRows(String kind, Code code, int mostLines, int mostCells) {
  private static final int LONGEST_LINE = 20_000;
  private static final int MOST_ERRORS = 20;

  /**
   * How the drivers start each kind. The bench test writes both to one file, and a reader takes its
   * own.
   */
  private static final Map<String, String> PARTS =
      Map.of("dump", "# Registers of ", "scan", "# Eye scan of ");

  /** It stops at a limit, and once the reader has reported enough errors. */
  public void read(Source source, Diagnostics diagnostics, Consumer<TextRow> reader) {
    if (source.lines().size() > mostLines) {
      refuse(source, mostLines + 1, mostLines, "lines", diagnostics);
      return;
    }
    int enough = diagnostics.errorCount() + MOST_ERRORS;
    int cells = 0;
    boolean mixed = PARTS.values().stream().allMatch(source.text()::contains);
    boolean otherPart = false;
    for (int line = 1; line <= source.lines().size() && diagnostics.errorCount() < enough; line++) {
      if (source.line(line).length() > LONGEST_LINE) {
        refuse(source, line, LONGEST_LINE, "characters in a line", diagnostics);
        return;
      }
      TextRow row = TextRow.of(source, line);
      cells += row.cells().size();
      if (cells > mostCells) {
        refuse(source, line, mostCells, "words and numbers", diagnostics);
        return;
      }
      if (mixed && PARTS.values().stream().anyMatch(row.comment()::startsWith)) {
        otherPart = !row.comment().startsWith(Objects.requireNonNull(PARTS.get(kind)));
      }
      if (!otherPart || row.cells().isEmpty()) {
        reader.accept(row);
      }
    }
  }

  private void refuse(Source source, int line, int limit, String unit, Diagnostics diagnostics) {
    diagnostics.report(
        code,
        new Span(source, line, 1, 1),
        String.format(Locale.ROOT, "the %s is past the limit of %,d %s", kind, limit, unit),
        "give one " + kind + " alone, without the rest of the log");
  }
}
