package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.hdl.HdlLimit;
import org.gtsmith.importer.hdl.HdlValue;

/** Evaluates expressions. What it cannot evaluate is unknown, with the cause. */
final class Evaluator {
  static final HdlValue TOO_DEEP = HdlLimit.EVALUATION_DEPTH.unknown();

  final DimensionResolver shapes;
  final DeclaredTypes types;
  final NameResolver nets;
  final Selections selections;
  final Calls calls;
  final CompositeTypes composites;
  final CompositeParts parts;
  private final Aggregates aggregates;
  final Hierarchy hierarchy;
  private final VerilogValues verilog;
  private final VhdlValues vhdl;

  /** The names that the packages declare. */
  private final Map<String, List<ScopedName>> shared = new HashMap<>();

  Evaluator(HdlLibrary library, TransceiverModules holders, Budget budget) {
    this.shapes = new DimensionResolver(this, budget);
    this.types = new DeclaredTypes(this, budget);
    this.nets = new NameResolver(this, budget);
    this.selections = new Selections(this);
    this.composites = new CompositeTypes(this, budget);
    this.parts = new CompositeParts(this, budget);
    this.aggregates = new Aggregates(this, budget);
    this.calls = new Calls(this, budget);
    this.hierarchy = new Hierarchy(library, holders, this, budget);
    this.verilog = new VerilogValues(this, new VerilogTypes(this, budget), budget);
    this.vhdl = new VhdlValues(this, budget);
    for (DesignUnit unit : library.packages()) {
      Scope scope = Scope.top(unit, "");
      scope.declareAll(unit.items());
      calls.share(scope);
      scope.nets.values().stream()
          .filter(net -> !net.is(HdlItem.Kind.CONSTANT) || net.declaration.initial().isPresent())
          .forEach(net -> shared.computeIfAbsent(net.name(), name -> new ArrayList<>()).add(net));
    }
  }

  /** A name of the scope, or else of the only package that has it, or the only one in use. */
  Optional<ScopedName> find(Scope scope, String name) {
    List<ScopedName> all = shared.getOrDefault(name, List.of());
    return scope
        .find(name)
        .or(() -> only(all))
        .or(() -> only(all.stream().filter(net -> scope.uses(net.scope)).toList()));
  }

  /** Packages that give a name the same literal agree on it. */
  private static Optional<ScopedName> only(List<ScopedName> found) {
    if (found.size() < 2) {
      return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }
    List<Optional<HdlExpr>> literals =
        found.stream()
            .map(net -> net.declaration.initial().filter(HdlExpr.Literal.class::isInstance))
            .distinct()
            .toList();
    boolean alike = literals.size() == 1 && literals.get(0).isPresent();
    return alike ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** What a name, a field that is assigned, or a package's constant stands for. */
  Optional<ScopedName> net(Scope scope, HdlExpr name) {
    if (name instanceof HdlExpr.Ref ref) {
      return find(scope, ref.name());
    }
    return Targets.dotted(name).flatMap(dotted -> scope.find(dotted).or(() -> inPackage(dotted)));
  }

  /** The constant that {@code pkg.name} or {@code work.pkg.name} means. */
  private Optional<ScopedName> inPackage(String dotted) {
    return only(
        shared.getOrDefault(dotted.substring(dotted.lastIndexOf('.') + 1), List.of()).stream()
            .filter(
                net ->
                    ("." + dotted).endsWith("." + net.scope.unit.name().text() + "." + net.name()))
            .toList());
  }

  /** A value that can be a bound or an index. */
  Optional<Integer> integer(Scope scope, HdlExpr expr) {
    return value(scope, expr)
        .number()
        .filter(number -> number.bitLength() < 24)
        .map(BigInteger::intValue);
  }

  /** The value that an expression has on its own. */
  HdlValue value(Scope scope, HdlExpr expr) {
    return assigned(scope, expr, VerilogType.NONE);
  }

  /** The value of an expression for a target, whose width takes part in Verilog's calculations. */
  HdlValue assigned(Scope scope, HdlExpr expr, VerilogType target) {
    return scope.unit.vhdl() ? vhdl.value(scope, expr) : verilog.assigned(scope, expr, target);
  }

  /** The value that a name takes from an expression. */
  HdlValue valueFor(ScopedName net, Scope scope, HdlExpr expr) {
    Optional<CompositeTypes.Shape> composite = composites.of(net);
    if (composite.isPresent()) {
      return aggregates.value(composite.get(), scope, expr);
    }
    HdlValue value = assigned(scope, expr, types.target(net));
    // In VHDL the widths must agree, so where they do not, the expression was misread.
    boolean misread =
        scope.unit.vhdl()
            && net.scope.unit.vhdl()
            && value.isVector()
            && shapes
                .of(net)
                .filter(shape -> shape.width() != value.wires().bits().size())
                .isPresent();
    return misread
        ? HdlValue.unknown(
            "the value of "
                + Text.quote(net.declaration.name().spelling())
                + " does not have its width")
        : types.fit(net, value);
  }

  /** The type of what stands on the left of an assignment. */
  VerilogType target(Scope scope, HdlExpr target) {
    long width = 0;
    for (HdlExpr part : Targets.parts(target)) {
      Optional<Dimensions> shape = shapes.locate(scope, part);
      if (shape.isEmpty()) {
        return net(scope, target).map(types::target).orElse(VerilogType.UNKNOWN);
      }
      width += shape.get().width();
    }
    return VerilogType.vector(width, false);
  }
}
