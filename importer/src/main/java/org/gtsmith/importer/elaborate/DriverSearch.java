package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlValue;
import org.gtsmith.importer.hdl.Token;

/**
 * Follows one wire back through assignments and module ports, to what drives it. The evaluator
 * gives a wire's level; this finds the library cell behind it, or that there is no driver at all.
 */
final class DriverSearch {
  /** What drives a wire. */
  sealed interface Found {}

  /** The search ends here. */
  record End(ClockOrigin source) implements Found {}

  /** Outputs of clock cells. There are several where it is not known which of them is built. */
  record Outputs(List<Connection> pins) implements Found {}

  /** One entry of an instance's port list. */
  record Connection(PlacedInstance placed, String port, HdlItem.Argument argument) {
    HdlExpr actual() {
      return argument.actual().orElseThrow();
    }

    boolean isClockCell() {
      return ClockCell.of(placed.instance).isPresent();
    }
  }

  private static final Found LOGIC = new End(new ClockOrigin.NotFollowed());

  /** Ends a search that goes round in a loop, or fans out. */
  private static final int MOST_STEPS = 300;

  private final Evaluator evaluator;
  private int steps;

  DriverSearch(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The driver of one bit of an instance's input. An open input is low. */
  Found ofInput(PlacedInstance placed, String port, int bit) {
    if (placed.instance.array().isPresent() || placed.ports().containsKey(PlacedInstance.UNNAMED)) {
      return LOGIC;
    }
    List<HdlItem.Argument> given =
        placed.port(port).stream().filter(argument -> argument.actual().isPresent()).toList();
    if (given.isEmpty()) {
      return placed.instance.wildcard() ? LOGIC : new End(new ClockOrigin.Direct(Bit.Level.ZERO));
    }
    return given.size() == 1 && given.get(0).isWhole()
        ? of(placed.scope, given.get(0).actual().orElseThrow(), bit)
        : LOGIC;
  }

  private Found of(Scope scope, HdlExpr expr, int bit) {
    if (++steps > MOST_STEPS) {
      return LOGIC;
    }
    Bit value = evaluator.value(scope, expr).wires().bit(bit).atPin();
    if (value.isConstant() || value instanceof Bit.Output || value instanceof Bit.Pad) {
      return new End(new ClockOrigin.Direct(value));
    } else if (expr instanceof HdlExpr.Choice choice) {
      Bit holds = Operators.truth(evaluator.value(scope, choice.condition()));
      return holds.isConstant()
          ? of(scope, holds == Bit.Level.ONE ? choice.then() : choice.otherwise(), bit)
          : LOGIC;
    } else if (expr instanceof HdlExpr.Concat) {
      return ofPart(scope, Targets.parts(expr), bit);
    }
    Optional<ScopedName> net = evaluator.net(scope, Targets.root(expr));
    if (net.isEmpty()) {
      // Verilog implies a net for a name that is misspelled.
      return expr instanceof HdlExpr.Ref ref && !scope.unit.vhdl()
          ? withoutDriver(scope, ref.name(), bit, scope.unit.name())
          : LOGIC;
    }
    return position(scope, expr, net.get())
        .filter(part -> bit < part.width())
        .map(part -> ofNet(net.get(), part.low() + bit))
        .orElse(LOGIC);
  }

  private Found ofPart(Scope scope, List<HdlExpr> parts, int bit) {
    int low = 0;
    for (HdlExpr part : parts) {
      HdlValue.Wires wires = evaluator.value(scope, part).wires();
      if (!wires.sized()) {
        break;
      } else if (bit < low + wires.bits().size()) {
        return of(scope, part, bit - low);
      }
      low += wires.bits().size();
    }
    return LOGIC;
  }

  /** The part of a net that an expression names. A net without dimensions is one wire. */
  private Optional<Dimensions> position(Scope scope, HdlExpr expr, ScopedName net) {
    Optional<Dimensions> shape = evaluator.shapes.of(net);
    return shape.isPresent()
        ? evaluator.shapes.select(scope, expr, shape.get())
        : Targets.dotted(expr).map(any -> Dimensions.vector(1));
  }

  private static boolean holds(Dimensions part, int bit) {
    return bit >= part.low() && bit < part.low() + part.width();
  }

  private Found ofNet(ScopedName net, int bit) {
    if (net.is(HdlItem.Kind.INPUT)) {
      PlacedInstance placed = net.scope.placed;
      return placed == null || !net.drivers.isEmpty() ? LOGIC : ofInput(placed, net.name(), bit);
    }
    List<ScopedName.Driver> drivers =
        net.drivers.stream()
            .filter(
                driver ->
                    driver.scope().isInDoubtFrom(net.scope)
                        || position(driver.scope(), driver.target(), net)
                            .map(part -> holds(part, bit))
                            .orElse(true))
            .toList();
    if (drivers.isEmpty()) {
      return net.foreign ? fromLibrary(net, bit) : withoutDriver(net, bit);
    }
    ScopedName.Driver driver = drivers.get(0);
    return position(driver.scope(), driver.target(), net)
        .filter(any -> drivers.size() == 1 && !driver.scope().isInDoubtFrom(net.scope))
        .map(part -> behind(driver, bit - part.low()))
        .orElse(LOGIC);
  }

  /** A driver is an assignment or an output; its target is the very object that they hold. */
  private Found behind(ScopedName.Driver driver, int bit) {
    Scope scope = driver.scope();
    Set<HdlExpr> target = TransceiverModules.identities();
    target.add(driver.target());
    for (HdlItem.Assignment assignment : scope.unit.all(HdlItem.Assignment.class)) {
      if (target.contains(assignment.target())) {
        return of(scope, assignment.value(), bit);
      }
    }
    return Stream.concat(
            scope.module().children.stream().filter(child -> child.scope.equals(scope)),
            libraryCells(scope))
        .flatMap(DriverSearch::connections)
        .filter(pin -> target.contains(pin.actual()) && pin.placed().instance.array().isEmpty())
        .findFirst()
        .map(pin -> pin.isClockCell() ? new Outputs(List.of(pin)) : inside(pin, bit))
        .orElse(LOGIC);
  }

  private Found inside(Connection output, int bit) {
    return port(output)
        .flatMap(
            net ->
                (output.argument().isWhole()
                        ? Optional.of(0)
                        : position(
                                output.placed().scope,
                                output.argument().formal().orElseThrow(),
                                net)
                            .map(Dimensions::low))
                    .map(low -> ofNet(net, low + bit)))
        .orElse(LOGIC);
  }

  private Optional<ScopedName> port(Connection pin) {
    return evaluator.hierarchy.inside(pin.placed()).flatMap(scope -> scope.port(pin.port()));
  }

  /** For a net on a library cell's output that the evaluator does not follow. */
  private Found fromLibrary(ScopedName net, int bit) {
    List<Connection> pins =
        mayDrive(net)
            .filter(
                pin ->
                    position(net.scope, pin.actual(), net)
                        .map(part -> holds(part, bit))
                        .orElse(true))
            .toList();
    List<Connection> clocks =
        pins.stream()
            .filter(pin -> pin.isClockCell() && ClockCell.isClockOutput(pin.port()))
            .toList();
    if (!clocks.isEmpty()) {
      return new Outputs(clocks);
    } else if (pins.isEmpty()) {
      return withoutDriver(net, bit);
    }
    Connection first = pins.get(0);
    return first.isClockCell() || net.scope.unit.usage().driven(net.name())
        ? LOGIC
        : missing(first.placed().instance.module(), net.scope, net.name(), bit);
  }

  private static Found missing(Token module, Scope scope, String net, int bit) {
    return new End(
        new ClockOrigin.Missing(module.spelling(), scope.prefix + net + "[" + bit + "]"));
  }

  /** The pins of library cells that a net is on, but for those that are known to be inputs. */
  private static Stream<Connection> mayDrive(ScopedName net) {
    return libraryCells(net.scope)
        .flatMap(DriverSearch::connections)
        .filter(pin -> names(pin, net.name()))
        .filter(pin -> !(pin.isClockCell() && ClockCell.isClockInput(pin.port())));
  }

  private Found withoutDriver(ScopedName net, int bit) {
    return net.is(HdlItem.Kind.NET) || net.is(HdlItem.Kind.OUTPUT)
        ? withoutDriver(net.scope, net.name(), bit, net.declaration.name())
        : LOGIC;
  }

  /** For a name that no assignment and no output drives. */
  private Found withoutDriver(Scope scope, String name, int bit, Token declared) {
    DesignUnit unit = scope.unit;
    if (unit.form() != DesignUnit.Form.MODULE
        || unit.name().text().isEmpty()
        || mayBeDrivenUnseen(scope, name)) {
      return LOGIC;
    }
    boolean stub = unit.instances().isEmpty() && unit.all(HdlItem.Assignment.class).isEmpty();
    return stub
        ? missing(unit.name(), scope, name, bit)
        : new End(new ClockOrigin.Undriven(name, declared.span()));
  }

  /** By a process, by text that was not read, or from inside a module through an inout. */
  private boolean mayBeDrivenUnseen(Scope scope, String name) {
    return ++steps > MOST_STEPS
        || scope.unit.usage().driven(name)
        || !scope.unit.usage().undefinedMacros().isEmpty()
        || libraryCells(scope).anyMatch(cell -> cell.instance.wildcard())
        || scope.module().children.stream()
            .filter(child -> child.primitive().isEmpty())
            .flatMap(DriverSearch::connections)
            .filter(pin -> names(pin, name))
            .anyMatch(pin -> port(pin).map(this::mayBeAnInout).orElse(true));
  }

  private boolean mayBeAnInout(ScopedName port) {
    return port.is(HdlItem.Kind.INPUT)
        && (!port.drivers.isEmpty()
            || (port.foreign && mayDrive(port).findAny().isPresent())
            || mayBeDrivenUnseen(port.scope, port.name()));
  }

  private static boolean names(Connection pin, String net) {
    return Targets.parts(pin.actual()).stream().map(Targets::name).anyMatch(net::equals);
  }

  private static Stream<Connection> connections(PlacedInstance placed) {
    List<Connection> all = new ArrayList<>();
    placed
        .ports()
        .forEach(
            (port, arguments) ->
                arguments.stream()
                    .filter(argument -> argument.actual().isPresent())
                    .forEach(argument -> all.add(new Connection(placed, port, argument))));
    return all.stream();
  }

  /**
   * The hierarchy keeps only the instances of the design's own modules. These are the module's
   * other instances, from every generate block, as if they stood in the given scope.
   */
  private static Stream<PlacedInstance> libraryCells(Scope scope) {
    Set<HdlItem.Instance> kept = TransceiverModules.identities();
    scope.module().children.forEach(child -> kept.add(child.instance));
    return scope.unit.instances().stream()
        .filter(instance -> !kept.contains(instance))
        .map(
            instance ->
                new PlacedInstance(
                    scope,
                    instance,
                    instance.name().spelling(),
                    Optional.empty(),
                    Optional.empty(),
                    0,
                    1,
                    Optional.empty()));
  }
}
