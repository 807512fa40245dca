package org.gtsmith.simulation.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Catalog;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.simulation.model.ModelPart.Terminal;

/** Wires a primitive's parts to its ports, its registers and each other, as parts.table says. */
final class Wiring {
  /** The inputs that have a parameter IS_..._INVERTED. */
  private static final Set<String> INVERTIBLE =
      Set.of(
          "CLKRSVD0",
          "CLKRSVD1",
          "DMONITORCLK",
          "DRPCLK",
          "GTGREFCLK0",
          "GTGREFCLK1",
          "PLL0LOCKDETCLK",
          "PLL1LOCKDETCLK",
          "RXUSRCLK",
          "RXUSRCLK2",
          "SIGVALIDCLK",
          "TXPHDLYTSTCLK",
          "TXUSRCLK",
          "TXUSRCLK2");

  /** Inputs that change too often to be cleaned here; their parts cope with unknown levels. */
  private static final Set<String> RAW = Set.of("GTPRXP", "GTPRXN", "TXDATA", "IB");

  /** The nets that the template declares beside the registers. */
  private static final Set<String> OF_THE_REGISTERS =
      Set.of("drp_content", "drp_listed", "drp_read_only");

  private final Primitive primitive;
  private final Catalog catalog;
  private final List<ModelPart> parts;
  private final Map<String, Integer> driven = new LinkedHashMap<>();
  private final Map<String, String> declarations = new LinkedHashMap<>();
  private final Set<String> read = new HashSet<>();

  private Wiring(Primitive primitive) {
    this.primitive = primitive;
    this.catalog = primitive.catalog();
    this.parts = ModelPart.of(primitive);
  }

  static PrimitiveView of(Primitive primitive) {
    return new Wiring(primitive).view();
  }

  private PrimitiveView view() {
    parts.stream()
        .flatMap(part -> part.terminals().stream())
        .filter(t -> !t.input())
        .forEach(this::drive);
    List<PrimitiveView.Instance> instances = parts.stream().map(this::instance).toList();
    List<Field> fields = catalog.attributes().stream().map(a -> new Field(primitive, a)).toList();

    List<String> parameters = new ArrayList<>();
    List<String> nets = new ArrayList<>();
    List<PrimitiveView.Check> checks = new ArrayList<>();
    Set<String> unused = new TreeSet<>();
    for (Field field : fields) {
      parameters.add(field.declaration());
      field.codeDeclaration().ifPresent(nets::add);
      String legal = field.name() + " must be " + field.attribute().type().describe();
      field.illegal().ifPresent(illegal -> checks.add(new PrimitiveView.Check(illegal, legal)));
      if (!field.attribute().inRegisters() && field.illegal().isEmpty()) {
        unused.add(field.name());
      }
    }
    nets.addAll(declarations.values());

    List<String> ports = new ArrayList<>();
    for (Port port : catalog.ports()) {
      ports.add(
          String.format(
              Locale.ROOT,
              "%-6s wire %-6s %s",
              port.input() ? "input" : "output",
              range(port.width()),
              port.name()));
      boolean ignored = port.input() && !read.contains(port.name());
      if (ignored) {
        unused.add(port.name());
      } else if (!port.input() && !driven.containsKey(port.name())) {
        nets.add("assign " + port.name() + " = " + port.width() + "'d0");
      }
      if (INVERTIBLE.contains(port.name())) {
        parameters.add("parameter [0:0]   " + inverter(port) + " = 1'b0");
        if (ignored) {
          unused.add(inverter(port));
        }
      }
    }
    driven.keySet().stream()
        .filter(net -> !read.contains(net) && catalog.port(net).isEmpty())
        .forEach(unused::add);
    nets.add("wire unused = &{\n        " + String.join(",\n        ", unused) + "\n    }");
    ModelRegisters registers = ModelRegisters.of(catalog, fields, driven.keySet());
    return new PrimitiveView(
        primitive.module(), parameters, ports, checks, nets, registers, instances);
  }

  private void drive(Terminal output) {
    if (driven.put(output.signal(), output.width()) != null) {
      throw new IllegalStateException("two parts drive " + output.signal());
    }
    if (catalog.port(output.signal()).isEmpty()) {
      declarations.put(output.signal(), wire(output.width(), output.signal()));
    }
  }

  private PrimitiveView.Instance instance(ModelPart part) {
    List<String> connections = new ArrayList<>();
    for (Terminal terminal : part.terminals()) {
      String signal = terminal.input() ? source(terminal) : terminal.signal();
      connections.add(String.format(Locale.ROOT, ".%-31s (%s)", terminal.port(), signal));
    }
    return new PrimitiveView.Instance(part.head(), connections);
  }

  private String source(Terminal input) {
    String name = input.signal();
    read.add(name);
    if (input.open()) {
      return input.width() + "'d0";
    }
    Optional<Port> port = catalog.port(name).filter(Port::input);
    if (port.isPresent()) {
      int missing = input.width() - port.get().width();
      String level = level(port.get());
      return missing == 0 ? level : "{" + missing + "'d0, " + level + "}";
    }
    if (driven.containsKey(name) || OF_THE_REGISTERS.contains(name)) {
      return name;
    }
    List<String> words = Text.split(name, "_is_");
    Field field =
        catalog
            .attribute(words.get(0))
            .map(attribute -> new Field(primitive, attribute))
            .orElseThrow(() -> new IllegalStateException("nothing drives " + name));
    return words.size() > 1
        ? define(Text.lower(name) + "_now", 1, field.is(words.get(1)))
        : define(Text.lower(name) + "_now", field.valueWidth(), field.value());
  }

  /** An input as the parts see it: inverted if its parameter says so, and never unknown. */
  private String level(Port port) {
    String name = port.name();
    String net = Text.lower(name) + "_in";
    if (INVERTIBLE.contains(name)) {
      return define(net, 1, inverter(port) + " ? !" + name + " : " + name);
    }
    if (RAW.contains(name) || (name.contains("REFCLK") && port.width() == 1)) {
      return name;
    }
    List<String> bits = new ArrayList<>();
    for (int bit = port.width() - 1; bit >= 0; bit--) {
      bits.add(name + (port.width() == 1 ? "" : "[" + bit + "]") + " === 1'b1");
    }
    return define(
        net, port.width(), bits.size() == 1 ? bits.get(0) : "{" + String.join(", ", bits) + "}");
  }

  private String define(String net, int width, String value) {
    declarations.putIfAbsent(net, wire(width, net) + " = " + value);
    return net;
  }

  private static String inverter(Port port) {
    return "IS_" + port.name() + "_INVERTED";
  }

  private static String wire(int width, String name) {
    return String.format(Locale.ROOT, "wire %-6s %s", range(width), name);
  }

  private static String range(int width) {
    return width == 1 ? "" : "[" + (width - 1) + ":0]";
  }
}
