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

  private static final Set<String> INTEGERS = Set.of("integer", "natural", "positive");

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
      shape = dimensions(net, 0).flatMap(Shape::of).or(() -> ofActual(net));
      known.put(net, shape);
    }
    return shape;
  }

  /** {@code spare} counts the bounds that are given further out, for the open ranges of a type. */
  private Optional<List<Shape.Dimension>> dimensions(Net net, int spare) {
    List<Shape.Dimension> all = new ArrayList<>();
    int open = 0;
    for (Expr.Range range : net.declaration.ranges()) {
      if (range.order() == Expr.Order.OPEN) {
        open++;
        continue;
      }
      Optional<Shape.Dimension> dimension = dimension(net.scope, range);
      if (dimension.isEmpty()) {
        return Optional.empty();
      }
      all.add(dimension.get());
    }
    String type = net.declaration.type();
    int left = spare - open + all.size();
    if (open > spare || (VECTORS.contains(type) && left == 0)) {
      return Optional.empty();
    }
    if (BITS.contains(type) || VECTORS.contains(type)) {
      return Optional.of(all);
    }
    return evaluator
        .find(net.scope, type)
        .filter(found -> found.is(Item.Kind.TYPE))
        .flatMap(found -> budget.nested(() -> dimensions(found, left), Optional.empty()))
        .map(inner -> Stream.concat(all.stream(), inner.stream()).toList());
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

  /** Empty where a bound is not known, or the range has no element. */
  Optional<Shape.Dimension> dimension(Scope scope, Expr.Range range) {
    return evaluator
        .integer(scope, range.left())
        .flatMap(
            left ->
                evaluator
                    .integer(scope, range.right())
                    .map(right -> new Shape.Dimension(left, right)))
        .filter(
            found ->
                switch (range.order()) {
                  case RISING -> found.left() <= found.right();
                  case FALLING -> found.left() >= found.right();
                  case EITHER, OPEN -> true;
                });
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

  /** Whether it is a VHDL integer. A Verilog parameter without a type keeps that of its value. */
  static boolean isInteger(Net net) {
    return net.scope.unit.vhdl() && INTEGERS.contains(net.declaration.type());
  }

  /** A value as a net holds it. A string stays one. */
  Datum fit(Net net, Datum value) {
    if (value instanceof Datum.Word) {
      return value;
    }
    if (isInteger(net)) {
      return value.number().<Datum>map(Datum.Whole::new).orElse(value);
    }
    boolean signed = net.declaration.type().equals("signed");
    return of(net)
        .map(shape -> shape.cut(value).signed(signed))
        .orElseGet(() -> value.signed(signed || value instanceof Datum.Signed));
  }
}
