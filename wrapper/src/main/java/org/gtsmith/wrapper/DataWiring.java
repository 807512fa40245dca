package org.gtsmith.wrapper;

import static org.gtsmith.drp.Pin.RXCHARISK;
import static org.gtsmith.drp.Pin.RXDATA;
import static org.gtsmith.drp.Pin.RXDISPERR;
import static org.gtsmith.drp.Pin.RXGEARBOXSLIP;
import static org.gtsmith.drp.Pin.RXHEADER;
import static org.gtsmith.drp.Pin.RXHEADERVALID;
import static org.gtsmith.drp.Pin.RXRESETDONE;
import static org.gtsmith.drp.Pin.TXRESETDONE;
import static org.gtsmith.drp.Pin.TXSEQUENCE;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Port;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;

/**
 * A link's data ports, with raw symbols in the order of the line, and the logic around its
 * gearboxes.
 */
final class DataWiring {
  private final NetlistBuilder netlist;
  private final LinkNets nets;
  private final LinkDesign link;

  DataWiring(NetlistBuilder netlist, LinkNets nets) {
    this.netlist = netlist;
    this.nets = nets;
    this.link = nets.link();
  }

  Block build(Direction direction) {
    Block block = Block.titled("Link " + link.name() + ": " + direction + " data");
    boolean tx = direction == Direction.TX;
    String first = link.has(Feature.TX_GEARBOX.in(direction)) ? "the highest bit" : "bit 0";
    Net data =
        nets.addPort(
            tx,
            width(direction) * nets.lanes(),
            direction.key() + "_data",
            nets.onUserClock(direction),
            "A word a cycle, " + first + " first on the line");
    if (!tx) {
      link.lanes()
          .forEach(lane -> block.assign(nets.of(lane, data), nets.mode().select(received(lane))));
    }
    if (link.has(Feature.TX_GEARBOX.in(direction))) {
      nets.addPort(
          tx,
          headerWidth(direction) * nets.lanes(),
          direction.key() + "_header",
          nets.onUserClock(direction),
          "The block's header");
      if (tx) {
        sequenceCounter(block);
      } else {
        blockSync(block);
      }
    }
    return block;
  }

  /** What the data ports put on an input in a mode; empty where they are not for that input. */
  Optional<Expr> input(Lane lane, ModeDesign mode, Port pin) {
    Datapath path = mode.mode().tx();
    // UG482 table 3-2: bits 8 and 9 of a raw symbol go through the disparity inputs.
    Expr value =
        switch (pin.name()) {
          case "TXDATA" ->
              path.rawTenBit()
                  ? ofEachSymbol(lane, path, 0, 8)
                  : sent(lane, "tx_data", 0, bits(path));
          case "TXCHARDISPVAL" -> path.rawTenBit() ? ofEachSymbol(lane, path, 8, 1) : null;
          case "TXCHARDISPMODE" -> path.rawTenBit() ? ofEachSymbol(lane, path, 9, 1) : null;
          case "TXHEADER" -> sent(lane, "tx_header", 0, headerBits(path));
          default -> null;
        };
    return Optional.ofNullable(value).map(bits -> bits.widened(pin.width()));
  }

  private Expr ofEachSymbol(Lane lane, Datapath path, int low, int count) {
    return Expr.highestFirst(
        highestFirst(path).map(symbol -> sent(lane, "tx_data", 10 * symbol + low, count)).toList());
  }

  /** Some of a lane's bits of an input port. */
  private Expr sent(Lane lane, String port, int low, int count) {
    Net net = nets.port(port);
    return net.bits(net.width() / nets.lanes() * lane.index() + low, count);
  }

  private SortedMap<Integer, Expr> received(Lane lane) {
    return inModes(
        Direction.RX, Datapath::on, path -> word(lane, path).widened(width(Direction.RX)));
  }

  private Expr word(Lane lane, Datapath path) {
    Net data = nets.read(lane, RXDATA);
    if (!path.rawTenBit()) {
      return data.bits(0, bits(path));
    }
    // UG482 table 4-44: bits 8 and 9 of a raw symbol come out of the decoder's flags.
    Net bit9 = nets.read(lane, RXDISPERR);
    Net bit8 = nets.read(lane, RXCHARISK);
    return Expr.highestFirst(
        highestFirst(path)
            .flatMap(
                symbol -> Stream.of(bit9.bit(symbol), bit8.bit(symbol), data.bits(8 * symbol, 8)))
            .toList());
  }

