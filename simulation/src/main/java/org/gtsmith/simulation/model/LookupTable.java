package org.gtsmith.simulation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One of LUT1 to LUT6, as its template lays it out. */
public record LookupTable(int size) {
  static List<LookupTable> all() {
    return IntStream.rangeClosed(1, 6).mapToObj(LookupTable::new).toList();
  }

  public String module() {
    return "LUT" + size;
  }

  public int lastBit() {
    return (1 << size) - 1;
  }

  public List<String> inputs() {
    return IntStream.range(0, size).mapToObj(input -> "I" + input).toList();
  }

  /** Each input, from the highest down, chooses one half of what is left of the table. */
  public List<String> halvings() {
    List<String> lines = new ArrayList<>();
    String table = "INIT";
    for (int input = size - 1; input > 0; input--) {
      int half = 1 << input;
      lines.add(
          String.format(
              Locale.ROOT,
              "wire [%1$d:0] after%2$d = I%2$d ? %3$s[%4$d:%5$d] : %3$s[%1$d:0]",
              half - 1,
              input,
              table,
              2 * half - 1,
              half));
      table = "after" + input;
    }
    lines.add("assign O = I0 ? " + table + "[1] : " + table + "[0]");
    return lines;
  }
}
