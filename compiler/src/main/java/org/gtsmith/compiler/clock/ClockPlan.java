package org.gtsmith.compiler.clock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.place.PlacedLink;
import org.gtsmith.config.device.Quad;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;

/** Which PLL feeds each direction of each mode, and with which dividers. */
public final class ClockPlan {
  private final Map<Integer, List<QuadSolver.Choice>> quads;

  ClockPlan(Map<Integer, List<QuadSolver.Choice>> quads) {
    this.quads = quads;
  }

  /** Whether every quad of the link was solved, for all of the link's modes. */
  public boolean covers(PlacedLink link) {
    return link.quads().stream()
        .allMatch(
            quad -> choices(quad).anyMatch(choice -> choice.demand().user().equals(link.name())));
  }

  /** Empty for a direction that is off. */
  public Optional<Feed> feed(Quad quad, String link, int mode, Direction direction) {
    for (QuadSolver.Choice choice : quads.getOrDefault(quad.bank(), List.of())) {
      Demand demand = choice.demand();
      if (demand.mode() == mode && demand.direction() == direction && demand.user().equals(link)) {
        return Optional.of(choice.feed());
      }
    }
    return Optional.empty();
  }

  /** The links that run on a PLL in any of their modes. */
  public List<String> links(Quad quad, Pll pll) {
    return on(quad, pll)
        .map(choice -> choice.demand().user())
        .filter(user -> !user.equals(Demand.OTHER_CORE))
        .distinct()
        .toList();
  }

  /** Every feed from a PLL, the other core's included. */
  public List<Feed> feeds(Quad quad, Pll pll) {
    return on(quad, pll).map(QuadSolver.Choice::feed).toList();
  }

  private Stream<QuadSolver.Choice> on(Quad quad, Pll pll) {
    return choices(quad).filter(choice -> choice.feed().pll() == pll);
  }

  private Stream<QuadSolver.Choice> choices(Quad quad) {
    return quads.getOrDefault(quad.bank(), List.of()).stream();
  }
}
