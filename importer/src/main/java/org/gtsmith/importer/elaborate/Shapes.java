package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gtsmith.importer.hdl.Datum;
import org.gtsmith.importer.hdl.Expr;
import org.gtsmith.importer.hdl.Item;

/** Works out the dimensions of nets, and the part that a selection means. */
final class Shapes {
  private static final Set<String> BITS = Set.of("bit", "std_logic", "std_ulogic", "boolean");
  private static final Set<String> VECTORS =
      Set.of("std_logic_vector", "std_ulogic_vector", "bit_vector", "unsigned", "signed");

  private final Evaluator evaluator;
  private final Budget budget;
  private final Map<Net, Optional<Shape>> known = new HashMap<>();

  Shapes(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  /** Empty for an integer, a string, a record, or a vector whose bounds are not known. */
  Optional<Shape> of(Net net) {
    Optional<Shape> shape = known.get(net);
    if (shape == null) {
      known.put(net, Optional.empty());
      shape = dimensions(net, false).flatMap(Shape::of).or(() -> ofActual(net));
      known.put(net, shape);
    }
    return shape;
  }

  private Optional<List<Shape.Dimension>> dimensions(Net net, boolean bounded) {
    List<Shape.Dimension> all = new ArrayList<>();
    for (Expr.Range range : net.declaration.ranges()) {
      Optional<Shape.Dimension> dimension = dimension(net.scope, range);
      if (dimension.isEmpty()) {
        return Optional.empty();
      }
      all.add(dimension.get());
    }
    String type = net.declaration.type();
    boolean hasBounds = bounded || !all.isEmpty();
    if (BITS.contains(type) || VECTORS.contains(type)) {
      return hasBounds || BITS.contains(type) ? Optional.of(all) : Optional.empty();
    }
    Optional<Net> named = evaluator.find(net.scope, type).filter(found -> found.is(Item.Kind.TYPE));
    return named
        .flatMap(found -> budget.nested(() -> dimensions(found, hasBounds), Optional.empty()))
        .map(inner -> Stream.concat(all.stream(), inner.stream()).toList())
        .filter(found -> !found.isEmpty() || named.filter(this::isBit).isPresent());
  }

  /** An array type without bounds has no dimensions, and still is no single bit. */
  private boolean isBit(Net type) {
    return type.is(Item.Kind.TYPE) && BITS.contains(type.declaration.type());
  }

  /** A VHDL port without bounds takes those of its connection. */
  private Optional<Shape> ofActual(Net net) {
    Placed placed = net.scope.placed;
    if (placed == null
        || !net.declaration.isPort()
        || net.scope.outer != null
        || !net.scope.unit.vhdl()) {
      return Optional.empty();
    }
    return placed.port(net.name()).stream()
        .filter(Item.Argument::isWhole)
        .findFirst()
        .flatMap(Item.Argument::actual)
        .flatMap(actual -> locate(placed.scope, actual))
        .map(shape -> new Shape(0, shape.dimensions()));
  }

  Optional<Shape.Dimension> dimension(Scope scope, Expr.Range range) {
    return evaluator
        .integer(scope, range.left())
        .flatMap(
            left ->
                evaluator
                    .integer(scope, range.right())
                    .map(right -> new Shape.Dimension(left, right)));
  }

  /** The part of its net that a name with any selections means. */
  Optional<Shape> locate(Scope scope, Expr target) {
    return evaluator
        .net(scope, Targets.root(target))
        .flatMap(this::of)
        .flatMap(whole -> select(scope, target, whole));
  }

  /** As {@link #locate}, for a name of this shape. */
  Optional<Shape> select(Scope scope, Expr target, Shape whole) {
    return budget.nested(
        () -> {
          if (target instanceof Expr.Slice slice) {
            return select(scope, slice.base(), whole)
                .flatMap(base -> dimension(scope, slice.range()).flatMap(base::slice));
          } else if (target instanceof Expr.Apply apply) {
            Optional<Shape> part = select(scope, apply.base(), whole);
            for (Expr index : apply.arguments()) {
              part = part.flatMap(base -> evaluator.integer(scope, index).flatMap(base::element));
            }
            return part;
          }
          return Optional.of(whole);
        },
        Optional.empty());
  }

  /** A value as a net holds it. A string stays one. */
  Datum fit(Net net, Datum value) {
    return value instanceof Datum.Word
        ? value
        : of(net).<Datum>map(shape -> shape.cut(value)).orElse(value);
  }
}
