package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.Arm;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlLimit;
import org.gtsmith.importer.hdl.HdlValue;
import org.gtsmith.importer.hdl.Operator;
import org.gtsmith.importer.hdl.Statement;

/** Runs the design's functions, and hands the others to the language's own. */
final class Calls {
  private static final int COST_OF_CALL = 40;
  private static final int COST_OF_LOCAL = 4;
  private static final HdlValue NO_VALUE = HdlValue.unknown("a variable has no value");

  /** Stands in for a result while {@code exit} leaves the statements of a loop. */
  private static final HdlValue LEFT_LOOP =
      HdlValue.unknown("a function has `exit` outside a loop");

  private record Found(Scope home, HdlItem.Routine routine) {}

  private final Evaluator evaluator;
  private final SystemFunctions system;
  private final Budget budget;

  /** How many more loops the running {@code exit} leaves. */
  private int outerLoops;

  /** The functions that the packages declare. */
  private final Map<String, List<Found>> shared = new HashMap<>();

  Calls(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.system = new SystemFunctions(evaluator);
    this.budget = budget;
  }

  void share(Scope home) {
    home.routines.forEach(
        (name, routines) ->
            routines.forEach(
                routine ->
                    shared
                        .computeIfAbsent(name, any -> new ArrayList<>())
                        .add(new Found(home, routine))));
  }

  /** The functions that a name may mean. In Verilog the nearest hides the others. */
  private List<Found> named(Scope scope, String owner, String name) {
    List<Found> found = new ArrayList<>();
    for (Scope home = scope; home != null && owner.isEmpty(); home = home.outer) {
      for (HdlItem.Routine routine : home.routines.getOrDefault(name, List.of())) {
        found.add(new Found(home, routine));
      }
      if (!found.isEmpty() && !scope.unit.vhdl()) {
        return found;
      }
    }
    List<Found> all = shared.getOrDefault(name, List.of());
    budget.spend(all.size());
    for (Found one : all) {
      DesignUnit unit = one.home().unit;
      boolean meant =
          owner.isEmpty() ? one.home() != scope.module() : owner.equals(unit.name().text());
      if (meant && unit.vhdl() == scope.unit.vhdl()) {
        found.add(one);
      }
    }
    return found;
  }

  boolean exists(Scope scope, String name) {
    return !named(scope, "", name).isEmpty();
  }

  /** The type that a Verilog function is declared with. */
  Optional<VerilogType> resultType(Scope scope, Selections.Call call) {
    return named(scope, call.owner(), call.name()).stream()
        .map(found -> new ScopedName(found.home(), found.routine().result()))
        .map(
            result -> {
              VerilogType type = evaluator.types.target(result);
              return type.isVector() ? type.withSign(evaluator.types.isSigned(result, 0)) : type;
            })
        .reduce((a, b) -> a.equals(b) ? a : VerilogType.UNKNOWN)
        .filter(type -> !type.equals(VerilogType.NONE.withSign(false)));
  }

  /** Whether the design defines an operator for such values. */
  boolean overloads(Scope scope, Operator operator, List<HdlValue> values) {
    for (Found found : named(scope, "", operator.routine())) {
      boolean typed =
          found.routine().locals().stream()
              .filter(HdlItem.Declaration::isPort)
              .map(argument -> evaluator.types.base(new ScopedName(found.home(), argument)).kind())
              .noneMatch(kind -> kind == BaseType.Kind.UNKNOWN || kind == BaseType.Kind.RECORD);
      // The body of a package also sees what its header uses.
      boolean seen = scope.uses(found.home()) || scope.unit.form() == DesignUnit.Form.PACKAGE;
      if (typed
          && seen
          && values.stream().allMatch(value -> value.number().isPresent())
          && suits(found, values)) {
        return true;
      }
    }
    return false;
  }

