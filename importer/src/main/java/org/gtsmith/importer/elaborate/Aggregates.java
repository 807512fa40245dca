package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.importer.elaborate.CompositeTypes.ArrayOf;
import org.gtsmith.importer.elaborate.CompositeTypes.Characters;
import org.gtsmith.importer.elaborate.CompositeTypes.RecordOf;
import org.gtsmith.importer.elaborate.CompositeTypes.Shape;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlValue;

/**
 * Gives a record, array or string the value of an expression. Only its type tells what an aggregate
 * means.
 */
final class Aggregates {
  private static final HdlValue NOT_EVALUATED = HdlValue.unknown("the aggregate is not evaluated");

  private final Evaluator evaluator;
  private final Budget budget;

  Aggregates(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  HdlValue value(Shape shape, Scope scope, HdlExpr expr) {
    if (expr instanceof HdlExpr.Aggregate aggregate && !(shape instanceof Characters)) {
      return budget.nested(
          () ->
              shape instanceof RecordOf type
                  ? record(type, scope, aggregate)
                  : array((ArrayOf) shape, scope, aggregate),
          Evaluator.TOO_DEEP);
    } else if (shape instanceof Characters string
        && string.bounds().isPresent()
        && expr instanceof HdlExpr.Aggregate aggregate
        && aggregate.asVector() instanceof HdlExpr.Fill fill) {
      return VhdlStrings.filled(evaluator.value(scope, fill.bit()), string.bounds().get());
    }
    HdlValue value = evaluator.value(scope, expr);
    return fit(
        shape,
        shape instanceof Characters && !scope.unit.vhdl() ? VhdlStrings.fromVerilog(value) : value);
  }

  /** A value with the indices of the name that holds it. */
  static HdlValue fit(Shape shape, HdlValue value) {
    if (shape instanceof Characters string) {
      return string.constrained() ? VhdlStrings.within(value, string.bounds()) : value;
    } else if (value instanceof HdlValue.Composite parts) {
      // An array of the same length may have other indices.
      boolean moved =
          shape instanceof ArrayOf array
              && array.bounds().filter(bounds -> !parts.order().equals(keys(bounds))).isPresent();
      return moved ? HdlValue.unknown("an array with other bounds is not evaluated") : value;
    }
    return value.isVector() ? Operators.blurred(value, NOT_EVALUATED) : value;
  }

  /** The keys of an array's elements, from left to right. */
  static List<String> keys(Dimensions.Dimension bounds) {
    List<String> keys = new ArrayList<>();
    for (int at = Math.min(bounds.size(), HdlValue.WIDEST) - 1; at >= 0; at--) {
      keys.add(
          String.valueOf(
              bounds.index(bounds.size() - Math.min(bounds.size(), HdlValue.WIDEST) + at)));
    }
    return keys;
  }

  /** The bounds that an array has from its value. */
  static Optional<Dimensions.Dimension> bounds(HdlValue value) {
    if (!(value instanceof HdlValue.Composite array)
        || array.order().isEmpty()
        || array.order().size() >= HdlValue.WIDEST) {
      return Optional.empty();
    }
    List<String> keys = array.order();
    return Optional.of(
        new Dimensions.Dimension(
            Integer.parseInt(keys.get(0)), Integer.parseInt(keys.get(keys.size() - 1))));
  }

  /** The key of an index, which is an integer or the literal of an enumeration. */
  static Optional<String> key(HdlValue index) {
    return index instanceof HdlValue.Word word
        ? Optional.of(word.text())
        : index.number().filter(any -> index instanceof HdlValue.Whole).map(String::valueOf);
  }

  private HdlValue record(RecordOf type, Scope scope, HdlExpr.Aggregate aggregate) {
    Map<String, HdlValue> parts = new HashMap<>();
    for (int at = 0; at < type.fields().size(); at++) {
      ScopedName field = type.fields().get(at);
      budget.spend(1 + aggregate.named().size() / 8);
      Optional<HdlExpr> given =
          at < aggregate.positional().size()
              ? Optional.of(aggregate.positional().get(at))
              : aggregate.named().stream()
                  .filter(one -> one.choice().equals(new HdlExpr.Ref(field.name())))
                  .map(HdlExpr.Association::value)
                  .findFirst()
                  .or(aggregate::others);
      given.ifPresent(value -> parts.put(field.name(), evaluator.valueFor(field, scope, value)));
    }
    return new HdlValue.Composite(parts, NOT_EVALUATED, List.of());
  }

  private HdlValue array(ArrayOf type, Scope scope, HdlExpr.Aggregate aggregate) {
    int count = aggregate.positional().size();
    List<String> order =
        type.bounds()
            .or(
                () ->
                    type.first()
                        .filter(any -> count > 0)
                        .map(first -> new Dimensions.Dimension(first, first + count - 1)))
            .map(Aggregates::keys)
            .orElse(List.of());
    budget.spend(order.size() / 8);
    if (count > order.size()) {
      return NOT_EVALUATED;
    }
    Map<String, HdlValue> parts = new HashMap<>();
    for (int at = 0; at < count; at++) {
      parts.put(
          order.get(at), evaluator.valueFor(type.element(), scope, aggregate.positional().get(at)));
    }
    for (HdlExpr.Association one : aggregate.named()) {
      Optional<String> key = key(evaluator.value(scope, one.choice()));
      if (key.isEmpty()) {
        return NOT_EVALUATED;
      }
      parts.put(key.get(), evaluator.valueFor(type.element(), scope, one.value()));
    }
    HdlValue rest =
        aggregate
            .others()
            .map(value -> evaluator.valueFor(type.element(), scope, value))
            .orElse(NOT_EVALUATED);
    return new HdlValue.Composite(parts, rest, order);
  }
}
