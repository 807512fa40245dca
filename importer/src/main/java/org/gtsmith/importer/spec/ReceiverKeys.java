package org.gtsmith.importer.spec;

import static org.gtsmith.drp.Attr.ALIGN_COMMA_DOUBLE;
import static org.gtsmith.drp.Attr.ALIGN_COMMA_ENABLE;
import static org.gtsmith.drp.Attr.ALIGN_COMMA_WORD;
import static org.gtsmith.drp.Attr.ALIGN_MCOMMA_VALUE;
import static org.gtsmith.drp.Attr.ALIGN_PCOMMA_VALUE;
import static org.gtsmith.drp.Attr.CHAN_BOND_MAX_SKEW;
import static org.gtsmith.drp.Attr.CLK_CORRECT_USE;
import static org.gtsmith.drp.Attr.CLK_COR_KEEP_IDLE;
import static org.gtsmith.drp.Attr.CLK_COR_MAX_LAT;
import static org.gtsmith.drp.Attr.CLK_COR_MIN_LAT;
import static org.gtsmith.drp.Attr.DEC_MCOMMA_DETECT;
import static org.gtsmith.drp.Attr.DEC_PCOMMA_DETECT;
import static org.gtsmith.drp.Attr.DEC_VALID_COMMA_ONLY;
import static org.gtsmith.drp.Attr.RXBUF_EN;
import static org.gtsmith.drp.Attr.RXCDR_CFG;
import static org.gtsmith.drp.Attr.RXSLIDE_MODE;
import static org.gtsmith.drp.Attr.RX_CM_SEL;
import static org.gtsmith.drp.Attr.RX_CM_TRIM;
import static org.gtsmith.drp.Pin.RX8B10BEN;
import static org.gtsmith.drp.Pin.RXCDRHOLD;
import static org.gtsmith.drp.Pin.RXCHBONDEN;
import static org.gtsmith.drp.Pin.RXCHBONDMASTER;
import static org.gtsmith.drp.Pin.RXCOMMADETEN;
import static org.gtsmith.drp.Pin.RXLPMHFHOLD;
import static org.gtsmith.drp.Pin.RXLPMLFHOLD;
import static org.gtsmith.drp.Pin.RXPCOMMAALIGNEN;
import static org.gtsmith.drp.Pin.RXSLIDE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.compiler.resolve.CdrTable;
import org.gtsmith.compiler.resolve.Levels;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Symbol;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Named;
import org.gtsmith.drp.Value;
import org.gtsmith.importer.elaborate.Cell;

/** Writes the keys under {@code rx} that have no twin under {@code tx}. */
final class ReceiverKeys {
  private static final int USUAL_PPM = 200;
  private static final int TEN_BITS = 0x3FF;

  private final LaneGroup lanes;
  private final Cell channel;
  private final SpecDraft draft;

  ReceiverKeys(LaneGroup lanes, SpecDraft draft) {
    this.lanes = lanes;
    this.channel = lanes.first();
    this.draft = draft;
  }

  /** The guide's rows that have the channel's RXCDR_CFG at its divider. */
  static Stream<CdrTable.Row> cdrRows(Cell channel) {
    return channel.divider(Direction.RX).stream()
        .flatMap(divider -> CdrTable.forDivider(divider).stream())
        .filter(
            row ->
                row.protocols().isEmpty()
                    && channel.value(RXCDR_CFG).equals(Optional.of(row.value())));
  }

  /** {@code ppm} is the offset that the wizard's settings give. */
  void write(Optional<Integer> ppm) {
    if (channel.value(RXCDR_CFG).isEmpty()) {
      ppm.filter(offset -> offset > USUAL_PPM).ifPresent(offset -> put(LinkKeys.PPM, offset));
    }
    cdrRows(channel)
        .findFirst()
        .ifPresent(
            row -> {
              put(LinkKeys.PPM, row.ppm());
              put(LinkKeys.SSC, row.ssc());
            });
    if (channel.is(RXCDRHOLD)) {
      put(LinkKeys.CDR, "hold");
    }
    if (channel.is(RXLPMHFHOLD) && channel.is(RXLPMLFHOLD)) {
      put(LinkKeys.EQUALIZER, "hold");
    }
    channel
        .number(RX_CM_SEL)
        .ifPresent(
            select ->
                put(
                    LinkKeys.TERMINATION,
                    select < 0b11
                        ? List.of("avtt", "gnd", "floating").get(select)
                        : Levels.of(RX_CM_TRIM)
                            .describe(channel.number(RX_CM_TRIM).orElse(0b1010))));
    comma();
    // A manual slide that nothing drives is only a left-over attribute.
    channel
        .value(RXSLIDE_MODE)
        .map(mode -> Text.lower(mode.toString()))
        .filter(mode -> mode.matches("off|auto") || channel.wired(RXSLIDE))
        .ifPresent(mode -> put(LinkKeys.SLIDE, mode));
    if (channel.is(RXBUF_EN)) {
      buffer();
    }
  }

