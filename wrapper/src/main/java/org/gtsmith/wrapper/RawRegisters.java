package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.FALSE;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.program.RxResetSteps;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/**
 * What a lane has on the bus where the wrapper has no reset logic: its raw resets, with the timed
 * steps in hardware, and a DRP that the bus shares with the raw port.
 */
final class RawRegisters {
  private final NetlistBuilder netlist;
  private final LinkNets nets;
  private final Lane lane;
  private final RegisterFile.Group group;

  RawRegisters(NetlistBuilder netlist, LinkNets nets, Lane lane, RegisterFile.Group group) {
    this.netlist = netlist;
    this.nets = nets;
    this.lane = lane;
    this.group = group;
  }

  /** {@code status} is the lane's, on the DRP clock. */
  void build(Stored status) {
    if (!netlist.design().holdsDrp(nets.link(), lane)) {
      transmitter();
      return;
    }
    String prefix = RegisterMap.nameOf(nets.link(), lane) + "_";
    Block block =
        Block.titled("Link " + nets.link().name() + ", lane " + lane.index() + ": the DRP bus");
    DrpBus bus = new DrpBus(netlist, prefix, List.of(lane.site()), nets.span());
    boolean receives = nets.link().uses(Direction.RX);
    DrpBus.UserPort port = DrpBus.UserPort.of(name -> nets.of(lane, nets.port("drp_" + name)));
    bus.addUser(
        block,
        Optional.of(port),
        Optional.empty(),
        receives ? status.field("rx_reset_done") : FALSE);
    if (nets.link().uses(Direction.TX)) {
      transmitter();
    }
    if (receives) {
      receiver(bus);
    }
    bus.build(block, name -> nets.of(lane, nets.signal("drp_" + name)));
    netlist.add(block);
  }

  private void transmitter() {
    Stored control = group.stored(present(Direction.TX));
    drive(Direction.TX, control, control::field);
  }

  private void receiver(DrpBus bus) {
    Stored control = group.stored(present(Direction.RX));
    Map<String, Expr> timed =
        Map.of(
            "reset",
            group.net("rx_steps_reset", 1),
            "delay_reset",
            group.net("rx_steps_delay_reset", 1));
    DrpBus.Client client =
        new DrpBus.Client(
            group.net("rx_steps_want", 1),
            group.net("rx_steps_grant", 1),
            group.net("rx_steps_enable", 1),
            group.net("rx_steps_write", 1),
            Literal.hex(bus.addressBits(), RxResetSteps.ADDRESS),
            group.net("rx_steps_write_data", DrpBus.DATA_BITS));
    bus.add(client);
    Stored all = new Stored(Register.named("rx_control"), control.net());
    group
        .clocked(RtlModule.RX_STEPS, "rx_steps")
        .port("alarm", SharedControl.ALARM)
        .port("reset", Logic.all(control.overrides(), control.field("reset")))
        .port("delay_reset", all.field("delay_reset"))
        .port("needs_steps", nets.mode().when(mode -> mode.mode().rx().needsResetSteps()))
        .port("gt_reset", Objects.requireNonNull(timed.get("reset")))
        .port("pma_reset_done", nets.of(lane, nets.signal("rx_pma_reset_done")))
        .port("delay_reset_pulse", Objects.requireNonNull(timed.get("delay_reset")))
        .port("drp_stalled", bus.stalled())
        .port("drp_want", client.want())
        .port("drp_grant", client.grant())
        .port("drp_enable", client.enable())
        .port("drp_write", client.write())
        .port("drp_write_data", client.writeData())
        .port("drp_read_data", bus.readData())
        .port("drp_ready", bus.ready());
    drive(Direction.RX, control, field -> timed.getOrDefault(field, control.field(field)));
  }

  /** A direction's control, with a field for each raw input that the link has. */
  private Register present(Direction direction) {
    return Register.named(direction.key() + "_control")
        .with(field -> nets.findPort(direction.key() + "_" + field.name()).isPresent());
  }

  private void drive(Direction direction, Stored control, Function<String, Expr> level) {
    for (Register.Field field : control.register().fields()) {
      if (field.pin().isPresent()) {
        String signal = direction.key() + "_" + field.name();
        group.assign(
            nets.of(lane, nets.signal(signal)),
            new Expr.Choice(
                control.overrides(), level.apply(field.name()), nets.of(lane, nets.port(signal))));
      }
    }
  }
}
