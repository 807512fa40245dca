package org.gtsmith.simulation.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One of the flip-flops FD to FDSE, as its template lays it out. The name says what it has: FDCE is
 * FD with a clear and an enable.
 */
public record FlipFlop(Control control, boolean enable) {
  /** The input that forces the output to a level. */
  public enum Control {
    NONE("", "", "neither set nor reset"),
    RESET("R", "R", "a synchronous reset"),
    SET("S", "S", "a synchronous set"),
    CLEAR("C", "CLR", "an asynchronous clear"),
    PRESET("P", "PRE", "an asynchronous preset");

    private final String letter;
    private final String input;
    private final String description;

    Control(String letter, String input, String description) {
      this.letter = letter;
      this.input = input;
      this.description = description;
    }
  }

  static List<FlipFlop> all() {
    return Arrays.stream(Control.values())
        .flatMap(control -> Stream.of(new FlipFlop(control, false), new FlipFlop(control, true)))
        .toList();
  }

  public String module() {
    return "FD" + control.letter + (enable ? "E" : "");
  }

  public String description() {
    return "A flip-flop with " + (enable ? "a clock enable and " : "") + control.description + ".";
  }

  public boolean forcible() {
    return control != Control.NONE;
  }

  public boolean asynchronous() {
    return control == Control.CLEAR || control == Control.PRESET;
  }

  public String input() {
    return control.input;
  }

  /** The level that the control input forces, which is also the default of INIT. */
  public String level() {
    return control == Control.SET || control == Control.PRESET ? "1'b1" : "1'b0";
  }

  /** What the output takes at the next edge of the clock. */
  public String next() {
    String data = enable ? "CE !== 1'b0 ? D ^ IS_D_INVERTED : Q" : "D ^ IS_D_INVERTED";
    return forcible() && !asynchronous() ? "forced ? " + level() + " : " + data : data;
  }
}
