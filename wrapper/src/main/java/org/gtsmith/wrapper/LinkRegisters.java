package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.FALSE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Name;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/** The registers of one link and of its lanes. */
final class LinkRegisters {
  private final NetlistBuilder netlist;
  private final RegisterFile file;
  private final LinkNets nets;
  private final LinkDesign link;
  private final List<Direction> directions;
  private final RegisterFile.Group own;

  LinkRegisters(NetlistBuilder netlist, RegisterFile file, LinkNets nets) {
    this.netlist = netlist;
    this.file = file;
    this.nets = nets;
    this.link = nets.link();
    this.directions = Arrays.stream(Direction.values()).filter(link::uses).toList();
    this.own =
        file.group(
            Register.Scope.LINK, link.name(), "Link " + link.name() + ": registers", nets.span());
  }

  /** {@code rxCycles} pulses as the RX user clock runs, where the link has one. */
  void build(Optional<Net> rxCycles) {
    Map<String, Expr> status = new HashMap<>();
    List<Stored> lanes = link.lanes().stream().map(this::lane).toList();
    for (Direction direction : directions) {
      String side = direction.key() + "_";
      status.put(side + "ready", ready(direction));
      if (nets.hasResetLogic()) {
        status.put(side + "waits_for", nets.port(side + "reset_status"));
        events(direction);
        rate(direction);
      } else {
        own.assign(
            ready(direction),
            Logic.all(lanes.stream().map(lane -> lane.field(side + "reset_done")).toList()));
      }
    }
    if (nets.hasResetLogic()) {
      own.stored(
          Register.named("link_reset")
              .with(
                  field -> directions.stream().anyMatch(side -> side.key().equals(field.name()))));
    }
    if (link.modes().size() > 1) {
      Stored mode = own.stored(Register.named("mode").narrowed(nets.modeWidth()));
      Net request = nets.modeRequest("Mode");
      own.assign(
          request,
          (nets.hasResetLogic() ? mode : unclocked(mode)).inPlaceOf("value", nets.port("mode")));
      nets.findPort("mode_active").ifPresent(active -> status.put("mode", active));
    }
    own.status("link_status", status);
    rxCycles.ifPresent(pulse -> own.counter("rx_words", Logic.all(pulse, ready(Direction.RX))));
  }

  /** Without reset logic, a direction is up when all its lanes are out of reset. */
  private Net ready(Direction direction) {
    String name = direction.key() + "_ready";
    return nets.hasResetLogic() ? nets.port(name) : own.net(name, 1);
  }

  /** Without reset logic the mode goes straight to the ties, on paths that are not timed. */
  private Stored unclocked(Stored mode) {
    Stored copy = mode.on(Timing.Free.ASYNCHRONOUS, netlist, nets.span());
    for (int bit = 0; bit < Stored.BITS; bit++) {
      if ((mode.register().mask() >> bit & 1) == 0) {
        own.assign(copy.net().bit(bit), FALSE);
      } else {
        own.clocked(RtlModule.STATIC_BIT, "mode_static" + bit)
            .port("d", mode.net().bit(bit))
            .port("q", copy.net().bit(bit));
      }
    }
    return copy;
  }

  private void events(Direction direction) {
    String side = direction.key() + "_";
    boolean fixedLatency =
        direction == Direction.RX && link.modes().stream().anyMatch(ModeDesign::hasFixedLatency);
    Net dropped = own.net(side + "dropped", 1);
    Net retried = own.net(side + "retried", 1);
    Net triedAgain = own.net(side + "tried_again", 1);
    own.clocked(RtlModule.RESET_EVENTS, side + "events")
        .port("ready", ready(direction))
        .port("status", nets.port(side + "reset_status"))
        .port(
            "in_reset",
            nets.control(direction == Direction.TX ? "tx_in_reset" : "rx_lanes_reset", 1))
        .port("comma_missed", fixedLatency ? nets.control("rx_comma_missed", 1) : FALSE)
        .port("dropped", dropped)
        .port("retried", retried)
        .port("tried_again", triedAgain);
    own.counter(side + "drops", dropped);
    own.counter(side + "retries", retried);
    if (fixedLatency) {
      own.counter("latency_tries", triedAgain);
    }
  }

