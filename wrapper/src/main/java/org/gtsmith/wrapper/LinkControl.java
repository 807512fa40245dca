package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.FALSE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.device.Quad;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Site;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;

/** A link's reset logic, and what its two directions have in common. */
final class LinkControl {
  private final NetlistBuilder netlist;
  private final SharedControl shared;
  private final LinkNets nets;
  private final LinkDesign link;
  private final LaneBus lanes;
  private final DrpBus bus;

  LinkControl(NetlistBuilder netlist, SharedControl shared, LinkNets nets, LaneBus lanes) {
    this.netlist = netlist;
    this.shared = shared;
    this.nets = nets;
    this.link = nets.link();
    this.lanes = lanes;
    this.bus = lanes.seenBy(nets);
  }

  void build(Function<Quad, DrpBus> commons) {
    if (link.uses(Direction.TX)) {
      netlist.add(new TxControl(this).build());
    }
    if (link.uses(Direction.RX)) {
      netlist.add(new RxControl(this).build());
    }
    netlist.add(new StatusPorts(netlist, this).build());
    if (link.modes().size() > 1) {
      netlist.add(new ModeControl(netlist, this, commons).build());
      netlist.add(nets.modeFlags());
    }
    if (link.has(Feature.DRP_BUS)) {
      Block block = Block.titled("Link " + link.name() + ": the DRP bus");
      if (hasDrpUser()) {
        addDrpUsers(block);
      }
      lanes.finish(nets, block);
      netlist.add(block);
    }
  }

  private void addDrpUsers(Block block) {
    Optional<DrpBus.UserPort> port =
        link.has(Feature.DRP) ? Optional.of(bus.addPorts(nets::addControlPort)) : Optional.empty();
    List<Site> paged =
        link.lanes().stream()
            .filter(lane -> netlist.design().holdsDrp(link, lane))
            .map(Lane::site)
            .toList();
    if (paged.size() == nets.lanes()) {
      Expr clocksRun = link.uses(Direction.RX) ? nets.control("rx_clocks_run", 1) : FALSE;
      bus.addUser(block, port, Optional.of(resetBit()), clocksRun);
      return;
    }
    // A sender's port reaches all its lanes, but the pages of the shared ones are the receivers'.
    port.ifPresent(own -> bus.addUser(block, own, Optional.of(resetBitOfUsersLane()), FALSE));
    if (netlist.hasBus() && !paged.isEmpty()) {
      bus.branch(nets.name("page_"), paged, nets.span())
          .addUser(block, Optional.empty(), Optional.of(resetBit()), FALSE);
    }
  }

  /** On a shared lane, the bit follows the mode of the link that receives there. */
  private Expr resetBitOfUsersLane() {
    List<Expr> bits =
        link.lanes().stream()
            .map(
                lane ->
                    netlist
                        .design()
                        .partner(link, lane)
                        .map(partner -> lanes.nets(partner.link()))
                        .orElse(nets))
            .map(LinkControl::resetBit)
            .toList();
    return bits.stream().distinct().count() == 1
        ? bits.get(0)
        : Logic.any(
            link.lanes().stream()
                .map(lane -> Logic.all(bus.userEnables(lane.index()), bits.get(lane.index())))
                .toList());
  }

  /** Whether the user's port or the register block reaches the DRP. */
  boolean hasDrpUser() {
    return link.has(Feature.DRP) || netlist.hasBus();
  }

  /**
   * Whether the clock of a direction's data ports is stable, where it is not the user clock itself.
   */
  Expr portClockLocked(Direction direction) {
    return new LastStage(netlist, nets).clockLocked(direction);
  }

  LinkNets nets() {
    return nets;
  }

  SharedControl shared() {
    return shared;
  }

  DrpBus bus() {
    return bus;
  }

  ModuleInstance instance(RtlModule part, String suffix) {
    return netlist.instance(part, nets.name(suffix), nets.span());
  }

  ModuleInstance clocked(RtlModule part, String suffix) {
    return netlist.clocked(part, nets.name(suffix), nets.span());
  }

  /** Whether the bit that the RX reset steps clear is set in the current mode. */
  Expr resetBit() {
    return resetBit(nets);
  }

  private static Expr resetBit(LinkNets nets) {
    return nets.timedMode().when(mode -> mode.mode().rx().internalWidth() == 20);
  }

