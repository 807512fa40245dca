package org.gtsmith.templates.verilog;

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
import java.util.function.BiFunction;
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

/**
 * A link's data ports, with raw symbols in the order of the line, and the logic around its
 * gearboxes.
 */
final class DataWiring {
  private final Netlist netlist;
  private final LinkNets nets;
  private final LinkDesign link;

  DataWiring(Netlist netlist, LinkNets nets) {
    this.netlist = netlist;
    this.nets = nets;
    this.link = nets.link();
  }

  Block build(Direction direction) {
    Block block = Block.titled("Link " + link.name() + ": " + direction + " data");
    boolean tx = direction == Direction.TX;
    String first = link.has(Feature.TX_GEARBOX.in(direction)) ? "the highest bit" : "bit 0";
    String data =
        nets.port(
            tx,
            width(direction) * nets.lanes(),
            direction.key() + "_data",
            "A word a cycle, " + first + " first on the line");
    if (!tx) {
      link.lanes()
          .forEach(
              lane ->
                  block.assign(nets.of(lane, data, width(direction)), nets.select(received(lane))));
    }
    if (link.has(Feature.TX_GEARBOX.in(direction))) {
      nets.port(
          tx,
          headerWidth(direction) * nets.lanes(),
          direction.key() + "_header",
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
  Optional<String> input(Lane lane, ModeDesign mode, Port pin) {
    Datapath path = mode.mode().tx();
    int total = width(Direction.TX) * nets.lanes();
    int low = width(Direction.TX) * lane.index();
    BiFunction<Integer, Integer, String> ofEachSymbol =
        (offset, count) ->
            Expr.widened(
                Expr.concat(
                    highestFirst(path)
                        .map(
                            symbol ->
                                Expr.bits(
                                    nets.name("tx_data"), total, low + 10 * symbol + offset, count))
                        .toList()),
                count * path.symbols(),
                pin.width());
    // UG482 table 3-2: bits 8 and 9 of a raw symbol go through the disparity inputs.
    return Optional.ofNullable(
        switch (pin.name()) {
          case "TXDATA" ->
              path.rawTenBit()
                  ? ofEachSymbol.apply(0, 8)
                  : Expr.widened(
                      Expr.bits(nets.name("tx_data"), total, low, bits(path)),
                      bits(path),
                      pin.width());
          case "TXCHARDISPVAL" -> path.rawTenBit() ? ofEachSymbol.apply(8, 1) : null;
          case "TXCHARDISPMODE" -> path.rawTenBit() ? ofEachSymbol.apply(9, 1) : null;
          case "TXHEADER" ->
              Expr.widened(
                  Expr.bits(
                      nets.name("tx_header"),
                      headerWidth(Direction.TX) * nets.lanes(),
                      headerWidth(Direction.TX) * lane.index(),
                      headerBits(path)),
                  headerBits(path),
                  pin.width());
          default -> null;
        });
  }

  private SortedMap<Integer, String> received(Lane lane) {
    return inModes(
        Direction.RX,
        Datapath::on,
        path -> {
          String data = nets.read(lane, RXDATA);
          // UG482 table 4-44: bits 8 and 9 of a raw symbol come out of the decoder's flags.
          String word =
              !path.rawTenBit()
                  ? Expr.bits(data, 32, 0, bits(path))
                  : Expr.concat(
                      highestFirst(path)
                          .map(
                              symbol ->
                                  nets.read(lane, RXDISPERR)
                                      + "["
                                      + symbol
                                      + "], "
                                      + nets.read(lane, RXCHARISK)
                                      + "["
                                      + symbol
                                      + "], "
                                      + Expr.bits(data, 32, 8 * symbol, 8))
                          .toList());
          return Expr.widened(word, bits(path), width(Direction.RX));
        });
  }

  private void sequenceCounter(Block block) {
    String count = nets.wire(block, "tx_sequence", 7);
    link.lanes().forEach(lane -> nets.connect(lane, TXSEQUENCE, count));
    block.add(
        netlist
            .instance(Library.TX_SEQUENCE, nets.name("tx_sequence_counter"), nets.span())
            .port("clk", nets.name("tx_clk"))
            .port("run", nets.all(TXRESETDONE))
            .port(
                "four_bytes",
                nets.select(
                    inModes(
                        Direction.TX, DataWiring::geared, path -> Expr.bit(path.symbols() == 4))))
            .port(
                "is_64b67b",
                nets.select(
                    inModes(
                        Direction.TX, DataWiring::geared, path -> Expr.bit(headerBits(path) == 3))))
            .port("count", count)
            .port(
                "data_ready",
                nets.port(false, 1, "tx_data_ready", "The gearbox takes tx_data in this cycle"))
            .port(
                "header_ready",
                nets.port(
                    false,
                    1,
                    "tx_header_ready",
                    "The word starts a block; hold tx_header through the block")));
  }

  private void blockSync(Block block) {
    String locked =
        nets.port(false, nets.lanes(), "rx_block_lock", "Headers are where they should be");
    String slip = nets.wire(block, "rx_gearbox_slip", nets.lanes());
    int width = headerWidth(Direction.RX);
    for (Lane lane : link.lanes()) {
      String header = nets.read(lane, RXHEADER);
      nets.connect(lane, RXGEARBOXSLIP, nets.of(lane, slip, 1));
      block.assign(nets.of(lane, nets.name("rx_header"), width), Expr.bits(header, 3, 0, width));
      block.add(
          netlist
              .instance(
                  Library.BLOCK_SYNC, nets.name("lane" + lane.index() + "_block_sync"), nets.span())
              .port("clk", nets.name("rx_clk"))
              .port("run", nets.read(lane, RXRESETDONE))
              .port("header", header + "[1:0]")
              .port("header_valid", nets.read(lane, RXHEADERVALID))
              .port("slip", nets.of(lane, slip, 1))
              .port("locked", nets.of(lane, locked, 1)));
    }
  }

  private SortedMap<Integer, String> inModes(
      Direction direction, Predicate<Datapath> which, Function<Datapath, String> value) {
    SortedMap<Integer, String> values = new TreeMap<>();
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
