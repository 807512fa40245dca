package org.gtsmith.simulation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the waits of a Verilog module for Verilator, which tests everything that any process
 * waits for several times in each time step. Afterwards the waits for rare events, in all
 * instances, share the events of {@code gtsmith_model_change} and {@code gtsmith_model_tick}.
 */
final class SharedWaits {
  /** A process that lets its inputs settle, acts without delay, and waits for them to change. */
  private static final Pattern REACTION =
      Pattern.compile(
          "^    initial forever begin\\n {8}#0\\.001;.*\\n"
              + "((?:(?: {8}.*)?\\n)*?)"
              + " {8}@\\((.*)\\);\\n    end\\n",
          Pattern.MULTILINE);

  private static final Pattern SELDOM_BLOCK =
      Pattern.compile("always @\\((.*)\\) begin  // seldom");
  private static final Pattern SELDOM_CHANGE = Pattern.compile("@\\((.*)\\);  // seldom");
  private static final Pattern SELDOM_WAIT = Pattern.compile("wait \\((.*)\\);  // seldom");

  /** A wait that may end up to a tick late. */
  private static final Pattern POLLED = Pattern.compile("wait (\\(.*\\));  // polled");

  /** A clock that saves Icarus work while its condition is false. */
  private static final Pattern GATED =
      Pattern.compile("    wire +(\\w+) = (\\w+) && (.*);  // gated\\n");

  private static final Pattern MARK =
      Pattern.compile("  // (?:seldom|polled|gated)$", Pattern.MULTILINE);

  /** The start of a process that runs once for each event. */
  private static final Pattern REPEATED =
      Pattern.compile("initial forever begin\\n +@(\\(.*\\));\\n");

  private final List<String> watchers = new ArrayList<>();

  private SharedWaits() {}

  static String withoutMarks(String module) {
    return MARK.matcher(module).replaceAll("");
  }

  static String rewrite(String module) {
    return new SharedWaits().apply(module);
  }

  private String apply(String module) {
    // Verilator runs an always block once its inputs have settled, and needs no coroutine for it.
    String text =
        REACTION.matcher(module).replaceAll("    always @($2) begin  // seldom\n$1    end\n");
    text = REPEATED.matcher(text).replaceAll("always @$1 begin\n");
    text = ungated(text);
    text = SELDOM_WAIT.matcher(text).replaceAll("while (!($1)) @($1);  // seldom");
    text = SELDOM_BLOCK.matcher(text).replaceAll(this::block);
    text = SELDOM_CHANGE.matcher(text).replaceAll(this::pause);
    text = POLLED.matcher(text).replaceAll("while (!$1) @(tick);");
    if (text.contains("@(tick)")) {
      text =
          text.replaceFirst(
              "(?m)^\\);\n", ");\n    wire tick;\n    gtsmith_model_tick ticks (.tick(tick));\n");
    }
    return text.replaceFirst(
        "(?m)^endmodule", Matcher.quoteReplacement(String.join("", watchers) + "endmodule"));
  }

  /** Puts the blocks of each gated clock on its source, under its condition. */
  private static String ungated(String module) {
    String text = GATED.matcher(module).replaceAll("");
    for (MatchResult gate : GATED.matcher(module).results().toList()) {
      text =
          text.replace(
              "edge " + gate.group(1) + ")",
              "edge " + gate.group(2) + ") if (" + gate.group(3) + ")");
    }
    return text;
  }

  private String block(MatchResult events) {
    return "always @(W.call) if (W.now != W.seen) begin\n        W.seen = W.now;"
        .replace("W", watcher(events));
  }

  private String pause(MatchResult events) {
    String watcher = watcher(events);
    watchers.add("    always @(W.call) W.seen <= W.now;\n".replace("W", watcher));
    return "begin W.waited_on = W.now; while (W.now == W.waited_on) @(W.answer); end"
        .replace("W", watcher);
  }

  /** Adds an instance that watches a list of events, and gives its name. */
  private String watcher(MatchResult events) {
    String name = "change_" + (watchers.size() + 1);
    String signals = "{" + events.group(1).replace(" or ", ", ") + "}";
    watchers.add(
        "    gtsmith_model_change #(.WIDTH($bits("
            + signals
            + ")))\n        "
            + name
            + " (.watched("
            + signals
            + "));\n");
    return name;
  }
}
