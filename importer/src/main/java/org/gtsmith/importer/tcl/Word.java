package org.gtsmith.importer.tcl;

import java.util.List;

/** A word of a Tcl command. Nothing is run: variables stay as they are written. */
public sealed interface Word {
  /** Plain, or in quotes or braces; {@code offset} is that of the text in its file. */
  record Literal(String text, int offset) implements Word {}

  /** A command in brackets. */
  record Call(List<Word> words) implements Word {
    String name() {
      return words.isEmpty() ? "" : words.get(0).text();
    }
  }

  default String text() {
    return "";
  }
}
