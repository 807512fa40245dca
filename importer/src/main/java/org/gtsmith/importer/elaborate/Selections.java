package org.gtsmith.importer.elaborate;

import java.util.List;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlValue;

/** Evaluates a name with any fields, indices and slices, or a call, which VHDL spells alike. */
final class Selections {
  /** A call; {@code owner} is the package that it names, or else empty. */
  record Call(String owner, String name, List<HdlExpr> arguments) {}

  private final Evaluator evaluator;

  Selections(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Present where an expression is a call or a conversion. */
  Optional<Call> call(Scope scope, HdlExpr expr) {
    if (!(expr instanceof HdlExpr.Apply apply)) {
      // VHDL calls a function without arguments by its name alone.
      return expr instanceof HdlExpr.Ref ref
              && scope.unit.vhdl()
              && object(scope, ref).isEmpty()
              && evaluator.calls.exists(scope, ref.name())
          ? Optional.of(new Call("", ref.name(), List.of()))
          : Optional.empty();
    }
    Optional<ScopedName> net = object(scope, apply.base());
    if (apply.base() instanceof HdlExpr.Ref ref) {
      // Within a Verilog function its name is a variable too, and only brackets select from it.
      boolean recurs = !scope.unit.vhdl() && apply.round();
      return net.isEmpty() || recurs
          ? Optional.of(new Call("", ref.name(), apply.arguments())).filter(any -> apply.round())
          : Optional.empty();
    } else if (apply.base() instanceof HdlExpr.Member member
        && apply.round()
        && net.isEmpty()
        && object(scope, new HdlExpr.Ref(Targets.name(expr))).isEmpty()) {
      String owner =
          member.base() instanceof HdlExpr.Member outer ? outer.field() : Targets.name(expr);
      return Optional.of(new Call(owner, member.field(), apply.arguments()));
    }
    return Optional.empty();
  }

  private Optional<ScopedName> object(Scope scope, HdlExpr name) {
    return evaluator.net(scope, name).filter(net -> !net.is(HdlItem.Kind.TYPE));
  }

  HdlValue value(Scope scope, HdlExpr expr) {
    Optional<Call> call = call(scope, expr);
    if (call.isPresent()) {
      return evaluator.calls.call(scope, call.get());
    }
    Optional<HdlValue> part =
        scope.unit.vhdl() && !(expr instanceof HdlExpr.Ref)
            ? evaluator.parts.read(scope, expr)
            : Optional.empty();
    if (part.isPresent()) {
      return part.get();
    }
    HdlExpr root = Targets.root(expr);
    Optional<ScopedName> found = object(scope, root);
    if (found.isEmpty()) {
      return undeclared(scope, Targets.name(expr));
    }
    ScopedName net = found.get();
    HdlValue whole = evaluator.nets.value(net);
    if (root == expr) {
      return whole;
    }
    Optional<Dimensions> shape = evaluator.shapes.of(net).or(() -> ofValue(net, whole));
    return shape
        .flatMap(known -> evaluator.shapes.select(scope, expr, known))
        .map(bits -> typed(net, expr, bits, bits.cut(whole)))
        .orElseGet(
            () ->
                net.declaration.isConstant() || shape.isEmpty()
                    ? part(net)
                    : evaluator.shapes.whyNot(scope, expr));
  }

  /** A Verilog parameter without bounds counts from 0 at the right. */
  private static Optional<Dimensions> ofValue(ScopedName net, HdlValue value) {
    int width = value.wires().bits().size();
    return !net.scope.unit.vhdl()
            && net.declaration.ranges().isEmpty()
            && net.declaration.isConstant()
            && width > 0
        ? Optional.of(Dimensions.vector(width))
        : Optional.empty();
  }

  private HdlValue typed(ScopedName net, HdlExpr expr, Dimensions part, HdlValue.Wires bits) {
    if (net.scope.unit.vhdl()) {
      return part.dimensions().isEmpty()
          ? bits
          : DeclaredTypes.typed(evaluator.types.base(net), bits);
    }
    return bits.signed(
        expr instanceof HdlExpr.Apply
            && evaluator.types.isSigned(net, Targets.indices(expr).size()));
  }

  private static HdlValue part(ScopedName net) {
    return net.declaration.isConstant()
        ? HdlValue.unknown(
            "a part of " + Text.quote(net.declaration.name().spelling()) + " is not evaluated")
        : HdlValue.LIVE;
  }

  private HdlValue undeclared(Scope scope, String name) {
    return object(scope, new HdlExpr.Ref(name))
        .map(Selections::part)
        .orElseGet(() -> scope.unit.usage().driven(name) ? HdlValue.LIVE : notDeclared(name));
  }

  static HdlValue notDeclared(String name) {
    return HdlValue.unknown(
        name.isEmpty()
            ? "the expression is not understood"
            : Text.quote(name) + " is not declared, or declared twice, in the files given");
  }
}
