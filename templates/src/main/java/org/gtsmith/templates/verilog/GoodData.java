package org.gtsmith.templates.verilog;

import static org.gtsmith.drp.Attr.ALIGN_COMMA_DOUBLE;
import static org.gtsmith.drp.Attr.ALIGN_COMMA_ENABLE;
import static org.gtsmith.drp.Attr.ALIGN_MCOMMA_VALUE;
import static org.gtsmith.drp.Attr.ALIGN_PCOMMA_VALUE;
import static org.gtsmith.drp.Pin.RXBYTEISALIGNED;
import static org.gtsmith.drp.Pin.RXCHARISCOMMA;
import static org.gtsmith.drp.Pin.RXDATA;
import static org.gtsmith.drp.Pin.RXNOTINTABLE;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.compiler.control.Watchdog;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;

/** What the reset logic reads from a link's received words. */
final class GoodData {
  private final LinkNets nets;

  GoodData(LinkNets nets) {
    this.nets = nets;
  }

  /** Whether this cycle's words are good on every lane. */
  String expression() {
    return nets.byMode(
        mode -> Expr.all(nets.link().lanes().stream().map(lane -> ofLane(mode, lane)).toList()));
  }

  private String ofLane(ModeDesign mode, Lane lane) {
    String good =
        switch (Watchdog.of(mode)) {
          case NONE -> Expr.TRUE;
          case BLOCKS -> nets.of(lane, nets.name("rx_block_lock"), 1);
          case SYMBOLS ->
              Expr.all(
                  List.of(
                      aligned(mode, lane),
                      Expr.bits(nets.read(lane, RXNOTINTABLE), 4, 0, mode.mode().rx().symbols())
                          + " == 0"));
          case ACTIVITY -> {
            String first = nets.read(lane, RXDATA) + "[7:0]";
            yield Expr.all(List.of(aligned(mode, lane), first + " != 8'h00", first + " != 8'hFF"));
          }
        };
    // A test pattern has no symbols or blocks.
    return mode.has(Feature.PRBS)
        ? Expr.any(List.of(good, nets.of(lane, nets.name("rx_prbs_select"), 3) + " != 3'd0"))
        : good;
  }

  private String aligned(ModeDesign mode, Lane lane) {
    return Watchdog.alignsItself(mode) ? nets.read(lane, RXBYTEISALIGNED) : Expr.TRUE;
  }

  /** Whether the word of a one-lane link starts with the comma, or with both of a double one. */
  String startsWithComma(ModeDesign mode) {
    int commas = mode.channels().get(0).config().number(ALIGN_COMMA_DOUBLE) == 0 ? 1 : 2;
    return Expr.all(IntStream.range(0, commas).mapToObj(index -> isComma(mode, index)).toList());
  }

  private String isComma(ModeDesign mode, int index) {
    if (mode.mode().rx().uses8b10b()) {
      return nets.read(nets.link().lanes().get(0), RXCHARISCOMMA) + "[" + index + "]";
    }
    SiteConfig config = mode.channels().get(0).config();
    // At widths of 16 and 32 a comma has eight bits (UG482, text of figure 4-29).
    int bits = mode.mode().rx().internalWidth() / 2;
    long mask = config.number(ALIGN_COMMA_ENABLE) & ((1 << bits) - 1);
    String symbol =
        nets.name("rx_data") + "[" + (bits * (index + 1) - 1) + ":" + bits * index + "]";
    String masked = "(" + symbol + " & " + Expr.hex(bits, mask) + ")";
    return Expr.any(
        Stream.of(ALIGN_PCOMMA_VALUE, ALIGN_MCOMMA_VALUE)
            .map(comma -> masked + " == " + Expr.hex(bits, config.number(comma) & mask))
            .toList());
  }
}
