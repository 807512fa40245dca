package org.gtsmith.importer.dump;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.text.TextRow;

/** Where the heading of a table puts the address and the value, among so many columns. */
record Heading(int address, int value, int columns) {
  /** Best first: a column {@code register} beside one {@code address} holds names. */
  private static final List<List<String>> ADDRESS =
      List.of(
          List.of("addr", "address", "adr", "drpaddr", "drpaddress"),
          List.of("offset"),
          List.of("reg", "register"));

  private static final List<List<String>> VALUE = List.of(List.of("value", "val", "data", "drpdo"));

  /** Empty where a line does not name one column for each. */
  static Optional<Heading> of(TextRow row) {
    List<List<String>> columns = row.columns();
    return find(columns, ADDRESS)
        .flatMap(
            address ->
                find(columns, VALUE).map(value -> new Heading(address, value, columns.size())))
        .filter(heading -> heading.address != heading.value);
  }

  /**
   * The column that is one of the words, or else the only one that has it, as "Value (hex)" does.
   */
  private static Optional<Integer> find(List<List<String>> columns, List<List<String>> choices) {
    for (List<String> words : choices) {
      List<Integer> having =
          IntStream.range(0, columns.size())
              .filter(
                  at ->
                      columns.get(at).stream()
                          .anyMatch(
                              cell -> words.stream().anyMatch(word -> Text.sameWord(word, cell))))
              .boxed()
              .toList();
      if (!having.isEmpty()) {
        return having.stream()
            .filter(at -> having.size() == 1 || columns.get(at).size() == 1)
            .findFirst();
      }
    }
    return Optional.empty();
  }

  /**
   * The cells of a line's address and value; empty where it does not have the heading's columns.
   */
  Optional<List<String>> pick(TextRow row) {
    List<List<String>> own = row.columns();
    boolean fits = own.size() >= columns && own.stream().skip(columns).allMatch(List::isEmpty);
    return fits
        ? Optional.of(Stream.of(address, value).flatMap(at -> own.get(at).stream()).toList())
        : Optional.empty();
  }

  /**
   * Whether the first two numbers of a line that does not fit can be taken as address and value.
   */
  boolean isInUsualOrder() {
    return address < value;
  }
}
