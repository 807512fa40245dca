package org.gtsmith.config.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Fields;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Located;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Direction;

/**
 * One complete set of a link's settings: preset, link and mode stacked.
 *
 * @param presetAttributes the preset's raw values, kept apart because the user's keys override them
 */
public record Mode(
    String name,
    Span span,
    Optional<Located<Preset>> preset,
    Fields settings,
    Overrides presetAttributes,
    Overrides presetTies,
    Datapath tx,
    Datapath rx) {
  public static final String DEFAULT = "default";

  public Datapath path(Direction direction) {
    return direction == Direction.TX ? tx : rx;
  }

  /** The directions that are switched on. At least one is. */
  public List<Datapath> running() {
    return !tx.on() ? List.of(rx) : !rx.on() ? List.of(tx) : List.of(tx, rx);
  }

  public <T> Located<T> get(Key<T> key) {
    return settings.get(key);
  }

  public <T> Optional<Located<T>> find(Key<T> key) {
    return settings.find(key);
  }

  public Optional<String> description() {
    return settings.value(LinkKeys.DESCRIPTION);
  }

  /** The rates that the rate port reaches. */
  public List<LineRate> portRates() {
    return get(LinkKeys.RATE_PORT).value();
  }

  public Choices.Loopback loopback() {
    return get(LinkKeys.LOOPBACK).value();
  }

  /** Whether the user's logic makes a direction's user clocks. */
  public boolean hasExternalClocks(Direction direction) {
    return get(LinkKeys.userClocks(direction)).value() == Choices.ClockMaker.EXTERNAL;
  }

  /**
   * What the user's top level calls some pads, by the ending of the wrapper's port, such as txp.
   */
  public Optional<Located<List<String>>> padNames(String ending) {
    return find(Objects.requireNonNull(LinkKeys.PAD_NAMES.get(ending)));
  }

  public boolean holdsCdr() {
    return get(LinkKeys.CDR).value() == Choices.Loop.HOLD;
  }

  /** The largest offset between the two ends' clocks. */
  public int ppm() {
    return get(LinkKeys.PPM).value();
  }

  public Choices.Slide slide() {
    return get(LinkKeys.SLIDE).value();
  }

  public Symbol.Coded commaSymbol() {
    return get(LinkKeys.COMMA_SYMBOL).value();
  }

  public boolean hasByteInterface() {
    return get(LinkKeys.BYTE_INTERFACE).value();
  }

  /** Whether the wrapper moves commas to the start of a four-byte word. */
  public boolean alignsToFourBytes() {
    return rx.on() && comma().value() && get(LinkKeys.COMMA_BOUNDARY).value() == 4;
  }

  public boolean hasDoubleComma() {
    return get(LinkKeys.COMMA_DOUBLE).value();
  }

  public boolean has(Choices.Extra extra) {
    return get(LinkKeys.PORTS).value().contains(extra);
  }

  /** The lowest rate of a direction, including the rates of the rate port. */
  public LineRate slowestRate(Direction direction) {
    return Stream.concat(
            Stream.of(path(direction).rate().value()), get(LinkKeys.RATE_PORT).value().stream())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Whether TX and RX have one line rate and internal width, as a loopback needs. */
  public boolean directionsMatch() {
    return tx.rate().value().equals(rx.rate().value()) && tx.internalWidth() == rx.internalWidth();
  }

  public Located<Choices.Drive> drive() {
    return find(LinkKeys.DRIVE)
        .orElseGet(
            () ->
                get(LinkKeys.PORTS)
                    .with(has(Choices.Extra.PIPE) ? Choices.Drive.PIPE : Choices.Drive.DIRECT));
  }

  /**
   * The preset's comma alignment is turned off if the receiver does not get 10-bit symbols. Other
   * data can contain the pattern by chance, and each match would move the word boundary.
   */
  public Located<Boolean> comma() {
    boolean symbols =
        rx.lineCode().value() == Choices.Encoding.CODE_8B10B && rx.internalWidth() == 20;
    Located<Boolean> given = settings.get(LinkKeys.COMMA, rx.on());
    return symbols || given.written() ? given : given.with(false);
  }

  public Located<List<List<Symbol>>> clockCorrection() {
    return sequences(LinkKeys.CLOCK_CORRECTION, true);
  }

  public Located<List<List<Symbol>>> bonding() {
    return sequences(LinkKeys.BOND_SEQUENCES, get(LinkKeys.BONDING).value());
  }

  /**
   * A preset's sequences consist of decoded symbols, so they are turned off when the decoder is
   * bypassed.
   */
  private Located<List<List<Symbol>>> sequences(Key<List<List<Symbol>>> key, boolean wanted) {
    Located<List<List<Symbol>>> given = get(key);
    return wanted && rx.on() && (given.written() || rx.uses8b10b()) ? given : given.with(List.of());
  }
}
