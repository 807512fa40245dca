package org.gtsmith.wrapper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pin;
import org.gtsmith.drp.Primitive;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/** The registers of a lane that can take over inputs of its channel from the spec and the ports. */
final class LaneSettings {
  private static final List<String> NAMES =
      List.of(
          "loopback",
          "tx_swing",
          "tx_pre_cursor",
          "tx_post_cursor",
          "tx_polarity",
          "tx_prbs",
          "rx_polarity",
          "rx_prbs");

  private final NetlistBuilder netlist;
  private final LinkNets nets;
  private final Lane lane;
  private final List<Register> registers;

  LaneSettings(NetlistBuilder netlist, LinkNets nets, Lane lane) {
    this.netlist = netlist;
    this.nets = nets;
    this.lane = lane;
    this.registers =
        netlist.hasBus()
            ? NAMES.stream().filter(this::applies).map(Register::named).toList()
            : List.of();
  }

  private boolean applies(String register) {
    return Arrays.stream(Direction.values())
        .filter(side -> register.equals("loopback") || register.startsWith(side.key()))
        .allMatch(nets.link()::uses);
  }

  void addTo(RegisterFile.Group group) {
    for (Register register : registers) {
      Stored written = group.stored(register);
      if (clock(register) instanceof Timing.On on) {
        group.cross(written, Net.clock(on.clock()), atChannel(register));
      }
    }
  }

  /** The level of an input, given the level that it has while software leaves it alone. */
  Expr onInput(String pin, Expr usual) {
    for (Register register : registers) {
      if (register.name().equals("loopback") && pin.equals(Pin.RXCDRHOLD.name())) {
        // The CDR is held in the near-end PCS loopback (UG482, Loopback).
        Stored loopback = atChannel(register);
        Expr nearPcs = Literal.decimal(3, Choices.Loopback.NEAR_PCS.level());
        Expr held =
            Logic.any(nets.mode().value(this::holdsCdr), loopback.field("value").equalTo(nearPcs));
        return held.equals(usual) ? usual : new Expr.Choice(loopback.overrides(), held, usual);
      }
      for (Register.Field field : register.fields()) {
        if (field.pin().equals(Optional.of(pin))) {
          Stored setting = atChannel(register);
          return pin.endsWith("POLARITY")
              ? new Expr.Choice(setting.overrides(), polarity(setting.field("value"), pin), usual)
              : setting.inPlaceOf(field.name(), usual);
        }
      }
    }
    return usual;
  }

  /** What holds the CDR apart from a loopback of the spec or the port, which the register ends. */
  private Expr holdsCdr(ModeDesign mode) {
    boolean tied = mode.channels().get(lane.index()).config().number(Pin.RXCDRHOLD) != 0;
    boolean forLoopback =
        mode.mode().loopback() == Choices.Loopback.NEAR_PCS && !mode.mode().holdsCdr();
    return Logic.any(
        Literal.bit(tied && !forLoopback),
        mode.has(Feature.CDR_HOLD) && mode.has(Feature.RX)
            ? nets.of(lane, nets.port("rx_cdr_hold"))
            : Literal.FALSE);
  }

  /** Like the port, the register inverts what the spec and the board give. */
  private Expr polarity(Expr inverts, String pin) {
    return nets.mode()
        .value(
            mode ->
                mode.channels().get(lane.index()).config().value(pin).asLong() == 0
                    ? inverts
                    : Logic.not(inverts));
  }

  /** A register's bits on the clock of its pins. */
  private Stored atChannel(Register register) {
    Stored written =
        Stored.of(netlist, RegisterMap.nameOf(nets.link(), lane), register.name(), nets.span());
    return clock(register) instanceof Timing.On on ? written.on(on, netlist, nets.span()) : written;
  }

  private Timing clock(Register register) {
    String pin = register.fields().get(0).pin().orElseThrow();
    return nets.timingOf(Primitive.CHANNEL.catalog().port(pin).orElseThrow());
  }
}
