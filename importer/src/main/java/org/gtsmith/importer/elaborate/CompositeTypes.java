package org.gtsmith.importer.elaborate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;

/**
 * Takes apart the VHDL types whose values are no vector of bits: records, strings, and arrays of
 * anything but bits. The type of a part is given as a name that has no value.
 */
final class CompositeTypes {
  /** What a type is made of. */
  sealed interface Shape {}

  record RecordOf(List<ScopedName> fields) implements Shape {
    Optional<ScopedName> field(String name) {
      return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }
  }

  /**
   * An array.
   *
   * @param bounds empty where they are open or not known
   * @param first where they are open, the index that a list of elements starts at
   */
  record ArrayOf(ScopedName element, Optional<Dimensions.Dimension> bounds, Optional<Integer> first)
      implements Shape {}

  /** A string. One that is not {@code constrained} takes the bounds of its value. */
  record Characters(boolean constrained, Optional<Dimensions.Dimension> bounds) implements Shape {}

  private static final Map<String, Integer> FIRST_INDEX = Map.of("natural", 0, "positive", 1);

  private final Evaluator evaluator;
  private final Budget budget;

  CompositeTypes(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  /** Empty for any other type. */
  Optional<Shape> of(ScopedName net) {
    if (!net.scope.unit.vhdl()) {
      return Optional.empty();
    }
    BaseType base = evaluator.types.base(net);
    boolean composite =
        switch (base.kind()) {
          case RECORD, WORD -> true;
          case INTEGER, REAL -> base.array();
          default -> false;
        };
    return composite ? shape(net, Optional.empty()) : Optional.empty();
  }

  /** {@code given} are the bounds that a name further out gives a type which leaves them open. */
  private Optional<Shape> shape(ScopedName net, Optional<Optional<Dimensions.Dimension>> given) {
    HdlItem.Declaration declaration = net.declaration;
    List<HdlExpr.Range> ranges = declaration.ranges();
    Optional<Optional<Dimensions.Dimension>> bounds =
        ranges.isEmpty() || ranges.get(0).order() == HdlExpr.Order.OPEN
            ? given
            : Optional.of(evaluator.shapes.dimension(net.scope, ranges.get(0)));
    HdlItem.Composite composite =
        net.is(HdlItem.Kind.TYPE) ? net.scope.composites.get(net.name()) : null;
    if (composite instanceof HdlItem.RecordType type) {
      return Optional.of(
          new RecordOf(
              type.fields().stream().map(field -> new ScopedName(net.scope, field)).toList()));
    } else if (composite instanceof HdlItem.ArrayType type) {
      return Optional.of(
          new ArrayOf(
              new ScopedName(net.scope, type.element()),
              bounds.flatMap(known -> known),
              Optional.ofNullable(FIRST_INDEX.get(type.index())).filter(any -> bounds.isEmpty())));
    } else if (declaration.type().equals("string") && ranges.size() <= 1) {
      return Optional.of(new Characters(bounds.isPresent(), bounds.flatMap(known -> known)));
    }
    return evaluator
        .types
        .declared(net.scope, declaration.type())
        .filter(any -> ranges.size() <= 1)
        .flatMap(type -> budget.nested(() -> shape(type, bounds), Optional.empty()));
  }
}