  /** Gives every lane the same level on a control input. */
  void drive(Block block, String signal, Expr level) {
    block.assign(nets.signal(signal), level.repeated(nets.lanes()));
  }

  /** Whether a control output is high on every lane. */
  private Expr all(String signal) {
    return nets.lanes() == 1 ? nets.signal(signal) : Logic.allBits(nets.signal(signal));
  }

  /**
   * The state machine of a direction, with the ports that both have.
   *
   * @param fault a further reason to start over
   */
  ModuleInstance machine(Block block, Direction direction, Expr fault) {
    String side = direction.key() + "_";
    Expr request =
        nets.addControlPort(
            true,
            1,
            side + "reset",
            Timing.Free.ASYNCHRONOUS,
            "Resets " + direction + "; asynchronous");
    if (netlist.hasBus()) {
      request = Logic.any(request, nets.stored("link_reset").field(direction.key()));
    }
    if (nets.has(Feature.POWER_DOWN, direction)) {
      request = Logic.any(request, Logic.anyBit(nets.signal(side + "power_down")));
    }
    block.add(
        clocked(RtlModule.RESET_SYNC, side + "reset_sync")
            .port("d", request)
            .port("q", nets.control(side + "resetting", 1)));
    Net userReady = nets.control(side + "clocks_run", 1);
    drive(block, side + "user_ready", userReady);
    // The logic does not see these coming, and they go through the PMA's reset on their own.
    boolean otherResets =
        link.has(Feature.COMPONENT_RESETS) || (direction == Direction.TX && link.has(Feature.RATE));
    String bonding =
        direction == Direction.RX && link.has(Feature.BONDING)
            ? ", whether or not its lanes have bonded"
            : "";
    return shared
        .timed(
            direction == Direction.TX ? RtlModule.TX_CONTROL : RtlModule.RX_CONTROL,
            nets.name(side + "control"),
            nets.span())
        .parameter("LANES", nets.lanes())
        .parameter("OTHER_RESETS", otherResets ? 1 : 0)
        .port(
            "hold",
            Logic.any(
                SharedControl.RESETTING,
                nets.control(side + "resetting", 1),
                nets.timedMode().when(mode -> !mode.mode().path(direction).on()),
                ModeControl.hold(nets, direction.key())))
        .port("refclk_runs", plls(direction, "refclk_runs"))
        .port("pll_ready", plls(direction, "ready"))
        .port("clocks_good", Logic.all(nets.clockLocked(direction), Logic.not(fault)))
        .port("reset_done", nets.signal(side + "reset_done"))
        .port("user_ready", userReady)
        .port("may_align", nets.control(side + "may_align", 1))
        .port(
            "ready",
            nets.addControlPort(
                false,
                1,
                side + "ready",
                SharedClocks.ON_DRP,
                direction + " is up" + bonding + "; on " + SharedClocks.DRP.name()))
        .port(
            "status",
            nets.addControlPort(
                false,
                3,
                side + "reset_status",
                SharedClocks.ON_DRP,
                "Waits for: 0 nothing, 1 a reset to end, 2 reference clock, 3 PLL, 4 clocks, 5 PCS,"
                    + " 6 alignment"
                    + (direction == Direction.RX ? ", 7 data" : "")));
  }

  /**
   * Whether a lane that is out of reset has a bit of its buffer's status set, in the modes that
   * mind.
   */
  Expr bufferFault(Direction direction, int bit, Predicate<ModeDesign> minds) {
    Predicate<ModeDesign> which = minds.and(mode -> mode.has(Feature.TX_BUFFER.in(direction)));
    if (link.modes().stream().noneMatch(which)) {
      return FALSE;
    }
    List<Expr> lanes =
        link.lanes().stream()
            .map(
                lane ->
                    Logic.all(
                        nets.read(lane, new Name(direction + "BUFSTATUS")).bit(bit),
                        direction == Direction.RX ? Logic.not(nets.isUnused(lane)) : TRUE))
            .toList();
    return Logic.all(
        nets.mode().when(which), all(direction.key() + "_reset_done"), Logic.any(lanes));
  }

  private Expr plls(Direction direction, String what) {
    return nets.timedMode()
        .value(
            mode ->
                Logic.all(
                    mode.channels().stream()
                        .map(
                            channel ->
                                netlist.control(
                                    QuadWiring.name(
                                        channel.lane().quad(), channel.feed(direction).pll(), what),
                                    1,
                                    Span.NONE))
                        .distinct()
                        .toList()));
  }
}
