package org.gtsmith.importer.lint;

import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Pll;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;

/** Whether any channel runs on one PLL of a common. A PLL that none uses cannot break a link. */
record PllUse(ExistingDesign survey, Cell common, Pll pll) {
  /** A channel is tied to it, and it is not powered down. */
  boolean isCertain() {
    return !common.is(pll.powerDown()) && choices().anyMatch(Optional.of(pll)::equals);
  }

  /** A channel may select it, or the files do not hold the channels. */
  boolean isPossible() {
    return survey.channels(common).isEmpty()
        || choices().anyMatch(choice -> choice.orElse(pll) == pll);
  }

  /**
   * Whether its dividers may be mere defaults. Logic can rewrite them before it powers the PLL, and
   * the other PLL has dividers that the design can start on.
   */
  boolean isSetUpAtRunTime() {
    Pll other = pll == Pll.PLL0 ? Pll.PLL1 : Pll.PLL0;
    return common.wired(pll.powerDown())
        && common.wired(new Name("DRPWE"))
        && !isInRange(pll)
        && !common.is(other.powerDown())
        && isInRange(other);
  }

  private boolean isInRange(Pll which) {
    return Dividers.among(common.values(), which)
        .flatMap(dividers -> new Clocks(survey).refclk(common, which).map(dividers::pll))
        .filter(Dividers::inRange)
        .isPresent();
  }

  /** The PLL of each running direction; empty where logic chooses. */
  private Stream<Optional<Pll>> choices() {
    return survey.channels(common).stream()
        .flatMap(channel -> channel.running().stream().map(channel::pll));
  }
}
