package org.gtsmith.importer.wizard;

import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.Unit;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;

/** How a direction is clocked. */
public record Clocking(Pll pll, Frequency refclk, Dividers dividers) {
  /** The dialog rounds rates and clocks to three places. */
  private static final BigFraction ROUNDING = BigFraction.of(1, 1000);

  /**
   * The dividers that give a direction's rate: those that the settings state, or else the best.
   * They keep the PLL as the directions in {@code earlier} need it.
   */
  static Optional<Clocking> of(Dialog dialog, Direction direction, Collection<Clocking> earlier) {
    String side = direction.key();
    dialog.reportIfAbsent(side + "_line_rate", "Gb/s");
    dialog.reportIfAbsent(side + "_reference_clock", "MHz");
    Pll pll = dialog.choice(side + "_pll", "PLL0", "PLL1") == 0 ? Pll.PLL0 : Pll.PLL1;
    Optional<BigFraction> rate = dialog.quantity(side + "_line_rate", Unit.RATE, "Gb/s");
    Optional<Frequency> refclk =
        dialog.quantity(side + "_reference_clock", Unit.FREQUENCY, "MHz").map(Frequency::new);
    if (rate.isEmpty() || refclk.isEmpty()) {
      return Optional.empty();
    }
    Optional<Clocking> found =
        Dividers.ALL.stream()
            .map(dividers -> new Clocking(pll, refclk.get(), dividers))
            .filter(one -> one.gives(rate.get()) && earlier.stream().allMatch(one::agreesWith))
            .min(Comparator.comparing(one -> !one.isStated(dialog)));
    if (found.isEmpty()) {
      dialog.refuse(side + "_line_rate", "no dividers of " + pll + " give it from " + refclk.get());
    }
    return found;
  }

  private boolean gives(BigFraction rate) {
    BigFraction error = dividers.rate(refclk).bitsPerSecond().divide(rate).subtract(1).abs();
    return Dividers.inRange(dividers.pll(refclk)) && error.compareTo(ROUNDING) < 0;
  }

  private boolean agreesWith(Clocking other) {
    return other.pll != pll || other.dividers.withD(dividers.d()).equals(dividers);
  }

  private boolean isStated(Dialog dialog) {
    return Map.of(pll.m(), dividers.m(), pll.n1(), dividers.n1(), pll.n2(), dividers.n2())
        .entrySet()
        .stream()
        .allMatch(
            divider ->
                dialog
                    .text(Text.lower(divider.getKey().name()))
                    .equals(divider.getValue().toString()));
  }
}
