package org.gtsmith.importer.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;

/** Turns offsets in a text into lines and columns. The index is built when first needed. */
public final class Positions {
  private final Source source;
  private int[] starts = {};

  public Positions(Source source) {
    this.source = source;
  }

  public Source source() {
    return source;
  }

  public Span span(int offset, int length) {
    String text = source.text();
    if (starts.length == 0) {
      starts =
          IntStream.rangeClosed(0, text.length())
              .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
              .toArray();
    }
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Span(source, line + 1, text.codePointCount(starts[line], offset) + 1, length);
  }
}
