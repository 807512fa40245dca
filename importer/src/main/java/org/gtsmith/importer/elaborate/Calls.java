package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.Arm;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.Datum;
import org.gtsmith.importer.hdl.Expr;
import org.gtsmith.importer.hdl.Item;
import org.gtsmith.importer.hdl.Operator;
import org.gtsmith.importer.hdl.Statement;

/** Runs the design's functions, and the standard ones that constants are made with. */
final class Calls {
  private static final int MOST_ROUNDS = 5000;
  private static final Set<String> TO_UNSIGNED =
      Set.of(
          "$unsigned",
          "std_logic_vector",
          "std_ulogic_vector",
          "bit_vector",
          "unsigned",
          "std_logic",
          "to_stdlogicvector",
          "to_stdulogicvector",
          "to_bitvector",
          "to_bit",
          "to_stdulogic",
          "to_x01");
  private static final Set<String> TO_SIGNED = Set.of("$signed", "signed");
  private static final Set<String> TO_INTEGER =
      Set.of("to_integer", "conv_integer", "integer", "natural");
  private static final Set<String> TO_WIDTH =
      Set.of(
          "to_unsigned", "to_signed", "resize", "conv_std_logic_vector", "conv_unsigned", "$cast");

  private static final Set<String> KEEP_SIGN = Set.of("resize", "$cast");

  private final Evaluator evaluator;
  private final Budget budget;

