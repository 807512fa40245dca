package org.gtsmith.wrapper;

import org.gtsmith.diagnostics.Span;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;
import org.gtsmith.wrapper.registers.Register;

/** The bits that software has written to a register, as a net that any block may read. */
record Stored(Register register, Net net) {
  static final int BITS = 16;

  /** On the DRP clock. {@code group} names a quad, link or lane, and is empty for the design. */
  static Stored of(NetlistBuilder netlist, String group, String register, Span owner) {
    String name = RegisterFile.netName(group, register);
    return new Stored(Register.named(register), netlist.control(name, BITS, owner));
  }

  /** The same bits on a user clock. Whoever adds the register takes them there. */
  Stored on(Timing clock, NetlistBuilder netlist, Span owner) {
    return new Stored(
        register, netlist.shared(new Net(net.name() + "_crossed", BITS, clock), owner));
  }

  Expr field(String name) {
    Register.Field field = register.field(name);
    return net.bits(field.low(), field.width());
  }

  /** Whether a setting wins. */
  Expr overrides() {
    return field(Register.OVERRIDE.name());
  }

  /** A field of a setting while it wins, cut to the width of what it replaces at other times. */
  Expr inPlaceOf(String field, Expr usual) {
    return new Expr.Choice(
        overrides(), net.bits(register.field(field).low(), usual.width()), usual);
  }
}
