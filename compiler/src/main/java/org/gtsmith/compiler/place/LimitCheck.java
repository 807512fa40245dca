package org.gtsmith.compiler.place;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;

/** Reports a rate or frequency that is outside the limits of the part. */
public final class LimitCheck {
  /**
   * 1.6 GHz x 2 / 8. No divider gives a lower rate, and the solver's message says more about it.
   */
  private static final BigFraction SLOWEST_DIVIDED = BigFraction.of(400_000_000);

  private LimitCheck() {}

  /** Some parts limit the PLL where D is above 1. {@code subject} names the line rate. */
  public static boolean dividedPll(
      Optional<Part> part,
      Frequency pll,
      int d,
      String subject,
      Span span,
      Diagnostics diagnostics) {
    return d == 1
        || check(
            Limit.DIVIDED_PLL,
            part,
            pll.hertz(),
            "for " + subject + " with the divider D at " + d + ", the PLL at " + pll,
            span,
            diagnostics);
  }

  /**
   * False when the value is outside a confirmed limit. {@code subject} names it, with its value.
   */
  public static boolean check(
      Limit limit,
      Optional<Part> part,
      BigFraction value,
      String subject,
      Span span,
      Diagnostics diagnostics) {
    Optional<Limit.Bound> broken = limit.broken(part, value);
    if (broken.isEmpty() || (limit == Limit.LINE_RATE && value.compareTo(SLOWEST_DIVIDED) < 0)) {
      return true;
    }
    Limit.Bound bound = broken.get();
    String message =
        subject + " is " + bound.describe() + part.map(known -> " (" + known + ")").orElse("");
    if (bound.confirmed()) {
      boolean gradeHelps = !bound.parts().contains("all") && limit != Limit.REFCLK;
      String other =
          bound.parts().contains("wire-bond") ? "an FB, FF or SB package" : "a faster speed grade";
      String halve = limit == Limit.DIVIDED_PLL ? "halve D and the PLL's frequency, or " : "";
      diagnostics.report(
          Problem.DEVICE_LIMIT,
          span,
          message,
          halve + "stay within " + bound.text() + (gradeHelps ? ", or use " + other : ""));
    } else {
      String sheet = part.filter(Part::isZynq).isPresent() ? "DS187" : "DS181";
      diagnostics.report(
          Problem.DEVICE_LIMIT_UNCONFIRMED,
          span,
          message + "; that limit is unconfirmed",
          "check the GTP tables of data sheet "
              + sheet
              + ", and waive this warning if they allow it");
    }
    return !bound.confirmed();
  }
}
