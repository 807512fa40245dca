package org.gtsmith.importer.text;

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
 * @param comment what follows "#", "//" or "--"
 */
public record TextRow(List<String> cells, String comment, Span span) {
  private static final Pattern COMMENT = Pattern.compile("#|//|--(?=\\s|-|$)");
  private static final Pattern TERMINAL_CODE = Pattern.compile("\u001B\\[[\\d;?]{0,20}[A-Za-z]");
  private static final Pattern TIME_STAMP =
      Pattern.compile("^\\s{0,20}\\[[\\d :T-]{0,30}[.:][\\d.:]{1,20}\\]");
  private static final Pattern SEPARATOR =
      Pattern.compile("->|[\\h\\v\\p{Cf}\u001A,;:=>|\"\\[\\](){}]++");
  private static final Pattern SITE =
      Pattern.compile("(?i)GTPE2_(?:CHANNEL|COMMON)_X\\d{1,2}Y\\d{1,2}");

  public static TextRow of(Source source, int number) {
    String line = source.line(number);
    String text = TIME_STAMP.matcher(TERMINAL_CODE.matcher(line).replaceAll("")).replaceFirst("");
    Matcher comment = COMMENT.matcher(text);
    int end = comment.find() ? comment.start() : text.length();
    return new TextRow(
        SEPARATOR.splitAsStream(text.substring(0, end)).filter(cell -> !cell.isEmpty()).toList(),
        text.substring(end),
        new Span(
            source,
            number,
            line.length() - line.stripLeading().length() + 1,
            (int) line.strip().codePoints().count()));
  }

  /** The site that a title or comment on a line of its own names. */
  public Optional<Site> site() {
    Matcher site = SITE.matcher(String.join(" ", cells) + " " + comment);
    return site.find() ? Site.parse(site.group()) : Optional.empty();
  }

  /** The first cell that is one of these words, in any letter case; -1 if none is. */
  public int column(String... words) {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (Arrays.stream(words).anyMatch(word -> Text.sameWord(word, cell))) {
        return i;
      }
    }
    return -1;
  }
}
