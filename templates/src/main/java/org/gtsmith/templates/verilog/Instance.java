package org.gtsmith.templates.verilog;

import java.util.ArrayList;
import java.util.List;
import org.gtsmith.diagnostics.Text;

/** An instance with named parameters and ports, one a line, in columns of a fixed width. */
public final class Instance {
  private static final int NAME_WIDTH = 26;

  /** The most ports of an instance that stands on one line. */
  private static final int MOST_IN_LINE = 2;

  private final String module;
  private final String name;
  private final ItemList parameters = new ItemList();
  private final ItemList ports = new ItemList();

  /** The first ports, as they would stand on one line. */
  private final List<String> plain = new ArrayList<>();

  public Instance(String module, String name) {
    this.module = module;
    this.name = name;
  }

  public Instance parameter(String parameter, Object value) {
    return parameter(parameter, value, "");
  }

  public Instance parameter(String parameter, Object value, String comment) {
    parameters.add(item(parameter, value), comment);
    return this;
  }

  public Instance port(String port, String net) {
    return port(port, net, "");
  }

  public Instance port(String port, String net, String comment) {
    ports.add(item(port, net), comment);
    if (plain.size() <= MOST_IN_LINE) {
      plain.add("." + port + "(" + net + ")");
    }
    return this;
  }

  void parameterHeading(String title) {
    parameters.heading(title);
  }

  void portHeading(String title) {
    ports.heading(title);
  }

  /** A buffer, which fits on one line. */
  boolean isShort() {
    return parameters.isEmpty() && plain.size() <= MOST_IN_LINE;
  }

  List<String> lines(String indent) {
    if (isShort()) {
      return List.of(indent + module + " " + name + " (" + String.join(", ", plain) + ");");
    }
    List<String> lines = new ArrayList<>();
    if (parameters.isEmpty()) {
      lines.add(indent + module + " " + name + " (");
    } else {
      lines.add(indent + module + " #(");
      lines.addAll(parameters.lines(indent));
      lines.add(indent + ") " + name + " (");
    }
    lines.addAll(ports.lines(indent));
    lines.add(indent + ");");
    return lines;
  }

  private static String item(String name, Object value) {
    return "." + Text.padded(name, NAME_WIDTH) + " (" + value + ")";
  }
}
