package org.gtsmith.templates.verilog;

import static org.gtsmith.drp.Pin.DRPCLK;
import static org.gtsmith.drp.Pin.RXCHBONDI;
import static org.gtsmith.drp.Pin.RXCHBONDO;
import static org.gtsmith.drp.Pin.RXPHALIGNDONE;
import static org.gtsmith.drp.Pin.RXSYNCALLIN;
import static org.gtsmith.drp.Pin.RXSYNCIN;
import static org.gtsmith.drp.Pin.RXSYNCOUT;
import static org.gtsmith.drp.Pin.SIGVALIDCLK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.program.Switch;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.PowerValues;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Port;
import org.gtsmith.templates.constraints.Constraints;

/** One link: its pads, clocks, datapath and channels. */
final class LinkWiring {
  private final Netlist netlist;
  private final LinkNets nets;
  private final LinkDesign link;

  LinkWiring(Netlist netlist, LinkNets nets) {
    this.netlist = netlist;
    this.nets = nets;
    this.link = nets.link();
  }

  /**
   * {@code control} adds the reset logic, given the net that says each direction's MMCM has locked.
   */
  void build(Consumer<Map<Direction, String>> control) {
    List<Direction> directions = Arrays.stream(Direction.values()).filter(link::uses).toList();
    directions.forEach(this::pads);
    List<Block> blocks = new ArrayList<>();
    Map<Direction, String> locks = new EnumMap<>(Direction.class);
    DataWiring data = new DataWiring(netlist, nets);
    SignalWiring signals = new SignalWiring(nets, locks);
    for (Direction direction : directions) {
      ClockWiring clocks = new ClockWiring(netlist, nets, direction);
      blocks.add(clocks.build(Optional.ofNullable(locks.get(Direction.TX))));
      clocks.lock().ifPresent(lock -> locks.put(direction, lock));
      blocks.add(data.build(direction));
      signals.declare(signal -> signal.name().startsWith(direction.key()));
    }
    signals.declare(signal -> !signal.name().startsWith("tx") && !signal.name().startsWith("rx"));
    blocks.add(sideClocks());
    link.lanes().forEach(this::betweenLanes);
    netlist.add(nets.wires());
    blocks.forEach(netlist::add);
    control.accept(locks);
    link.lanes().forEach(lane -> netlist.add(channel(lane, signals, data)));
    nets.wires().allowUnused();
  }

  private void pads(Direction direction) {
    for (String leg : List.of("p", "n")) {
      Function<Lane, String> pin =
          lane -> leg.equals("p") ? lane.channel().p(direction) : lane.channel().n(direction);
      String pad =
          nets.pad(
              direction,
              leg,
              (nets.lanes() == 1 ? "Pad " : "Pads ")
                  + String.join(", ", link.lanes().stream().map(pin).toList()));
      for (Lane lane : link.lanes()) {
        nets.connect(lane, new Name("GTP" + direction + Text.upper(leg)), nets.of(lane, pad, 1));
        netlist
            .constraints()
            .pads()
            .add(new Constraints.Pad(nets.of(lane, pad, 1), pin.apply(lane)));
      }
    }
  }

  /** The clocks of the PLLs, the DRP and the out-of-band circuit. */
  private Block sideClocks() {
    Block block =
        Block.titled(
            "Link " + link.name() + ": the clock of the out-of-band circuit (UG482 figure 4-6)");
    Optional<String> oob =
        link.modes().stream()
            .filter(mode -> mode.has(Feature.OOB_CLOCK))
            .findFirst()
            .map(mode -> oobClock(block, mode));
    for (Lane lane : link.lanes()) {
      for (Pll pll : Pll.values()) {
        nets.connect(lane, new Name(pll + "CLK"), QuadWiring.net(lane.quad(), pll, "clk"));
        nets.connect(lane, new Name(pll + "REFCLK"), QuadWiring.net(lane.quad(), pll, "refclk"));
      }
      nets.connect(lane, DRPCLK, SharedClocks.DRP);
      oob.ifPresent(clock -> nets.connect(lane, SIGVALIDCLK, clock));
    }
    return block;
  }

