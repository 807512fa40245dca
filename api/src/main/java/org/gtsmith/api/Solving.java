package org.gtsmith.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.clock.DividerSearch;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.compiler.place.LimitCheck;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.quantity.Exact;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Types;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;

/** The divider search for one line rate. */
final class Solving {
  private static final int PLACES = 6;

  private Solving() {}

  private record Found(
      BigDecimal refclkHz,
      String refclk,
      int m,
      int n1,
      int n2,
      int d,
      BigDecimal pllHz,
      String pll)
      implements Solution {}

  private static Solution solution(Frequency refclk, Dividers dividers) {
    Frequency pll = dividers.pll(refclk);
    return new Found(
        Exact.rounded(refclk.hertz(), PLACES),
        refclk.toString(),
        dividers.m(),
        dividers.n1(),
        dividers.n2(),
        dividers.d(),
        Exact.rounded(pll.hertz(), PLACES),
        pll.toString());
  }

  static List<Solution> run(
      String lineRate,
      Optional<String> refclkText,
      Optional<String> device,
      Diagnostics diagnostics) {
    Optional<LineRate> rate =
        Types.RATE.read("line-rate option", new Node.Scalar(lineRate, Span.NONE), diagnostics);
    Optional<Part> part =
        device.flatMap(name -> Parts.find(name, "device option", Span.NONE, diagnostics));
    rate.ifPresent(
        given ->
            LimitCheck.check(
                Limit.LINE_RATE,
                part,
                given.bitsPerSecond(),
                "the `line-rate` option " + given,
                Span.NONE,
                diagnostics));
    Optional<Frequency> refclk = refclkText.flatMap(text -> refclk(text, part, diagnostics));
    if (diagnostics.hasErrors()) {
      return List.of();
    }
    LineRate wanted = rate.orElseThrow();
    List<DividerSearch.Solution> all =
        refclk.isPresent()
            ? DividerSearch.solve(wanted, refclk.get()).stream()
                .map(dividers -> new DividerSearch.Solution(refclk.get(), dividers))
                .toList()
            : DividerSearch.solve(wanted);
    List<DividerSearch.Solution> legal =
        all.stream().filter(found -> fits(found, wanted, part, new Diagnostics())).toList();
    if (all.isEmpty()) {
      diagnostics.add(
          DividerSearch.noSolution(
              "the `line-rate` option", wanted, refclk.stream().toList(), part, Span.NONE));
    } else {
      // The best setting's warning, or the reason why the part allows none.
      fits((legal.isEmpty() ? all : legal).get(0), wanted, part, diagnostics);
    }
    return legal.stream().map(found -> solution(found.refclk(), found.dividers())).toList();
  }

  private static boolean fits(
      DividerSearch.Solution found, LineRate rate, Optional<Part> part, Diagnostics diagnostics) {
    return LimitCheck.dividedPll(
        part,
        found.dividers().pll(found.refclk()),
        found.dividers().d(),
        "the `line-rate` option " + rate,
        Span.NONE,
        diagnostics);
  }

  /** Reads the {@code refclk} option, and checks it against the part's limits. */
  static Optional<Frequency> refclk(String text, Optional<Part> part, Diagnostics diagnostics) {
    Optional<Frequency> refclk =
        Types.FREQUENCY.read("refclk option", new Node.Scalar(text, Span.NONE), diagnostics);
    refclk.ifPresent(
        given ->
            LimitCheck.check(
                Limit.REFCLK,
                part,
                given.hertz(),
                "the `refclk` option " + given,
                Span.NONE,
                diagnostics));
    return refclk;
  }
}
