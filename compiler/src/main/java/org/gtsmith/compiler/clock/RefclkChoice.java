package org.gtsmith.compiler.clock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gtsmith.compiler.place.Placement;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Located;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/** Picks the reference clock for a rate in a quad: the one named, or else the one that fits. */
final class RefclkChoice {
  private final Placement placement;
  private final Diagnostics diagnostics;

  RefclkChoice(Placement placement, Diagnostics diagnostics) {
    this.placement = placement;
    this.diagnostics = diagnostics;
  }

  /** Empty when the cause has been reported. {@code quads} are all that the link has lanes in. */
  Optional<Refclk> choose(
      Optional<Located<List<String>>> named,
      Located<LineRate> rate,
      Quad quad,
      List<Quad> quads,
      Span owner) {
    Optional<List<Refclk>> offered = named.isPresent() ? named(named.get()) : unnamed(owner);
    if (offered.isEmpty()) {
      return Optional.empty();
    }
    List<Refclk> reaching = keep(offered.get(), clock -> clock.reaches(quad));
    if (reaching.isEmpty()) {
      diagnostics.report(
          Problem.REFCLK_UNREACHABLE,
          named.map(Located::span).orElse(owner),
          "no `refclk` reaches quad "
              + quad.bank()
              + ": "
              + Text.and(
                  offered.get().stream()
                      .map(
                          clock ->
                              Text.quote(clock.name())
                                  + " is in quad "
                                  + clock.pins().orElseThrow().quad().bank())
                      .toList()),
          "use a clock on pin "
              + Text.or(
                  placement.part().refclkInputs().stream()
                      .filter(
                          input -> placement.part().quad(input.bank()).orElseThrow().sameHalf(quad))
                      .map(Quad.RefclkInput::p)
                      .toList())
              + (quads.size() > 1 ? "; `refclk` takes a list, with one for each quad" : ""),
          "a reference clock reaches only the quads in its own half of the device (UG482, Reference"
              + " Clock Selection and Distribution)");
      return Optional.empty();
    }
    List<Refclk> fitting =
        keep(reaching, clock -> !DividerSearch.solve(rate.value(), clock.frequency()).isEmpty());
    if (fitting.isEmpty() && reaching.size() > 1) {
      diagnostics.add(
          DividerSearch.noSolution(
              rate.quotedKey(),
              rate.value(),
              reaching.stream().map(Refclk::frequency).distinct().toList(),
              Optional.of(placement.part()),
              rate.span()));
      return Optional.empty();
    }
    // A link's lanes share their user clocks, so one clock for all its quads is better than a local
    // clock in each.
    boolean oneForAll = named.isEmpty() && quads.stream().allMatch(quad::sameHalf);
    Quad home = oneForAll ? quads.get(0) : quad;
    List<Refclk> candidates = fitting.isEmpty() ? reaching : fitting;
    List<Refclk> local = keep(candidates, clock -> clock.isLocalTo(home));
    List<Refclk> best = local.isEmpty() ? candidates : local;
    if (best.size() > 1 && (named.isPresent() || best.get(0).declared())) {
      diagnostics.report(
          named.isPresent() ? Problem.CONFLICTING_KEYS : Problem.MISSING_KEY,
          named.map(Located::span).orElse(owner),
          "`refclk` must name one clock for quad "
              + quad.bank()
              + ": "
              + Text.and(best)
              + " each give "
              + rate.value(),
          "write `refclk: " + best.get(0).name() + "`, or the name of the other");
      return Optional.empty();
    }
    return Optional.of(best.get(0));
  }

  private Optional<List<Refclk>> named(Located<List<String>> names) {
    List<Refclk> clocks = new ArrayList<>();
    for (String name : names.value()) {
      Optional<Refclk> clock =
          placement.refclks().stream()
              .filter(known -> known.name().equalsIgnoreCase(name))
              .findFirst();
      if (clock.isEmpty()) {
        if (!placement.brokenRefclks().contains(Text.lower(name))) {
          reportUnknown(names, name);
        }
        return Optional.empty();
      }
      if (clocks.stream().noneMatch(clock.get()::same)) {
        clocks.add(clock.get());
      }
    }
    return clocks.isEmpty() ? unnamed(names.span()) : Optional.of(clocks);
  }

  private void reportUnknown(Located<List<String>> key, String name) {
    List<String> known = placement.refclks().stream().map(Refclk::name).toList();
    boolean onBoard = placement.spec().board().flatMap(board -> board.clock(name)).isPresent();
    diagnostics.report(
        Problem.UNKNOWN_REFCLK,
        key.span(),
        key.quotedKey()
            + " "
            + Text.quote(name)
            + (onBoard
                ? " is a clock of the board, but its frequency is not known, or `refclks` gives its"
                    + " pin another name"
                : " is not declared under `refclks`"),
        onBoard
            ? "declare it: `refclks: {" + name + ": {frequency: 125 MHz}}`"
            : known.isEmpty()
                ? "declare it with its `frequency` and `pin`"
                : Text.suggest(name, known));
  }

  /** The declared clocks. The board's clocks are used only if the spec declares none. */
  private Optional<List<Refclk>> unnamed(Span owner) {
    if (!placement.brokenRefclks().isEmpty()) {
      return Optional.empty();
    }
    List<Refclk> declared = keep(placement.refclks(), Refclk::declared);
    if (placement.refclks().isEmpty() && placement.spec().complete()) {
      diagnostics.report(
          Problem.MISSING_KEY,
          owner,
          "the spec has no `refclks`",
          "add one, such as `refclks: {ref0: {frequency: 125 MHz, pin: "
              + placement.part().refclkInputs().get(0).p()
              + "}}`");
    }
    return Optional.of(declared.isEmpty() ? placement.refclks() : declared)
        .filter(clocks -> !clocks.isEmpty());
  }

  private static List<Refclk> keep(List<Refclk> clocks, Predicate<Refclk> which) {
    return clocks.stream().filter(which).toList();
  }
}
