package org.gtsmith.importer.hdl;

import java.util.Optional;

/** What is known of one wire. */
public sealed interface Bit {
  /** A constant, or logic that may change. */
  enum Level implements Bit {
    ZERO,
    ONE,
    LIVE
  }

  /** A constant or not: the files do not say. */
  record Unknown(String cause) implements Bit {
    /**
     * VHDL's 'L'. It drives a pin low, but is not equal to '0', so nothing is calculated from it.
     */
    static final Unknown WEAK_LOW = new Unknown("it is the weak level 'L'");

    static final Unknown WEAK_HIGH = new Unknown("it is the weak level 'H'");

    /** One of VHDL's levels other than '0' and '1'. */
    static Unknown level(char letter) {
      return letter == 'L'
          ? WEAK_LOW
          : letter == 'H' ? WEAK_HIGH : new Unknown("it is the level '" + letter + "'");
    }
  }

  /** An output of the transceiver primitive with this path. */
  record Output(String cell, String port) implements Bit {}

  /** An input of a top module, named as constraints do: {@code rxp[2]}. */
  record Pad(String name) implements Bit {}

  /** A clock that has passed a buffer or an MMCM. */
  record Buffered(Bit source) implements Bit {}

  static Bit of(boolean high) {
    return high ? Level.ONE : Level.ZERO;
  }

  default boolean isConstant() {
    return this == Level.ZERO || this == Level.ONE;
  }

  /** The character of VHDL that spells this level. */
  default Optional<Character> letter() {
    if (isConstant()) {
      return Optional.of(this == Level.ONE ? '1' : '0');
    }
    return "LHUXZW-"
        .chars()
        .mapToObj(letter -> (char) letter)
        .filter(letter -> equals(Unknown.level(letter)))
        .findFirst();
  }

  /** The wire before any clock buffers. */
  default Bit unbuffered() {
    return this instanceof Buffered buffered ? buffered.source() : this;
  }

  /** The level that a pin takes from it. */
  default Bit atPin() {
    return equals(Unknown.WEAK_LOW) ? Level.ZERO : equals(Unknown.WEAK_HIGH) ? Level.ONE : this;
  }
}
