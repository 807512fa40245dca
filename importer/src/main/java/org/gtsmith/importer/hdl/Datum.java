package org.gtsmith.importer.hdl;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The value of an HDL expression. */
public sealed interface Datum {
  /** No vector that matters to a transceiver is wider. */
  int WIDEST = 4096;

  Datum LIVE = filled(Bit.Level.LIVE);

  /** An integer. */
  record Whole(BigInteger value) implements Datum {
    @Override
    public Wires wires() {
      return Wires.of(value, Math.max(Integer.SIZE, value.bitLength()), Bit.of(value.signum() < 0));
    }

    @Override
    public Optional<BigInteger> number() {
      return Optional.of(value);
    }
  }

  /** A vector that stands for a number in two's complement, and is extended with its top bit. */
  record Signed(List<Bit> bits) implements Datum {
    @Override
    public Wires wires() {
      return new Wires(bits, bits.isEmpty() ? Bit.Level.ZERO : bits.get(bits.size() - 1), true);
    }

    @Override
    public Optional<BigInteger> number() {
      return wires().extended();
    }
  }

  /** A string. As wires it is 8 bits a character. */
  record Word(String text) implements Datum {
    @Override
    public Wires wires() {
      byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
      return bytes.length > WIDEST / 8
          ? unknown("the string is too long")
          : Wires.of(new BigInteger(1, bytes), 8 * bytes.length, Bit.Level.ZERO);
    }
  }

  /**
   * A vector.
   *
   * @param bits lowest first
   * @param fill what it is extended with
   * @param sized false where the context gives the width, or the width is not known
   */
  record Wires(List<Bit> bits, Bit fill, boolean sized) implements Datum {
    public Wires(List<Bit> bits) {
      this(bits, Bit.Level.ZERO, true);
    }

    static Wires of(BigInteger value, int width, Bit fill) {
      return new Wires(
          IntStream.range(0, width).mapToObj(at -> Bit.of(value.testBit(at))).toList(), fill, true);
    }

    @Override
    public Wires wires() {
      return this;
    }

    public Bit bit(int index) {
      return index < bits.size() ? bits.get(index) : fill;
    }

    public Wires slice(int low, int width) {
      return new Wires(IntStream.range(low, low + width).mapToObj(this::bit).toList());
    }

    /** Its value with the fill going on without end, so that a fill of ones makes it negative. */
    public Optional<BigInteger> extended() {
      BigInteger above =
          fill == Bit.Level.ONE ? BigInteger.ONE.shiftLeft(bits.size()) : BigInteger.ZERO;
      return new Wires(bits).number().map(value -> value.subtract(above));
    }

    /** Its bits, and its fill where that is part of the value. */
    public Stream<Bit> all() {
      return sized ? bits.stream() : Stream.concat(bits.stream(), Stream.of(fill));
    }
  }

  Wires wires();

  /** Its value, where every bit is constant. */
  default Optional<BigInteger> number() {
    Wires wires = wires();
    BigInteger value = BigInteger.ZERO;
    for (int at = 0; at < wires.bits().size(); at++) {
      if (!wires.bit(at).isConstant()) {
        return Optional.empty();
      }
      value = wires.bit(at) == Bit.Level.ONE ? value.setBit(at) : value;
    }
    return wires.sized() || wires.fill() == Bit.Level.ZERO ? Optional.of(value) : Optional.empty();
  }

  /** The same, with a vector of known width taken as signed or not. */
  default Datum signed(boolean signed) {
    if (!isVector()) {
      return this;
    }
    return signed ? new Signed(wires().bits()) : new Wires(wires().bits());
  }

  /** Whether it is a vector of known width. */
  default boolean isVector() {
    return this instanceof Signed || (this instanceof Wires wires && wires.sized());
  }

  static Datum of(long number) {
    return new Whole(BigInteger.valueOf(number));
  }

  static Wires of(Bit bit) {
    return new Wires(List.of(bit));
  }

  /** As many of one bit as the context takes. */
  static Wires filled(Bit bit) {
    return new Wires(List.of(), bit, false);
  }

  static Wires unknown(String cause) {
    return filled(new Bit.Unknown(cause));
  }
}
