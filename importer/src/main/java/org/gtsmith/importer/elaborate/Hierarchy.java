package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Port;
import org.gtsmith.importer.hdl.Arm;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.Datum;
import org.gtsmith.importer.hdl.Expr;
import org.gtsmith.importer.hdl.Item;
import org.gtsmith.importer.hdl.Library;
import org.gtsmith.importer.hdl.Unit;

/** Opens module instances on demand: unrolls their generate blocks, and notes what drives what. */
final class Hierarchy {
  private static final int DEEPEST = 48;
  private static final int MOST_ROUNDS = 1024;
  private static final int COST_OF_SCOPE = 20;
  private static final Pattern PASSES = Pattern.compile("IBUFG?|OBUF");
  private static final Pattern CLOCK_BUFFER = Pattern.compile("BUF(G|GCE|H|HCE|R)");
  private static final Pattern CLOCK_MAKER = Pattern.compile("(MMCM|PLL)E2_(BASE|ADV)");

  private final Library library;
  private final Evaluator evaluator;
  private final Budget budget;

  Hierarchy(Library library, Evaluator evaluator, Budget budget) {
    this.library = library;
    this.evaluator = evaluator;
    this.budget = budget;
  }

  Scope top(Unit unit, String name) {
    Scope scope = Scope.top(unit, name.isEmpty() ? "" : name + "/");
    expand(scope, unit.items());
    return scope;
  }

  /** Empty for a module that the files do not define, or one that is nested without end. */
  Optional<Scope> inside(Placed placed) {
    if (placed.inside == null && placed.unit.isPresent() && placed.depth < DEEPEST) {
      Scope scope = Scope.inside(placed, placed.unit.get());
      placed.inside = scope;
      expand(scope, scope.unit.items());
    }
    return Optional.ofNullable(placed.inside);
  }

  private void expand(Scope scope, List<Item> items) {
    budget.spend(COST_OF_SCOPE + 4 * items.size());
    scope.declareAll(items);
    for (Item item : items) {
      if (item instanceof Item.Assignment assignment) {
        drive(scope, assignment.target(), () -> evaluator.value(scope, assignment.value()));
      } else if (item instanceof Item.Instance instance) {
        place(scope, instance);
      } else if (item instanceof Item.Defparam defparam
          && defparam.target() instanceof Expr.Member member) {
        String key = scope.prefix.replace('/', '.') + path(scope, member.base());
        scope.defparams.computeIfAbsent(key, any -> new ArrayList<>()).add(defparam);
      } else if (item instanceof Item.Block block) {
        expand(scope.block(block.label(), true), block.items());
      } else if (item instanceof Item.Branch branch) {
        branch(scope, branch);
      } else if (item instanceof Item.Loop loop) {
        loop(scope, loop);
      }
    }
  }

  private String path(Scope scope, Expr expr) {
    return budget.nested(
        () -> {
          if (expr instanceof Expr.Member member) {
            return path(scope, member.base()) + "." + member.field();
          } else if (expr instanceof Expr.Apply apply && apply.arguments().size() == 1) {
            return path(scope, apply.base())
                + "["
                + evaluator.integer(scope, apply.arguments().get(0)).orElse(-1)
                + "]";
          }
          return Targets.name(expr).replace('/', '.');
        },
        "");
  }

  /** From a condition that is not known onwards, every arm that may be taken is built. */
  private void branch(Scope scope, Item.Branch branch) {
    boolean known = true;
    for (Arm<Item.Block> arm : branch.arms()) {
      Bit holds = Operators.truth(evaluator.value(scope, arm.condition()));
      known &= holds.isConstant();
      if (holds != Bit.Level.ZERO) {
        expand(scope.block(arm.body().label(), known), arm.body().items());
      }
      if (holds == Bit.Level.ONE) {
        return;
      }
    }
  }

