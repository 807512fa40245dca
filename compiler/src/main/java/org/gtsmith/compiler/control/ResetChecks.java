package org.gtsmith.compiler.control;

import java.util.List;
import java.util.function.BiConsumer;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.quantity.Time;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;

/** What the reset logic needs of a design. */
public final class ResetChecks {
  private ResetChecks() {}

  public static void run(Design design, Diagnostics diagnostics) {
    boolean logic = design.spec().resetLogic().isPresent();
    boolean bus = design.spec().bus().isPresent();
    design
        .spec()
        .systemClock()
        .filter(clock -> (logic || bus) && ResetTiming.SLOWEST_CLOCK.above(clock.value()))
        .ifPresent(
            clock ->
                diagnostics.report(
                    Problem.BAD_VALUE,
                    clock.span(),
                    "`system_clock` "
                        + clock.value()
                        + " is too slow for the "
                        + (logic ? "reset logic" : "register block")
                        + ", whose steps have limits of 50 and 660 ns",
                    "use at least "
                        + ResetTiming.SLOWEST_CLOCK
                        + (bus ? "" : ", or write `reset_logic: off`")));
    design
        .spec()
        .resetLogic()
        .flatMap(ResetLogic::timeout)
        .ifPresent(asked -> timeout(asked, Wait.longestOf(design), diagnostics));
    for (LinkDesign link : design.links()) {
      for (ModeDesign mode : link.modes()) {
        if (logic) {
          fixedLatency(mode, diagnostics);
        } else {
          needsLogic(mode.mode(), diagnostics);
        }
      }
    }
  }

  private static void timeout(Located<Time> asked, Wait wait, Diagnostics diagnostics) {
    if (asked.value().compareTo(wait.longest()) < 0) {
      diagnostics.report(
          Problem.TIMEOUT_TOO_SHORT,
          asked.span(),
          "`reset_logic.timeout` is "
              + asked.value()
              + ", but the "
              + wait.what()
              + " may take "
              + wait.longest()
              + ", so the logic allows that instead",
          "remove the key, or write at least " + wait.longest(),
          "the figure is from " + wait.source());
    }
  }

  private static void needsLogic(Mode mode, Diagnostics diagnostics) {
    for (Key<Boolean> key : List.of(LinkKeys.WATCHDOG, LinkKeys.FIXED_LATENCY)) {
      mode.find(key)
          .filter(Located::value)
          .ifPresent(
              setting ->
                  diagnostics.report(
                      Problem.CONFLICTING_KEYS,
                      setting.span(),
                      setting.quotedKey() + " needs the reset logic, but `reset_logic` is off",
                      "remove one of the two"));
    }
  }

  private static void fixedLatency(ModeDesign mode, Diagnostics diagnostics) {
    Located<Boolean> fixed = mode.mode().get(LinkKeys.FIXED_LATENCY);
    if (!fixed.value() || !mode.mode().rx().on()) {
      return;
    }
    BiConsumer<String, String> refuse =
        (cause, remedy) ->
            diagnostics.report(
                Problem.CONFLICTING_KEYS, fixed.span(), "`rx.fixed_latency` " + cause, remedy);
    if (mode.channels().size() > 1) {
      refuse.accept(
          "works with one lane only: the commas of several lanes would all have to land in the"
              + " right place by chance",
          "put each lane in a separate link");
    }
    if (!mode.mode().rx().bypassed()) {
      refuse.accept(
          "is not possible with the elastic buffer, whose latency varies",
          "write `rx: {buffer: false}`");
    }
    if (!mode.has(Feature.COMMA)) {
      refuse.accept("needs a comma to look for", "use `encoding: 8b10b`, or set `rx.comma`");
    } else if (Watchdog.alignsItself(mode)
        || mode.has(Feature.SLIDE)
        || mode.has(Feature.ALIGN_ENABLE)) {
      refuse.accept(
          "is not possible while something moves the word boundary",
          "write `rx: {comma: {align: false}}`, and remove `slide` and `align_enable`");
    }
  }
}
