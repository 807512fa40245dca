package org.gtsmith.wrapper;

import java.util.List;
import java.util.function.BiConsumer;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Table;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.netlist.Timing;

/** The ports of the bus, its slave, and the bridge to the registers. */
final class BusWiring {
  private static final String GROUP = "The register block's bus";

  private BusWiring() {}

  /** Comes after the last register. */
  static void add(NetlistBuilder netlist, RegisterFile file, Choices.Bus bus) {
    Block block = Block.titled("Register block: the bus");
    RtlModule module = bus == Choices.Bus.WISHBONE ? RtlModule.WISHBONE : RtlModule.AXI4_LITE;
    ModuleInstance slave =
        netlist
            .instance(module, "regs_slave", Span.NONE)
            .parameter("ADDRESS_BITS", file.addressBits());
    Net clock = addPorts(netlist, bus, file.addressBits(), slave);
    ModuleInstance bridge =
        netlist
            .instance(RtlModule.BUS_BRIDGE, "regs_bridge", Span.NONE)
            .parameter("ADDRESS_BITS", file.addressBits())
            .port("bus_clk", clock);
    BiConsumer<String, Integer> join =
        (name, width) -> {
          Net net = new Net("regs_bus_" + name, width, new Timing.On(clock.name()));
          slave.port(name, netlist.wire(block, net, Span.NONE));
          bridge.port("bus_" + name, net);
        };
    join.accept("request", 1);
    join.accept("write", 1);
    join.accept("address", file.address().width());
    join.accept("write_data", Stored.BITS);
    join.accept("write_bytes", 2);
    join.accept("done", 1);
    join.accept("failed", 1);
    join.accept("read_data", RegisterFile.WORD_BITS);
    bridge
        .port("clk", SharedClocks.DRP)
        .port("access", RegisterFile.ACCESS)
        .port("write", RegisterFile.WRITE)
        .port("address", file.address())
        .port("write_data", RegisterFile.WRITE_DATA);
    block.add(slave);
    block.add(file.answer(bridge));
    netlist.add(block);
  }

  /** Gives the clock, which is the first of a bus's ports. */
  private static Net addPorts(
      NetlistBuilder netlist, Choices.Bus bus, int addressBits, ModuleInstance slave) {
    List<Table.Row> rows =
        Table.load(BusWiring.class, "bus-ports").stream()
            .filter(row -> row.constant("bus", Choices.Bus.class) == bus)
            .toList();
    Net clock = Net.clock(rows.get(0).text("prefix") + rows.get(0).text("name"));
    for (Table.Row row : rows) {
      String name = row.text("name");
      int width = row.text("bits").equals("address") ? addressBits : row.number("bits");
      Net net =
          row.text("direction").equals("clock")
              ? clock
              : new Net(row.text("prefix") + name, width, new Timing.On(clock.name()));
      boolean input = !row.text("direction").equals("out");
      ModulePort port =
          new ModulePort(net, input, new Role.OfBus(name), GROUP, row.text("meaning"));
      slave.port(name, netlist.port(port, Span.NONE));
    }
    return clock;
  }
}
