package org.gtsmith.importer.lint;

import static org.gtsmith.drp.Attr.TX_DATA_WIDTH;
import static org.gtsmith.drp.Pin.RXDATA;
import static org.gtsmith.drp.Pin.TXPRBSSEL;
import static org.gtsmith.drp.Pin.TXUSRCLK;
import static org.gtsmith.drp.Pin.TXUSRCLK2;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.config.quantity.Exact;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Named;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.ClockOrigin;
import org.gtsmith.importer.survey.ExistingDesign;

/** Checks the two user clocks of one direction of a channel against its line rate and width. */
record UserClockChecks(
    ExistingDesign survey, Cell channel, Direction direction, Diagnostics diagnostics) {

  static void check(ExistingDesign survey, Diagnostics diagnostics) {
    for (Cell channel : survey.all(Primitive.CHANNEL)) {
      for (Direction direction : channel.running()) {
        if (carriesData(channel, direction)) {
          new UserClockChecks(survey, channel, direction, diagnostics).check();
        }
      }
    }
  }

  /** Whether each user clock that carries data is known to be dead, or can be held to its rate. */
  static boolean canCheck(ExistingDesign survey, Cell channel) {
    ClockRates rates = new ClockRates(survey, Optional.empty());
    for (Direction direction : channel.running()) {
      ClockRate line = rates.line(channel, direction);
      for (Named input : List.of(direction.of(TXUSRCLK), direction.of(TXUSRCLK2))) {
        ClockOrigin origin = channel.clock(input.name());
        boolean known =
            channel.number(direction.of(TX_DATA_WIDTH)).isPresent()
                && rates.of(origin).stream().anyMatch(rate -> rate.ratioTo(line).isPresent());
        if (carriesData(channel, direction) && !origin.isDead() && !known) {
          return false;
        }
      }
    }
    return true;
  }

  /** Designs that use one direction often leave the other powered, on any clock or none. */
  private static boolean carriesData(Cell channel, Direction direction) {
    return direction == Direction.TX
        ? !channel.is(new Name("TXDATA"), 0) || channel.mayBe(TXPRBSSEL)
        : channel.wired(RXDATA) || channel.wired(new Name("RXPRBSERR"));
  }

  private String inner() {
    return direction.of(TXUSRCLK).name();
  }

  private String outer() {
    return direction.of(TXUSRCLK2).name();
  }

  private void check() {
    List<String> dead =
        Stream.of(inner(), outer()).filter(input -> channel.clock(input).isDead()).toList();
    if (!dead.isEmpty()) {
      reportDead(dead);
      return;
    }
    missingModule(channel.clock(inner())).ifPresent(this::reportMissing);
    channel.number(direction.of(TX_DATA_WIDTH)).ifPresent(this::checkRates);
  }

  private void checkRates(int width) {
    int internal = ClockRates.internalWidth(width);
    boolean innerIsWrong = always(rates -> misfits(rates, inner(), internal));
    if (innerIsWrong) {
      reportRate(inner(), internal, width);
    }
    if (always(rates -> misfitEachOther(rates, width / internal))) {
      reportRatio(width, width / internal);
    } else if (!innerIsWrong && always(rates -> misfits(rates, outer(), width))) {
      reportRate(outer(), width, width);
    }
  }

  /** Whether a fault holds at every divider that logic can choose with TXRATE or RXRATE. */
  private boolean always(Predicate<ClockRates> fault) {
    return fault.test(atStart())
        && Dividers.outputDividers().stream()
            .allMatch(divider -> fault.test(new ClockRates(survey, Optional.of(divider))));
  }

  private ClockRates atStart() {
    return new ClockRates(survey, Optional.empty());
  }

  private boolean misfits(ClockRates rates, String input, int bits) {
    ClockRate needed = rates.line(channel, direction).over(bits);
    List<ClockRate> given = rates.of(channel.clock(input));
    return !given.isEmpty() && given.stream().allMatch(needed::differsFrom);
  }

  private boolean misfitEachOther(ClockRates rates, int ratio) {
    List<ClockRate> inner = rates.of(channel.clock(inner()));
    List<ClockRate> outer = rates.of(channel.clock(outer()));
    return !inner.isEmpty()
        && !outer.isEmpty()
        && inner.stream().allMatch(one -> outer.stream().allMatch(one.over(ratio)::differsFrom));
  }

  private void reportRate(String input, int bits, int width) {
    ClockRate line = atStart().line(channel, direction);
    ClockRate needed = line.over(bits);
    ClockRate given = atStart().of(channel.clock(input)).get(0);
    String message =
        given.frequency().isPresent() && line.frequency().isPresent()
            ? "%s gets %s and needs %s: %s over %s bits"
                .formatted(
                    input,
                    given.frequency().get(),
                    needed.frequency().orElseThrow(),
                    new LineRate(line.frequency().get().hertz()),
                    bits)
            : "%s gets %s times the frequency that it needs, which is the line rate over %s bits"
                .formatted(input, Exact.spell(given.ratioTo(needed).orElseThrow()), bits);
    diagnostics.report(
        LintProblem.USER_CLOCK_RATE,
        channel.spanOf(input),
        message,
        "change the clock's source or its MMCM, or else the dividers or the width, which is "
            + width,
        route(input, given),
        "%s runs at the line rate over the internal width, and %s at the line rate over the full width. (UG482, equation %s)"
            .formatted(inner(), outer(), direction == Direction.TX ? "3-1" : "4-2"));
  }

  private void reportRatio(int width, int ratio) {
    ClockRate inner = atStart().of(channel.clock(inner())).get(0);
    ClockRate outer = atStart().of(channel.clock(outer())).get(0);
    diagnostics.report(
        LintProblem.USER_CLOCK_RATIO,
        channel.spanOf(outer()),
        "%s runs at %s %s, and must run at %s it, since %s is %s"
            .formatted(
                outer(),
                share(outer.ratioTo(inner).orElseThrow()),
                inner(),
                share(BigFraction.of(1, ratio)),
                direction.of(TX_DATA_WIDTH).name(),
                width),
        ratio == 1
            ? "drive both from one clock buffer"
            : "drive them from two outputs of one MMCM or PLL, with dividers of 1 to 2",
        route(inner(), inner),
        route(outer(), outer),
        "The two are equal at a width of 16 or 20, and 2 to 1 at 32 or 40. (UG482, table %s)"
            .formatted(direction == Direction.TX ? "3-3" : "4-45"));
  }

  private static String share(BigFraction ratio) {
    return ratio.equals(BigFraction.ONE)
        ? "the rate of"
        : ratio.equals(BigFraction.of(1, 2))
            ? "half the rate of"
            : Exact.spell(ratio) + " times the rate of";
  }

  private static String route(String input, ClockRate rate) {
    return input + " comes from " + String.join(", through ", rate.route());
  }

  private void reportDead(List<String> inputs) {
    String first = inputs.get(0);
    diagnostics.report(
        LintProblem.USER_CLOCK_MISSING,
        channel.spanOf(first),
        Text.and(inputs)
            + (inputs.size() == 1 ? " has" : " have")
            + " no clock: "
            + (origin(channel.clock(first)) instanceof ClockOrigin.Undriven net
                ? "nothing drives the net " + Text.quote(net.net()) + " at " + net.span()
                : "the source is open or tied to a constant"),
        "make the clock from %sOUTCLK; if the direction is not used, tie %sPD to 11"
            .formatted(direction, direction));
  }

  private static ClockOrigin origin(ClockOrigin source) {
    return source instanceof ClockOrigin.Derived derived ? origin(derived.inputs().get(0)) : source;
  }

  private static Optional<String> missingModule(ClockOrigin source) {
    return origin(source) instanceof ClockOrigin.Missing missing
        ? Optional.of(missing.module())
        : Optional.empty();
  }

  private void reportMissing(String module) {
    diagnostics.report(
        ImportProblem.CHECK_SKIPPED,
        channel.spanOf(inner()),
        "the frequency of "
            + inner()
            + " is not checked: it comes from "
            + Text.quote(module)
            + ", whose HDL is not in the files",
        "add the module's HDL; for a core, generate its output products");
  }
}
