package org.gtsmith.templates.adapter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gtsmith.compiler.Design;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Circuit;
import org.gtsmith.importer.spec.ImportedSpec;
import org.gtsmith.importer.survey.Survey;
import org.gtsmith.templates.verilog.Wrapper;
import org.gtsmith.templates.verilog.WrapperPort;

/**
 * Writes a module with a wizard core's name and ports around the wrapper that replaces the core.
 */
public final class Adapter {
  /** What every adapter starts with. */
  public static final String FIRST_WORDS = "// Adapter made by gtsmith import";

  private static final int NAME_COLUMN = 36;

  private Adapter() {}

  /**
   * The outermost module with the wizard's port names that holds its own reference clock buffer.
   */
  public static Optional<Circuit.Outline> core(Circuit circuit, Diagnostics diagnostics) {
    List<Circuit.Outline> cores =
        circuit.modules().stream().filter(module -> has(module, OldPorts.LANE_DATA)).toList();
    Optional<Circuit.Outline> whole =
        cores.stream().filter(module -> has(module, OldPorts.REFCLK)).findFirst();
    if (whole.isEmpty()) {
      diagnostics.report(
          ImportProblem.NO_ADAPTER,
          cores.stream().findFirst().map(Circuit.Outline::span).orElse(Span.NONE),
          cores.isEmpty()
              ? "`--adapter` needs the HDL of a wizard core, with ports such as gt0_txdata_in"
              : "the core "
                  + Text.quote(cores.get(0).name())
                  + " takes its PLL and user clocks from outside, and the wrapper makes its own",
          cores.isEmpty()
              ? "add the core's folder, or its netlist"
              : "add the example design's _support module and its files: the adapter can stand in"
                  + " for that");
    }
    return whole;
  }

  private static boolean has(Circuit.Outline module, Pattern port) {
    return module.ports().stream()
        .anyMatch(terminal -> port.matcher(Text.lower(terminal.name())).matches());
  }

  /** {@code spec} must have compiled. */
  public static String write(
      Circuit.Outline core, Survey survey, ImportedSpec spec, Diagnostics diagnostics) {
    Design design = spec.design().orElseThrow();
    Wrapper wrapper = Wrapper.of(design, diagnostics);
    OldPorts old =
        new OldPorts(
            design,
            wrapper,
            survey.cells().stream().filter(cell -> spec.sites().containsKey(cell.path())).toList(),
            spec.sites());
    Map<WrapperBits, List<String>> drivers = new HashMap<>();
    List<String> outputs = new ArrayList<>();
    List<Circuit.Terminal> loose = new ArrayList<>();
    for (Circuit.Terminal port : core.ports()) {
      if (port.width() == 0 || !port.name().matches("[A-Za-z_]\\w*")) {
        diagnostics.report(
            ImportProblem.NO_ADAPTER,
            port.span(),
            "port " + Text.quote(port.name()) + " has no plain name and known width",
            "give the core as the wizard wrote it");
        continue;
      }
      List<WrapperBits> found =
          old.counterparts(Text.lower(port.name())).stream()
              .filter(bits -> bits.port().input() == port.input())
              .toList();
      if (found.isEmpty()) {
        loose.add(port);
      }
      if (port.input()) {
        found.forEach(
            bits ->
                drivers
                    .computeIfAbsent(bits, any -> new ArrayList<>())
                    .add(fitted(port.name(), port.width(), bits.width())));
      } else {
        String value =
            found.stream()
                .findFirst()
                .map(bits -> bits.read(port.width()))
                .orElse(port.width() + "'d0");
        outputs.add("    assign " + Text.padded(port.name(), NAME_COLUMN) + " = " + value + ";");
      }
    }
    report(loose, true, "are ignored", diagnostics);
    report(loose, false, "are tied low", diagnostics);
    List<String> lines = new ArrayList<>(head(core, design.name(), loose));
    lines.addAll(instance(design.name(), wrapper, old, drivers));
    lines.addAll(outputs);
    lines.add("endmodule\n\n`default_nettype wire\n");
    return String.join("\n", lines);
  }

