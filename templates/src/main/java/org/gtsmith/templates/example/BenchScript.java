package org.gtsmith.templates.example;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Time;
import org.gtsmith.drp.Table;
import org.gtsmith.templates.software.SoftwareFiles;
import org.gtsmith.wrapper.Wrapper;

/** NAME_example.tcl: the example's driver, with the way over JTAG and the test of a board. */
final class BenchScript {
  private BenchScript() {}

  /**
   * {@code exactClock} says that the system clock is the board's, and not the configuration
   * oscillator.
   */
  static String text(String top, Design core, Wrapper wrapper, boolean exactClock) {
    List<String> facts = new ArrayList<>();
    facts.add("variable design " + top);
    facts.add("variable part " + core.part());
    facts.add("variable is_zynq " + (core.part().isZynq() ? 1 : 0));
    facts.add("variable exact_clock " + (exactClock ? 1 : 0));
    facts.add(
        "\n# Each reference clock, with its frequency in kHz and its pins.\nvariable refclks {");
    for (Refclk clock : core.refclks()) {
      Quad.RefclkInput input = clock.pins().orElseThrow().input();
      int khz = Time.of("1 ms").cyclesOf(clock.frequency());
      facts.add("    " + clock.name() + " {" + khz + " " + input.p() + "/" + input.n() + "}");
    }
    facts.add("}\n\n# The pins that the example holds, with their levels.\nvariable static_pins {");
    for (Board.StaticPin pin : core.spec().board().map(Board::staticPins).orElse(List.of())) {
      String doubt = pin.confirmed() ? "" : ", unconfirmed";
      facts.add("    {" + pin.name() + " (" + pin.pin() + ") = " + pin.level() + doubt + "}");
    }
    facts.add("}");
    String driver = SoftwareFiles.tcl(core, wrapper.registers()).values().iterator().next();
    String head = part("usage.tcl").replace("@top@", top);
    return (driver.replaceFirst("\n", "\n" + Matcher.quoteReplacement(head))
            + "\n"
            + part("jtag.tcl")
            + "\n"
            + part("bench.tcl"))
        .replace("# @tables@", String.join("\n", facts))
        .replace("@name@", core.name());
  }

  private static String part(String name) {
    return Table.resource(BenchScript.class, name);
  }
}
