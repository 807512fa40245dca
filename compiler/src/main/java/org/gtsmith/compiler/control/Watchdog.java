package org.gtsmith.compiler.control;

import static org.gtsmith.drp.Pin.RXMCOMMAALIGNEN;
import static org.gtsmith.drp.Pin.RXPCOMMAALIGNEN;

import java.util.EnumSet;
import java.util.Set;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;

/** How the reset logic tells that a receiver's data is good. */
public enum Watchdog {
  /** The data cannot be checked, or must not be. Only the user clock is watched. */
  NONE,
  /** Every symbol is in the 8B/10B table. */
  SYMBOLS,
  /** The gearbox has block lock. */
  BLOCKS,
  /** The line changes within a byte, as undecoded 8B/10B always does. */
  ACTIVITY;

  /**
   * With these features the watchdog is off by default: an idle line is normal, or the user's own
   * logic finds the word boundary.
   */
  private static final Set<Feature> OFF_BY_DEFAULT_WITH =
      EnumSet.of(
          Feature.OOB,
          Feature.PIPE,
          Feature.SLIDE,
          Feature.ALIGN_ENABLE,
          Feature.CDR_HOLD,
          Feature.GEARBOX_SLIP);

  public static Watchdog of(ModeDesign design) {
    Mode mode = design.mode();
    if (!mayReset(design)) {
      return NONE;
    }
    boolean asked = mode.settings().get(LinkKeys.WATCHDOG, false).value();
    if (design.has(Feature.RX_GEARBOX)) {
      return BLOCKS;
    }
    if (mode.rx().uses8b10b()) {
      return asked || alignsItself(design) || mode.get(LinkKeys.FIXED_LATENCY).value()
          ? SYMBOLS
          : NONE;
    }
    return asked || mode.rx().lineCode().value() == Choices.Encoding.CODE_8B10B ? ACTIVITY : NONE;
  }

  /** Whether bad data, or an overflow of the elastic buffer, may reset the receiver. */
  public static boolean mayReset(ModeDesign design) {
    Mode mode = design.mode();
    boolean usual =
        OFF_BY_DEFAULT_WITH.stream().noneMatch(design::has)
            && mode.get(LinkKeys.CDR).value() == Choices.Loop.TRACK;
    return mode.rx().on() && mode.settings().get(LinkKeys.WATCHDOG, usual).value();
  }

  /** Whether commas move the word boundary. */
  public static boolean alignsItself(ModeDesign design) {
    SiteConfig config = design.channels().get(0).config();
    return design.has(Feature.COMMA)
        && config.number(RXPCOMMAALIGNEN) + config.number(RXMCOMMAALIGNEN) > 0;
  }
}
