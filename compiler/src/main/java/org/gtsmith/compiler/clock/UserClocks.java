package org.gtsmith.compiler.clock;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.drp.Direction;

/**
 * How one direction of a link gets USRCLK and USRCLK2 (UG482 figures 3-2 to 3-5).
 *
 * @param master the lane whose OUTCLK they come from
 * @param points every combination of mode and rate; empty if the direction is never on
 * @param sharedBy the links that share these TX clocks, the one that makes them first; else empty
 */
public record UserClocks(
    Direction direction, int master, List<Point> points, List<Mmcm> mmcms, List<String> sharedBy) {

  /** What OUTCLK carries, with its level of TXOUTCLKSEL or RXOUTCLKSEL (UG482 table 3-24). */
  public enum Source {
    /** The word clock: the PLL's for TX, and the recovered one for RX. */
    PMA(0b010),
    REFCLK(0b011),
    HALF_REFCLK(0b100),
    /**
     * It leaves its OUTCLK alone: RX runs on the user clocks of TX, or TX on those of another link.
     */
    TX(0b010);

    private final int select;

    Source(int select) {
      this.select = select;
    }

    public int select() {
      return select;
    }
  }

  /** Where the two clocks are taken from. */
  public sealed interface Tap {
    /** OUTCLK drives both clocks directly. */
    record Direct() implements Tap {}

    record FromTx() implements Tap {}

    /** The user's logic makes them, locked to their source. */
    record External() implements Tap {}

    /** Two outputs, by their numbers, of one of the MMCMs. */
    record FromMmcm(int mmcm, int usrclk, int usrclk2) implements Tap {}
  }

  /**
   * A mode at one of its rates.
   *
   * @param rateCode the level of TXRATE or RXRATE; 0 for the mode's own rate
   */
  public record Point(
      int mode,
      int rateCode,
      Source source,
      Frequency outclk,
      Frequency usrclk,
      Frequency usrclk2,
      Tap tap) {
    Point withTap(Tap other) {
      return new Point(mode, rateCode, source, outclk, usrclk, usrclk2, other);
    }
  }

  /**
   * An MMCM's settings.
   *
   * @param outputs the divider of each output
   * @param fastestInput the input frequency that the timing constraints use
   */
  public record Mmcm(int divide, int multiply, List<Integer> outputs, Frequency fastestInput) {
    public Frequency fastestVco() {
      return fastestInput.over(divide).times(multiply);
    }
  }

  /** A mode at its own rate; empty where the direction is off. */
  public Optional<Point> inMode(int mode) {
    for (Point point : points) {
      if (point.mode() == mode && point.rateCode() == 0) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** As in "the user clock comes from ...". */
  public String describe(Point point) {
    return switch (point.source()) {
      case PMA -> direction == Direction.TX ? "the PLL" : "the recovered clock";
      case REFCLK -> "the reference clock";
      case HALF_REFCLK -> "half the reference clock";
      case TX -> direction == Direction.RX ? "TX" : "TX of link " + sharedBy.get(0);
    };
  }

  /** Whether the user's logic makes them. That holds for all points or none. */
  public boolean external() {
    return !points.isEmpty() && points.get(0).tap() instanceof Tap.External;
  }

  /** The different taps, of which a multiplexer picks one. */
  public List<Tap> taps() {
    return points.stream().map(Point::tap).distinct().toList();
  }

  /**
   * The fastest that OUTCLK runs at; empty where no mode takes its user clocks from it. RXOUTCLK
   * still carries the recovered clock in a mode that runs on the clocks of TX.
   */
  public Optional<Frequency> fastestOutclk() {
    return points.stream().allMatch(point -> point.source() == Source.TX)
        ? Optional.empty()
        : points.stream().map(Point::outclk).max(Comparator.naturalOrder());
  }
}