  static boolean detectsCommas(Cell channel) {
    return channel.mayBe(RXCOMMADETEN)
        && (channel.mayBe(RXPCOMMAALIGNEN)
            || channel.is(DEC_PCOMMA_DETECT)
            || channel.is(DEC_MCOMMA_DETECT));
  }

  private void comma() {
    if (!detectsCommas(channel)) {
      put(LinkKeys.COMMA, "off");
      return;
    }
    Optional<Symbol.Coded> symbol =
        Symbol.Coded.controlNames().stream()
            .flatMap(name -> Symbol.Coded.parse(name).stream())
            .filter(one -> channel.is(ALIGN_PCOMMA_VALUE, one.onTheLine(false)))
            .findFirst();
    symbol.ifPresent(known -> put(LinkKeys.COMMA_SYMBOL, known));
    bits(LinkKeys.COMMA_PLUS, ALIGN_PCOMMA_VALUE, symbol.map(known -> known.onTheLine(false)));
    bits(LinkKeys.COMMA_MINUS, ALIGN_MCOMMA_VALUE, symbol.map(known -> known.onTheLine(true)));
    channel.number(ALIGN_COMMA_WORD).ifPresent(bytes -> put(LinkKeys.COMMA_BOUNDARY, bytes));
    bits(LinkKeys.COMMA_MASK, ALIGN_COMMA_ENABLE, Optional.empty());
    flag(LinkKeys.COMMA_DOUBLE, ALIGN_COMMA_DOUBLE);
    flag(LinkKeys.COMMA_VALID_ONLY, DEC_VALID_COMMA_ONLY);
    flag(LinkKeys.COMMA_ALIGN, RXPCOMMAALIGNEN);
  }

  private void buffer() {
    put(LinkKeys.CLOCK_CORRECTION, channel.is(CLK_CORRECT_USE) ? sequences("CLK_COR_SEQ_") : "off");
    if (channel.is(CLK_CORRECT_USE)) {
      flag(LinkKeys.KEEP_IDLE, CLK_COR_KEEP_IDLE);
    }
    channel.number(CLK_COR_MIN_LAT).ifPresent(bytes -> put(LinkKeys.LATENCY_MIN, bytes));
    channel.number(CLK_COR_MAX_LAT).ifPresent(bytes -> put(LinkKeys.LATENCY_MAX, bytes));
    if (lanes.channels().size() == 1) {
      return;
    } else if (!channel.mayBe(RXCHBONDEN)) {
      put(LinkKeys.BONDING, "off");
      return;
    }
    put(LinkKeys.BOND_SEQUENCES, sequences("CHAN_BOND_SEQ_"));
    channel.number(CHAN_BOND_MAX_SKEW).ifPresent(bytes -> put(LinkKeys.BOND_SKEW, bytes));
    IntStream.range(0, lanes.channels().size())
        .filter(lane -> lanes.channels().get(lane).is(RXCHBONDMASTER))
        .findFirst()
        .ifPresent(lane -> put(LinkKeys.BOND_MASTER, lane));
  }

  private List<List<String>> sequences(String stem) {
    int length = channel.number(new Name(stem + "LEN")).orElse(1);
    return IntStream.rangeClosed(1, channel.is(new Name(stem + "2_USE")) ? 2 : 1)
        .mapToObj(
            sequence ->
                IntStream.range(0, length)
                    .mapToObj(at -> symbol(stem + sequence + "_", at))
                    .toList())
        .toList();
  }

  private String symbol(String stem, int at) {
    if ((channel.number(new Name(stem + "ENABLE")).orElse(0b1111) >> at & 1) == 0) {
      return "any";
    }
    int word = channel.number(new Name(stem + (at + 1))).orElse(0) & TEN_BITS;
    return Symbol.Coded.parse(
            ((word & 0x100) == 0 ? "D" : "K") + (word & 0x1F) + "." + (word >> 5 & 0b111))
        .filter(coded -> coded.word() == word && channel.number(RX8B10BEN).orElse(1) != 0)
        .map(Symbol.Coded::toString)
        .orElse(SpecDraft.spell(new Value.Bits(10, word)));
  }

  /** Writes a bit pattern, unless another key implies it. */
  private void bits(Key<?> key, Named attribute, Optional<Integer> implied) {
    channel
        .value(attribute)
        .filter(value -> !implied.equals(Optional.of((int) value.asLong())))
        .ifPresent(value -> put(key, SpecDraft.spell(value)));
  }

  private void flag(Key<?> key, Named named) {
    channel.number(named).ifPresent(level -> put(key, level != 0));
  }

  private void put(Key<?> key, Object value) {
    draft.put(lanes.path(key), value);
  }
}
