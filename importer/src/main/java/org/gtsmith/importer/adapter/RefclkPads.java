package org.gtsmith.importer.adapter;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.wrapper.netlist.Role;

/** Gives each reference clock of the wrapper the pair of old pads that fed the same lanes. */
record RefclkPads(
    Design design, ExistingDesign survey, List<OldLane> lanes, OldPorts old, NewPorts wrapper) {
  static final Pattern PAD = Pattern.compile("q\\d_clk[01]_gtrefclk_pad_[pn]_in");

  /** The wizard's name for a pair, which is also in that of its buffer. */
  private static final Pattern PAIR = Pattern.compile("q\\d_clk[01]");

  void wire() {
    for (Refclk clock : design.refclks()) {
      Optional<String> pair =
          buffers(clock)
              .flatMap(this::pairOf)
              .findFirst()
              .or(() -> clock.pins().flatMap(this::pairByPlace));
      for (Role.Leg leg : Role.Leg.values()) {
        pair.flatMap(name -> old.input(name + "_gtrefclk_pad_" + Text.lower(leg.name()) + "_in"))
            .ifPresent(
                pad ->
                    wrapper.drive(
                        new Role.RefclkPad(clock.name(), leg),
                        width -> Padded.bits(pad, 0, width)));
      }
    }
  }

  /** The original's buffers for the lanes that now run on a clock. */
  private Stream<Cell> buffers(Refclk clock) {
    return lanes.stream()
        .flatMap(
            lane ->
                lane.original().running().stream()
                    .filter(direction -> lane.channel().feed(direction).refclk().same(clock))
                    .flatMap(direction -> lane.original().pll(direction).stream())
                    .flatMap(
                        pll ->
                            survey
                                .common(lane.original())
                                .flatMap(common -> new Clocks(survey).buffer(common, pll))
                                .stream()));
  }

  /** By the port that a buffer is wired to, or else by its name. */
  private Stream<String> pairOf(Cell buffer) {
    String name =
        old.core().top() && buffer.source("I") instanceof Bit.Pad pad ? pad.name() : buffer.name();
    return PAIR.matcher(Text.lower(name))
        .results()
        .map(MatchResult::group)
        .filter(pairs()::contains);
  }

  /** Where the files do not show the wiring: the only pair that fits the clock's input and quad. */
  private Optional<String> pairByPlace(Refclk.Pins pins) {
    int quad =
        design.part().quads().size() > 2 ? pins.quad().common().x() : pins.quad().common().y();
    String input = "_clk" + pins.input().index();
    return Stream.of(
            design.refclks().size() == 1 ? "" : "q" + quad + input, "q" + quad + input, input)
        .map(end -> pairs().stream().filter(pair -> pair.endsWith(end)).toList())
        .filter(fitting -> fitting.size() == 1)
        .map(fitting -> fitting.get(0))
        .findFirst();
  }

  private List<String> pairs() {
    return old.core().ports().stream()
        .map(port -> Text.lower(port.name()))
        .filter(PAD.asMatchPredicate())
        .flatMap(name -> PAIR.matcher(name).results())
        .map(MatchResult::group)
        .distinct()
        .toList();
  }
}
