package org.gtsmith.config.spec;

import static org.gtsmith.config.schema.Types.BOOLEAN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.quantity.Unit;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Section;
import org.gtsmith.config.schema.Type;
import org.gtsmith.config.schema.Types;
import org.gtsmith.config.spec.Choices.Extra;
import org.gtsmith.config.spec.Choices.Loop;
import org.gtsmith.config.spec.Choices.Loopback;
import org.gtsmith.config.spec.Choices.RxClock;
import org.gtsmith.config.spec.Choices.Slide;
import org.gtsmith.config.spec.Choices.TxClock;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Primitive;

/** The keys of a link, which its modes and the presets use too. */
public final class LinkKeys {
  public static final Section SECTION = new Section("a link");

  public static final Key<String> DESCRIPTION =
      add(Key.of("description", Types.TEXT, "Free text for the report."));
  public static final Key<String> PROTOCOL =
      add(
          Key.of(
              "protocol",
              Types.TEXT,
              "The name of a preset. The link's other keys override its settings."));
  public static final Key<List<LaneRef>> LANES =
      add(
          Key.of(
              "lanes",
              LinkTypes.LANES,
              "The lanes, with lane 0 first. A lane may also be a mapping with any of `site`, `tx`,"
                  + " `rx`, `txp`, `txn`, `rxp` and `rxn`; these must all name the same channel."));
  public static final Key<Boolean> PADS =
      add(
          Key.group(
              "pads",
              "The names of the lanes' pads in your top level, for the constraints. By default they"
                  + " are the names of the wrapper's ports."));

  /** By the endings of the wrapper's ports: txp, txn, rxp and rxn. */
  public static final Map<String, Key<List<String>>> PAD_NAMES = PadNames.addTo(SECTION);

  public static final DatapathKeys BOTH = DatapathKeys.addTo(SECTION, "");
  public static final Key<Boolean> BYTE_INTERFACE =
      add(
          Key.of(
                  "byte_interface",
                  BOOLEAN,
                  "The data ports carry one byte a cycle, on clocks of twice the word rate, as an"
                      + " Ethernet PCS takes it. It needs 8B/10B at a `data_width` of 16.")
              .orElse(false));
  public static final Key<Boolean> OOB =
      add(
          Key.of("oob", BOOLEAN, "Powers the detector of electrical idle and out-of-band bursts.")
              .orElse(false));
  public static final Key<Loopback> LOOPBACK =
      add(
          Key.of("loopback", Types.choice(Loopback.values()), "A fixed loopback, for a test mode.")
              .orElse(Loopback.OFF));
  public static final Key<List<LineRate>> RATE_PORT =
      add(
          Key.of(
                  "rate_port",
                  Types.listOf(Types.RATE),
                  "More line rates, selected at run time with TXRATE and RXRATE. They must all come"
                      + " from the same PLL frequency.")
              .orElse(List.of()));
  public static final Key<List<Extra>> PORTS =
      add(
          Key.of(
                  "ports",
                  LinkTypes.EXTRAS,
                  "Optional groups of wrapper ports. They are added to the groups of the preset"
                      + " and, in a mode, to those of the link. `[]` removes all groups.")
              .orElse(List.of()));
  public static final Key<List<Node.Entry>> MODES =
      add(
          Key.of(
              "modes",
              Types.NAMED,
              "Settings to switch to at run time. A mode can have any key of a link except `lanes`,"
                  + " `modes`, `pads`, `byte_interface` and `user_clocks`."));
  public static final Key<Overrides> ATTRIBUTES =
      add(
          Key.of(
                  "attributes",
                  Overrides.attributes(Primitive.CHANNEL),
                  "Attribute values that you set directly. They are checked like all other values.")
              .orElse(Overrides.NONE));
  public static final Key<Overrides> TIES =
      add(
          Key.of(
                  "ties",
                  Overrides.ties(Primitive.CHANNEL),
                  "Your own levels for inputs that the wrapper ties to a constant.")
              .orElse(Overrides.NONE));

