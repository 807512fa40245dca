package org.gtsmith.wrapper;

import static org.gtsmith.drp.Attr.ALIGN_COMMA_DOUBLE;
import static org.gtsmith.drp.Attr.ALIGN_COMMA_ENABLE;
import static org.gtsmith.drp.Attr.ALIGN_MCOMMA_VALUE;
import static org.gtsmith.drp.Attr.ALIGN_PCOMMA_VALUE;
import static org.gtsmith.drp.Pin.RXBYTEISALIGNED;
import static org.gtsmith.drp.Pin.RXCHARISCOMMA;
import static org.gtsmith.drp.Pin.RXDATA;
import static org.gtsmith.drp.Pin.RXNOTINTABLE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.compiler.control.Watchdog;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.drp.Name;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;

/** What the reset logic reads from a link's received words. */
final class GoodData {
  private final LinkNets nets;

  GoodData(LinkNets nets) {
    this.nets = nets;
  }

  /** Whether this cycle's words are good on every lane that is in use. */
  Expr expression() {
    return nets.mode()
        .value(
            mode ->
                Logic.all(
                    nets.link().lanes().stream()
                        .map(lane -> Logic.any(ofLane(mode, lane), nets.isUnused(lane)))
                        .toList()));
  }

  /** Whether one lane's word is good, and has come through a buffer that has not overflowed. */
  Expr onLane(Lane lane) {
    return nets.mode()
        .value(
            mode ->
                Logic.all(
                    ofLane(mode, lane),
                    mode.has(Feature.RX_BUFFER)
                        ? Logic.not(nets.read(lane, new Name("RXBUFSTATUS")).bit(2))
                        : TRUE));
  }

  private Expr ofLane(ModeDesign mode, Lane lane) {
    Expr good =
        switch (Watchdog.of(mode)) {
          case NONE -> TRUE;
          case BLOCKS -> nets.of(lane, nets.port("rx_block_lock"));
          case SYMBOLS ->
              Logic.all(
                  aligned(mode, lane),
                  nets.read(lane, RXNOTINTABLE).bits(0, mode.mode().rx().symbols()).isZero());
          case ACTIVITY -> {
            Expr first = nets.read(lane, RXDATA).bits(0, 8);
            yield Logic.all(
                aligned(mode, lane),
                first.differsFrom(Literal.hex(8, 0)),
                first.differsFrom(Literal.hex(8, 0xFF)));
          }
        };
    // A test pattern has no symbols or blocks.
    return nets.rxPatterns()
        .filter(patterns -> mode.has(Feature.PRBS) || nets.hasBus())
        .map(patterns -> Logic.any(good, nets.of(lane, patterns).differsFrom(Literal.zeros(3))))
        .orElse(good);
  }

  private Expr aligned(ModeDesign mode, Lane lane) {
    return Watchdog.alignsItself(mode) ? nets.read(lane, RXBYTEISALIGNED) : TRUE;
  }

  /** Whether the word of a one-lane link starts with the comma, or with both of a double one. */
  Expr startsWithComma(ModeDesign mode) {
    int commas = mode.channels().get(0).config().number(ALIGN_COMMA_DOUBLE) == 0 ? 1 : 2;
    return Logic.all(IntStream.range(0, commas).mapToObj(index -> isComma(mode, index)).toList());
  }

  private Expr isComma(ModeDesign mode, int index) {
    if (mode.mode().rx().uses8b10b()) {
      return nets.read(nets.link().lanes().get(0), RXCHARISCOMMA).bit(index);
    }
    SiteConfig config = mode.channels().get(0).config();
    // At widths of 16 and 32 a comma has eight bits (UG482, text of figure 4-29).
    int bits = mode.mode().rx().internalWidth() / 2;
    long mask = config.number(ALIGN_COMMA_ENABLE) & ((1 << bits) - 1);
    Expr symbol = nets.port("rx_data").bits(bits * index, bits);
    Expr masked = Expr.Chain.of(Expr.Operator.BIT_AND, List.of(symbol, Literal.hex(bits, mask)));
    return Logic.any(
        Stream.of(ALIGN_PCOMMA_VALUE, ALIGN_MCOMMA_VALUE)
            .map(comma -> masked.equalTo(Literal.hex(bits, config.number(comma) & mask)))
            .toList());
  }
}
