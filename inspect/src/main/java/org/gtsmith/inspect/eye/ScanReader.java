package org.gtsmith.inspect.eye;

import static org.gtsmith.inspect.InspectionProblem.LINE_SKIPPED;
import static org.gtsmith.inspect.InspectionProblem.SCAN_SYNTAX;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Site;
import org.gtsmith.inspect.table.TextRow;
import org.gtsmith.inspect.table.TextRows;

/** Reads the table that the generated C and Tcl print. Counts of the same point add up. */
public final class ScanReader {
  /** The finest scan has 130,815 points. */
  private static final TextRows ROWS = new TextRows("scan", SCAN_SYNTAX, 270_000, 2_500_000);

  private static final int MOST_SKIPPED = 1000;
  private static final int MOST_HEADINGS = 1000;
  private static final int LONGEST_HEADING = 1000;

  /** They go into the picture, so they match nothing that XML would act on. */
  private static final Pattern LANE = Pattern.compile("# Lane: (link \\w{1,64}, lane \\d\\d?)\\b");

  private static final Pattern RATE = Pattern.compile("# Rate: ([\\d./]{1,24} [GM]b/s)");

  private final Diagnostics diagnostics;
  private final Map<Scan.Offset, Scan.Count> counts = new LinkedHashMap<>();

  /** A scan has few different numbers, so each is parsed once. */
  private final Map<String, OptionalInt> numbers = new HashMap<>();

  private Optional<ScanHeading> heading = Optional.empty();
  private Optional<Site> site = Optional.empty();
  private Optional<List<String>> lane = Optional.empty();

  /** The last number of a first column that has no title. */
  private OptionalInt index = OptionalInt.empty();

  private int divider;
  private int skipped;
  private int headings;
  private boolean refused;

  private ScanReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  public static Optional<Scan> read(Source source, Diagnostics diagnostics) {
    int errors = diagnostics.errorCount();
    ScanReader reader = new ScanReader(diagnostics);
    ROWS.read(source, diagnostics, reader::take);
    if (diagnostics.errorCount() == errors && reader.counts.isEmpty()) {
      diagnostics.report(
          SCAN_SYNTAX,
          source.start(),
          reader.heading.isEmpty()
              ? "no line names the columns " + ScanHeading.USUAL
              : "the scan holds no measurement",
          "give all that the eye scan of the generated C or Tcl prints");
    }
    return diagnostics.errorCount() == errors
        ? Optional.of(
            new Scan(
                source,
                reader.site,
                label(LANE, source),
                label(RATE, source),
                reader.divider,
                reader.counts))
        : Optional.empty();
  }

