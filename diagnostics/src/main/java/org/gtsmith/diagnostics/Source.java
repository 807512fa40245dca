package org.gtsmith.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A named text that diagnostics point into. Its lines end in LF, whatever the file had. */
public final class Source {
  private final String name;
  private final String text;
  private final List<String> lines;

  public Source(String name, String text) {
    this.name = name;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    this.lines = linesOf(this.text);
  }

  /** As {@link String#lines}, which is several times slower until Java has compiled it. */
  private static List<String> linesOf(String text) {
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      int end = text.indexOf('\n', from);
      int to = end < 0 ? text.length() : end;
      lines.add(text.substring(from, to));
      from = to + 1;
    }
    return Collections.unmodifiableList(lines);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public List<String> lines() {
    return lines;
  }

  /** The line with this 1-based number; empty past the end. */
  public String line(int number) {
    return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
  }

  public Span start() {
    return new Span(this, 1, 1, 1);
  }
}
