package org.gtsmith.templates.verilog;

import java.util.ArrayList;
import java.util.List;

/**
 * A list of ports or parameters: commas between the items, comments in one column, and headings.
 */
final class ItemList {
  private static final int COMMENT_COLUMN = 58;

  private record Item(String heading, String code, String comment) {}

  private final List<Item> items = new ArrayList<>();
  private String heading = "";

  /** It is left out when no item follows. */
  void heading(String title) {
    heading = title;
  }

  void add(String code, String comment) {
    items.add(new Item(heading, code, comment));
    heading = "";
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  /** Each line starts with {@code indent}, and then with that of a list. */
  List<String> lines(String indent) {
    String margin = indent + Block.INDENT;
    List<String> lines = new ArrayList<>(items.size());
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (!item.heading().isEmpty()) {
        if (i > 0) {
          lines.add("");
        }
        lines.add(margin + "// " + item.heading());
      }
      line.setLength(0);
      line.append(margin).append(item.code()).append(i + 1 < items.size() ? "," : "");
      if (!item.comment().isEmpty()) {
        line.append(" ".repeat(Math.max(0, margin.length() + COMMENT_COLUMN - line.length())));
        line.append(" // ").append(item.comment());
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
