package org.gtsmith.wrapper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Item;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Netlist;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.netlist.Timing;

/**
 * A top level that sends PRBS-7 on every lane of a wrapper, and counts the errors that come back.
 */
public final class ExampleTop {
  private static final int RESULT_BITS = 32;

  /** The bus from JTAG to the register block. */
  private static final Net TCK = Net.clock("jtag_tck");

  private static final Timing ON_TCK = new Timing.On(TCK.name());
  private static final Net CYCLE = new Net("jtag_cycle", 1, ON_TCK);
  private static final Net WRITE = new Net("jtag_write", 1, ON_TCK);
  private static final Net ADDRESS = new Net("jtag_address", 20, ON_TCK);
  private static final Net WRITE_DATA = new Net("jtag_write_data", 16, ON_TCK);

  private final Design design;
  private final Wrapper wrapper;
  private final Net results;
  private final Block block =
      Block.titled("JTAG, and the results, which are also marked for a logic analyser");
  private final List<String> header =
      new ArrayList<>(
          List.of(
              "Sends PRBS-7 on every lane, and checks what comes back. JTAG register USER4 has 32"
                  + " bits for each lane:",
              "A, locked, TX reset status, RX reset status (a hex digit each), then the errors. A"
                  + " good lane reads A1000000."));

  private ExampleTop(Design design, Wrapper wrapper) {
    this.design = design;
    this.wrapper = wrapper;
    int lanes = design.links().stream().mapToInt(link -> link.lanes().size()).sum();
    this.results = Net.asynchronous("results", RESULT_BITS * lanes);
  }

  /** The design must have reset logic, the PRBS ports and a Wishbone bus. */
  public static Netlist of(String name, Design design, Wrapper wrapper, ExampleBoard board) {
    return new ExampleTop(design, wrapper).build(name, board);
  }

  private Netlist build(String name, ExampleBoard board) {
    Block outputs = Block.ofPartlyUnusedNets("The outputs of the links");
    Block links = Block.titled("The links, in mode default");
    List.of(TCK, CYCLE, WRITE, ADDRESS, WRITE_DATA).forEach(outputs::wire);
    ModuleInstance instance = new ModuleInstance(design.name(), "links");
    for (ModulePort port : wrapper.ports()) {
      if (!port.input() && !port.isPad()) {
        outputs.wire(port.net());
      }
      instance.port(port.name(), port.input() && !port.isPad() ? level(port) : port.net());
    }
    links.add(instance);
    block.add(new Item.Wire(results, Optional.empty(), true));
    int number = 0;
    for (LinkDesign link : design.links()) {
      for (Lane lane : link.lanes()) {
        addResult(link, lane, number++);
      }
    }
    block.add(
        new ModuleInstance(design.name() + "_board", "board")
            .parameter("BITS", results.width())
            .port("results", results)
            .port("tck", TCK)
            .port("cycle", CYCLE)
            .port("write", WRITE)
            .port("address", ADDRESS)
            .port("write_data", WRITE_DATA)
            .port("read_data", busOutput("dat_o"))
            .port("acknowledged", busOutput("ack_o"))
            .port("refused", busOutput("err_o")));
    header.add(
        "JTAG register USER3 reaches the register block. "
            + name
            + ".tcl tests the board through it.");
    List<ModulePort> pads =
        Stream.concat(
                wrapper.ports().stream().filter(ModulePort::isPad),
                board.pads().stream().map(ExampleBoard.FabricPad::port))
            .toList();
    return new Netlist(name, header, pads, List.of(board.block(), outputs, links, block));
  }

  private Net busOutput(String signal) {
    return wrapper.netlist().port(new Role.OfBus(signal)).orElseThrow().net();
  }

  private void addResult(LinkDesign link, Lane lane, int number) {
    int low = RESULT_BITS * number;
    int high = low + RESULT_BITS - 1;
    header.add("Bits " + high + " to " + low + ": link " + link.name() + ", lane " + lane.index());
    block.assign(
        results.bits(low + 25, 7),
        Expr.highestFirst(List.of(Literal.hex(4, 0xA), Literal.zeros(3))));
    block.assign(
        results.bits(low + 16, 8),
        Expr.highestFirst(
            List.of(
                Literal.FALSE,
                status(link, Direction.TX),
                Literal.FALSE,
                status(link, Direction.RX))));
    Expr locked = results.bit(low + 24);
    Expr errors = results.bits(low, 16);
    if (link.uses(Direction.RX)) {
      block.add(
          new ModuleInstance(design.name() + "_tally", "tally" + number)
              .port("clk", output(link, "rx_clk"))
              .port("ready", output(link, "rx_ready"))
              .port("error", output(link, "rx_prbs_error").bit(lane.index()))
              .port("locked", locked)
              .port("errors", errors));
    } else {
      block.assign(Expr.highestFirst(List.of(locked, errors)), Literal.zeros(17));
    }
  }

  private Expr status(LinkDesign link, Direction direction) {
    return link.uses(direction)
        ? output(link, direction.key() + "_reset_status")
        : Literal.zeros(3);
  }

  private Net output(LinkDesign link, String signal) {
    return wrapper.port(link, signal).orElseThrow().net();
  }

  /** What an input is tied to. */
  private static Expr level(ModulePort port) {
    if (port.role() == Role.Shared.SYSTEM_CLOCK) {
      return port.net();
    }
    if (port.role() instanceof Role.OfBus bus) {
      return switch (bus.signal()) {
        case "clk_i" -> TCK;
        case "cyc_i", "stb_i" -> CYCLE;
        case "we_i" -> WRITE;
        case "adr_i" -> ADDRESS.bits(0, port.width());
        case "sel_i" -> Literal.binary(4, 0b1111);
        case "dat_i" -> WRITE_DATA.widened(port.width());
        default -> Literal.FALSE;
      };
    }
    if (port.role() instanceof Role.OfPll pll && pll.signal() == Role.PllSignal.POWER_DOWN) {
      return Literal.TRUE;
    }
    String signal = port.role() instanceof Role.OfLink link ? link.signal() : "";
    return switch (signal) {
      case "tx_prbs_select", "rx_prbs_select" -> Literal.decimal(3, 1).repeated(port.width() / 3);
      case "rx_bond_enable" -> Literal.TRUE;
      // With the other two cursors up to 28 in all, the sum is within UG482's range.
      case "tx_main_cursor" -> Literal.decimal(7, 52).repeated(port.width() / 7);
      // The driver's usual 743 mV.
      case "tx_swing" -> Literal.binary(4, 0b1000).repeated(port.width() / 4);
      default -> Literal.zeros(port.width());
    };
  }
}
