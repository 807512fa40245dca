package org.gtsmith.importer.elaborate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.drp.Name;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.hdl.Includes;

/** Reads HDL from a string. */
final class Circuits {
  private Circuits() {}

  static List<Cell> read(boolean vhdl, String text, Diagnostics diagnostics) {
    return Elaborator.run(
            library(vhdl, text, diagnostics), Goal.EVERY_TOP, text.length(), diagnostics)
        .circuit()
        .cells();
  }

  /** Verilog may include {@code defs.vh}, and itself as {@code t}. */
  static HdlLibrary library(boolean vhdl, String text, Diagnostics diagnostics) {
    List<Source> file = List.of(new Source("t", text));
    Includes includes =
        (from, name) ->
            name.equals("t")
                ? Optional.of(file.get(0))
                : Optional.of(new Source(name, "`define INCLUDED 9\n"))
                    .filter(any -> name.equals("defs.vh"));
    return HdlLibrary.read(vhdl ? List.of() : file, vhdl ? file : List.of(), includes, diagnostics);
  }

  /** What each cell has for an attribute or input: its value, {@code live} or {@code unknown}. */
  static String values(boolean vhdl, String text, String name) {
    Diagnostics diagnostics = new Diagnostics();
    List<Cell> cells = read(vhdl, text, diagnostics);
    assertThat(diagnostics.hasErrors()).as("%s", diagnostics.all()).isFalse();
    return cells.stream()
        .map(
            cell ->
                cell.value(new Name(name))
                    .map(value -> String.valueOf(value.asLong()))
                    .orElse(cell.connected().contains(name) ? "live" : "unknown"))
        .collect(Collectors.joining(" "));
  }
}
