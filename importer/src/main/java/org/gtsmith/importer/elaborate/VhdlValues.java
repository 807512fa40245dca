package org.gtsmith.importer.elaborate;

import java.util.List;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlValue;
import org.gtsmith.importer.hdl.Operator;

/** Evaluates VHDL's expressions, in which every operand brings its own type and width. */
final class VhdlValues {
  private final Evaluator evaluator;
  private final Budget budget;

  VhdlValues(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  HdlValue value(Scope scope, HdlExpr expr) {
    if (expr instanceof HdlExpr.Literal literal) {
      return literal.value();
    }
    HdlValue value = budget.nested(() -> compute(scope, expr), Evaluator.TOO_DEEP);
    budget.spendOnLength(VerilogType.of(value).width());
    budget.spend(value instanceof HdlValue.Real ? Reals.COST : 0);
    return value;
  }

  private HdlValue compute(Scope scope, HdlExpr expr) {
    if (expr instanceof HdlExpr.Unary unary) {
      return VhdlOperators.unary(unary.operator(), value(scope, unary.operand()));
    } else if (expr instanceof HdlExpr.Binary binary) {
      return binary(scope, binary);
    } else if (expr instanceof HdlExpr.Choice choice) {
      Bit holds = Operators.truth(value(scope, choice.condition()));
      return holds.isConstant()
          ? value(scope, holds == Bit.Level.ONE ? choice.then() : choice.otherwise())
          : Operators.blurred(HdlValue.of(holds));
    } else if (expr instanceof HdlExpr.Concat) {
      return VhdlOperators.concatenate(
          Targets.parts(expr).stream().map(part -> value(scope, part)).toList());
    } else if (expr instanceof HdlExpr.Aggregate aggregate) {
      return value(scope, aggregate.asVector());
    } else if (expr instanceof HdlExpr.Apply apply
        && apply.base() instanceof HdlExpr.Tick tick
        && apply.arguments().size() == 1) {
      String name = Targets.name(tick.base()) + "'" + tick.attribute();
      return VhdlStrings.attribute(name, value(scope, apply.arguments().get(0)))
          .orElseGet(() -> HdlValue.unknown("the attribute " + Text.quote(name) + " is not known"));
    } else if (expr instanceof HdlExpr.Repeat repeat) {
      return Operators.repeat(value(scope, repeat.count()), value(scope, repeat.part()));
    } else if (expr instanceof HdlExpr.Fill fill) {
      HdlValue element = value(scope, fill.bit());
      return !(element instanceof HdlValue.Whole) && element.wires().all().distinct().count() == 1
          ? HdlValue.filled(element.wires().bit(0))
          : HdlValue.unknown("the aggregate is not evaluated");
    } else if (expr instanceof HdlExpr.Qualified qualified) {
      String type =
          qualified.type() instanceof HdlExpr.Member member
              ? member.field()
              : Targets.name(qualified.type());
      return evaluator
          .types
          .declared(scope, type)
          .filter(known -> evaluator.composites.of(known).isPresent())
          .map(known -> evaluator.valueFor(known, scope, qualified.value()))
          .orElseGet(() -> evaluator.types.convert(scope, type, value(scope, qualified.value())));
    } else if (expr instanceof HdlExpr.Tick tick) {
      return tick(scope, tick);
    }
    return evaluator.selections.value(scope, expr);
  }

  private HdlValue binary(Scope scope, HdlExpr.Binary binary) {
    Operator operator = binary.operator();
    HdlValue left = value(scope, binary.left());
    if (operator.isLogical()) {
      return Operators.logical(operator, left, () -> value(scope, binary.right()));
    }
    HdlValue right = value(scope, binary.right());
    return evaluator.calls.overloads(scope, operator, List.of(left, right))
        ? HdlValue.unknown("an operator that the design defines is not evaluated")
        : VhdlOperators.binary(operator, left, right, scope.unit.usage());
  }

  private HdlValue tick(Scope scope, HdlExpr.Tick tick) {
    Optional<Dimensions.Dimension> bounds =
        evaluator
            .shapes
            .locate(scope, tick.base())
            .flatMap(shape -> shape.dimensions().stream().findFirst())
            .or(() -> evaluator.parts.bounds(scope, tick.base()));
    HdlValue unknown =
        HdlValue.unknown("the attribute " + Text.quote(tick.attribute()) + " is not known");
    if (bounds.isEmpty()) {
      return tick.attribute().equals("length")
          ? length(scope, tick.base()).orElse(unknown)
          : unknown;
    }
    Dimensions.Dimension dimension = bounds.get();
    return switch (tick.attribute()) {
      case "left" -> HdlValue.of(dimension.left());
      case "right" -> HdlValue.of(dimension.right());
      case "high" -> HdlValue.of(Math.max(dimension.left(), dimension.right()));
      case "low" -> HdlValue.of(Math.min(dimension.left(), dimension.right()));
      case "length" -> HdlValue.of(dimension.size());
      default -> unknown;
    };
  }

  /** A vector without bounds has as many elements as its value has bits. No other array has. */
  private Optional<HdlValue> length(Scope scope, HdlExpr name) {
    return evaluator
        .net(scope, name)
        .filter(net -> !net.is(HdlItem.Kind.TYPE) && evaluator.types.base(net).isVector())
        .map(evaluator.nets::value)
        .filter(HdlValue::isVector)
        .map(value -> HdlValue.of(value.wires().bits().size()));
  }
}
