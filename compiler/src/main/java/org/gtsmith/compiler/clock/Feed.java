package org.gtsmith.compiler.clock;

import java.util.Optional;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.drp.Pll;

/**
 * How one direction of a channel gets its serial clock.
 *
 * @param config the value of PLLx_CFG, where the protocol has one of its own
 */
public record Feed(Pll pll, Refclk refclk, Dividers dividers, Optional<Integer> config) {

  public Frequency pllFrequency() {
    return dividers.pll(refclk.frequency());
  }

  /** Whether one PLL can give both at the same time. */
  public boolean sameTuning(Feed other) {
    return refclk.same(other.refclk)
        && dividers.m() == other.dividers.m()
        && dividers.n1() == other.dividers.n1()
        && dividers.n2() == other.dividers.n2()
        && config.equals(other.config);
  }

  /** Whether a direction can go from one to the other without a reset. */
  boolean same(Feed other) {
    return pll == other.pll && dividers.d() == other.dividers.d() && sameTuning(other);
  }

  /** The D that gives another rate from the same PLL frequency. */
  public Optional<Integer> dividerFor(LineRate rate) {
    return Dividers.outputDividers().stream()
        .filter(d -> dividers.withD(d).rate(refclk.frequency()).compareTo(rate) == 0)
        .findFirst();
  }

  /** As "125 MHz x 5 x 4 = 2.5 GHz". */
  public String pllFormula() {
    return refclk.frequency()
        + (dividers.m() == 1 ? "" : " / " + dividers.m())
        + " x "
        + dividers.n1()
        + " x "
        + dividers.n2()
        + " = "
        + pllFrequency();
  }

  /** As "2.5 GHz x 2 / 4 = 1.25 Gb/s". */
  public String rateFormula() {
    return pllFrequency() + " x 2 / " + dividers.d() + " = " + dividers.rate(refclk.frequency());
  }
}
