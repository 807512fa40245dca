package org.gtsmith.importer.elaborate;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.Datum;
import org.gtsmith.importer.hdl.Expr;
import org.gtsmith.importer.hdl.Operator;
import org.gtsmith.importer.hdl.Prefix;

/**
 * Gives a calculation the width that its language gives it. {@link Operators} calculates without
 * bounds, which is right until a result is compared, or put beside other bits.
 */
final class Widths {
  private static final Set<Operator> COMPARISONS =
      EnumSet.of(
          Operator.EQUAL,
          Operator.UNEQUAL,
          Operator.LESS,
          Operator.AT_MOST,
          Operator.GREATER,
          Operator.AT_LEAST);
  private static final Set<Operator> AS_WIDE_AS_LEFT =
      EnumSet.of(Operator.SHIFT_LEFT, Operator.SHIFT_RIGHT, Operator.POWER);
  private static final Set<Operator> GATES =
      EnumSet.of(
          Operator.AND, Operator.OR, Operator.XOR, Operator.NAND, Operator.NOR, Operator.XNOR);
  private static final Set<Operator> LOGICAL =
      EnumSet.of(Operator.LOGICAL_AND, Operator.LOGICAL_OR);
  private static final Set<Prefix> AS_WIDE_AS_OPERAND =
      EnumSet.of(Prefix.PLUS, Prefix.MINUS, Prefix.ABSOLUTE, Prefix.INVERT);

  private final Evaluator evaluator;
  private final Budget budget;

  Widths(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  Datum unary(Scope scope, Expr.Unary unary) {
    Expr operand = unary.operand();
    return Operators.unary(
        unary.operator(),
        AS_WIDE_AS_OPERAND.contains(unary.operator())
            ? evaluator.value(scope, operand)
            : alone(scope, operand));
  }

  Datum binary(Scope scope, Expr.Binary binary) {
    Datum left = evaluator.value(scope, binary.left());
    Datum right = evaluator.value(scope, binary.right());
    if (left.isVector()
        && right.isVector()
        && left instanceof Datum.Signed != right instanceof Datum.Signed
        && !AS_WIDE_AS_LEFT.contains(binary.operator())) {
      // VHDL takes the other operand, a literal, as signed too. Verilog takes both as unsigned.
      left = left.signed(scope.unit.vhdl());
      right = right.signed(scope.unit.vhdl());
    }
    return scope.unit.vhdl()
        ? inVhdl(binary.operator(), left, right)
        : inVerilog(scope, binary, left, right);
  }

  /** The value of an expression whose context adds no bits to it, as in a concatenation. */
  Datum alone(Scope scope, Expr expr) {
    Datum value = evaluator.value(scope, expr);
    if (scope.unit.vhdl() || operands(expr).isEmpty() || value.number().isEmpty()) {
      return value;
    }
    return of(scope, expr)
        .<Datum>map(width -> value.wires().slice(0, width))
        .orElse(Datum.unknown("the width of a calculation is not known"));
  }

  /**
   * Arithmetic on a vector gives a vector at once, and a gate takes one bit for each of a vector.
   */
  private static Datum inVhdl(Operator operator, Datum left, Datum right) {
    if (!left.isVector() && !right.isVector()) {
      return Operators.binary(operator, left, right);
    }
    int a = (left.isVector() ? left : right).wires().bits().size();
    int b = (right.isVector() ? right : left).wires().bits().size();
    if (GATES.contains(operator) && a != b) {
      return Operators.binary(
          operator, spread(left, Math.max(a, b)), spread(right, Math.max(a, b)));
    }
    Datum result = Operators.binary(operator, left, right);
    if (!(result instanceof Datum.Whole)) {
      return result;
    }
    int width =
        operator == Operator.TIMES
            ? Math.min(Datum.WIDEST, a + b)
            : AS_WIDE_AS_LEFT.contains(operator) ? a : Math.max(a, b);
    return result
        .wires()
        .slice(0, width)
        .signed(left instanceof Datum.Signed || right instanceof Datum.Signed);
  }

  private static Datum spread(Datum value, int width) {
    List<Bit> bits = value.wires().bits();
    return bits.size() == 1 ? Datum.filled(bits.get(0)).slice(0, width) : value;
  }

  /** Both sides of a comparison wrap around at the width of the wider, unless one is an integer. */
  private Datum inVerilog(Scope scope, Expr.Binary binary, Datum left, Datum right) {
    boolean wraps =
        COMPARISONS.contains(binary.operator())
            && !(operands(binary.left()).isEmpty() && operands(binary.right()).isEmpty())
            && left.number().isPresent()
            && right.number().isPresent();
    Optional<Integer> width =
        wraps
            ? widest(scope, List.of(binary.left(), binary.right()))
                .filter(bits -> bits < Integer.SIZE)
            : Optional.empty();
    if (width.isEmpty()) {
      return Operators.binary(binary.operator(), left, right);
    }
    boolean signed = left instanceof Datum.Signed || right instanceof Datum.Signed;
    return Operators.binary(
        binary.operator(),
        left.wires().slice(0, width.get()).signed(signed),
        right.wires().slice(0, width.get()).signed(signed));
  }

  /** The width of a Verilog expression on its own. */
  private Optional<Integer> of(Scope scope, Expr expr) {
    List<Expr> operands = operands(expr);
    if (!operands.isEmpty()) {
      return budget.nested(() -> widest(scope, operands), Optional.empty());
    }
    Datum.Wires wires = evaluator.value(scope, expr).wires();
    return wires.sized() ? Optional.of(wires.bits().size()) : Optional.empty();
  }

  private Optional<Integer> widest(Scope scope, List<Expr> all) {
    Optional<Integer> most = Optional.of(0);
    for (Expr expr : all) {
      most = most.flatMap(known -> of(scope, expr).map(width -> Math.max(known, width)));
    }
    return most;
  }

  /** The operands that a calculation takes its width from; none for any other expression. */
  private static List<Expr> operands(Expr expr) {
    if (expr instanceof Expr.Choice choice) {
      return List.of(choice.then(), choice.otherwise());
    }
    if (expr instanceof Expr.Unary unary && AS_WIDE_AS_OPERAND.contains(unary.operator())) {
      return List.of(unary.operand());
    }
    if (expr instanceof Expr.Binary binary
        && !COMPARISONS.contains(binary.operator())
        && !LOGICAL.contains(binary.operator())) {
      return AS_WIDE_AS_LEFT.contains(binary.operator())
          ? List.of(binary.left())
          : List.of(binary.left(), binary.right());
    }
    return List.of();
  }
}
