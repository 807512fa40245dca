package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.FALSE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.config.device.Quad;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Item;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;

/** The logic that runs a link's programs, with their table. */
final class ModeControl {
  private static final int ADDRESS_BITS = 9;
  private static final int DATA_BITS = 16;

  private final NetlistBuilder netlist;
  private final LinkControl control;
  private final LinkNets nets;
  private final Function<Quad, DrpBus> busOf;
  private final ModeTable table;
  private final List<Quad> commons;
  private final List<ModeTable.Hold> holds;
  private final int modeBits;
  private final int sites;
  private final Block block;

  ModeControl(NetlistBuilder netlist, LinkControl control, Function<Quad, DrpBus> busOf) {
    this.netlist = netlist;
    this.control = control;
    this.nets = control.nets();
    this.busOf = busOf;
    this.table = new ModeTable(nets.link(), netlist.design().programsOf(nets.link()));
    this.commons = table.commons();
    this.holds = table.holds();
    this.modeBits = nets.modeWidth();
    this.sites = nets.lanes() + commons.size();
    this.block = Block.titled("Link " + nets.link().name() + ": changes of mode");
  }

  /** The net that holds a direction or a PLL in reset during a change of mode. */
  static Expr hold(LinkNets nets, String what) {
    return nets.link().modes().size() == 1 ? FALSE : nets.control("mode_holds_" + what, 1);
  }

  /** The mode that a change starts from. It becomes the new mode a cycle before the ties do. */
  static Net from(LinkNets nets) {
    return nets.control("mode_from", nets.modeWidth());
  }

  Block build() {
    int stepBits = Expr.widthFor(table.mostWrites() + 1);
    List<Expr> pair = List.of(from(nets), net("to", modeBits));
    holdTable(pair);
    writeTable(pair, stepBits);
    ModuleInstance machine =
        control
            .clocked(RtlModule.MODE_CONTROL, "mode_control")
            .parameter("MODES", nets.link().modes().size())
            .parameter("MODE_BITS", modeBits)
            .parameter("STEP_BITS", stepBits)
            .parameter("SITES", sites)
            .parameter("HOLDS", holds.size())
            .port("tick", SharedControl.TICK)
            .port("started", SharedControl.STARTED)
            .port("request", nets.modeRequest("The mode to change to"))
            .port("mode", nets.addModePort(false, "mode_active", "The mode that the link is in"))
            .port("from", from(nets))
            .port("to", net("to", modeBits))
            .port("step", net("step", stepBits))
            .port("program_holds", net("program_holds", holds.size()))
            .port("step_sites", net("sites", sites))
            .port("step_mask", net("mask", DATA_BITS))
            .port("step_data", net("data", DATA_BITS))
            .port(
                "holds",
                Expr.lowestFirst(holds.stream().map(hold -> hold(nets, hold.name())).toList()));
    block.add(joinBuses(machine));
    return block;
  }

  private void holdTable(List<Expr> pair) {
    List<Item.Table.Row> rows = new ArrayList<>();
    for (ModeTable.Entry entry : table.entries()) {
      ModeChange change = entry.change();
      List<Integer> held =
          IntStream.range(0, holds.size())
              .filter(index -> holds.get(index).disturbed().test(change))
              .boxed()
              .toList();
      String names =
          String.join(", ", held.stream().map(index -> holds.get(index).name()).toList());
      rows.add(
          new Item.Table.Row(
              Expr.highestFirst(key(change)),
              bits(held, holds.size()),
              "from "
                  + change.from().name()
                  + " to "
                  + change.to().name()
                  + ": "
                  + (held.isEmpty() ? "nothing" : names)));
    }
    lookUp(net("program_holds", holds.size()), "mode_hold_table", Expr.highestFirst(pair), rows);
  }