  private void rate(Direction direction) {
    if (nets.has(Feature.RATE, direction)) {
      String name = direction.key() + "_rate";
      own.assign(nets.signal(name), onUserClock(own, name, direction, nets.port(name)));
    }
  }

  private void use(RegisterFile.Group group, Lane lane) {
    if (nets.has(Feature.LANES_IN_USE, Direction.TX)) {
      String name = "tx_lane_unused";
      group.assign(
          nets.of(lane, nets.signal(name)),
          onUserClock(group, name, Direction.TX, nets.of(lane, nets.port(name))));
    }
    if (nets.has(Feature.LANES_IN_USE, Direction.RX) && nets.hasResetLogic()) {
      group.assign(
          nets.isUnused(lane),
          onUserClock(group, "rx_lane_unused", Direction.RX, nets.isUnusedByPort(lane)));
    }
  }

  /**
   * Adds a setting, and gives its value while it wins, else {@code usual}. A value between the old
   * and the new one could start a change of rate or a reset, so its bits cross together.
   */
  private Expr onUserClock(RegisterFile.Group group, String name, Direction direction, Expr usual) {
    Stored written = group.stored(name);
    int width = usual.width();
    Net crossed =
        netlist.shared(
            new Net(written.net().name() + "_crossed", width + 1, nets.onUserClock(direction)),
            nets.span());
    group
        .instance(RtlModule.CARRY, name + "_carry")
        .parameter("WIDTH", crossed.width())
        .port("from_clk", SharedClocks.DRP)
        .port("d", Expr.highestFirst(List.of(written.overrides(), written.field("value"))))
        .open("taken")
        .port("to_clk", nets.port(direction.key() + "_clk"))
        .port("q", crossed)
        .open("fresh");
    return new Expr.Choice(crossed.bit(width), crossed.bits(0, width), usual);
  }

  /** Adds a lane's registers, and gives its status. */
  private Stored lane(Lane lane) {
    RegisterFile.Group group =
        file.group(
            Register.Scope.LANE,
            RegisterMap.nameOf(link, lane),
            "Link " + link.name() + ", lane " + lane.index() + ": registers",
            nets.span());
    Map<String, Expr> status = new HashMap<>();
    for (Register.Field field : Register.named("lane_status").fields()) {
      nets.find(field.name()).ifPresent(net -> status.put(field.name(), nets.of(lane, net)));
    }
    Stored synchronous = group.asynchronousStatus("lane_status", status);
    LaneSettings settings = new LaneSettings(netlist, nets, lane);
    settings.addTo(group);
    use(group, lane);
    if (!nets.hasResetLogic()) {
      new RawRegisters(netlist, nets, lane, group).build(synchronous);
    }
    if (link.has(Feature.RX_8B10B)) {
      Expr noPattern = nets.of(lane, nets.rxPatterns().orElseThrow()).isZero();
      errors(
          group,
          "symbol_errors",
          Logic.all(noPattern, nets.mode().value(mode -> symbolError(mode, lane))));
    }
    if (link.uses(Direction.RX)) {
      Expr asked =
          nets.findPort("rx_prbs_select")
              .map(
                  port ->
                      nets.mode()
                          .value(
                              mode ->
                                  mode.has(Feature.PRBS) ? nets.of(lane, port) : Literal.zeros(3)))
              .orElse(Literal.zeros(3));
      group.assign(
          nets.of(lane, nets.rxPatterns().orElseThrow()), settings.onInput("RXPRBSSEL", asked));
      errors(group, "prbs_errors", nets.read(lane, new Name("RXPRBSERR")));
    }
    return synchronous;
  }

  private Expr symbolError(ModeDesign mode, Lane lane) {
    if (!mode.has(Feature.RX_8B10B)) {
      return FALSE;
    }
    return Logic.anyBit(
        Expr.highestFirst(
            Stream.of("RXNOTINTABLE", "RXDISPERR")
                .map(pin -> nets.read(lane, new Name(pin)).bits(0, mode.mode().rx().symbols()))
                .toList()));
  }

  private void errors(RegisterFile.Group group, String register, Expr error) {
    group
        .counter(register, RtlModule.ERROR_COUNTER)
        .port("enable", ready(Direction.RX))
        .port("rx_clk", nets.port("rx_clk"))
        .port("error", error);
  }
}
