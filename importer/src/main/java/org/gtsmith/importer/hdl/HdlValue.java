package org.gtsmith.importer.hdl;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The value of an HDL expression. */
public sealed interface HdlValue {
  /** No vector that matters to a transceiver is wider. */
  int WIDEST = 4096;

  HdlValue LIVE = filled(Bit.Level.LIVE);

  /** An integer. */
  record Whole(BigInteger value) implements HdlValue {
    @Override
    public Wires wires() {
      return new Wires(
          new ConstantBits(value, Math.max(Integer.SIZE, value.bitLength())),
          Bit.of(value.signum() < 0),
          true);
    }

    @Override
    public Optional<BigInteger> number() {
      return Optional.of(value);
    }
  }

  /** A vector that stands for a number in two's complement, and is extended with its top bit. */
  record Signed(List<Bit> bits) implements HdlValue {
    @Override
    public Wires wires() {
      return new Wires(bits, bits.isEmpty() ? Bit.Level.ZERO : bits.get(bits.size() - 1), true);
    }

    @Override
    public Optional<BigInteger> number() {
      return wires().extended();
    }
  }

  /** A vector of VHDL's type {@code unsigned}. */
  record Unsigned(List<Bit> bits) implements HdlValue {
    @Override
    public Wires wires() {
      return new Wires(bits);
    }
  }

  /** A real number, which has bits only once it is converted. */
  record Real(double value) implements HdlValue {
    @Override
    public Wires wires() {
      return unknown("it is a real number");
    }

    /** The nearest integer; a half goes away from zero. */
    public BigInteger rounded() {
      return new BigDecimal(value).setScale(0, RoundingMode.HALF_UP).toBigInteger();
    }
  }

  /**
   * A record or an array of VHDL whose parts are not all bits.
   *
   * @param parts by the name of the field, or by the index
   * @param rest the value of every other part
   * @param order the indices of an array from left to right, where they are known
   */
  record Composite(Map<String, HdlValue> parts, HdlValue rest, List<String> order)
      implements HdlValue {
    @Override
    public Wires wires() {
      return unknown("it is a record or an array");
    }
  }

  /**
   * A string. As wires it is 8 bits a character, with zeros above them up to its width.
   *
   * @param first VHDL's index of its first character; 0 for the literal of an enumeration, and
   *     where the indices fall or are not known
   */
  record Word(String text, int width, int first) implements HdlValue {
    public Word(String text, int width) {
      this(text, width, 1);
    }

    public Word(String text) {
      this(text, 8 * text.length());
    }

    public Word from(int index) {
      return new Word(text, width, index);
    }

    @Override
    public Wires wires() {
      return width > WIDEST
          ? HdlLimit.WIDTH.unknown()
          : of(new BigInteger(1, text.getBytes(StandardCharsets.ISO_8859_1)), width);
    }
  }

  /**
   * A vector.
   *
   * @param bits lowest first
   * @param fill what it is extended with
   * @param sized false where the context gives the width, or the width is not known
   */
  record Wires(List<Bit> bits, Bit fill, boolean sized) implements HdlValue {
    public Wires(List<Bit> bits) {
      this(bits, Bit.Level.ZERO, true);
    }

    @Override
    public Wires wires() {
      return this;
    }

    public Bit bit(int index) {
      return index < bits.size() ? bits.get(index) : fill;
    }

    public Wires slice(int low, int width) {
      if (low == 0 && width == bits.size()) {
        return new Wires(bits);
      } else if (bits instanceof ConstantBits && fill.isConstant()) {
        return of(extended().orElseThrow().shiftRight(low), width);
      }
      List<Bit> part = new ArrayList<>(width);
      for (int at = low; at < low + width; at++) {
        part.add(bit(at));
      }
      return new Wires(part);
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
    if (!wires.sized() && wires.fill() != Bit.Level.ZERO) {
      return Optional.empty();
    } else if (wires.bits() instanceof ConstantBits constant) {
      return Optional.of(constant.unsigned());
    }
    byte[] bytes = new byte[wires.bits().size() / 8 + 1];
    for (int at = 0; at < wires.bits().size(); at++) {
      if (!wires.bit(at).isConstant()) {
        return Optional.empty();
      } else if (wires.bit(at) == Bit.Level.ONE) {
        bytes[bytes.length - 1 - at / 8] |= (byte) (1 << (at % 8));
      }
    }
    return Optional.of(new BigInteger(bytes));
  }

  /** The same, with a vector of known width taken as signed or not. */
  default HdlValue signed(boolean signed) {
    if (!isVector()) {
      return this;
    }
    return signed ? new Signed(wires().bits()) : new Wires(wires().bits());
  }

  /** Whether it is a vector of known width. */
  default boolean isVector() {
    return this instanceof Signed
        || this instanceof Unsigned
        || (this instanceof Wires wires && wires.sized());
  }

  static HdlValue of(long number) {
    return new Whole(BigInteger.valueOf(number));
  }

  /** The lowest bits of a number. */
  static Wires of(BigInteger number, int width) {
    return new Wires(new ConstantBits(number, width));
  }

  static HdlValue real(double number) {
    return Double.isFinite(number) ? new Real(number) : unknown("a real number is out of range");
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
