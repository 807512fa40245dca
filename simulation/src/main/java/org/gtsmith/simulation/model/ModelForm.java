package org.gtsmith.simulation.model;

import java.util.regex.Pattern;

/** The two forms of the model. Both come from the same Verilog sources. */
public enum ModelForm {
  /** Each bit is on the pins, at its time. */
  SERIAL,
  /** Whole words pass between the lanes, and the processes are cheap for Verilator to schedule. */
  WORD;

  /** These conditions hold no other. */
  private static final Pattern CHOICE =
      Pattern.compile(
          "^`ifdef GTSMITH_WORD\\n(.*?)(?:^`else\\n(.*?))?^`endif\\n",
          Pattern.MULTILINE | Pattern.DOTALL);

  /** A source of the model or of the bench, as this form has it. */
  public String of(String source) {
    return switch (this) {
      case SERIAL -> SharedWaits.withoutMarks(CHOICE.matcher(source).replaceAll("$2"));
      case WORD -> SharedWaits.rewrite(CHOICE.matcher(source).replaceAll("$1"));
    };
  }
}
