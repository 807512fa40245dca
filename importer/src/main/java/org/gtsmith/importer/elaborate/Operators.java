package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.Datum;
import org.gtsmith.importer.hdl.Operator;
import org.gtsmith.importer.hdl.Prefix;

/** Arithmetic and logic on values of which only some bits may be known. */
final class Operators {
  private static final Bit ZERO = Bit.Level.ZERO;
  private static final Bit ONE = Bit.Level.ONE;

  private Operators() {}

  /** What logic makes of bits that are not all constant: unknown if any is, else live. */
  static Bit blur(Stream<Bit> bits) {
    return bits.filter(Bit.Unknown.class::isInstance).findFirst().orElse(Bit.Level.LIVE);
  }

  static Datum blurred(Datum... values) {
    return Datum.filled(blur(Arrays.stream(values).flatMap(value -> value.wires().all())));
  }

  static Bit truth(Datum value) {
    return value instanceof Datum.Whole whole
        ? Bit.of(whole.value().signum() != 0)
        : value.wires().all().reduce(ZERO, Operators::or);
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
    return or(and(a, not(b)), and(not(a), b));
  }

  static Datum unary(Prefix operator, Datum value) {
    return switch (operator) {
      case PLUS -> value;
      case MINUS -> binary(Operator.MINUS, Datum.of(0), value);
      case ABSOLUTE ->
          value.number().<Datum>map(known -> new Datum.Whole(known.abs())).orElse(value);
      case INVERT -> bitwise(value, value, (a, b) -> not(a));
      case NONE -> Datum.of(not(truth(value)));
      case ANY -> Datum.of(truth(value));
      case ALL -> Datum.of(value.wires().all().reduce(ONE, Operators::and));
      case NOT_ALL -> unary(Prefix.NONE, unary(Prefix.ALL, value));
      case ODD -> Datum.of(value.wires().all().reduce(ZERO, Operators::xor));
      case EVEN -> unary(Prefix.NONE, unary(Prefix.ODD, value));
    };
  }

  static Datum binary(Operator operator, Datum left, Datum right) {
    return switch (operator) {
      case LOGICAL_AND -> Datum.of(and(truth(left), truth(right)));
      case LOGICAL_OR -> Datum.of(or(truth(left), truth(right)));
      case AND -> bitwise(left, right, Operators::and);
      case OR -> bitwise(left, right, Operators::or);
      case XOR -> bitwise(left, right, Operators::xor);
      case NAND -> bitwise(left, right, (a, b) -> not(and(a, b)));
      case NOR -> bitwise(left, right, (a, b) -> not(or(a, b)));
      case XNOR -> bitwise(left, right, (a, b) -> not(xor(a, b)));
      case EQUAL ->
          left instanceof Datum.Word a && right instanceof Datum.Word b
              ? Datum.of(Bit.of(a.equals(b)))
              : compare(left, right, order -> order == 0);
      case UNEQUAL -> unary(Prefix.NONE, binary(Operator.EQUAL, left, right));
      case LESS -> compare(left, right, order -> order < 0);
      case AT_MOST -> compare(left, right, order -> order <= 0);
      case GREATER -> compare(left, right, order -> order > 0);
      case AT_LEAST -> compare(left, right, order -> order >= 0);
      case CONCATENATE -> concatenate(List.of(right, left));
      default -> arithmetic(operator, left, right);
    };
  }

  private static Datum bitwise(Datum left, Datum right, BinaryOperator<Bit> gate) {
    Datum.Wires a = left.wires();
    Datum.Wires b = right.wires();
    Datum.Wires result =
        new Datum.Wires(
            IntStream.range(0, Math.max(a.bits().size(), b.bits().size()))
                .mapToObj(at -> gate.apply(a.bit(at), b.bit(at)))
                .toList(),
            gate.apply(a.fill(), b.fill()),
            a.sized() && b.sized());
    return left instanceof Datum.Whole && right instanceof Datum.Whole
        ? new Datum.Whole(result.extended().orElseThrow())
        : result;
  }

  private static Datum compare(Datum left, Datum right, IntPredicate holds) {
    if (left instanceof Datum.Word && right instanceof Datum.Word) {
      // They may be literals of an enumeration, whose order is not that of their spelling.
      return Datum.unknown("the order of words is not evaluated").slice(0, 1);
    }
    return left.number()
        .flatMap(a -> right.number().map(b -> Datum.of(Bit.of(holds.test(a.compareTo(b))))))
        .orElseGet(() -> blurred(left, right).wires().slice(0, 1));
  }

  private static Datum arithmetic(Operator operator, Datum left, Datum right) {
    Optional<BigInteger> first = left.number();
    Optional<BigInteger> second = right.number();
    if (first.isEmpty() || second.isEmpty()) {
      return blurred(left, right);
    }
    return calculate(operator, first.get(), second.get())
        .filter(value -> value.bitLength() <= Datum.WIDEST)
        .<Datum>map(Datum.Whole::new)
        .orElse(Datum.unknown("the result of a calculation is out of range"));
  }

  private static Optional<BigInteger> calculate(Operator operator, BigInteger a, BigInteger b) {
    boolean small = b.signum() >= 0 && b.bitLength() <= 10;
    return switch (operator) {
      case PLUS -> Optional.of(a.add(b));
      case MINUS -> Optional.of(a.subtract(b));
      case TIMES -> Optional.of(a.multiply(b));
      case DIVIDE -> b.signum() == 0 ? Optional.empty() : Optional.of(a.divide(b));
      case REMAINDER -> b.signum() == 0 ? Optional.empty() : Optional.of(a.remainder(b));
      case MODULO -> b.signum() <= 0 ? Optional.empty() : Optional.of(a.mod(b));
      case POWER ->
          small && a.bitLength() <= 64 ? Optional.of(a.pow(b.intValue())) : Optional.empty();
      case SHIFT_LEFT -> small ? Optional.of(a.shiftLeft(b.intValue())) : Optional.empty();
      case SHIFT_RIGHT -> small ? Optional.of(a.shiftRight(b.intValue())) : Optional.empty();
      default -> throw new IllegalArgumentException(operator + " is no arithmetic");
    };
  }

  /** Parts lowest first. Above a part of unknown width, nothing is constant. */
  static Datum concatenate(List<Datum> parts) {
    List<Bit> bits = new ArrayList<>();
    for (Datum part : parts) {
      Datum.Wires wires = part.wires();
      if (!wires.sized() || bits.size() + wires.bits().size() > Datum.WIDEST) {
        Bit above =
            wires.all().allMatch(Bit::isConstant)
                ? new Bit.Unknown("the width of a part is not known")
                : blur(wires.all());
        return new Datum.Wires(bits, above, false);
      }
      bits.addAll(wires.bits());
    }
    return new Datum.Wires(bits);
  }
}
