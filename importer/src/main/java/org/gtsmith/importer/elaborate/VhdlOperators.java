package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlLimit;
import org.gtsmith.importer.hdl.HdlValue;
import org.gtsmith.importer.hdl.NameUsage;
import org.gtsmith.importer.hdl.Operator;
import org.gtsmith.importer.hdl.Prefix;

/**
 * VHDL's operators, with those of {@code numeric_std}. A vector that is neither signed nor unsigned
 * is a literal or a {@code std_logic_vector}, whose number depends on the packages in use.
 */
final class VhdlOperators {
  private static final HdlValue NO_SIGN =
      HdlValue.unknown("it is not known whether a vector is signed");
  private static final HdlValue PACKAGES_DIFFER =
      HdlValue.unknown("its operands differ in width, where the packages give different results");

  private VhdlOperators() {}

  static HdlValue unary(Prefix operator, HdlValue value) {
    if (operator == Prefix.PLUS) {
      return value;
    } else if (operator == Prefix.INVERT) {
      return like(value, Operators.invert(value));
    } else if (value instanceof HdlValue.Real) {
      return Reals.apply(real -> operator == Prefix.MINUS ? -real : Math.abs(real), value);
    }
    // Only a signed vector has these operators.
    return value
        .signed(true)
        .number()
        .map(number -> operator == Prefix.MINUS ? number.negate() : number.abs())
        .map(
            number ->
                value.isVector()
                    ? like(value, HdlValue.of(number, width(value)))
                    : integer(new HdlValue.Whole(number)))
        .orElseGet(() -> Operators.blurred(value));
  }

  static HdlValue binary(Operator operator, HdlValue left, HdlValue right, NameUsage usage) {
    if (operator.isGate()) {
      return like(
          isNumeric(left) ? left : right,
          Operators.gate(operator, spread(left, right), spread(right, left)));
    } else if (operator.moves()) {
      return move(operator, left, right);
    } else if (operator.compares()) {
      return HdlValue.of(compare(operator, left, right, usage));
    } else if (left instanceof HdlValue.Real || right instanceof HdlValue.Real) {
      return Reals.calculate(operator, left, right);
    }
    HdlValue a = asNumber(left, right, usage);
    HdlValue b = asNumber(right, left, usage);
    if (a.number().isEmpty() || b.number().isEmpty()) {
      return Operators.blurred(a, b);
    }
    HdlValue result = Operators.calculate(operator, a.number().get(), b.number().get());
    if (!a.isVector() && !b.isVector()) {
      return integer(result);
    }
    boolean adds = operator == Operator.PLUS || operator == Operator.MINUS;
    // To add a std_logic is to add one, and to add the signed literal "1" is to take one away.
    if (adds && (isLoneOne(left, right) || isLoneOne(right, left))) {
      return NO_SIGN;
    } else if (!adds && !(fits(a, b) && fits(b, a))) {
      return PACKAGES_DIFFER;
    }
    int width =
        resultWidth(
            operator, a.isVector() ? width(a) : width(b), b.isVector() ? width(b) : width(a));
    return width > HdlValue.WIDEST
        ? HdlLimit.WIDTH.unknown()
        : like(isNumeric(left) ? left : right, result.wires().slice(0, width));
  }

  private static int resultWidth(Operator operator, int left, int right) {
    return switch (operator) {
      case TIMES -> left + right;
      case DIVIDE -> left;
      case REMAINDER, MODULO -> right;
      default -> Math.max(left, right);
    };
  }

  /** A tool may wrap an integer around at 32 bits, but {@code 2 ** 31 - 1} is right in all. */
  private static HdlValue integer(HdlValue result) {
    BigInteger largest = BigInteger.ONE.shiftLeft(Integer.SIZE - 1);
    return result.number().filter(number -> number.abs().compareTo(largest) > 0).isPresent()
        ? Operators.OUT_OF_RANGE
        : result;
  }

  private static Bit compare(Operator operator, HdlValue left, HdlValue right, NameUsage usage) {
    if (left instanceof HdlValue.Word || right instanceof HdlValue.Word) {
      return Operators.compare(operator, asWord(left, right), asWord(right, left));
    } else if (isPlain(left) && isPlain(right)) {
      return comparePlain(operator, left, right, usage);
    }
    HdlValue a = asNumber(left, right, usage);
    HdlValue b = asNumber(right, left, usage);
    // Unlike numeric_std, these packages cut an integer to the width of the vector.
    boolean cuts = usage.uses("std_logic_arith") || !(isNumeric(left) || isNumeric(right));
    return cuts && !(fits(a, b) && fits(b, a))
        ? PACKAGES_DIFFER.wires().bit(0)
        : Operators.compare(operator, a, b);
  }

  /** The language compares these element by element, and some packages as numbers. */
  private static Bit comparePlain(
      Operator operator, HdlValue left, HdlValue right, NameUsage usage) {
    Bit unsigned = Operators.compare(operator, left, right);
    boolean equality = operator == Operator.EQUAL || operator == Operator.UNEQUAL;
    if (!unsigned.isConstant()) {
      return unsigned;
    } else if (width(left) != width(right)
        && !(equality && unsigned == Bit.of(operator == Operator.UNEQUAL))) {
      return PACKAGES_DIFFER.wires().bit(0);
    }
    return usage.uses("std_logic_signed")
            && unsigned != Operators.compare(operator, left.signed(true), right.signed(true))
        ? NO_SIGN.wires().bit(0)
        : unsigned;
  }

