package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.Datum;
import org.gtsmith.importer.hdl.Expr;
import org.gtsmith.importer.hdl.Item;
import org.gtsmith.importer.hdl.Library;
import org.gtsmith.importer.hdl.Unit;

/** Evaluates expressions. What it cannot evaluate is unknown, with the cause. */
final class Evaluator {
  private static final Datum TOO_DEEP = Datum.unknown("it passes through too many levels");

  final Shapes shapes;
  final Nets nets;
  final Hierarchy hierarchy;
  private final Calls calls;
  private final Widths widths;
  private final Budget budget;
  private final List<Scope> packages = new ArrayList<>();

  /** The names that the packages declare. */
  private final Map<String, List<Net>> shared = new HashMap<>();

  Evaluator(Library library, Budget budget) {
    this.budget = budget;
    this.shapes = new Shapes(this, budget);
    this.nets = new Nets(this, budget);
    this.hierarchy = new Hierarchy(library, this, budget);
    this.calls = new Calls(this, budget);
    this.widths = new Widths(this, budget);
    for (Unit unit : library.packages()) {
      Scope scope = Scope.top(unit, "");
      scope.declareAll(unit.items());
      packages.add(scope);
      scope.nets.values().stream()
          .filter(net -> !net.is(Item.Kind.CONSTANT) || net.declaration.initial().isPresent())
          .forEach(net -> shared.computeIfAbsent(net.name(), name -> new ArrayList<>()).add(net));
    }
  }

  List<Scope> packages() {
    return packages;
  }

  /** A name of the scope, or else of the only package that has it. */
  Optional<Net> find(Scope scope, String name) {
    return scope.find(name).or(() -> only(shared.getOrDefault(name, List.of())));
  }