  HdlValue call(Scope scope, Selections.Call call) {
    budget.spend(COST_OF_CALL);
    String name = call.name();
    List<Found> found = named(scope, call.owner(), name);
    if (!scope.unit.vhdl()) {
      return name.startsWith("$")
          ? system.call(scope, name, call.arguments())
          : agreed(
              name,
              found,
              (argument, at) -> evaluator.valueFor(argument, scope, call.arguments().get(at)),
              call.arguments().size());
    }
    List<HdlValue> values =
        call.arguments().stream().map(argument -> evaluator.value(scope, argument)).toList();
    if (values.size() == 1 && evaluator.types.isVhdlType(scope, name)) {
      return evaluator.types.convert(scope, name, values.get(0));
    }
    List<Found> suited = visible(scope, found.stream().filter(one -> suits(one, values)).toList());
    Optional<HdlValue> standard =
        suited.isEmpty() ? VhdlFunctions.call(name, values, scope.unit.usage()) : Optional.empty();
    return standard.orElseGet(
        () ->
            suited.isEmpty() && !found.isEmpty()
                ? notEvaluated(name)
                : agreed(
                    name,
                    suited,
                    (argument, at) -> evaluator.types.fit(argument, values.get(at)),
                    values.size()));
  }

  /** Those that a VHDL unit declares or uses; all, where its {@code use} clauses name none. */
  private static List<Found> visible(Scope scope, List<Found> all) {
    List<Found> used = all.stream().filter(one -> scope.uses(one.home())).toList();
    return used.isEmpty() ? all : used;
  }

  /** Gives the value of the argument at a position. */
  private interface Arguments {
    HdlValue value(ScopedName argument, int at);
  }

  /** A literal suits several types, so all the overloads that it suits must give the same bits. */
  private HdlValue agreed(String name, List<Found> found, Arguments arguments, int count) {
    List<HdlValue> results =
        found.stream().map(one -> run(one, arguments, count)).distinct().toList();
    if (results.size() < 2) {
      return results.isEmpty() ? Selections.notDeclared(name) : results.get(0);
    }
    List<HdlValue> bits = results.stream().map(result -> result.signed(false)).distinct().toList();
    return bits.size() == 1 ? bits.get(0) : notEvaluated(name);
  }

  private static HdlValue notEvaluated(String name) {
    return HdlValue.unknown("the function " + Text.quote(name) + " is not evaluated");
  }

  private boolean suits(Found found, List<HdlValue> values) {
    int next = 0;
    for (HdlItem.Declaration local : found.routine().locals()) {
      if (local.isPort()
          && !(next < values.size()
              ? evaluator.types.suits(new ScopedName(found.home(), local), values.get(next++))
              : local.initial().isPresent())) {
        return false;
      }
    }
    return next == values.size();
  }

  private HdlValue run(Found found, Arguments arguments, int count) {
    HdlItem.Routine routine = found.routine();
    Scope scope = found.home().call();
    int next = 0;
    for (HdlItem.Declaration local : routine.locals()) {
      if (local.kind() == HdlItem.Kind.OUTPUT) {
        return notEvaluated(routine.name());
      }
      ScopedName net = declare(scope, local);
      if (local.isPort() && next < count) {
        net.value = arguments.value(net, next++);
      }
    }
    ScopedName result = new ScopedName(scope, routine.result());
    return next < count
        ? notEvaluated(routine.name())
        : execute(scope, routine.body(), result).orElse(notEvaluated(routine.name()));
  }

  private ScopedName declare(Scope scope, HdlItem.Declaration local) {
    budget.spend(COST_OF_LOCAL);
    ScopedName net = scope.declare(local);
    if (!net.is(HdlItem.Kind.TYPE)) {
      net.value = NO_VALUE;
      net.value =
          local
              .initial()
              .map(initial -> evaluator.valueFor(net, scope, initial))
              .orElseGet(() -> unassigned(net));
    }
    return net;
  }

  /** A string starts as NUL characters, so that a loop can fill it one by one. */
  private HdlValue unassigned(ScopedName net) {
    return evaluator.composites.of(net).orElse(null) instanceof CompositeTypes.Characters string
            && string.bounds().isPresent()
        ? VhdlStrings.filled(new HdlValue.Word("\0"), string.bounds().get())
        : evaluator.types.fit(net, NO_VALUE);
  }