  /** A string of digits is read as a vector. A string that Verilog has worked on is one too. */
  private static HdlValue asWord(HdlValue value, HdlValue other) {
    boolean sameBytes =
        value.isVector() && width(value) >= width(other) && value.number().equals(other.number());
    return sameBytes ? other : VhdlStrings.word(value).map(HdlValue.class::cast).orElse(value);
  }

  private static Optional<String> text(HdlValue value) {
    return VhdlStrings.word(value).map(HdlValue.Word::text);
  }

  /** A literal takes the sign of the other operand, and a std_logic_vector that of the package. */
  static HdlValue asNumber(HdlValue value, HdlValue other, NameUsage usage) {
    if (!isPlain(value)) {
      boolean mixed = value instanceof HdlValue.Signed && other instanceof HdlValue.Unsigned;
      return mixed ? PACKAGES_DIFFER : value;
    } else if (isNumeric(other)) {
      return like(other, value.wires());
    }
    boolean unsigned =
        !usage.uses("std_logic_signed")
            && (usage.uses("std_logic_unsigned")
                || usage.uses("numeric_std_unsigned")
                || usage.uses("numeric_bit_unsigned"));
    if (!unsigned && value.signed(true).wires().fill() == Bit.Level.ONE) {
      return NO_SIGN;
    }
    return value.signed(usage.uses("std_logic_signed"));
  }

  /** Whether a value that is an integer lies in the range of a vector. */
  private static boolean fits(HdlValue value, HdlValue vector) {
    if (!(value instanceof HdlValue.Whole whole) || !vector.isVector()) {
      return true;
    }
    return vector instanceof HdlValue.Signed
        ? whole.value().bitLength() < width(vector)
        : whole.value().signum() >= 0 && whole.value().bitLength() <= width(vector);
  }

  private static boolean isLoneOne(HdlValue value, HdlValue other) {
    return other instanceof HdlValue.Signed
        && isPlain(value)
        && value.wires().bits().equals(List.of(Bit.Level.ONE));
  }

  /** A negative amount moves the other way. */
  static HdlValue move(Operator operator, HdlValue value, HdlValue amount) {
    Optional<BigInteger> given =
        amount.number().filter(number -> number.bitLength() < Integer.SIZE);
    if (given.isEmpty() || !value.isVector() || width(value) == 0) {
      return Operators.blurred(value, amount);
    }
    long places = given.get().longValue();
    Operator way =
        places >= 0
            ? operator
            : switch (operator) {
              case SHIFT_LEFT -> Operator.SHIFT_RIGHT;
              case ROTATE_LEFT -> Operator.ROTATE_RIGHT;
              case ROTATE_RIGHT -> Operator.ROTATE_LEFT;
              default -> Operator.SHIFT_LEFT;
            };
    boolean rotates = way == Operator.ROTATE_LEFT || way == Operator.ROTATE_RIGHT;
    long within =
        rotates ? Math.abs(places) % width(value) : Math.min(Math.abs(places), width(value));
    return like(value, Operators.move(way, value, (int) within));
  }

  /** Parts lowest first. With a string among them, all are strings or characters. */
  static HdlValue concatenate(List<HdlValue> all) {
    List<HdlValue> parts =
        all.stream().filter(part -> !part.equals(new HdlValue.Word(""))).toList();
    if (parts.stream().noneMatch(HdlValue.Word.class::isInstance) && !parts.isEmpty()) {
      HdlValue type =
          parts.stream().filter(VhdlOperators::isNumeric).findFirst().orElse(HdlValue.LIVE);
      return like(type, Operators.concatenate(parts));
    }
    StringBuilder joined = new StringBuilder();
    for (HdlValue part : parts) {
      Optional<String> text = text(part);
      if (text.isEmpty()) {
        return HdlValue.unknown("a part of a string is not known");
      } else if (8L * (joined.length() + text.get().length()) > HdlValue.WIDEST) {
        return HdlLimit.WIDTH.unknown();
      }
      joined.insert(0, text.get());
    }
    return new HdlValue.Word(joined.toString());
  }

  /** A gate takes one bit, or an aggregate without bounds, for each bit of a vector. */
  private static HdlValue spread(HdlValue value, HdlValue other) {
    boolean single = value.isVector() && width(value) == 1;
    return other.isVector() && (single || width(value) == 0)
        ? HdlValue.filled(value.wires().bit(0)).slice(0, width(other))
        : value;
  }

  /** Bits with the type of another value. */
  static HdlValue like(HdlValue type, HdlValue.Wires bits) {
    return type instanceof HdlValue.Unsigned && bits.sized()
        ? new HdlValue.Unsigned(bits.bits())
        : bits.signed(type instanceof HdlValue.Signed);
  }

  static boolean isNumeric(HdlValue value) {
    return value instanceof HdlValue.Signed || value instanceof HdlValue.Unsigned;
  }

  static boolean isPlain(HdlValue value) {
    return value.isVector() && !isNumeric(value);
  }

  private static int width(HdlValue value) {
    return value.wires().bits().size();
  }
}
