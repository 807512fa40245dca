package org.gtsmith.importer.spec;

import static org.gtsmith.drp.Attr.TX_CLK25_DIV;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.spec.SpecKeys;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Pads;

/** The reference clock and dividers of each direction of each channel. */
final class ChannelClocks {
  /** The usual reference clocks, the likeliest first. */
  private static final List<Frequency> USUAL =
      Stream.concat(
              Stream.of("125", "100", "156.25", "150", "135", "148.5", "200", "250"),
              IntStream.rangeClosed(60, 660).mapToObj(String::valueOf))
          .map(megahertz -> Frequency.of(megahertz + " MHz"))
          .toList();

  private static final Frequency USUAL_PLL = Frequency.megahertz(2500);

  /** A reference clock of the spec. One from the fabric has no input. */
  record Clock(String name, Frequency frequency, Optional<Quad.RefclkInput> input) {}

  /**
   * What a direction runs on.
   *
   * @param doubt why its rate is only a guess, if it is one
   */
  record Feed(Clock clock, Pll pll, Dividers dividers, Optional<String> doubt) {
    LineRate rate() {
      return dividers.rate(clock.frequency());
    }
  }

  private record QuadPll(int bank, Pll pll) {}

  private final ExistingDesign survey;
  private final Clocks clocks;
  private final SiteAssignment assignment;
  private final Placeholders placeholders;
  private final SpecDraft draft = new SpecDraft();
  private final Map<QuadPll, Clock> byPll = new LinkedHashMap<>();
  private final Map<Bit, Clock> byWire = new HashMap<>();
  private final Set<Clock> guessed = new HashSet<>();

  ChannelClocks(ExistingDesign survey, SiteAssignment assignment, Placeholders placeholders) {
    this.survey = survey;
    this.clocks = new Clocks(survey);
    this.assignment = assignment;
    this.placeholders = placeholders;
  }

  /** The {@code refclks} of the feeds asked for so far. */
  SpecDraft refclks() {
    return draft;
  }

  Feed of(Cell channel, Direction direction) {
    Optional<Cell> common = survey.common(channel);
    Pll selected = channel.pll(direction).orElse(Pll.PLL0);
    // A channel on a PLL that is powered down can only be meant for the other.
    Pll pll =
        Stream.concat(Stream.of(selected), Arrays.stream(Pll.values()))
            .filter(one -> common.filter(cell -> cell.is(one.powerDown())).isEmpty())
            .findFirst()
            .orElse(selected);
    Optional<Integer> divider = channel.divider(direction);
    int d = divider.orElse(2);
    Optional<Dividers> stated =
        common.flatMap(cell -> Dividers.among(cell.values(), pll)).map(known -> known.withD(d));
    QuadPll place = new QuadPll(assignment.quad(channel).bank(), pll);
    Clock clock = byPll.get(place);
    if (clock == null) {
      Optional<Frequency> frequency =
          common.map(cell -> clocks.refclk(cell, pll)).orElseGet(() -> clocks.refclk(channel, pll));
      clock =
          clock(
              channel,
              pll,
              frequency,
              () -> likely(channel.number(direction.of(TX_CLK25_DIV)), stated));
      byPll.put(place, clock);
    }
    Frequency frequency = clock.frequency();
    Optional<String> doubt =
        stated.isEmpty() || divider.isEmpty() || channel.pll(direction).isEmpty()
            ? Optional.of("the files do not give the PLL and all its dividers")
            : guessed.contains(clock)
                ? Optional.of("it follows from the reference clock")
                : survey
                    .cores(channel)
                    .findFirst()
                    .filter(any -> !survey.fromHdl())
                    .map(core -> core.rateDoubts().get(direction));
    Dividers dividers = stated.orElseGet(() -> usual(frequency).withD(d));
    return new Feed(clock, pll, dividers, doubt);
  }

  /** The dividers that put a PLL nearest to its usual frequency. */
  private static Dividers usual(Frequency refclk) {
    return Collections.min(
        Dividers.ALL,
        Comparator.comparing(one -> one.pll(refclk).ratioTo(USUAL_PLL).subtract(1).abs()));
  }

  private boolean isLegal(Dividers dividers, Frequency refclk) {
    return Dividers.inRange(dividers.pll(refclk))
        && Limit.LINE_RATE
            .broken(Optional.of(assignment.part()), dividers.rate(refclk).bitsPerSecond())
            .isEmpty();
  }

  /** A frequency that suits the CLK25 divider and the PLL, as far as they agree. */
  private Frequency likely(Optional<Integer> clk25, Optional<Dividers> dividers) {
    List<Frequency> legal =
        USUAL.stream()
            .filter(one -> dividers.stream().allMatch(known -> isLegal(known, one)))
            .toList();
    return legal.stream()
        .filter(one -> clk25.equals(Optional.of(one.divisorFor(Frequency.megahertz(25)))))
        .findFirst()
        .or(() -> legal.stream().findFirst())
        .orElse(USUAL.get(0));
  }

