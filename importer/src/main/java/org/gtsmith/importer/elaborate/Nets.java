package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.Datum;
import org.gtsmith.importer.hdl.Item;

/** Follows a name to its value, through assignments and ports. Each is worked out once. */
final class Nets {
  private final Evaluator evaluator;
  private final Budget budget;

  Nets(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  Datum value(Net net) {
    if (net.value == null) {
      boolean constant = net.declaration.isConstant();
      net.value =
          constant ? Datum.unknown(Text.quote(net.name()) + " depends on itself") : Datum.LIVE;
      Datum value = constant ? constant(net) : net.is(Item.Kind.INPUT) ? input(net) : driven(net);
      net.value = evaluator.shapes.fit(net, value);
    }
    return net.value;
  }

  private Datum constant(Net net) {
    Placed placed = net.scope.placed;
    if (placed != null && net.is(Item.Kind.PARAMETER) && net.scope.outer == null) {
      budget.spend(placed.instance.parameters().size());
      Placed.Given given = placed.parameters().get(Text.upper(net.name()));
      if (given != null) {
        return evaluator.value(given.scope(), given.value());
      }
    }
    return initial(net)
        .orElse(Datum.unknown(Text.quote(net.declaration.name().spelling()) + " has no default"));
  }

  private Optional<Datum> initial(Net net) {
    return net.declaration.initial().map(value -> evaluator.value(net.scope, value));
  }

  private Datum input(Net net) {
    Optional<Shape> shape = evaluator.shapes.of(net);
    Placed placed = net.scope.placed;
    if (placed == null) {
      return shape.isEmpty()
          ? Datum.filled(new Bit.Pad(net.name()))
          : new Datum.Wires(
              padNames(net.name(), shape.get()).stream().<Bit>map(Bit.Pad::new).toList());
    }
    return actual(placed, net.name(), shape)
        .or(() -> initial(net))
        .orElse(Datum.filled(Bit.Level.ZERO));
  }

  /** The names that constraints give the bits of a port, lowest first. */
  static List<String> padNames(String port, Shape shape) {
    List<String> names = List.of(port);
    for (Shape.Dimension dimension : shape.dimensions()) {
      names =
          names.stream()
              .flatMap(
                  name ->
                      IntStream.range(0, dimension.size())
                          .mapToObj(at -> name + "[" + dimension.index(at) + "]"))
              .toList();
    }
    return names;
  }

  /** What an instance's input is connected to; empty where it is left open. */
  Optional<Datum> actual(Placed placed, String port, Optional<Shape> shape) {
    List<Bit> bits =
        new ArrayList<>(Collections.nCopies(shape.map(Shape::width).orElse(0), Bit.Level.ZERO));
    boolean any = false;
    for (Item.Argument argument : placed.port(port)) {
      if (argument.actual().isEmpty()) {
        continue;
      }
      Datum value = evaluator.value(placed.scope, argument.actual().get());
      if (argument.isWhole()) {
        boolean shared =
            placed.count == 1 || value.wires().bits().size() != placed.count * bits.size();
        return Optional.of(
            shared ? value : value.wires().slice(placed.index * bits.size(), bits.size()));
      }
      Optional<Shape> part =
          shape.flatMap(
              whole ->
                  evaluator.shapes.select(placed.scope, argument.formal().orElseThrow(), whole));
      if (part.isEmpty()) {
        return Optional.of(Datum.LIVE);
      }
      part.get().paste(value, bits);
      any = true;
    }
    return any ? Optional.of(new Datum.Wires(bits)) : Optional.empty();
  }

  /** A register or signal that nothing assigns keeps its first value. */
  private Datum driven(Net net) {
    boolean idle = !net.foreign && !net.scope.unit.usage().driven(net.name());
    Datum rest = initial(net).filter(any -> idle).orElse(Datum.LIVE);
    Optional<Shape> shape = evaluator.shapes.of(net);
    if (shape.isEmpty()) {
      boolean whole =
          net.drivers.size() == 1 && Targets.dotted(net.drivers.get(0).target()).isPresent();
      return whole ? net.drivers.get(0).value().get() : net.drivers.isEmpty() ? rest : Datum.LIVE;
    }
    List<Bit> bits = new ArrayList<>(shape.get().cut(rest).bits());
    for (Net.Driver driver : net.drivers) {
      Optional<Shape> part = evaluator.shapes.select(driver.scope(), driver.target(), shape.get());
      if (part.isEmpty()) {
        return Datum.LIVE;
      }
      budget.spend(1 + part.get().width() / 8);
      part.get().paste(driver.value().get(), bits);
    }
    return new Datum.Wires(bits);
  }

  /** Whether anything reads an output of an instance. */
  boolean isRead(Placed placed, String port) {
    return placed.port(port).stream()
        .flatMap(argument -> argument.actual().stream())
        .flatMap(actual -> Targets.parts(actual).stream())
        .map(Targets::name)
        .anyMatch(
            name -> {
              Placed outer = placed.scope.placed;
              boolean leaves =
                  placed.scope.find(name).filter(net -> net.is(Item.Kind.OUTPUT)).isPresent();
              return placed.scope.unit.usage().mentions(name) > 1
                  || (leaves && (outer == null || isRead(outer, name)));
            });
  }
}
