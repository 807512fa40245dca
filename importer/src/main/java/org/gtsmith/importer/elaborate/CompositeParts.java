package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gtsmith.importer.elaborate.CompositeTypes.ArrayOf;
import org.gtsmith.importer.elaborate.CompositeTypes.Characters;
import org.gtsmith.importer.elaborate.CompositeTypes.RecordOf;
import org.gtsmith.importer.elaborate.CompositeTypes.Shape;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlValue;

/** Reads and writes the fields of VHDL's records, and the elements of its arrays and strings. */
final class CompositeParts {
  private static final HdlValue NO_INDEX =
      HdlValue.unknown("an index is not known, or is out of range");

  /**
   * A part of a name.
   *
   * @param type empty for a part of a string or of a vector, which is not taken apart further
   * @param put gives the value of the whole name once the part has a new value
   */
  private record Part(Optional<ScopedName> type, HdlValue value, UnaryOperator<HdlValue> put) {}

  private final Evaluator evaluator;
  private final Budget budget;

  CompositeParts(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  /** Empty where the expression is no part of such a name, or logic drives that name. */
  Optional<HdlValue> read(Scope scope, HdlExpr expr) {
    return part(scope, expr).map(Part::value);
  }

  /** The new value of the variable that a target is part of. */
  Optional<HdlValue> written(Scope scope, HdlExpr target, HdlExpr value) {
    return part(scope, target)
        .map(
            part ->
                part.put()
                    .apply(
                        part.type()
                            .map(type -> evaluator.valueFor(type, scope, value))
                            .orElseGet(() -> evaluator.value(scope, value))));
  }

  /** The bounds of an array or string, or of a vector in a record. */
  Optional<Dimensions.Dimension> bounds(Scope scope, HdlExpr name) {
    Optional<Part> part = part(scope, name);
    Optional<ScopedName> type = part.flatMap(Part::type).or(() -> evaluator.net(scope, name));
    Optional<Shape> shape = type.flatMap(evaluator.composites::of);
    if (shape.isEmpty()) {
      return type.flatMap(evaluator.shapes::of)
          .flatMap(vector -> vector.dimensions().stream().findFirst());
    } else if (shape.get() instanceof Characters string) {
      return string.constrained()
          ? string.bounds()
          : part.flatMap(known -> VhdlStrings.bounds(known.value()));
    }
    return shape.get() instanceof ArrayOf array
        ? array.bounds().or(() -> part.flatMap(known -> Aggregates.bounds(known.value())))
        : Optional.empty();
  }

  private Optional<Part> part(Scope scope, HdlExpr expr) {
    Optional<ScopedName> net =
        evaluator.net(scope, expr).filter(found -> !found.is(HdlItem.Kind.TYPE));
    if (net.isPresent()) {
      return net.filter(found -> evaluator.composites.of(found).isPresent())
          .map(found -> new Part(net, evaluator.nets.value(found), UnaryOperator.identity()))
          .filter(whole -> isFixed(net.get(), whole.value()));
    }
    return budget.nested(
        () -> {
          if (expr instanceof HdlExpr.Member member) {
            return part(scope, member.base()).flatMap(whole -> field(whole, member.field()));
          } else if (expr instanceof HdlExpr.Apply apply && apply.arguments().size() == 1) {
            return part(scope, apply.base()).flatMap(whole -> select(scope, whole, apply));
          } else if (expr instanceof HdlExpr.Slice slice) {
            return part(scope, slice.base()).flatMap(whole -> select(scope, whole, slice));
          }
          return Optional.empty();
        },
        Optional.empty());
  }

  private static boolean isFixed(ScopedName net, HdlValue value) {
    return net.declaration.isConstant()
        || net.scope.inCall
        || value instanceof HdlValue.Composite
        || value instanceof HdlValue.Word;
  }

  private Optional<Part> field(Part whole, String name) {
    return whole
        .type()
        .flatMap(evaluator.composites::of)
        .flatMap(shape -> shape instanceof RecordOf type ? type.field(name) : Optional.empty())
        .map(type -> keyed(whole, name, type, List.of()));
  }

  private Part keyed(Part whole, String key, ScopedName type, List<String> order) {
    HdlValue.Composite parts =
        whole.value() instanceof HdlValue.Composite known
            ? known
            : new HdlValue.Composite(Map.of(), Operators.blurred(whole.value()), order);
    return new Part(
        Optional.of(type),
        parts.parts().getOrDefault(key, parts.rest()),
        value -> {
          budget.spend(parts.parts().size() / 8);
          Map<String, HdlValue> changed = new HashMap<>(parts.parts());
          changed.put(key, value);
          return whole.put().apply(new HdlValue.Composite(changed, parts.rest(), parts.order()));
        });
  }

  /** {@code expr} is an index or a slice. */
  private Optional<Part> select(Scope scope, Part whole, HdlExpr expr) {
    Optional<Shape> shape = whole.type().flatMap(evaluator.composites::of);
    if (shape.isEmpty()) {
      return whole.type().flatMap(type -> bits(scope, whole, type, expr));
    } else if (shape.get() instanceof ArrayOf array && expr instanceof HdlExpr.Apply apply) {
      HdlValue index = evaluator.value(scope, apply.arguments().get(0));
      List<String> order = array.bounds().map(Aggregates::keys).orElse(List.of());
      budget.spend(order.size() / 8);
      HdlValue lost = index.number().isPresent() ? NO_INDEX : Operators.blurred(index);
      return Optional.of(
          Aggregates.key(index)
              .map(key -> keyed(whole, key, array.element(), order))
              .orElse(
                  new Part(Optional.of(array.element()), lost, any -> whole.put().apply(lost))));
    }
    return shape.get() instanceof Characters
        ? Optional.of(characters(scope, whole, expr))
        : Optional.empty();
  }

  private Part characters(Scope scope, Part whole, HdlExpr expr) {
    HdlExpr.Range range =
        expr instanceof HdlExpr.Slice slice
            ? slice.range()
            : new HdlExpr.Range(
                ((HdlExpr.Apply) expr).arguments().get(0),
                ((HdlExpr.Apply) expr).arguments().get(0),
                HdlExpr.Order.RISING);
    Optional<Integer> left = evaluator.integer(scope, range.left());
    Optional<Integer> right = evaluator.integer(scope, range.right());
    if (left.isEmpty() || right.isEmpty()) {
      return new Part(Optional.empty(), NO_INDEX, any -> whole.put().apply(NO_INDEX));
    }
    return new Part(
        Optional.empty(),
        VhdlStrings.part(whole.value(), left.get(), right.get()),
        value ->
            whole.put().apply(VhdlStrings.replaced(whole.value(), left.get(), right.get(), value)));
  }

  /** A part of a vector that is itself a field or an element. */
  private Optional<Part> bits(Scope scope, Part whole, ScopedName type, HdlExpr expr) {
    Optional<Dimensions> vector = evaluator.shapes.of(type);
    Optional<Dimensions> place =
        vector.flatMap(
            all ->
                expr instanceof HdlExpr.Slice slice
                    ? evaluator.shapes.dimension(scope, slice.range()).flatMap(all::slice)
                    : evaluator
                        .integer(scope, ((HdlExpr.Apply) expr).arguments().get(0))
                        .flatMap(all::element));
    return place.map(
        part ->
            new Part(
                Optional.empty(),
                part.dimensions().isEmpty()
                    ? part.cut(whole.value())
                    : DeclaredTypes.typed(evaluator.types.base(type), part.cut(whole.value())),
                value -> {
                  List<Bit> bits = new ArrayList<>(vector.orElseThrow().cut(whole.value()).bits());
                  budget.spendOnLength(bits.size());
                  part.paste(value, bits);
                  return whole.put().apply(evaluator.types.fit(type, new HdlValue.Wires(bits)));
                }));
  }
}