  /** Gives the function's result once there is one. */
  private Optional<HdlValue> execute(Scope scope, List<Statement> statements, ScopedName result) {
    for (Statement statement : statements) {
      Optional<HdlValue> value =
          budget.nested(() -> step(scope, statement, result), Optional.of(Evaluator.TOO_DEEP));
      if (value.isPresent()) {
        return value;
      }
    }
    return Optional.empty();
  }

  private static Optional<HdlValue> notUnderstood() {
    return Optional.of(HdlValue.unknown("a function has a statement that is not evaluated"));
  }

  private Optional<HdlValue> step(Scope scope, Statement statement, ScopedName result) {
    if (statement instanceof Statement.Return given) {
      return Optional.of(evaluator.valueFor(result, scope, given.value()));
    } else if (statement instanceof Statement.Exit exit) {
      outerLoops = exit.outer();
      return Optional.of(LEFT_LOOP);
    } else if (statement instanceof Statement.Set set) {
      return assign(scope, set) ? Optional.empty() : notUnderstood();
    } else if (statement instanceof Statement.Block block) {
      Scope inner = scope.call();
      block.locals().forEach(local -> declare(inner, local));
      return execute(inner, block.body(), result);
    } else if (statement instanceof Statement.Select select) {
      for (Arm<List<Statement>> arm : select.arms()) {
        Bit holds = Operators.truth(evaluator.value(scope, arm.condition()));
        if (holds != Bit.Level.ZERO) {
          return holds.isConstant()
              ? execute(scope, arm.body(), result)
              : Optional.of(Operators.blurred(HdlValue.of(holds)));
        }
      }
      return Optional.empty();
    }
    return statement instanceof Statement.While loop ? loop(scope, loop, result) : notUnderstood();
  }

  private Optional<HdlValue> loop(Scope scope, Statement.While loop, ScopedName result) {
    for (int round = 0; ; round++) {
      Bit holds = Operators.truth(evaluator.value(scope, loop.condition()));
      if (holds != Bit.Level.ONE) {
        return holds.isConstant()
            ? Optional.empty()
            : Optional.of(Operators.blurred(HdlValue.of(holds)));
      }
      budget.spend(1);
      Optional<HdlValue> value =
          round < HdlLimit.FUNCTION_ROUNDS.most()
              ? execute(scope, loop.body(), result)
              : Optional.of(HdlLimit.FUNCTION_ROUNDS.unknown());
      if (value.isPresent()) {
        return value.get().equals(LEFT_LOOP) && outerLoops-- == 0 ? Optional.empty() : value;
      }
    }
  }

  private boolean assign(Scope scope, Statement.Set set) {
    Optional<ScopedName> composite =
        scope
            .find(Targets.name(set.target()))
            .filter(net -> net.scope.inCall && evaluator.composites.of(net).isPresent());
    if (composite.isPresent()) {
      Optional<HdlValue> whole = evaluator.parts.written(scope, set.target(), set.value());
      whole.ifPresent(value -> composite.get().value = value);
      return whole.isPresent();
    }
    Optional<ScopedName> found =
        Targets.root(set.target()) instanceof HdlExpr.Ref ref
            ? scope.find(ref.name())
            : Optional.empty();
    if (found.isEmpty()) {
      return false;
    }
    // Verilog may count with a variable of the module. The call works on a copy of it.
    ScopedName net =
        found.get().scope.inCall
            ? found.get()
            : declare(scope.outermostCall(), found.get().declaration);
    if (set.target() instanceof HdlExpr.Ref) {
      net.value = evaluator.valueFor(net, scope, set.value());
      return true;
    }
    Optional<Dimensions> part = evaluator.shapes.locate(scope, set.target());
    if (part.isEmpty()) {
      return false;
    }
    HdlValue value =
        Reals.rounded(
            evaluator.assigned(scope, set.value(), VerilogType.vector(part.get().width(), false)));
    List<Bit> bits = new ArrayList<>(evaluator.nets.value(net).wires().bits());
    budget.spendOnLength(bits.size());
    part.get().paste(value, bits);
    net.value = evaluator.types.fit(net, new HdlValue.Wires(bits));
    return true;
  }
}