  Calls(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  private record Found(Scope home, Item.Routine routine) {}

  /** Within a Verilog function its name is a variable too. */
  boolean isOwnName(Net net) {
    return net.scope.outer != null && net.is(Item.Kind.NET);
  }

  boolean exists(Scope scope, String name) {
    return !named(scope.outwards(), name).isEmpty();
  }

  private List<Found> named(Stream<Scope> scopes, String name) {
    return scopes
        .flatMap(
            home ->
                home.routines.stream()
                    .filter(routine -> routine.name().equals(name))
                    .map(routine -> new Found(home, routine)))
        .toList();
  }

  /** Types are not followed, so the overloads that give a value must agree on it. */
  Datum call(Scope scope, String name, List<Expr> arguments) {
    List<Datum> values =
        arguments.stream().map(argument -> evaluator.value(scope, argument)).toList();
    List<Found> own = named(scope.outwards(), name);
    List<Found> found = own.isEmpty() ? named(evaluator.packages().stream(), name) : own;
    Optional<Datum> standard =
        values.isEmpty() || !own.isEmpty() ? Optional.empty() : standard(scope, name, values);
    if (standard.isPresent() || found.isEmpty()) {
      return standard.orElse(Evaluator.notDeclared(name));
    }
    // A literal fits the overloads for signed and unsigned vectors alike.
    boolean signed = values.stream().anyMatch(Datum.Signed.class::isInstance);
    List<Datum> results =
        found.stream()
            .flatMap(one -> run(one, values).stream())
            .map(result -> found.size() > 1 ? result.signed(signed) : result)
            .distinct()
            .toList();
    List<Datum> known = results.stream().filter(result -> result.number().isPresent()).toList();
    return results.size() == 1
        ? results.get(0)
        : known.size() == 1
            ? known.get(0)
            : Datum.unknown("the function " + Text.quote(name) + " is not evaluated");
  }

  private Optional<Datum> standard(Scope scope, String name, List<Datum> values) {
    Datum first = values.get(0);
    if (TO_UNSIGNED.contains(name) || TO_SIGNED.contains(name)) {
      return Optional.of(first.signed(TO_SIGNED.contains(name)));
    } else if (evaluator.find(scope, name).isPresent()) {
      // A conversion to a type of the design.
      return Optional.of(first);
    } else if (TO_INTEGER.contains(name)) {
      return Optional.of(Operators.binary(Operator.PLUS, first, Datum.of(0)));
    } else if (name.equals("$clog2")) {
      return first.number().map(number -> Datum.of(number.subtract(BigInteger.ONE).bitLength()));
    } else if (TO_WIDTH.contains(name) && values.size() == 2) {
      boolean signed =
          name.equals("to_signed") || (KEEP_SIGN.contains(name) && first instanceof Datum.Signed);
      return values
          .get(1)
          .number()
          .filter(width -> width.signum() > 0 && width.bitLength() <= 12)
          .map(width -> first.wires().slice(0, width.intValue()).signed(signed));
    }
    return Optional.empty();
  }

  /** Empty where the arguments do not fit. */
  private Optional<Datum> run(Found found, List<Datum> values) {
    budget.spend(8 * found.routine().locals().size());
    Scope scope = found.home().block("", true);
    int next = 0;
    for (Item.Declaration local : found.routine().locals()) {
      Net net = scope.declare(local);
      boolean given = local.isPort() && next < values.size();
      if (local.isPort() && !given && local.initial().isEmpty()) {
        return Optional.empty();
      }
      Datum value =
          given
              ? values.get(next++)
              : local
                  .initial()
                  .map(initial -> evaluator.value(scope, initial))
                  .orElse(Datum.unknown("a variable has no value"));
      if (given && scope.unit.vhdl() && !suits(net, value)) {
        return Optional.empty();
      }
      net.value = evaluator.shapes.fit(net, value);
    }
    return next < values.size() ? Optional.empty() : execute(scope, found.routine().body());
  }

  /** VHDL picks an overload by type, and an argument's width is enough to rule most out. */
  private boolean suits(Net argument, Datum value) {
    if (Shapes.isInteger(argument)) {
      return !value.isVector();
    }
    return evaluator
        .shapes
        .of(argument)
        .map(
            shape ->
                value.isVector()
                    ? value.wires().bits().size() == shape.width()
                    : value instanceof Datum.Wires)
        .orElse(true);
  }

  /** Gives the function's result once there is one. */
  private Optional<Datum> execute(Scope scope, List<Statement> statements) {
    for (Statement statement : statements) {
      Optional<Datum> result = budget.nested(() -> step(scope, statement), notUnderstood());
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }

  private static Optional<Datum> notUnderstood() {
    return Optional.of(Datum.unknown("a function has a statement that is not evaluated"));
  }

  private Optional<Datum> step(Scope scope, Statement statement) {
    if (statement instanceof Statement.Return result) {
      return Optional.of(evaluator.value(scope, result.value()));
    } else if (statement instanceof Statement.Set set) {
      return assign(scope, set) ? Optional.empty() : notUnderstood();
    } else if (statement instanceof Statement.Select select) {
      for (Arm<List<Statement>> arm : select.arms()) {
        Bit holds = Operators.truth(evaluator.value(scope, arm.condition()));
        if (holds != Bit.Level.ZERO) {
          return holds.isConstant()
              ? execute(scope, arm.body())
              : Optional.of(Operators.blurred(Datum.of(holds)));
        }
      }
      return Optional.empty();
    } else if (statement instanceof Statement.While loop) {
      for (int round = 0; round < MOST_ROUNDS; round++) {
        Bit holds = Operators.truth(evaluator.value(scope, loop.condition()));
        Optional<Datum> result =
            holds == Bit.Level.ONE
                ? execute(scope, loop.body())
                : holds.isConstant() ? Optional.empty() : notUnderstood();
        if (holds != Bit.Level.ONE || result.isPresent()) {
          return result;
        }
      }
    }
    return notUnderstood();
  }

  private boolean assign(Scope scope, Statement.Set set) {
    if (!(Targets.root(set.target()) instanceof Expr.Ref ref)) {
      return false;
    }
    Datum value = evaluator.value(scope, set.value());
    Net net = scope.nets.get(ref.name());
    if (set.target() instanceof Expr.Ref) {
      Net variable = net == null ? scope.imply(ref.name(), Item.Kind.NET, "integer") : net;
      variable.value = evaluator.shapes.fit(variable, value);
      return true;
    }
    Optional<Shape> part = evaluator.shapes.locate(scope, set.target());
    if (net == null || part.isEmpty()) {
      return false;
    }
    List<Bit> bits = new ArrayList<>(evaluator.nets.value(net).wires().bits());
    budget.spend(bits.size() / 8);
    part.get().paste(value, bits);
    net.value = new Datum.Wires(bits);
    return true;
  }
}
