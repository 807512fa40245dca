package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlLimit;
import org.gtsmith.importer.hdl.HdlValue;
import org.gtsmith.importer.hdl.Operator;
import org.gtsmith.importer.hdl.Prefix;

/**
 * The arithmetic and logic that both languages share, on values of which only some bits may be
 * known.
 */
final class Operators {
  static final HdlValue OUT_OF_RANGE =
      HdlValue.unknown("the result of a calculation is out of range");
  static final HdlValue BY_ZERO = HdlValue.unknown("it is a division by zero");

  private static final Bit ZERO = Bit.Level.ZERO;
  private static final Bit ONE = Bit.Level.ONE;
  private static final Bit FROM_WEAK = new Bit.Unknown("it is calculated from a weak level");
  private static final Bit NO_WIDTH = new Bit.Unknown("the width of a part is not known");

  private Operators() {}

  /** What logic makes of bits that are not all constant: unknown if any is, else live. */
  static Bit blur(Stream<Bit> bits) {
    Bit bit = bits.filter(Bit.Unknown.class::isInstance).findFirst().orElse(Bit.Level.LIVE);
    return bit.atPin().isConstant() ? FROM_WEAK : bit;
  }

  static HdlValue blurred(HdlValue... values) {
    return HdlValue.filled(blur(Arrays.stream(values).flatMap(value -> value.wires().all())));
  }

  static Bit truth(HdlValue value) {
    if (value instanceof HdlValue.Real real) {
      return Bit.of(real.value() != 0);
    }
    return value
        .number()
        .map(number -> Bit.of(number.signum() != 0))
        .orElseGet(() -> value.wires().all().reduce(ZERO, Operators::or));
  }

  private static Bit not(Bit bit) {
    return bit.isConstant() ? Bit.of(bit == ZERO) : blur(Stream.of(bit));
  }

  private static Bit and(Bit a, Bit b) {
    return a == ZERO || b == ONE ? a : b == ZERO || a == ONE ? b : blur(Stream.of(a, b));
  }

  private static Bit or(Bit a, Bit b) {
    return a == ONE || b == ZERO ? a : b == ONE || a == ZERO ? b : blur(Stream.of(a, b));
  }

  private static Bit xor(Bit a, Bit b) {
    return a.isConstant() && b.isConstant() ? Bit.of(a != b) : or(and(a, not(b)), and(not(a), b));
  }

  /** A signed vector; a constant of 32 bits as the integer that it is. */
  static HdlValue signed(HdlValue.Wires wires) {
    HdlValue value = wires.signed(true);
    return wires.bits().size() == Integer.SIZE
        ? value.number().<HdlValue>map(HdlValue.Whole::new).orElse(value)
        : value;
  }

  static Bit reduce(Prefix operator, HdlValue value) {
    return switch (operator) {
      case ANY -> truth(value);
      case NONE -> not(truth(value));
      case ALL -> whole(value).reduce(ONE, Operators::and);
      case NOT_ALL -> not(reduce(Prefix.ALL, value));
      case ODD -> value.wires().all().reduce(ZERO, Operators::xor);
      case EVEN -> not(reduce(Prefix.ODD, value));
      case PLUS, MINUS, ABSOLUTE, INVERT ->
          throw new IllegalArgumentException(operator + " is no reduction");
    };
  }

  /** The bits of a value. Where its width is not known, there may be zeros above them or not. */
  private static Stream<Bit> whole(HdlValue value) {
    HdlValue.Wires wires = value.wires();
    return wires.sized() || !wires.fill().isConstant()
        ? wires.all()
        : Stream.concat(wires.bits().stream(), Stream.of(NO_WIDTH));
  }

  /** The right operand is not evaluated where the left one decides. */
  static HdlValue logical(Operator operator, HdlValue left, Supplier<HdlValue> right) {
    Bit first = truth(left);
    boolean both = operator == Operator.LOGICAL_AND;
    if (first == Bit.of(!both)) {
      return HdlValue.of(first);
    }
    Bit second = truth(right.get());
    return HdlValue.of(both ? and(first, second) : or(first, second));
  }

  static HdlValue.Wires invert(HdlValue value) {
    return bitwise(value, value, (a, b) -> not(a));
  }

  static HdlValue.Wires gate(Operator operator, HdlValue left, HdlValue right) {
    return switch (operator) {
      case AND -> bitwise(left, right, Operators::and);
      case OR -> bitwise(left, right, Operators::or);
      case XOR -> bitwise(left, right, Operators::xor);
      case NAND -> bitwise(left, right, (a, b) -> not(and(a, b)));
      case NOR -> bitwise(left, right, (a, b) -> not(or(a, b)));
      case XNOR -> bitwise(left, right, (a, b) -> not(xor(a, b)));
      default -> throw new IllegalArgumentException(operator + " is no gate");
    };
  }

