package org.gtsmith.compiler.clock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gtsmith.compiler.place.LimitCheck;
import org.gtsmith.compiler.place.PlacedLink;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.drp.Direction;

/** Plans a link's user clocks, so that they are right and legal in every mode and at every rate. */
public final class UserClockPlanner {
  private final Part part;
  private final PlacedLink link;
  private final ClockPlan plan;
  private final Diagnostics diagnostics;

  public UserClockPlanner(Part part, PlacedLink link, ClockPlan plan, Diagnostics diagnostics) {
    this.part = part;
    this.link = link;
    this.plan = plan;
    this.diagnostics = diagnostics;
  }

  public UserClocks plan(Direction direction) {
    List<Mode> modes = link.link().modes();
    List<UserClocks.Point> points = new ArrayList<>();
    for (int index = 0; index < modes.size(); index++) {
      if (modes.get(index).path(direction).on()) {
        points.addAll(points(index, direction));
      }
    }
    if (modes.get(0).hasExternalClocks(direction)) {
      points.replaceAll(point -> point.withTap(new UserClocks.Tap.External()));
      return new UserClocks(direction, 0, List.copyOf(points), List.of(), List.of());
    }
    checkNoSwitchToExternal(points);
    MmcmSearch search = new MmcmSearch(part, points);
    search
        .run()
        .ifPresent(
            point ->
                diagnostics.report(
                    Problem.USER_CLOCK,
                    key(modes.get(point.mode()), direction).span(),
                    "no MMCM setting makes the "
                        + direction
                        + " user clock of "
                        + point.usrclk2()
                        + " from "
                        + point.outclk()
                        + " (`"
                        + direction.key()
                        + ".clock`)",
                    "choose another `clock`, reference clock or `data_width`"));
    return new UserClocks(direction, 0, search.points(), search.mmcms(), List.of());
  }

  /** The user's clocks come from a buffer, and a multiplexer has to lie beside what drives it. */
  private void checkNoSwitchToExternal(List<UserClocks.Point> points) {
    Mode initial = link.link().modes().get(0);
    long fromTx = points.stream().filter(point -> point.source() == UserClocks.Source.TX).count();
    if (initial.hasExternalClocks(Direction.TX) && fromTx > 0 && fromTx < points.size()) {
      diagnostics.report(
          Problem.USER_CLOCK,
          initial.get(LinkKeys.TX_USER_CLOCKS).span(),
          "`tx.user_clocks` is `external`, and the modes would switch RX between those clocks and"
              + " its own",
          "give RX `user_clocks: external` too, or the same `clock` in every mode");
    }
  }

  private List<UserClocks.Point> points(int index, Direction direction) {
    Mode mode = link.link().modes().get(index);
    Datapath path = mode.path(direction);
    Feed feed = feed(index, direction);
    UserClocks.Source source = direction == Direction.TX ? txSource(mode, feed) : rxSource(index);
    Map<Integer, LineRate> rates = new TreeMap<>(Map.of(0, path.rate().value()));
    for (LineRate rate : mode.portRates()) {
      rates.put(Dividers.outputDividers().indexOf(feed.dividerFor(rate).orElseThrow()) + 1, rate);
      checkOneDivider(index, direction, rate);
    }
    List<UserClocks.Point> points = new ArrayList<>();
    rates.forEach(
        (code, rate) -> {
          Frequency usrclk = rate.wordClock(path.internalWidth());
          Frequency outclk =
              switch (source) {
                case PMA, TX -> usrclk;
                case REFCLK -> feed.refclk().frequency();
                case HALF_REFCLK -> feed.refclk().frequency().over(2);
              };
          UserClocks.Tap tap =
              source == UserClocks.Source.TX
                  ? new UserClocks.Tap.FromTx()
                  : new UserClocks.Tap.Direct();
          points.add(
              new UserClocks.Point(
                  index, code, source, outclk, usrclk, rate.wordClock(path.width().value()), tap));
        });
    if (source == UserClocks.Source.REFCLK || source == UserClocks.Source.HALF_REFCLK) {
      Frequency outclk = points.get(0).outclk();
      LimitCheck.check(
          Limit.OUTCLK,
          Optional.of(part),
          outclk.hertz(),
          direction + "OUTCLK at " + outclk + " (`" + direction.key() + ".clock`)",
          key(mode, direction).span(),
          diagnostics);
    }
    return points;
  }

