package org.gtsmith.compiler.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gtsmith.compiler.clock.ClockPlan;
import org.gtsmith.compiler.clock.TxClockSharing;
import org.gtsmith.compiler.clock.UserClockPlanner;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.place.PlacedLink;
import org.gtsmith.compiler.place.Placement;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.drp.Direction;

/** The pass that gives every attribute and input its value, with the reason for it. */
public final class Resolver {
  private final Placement placement;
  private final ClockPlan plan;
  private final Diagnostics diagnostics;
  private final Map<Integer, CommonResolver> commons = new LinkedHashMap<>();

  public Resolver(Placement placement, ClockPlan plan, Diagnostics diagnostics) {
    this.placement = placement;
    this.plan = plan;
    this.diagnostics = diagnostics;
    placement
        .quads()
        .forEach(
            quad ->
                commons.put(quad.bank(), new CommonResolver(placement, plan, quad, diagnostics)));
  }

  public List<QuadDesign> quads() {
    return commons.values().stream().map(CommonResolver::design).toList();
  }

  /** The links that were read as written and have their clocks. */
  public List<LinkDesign> links() {
    List<TxClockSharing.Planned> planned = new ArrayList<>();
    for (PlacedLink link : placement.links()) {
      if (link.link().sound() && plan.covers(link)) {
        UserClockPlanner planner = new UserClockPlanner(placement.part(), link, plan, diagnostics);
        planned.add(
            new TxClockSharing.Planned(
                link, planner.plan(Direction.TX), planner.plan(Direction.RX)));
      }
    }
    // Another's reset logic may count on a clock that stops with its own link.
    boolean mayShare = placement.spec().resetLogic().isPresent() && planned.size() > 1;
    return (mayShare ? TxClockSharing.apply(placement.part(), plan, planned) : planned)
        .stream().map(each -> link(each.link(), each.tx(), each.rx())).toList();
  }

  /** A receiving link has the DRP nets of its channels, also for a link that sends on them. */
  private boolean senderNeedsDrp(PlacedLink link) {
    for (PlacedLink other : placement.links()) {
      if (other.link().uses(Direction.TX) && other.sharesWith(link)) {
        List<Mode> modes = other.link().modes();
        if (modes.size() > 1 || modes.get(0).has(Choices.Extra.DRP)) {
          return true;
        }
      }
    }
    return false;
  }

  private LinkDesign link(PlacedLink link, UserClocks tx, UserClocks rx) {
    List<Mode> modes = link.link().modes();
    List<Optional<BondingChain>> chains =
        modes.stream().map(mode -> BondingChain.of(link, mode)).toList();
    boolean drpFromOutside = placement.spec().bus().isPresent() || senderNeedsDrp(link);
    List<List<ChannelDesign>> lanes = new ArrayList<>();
    for (Lane lane : link.lanes()) {
      lanes.add(
          ChannelResolver.resolve(
              IntStream.range(0, modes.size())
                  .mapToObj(
                      mode ->
                          new LaneContext(
                              link,
                              lane,
                              mode,
                              plan,
                              tx,
                              rx,
                              chains.get(mode),
                              placement.spec().resetLogic().isPresent(),
                              drpFromOutside,
                              diagnostics))
                  .toList()));
    }
    List<ModeDesign> designs = new ArrayList<>();
    for (int mode = 0; mode < modes.size(); mode++) {
      List<ChannelDesign> channels = new ArrayList<>();
      for (List<ChannelDesign> lane : lanes) {
        channels.add(lane.get(mode));
      }
      Map<Integer, SiteConfig> configs = new LinkedHashMap<>();
      for (Quad quad : link.quads()) {
        configs.put(
            quad.bank(),
            Objects.requireNonNull(commons.get(quad.bank())).inMode(link.name(), mode));
      }
      designs.add(
          new ModeDesign(mode, modes.get(mode), List.copyOf(channels), configs, chains.get(mode)));
    }
    return new LinkDesign(link, List.copyOf(designs), tx, rx);
  }
}