  public static final Key<Boolean> TX =
      add(Key.group("tx", "The transmitter; `off` powers it down.").orElse(true));
  public static final DatapathKeys TX_PATH = DatapathKeys.addTo(SECTION, "tx.");
  public static final Key<Boolean> TX_BUFFER =
      add(
          Key.of("tx.buffer", BOOLEAN, "`false` bypasses the buffer, for a low and fixed latency.")
              .orElse(true));
  public static final Key<TxClock> TX_CLOCK =
      add(
          Key.of(
                  "tx.clock",
                  Types.choice(TxClock.values()),
                  "The source of TXOUTCLK, and so of the TX user clocks. `auto` takes the PLL, but"
                      + " takes the reference clock if the buffer is bypassed or `rate_port` is"
                      + " used with four-byte words.")
              .orElse(TxClock.AUTO));
  public static final Key<Choices.ClockMaker> TX_USER_CLOCKS = add(userClocks("tx"));
  public static final Key<Choices.Drive> DRIVE =
      add(
          Key.of(
              "tx.drive",
              Types.choice(Choices.Drive.values()),
              "What controls swing and de-emphasis. With `pipe`, the PIPE inputs do; this is the"
                  + " default with `ports: [pipe]`. With `direct`, the keys `swing` and"
                  + " `post_cursor` or `ports: [driver]` do."));
  public static final Key<BigFraction> SWING =
      add(
          Key.of(
              "tx.swing",
              Types.quantity(Unit.VOLTAGE, "a voltage"),
              "Differential peak-to-peak swing, 253 to 1074 mV. It is rounded to the nearest step."
                  + " The default is 743 mV."));
  public static final Key<BigFraction> PRE_CURSOR =
      add(
          Key.of(
              "tx.pre_cursor",
              Types.quantity(Unit.DECIBELS, "a level"),
              "Pre-cursor emphasis, 0 to 6.02 dB. It is rounded to the nearest step."));
  public static final Key<BigFraction> POST_CURSOR =
      add(
          Key.of(
              "tx.post_cursor",
              Types.quantity(Unit.DECIBELS, "a level"),
              "Post-cursor emphasis, 0 to 12.96 dB. It is rounded to the nearest step."));
  public static final Key<List<Boolean>> TX_INVERT = add(invert("tx"));

  public static final Key<Boolean> RX =
      add(Key.group("rx", "The receiver; `off` powers it down.").orElse(true));
  public static final DatapathKeys RX_PATH = DatapathKeys.addTo(SECTION, "rx.");
  public static final Key<Boolean> RX_BUFFER =
      add(
          Key.of(
                  "rx.buffer",
                  BOOLEAN,
                  "`false` bypasses the elastic buffer, for a low and fixed latency.")
              .orElse(true));
  public static final Key<RxClock> RX_CLOCK =
      add(
          Key.of(
                  "rx.clock",
                  Types.choice(RxClock.values()),
                  "The source of the RX user clocks. `auto` takes the TX user clocks if clock"
                      + " correction is on and TX has the same rate, width and reference clock."
                      + " Otherwise it takes the recovered clock.")
              .orElse(RxClock.AUTO));
  public static final Key<Choices.ClockMaker> RX_USER_CLOCKS = add(userClocks("rx"));
  public static final Key<Integer> PPM =
      add(
          Key.of(
                  "rx.ppm",
                  Types.counting("ppm", Types.integer(0, 100_000)),
                  "The largest frequency offset between the clocks at the two ends of the link."
                      + " UG482 has CDR settings for up to 1250 ppm.")
              .orElse(200));
  public static final Key<Boolean> SSC =
      add(
          Key.of(
                  "rx.ssc",
                  BOOLEAN,
                  "Whether the far end uses spread-spectrum clocking, down to -5000 ppm.")
              .orElse(false));
  public static final Key<Loop> CDR =
      add(
          Key.of(
                  "rx.cdr",
                  Types.choice(Loop.values()),
                  "`hold` locks the CDR to the reference clock, for oversampling.")
              .orElse(Loop.TRACK));
  public static final Key<Loop> EQUALIZER =
      add(
          Key.of(
                  "rx.equalizer",
                  Types.choice(Loop.values()),
                  "`hold` stops the equalizer from adapting.")
              .orElse(Loop.TRACK));
  public static final Key<Termination> TERMINATION =
      add(
          Key.of(
                  "rx.termination",
                  LinkTypes.TERMINATION,
                  "The receiver's termination. A voltage must be one of the 16 values in UG482"
                      + " table 4-2.")
              .orElse(new Termination.Voltage(BigFraction.of(4, 5))));
  public static final Key<List<Boolean>> RX_INVERT = add(invert("rx"));