  /** A label that all joined scans agree on. */
  private static Optional<String> label(Pattern label, Source source) {
    List<String> found =
        label
            .matcher(source.text())
            .results()
            .map(match -> match.group(1))
            .distinct()
            .limit(2)
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private void take(TextRow row) {
    if (refused) {
      return;
    }
    row.site().ifPresent(named -> site(row, named));
    List<String> columns = heading.map(known -> known.titles().columns(row)).orElse(List.of());
    if (heading.isPresent() && isMeasurement(row, columns, heading.get())) {
      point(row, columns, heading.get());
    } else if (ScanHeading.isOne(row)) {
      heading(row);
    } else if (row.cells().isEmpty()) {
      // A comment that only looks like the heading is no error.
      row.uncommented()
          .filter(ScanHeading::isComplete)
          .filter(this::admitsHeading)
          .flatMap(comment -> ScanHeading.of(comment, new Diagnostics()))
          .ifPresent(this::start);
    } else if (heading.isPresent() ? row.site().isEmpty() : isMostlyNumbers(row)) {
      skip(
          row,
          heading.isPresent()
              ? "this line is not a measurement"
              : "this line is before any heading",
          heading.isPresent()
              ? "start a comment with #"
              : "put " + ScanHeading.USUAL + " above it");
    }
  }

  private void site(TextRow row, Site named) {
    if (!counts.isEmpty() && site.isPresent() && !site.get().equals(named)) {
      anotherLane(row, site.get().toString(), named.toString());
    }
    site = Optional.of(named);
  }

  private void anotherLane(TextRow row, String first, String second) {
    error(
        row,
        "the scan of " + first + " continues with " + second,
        "give each lane a file of its own");
    refused = true;
  }

  private void heading(TextRow row) {
    Optional<ScanHeading> found =
        admitsHeading(row) ? ScanHeading.of(row, diagnostics) : Optional.empty();
    found.ifPresent(this::start);
    refused = found.isEmpty();
  }

  private boolean admitsHeading(TextRow row) {
    boolean many = ++headings > MOST_HEADINGS;
    refused = many || row.text().length() > LONGEST_HEADING;
    if (refused) {
      error(
          row,
          "the scan is past the limit of 1,000 " + (many ? "headings" : "characters in a heading"),
          "give one scan alone, with the columns " + ScanHeading.USUAL);
    }
    return !refused;
  }

  private void start(ScanHeading found) {
    heading = Optional.of(found);
    index = OptionalInt.empty();
  }

  private static boolean isMeasurement(TextRow row, List<String> columns, ScanHeading names) {
    int count = 0;
    for (int place : names.places().values()) {
      count += place < columns.size() && startsAsNumber(columns.get(place)) ? 1 : 0;
    }
    return 2 * count > names.places().size() || isMostlyNumbers(row);
  }

  private static boolean isMostlyNumbers(TextRow row) {
    int count = 0;
    for (String cell : row.cells()) {
      count += startsAsNumber(cell) ? 1 : 0;
    }
    return 2 * count > row.cells().size();
  }

  private static boolean startsAsNumber(String cell) {
    int at = 0;
    while (at < cell.length() && " \"+-\u2212".indexOf(cell.charAt(at)) >= 0) {
      at++;
    }
    return at < cell.length() && Character.isDigit(cell.charAt(at));
  }

  private void point(TextRow row, List<String> all, ScanHeading names) {
    List<String> columns = withoutIndex(all, names);
    if (columns.size() != names.titles().size()) {
      error(
          row,
          "this line has "
              + columns.size()
              + " values, and the heading on line "
              + names.titles().line()
              + " has "
              + names.titles().size(),
          columns.size() < names.titles().size()
              ? "remove a line that was cut short"
              : "give every column a title, and write numbers without separators");
      return;
    }
    Map<Column, Integer> values = new EnumMap<>(Column.class);
    for (Map.Entry<Column, Integer> place : names.places().entrySet()) {
      Column column = place.getKey();
      String cell = columns.get(place.getValue());
      OptionalInt value = numbers.computeIfAbsent(cell, Column::whole);
      if (value.isPresent()
          && row.text().indexOf('(') >= 0
          && row.text().contains("(" + value.getAsInt() + ")")) {
        error(row, "a number in brackets may be meant as negative", "write it like -32");
        return;
      } else if (value.isEmpty() || !column.holds(value.getAsInt())) {
        error(
            row,
            "`" + column.title() + "` is " + (cell.isBlank() ? "empty" : Text.quote(cell.strip())),
            "it is a whole decimal number " + column.range() + ", with no thousands separator");
        return;
      }
      values.put(column, value.getAsInt());
    }
    if (!names.lanes().isEmpty()) {
      lane(row, names.lanes().stream().map(at -> columns.get(at).strip()).toList());
    }
    add(row, column -> Objects.requireNonNull(values.get(column)));
  }

  /** R and pandas put numbers that count up before each line, and no title above them. */
  private List<String> withoutIndex(List<String> columns, ScanHeading names) {
    if (columns.size() != names.titles().size() + 1) {
      return columns;
    }
    int number = Column.whole(columns.get(0)).orElse(-1);
    if (index.isPresent() ? number <= index.getAsInt() : number != 0 && number != 1) {
      return columns;
    }
    index = OptionalInt.of(number);
    return columns.subList(1, columns.size());
  }

  private void lane(TextRow row, List<String> named) {
    if (lane.isPresent() && !lane.get().equals(named)) {
      anotherLane(
          row,
          "lane " + Text.quote(String.join(" ", lane.get())),
          "lane " + Text.quote(String.join(" ", named)));
    }
    lane = Optional.of(named);
  }

  private void add(TextRow row, ToIntFunction<Column> values) {
    int d = values.applyAsInt(Column.DIVIDER);
    int width = values.applyAsInt(Column.WIDTH);
    int samples = values.applyAsInt(Column.SAMPLES);
    int errors = values.applyAsInt(Column.ERRORS);
    Scan.Offset offset =
        new Scan.Offset(values.applyAsInt(Column.HORIZONTAL), values.applyAsInt(Column.VERTICAL));
    if (Integer.bitCount(d) != 1 || (divider != 0 && d != divider)) {
      error(
          row,
          "`divider` is " + d + (divider == 0 ? "" : ", after " + divider),
          "it is RX's divider, 1, 2, 4 or 8, and the same in a whole scan");
    } else if (width % 4 != 0) {
      error(row, "`width` is " + width, "it is the width inside the transceiver, 16 or 20");
    } else if (Math.abs(offset.horizontal()) > 32 * d) {
      error(
          row,
          "`horizontal` is " + offset.horizontal() + ", more than half a unit interval",
          "at divider " + d + " it is within " + 32 * d + " of 0");
    } else if (samples > 0 || errors > 0) {
      divider = d;
      // Errors can fill their counter before the first prescaled sample; the ratio is then a lower
      // bound.
      double bits =
          Math.scalb((double) Math.max(samples, 1) * width, 1 + values.applyAsInt(Column.PRESCALE));
      counts.merge(offset, new Scan.Count(errors, bits), Scan.Count::plus);
    } else {
      skip(
          row,
          "this point has no samples",
          "check that RXUSRCLK ran, and that ES_QUAL_MASK is all ones");
    }
  }

  /** It reports more errors than are shown, so that the user is told that there are more. */
  private void skip(TextRow row, String cause, String help) {
    if (skipped++ < MOST_SKIPPED) {
      diagnostics.report(LINE_SKIPPED, row.span(), cause + ", and is left out", help);
    }
  }

  private void error(TextRow row, String cause, String help) {
    diagnostics.report(SCAN_SYNTAX, row.span(), cause, help);
  }
}
