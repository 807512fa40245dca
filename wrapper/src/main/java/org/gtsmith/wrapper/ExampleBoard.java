package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.FALSE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.Design;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.ClockSource;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;

/**
 * What the example has of its board beside the transceivers: a system clock and the static pins.
 */
public final class ExampleBoard {
  private static final String GROUP = "The board";

  /** A pad of the fabric. */
  public record FabricPad(ModulePort port, String iostandard) {}

  private final List<FabricPad> pads = new ArrayList<>();
  private final Block block = Block.titled("The board's system clock and static pins");
  private final ClockSource clock;

  /** {@code clockPins} is empty where the configuration oscillator is the system clock. */
  public ExampleBoard(Design core, Optional<Board.ClockPins> clockPins) {
    Net unbuffered = block.wire(Net.clock("unbuffered_sys_clk"));
    String name = core.name() + "_sys_clk";
    Frequency frequency = core.systemClock().frequency();
    if (clockPins.isPresent()) {
      clock = new ClockSource.AtPort(name, frequency, fromPins(clockPins.get(), unbuffered));
    } else {
      String cell = core.name() + "_startup";
      block.add(oscillator(cell, unbuffered));
      clock =
          new ClockSource.AtPin(
              name,
              frequency,
              new ClockSource.CellPin(cell, "CFGMCLK"),
              Optional.empty(),
              ", above the configuration oscillator: the example's system clock");
    }
    block.add(
        new ModuleInstance("BUFG", "sys_clk_bufg")
            .port("I", unbuffered)
            .port("O", block.wire(SharedClocks.SYSTEM)));
    for (Board.StaticPin pin : core.spec().board().map(Board::staticPins).orElse(List.of())) {
      ModulePort port =
          pad(Net.asynchronous("pin_" + pin.name(), 1), false, pin.pin(), pin.iostandard());
      block.assign(port.net(), Literal.bit(pin.level() == 1));
    }
  }

  public List<FabricPad> pads() {
    return pads;
  }

  public ClockSource clock() {
    return clock;
  }

  Block block() {
    return block;
  }

  private ModulePort.Pad fromPins(Board.ClockPins pins, Net unbuffered) {
    String name = pins.n().isPresent() ? "board_clk_p" : "board_clk";
    ModulePort p = pad(Net.clock(name), true, pins.p(), pins.iostandard());
    if (pins.n().isPresent()) {
      ModulePort n = pad(Net.clock("board_clk_n"), true, pins.n().get(), pins.iostandard());
      block.add(
          new ModuleInstance("IBUFDS", "sys_clk_ibufds")
              .port("I", p.net())
              .port("IB", n.net())
              .port("O", unbuffered));
    } else {
      block.assign(unbuffered, p.net());
    }
    return p.pads().get(0);
  }

  private static ModuleInstance oscillator(String cell, Net output) {
    ModuleInstance startup = new ModuleInstance("STARTUPE2", cell).port("CFGMCLK", output);
    List.of("CFGCLK", "EOS", "PREQ").forEach(startup::open);
    List.of("CLK", "GSR", "GTS", "PACK", "USRCCLKO").forEach(input -> startup.port(input, FALSE));
    List.of("KEYCLEARB", "USRCCLKTS", "USRDONEO", "USRDONETS")
        .forEach(input -> startup.port(input, TRUE));
    return startup;
  }

  private ModulePort pad(Net net, boolean input, String pin, String iostandard) {
    ModulePort port =
        new ModulePort(
            net,
            input,
            new Role.Foreign(net.name()),
            GROUP,
            "Pad " + pin,
            List.of(new ModulePort.Pad(net.name(), pin, Span.NONE)));
    pads.add(new FabricPad(port, iostandard));
    return port;
  }
}