  public static final Key<Boolean> WATCHDOG =
      add(
          Key.of(
              "rx.watchdog",
              BOOLEAN,
              "Whether the reset logic resets a receiver whose data goes bad. By default it is on"
                  + " if the logic can tell good data from bad."));
  public static final Key<Boolean> FIXED_LATENCY =
      add(
          Key.of(
                  "rx.fixed_latency",
                  BOOLEAN,
                  "Resets the receiver until the comma lands at the start of the word. Needs one"
                      + " lane and `buffer: false`.")
              .orElse(false));

  public static final Key<Boolean> COMMA =
      add(
          Key.group(
                  "rx.comma",
                  "Comma detection and alignment; on by default with 8b10b. `comma: K28.5` is short"
                      + " for `comma: {symbol: K28.5}`.")
              .shortFor("symbol"));
  public static final Key<Symbol.Coded> COMMA_SYMBOL =
      add(
          Key.of(
                  "rx.comma.symbol",
                  LinkTypes.CONTROL_SYMBOL,
                  "The symbol to align to, in both disparities.")
              .orElse(new Symbol.Coded(true, 28, 5)));
  public static final Key<Integer> COMMA_BOUNDARY =
      add(
          Key.of(
                  "rx.comma.boundary",
                  Types.counting("byte", Types.oneOf(List.of(1, 2, 4))),
                  "With 1, the comma is aligned to any byte of the word. With 2, it is aligned to"
                      + " an even byte. With 4, logic in the wrapper moves it on to byte 0 of a"
                      + " 32-bit word.")
              .orElse(1));
  public static final Key<Integer> COMMA_MASK =
      add(
          Key.of(
              "rx.comma.mask",
              Types.bits(10),
              "The bits of the comma that must match; by default all. Bit 0 is the first bit on the"
                  + " line."));
  public static final Key<Integer> COMMA_PLUS =
      add(
          Key.of(
              "rx.comma.plus",
              Types.bits(10),
              "A 10-bit pattern for ALIGN_PCOMMA_VALUE, in place of the one from `symbol`."));
  public static final Key<Integer> COMMA_MINUS =
      add(
          Key.of(
              "rx.comma.minus",
              Types.bits(10),
              "A 10-bit pattern for ALIGN_MCOMMA_VALUE, in place of the one from `symbol`."));
  public static final Key<Boolean> COMMA_DOUBLE =
      add(
          Key.of(
                  "rx.comma.double",
                  BOOLEAN,
                  "Match only the plus pattern followed by the minus pattern.")
              .orElse(false));
  public static final Key<Boolean> COMMA_VALID_ONLY =
      add(
          Key.of("rx.comma.valid_only", BOOLEAN, "Flag only K28.1, K28.5 and K28.7 as commas.")
              .orElse(false));
  public static final Key<Boolean> COMMA_ALIGN =
      add(
          Key.of(
              "rx.comma.align",
              BOOLEAN,
              "`false` detects commas without moving the word boundary. It is the default with"
                  + " `slide: pcs`, `slide: pma` or `fixed_latency`."));
  public static final Key<Slide> SLIDE =
      add(
          Key.of(
                  "rx.slide",
                  Types.choice(Slide.values()),
                  "`pcs` and `pma` add an input that shifts the word boundary by one bit.")
              .orElse(Slide.OFF));