  /** Packages that give a name the same literal agree on it. */
  private static Optional<Net> only(List<Net> found) {
    List<Optional<Expr>> literals =
        found.stream()
            .map(net -> net.declaration.initial().filter(Expr.Literal.class::isInstance))
            .distinct()
            .toList();
    boolean alike = literals.size() == 1 && literals.get(0).isPresent();
    return found.size() == 1 || alike ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** What a name, a field that is assigned, or a package's constant stands for. */
  Optional<Net> net(Scope scope, Expr name) {
    if (name instanceof Expr.Ref ref) {
      return find(scope, ref.name());
    }
    return Targets.dotted(name).flatMap(dotted -> scope.find(dotted).or(() -> inPackage(dotted)));
  }

  /** The constant that {@code pkg.name} or {@code work.pkg.name} means. */
  private Optional<Net> inPackage(String dotted) {
    return shared.getOrDefault(dotted.substring(dotted.lastIndexOf('.') + 1), List.of()).stream()
        .filter(
            net -> ("." + dotted).endsWith("." + net.scope.unit.name().text() + "." + net.name()))
        .findFirst();
  }

  /** A value that can be a bound or an index. */
  Optional<Integer> integer(Scope scope, Expr expr) {
    return value(scope, expr)
        .number()
        .filter(number -> number.bitLength() < 24)
        .map(BigInteger::intValue);
  }

  Datum value(Scope scope, Expr expr) {
    return expr instanceof Expr.Literal literal
        ? literal.value()
        : budget.nested(() -> compute(scope, expr), TOO_DEEP);
  }

  private Datum compute(Scope scope, Expr expr) {
    Datum result;
    if (expr instanceof Expr.Unary unary) {
      result = widths.unary(scope, unary);
    } else if (expr instanceof Expr.Binary binary) {
      result = widths.binary(scope, binary);
    } else if (expr instanceof Expr.Choice choice) {
      Bit condition = Operators.truth(value(scope, choice.condition()));
      result =
          condition.isConstant()
              ? value(scope, condition == Bit.Level.ONE ? choice.then() : choice.otherwise())
              : Operators.blurred(Datum.of(condition));
    } else if (expr instanceof Expr.Concat) {
      result =
          Operators.concatenate(
              Targets.parts(expr).stream().map(part -> widths.alone(scope, part)).toList());
    } else if (expr instanceof Expr.Repeat repeat) {
      Datum part = value(scope, repeat.part());
      result =
          integer(scope, repeat.count())
              .filter(count -> count >= 0 && count <= Datum.WIDEST)
              .map(count -> Operators.concatenate(Collections.nCopies(count, part)))
              .orElse(Datum.unknown("the count of a replication is not known"));
    } else if (expr instanceof Expr.Fill fill) {
      Datum element = value(scope, fill.bit());
      boolean uniform =
          element instanceof Datum.Whole || element.wires().all().distinct().count() == 1;
      result =
          uniform
              ? Datum.filled(element.wires().bit(0))
              : Datum.unknown("the aggregate is not evaluated");
    } else if (expr instanceof Expr.Tick tick) {
      result = tick(scope, tick);
    } else {
      result = selection(scope, expr);
    }
    budget.spend(result instanceof Datum.Wires wires ? wires.bits().size() / 8 : 0);
    return result;
  }

  private Datum tick(Scope scope, Expr.Tick tick) {
    Optional<Shape.Dimension> bounds =
        shapes.locate(scope, tick.base()).flatMap(shape -> shape.dimensions().stream().findFirst());
    Datum unknown =
        Datum.unknown("the attribute " + Text.quote(tick.attribute()) + " is not known");
    if (bounds.isEmpty()) {
      Datum base = tick.attribute().equals("length") ? value(scope, tick.base()) : unknown;
      return base.isVector() ? Datum.of(base.wires().bits().size()) : unknown;
    }
    Shape.Dimension dimension = bounds.get();
    return switch (tick.attribute()) {
      case "left" -> Datum.of(dimension.left());
      case "right" -> Datum.of(dimension.right());
      case "high" -> Datum.of(Math.max(dimension.left(), dimension.right()));
      case "low" -> Datum.of(Math.min(dimension.left(), dimension.right()));
      case "length" -> Datum.of(dimension.size());
      default -> unknown;
    };
  }

  /** A name with any fields, indices and slices, or a call. */
  private Datum selection(Scope scope, Expr expr) {
    Expr root = Targets.root(expr);
    Optional<Net> found = net(scope, root).filter(net -> !net.is(Item.Kind.TYPE));
    if (found.isEmpty()) {
      return undeclared(scope, expr);
    }
    Net net = found.get();
    if (expr instanceof Expr.Apply apply
        && calls.isOwnName(net)
        && calls.exists(scope, net.name())
        && shapes.of(net).isEmpty()) {
      return calls.call(scope, net.name(), apply.arguments());
    }
    Datum whole = nets.value(net);
    if (root == expr) {
      return whole;
    }
    // A Verilog parameter without bounds counts from 0 at the right.
    Optional<Shape> shape =
        shapes
            .of(net)
            .or(
                () ->
                    Optional.of(Shape.vector(Datum.WIDEST))
                        .filter(any -> !scope.unit.vhdl() && net.declaration.ranges().isEmpty()));
    return shape
        .flatMap(known -> shapes.select(scope, expr, known))
        .<Datum>map(part -> part.cut(whole))
        .orElseGet(() -> part(net));
  }

  private static Datum part(Net net) {
    return net.declaration.isConstant()
        ? Datum.unknown(
            "a part of " + Text.quote(net.declaration.name().spelling()) + " is not evaluated")
        : Datum.LIVE;
  }

  private Datum undeclared(Scope scope, Expr expr) {
    String name = Targets.name(expr);
    Optional<Net> holder = find(scope, name).filter(net -> !net.is(Item.Kind.TYPE));
    if (holder.isPresent()) {
      return part(holder.get());
    } else if (expr instanceof Expr.Apply apply && apply.base() instanceof Expr.Member member) {
      return calls.call(scope, member.field(), apply.arguments());
    } else if (expr instanceof Expr.Apply apply && apply.base() instanceof Expr.Ref) {
      return calls.call(scope, name, apply.arguments());
    }
    return scope.unit.usage().driven(name) ? Datum.LIVE : notDeclared(name);
  }

  static Datum notDeclared(String name) {
    return Datum.unknown(
        name.isEmpty()
            ? "the expression is not understood"
            : Text.quote(name) + " is not declared, or declared twice, in the files given");
  }
}