  private String oobClock(Block block, ModeDesign first) {
    Refclk refclk = first.channels().get(0).rxFeed().refclk();
    Frequency frequency = refclk.frequency().over(2);
    String clock;
    if (netlist.design().spec().resetLogic().filter(logic -> !logic.refclkInFabric()).isPresent()) {
      frequency = netlist.design().systemClock().drpClock();
      clock = SharedClocks.DRP;
    } else if (netlist.design().buffers(refclk)) {
      clock = SharedClocks.inFabric(netlist, block, refclk);
    } else {
      String source = nets.port(true, 1, "refclk_div2", "ODIV2 of the other core's IBUFDS_GTE2");
      clock = netlist.buffered(block, source, nets.name("oob_clk"), nets.span());
    }
    Frequency most =
        link.modes().stream()
            .filter(mode -> mode.has(Feature.OOB_CLOCK))
            .flatMap(mode -> PowerValues.fastestOobClock(mode.mode()).stream())
            .min(Comparator.naturalOrder())
            .orElse(frequency);
    int halvings = frequency.halvingsFor(most);
    return halvings == 0
        ? clock
        : SharedClocks.halved(
            netlist,
            block,
            clock,
            frequency,
            halvings,
            Text.lower(link.lanes().get(0).site().position()) + "_oob");
  }

  /** The bonding chain, and the signals of RX phase alignment (UG482 figure 4-41). */
  private void betweenLanes(Lane lane) {
    SortedMap<Integer, String> drivers = new TreeMap<>();
    for (ModeDesign mode : link.modes()) {
      mode.bonding()
          .filter(chain -> chain.master() != lane.index())
          .ifPresent(
              chain ->
                  drivers.put(
                      mode.index(),
                      nets.read(link.lanes().get(chain.driverOf(lane.index())), RXCHBONDO)));
    }
    if (!drivers.isEmpty()) {
      nets.connect(lane, RXCHBONDI, nets.select(drivers));
    }
    if (link.has(Feature.RX_BYPASS)) {
      nets.connect(lane, RXSYNCALLIN, nets.all(RXPHALIGNDONE));
      if (nets.lanes() > 1) {
        nets.connect(
            lane, RXSYNCIN, nets.read(link.lanes().get(link.rxClocks().master()), RXSYNCOUT));
      }
    }
  }

  private Block channel(Lane lane, SignalWiring signals, DataWiring data) {
    Block block =
        Block.titled("Link " + link.name() + ", lane " + lane.index() + ": " + lane.site());
    SiteConfig initial = link.initial().channels().get(lane.index()).config();
    Set<String> untied = new HashSet<>();
    for (ModeDesign mode : link.modes()) {
      SiteConfig config = mode.channels().get(lane.index()).config();
      untied.addAll(config.connected());
      untied.addAll(Switch.differences(initial, config));
    }
    block.add(
        SiteInstance.of(
            netlist,
            initial,
            pin -> {
              if (!pin.input()) {
                return signals.output(lane, pin, block);
              }
              return !untied.contains(pin.name())
                  ? Optional.empty()
                  : Optional.of(nets.byMode(mode -> input(lane, mode, pin, signals, data)))
                      .filter(net -> !net.equals(initial.value(pin.name()).verilog()));
            }));
    return block;
  }

  /** The net or the level on an input in one mode. */
  private String input(
      Lane lane, ModeDesign mode, Port pin, SignalWiring signals, DataWiring data) {
    ChannelDesign channel = mode.channels().get(lane.index());
    if (!channel.config().connected().contains(pin.name())) {
      return channel.config().value(pin.name()).verilog();
    }
    return data.input(lane, mode, pin)
        .or(() -> nets.connected(lane, pin.name()))
        .orElseGet(() -> signals.input(channel, pin));
  }
}