  /** A loop whose bounds are not known is built once. */
  private void loop(Scope scope, Item.Loop loop) {
    Datum index = evaluator.value(scope, loop.first());
    String label = loop.body().label().isEmpty() ? "genblk" : loop.body().label();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Scope counter = scope.block("", true);
      counter.imply(loop.variable().text(), Item.Kind.CONSTANT, "integer").value = index;
      Bit holds = Operators.truth(evaluator.value(counter, loop.condition()));
      if (holds != Bit.Level.ZERO) {
        String number = index.number().map(BigInteger::toString).orElse("?");
        expand(counter.block(label + "[" + number + "]", true), loop.body().items());
      }
      if (holds != Bit.Level.ONE) {
        return;
      }
      index = evaluator.value(counter, loop.step());
    }
  }

  private void place(Scope scope, Item.Instance instance) {
    Optional<Unit> unit = library.module(instance.module().text(), scope.unit);
    Optional<Shape.Dimension> array =
        instance.array().flatMap(range -> evaluator.shapes.dimension(scope, range));
    int count = Math.min(MOST_ROUNDS, array.map(Shape.Dimension::size).orElse(1));
    for (int at = 0; at < count; at++) {
      budget.spend(COST_OF_SCOPE + 4 * instance.ports().size());
      String name =
          instance.name().spelling() + (array.isEmpty() ? "" : "[" + array.get().index(at) + "]");
      Placed placed = new Placed(scope, instance, name, unit, at, count);
      if (unit.isPresent() || placed.primitive().isPresent()) {
        scope.module().children.add(placed);
      }
      Set<String> outputs = unit.map(library::outputs).orElse(Set.of());
      placed
          .ports()
          .forEach(
              (port, arguments) ->
                  arguments.forEach(
                      argument -> connect(placed, port, argument, outputs.contains(port))));
    }
  }

  private void connect(Placed placed, String port, Item.Argument argument, boolean output) {
    if (argument.actual().isEmpty()) {
      return;
    }
    Expr actual = argument.actual().get();
    Optional<Port> own = placed.primitive().flatMap(primitive -> primitive.catalog().port(port));
    Optional<Supplier<Datum>> cell =
        placed.unit.isPresent() ? Optional.empty() : libraryCell(placed, port);
    if (own.filter(known -> !known.input()).isPresent()) {
      Datum pin = Datum.filled(new Bit.Output(placed.path(), port));
      drive(placed.scope, actual, () -> pin);
    } else if (output || cell.isPresent()) {
      if (placed.count == 1) {
        drive(
            placed.scope,
            actual,
            () -> cell.map(Supplier::get).orElseGet(() -> output(placed, port, argument)));
      } else {
        drive(placed.scope, actual, () -> Datum.LIVE);
      }
    } else if (placed.unit.isEmpty() && own.isEmpty()) {
      for (Expr part : Targets.parts(actual)) {
        String name = Targets.name(part);
        Net net =
            placed
                .scope
                .find(name)
                .orElseGet(() -> placed.scope.module().imply(name, Item.Kind.NET, ""));
        net.foreign = true;
      }
    }
  }

  private Datum output(Placed placed, String port, Item.Argument argument) {
    Optional<Net> net = inside(placed).flatMap(scope -> scope.port(port));
    if (net.isEmpty()) {
      return Datum.LIVE;
    }
    Datum whole = budget.nested(() -> evaluator.nets.value(net.get()), Datum.LIVE);
    return argument
        .formal()
        .filter(formal -> !(formal instanceof Expr.Ref))
        .map(
            formal ->
                evaluator
                    .shapes
                    .of(net.get())
                    .flatMap(shape -> evaluator.shapes.select(placed.scope, formal, shape))
                    .<Datum>map(part -> part.cut(whole))
                    .orElse(Datum.LIVE))
        .orElse(whole);
  }

  /** The output of a vendor's cell that constants, pads or clocks pass through. */
  private Optional<Supplier<Datum>> libraryCell(Placed placed, String port) {
    String module = Text.upper(placed.instance.module().text());
    if (module.equals("GND") || module.equals("VCC")) {
      return Optional.of(() -> Datum.of(Bit.of(module.equals("VCC"))));
    } else if (port.equals("O") && PASSES.matcher(module).matches()) {
      return Optional.of(() -> Datum.of(input(placed, "I")));
    }
    boolean buffers = port.equals("O") && CLOCK_BUFFER.matcher(module).matches();
    return buffers || (port.startsWith("CLKOUT") && CLOCK_MAKER.matcher(module).matches())
        ? Optional.of(
            () -> Datum.of(new Bit.Buffered(input(placed, buffers ? "I" : "CLKIN1").unbuffered())))
        : Optional.empty();
  }

  private Bit input(Placed placed, String port) {
    return budget
        .nested(
            () -> evaluator.nets.actual(placed, port, Optional.empty()).orElse(Datum.LIVE),
            Datum.LIVE)
        .wires()
        .bit(0);
  }

  /** Notes a driver on each net of a target. */
  private void drive(Scope scope, Expr target, Supplier<Datum> value) {
    Supplier<Datum> source =
        scope.certain
            ? value
            : () -> Datum.unknown("it is set in a generate block whose condition is not known");
    List<Expr> parts = Targets.parts(target);
    for (int at = 0; at < parts.size(); at++) {
      List<Expr> upTo = parts.subList(0, at + 1);
      Supplier<Datum> own = parts.size() == 1 ? source : () -> share(scope, upTo, source);
      Expr part = parts.get(at);
      Targets.dotted(Targets.root(part))
          .ifPresent(
              name -> target(scope, name, part).drivers.add(new Net.Driver(scope, part, own)));
    }
  }

  /** A field is a net of its own, beside its record. Verilog implies a net that is not declared. */
  private static Net target(Scope scope, String name, Expr part) {
    Optional<Net> holder = scope.find(Targets.name(part));
    return scope
        .find(name)
        .orElseGet(
            () ->
                holder.map(net -> net.scope).orElse(scope.module()).imply(name, Item.Kind.NET, ""));
  }

  /** The bits of a value that go to the last of these parts of a concatenation. */
  private Datum share(Scope scope, List<Expr> parts, Supplier<Datum> value) {
    int low = 0;
    int width = 0;
    for (Expr part : parts) {
      Optional<Shape> shape = evaluator.shapes.locate(scope, part);
      if (shape.isEmpty()) {
        return Datum.LIVE;
      }
      low += width;
      width = shape.get().width();
    }
    return value.get().wires().slice(low, width);
  }
}
