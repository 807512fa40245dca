package org.gtsmith.wrapper;

import static org.gtsmith.drp.Pin.DRPCLK;
import static org.gtsmith.drp.Pin.RXCHBONDI;
import static org.gtsmith.drp.Pin.RXCHBONDO;
import static org.gtsmith.drp.Pin.RXPHALIGNDONE;
import static org.gtsmith.drp.Pin.RXSYNCALLIN;
import static org.gtsmith.drp.Pin.RXSYNCIN;
import static org.gtsmith.drp.Pin.RXSYNCOUT;
import static org.gtsmith.drp.Pin.SIGVALIDCLK;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.ChannelSides;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.PowerValues;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.PadNames;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Port;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.netlist.Timing;

/** One link: its pads, clocks, datapath and channels. */
final class LinkWiring {
  private final NetlistBuilder netlist;
  private final LinkNets nets;
  private final LinkDesign link;
  private final DataWiring data;
  private final SignalWiring signals;

  LinkWiring(NetlistBuilder netlist, LinkNets nets) {
    this.netlist = netlist;
    this.nets = nets;
    this.link = nets.link();
    this.data = new DataWiring(netlist, nets);
    this.signals = new SignalWiring(nets);
  }

  /** Adds the ports, and all that lies between them and the channels. */
  void addClocksAndData() {
    List<Direction> directions = Arrays.stream(Direction.values()).filter(link::uses).toList();
    directions.forEach(this::pads);
    netlist.add(nets.channelOutputs());
    for (Direction direction : directions) {
      netlist.add(new ClockWiring(netlist, nets, direction).build());
      netlist.add(data.build(direction));
      signals.declare(Optional.of(direction));
    }
    signals.declare(Optional.empty());
    netlist.add(new LastStage(netlist, nets).build());
    netlist.add(sideClocks());
    link.lanes().forEach(this::betweenLanes);
  }

  /**
   * Comes last, when everything that reads or drives a channel has said so. So a shared channel is
   * added by the later of its two links.
   *
   * @param earlier the links that have been wired, by their names
   */
  void addChannels(Map<String, LinkWiring> earlier) {
    for (Lane lane : link.lanes()) {
      Optional<Design.Seat> partner = netlist.design().partner(link, lane);
      if (partner.isEmpty()) {
        Block block = Block.titled("Link " + describe(lane) + ": " + lane.site());
        addChannel(block, lane, pins(lane, block));
      } else {
        LinkWiring other = earlier.get(partner.get().link().name());
        if (other != null && link.uses(Direction.RX)) {
          addSharedChannel(lane, other, partner.get().lane());
        } else if (other != null) {
          other.addSharedChannel(partner.get().lane(), this, lane);
        }
      }
    }
  }

  /** This link receives on it, and has the pins that serve both directions. */
  private void addSharedChannel(Lane lane, LinkWiring sender, Lane sendersLane) {
    Block block =
        Block.titled(
            "TX of link "
                + sender.describe(sendersLane)
                + ", and RX of link "
                + describe(lane)
                + ": "
                + lane.site());
    Function<Port, Optional<Expr>> tx = sender.pins(sendersLane, block);
    Function<Port, Optional<Expr>> others = pins(lane, block);
    addChannel(
        block,
        lane,
        pin -> (ChannelSides.belongsTo(Direction.TX, pin.name()) ? tx : others).apply(pin));
  }

  private String describe(Lane lane) {
    return link.name() + ", lane " + lane.index();
  }

  /** A pad bears the design's name too, as it has to be unique at the top level. */
  private void pads(Direction direction) {
    for (Role.Leg leg : Role.Leg.values()) {
      List<String> pins =
          link.lanes().stream()
              .map(Lane::channel)
              .map(channel -> leg == Role.Leg.P ? channel.p(direction) : channel.n(direction))
              .toList();
      String suffix = direction.key() + Text.lower(leg.name());
      String name = netlist.global(nets.name(suffix));
      Net pads =
          netlist.port(
              new ModulePort(
                  new Net(name, nets.lanes(), Timing.Free.SERIAL),
                  direction == Direction.RX,
                  new Role.LanePads(link.name(), direction, leg),
                  nets.dataGroup(),
                  (nets.lanes() == 1 ? "Pad " : "Pads ") + String.join(", ", pins),
                  namedPads(suffix, name, pins)),
              nets.span());
      link.lanes()
          .forEach(
              lane -> nets.connect(lane, new Name("GTP" + direction + leg), nets.of(lane, pads)));
    }
  }