  private void sequenceCounter(Block block) {
    Timing timing = nets.onUserClock(Direction.TX);
    Net count = nets.wire(block, "tx_sequence", 7, timing);
    link.lanes().forEach(lane -> nets.connect(lane, TXSEQUENCE, count));
    block.add(
        netlist
            .instance(RtlModule.TX_SEQUENCE, nets.name("tx_sequence_counter"), nets.span())
            .port("clk", nets.port("tx_clk"))
            .port("run", nets.onEveryLane(TXRESETDONE))
            .port(
                "four_bytes",
                nets.mode()
                    .select(
                        inModes(
                            Direction.TX,
                            DataWiring::geared,
                            path -> Literal.bit(path.symbols() == 4))))
            .port(
                "is_64b67b",
                nets.mode()
                    .select(
                        inModes(
                            Direction.TX,
                            DataWiring::geared,
                            path -> Literal.bit(headerBits(path) == 3))))
            .port("count", count)
            .port(
                "data_ready",
                nets.addPort(
                    false, 1, "tx_data_ready", timing, "The gearbox takes tx_data in this cycle"))
            .port(
                "header_ready",
                nets.addPort(
                    false,
                    1,
                    "tx_header_ready",
                    timing,
                    "The word starts a block; hold tx_header through the block")));
  }

  private void blockSync(Block block) {
    Timing timing = nets.onUserClock(Direction.RX);
    Net locked =
        nets.addPort(
            false, nets.lanes(), "rx_block_lock", timing, "Headers are where they should be");
    boolean usersSlip = link.modes().stream().anyMatch(DataWiring::userSlips);
    Net slip =
        usersSlip
            ? nets.addPort(
                false,
                nets.lanes(),
                "rx_slip_wanted",
                timing,
                "The wrapper's own block synchronization would slip now")
            : nets.wire(block, "rx_gearbox_slip", nets.lanes(), timing);
    int width = headerWidth(Direction.RX);
    for (Lane lane : link.lanes()) {
      Net header = nets.read(lane, RXHEADER);
      nets.connect(
          lane,
          RXGEARBOXSLIP,
          nets.mode()
              .value(mode -> nets.of(lane, userSlips(mode) ? nets.signal("rx_slip") : slip)));
      block.assign(nets.of(lane, nets.port("rx_header")), header.bits(0, width));
      block.add(
          netlist
              .instance(
                  RtlModule.BLOCK_SYNC,
                  nets.name("lane" + lane.index() + "_block_sync"),
                  nets.span())
              .port("clk", nets.port("rx_clk"))
              .port("run", nets.read(lane, RXRESETDONE))
              .port("header", header.bits(0, 2))
              .port("header_valid", nets.read(lane, RXHEADERVALID))
              .port("slip", nets.of(lane, slip))
              .port("locked", nets.of(lane, locked)));
    }
  }

  private SortedMap<Integer, Expr> inModes(
      Direction direction, Predicate<Datapath> which, Function<Datapath, Expr> value) {
    SortedMap<Integer, Expr> values = new TreeMap<>();
    link.modes().stream()
        .filter(mode -> which.test(mode.mode().path(direction)))
        .forEach(mode -> values.put(mode.index(), value.apply(mode.mode().path(direction))));
    return values;
  }

  private int width(Direction direction) {
    return nets.widest(direction, DataWiring::bits).orElse(1);
  }

  private int headerWidth(Direction direction) {
    return nets.widest(direction, DataWiring::headerBits).orElse(1);
  }

  private static boolean userSlips(ModeDesign mode) {
    return mode.has(Feature.GEARBOX_SLIP) && mode.has(Feature.RX_GEARBOX);
  }

  private static boolean geared(Datapath path) {
    return path.coding().value().usesGearbox();
  }

  private static int bits(Datapath path) {
    return path.symbols() * (path.rawTenBit() ? 10 : 8);
  }

  private static int headerBits(Datapath path) {
    return path.coding().value() == Choices.Encoding.CODE_64B67B ? 3 : 2;
  }

  private static Stream<Integer> highestFirst(Datapath path) {
    return IntStream.range(0, path.symbols()).mapToObj(symbol -> path.symbols() - 1 - symbol);
  }
}
