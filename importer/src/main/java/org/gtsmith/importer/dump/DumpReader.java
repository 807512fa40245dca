package org.gtsmith.importer.dump;

import static org.gtsmith.importer.InspectionProblem.DUMP_CONFLICT;
import static org.gtsmith.importer.InspectionProblem.DUMP_SYNTAX;
import static org.gtsmith.importer.InspectionProblem.LINE_SKIPPED;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.text.TextRow;

/**
 * Finds the addresses and values in the text of a register dump. docs/debugging.md lists the forms.
 */
public final class DumpReader {

  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(?:drp_?)?(?:addr|address|adr|offset|reg|register|value|val|data|do|read|rd|x)?");
  private static final Pattern MAPS_TO = Pattern.compile("[:=]|->");
  private static final String FORM = "write a line as `0x088 0x0011`, and start a comment with #";

  /** An address with its value, or with those of the registers from there on. */
  record Entry(Numeral address, List<Numeral> values, Span span) {}

  private final Diagnostics diagnostics;
  private final List<Entry> entries = new ArrayList<>();
  private Optional<Heading> heading = Optional.empty();
  private Optional<Site> site = Optional.empty();

  private DumpReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Empty after any error: part of a misread dump would mislead. */
  public static Optional<Dump> read(
      Source source, Primitive primitive, Notation notation, Diagnostics diagnostics) {
    int errors = diagnostics.errorCount();
    DumpReader reader = new DumpReader(diagnostics);
    for (int number = 1; number <= source.lines().size(); number++) {
      TextRow row = TextRow.of(source, number);
      if (row.indexOf("write") == 0 && row.site().isPresent()) {
        diagnostics.report(
            DUMP_SYNTAX,
            row.span(),
            "this is a DRP program, not a dump",
            "check it with `gtsmith verify`");
        return Optional.empty();
      }
      reader.take(row);
    }
    if (diagnostics.errorCount() > errors) {
      return Optional.empty();
    }
    if (reader.entries.isEmpty()) {
      diagnostics.report(DUMP_SYNTAX, source.start(), "the dump holds no register", FORM);
      return Optional.empty();
    }
    return new Addressing(source, primitive, notation, diagnostics)
        .dump(reader.entries, reader.site);
  }

  private void take(TextRow row) {
    Optional<List<String>> picked = heading.flatMap(known -> known.pick(row));
    List<String> cells =
        picked.orElse(row.cells()).stream().filter(cell -> !LABEL.matcher(cell).matches()).toList();
    List<Numeral> numbers =
        cells.stream()
            .map(Numeral::parse)
            .takeWhile(Optional::isPresent)
            .map(Optional::get)
            .toList();
    if (numbers.size() >= 2
        && picked.isEmpty()
        && heading.filter(known -> !known.isInUsualOrder()).isPresent()) {
      diagnostics.report(
          DUMP_SYNTAX,
          row.span(),
          "this line does not have the "
              + heading.orElseThrow().columns()
              + " columns of the heading",
          "put commas between the columns, and keep those that are empty");
    } else if (numbers.size() >= 2) {
      entry(numbers, cells, row);
    } else if (!cells.isEmpty() && cells.get(0).matches("(?i)0x.*|\\d[0-9a-f]*")) {
      diagnostics.report(
          DUMP_SYNTAX,
          row.span(),
          numbers.isEmpty()
              ? "the address " + Text.quote(cells.get(0)) + " is no number"
              : cells.size() == 1
                  ? "the address " + Text.quote(cells.get(0)) + " has no value"
                  : "the value " + Text.quote(cells.get(1)) + " is no number",
          FORM);
    } else {
      prose(row);
    }
  }

  private void entry(List<Numeral> numbers, List<String> cells, TextRow row) {
    List<Numeral> values = numbers.subList(1, numbers.size());
    // Three numbers may be a count, an address and a value as well as an address and two values.
    boolean run =
        values.stream().allMatch(values.get(0)::isSpelledLike)
            && (values.size() > 3 || row.text().contains(cells.get(0) + ":"));
    if (arePairs(numbers, row)) {
      for (int at = 0; at < numbers.size(); at += 2) {
        entries.add(new Entry(numbers.get(at), List.of(numbers.get(at + 1)), row.span()));
      }
    } else if (values.size() == 1 || run) {
      entries.add(new Entry(numbers.get(0), values, row.span()));
    } else {
      diagnostics.report(
          DUMP_SYNTAX,
          row.span(),
          "this line has "
              + numbers.size()
              + " numbers, and nothing says which are the address and the value",
          "name the columns in a first line, with `address` and `value` among them");
    }
  }

  /** Whether every other number is an address: each has a colon or the like, or they count up. */
  private static boolean arePairs(List<Numeral> numbers, TextRow row) {
    if (numbers.size() < 4 || numbers.size() % 2 != 0) {
      return false;
    }
    List<BigInteger> addresses =
        IntStream.range(0, numbers.size() / 2)
            .mapToObj(pair -> numbers.get(2 * pair).value(16).orElseThrow())
            .toList();
    boolean counting =
        addresses.size() > 2
            && IntStream.range(1, addresses.size())
                .allMatch(
                    at -> addresses.get(at).subtract(addresses.get(at - 1)).equals(BigInteger.ONE));
    return counting || MAPS_TO.matcher(row.text()).results().count() >= addresses.size();
  }

  /** A heading, a title, a comment, or what else a console printed. */
  private void prose(TextRow row) {
    Optional<Site> named = row.site();
    if (named.isPresent() && !entries.isEmpty() && site.isPresent() && !named.equals(site)) {
      diagnostics.report(
          DUMP_CONFLICT,
          row.span(),
          "the dump of " + site.get() + " goes on with " + named.get(),
          "give each site a file of its own");
    } else if (named.isPresent() && entries.isEmpty()) {
      site = named;
    }
    Optional<Heading> titles =
        row.cells().stream().anyMatch(DumpReader::startsWithDigit)
            ? Optional.empty()
            : Heading.of(row);
    if (titles.isPresent()) {
      heading = titles;
    } else if (row.cells().stream()
        .anyMatch(
            cell ->
                startsWithDigit(cell)
                    || (!entries.isEmpty() && cell.chars().anyMatch(Character::isLetterOrDigit)))) {
      diagnostics.report(
          LINE_SKIPPED,
          row.span(),
          "this line does not start with an address, and is left out",
          FORM);
    }
  }

  private static boolean startsWithDigit(String cell) {
    return Character.isDigit(cell.charAt(0));
  }
}