  /** The clock of a PLL: that of another PLL on the same wire or input, or else a new one. */
  private Clock clock(
      Cell channel, Pll pll, Optional<Frequency> stated, Supplier<Frequency> likely) {
    Quad quad = assignment.quad(channel);
    Optional<Cell> common = survey.common(channel);
    boolean fromFabric =
        common.filter(cell -> cell.is(pll.refclkSelect(), Refclk.FABRIC_SELECT)).isPresent();
    if (fromFabric) {
      return fabricClock(common.orElseThrow(), pll, stated, likely);
    }
    Bit wire = common.map(cell -> clocks.input(cell, pll)).orElse(Bit.Level.LIVE);
    Clock shared = byWire.get(wire);
    if (shared != null && shared.input().filter(input -> reaches(input, quad)).isPresent()) {
      return shared;
    }
    Optional<Quad.RefclkInput> pinned =
        common
            .flatMap(cell -> clocks.buffer(cell, pll))
            .flatMap(buffer -> Pads.place(survey, assignment.part(), buffer))
            .flatMap(
                site ->
                    assignment.part().refclkInputs().stream()
                        .filter(input -> input.site().equals(site))
                        .findFirst())
            .filter(input -> reaches(input, quad));
    Optional<Integer> wizard =
        survey
            .cores(channel)
            .findFirst()
            .flatMap(core -> core.cells().get(0).number(pll.refclkSelect()));
    int select =
        common
            .flatMap(cell -> cell.number(pll.refclkSelect()))
            .or(() -> wizard)
            .filter(level -> level >= 1 && level <= Refclk.INPUTS.size())
            .orElse(1);
    Quad.RefclkInput input = pinned.orElseGet(() -> selected(quad, select));
    Optional<Clock> same =
        byPll.values().stream()
            .filter(other -> other.input().equals(Optional.of(input)))
            .findFirst();
    if (same.isPresent() && stated.orElse(same.get().frequency()).equals(same.get().frequency())) {
      return same.get();
    }
    Clock clock =
        new Clock(
            nextName(),
            stated.orElseGet(likely),
            Optional.of(same.isEmpty() ? input : selected(quad, select % 2 + 1)));
    if (wire instanceof Bit.Output || wire instanceof Bit.Pad) {
      byWire.put(wire, clock);
    }
    Span span = common.orElse(channel).span();
    declareFrequency(clock, stated, pll, span);
    declarePin(
        clock, pinned.isPresent() || (wizard.isPresent() && !assignment.isGuessed(channel)), span);
    common
        .flatMap(cell -> clocks.buffer(cell, pll))
        .ifPresent(buffer -> new TopLevelPads(survey).addRefclk(buffer, prefix(clock), draft));
    return clock;
  }

  private Clock fabricClock(
      Cell common, Pll pll, Optional<Frequency> stated, Supplier<Frequency> likely) {
    Clock clock = new Clock(nextName(), stated.orElseGet(likely), Optional.empty());
    declareFrequency(clock, stated, pll, common.span());
    draft.need(prefix(clock) + SpecKeys.FROM.path(), "fabric", "");
    return clock;
  }

  private String nextName() {
    return "ref" + byPll.values().stream().distinct().count();
  }

  private boolean reaches(Quad.RefclkInput input, Quad quad) {
    return assignment.part().quad(input.bank()).orElseThrow().sameHalf(quad);
  }

  /**
   * Why the frequency that the wizard's settings give is only a guess. The {@code refclk} option
   * overrides it.
   */
  private Optional<String> wizardsDoubt(Pll pll) {
    return survey
        .core()
        .filter(any -> survey.refclk().isEmpty())
        .map(core -> core.refclkDoubts().get(pll));
  }

  /** The input that a level of PLLxREFCLKSEL takes; those above 010 are the neighbour's. */
  private Quad.RefclkInput selected(Quad quad, int select) {
    Quad owner =
        assignment.part().quads().stream()
            .filter(other -> select > 2 && other.sameHalf(quad) && other.bank() != quad.bank())
            .findFirst()
            .orElse(quad);
    return owner.inputs().get((select - 1) % owner.inputs().size());
  }

  private static String prefix(Clock clock) {
    return SpecDraft.path(SpecKeys.REFCLKS, clock.name()) + ".";
  }

  private void declareFrequency(Clock clock, Optional<Frequency> stated, Pll pll, Span span) {
    String frequency = prefix(clock) + SpecKeys.FREQUENCY.path();
    Optional<String> doubt =
        stated.isPresent()
            ? wizardsDoubt(pll)
            : Optional.of("the files do not give the reference clock");
    if (doubt.isPresent()) {
      guessed.add(clock);
    }
    draft.need(
        frequency,
        clock.frequency(),
        doubt
            .map(
                cause ->
                    placeholders.mark(span, frequency, cause, "give it with the `refclk` option"))
            .orElse(""));
  }

  private void declarePin(Clock clock, boolean pinKnown, Span span) {
    String pin = prefix(clock) + SpecKeys.PIN.path();
    draft.need(
        pin,
        clock.input().orElseThrow().p(),
        pinKnown
            ? ""
            : placeholders.mark(
                span,
                pin,
                "the files do not give the reference clock's pins",
                "add the top module and the XDC with its pins"));
  }
}
