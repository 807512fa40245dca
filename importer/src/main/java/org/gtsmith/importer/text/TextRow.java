package org.gtsmith.importer.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Site;

/**
 * A line of numbers from a console, a script or a spreadsheet, cut into cells.
 *
 * @param text the line without its comment, time stamp and colour codes
 * @param comment what follows "#", "//" or "--"
 */
public record TextRow(List<String> cells, String text, String comment, Span span) {
  private static final Pattern COMMENT = Pattern.compile("#|//|--(?=\\s|-|$)");
  private static final Pattern TERMINAL_CODE = Pattern.compile("\u001B\\[[\\d;?]{0,20}[A-Za-z]");
  private static final Pattern TIME_STAMP =
      Pattern.compile("^\\s{0,20}\\[[\\d :T-]{0,30}[.:][\\d.:]{1,20}\\]");
  private static final Pattern SEPARATOR =
      Pattern.compile("->|[\\h\\v\\p{Cf}\u001A,;:=>|\"\\[\\](){}]++");

  /** The comma is last, since it may stand in the numbers of a table that has another. */
  private static final List<Character> DELIMITERS = List.of(';', '|', '\t', ',');

  private static final Pattern SITE =
      Pattern.compile("(?i)GTPE2_(?:CHANNEL|COMMON)_X\\d{1,2}Y\\d{1,2}");

  public static TextRow of(Source source, int number) {
    String line = source.line(number);
    String text = TIME_STAMP.matcher(TERMINAL_CODE.matcher(line).replaceAll("")).replaceFirst("");
    Matcher comment = COMMENT.matcher(text);
    int end = comment.find() ? comment.start() : text.length();
    return new TextRow(
        cells(text.substring(0, end)),
        text.substring(0, end),
        text.substring(end),
        new Span(
            source,
            number,
            line.length() - line.stripLeading().length() + 1,
            (int) line.strip().codePoints().count()));
  }

  private static List<String> cells(String text) {
    return SEPARATOR.splitAsStream(text).filter(cell -> !cell.isEmpty()).toList();
  }

  /**
   * The cells of each column of a table, which may be several or none. Without a delimiter outside
   * quotes, each cell is a column.
   */
  public List<List<String>> columns() {
    for (char delimiter : DELIMITERS) {
      List<List<String>> columns = new ArrayList<>();
      boolean quoted = false;
      int start = 0;
      for (int at = 0; at < text.length(); at++) {
        quoted ^= text.charAt(at) == '"';
        if (!quoted && text.charAt(at) == delimiter) {
          columns.add(cells(text.substring(start, at)));
          start = at + 1;
        }
      }
      if (start > 0) {
        columns.add(cells(text.substring(start)));
        return columns;
      }
    }
    return cells.stream().map(List::of).toList();
  }

  /** The site that the line names, in its comment too. */
  public Optional<Site> site() {
    Matcher site = SITE.matcher(String.join(" ", cells) + " " + comment);
    return site.find() ? Site.parse(site.group()) : Optional.empty();
  }

  /** The first cell that is one of these words, in any letter case; -1 if none is. */
  public int indexOf(String... words) {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (Arrays.stream(words).anyMatch(word -> Text.sameWord(word, cell))) {
        return i;
      }
    }
    return -1;
  }
}
