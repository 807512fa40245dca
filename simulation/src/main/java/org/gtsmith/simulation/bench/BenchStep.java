package org.gtsmith.simulation.bench;

import static org.gtsmith.drp.Attr.CLK_COR_MAX_LAT;
import static org.gtsmith.drp.Attr.CLK_COR_MIN_LAT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.drp.Direction;

/**
 * A link in one mode at one rate, as the bench visits it.
 *
 * @param portRate the rate that the rate ports ask for; empty for the mode's own
 * @param first whether no earlier step has this mode and rate; only such a step runs for long
 */
public record BenchStep(
    LinkDesign link, ModeDesign mode, Optional<LineRate> portRate, boolean first, Joint joint) {
  /** With more modes, the bench goes from default to each and back, not through every pair. */
  private static final int MOST_MODES_IN_PAIRS = 6;

  /** Every mode, every change from one to another, and every rate of the rate ports. */
  public static List<BenchStep> all(LinkDesign link) {
    List<Integer> order = new ArrayList<>(List.of(0));
    int count = link.modes().size();
    visit(0, count, count <= MOST_MODES_IN_PAIRS, order);
    List<BenchStep> steps = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int index : order) {
      ModeDesign mode = link.modes().get(index);
      boolean first = seen.add(index);
      steps.add(new BenchStep(link, mode, Optional.empty(), first, Joint.NONE));
      List<LineRate> rates = mode.mode().portRates();
      if (first && !rates.isEmpty()) {
        rates.forEach(
            rate -> steps.add(new BenchStep(link, mode, Optional.of(rate), true, Joint.NONE)));
        steps.add(new BenchStep(link, mode, Optional.empty(), false, Joint.NONE));
      }
    }
    return steps;
  }

  static BenchStep initial(LinkDesign link) {
    return new BenchStep(link, link.initial(), Optional.empty(), true, Joint.NONE);
  }

  /** Goes to each higher mode and back; from the next one, it does the same on the way. */
  private static void visit(int home, int count, boolean pairs, List<Integer> order) {
    for (int other = home + 1; other < count; other++) {
      order.add(other);
      if (pairs && other == home + 1) {
        visit(other, count, true, order);
      }
      order.add(home);
    }
  }

  /** With a link of another design at the other end of a direction. */
  BenchStep facing(Direction direction, ModeDesign other) {
    Joint joined =
        direction == Direction.TX
            ? new Joint(Optional.of(other), joint.sender())
            : new Joint(joint.receiver(), Optional.of(other));
    return new BenchStep(link, mode, portRate, first, joined);
  }

  public LineRate rate(Direction direction) {
    return portRate.orElse(path(direction).rate().value());
  }

  public Datapath path(Direction direction) {
    return mode.mode().path(direction);
  }

  /** The bits on the line for each cycle of a direction's user clock. */
  public int lineBits(Direction direction) {
    return symbols(direction) * path(direction).internalWidth() / 2;
  }

  /** The symbols in a word at the wrapper's ports. */
  int symbols(Direction direction) {
    return link.hasByteInterface() ? 1 : path(direction).symbols();
  }

  /** The level of TXRATE or RXRATE (UG482 table 3-24). */
  int rateCode(Direction direction) {
    return portRate
        .flatMap(mode.channels().get(0).feed(direction)::dividerFor)
        .map(divider -> Integer.numberOfTrailingZeros(divider) + 1)
        .orElse(0);
  }

  /**
   * The offset of the far end's clock. It has none where nothing could make up for one: a held CDR
   * samples at the local rate, and a far-end PMA loopback sends every bit back at that rate.
   */
  public int ppm() {
    boolean localRate =
        mode.mode().holdsCdr() || mode.mode().loopback() == Choices.Loopback.FAR_PMA;
    return localRate ? 0 : mode.mode().ppm();
  }

  /** Whether the elastic buffer is filled at one rate and read at another. */
  boolean drifts() {
    return ppm() != 0 && mode.has(Feature.RX_BUFFER) && link.rxFollowsTx(mode);
  }

  boolean hasFixedLatency() {
    return mode.hasFixedLatency();
  }

  /**
   * How many bytes the step checks. On the local clock, the far end must gain more than the
   * buffer's limits allow.
   */
  int bytes() {
    int brief = 1024;
    if (!first || !drifts()) {
      return first ? 2 * brief : brief;
    }
    SiteConfig config = mode.channels().get(0).config();
    long drift = (config.number(CLK_COR_MAX_LAT) - config.number(CLK_COR_MIN_LAT) + 1) / 2 + 2;
    return (int) Math.min(100_000, drift * 1_000_000 / ppm()) + 2 * brief;
  }
}
