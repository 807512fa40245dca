package org.gtsmith.templates.verilog;

import java.util.ArrayList;
import java.util.List;

/** A titled stretch of a module's body. */
public record Block(String title, List<String> lines) {
  static final String INDENT = "    ";

  /**
   * The title starts with a word of ours: a comment that starts with a user's could be a pragma.
   */
  public static Block titled(String title) {
    return new Block(title, new ArrayList<>());
  }

  public void add(String line) {
    lines.add(line.isEmpty() ? "" : INDENT + line);
  }

  /** Tells the linter that not every bit of these declarations is used. */
  void allowUnused() {
    if (!lines.isEmpty()) {
      lines.add(0, INDENT + "/* verilator lint_off UNUSED */");
      add("/* verilator lint_on UNUSED */");
    }
  }

  /** Its lines, each after a line break. A template would be slow to take thousands one by one. */
  public String text() {
    return lines.isEmpty() ? "" : "\n" + String.join("\n", lines);
  }

  public void assign(String target, String value) {
    add("assign " + target + " = " + value + ";");
  }

  public void add(Instance instance) {
    if (!lines.isEmpty() && !instance.isShort()) {
      add("");
    }
    lines.addAll(instance.lines(INDENT));
  }
}