  private static HdlValue.Wires bitwise(HdlValue left, HdlValue right, BinaryOperator<Bit> gate) {
    HdlValue.Wires a = left.wires();
    HdlValue.Wires b = right.wires();
    List<Bit> bits = new ArrayList<>();
    for (int at = 0; at < Math.max(a.bits().size(), b.bits().size()); at++) {
      bits.add(gate.apply(a.bit(at), b.bit(at)));
    }
    return a.sized() && b.sized()
        ? new HdlValue.Wires(bits)
        : new HdlValue.Wires(bits, gate.apply(a.fill(), b.fill()), false);
  }

  /** Shifts or rotates a vector by no more places than it has bits. */
  static HdlValue.Wires move(Operator operator, HdlValue value, int places) {
    HdlValue.Wires wires = value.wires();
    int width = wires.bits().size();
    Bit sign = operator == Operator.SHIFT_RIGHT_SIGNED ? wires.fill() : ZERO;
    List<Bit> bits = new ArrayList<>(width);
    for (int at = 0; at < width; at++) {
      bits.add(
          switch (operator) {
            case SHIFT_LEFT -> at < places ? ZERO : wires.bit(at - places);
            case ROTATE_LEFT -> wires.bit(Math.floorMod(at - places, width));
            case ROTATE_RIGHT -> wires.bit((at + places) % width);
            default -> at + places < width ? wires.bit(at + places) : sign;
          });
    }
    return new HdlValue.Wires(bits);
  }

  /** Compares two numbers, two reals or two strings. */
  static Bit compare(Operator operator, HdlValue left, HdlValue right) {
    if (left instanceof HdlValue.Real a && right instanceof HdlValue.Real b) {
      return holds(operator, (int) Math.signum(a.value() - b.value()));
    } else if (left instanceof HdlValue.Word a && right instanceof HdlValue.Word b) {
      // The order of an enumeration's literals is not that of their spelling.
      return operator == Operator.EQUAL
              || operator == Operator.UNEQUAL
              || (a.first() > 0 && b.first() > 0)
          ? holds(operator, a.text().compareTo(b.text()))
          : new Bit.Unknown("the order of words is not evaluated");
    }
    return left.number()
        .flatMap(a -> right.number().map(b -> holds(operator, a.compareTo(b))))
        .orElseGet(() -> blurred(left, right).wires().bit(0));
  }

  private static Bit holds(Operator operator, int order) {
    return Bit.of(
        switch (operator) {
          case EQUAL -> order == 0;
          case UNEQUAL -> order != 0;
          case LESS -> order < 0;
          case AT_MOST -> order <= 0;
          case GREATER -> order > 0;
          case AT_LEAST -> order >= 0;
          default -> throw new IllegalArgumentException(operator + " is no comparison");
        });
  }

  /** Exact arithmetic on integers. */
  static HdlValue calculate(Operator operator, BigInteger a, BigInteger b) {
    return switch (operator) {
      case PLUS -> new HdlValue.Whole(a.add(b));
      case MINUS -> new HdlValue.Whole(a.subtract(b));
      case TIMES -> new HdlValue.Whole(a.multiply(b));
      case DIVIDE -> b.signum() == 0 ? BY_ZERO : new HdlValue.Whole(a.divide(b));
      case REMAINDER -> b.signum() == 0 ? BY_ZERO : new HdlValue.Whole(a.remainder(b));
      case MODULO ->
          b.signum() == 0
              ? BY_ZERO
              : new HdlValue.Whole(b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate());
      case POWER ->
          b.signum() >= 0
                  && b.bitLength() < Integer.SIZE
                  && a.bitLength() * b.longValue() <= HdlValue.WIDEST
              ? new HdlValue.Whole(a.pow(b.intValue()))
              : OUT_OF_RANGE;
      default -> HdlValue.unknown("an operator does not apply to its operands");
    };
  }

  static HdlValue repeat(HdlValue count, HdlValue part) {
    Optional<BigInteger> times = count.number().filter(number -> number.signum() >= 0);
    if (times.isEmpty()) {
      return HdlValue.unknown("the count of a replication is not known");
    }
    // More copies than fit the widest vector change nothing.
    int width = part.wires().bits().size();
    BigInteger most = BigInteger.valueOf(width == 0 ? 1 : HdlValue.WIDEST / width + 1);
    return concatenate(Collections.nCopies(times.get().min(most).intValue(), part));
  }

  /** Parts lowest first. Above a part of unknown width, nothing is constant. */
  static HdlValue.Wires concatenate(List<HdlValue> parts) {
    List<Bit> bits = new ArrayList<>();
    for (HdlValue part : parts) {
      HdlValue.Wires wires = part.wires();
      if (!wires.sized() || bits.size() + wires.bits().size() > HdlValue.WIDEST) {
        Bit lost = wires.sized() ? HdlLimit.WIDTH.unknown().fill() : NO_WIDTH;
        return new HdlValue.Wires(
            bits, wires.all().allMatch(Bit::isConstant) ? lost : blur(wires.all()), false);
      }
      bits.addAll(wires.bits());
    }
    return new HdlValue.Wires(bits);
  }
}
