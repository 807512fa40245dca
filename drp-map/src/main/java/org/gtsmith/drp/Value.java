package org.gtsmith.drp;

import java.math.BigInteger;
import org.gtsmith.diagnostics.Text;
import org.jspecify.annotations.Nullable;

/** The value of an attribute or input. Its {@code toString} is Verilog's spelling, unquoted. */
public sealed interface Value {
  /** As it stands in a Verilog instance. */
  default String verilog() {
    return toString();
  }

  /** A vector of a fixed width. It keeps its spelling, which every lane asks for many times. */
  final class Bits implements Value {
    private static final int WIDEST_BINARY = 14;

    private final int width;
    private final BigInteger bits;
    private final String spelling;

    public Bits(int width, BigInteger bits) {
      if (bits.signum() < 0 || bits.bitLength() > width) {
        throw new IllegalArgumentException(bits + " does not fit " + width + " bits");
      }
      this.width = width;
      this.bits = bits;
      this.spelling =
          width <= WIDEST_BINARY
              ? width + "'b" + Text.zeroPadded(Integer.toBinaryString(bits.intValue()), width)
              : width + "'h" + Text.zeroPadded(Text.upper(bits.toString(16)), (width + 3) / 4);
    }

    public Bits(int width, long bits) {
      this(width, BigInteger.valueOf(bits));
    }

    public int width() {
      return width;
    }

    public BigInteger bits() {
      return bits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bits vector && spelling.equals(vector.spelling);
    }

    @Override
    public int hashCode() {
      return spelling.hashCode();
    }

    @Override
    public String toString() {
      return spelling;
    }
  }

  /** An integer parameter. */
  record Whole(int number) implements Value {
    @Override
    public String toString() {
      return Integer.toString(number);
    }
  }

  /** A string parameter. */
  record Word(String word) implements Value {
    @Override
    public String verilog() {
      return '"' + word + '"';
    }

    @Override
    public String toString() {
      return word;
    }
  }

  /** The value as a number, with TRUE as 1 and any other word as 0. */
  default long asLong() {
    if (this instanceof Bits vector) {
      return vector.bits().longValue();
    }
    if (this instanceof Whole whole) {
      return whole.number();
    }
    return toString().equals("TRUE") ? 1 : 0;
  }
}
