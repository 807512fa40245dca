package org.gtsmith.templates.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.PatternDesign;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Table;
import org.gtsmith.templates.Layout;
import org.gtsmith.templates.Outputs;
import org.gtsmith.templates.constraints.Constraints;
import org.gtsmith.templates.verilog.Block;
import org.gtsmith.templates.verilog.Expr;
import org.gtsmith.templates.verilog.Instance;
import org.gtsmith.templates.verilog.Library;
import org.gtsmith.templates.verilog.ModuleView;
import org.gtsmith.templates.verilog.Wrapper;
import org.gtsmith.templates.verilog.WrapperPort;

/**
 * A top level for a board, which sends PRBS-7 on every lane and counts the errors that come back.
 */
public final class Example {
  private static final int RESULT_BITS = 32;

  private final Design design;

  /** The design's twin with the PRBS ports, which the top level holds. */
  private final Design core;

  private final Wrapper wrapper;

  private Example(Design design, Design core, Wrapper wrapper) {
    this.design = design;
    this.core = core;
    this.wrapper = wrapper;
  }

  /** The text of each file by its name; none after an error. */
  public static Map<String, String> files(Design design, Diagnostics diagnostics) {
    return PatternDesign.of(design, design.name() + "_example_gt", diagnostics)
        .map(core -> new Example(design, core, Wrapper.of(core, diagnostics)).files())
        .orElse(Map.of());
  }

  private Map<String, String> files() {
    String top = design.name() + "_example";
    Map<String, String> files = Outputs.verilog(core, wrapper);
    files.put(top + ".v", Layout.render("verilog/module", top(top)));
    for (String part : List.of("tally", "board")) {
      files.put(
          core.name() + "_" + part + ".v",
          Library.copyFor(core, Table.resource(Example.class, "gtsmith_" + part + ".v")));
    }
    wrapper
        .constraints()
        .clocks()
        .add(
            0,
            Constraints.Clock.onPin(
                top + "_sys_clk",
                PatternDesign.SYSTEM_CLOCK,
                core.name() + "_startup/CFGMCLK",
                Optional.empty(),
                ", above the configuration oscillator: the example's system clock"));
    files.put(top + ".xdc", Layout.render("constraints/xdc", wrapper.constraints()));
    // The banner says which design owns a file in the output folder.
    files.replaceAll((name, text) -> text.replace(Outputs.banner(core), Outputs.banner(design)));
    return files;
  }

  private ModuleView top(String name) {
    List<WrapperPort> pads = wrapper.ports().stream().filter(this::isPad).toList();
    Block links = Block.titled("The links, in mode default");
    links.add("wire sys_clk;");
    links.add("/* verilator lint_off UNUSED */");
    wrapper.ports().stream()
        .filter(port -> !port.input() && !isPad(port))
        .forEach(port -> links.add("wire " + Expr.range(port.width()) + " " + port.name() + ";"));
    links.add("/* verilator lint_on UNUSED */");
    Instance instance = new Instance(core.name(), "links");
    wrapper
        .ports()
        .forEach(
            port ->
                instance.port(
                    port.name(), !port.input() || isPad(port) ? port.name() : level(port)));
    links.add(instance);
    List<String> header =
        new ArrayList<>(
            List.of(
                "Sends PRBS-7 on every lane, and checks what comes back. JTAG register USER1 has 32"
                    + " bits for each lane:",
                "A, locked, TX reset status, RX reset status (a hex digit each), then the errors. A"
                    + " good lane reads A1000000."));
    Block results = results(header);
    List<String> ports =
        IntStream.range(0, pads.size())
            .mapToObj(
                index ->
                    "    "
                        + pads.get(index).direction()
                        + " wire "
                        + Expr.range(pads.get(index).width())
                        + " "
                        + pads.get(index).name()
                        + (index < pads.size() - 1 ? "," : ""))
            .toList();
    return new ModuleView(Outputs.banner(core), header, name, ports, List.of(links, results));
  }

  private Block results(List<String> header) {
    Block block = Block.titled("The results, also marked for a logic analyser");
    int lanes = core.links().stream().mapToInt(link -> link.lanes().size()).sum();
    block.add("(* mark_debug = \"true\" *) wire [" + (RESULT_BITS * lanes - 1) + ":0] results;");
    int low = 0;
    for (LinkDesign link : core.links()) {
      for (Lane lane : link.lanes()) {
        int base = low;
        BiFunction<Integer, Integer, String> field =
            (offset, width) -> Expr.bits("results", RESULT_BITS * lanes, base + offset, width);
        Function<Direction, String> status =
            direction ->
                link.uses(direction)
                    ? link.name() + "_" + direction.key() + "_reset_status"
                    : "3'd0";
        header.add(
            "Bits "
                + (low + RESULT_BITS - 1)
                + " to "
                + low
                + ": link "
                + link.name()
                + ", lane "
                + lane.index());
        block.assign(field.apply(25, 7), "{4'hA, 3'd0}");
        block.assign(
            field.apply(16, 8),
            "{1'b0, " + status.apply(Direction.TX) + ", 1'b0, " + status.apply(Direction.RX) + "}");
        if (link.uses(Direction.RX)) {
          block.add(
              new Instance(core.name() + "_tally", "tally" + low / RESULT_BITS)
                  .port("clk", link.name() + "_rx_clk")
                  .port("ready", link.name() + "_rx_ready")
                  .port(
                      "error",
                      Expr.bits(
                          link.name() + "_rx_prbs_error", link.lanes().size(), lane.index(), 1))
                  .port("locked", field.apply(24, 1))
                  .port("errors", field.apply(0, 16)));
        } else {
          block.assign("{" + field.apply(24, 1) + ", " + field.apply(0, 16) + "}", "17'd0");
        }
        low += RESULT_BITS;
      }
    }
    block.add(
        new Instance(core.name() + "_board", "board")
            .parameter("BITS", RESULT_BITS * lanes)
            .port("clk", "sys_clk")
            .port("results", "results"));
    return block;
  }

  private boolean isPad(WrapperPort port) {
    return wrapper.constraints().pads().stream()
        .anyMatch(pad -> pad.port().replaceFirst("\\[.*", "").equals(port.name()));
  }

  /** What an input is tied to. A swing of 1000 is the driver's usual 743 mV. */
  private static String level(WrapperPort port) {
    if (port.name().equals("sys_clk")) {
      return port.name();
    }
    if (port.name().matches(".*_[tr]x_prbs_select")) {
      return "{" + port.width() / 3 + "{3'd1}}";
    }
    if (port.name().endsWith("_tx_swing")) {
      return "{" + port.width() / 4 + "{4'b1000}}";
    }
    return port.name().matches("q\\d+_pll\\d_power_down") ? Expr.TRUE : port.width() + "'d0";
  }
}
