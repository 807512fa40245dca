package org.gtsmith.simulation.model;

import java.util.regex.Matcher;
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

  /** A process that lets its inputs settle, acts without delay, and waits for them to change. */
  private static final Pattern REACTION =
      Pattern.compile(
          "^    initial forever begin\\n {8}#0\\.001;.*\\n"
              + "((?:(?: {8}.*)?\\n)*?)"
              + " {8}@(\\(.*\\));\\n    end\\n",
          Pattern.MULTILINE);

  /** The start of a process that runs once for each event. */
  private static final Pattern REPEATED =
      Pattern.compile("initial forever begin\\n +@(\\(.*\\));\\n");

  /** A wait that may end up to a tick late. */
  private static final Pattern POLLED = Pattern.compile("wait (\\(.*\\));  // polled");

  private static final String TICK = "@(tick)";

  /** A source of the model or of the bench, as this form has it. */
  public String of(String source) {
    String chosen = CHOICE.matcher(source).replaceAll(this == WORD ? "$1" : "$2");
    if (this == SERIAL) {
      return POLLED.matcher(chosen).replaceAll("wait $1;");
    }
    // Verilator runs such a block once its inputs have settled, and needs no coroutine for it.
    String reacting = REACTION.matcher(chosen).replaceAll("    always @$2 begin\n$1    end\n");
    String repeating = REPEATED.matcher(reacting).replaceAll("always @$1 begin\n");
    String text = POLLED.matcher(repeating).replaceAll("while (!$1) " + TICK + ";");
    return text.contains(TICK)
        ? text.replaceFirst(
            "(?m)^\\);\n",
            Matcher.quoteReplacement(
                ");\n    wire tick;\n    gtsmith_model_tick ticks (.tick(tick));\n"))
        : text;
  }
}