  /** A net for each output of the wrapper, and the wrapper itself. */
  private static List<String> instance(
      String module, Wrapper wrapper, OldPorts old, Map<WrapperBits, List<String>> drivers) {
    List<String> lines = new ArrayList<>();
    List<String> connections = new ArrayList<>();
    for (WrapperPort port : wrapper.ports()) {
      String net = port.input() ? input(port, old, drivers) : WrapperBits.net(port);
      if (!port.input()) {
        lines.add("    wire " + Text.padded(range(port.width()), 8) + net + ";");
      }
      connections.add("        ." + Text.padded(port.name(), NAME_COLUMN) + " (" + net + ")");
    }
    lines.add("\n    " + module + " wrapper (");
    lines.add(String.join(",\n", connections) + "\n    );\n");
    return lines;
  }

  private static List<String> head(
      Circuit.Outline core, String wrapper, List<Circuit.Terminal> loose) {
    List<String> lines = new ArrayList<>();
    lines.add(FIRST_WORDS + ": the ports of the wizard's core, around " + wrapper + ".");
    lines.add("// It is yours to edit, and to drop once your design uses the wrapper's own ports.");
    lines.add("`default_nettype none\n");
    String parameters =
        core.parameters().stream()
            .filter(name -> name.matches("[A-Za-z_]\\w*"))
            .map(name -> "    parameter " + name + " = 0")
            .collect(Collectors.joining(",\n"));
    lines.add(
        "module "
            + core.name()
            + (parameters.isEmpty()
                ? " ("
                : " #(\n    // Accepted, and not used\n" + parameters + "\n) ("));
    for (int at = 0; at < core.ports().size(); at++) {
      Circuit.Terminal port = core.ports().get(at);
      String line =
          (port.input() ? "    input  wire " : "    output wire ")
              + Text.padded(range(port.width()), 8)
              + port.name()
              + (at + 1 < core.ports().size() ? "," : "");
      lines.add(
          loose.contains(port)
              ? Text.padded(line, NAME_COLUMN + 24)
                  + (port.input() ? " // Ignored" : " // Tied low")
              : line);
    }
    lines.add(");");
    return lines;
  }

  private static String range(int width) {
    return width == 1 ? "" : "[" + (width - 1) + ":0]";
  }

  /**
   * Each lane's bits take any of the old inputs that stand for them, or else the original's tie.
   */
  private static String input(
      WrapperPort port, OldPorts old, Map<WrapperBits, List<String>> drivers) {
    Deque<String> parts = new ArrayDeque<>();
    for (WrapperBits bits : old.lanesOf(port)) {
      parts.push(
          drivers.containsKey(bits)
              ? String.join(" | ", drivers.get(bits))
              : old.level(bits).toString());
    }
    return parts.size() == 1 ? parts.element() : "{" + String.join(", ", parts) + "}";
  }

  /** A net at another width. One bit stands for any of several. */
  static String fitted(String net, int has, int wanted) {
    if (has > wanted) {
      return wanted == 1 ? "(|" + net + ")" : net + range(wanted);
    }
    return has == wanted ? net : "{" + (wanted - has) + "'d0, " + net + "}";
  }

  private static void report(
      List<Circuit.Terminal> loose, boolean inputs, String fate, Diagnostics diagnostics) {
    List<Circuit.Terminal> ports = loose.stream().filter(port -> port.input() == inputs).toList();
    if (!ports.isEmpty()) {
      diagnostics.report(
          ImportProblem.ADAPTER_PORT,
          ports.get(0).span(),
          "the wrapper has nothing for these "
              + (inputs ? "inputs" : "outputs")
              + ", which "
              + fate
              + ": "
              + Text.and(ports.stream().map(Circuit.Terminal::name).toList()),
          "check that your design does not depend on them");
    }
  }
}
