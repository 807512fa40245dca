package org.gtsmith.importer.scan;

import static org.gtsmith.importer.InspectionProblem.LINE_SKIPPED;
import static org.gtsmith.importer.InspectionProblem.SCAN_SYNTAX;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.text.TextRow;

/** Reads the table that the generated C and Tcl print. Counts of the same point add up. */
public final class ScanReader {
  private static final int MOST_ERRORS = 20;

  /** Three places after a point may be thousands, and are refused. An exponent leaves no doubt. */
  private static final Pattern WHOLE =
      Pattern.compile("[-+]?\\d{1,9}(\\.0{1,2}|(\\.\\d{1,20})?[eE]\\+?0?\\d)?");

  private static final Pattern BRACKETED = Pattern.compile("\\(\\d{1,9}\\)");

  /** With the range of each. */
  private enum Column {
    HORIZONTAL(-256, 256),
    VERTICAL(-127, 127),
    DIVIDER(1, 8),
    WIDTH(16, 20),
    PRESCALE(0, 31),
    SAMPLES(0, 0xFFFF),
    ERRORS(0, 0xFFFF);

    private final int least;
    private final int most;

    Column(int least, int most) {
      this.least = least;
      this.most = most;
    }

    String title() {
      return Text.lower(name());
    }
  }

  private static final String HEADING =
      Arrays.stream(Column.values()).map(Column::title).collect(Collectors.joining(","));

  private final Diagnostics diagnostics;
  private final Map<Scan.Offset, Scan.Count> counts = new LinkedHashMap<>();
  private Optional<TextRow> heading = Optional.empty();
  private final Map<Column, Integer> places = new EnumMap<>(Column.class);
  private Optional<Site> site = Optional.empty();
  private int divider;
  private int skipped;

  private ScanReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  public static Optional<Scan> read(Source source, Diagnostics diagnostics) {
    int errors = diagnostics.errorCount();
    ScanReader reader = new ScanReader(diagnostics);
    for (int number = 1;
        number <= source.lines().size() && diagnostics.errorCount() < errors + MOST_ERRORS;
        number++) {
      reader.take(TextRow.of(source, number));
    }
    if (diagnostics.errorCount() == errors && reader.counts.isEmpty()) {
      diagnostics.report(
          SCAN_SYNTAX,
          source.start(),
          reader.heading.isEmpty()
              ? "no line names the columns " + HEADING
              : "the scan holds no measurement",
          "give all that the eye scan of the generated C or Tcl prints");
    }
    return diagnostics.errorCount() == errors
        ? Optional.of(new Scan(source, reader.site, reader.divider, reader.counts))
        : Optional.empty();
  }

  private void take(TextRow row) {
    if (heading.isPresent()
        && row.cells().stream().filter(cell -> whole(cell).isPresent()).count() * 2
            > row.cells().size()) {
      point(row, heading.get());
    } else if (row.indexOf(Column.HORIZONTAL.title()) >= 0
        && row.indexOf(Column.ERRORS.title()) >= 0) {
      heading(row);
    } else if (row.site().isPresent()) {
      if (!counts.isEmpty() && site.isPresent() && !site.equals(row.site())) {
        error(
            row,
            "the scan of " + site.get() + " goes on with " + row.site().get(),
            "give each lane a file of its own");
      }
      site = row.site();
    } else if (heading.isPresent() && !row.cells().isEmpty() && skipped++ < MOST_ERRORS) {
      diagnostics.report(
          LINE_SKIPPED,
          row.span(),
          "this line is no measurement, and is left out",
          "start a comment with #");
    }
  }

  private void heading(TextRow row) {
    Arrays.stream(Column.values())
        .forEach(column -> places.put(column, row.indexOf(column.title())));
    List<String> missing =
        Arrays.stream(Column.values())
            .map(Column::title)
            .filter(title -> row.indexOf(title) < 0)
            .toList();
    heading = Optional.of(row).filter(complete -> missing.isEmpty());
    if (!missing.isEmpty()) {
      error(row, "the heading lacks " + Text.and(missing), "a scan has the columns " + HEADING);
    }
  }

  private void point(TextRow row, TextRow names) {
    if (BRACKETED.matcher(row.span().source().line(row.span().line())).find()) {
      error(row, "a number in brackets may be meant as negative", "write it like -32");
      return;
    }
    if (row.cells().size() != names.cells().size()) {
      error(
          row,
          "this line has "
              + row.cells().size()
              + " values, and the heading on line "
              + names.span().line()
              + " has "
              + names.cells().size(),
          "remove a line that was cut short; write numbers without separators");
      return;
    }
    Map<Column, Integer> values = new EnumMap<>(Column.class);
    for (Map.Entry<Column, Integer> place : places.entrySet()) {
      Column column = place.getKey();
      String cell = row.cells().get(place.getValue());
      Optional<Integer> value =
          whole(cell).filter(number -> number >= column.least && number <= column.most);
      if (value.isEmpty()) {
        error(
            row,
            "`" + column.title() + "` is " + Text.quote(cell),
            "it is a whole decimal number from " + column.least + " to " + column.most);
        return;
      }
      values.put(column, value.get());
    }
    add(row, column -> Objects.requireNonNull(values.get(column)));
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
    } else if (skipped++ < MOST_ERRORS) {
      diagnostics.report(
          LINE_SKIPPED,
          row.span(),
          "this point has no samples, and is left out",
          "check that RXUSRCLK ran, and that ES_QUAL_MASK is all ones");
    }
  }

  private static Optional<Integer> whole(String cell) {
    String text = cell.replace('\u2212', '-');
    return WHOLE.matcher(text).matches()
        ? Optional.of(new BigDecimal(text))
            .filter(
                number ->
                    number.stripTrailingZeros().scale() <= 0
                        && number.toBigInteger().bitLength() < Integer.SIZE)
            .map(BigDecimal::intValue)
        : Optional.empty();
  }

  private void error(TextRow row, String cause, String help) {
    diagnostics.report(SCAN_SYNTAX, row.span(), cause, help);
  }
}