  /** The top level is taken to use the port's own name, unless the spec gives another. */
  private List<ModulePort.Pad> namedPads(String suffix, String port, List<String> pins) {
    Optional<Located<List<String>>> own = link.initial().mode().padNames(suffix);
    List<String> names =
        PadNames.ofLanes(own.map(Located::value).orElse(List.of(port)), pins.size());
    Span span = own.map(Located::span).orElse(Span.NONE);
    return IntStream.range(0, pins.size())
        .mapToObj(lane -> new ModulePort.Pad(names.get(lane), pins.get(lane), span))
        .toList();
  }

  /** The clocks of the PLLs, the DRP and the out-of-band circuit. */
  private Block sideClocks() {
    Block block =
        Block.titled(
            "Link " + link.name() + ": the clock of the out-of-band circuit (UG482 figure 4-6)");
    Optional<Net> oob =
        link.modes().stream()
            .filter(mode -> mode.has(Feature.OOB_CLOCK))
            .findFirst()
            .map(mode -> oobClock(block, mode));
    for (Lane lane : link.lanes()) {
      for (Pll pll : Pll.values()) {
        nets.connect(
            lane,
            new Name(pll + "CLK"),
            QuadWiring.net(netlist, lane.quad(), pll, Role.PllSignal.CLK));
        nets.connect(
            lane,
            new Name(pll + "REFCLK"),
            QuadWiring.net(netlist, lane.quad(), pll, Role.PllSignal.REFCLK));
      }
      nets.connect(lane, DRPCLK, SharedClocks.DRP);
      oob.ifPresent(clock -> nets.connect(lane, SIGVALIDCLK, clock));
    }
    return block;
  }

  private Net oobClock(Block block, ModeDesign first) {
    Refclk refclk = first.channels().get(0).rxFeed().refclk();
    Frequency frequency = refclk.frequency().over(2);
    Net clock;
    if (!netlist.design().spec().refclkInFabric() || refclk.fromFabric()) {
      frequency = netlist.design().systemClock().drpClock();
      clock = SharedClocks.DRP;
    } else if (netlist.design().buffers(refclk)) {
      clock = SharedClocks.inFabric(netlist, block, refclk);
    } else {
      Net source =
          nets.addPort(
              true, 1, "refclk_div2", Timing.Free.CLOCK, "ODIV2 of the other core's IBUFDS_GTE2");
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
    SortedMap<Integer, Expr> drivers = new TreeMap<>();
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
      nets.connect(lane, RXCHBONDI, nets.mode().select(drivers));
    }
    if (link.has(Feature.RX_BYPASS)) {
      nets.connect(lane, RXSYNCALLIN, nets.onEveryLane(RXPHALIGNDONE));
      if (nets.lanes() > 1) {
        nets.connect(
            lane, RXSYNCIN, nets.read(link.lanes().get(link.rxClocks().master()), RXSYNCOUT));
      }
    }
  }

  private void addChannel(Block block, Lane lane, Function<Port, Optional<Expr>> pins) {
    block.add(
        SiteInstance.fill(
            netlist.placed(lane.site()),
            link.initial().channels().get(lane.index()).config(),
            netlist.design().spec().forNextpnr(),
            pins));
    netlist.add(block);
  }

  /** What the link puts on each pin of a lane's channel; empty for a tie, or an open output. */
  private Function<Port, Optional<Expr>> pins(Lane lane, Block block) {
    SiteConfig initial = link.initial().channels().get(lane.index()).config();
    LaneSettings settings = new LaneSettings(netlist, nets, lane);
    Set<String> untied = new HashSet<>();
    for (ModeDesign mode : link.modes()) {
      SiteConfig config = mode.channels().get(lane.index()).config();
      untied.addAll(config.connected());
      untied.addAll(ModeChange.differences(initial, config));
    }
    return pin -> {
      if (!pin.input()) {
        return signals.output(lane, pin, block);
      }
      Expr tie = Literal.of(initial.value(pin.name()));
      Expr usual =
          untied.contains(pin.name()) ? nets.mode().value(mode -> input(lane, mode, pin)) : tie;
      return Optional.of(settings.onInput(pin.name(), usual)).filter(net -> !net.equals(tie));
    };
  }

  /** The net or the level on an input in one mode. */
  private Expr input(Lane lane, ModeDesign mode, Port pin) {
    ChannelDesign channel = mode.channels().get(lane.index());
    if (!channel.config().connected().contains(pin.name())) {
      return Literal.of(channel.config().value(pin.name()));
    }
    return data.input(lane, mode, pin)
        .or(() -> nets.connected(lane, pin.name()))
        .orElseGet(() -> signals.input(channel, pin));
  }
}