  private UserClocks.Source txSource(Mode mode, Feed feed) {
    // A rate port changes the word clock without a reset, which would unlock an MMCM behind it.
    boolean wouldUnlockMmcm = !mode.portRates().isEmpty() && mode.tx().symbols() == 4;
    Located<Choices.TxClock> choice = mode.get(LinkKeys.TX_CLOCK);
    if (wouldUnlockMmcm && choice.value() == Choices.TxClock.PLL) {
      diagnostics.report(
          Problem.USER_CLOCK,
          choice.span(),
          "`tx.clock` cannot be `pll` with `rate_port` and four-byte words: a rate change would"
              + " unlock the MMCM",
          "leave `clock` out");
    }
    return switch (choice.value()) {
      case PLL -> UserClocks.Source.PMA;
      case REFCLK -> UserClocks.Source.REFCLK;
      case HALF_REFCLK -> UserClocks.Source.HALF_REFCLK;
      case AUTO ->
          mode.tx().bypassed() || wouldUnlockMmcm ? fromRefclk(feed) : UserClocks.Source.PMA;
    };
  }

  private UserClocks.Source fromRefclk(Feed feed) {
    return Limit.OUTCLK.allows(part, feed.refclk().frequency())
        ? UserClocks.Source.REFCLK
        : UserClocks.Source.HALF_REFCLK;
  }

  private UserClocks.Source rxSource(int index) {
    List<Mode> modes = link.link().modes();
    Located<Choices.RxClock> choice = modes.get(index).get(LinkKeys.RX_CLOCK);
    if (choice.value() == Choices.RxClock.TX && !canShareTxClocks(index)) {
      diagnostics.report(
          Problem.USER_CLOCK,
          choice.span(),
          "`rx.clock` cannot be `tx` on "
              + link.link().describe(modes.get(index))
              + ": TX is off, or has another line rate, width or reference clock",
          "leave `clock` out");
    }
    return switch (choice.value()) {
      case RECOVERED -> UserClocks.Source.PMA;
      case TX -> UserClocks.Source.TX;
      case REFCLK -> fromRefclk(feed(index, Direction.RX));
      case AUTO -> correctsClockToTx(index) ? UserClocks.Source.TX : UserClocks.Source.PMA;
    };
  }

  private boolean correctsClockToTx(int index) {
    Mode mode = link.link().modes().get(index);
    return !mode.clockCorrection().value().isEmpty()
        && mode.rx().buffered().value()
        && canShareTxClocks(index);
  }

  private boolean canShareTxClocks(int index) {
    Mode mode = link.link().modes().get(index);
    return mode.tx().on()
        && mode.tx().rate().value().equals(mode.rx().rate().value())
        && mode.tx().width().value().equals(mode.rx().width().value())
        && feed(index, Direction.TX).refclk().same(feed(index, Direction.RX).refclk());
  }

  /** The lanes share one rate input, so its level must mean the same rate in every quad. */
  private void checkOneDivider(int index, Direction direction, LineRate rate) {
    if (link.quads().stream()
            .map(
                quad ->
                    plan.feed(quad, link.name(), index, direction).orElseThrow().dividerFor(rate))
            .distinct()
            .count()
        > 1) {
      diagnostics.report(
          Problem.USER_CLOCK,
          link.link().modes().get(index).get(LinkKeys.RATE_PORT).span(),
          "`rate_port` needs the same divider for " + rate + " in every quad of the link",
          "force it with `dividers`");
    }
  }

  private Feed feed(int mode, Direction direction) {
    return plan.feed(link.lanes().get(0).quad(), link.name(), mode, direction).orElseThrow();
  }

  private static Located<?> key(Mode mode, Direction direction) {
    return direction == Direction.TX ? mode.get(LinkKeys.TX_CLOCK) : mode.get(LinkKeys.RX_CLOCK);
  }
}