  public static final Key<List<List<Symbol>>> CLOCK_CORRECTION =
      add(
          Key.of(
                  "rx.clock_correction",
                  LinkTypes.SEQUENCES,
                  "The symbol sequences that the elastic buffer may drop or repeat. `any` matches"
                      + " every symbol.")
              .orElse(List.of()));
  public static final Key<Boolean> KEEP_IDLE =
      add(
          Key.of(
                  "rx.keep_idle",
                  BOOLEAN,
                  "Keeps at least one sequence of each run of clock correction sequences.")
              .orElse(false));
  public static final Key<Boolean> LATENCY =
      add(
          Key.group(
                  "rx.latency",
                  "The elastic buffer's latency limits, in bytes. gtsmith computes them if this is"
                      + " left out or `off`.")
              .orElse(true));
  public static final Key<Integer> LATENCY_MIN =
      add(Key.of("rx.latency.min", Types.integer(4, 60), "CLK_COR_MIN_LAT."));
  public static final Key<Integer> LATENCY_MAX =
      add(Key.of("rx.latency.max", Types.integer(6, 60), "CLK_COR_MAX_LAT."));

  public static final Key<Boolean> BONDING =
      add(
          Key.group(
                  "rx.bonding",
                  "Channel bonding, which removes the skew between lanes. `bonding: [...]` is short"
                      + " for `bonding: {sequences: [...]}`.")
              .shortFor("sequences")
              .orElse(false));
  public static final Key<List<List<Symbol>>> BOND_SEQUENCES =
      add(
          Key.of(
                  "rx.bonding.sequences",
                  LinkTypes.SEQUENCES,
                  "The symbol sequences that the far end sends on all lanes at the same time.")
              .orElse(List.of()));
  public static final Key<Integer> BOND_SKEW =
      add(
          Key.of(
                  "rx.bonding.max_skew",
                  Types.integer(1, 14),
                  "The largest skew between lanes, in bytes. It must be less than half the distance"
                      + " between two sequences.")
              .orElse(7));
  public static final Key<Integer> BOND_MASTER =
      add(
          Key.of(
              "rx.bonding.master",
              Types.integer(0, 15),
              "The number of the master lane. By default it is the middle lane on the die."));

  private LinkKeys() {}

  public static DatapathKeys path(Direction direction) {
    return direction == Direction.TX ? TX_PATH : RX_PATH;
  }

  public static Key<List<Boolean>> invert(Direction direction) {
    return direction == Direction.TX ? TX_INVERT : RX_INVERT;
  }

  private static Key<List<Boolean>> invert(String direction) {
    return Key.of(
        direction + ".invert",
        new Type<>(
            "true or false, or a list with one for each lane", Types.listOf(BOOLEAN).reader()),
        "Swaps P and N. By default, the pairs that are swapped on the `board` are inverted.");
  }

  public static Key<Choices.ClockMaker> userClocks(Direction direction) {
    return direction == Direction.TX ? TX_USER_CLOCKS : RX_USER_CLOCKS;
  }

  private static Key<Choices.ClockMaker> userClocks(String direction) {
    return Key.of(
            direction + ".user_clocks",
            Types.choice(Choices.ClockMaker.values()),
            "With `external`, your logic makes the user clocks, and gives them to the wrapper with"
                + " their lock. `clock` still says what they must be locked to.")
        .orElse(Choices.ClockMaker.WRAPPER);
  }

  /** The keys that tie a link to the user's own top level. They hold in every mode. */
  public static List<Key<?>> surroundings() {
    List<Key<?>> keys = new ArrayList<>(List.of(TX_USER_CLOCKS, RX_USER_CLOCKS, BYTE_INTERFACE));
    keys.addAll(PAD_NAMES.values());
    return keys;
  }

  private static <T> Key<T> add(Key<T> key) {
    return SECTION.add(key);
  }
}
