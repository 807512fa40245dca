package org.gtsmith.templates.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.PatternDesign;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.drp.Table;
import org.gtsmith.templates.Layout;
import org.gtsmith.templates.Outputs;
import org.gtsmith.templates.constraints.Constraints;
import org.gtsmith.templates.verilog.VerilogPrinter;
import org.gtsmith.wrapper.ExampleBoard;
import org.gtsmith.wrapper.ExampleTop;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.ClockSource;

/** The files of a top level for a board, which tests every lane with PRBS-7. */
public final class Example {
  private static final Frequency FASTEST_TCK = Frequency.megahertz(66);

  private Example() {}

  /** What the template lays out: the wrapper's constraints, and then the board's other pins. */
  public record Pins(String constraints, List<Pin> pins) {}

  public record Pin(String port, String pin, String iostandard) {}

  private static Pin pin(ExampleBoard.FabricPad pad) {
    return new Pin(pad.port().name(), pad.port().pads().get(0).pin(), pad.iostandard());
  }

  /** The text of each file by its name; none after an error. */
  public static Map<String, String> files(Design design, Diagnostics diagnostics) {
    return PatternDesign.of(design, design.name() + "_example_gt", Wrapper::of, diagnostics)
        .map(core -> files(design, core.design(), core.result()))
        .orElse(Map.of());
  }

  /** {@code core} is the design's twin with the PRBS ports, which the top level holds. */
  private static Map<String, String> files(Design design, Design core, Wrapper wrapper) {
    String top = design.name() + "_example";
    Map<String, String> files = Outputs.verilog(core, wrapper);
    Optional<Board.ClockPins> clockPins = PatternDesign.clockPins(design);
    ExampleBoard board = new ExampleBoard(core, clockPins);
    files.put(
        top + ".v",
        VerilogPrinter.print(Outputs.banner(core), ExampleTop.of(top, core, wrapper, board)));
    files.put(top + ".tcl", BenchScript.text(top, core, wrapper, clockPins.isPresent()));
    for (String part : List.of("tally", "board")) {
      files.put(
          core.name() + "_" + part + ".v",
          Outputs.copyFor(core, Table.resource(Example.class, "gtsmith_" + part + ".v")));
    }
    List<ClockSource> clocks = new ArrayList<>(wrapper.clocks());
    clocks.add(0, board.clock());
    clocks.add(
        new ClockSource.AtPin(
            top + "_tck",
            FASTEST_TCK,
            new ClockSource.CellPin(core.name() + "_jtag_bus", "TCK"),
            Optional.empty(),
            ": the fastest JTAG clock"));
    Wrapper clocked =
        new Wrapper(
            wrapper.netlist(), clocks, wrapper.library(), wrapper.clockUse(), wrapper.registers());
    files.put(
        top + ".xdc",
        Layout.render(
            "example/pins",
            new Pins(
                Constraints.of(core, clocked).xdc(core, clocked).strip(),
                board.pads().stream().map(Example::pin).toList())));
    // The banner says which design owns a file in the output folder.
    files.replaceAll((name, text) -> text.replace(Outputs.banner(core), Outputs.banner(design)));
    return files;
  }
}
