package org.gtsmith.importer.survey;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.Circuit;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.tcl.Xdc;
import org.gtsmith.importer.wizard.WizardCore;

/** The frequencies of a design: its reference clocks, and the line rates that follow. */
public record Clocks(ExistingDesign survey) {
  /**
   * What a round frequency is a multiple of, in MHz, likeliest first. 19.44 is SONET's, 15.36 that
   * of mobile radio, and 74.25 / 1.001 video's.
   */
  private static final List<BigFraction> STEPS =
      List.of(
          BigFraction.ONE,
          BigFraction.of(1944, 100),
          BigFraction.of(1536, 100),
          BigFraction.of(1, 4),
          BigFraction.of(74_250, 1001),
          BigFraction.of(1, 8),
          BigFraction.of(1, 100));

  /** The clock on the input of a common that a PLL selects. */
  public Bit input(Cell common, Pll pll) {
    return selectedInput(common, pll).map(common::source).orElse(Bit.Level.LIVE);
  }

  /**
   * The input of a common that a PLL takes, where that is fixed. Where only one input has a clock,
   * 001 takes it, since Vivado routes it there (UG482 table 2-4); and logic has no other to choose.
   */
  public static Optional<String> selectedInput(Cell common, Pll pll) {
    List<String> clocked =
        Refclk.INPUTS.stream().filter(input -> !common.clock(input).isDead()).toList();
    Optional<Integer> select = common.number(pll.refclkSelect());
    return clocked.size() == 1 && select.orElse(1) == 1
        ? Optional.of(clocked.get(0))
        : select
            .filter(level -> level >= 1 && level <= Refclk.INPUTS.size())
            .map(level -> Refclk.INPUTS.get(level - 1));
  }

  public Optional<Cell> buffer(Cell common, Pll pll) {
    return survey.driver(input(common, pll)).filter(cell -> cell.primitive() == Primitive.BUFFER);
  }

  /**
   * The {@code refclk} option gives one frequency, so constraints that give several override it.
   */
  public Optional<Frequency> refclk(Cell common, Pll pll) {
    Optional<Frequency> constrained =
        constrained(common, pll).map(period -> frequency(period.value()));
    return constrained
        .filter(any -> hasSeveral())
        .or(survey::refclk)
        .or(() -> survey.core().map(core -> core.refclks().get(pll)))
        .or(() -> ofCores(common, pll))
        .or(() -> constrained);
  }

  /** What the settings say of the cores whose channels may run on a PLL, where they agree. */
  private Optional<Frequency> ofCores(Cell common, Pll pll) {
    List<Frequency> stated =
        survey.channels(common).stream()
            .filter(
                channel ->
                    channel.running().stream()
                        .anyMatch(side -> channel.pll(side).orElse(pll) == pll))
            .flatMap(
                channel ->
                    Stream.concat(
                        survey
                            .cores(channel)
                            .flatMap(core -> Stream.ofNullable(core.refclks().get(pll))),
                        Stream.ofNullable(survey.otherRefclks().get(channel.path()))))
            .distinct()
            .toList();
    return stated.size() == 1 ? Optional.of(stated.get(0)) : Optional.empty();
  }

  private boolean hasSeveral() {
    return survey.all(Primitive.COMMON).stream()
            .flatMap(
                common ->
                    Arrays.stream(Pll.values()).flatMap(pll -> constrained(common, pll).stream()))
            .map(period -> frequency(period.value()))
            .distinct()
            .count()
        > 1;
  }

  /** The constraint on a PLL's clock: on either pad, on a net or pin, or in a core's own XDC. */
  public Optional<Xdc.Property<BigDecimal>> constrained(Cell common, Pll pll) {
    List<Bit> wires =
        buffer(common, pll)
            .map(
                buffer ->
                    List.of(
                        buffer.source("I"),
                        buffer.source("IB"),
                        new Bit.Output(buffer.path(), "O")))
            .orElse(List.of(input(common, pll)));
    List<Circuit.Net> nets =
        wires.stream()
            .flatMap(wire -> survey.circuit().clockNets().getOrDefault(wire, List.of()).stream())
            .toList();
    return Stream.of(
            wires.stream().map(this::period),
            nets.stream().map(net -> survey.xdc().innerPeriod(net.path())),
            nets.stream().map(net -> survey.xdc().corePeriod(net.module(), net.name())))
        .flatMap(found -> found.flatMap(Optional::stream))
        .filter(Clocks::isPlausible)
        .findFirst();
  }

  private Optional<Xdc.Property<BigDecimal>> period(Bit wire) {
    return wire instanceof Bit.Pad pad
        ? survey.xdc().period(pad.name()).filter(Clocks::isPlausible)
        : Optional.empty();
  }

  private static boolean isPlausible(Xdc.Property<BigDecimal> period) {
    return period.value().compareTo(BigDecimal.ONE) >= 0;
  }

  /** The frequency that a constraint gives an input of the top module. */
  public Optional<Frequency> constrained(Bit.Pad pad) {
    return period(pad).map(period -> frequency(period.value()));
  }

  /** The free-running clock, where the wizard's settings or a constraint on DRPCLK give it. */
  public Optional<Frequency> system() {
    return survey
        .core()
        .flatMap(WizardCore::systemClock)
        .or(
            () ->
                survey.all(Primitive.CHANNEL).stream()
                    .flatMap(channel -> period(channel.source("DRPCLK")).stream())
                    .findFirst()
                    .map(period -> frequency(period.value())));
  }

  /** The roundest frequency whose period, rounded or cut, is the one written. */
  public static Frequency frequency(BigDecimal nanoseconds) {
    BigFraction period =
        BigFraction.of(nanoseconds.movePointRight(9).toBigInteger(), BigInteger.TEN.pow(9));
    BigFraction megahertz = BigFraction.of(1000).divide(period);
    BigFraction tolerance = BigFraction.of(1, nanoseconds.scale() == 2 ? 100 : 1000);
    for (BigFraction step : STEPS) {
      BigFraction near =
          step.multiply(
              megahertz.divide(step).bigDecimalValue(0, RoundingMode.HALF_UP).toBigInteger());
      if (near.signum() > 0
          && BigFraction.of(1000).divide(near).subtract(period).abs().compareTo(tolerance) < 0) {
        return new Frequency(near.multiply(1_000_000));
      }
    }
    return new Frequency(megahertz.multiply(1_000_000));
  }

  /** A running direction's dividers, where its PLL is known and powered. */
  public Optional<Dividers> dividers(Cell channel, Direction direction) {
    return survey
        .common(channel)
        .filter(any -> channel.runs(direction))
        .flatMap(
            common ->
                channel
                    .pll(direction)
                    .filter(pll -> !common.is(pll.powerDown()))
                    .flatMap(pll -> Dividers.among(common.values(), pll)))
        .flatMap(dividers -> channel.divider(direction).map(dividers::withD));
  }

  public Optional<LineRate> rate(Cell channel, Direction direction) {
    return dividers(channel, direction)
        .flatMap(
            dividers ->
                refclk(survey.common(channel).orElseThrow(), channel.pll(direction).orElseThrow())
                    .map(dividers::rate));
  }
}
