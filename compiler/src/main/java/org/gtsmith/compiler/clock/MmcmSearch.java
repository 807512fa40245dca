package org.gtsmith.compiler.clock;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.quantity.Frequency;

/**
 * Finds the fewest MMCMs that make a direction's user clocks, each inside its limits at every rate.
 */
final class MmcmSearch {
  /** The ranges of MMCME2's whole dividers, and its number of outputs (UG472). */
  private static final int MOST_DIVIDE = 106;

  private static final int MOST_MULTIPLY = 64;
  private static final int MOST_OUTPUT_DIVIDE = 128;
  private static final int OUTPUTS = 7;

  /** A setting, and the points that it serves, by their indices. */
  private record Fit(UserClocks.Mmcm mmcm, Map<Integer, UserClocks.Tap> taps) {}

  private final Part part;
  private final List<UserClocks.Point> points;
  private final List<UserClocks.Mmcm> mmcms = new ArrayList<>();

  MmcmSearch(Part part, List<UserClocks.Point> points) {
    this.part = part;
    this.points = new ArrayList<>(points);
  }

  /**
   * Assigns an MMCM to each point whose OUTCLK is not already its user clock. Returns a point for
   * which no MMCM setting works, if there is one.
   */
  Optional<UserClocks.Point> run() {
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      UserClocks.Point point = points.get(i);
      if (point.source() != UserClocks.Source.TX
          && !(point.outclk().equals(point.usrclk()) && point.outclk().equals(point.usrclk2()))) {
        open.add(i);
      }
    }
    // If the mode has an MMCM anyway, take its other rates from that MMCM too. Then the rate port
    // does not switch between clocks of unrelated phase.
    for (int i = 0; i < points.size(); i++) {
      UserClocks.Point point = points.get(i);
      if (!open.contains(i)
          && open.stream()
              .map(points::get)
              .anyMatch(
                  other -> other.mode() == point.mode() && other.outclk().equals(point.outclk()))) {
        open.add(i);
      }
    }
    while (!open.isEmpty()) {
      Optional<Fit> best = best(open);
      if (best.isEmpty()) {
        return Optional.of(points.get(open.get(0)));
      }
      best.get().taps().forEach((index, tap) -> points.set(index, points.get(index).withTap(tap)));
      open.removeAll(best.get().taps().keySet());
      mmcms.add(best.get().mmcm());
    }
    return Optional.empty();
  }

  List<UserClocks.Point> points() {
    return List.copyOf(points);
  }

  List<UserClocks.Mmcm> mmcms() {
    return List.copyOf(mmcms);
  }

  /**
   * Among the settings that work for the slowest input, picks the one that works for the most
   * points. Ties go to the smallest divider, and then to the fastest VCO.
   */
  private Optional<Fit> best(List<Integer> open) {
    int slowest = Collections.min(open, Comparator.comparing(index -> points.get(index).outclk()));
    Frequency input = points.get(slowest).outclk();
    Optional<Fit> best = Optional.empty();
    for (int divide = 1; divide <= MOST_DIVIDE; divide++) {
      if (!Limit.MMCM_PFD.allows(part, input.over(divide))) {
        continue;
      }
      int most = Math.min(MOST_MULTIPLY, Limit.MMCM_VCO.most(part).divisorFor(input.over(divide)));
      for (int multiply = most; multiply >= 2; multiply--) {
        if (dividers(points.get(slowest), divide, multiply).isEmpty()) {
          continue;
        }
        Fit fit = fit(open, divide, multiply);
        if (fit.taps().size() == open.size()) {
          return Optional.of(fit);
        }
        if (best.isEmpty() || fit.taps().size() > best.get().taps().size()) {
          best = Optional.of(fit);
        }
      }
    }
    return best;
  }

  private Fit fit(List<Integer> open, int divide, int multiply) {
    List<Integer> outputs = new ArrayList<>();
    Map<Integer, UserClocks.Tap> taps = new TreeMap<>();
    for (int index : open) {
      List<Integer> pair = dividers(points.get(index), divide, multiply);
      List<Integer> more =
          pair.stream().distinct().filter(divider -> !outputs.contains(divider)).toList();
      if (!pair.isEmpty() && outputs.size() + more.size() <= OUTPUTS) {
        outputs.addAll(more);
        taps.put(
            index,
            new UserClocks.Tap.FromMmcm(
                mmcms.size(), outputs.indexOf(pair.get(0)), outputs.indexOf(pair.get(1))));
      }
    }
    Frequency fastest =
        Collections.max(taps.keySet().stream().map(index -> points.get(index).outclk()).toList());
    return new Fit(new UserClocks.Mmcm(divide, multiply, List.copyOf(outputs), fastest), taps);
  }

  /**
   * The vendor's tools compute the VCO frequency from the rounded period. That can push a VCO at
   * its limit over the limit.
   */
  static Frequency asConstrained(Frequency clock) {
    return Frequency.megahertz(1_000_000)
        .over(new BigDecimal(clock.periodNs()).movePointRight(3).intValueExact());
  }

  /** The output dividers for USRCLK and USRCLK2; none where this setting cannot give them. */
  private List<Integer> dividers(UserClocks.Point point, int divide, int multiply) {
    Frequency compared = point.outclk().over(divide);
    Frequency vco = compared.times(multiply);
    BigFraction first = vco.ratioTo(point.usrclk());
    BigFraction second = vco.ratioTo(point.usrclk2());
    boolean legal =
        first.getDenominator().equals(BigInteger.ONE)
            && second.intValue() <= MOST_OUTPUT_DIVIDE
            && Limit.MMCM_PFD.allows(part, compared)
            && Limit.MMCM_VCO.allows(part, vco)
            && Limit.MMCM_VCO.allows(
                part, asConstrained(point.outclk()).over(divide).times(multiply));
    return legal ? List.of(first.intValue(), second.intValue()) : List.of();
  }
}