  private void writeTable(List<Expr> pair, int stepBits) {
    List<Item.Table.Row> rows = new ArrayList<>();
    for (ModeTable.Entry entry : table.entries()) {
      for (int step = 0; step < entry.writes().size(); step++) {
        Expr key = followedBy(key(entry.change()), Literal.decimal(stepBits, step));
        ModeTable.Write write = entry.writes().get(step);
        rows.add(new Item.Table.Row(key, value(write), "sets " + write.fields()));
      }
    }
    Expr target =
        Expr.highestFirst(
            List.of(
                net("sites", sites),
                net("address", ADDRESS_BITS),
                net("mask", DATA_BITS),
                net("data", DATA_BITS)));
    lookUp(target, "mode_write_table", followedBy(pair, net("step", stepBits)), rows);
  }

  private Expr value(ModeTable.Write write) {
    return Expr.highestFirst(
        List.of(
            bits(write.sites(), sites),
            Literal.hex(ADDRESS_BITS, write.address()),
            Literal.hex(DATA_BITS, write.mask()),
            Literal.hex(DATA_BITS, write.data())));
  }

  /** Adds a table, and drives the target with its value for a key. */
  private void lookUp(Expr target, String suffix, Expr key, List<Item.Table.Row> rows) {
    String name = netlist.declare(nets.name(suffix), nets.span());
    Item.Table function = new Item.Table(name, target.width(), key.width(), rows);
    block.add(function);
    block.assign(target, new Expr.Lookup(function, key));
  }

  private ModuleInstance joinBuses(ModuleInstance machine) {
    DrpBus lanes = control.bus();
    List<Expr> grants = new ArrayList<>();
    grants.add(join(lanes, "lanes", net("changing", 1), 0, nets.lanes()).repeated(nets.lanes()));
    List<Expr> ready = new ArrayList<>(List.of(lanes.ready()));
    Expr readData = lanes.readData();
    for (int index = 0; index < commons.size(); index++) {
      DrpBus bus = busOf.apply(commons.get(index));
      int site = nets.lanes() + index;
      Expr want = net("want", sites).bit(site);
      Net grant = join(bus, "q" + commons.get(index).bank(), want, site, 1);
      grants.add(grant);
      ready.add(Logic.all(grant, bus.ready()));
      readData = new Expr.Choice(grant, bus.readData(), readData);
    }
    return machine
        .port("changing", net("changing", 1))
        .port(
            "reset_has_bus",
            RxControl.hasSteps(nets.link()) ? nets.control("rx_steps_grant", 1) : FALSE)
        .port("drp_want", net("want", sites))
        .port("drp_grant", Expr.lowestFirst(grants))
        .port("drp_enable", net("enable", sites))
        .port("drp_write", net("write", 1))
        .port("drp_write_data", net("write_data", DATA_BITS))
        .port("drp_read_data", readData)
        .port("drp_ready", Logic.any(ready));
  }

  /** Becomes a client of the bus that has so many sites from {@code first}, and gives the grant. */
  private Net join(DrpBus bus, String name, Expr want, int first, int count) {
    Net grant = net(name + "_grant", 1);
    bus.add(
        new DrpBus.Client(
            want,
            grant,
            net("enable", sites).bits(first, count),
            net("write", 1).repeated(count),
            net("address", ADDRESS_BITS).bits(0, bus.addressBits()),
            net("write_data", DATA_BITS).repeated(count)));
    return grant;
  }

  private List<Expr> key(ModeChange change) {
    return List.of(
        Literal.decimal(modeBits, change.from().index()),
        Literal.decimal(modeBits, change.to().index()));
  }

  private static Expr followedBy(List<Expr> pair, Expr step) {
    return Expr.highestFirst(List.of(pair.get(0), pair.get(1), step));
  }

  private static Literal bits(Collection<Integer> set, int width) {
    return Literal.binary(width, set.stream().mapToLong(bit -> 1L << bit).sum());
  }

  private Net net(String name, int width) {
    return nets.control("mode_" + name, width);
  }
}
