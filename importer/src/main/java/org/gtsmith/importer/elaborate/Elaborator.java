package org.gtsmith.importer.elaborate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.Datum;
import org.gtsmith.importer.hdl.Item;
import org.gtsmith.importer.hdl.Library;
import org.gtsmith.importer.hdl.Token;
import org.gtsmith.importer.hdl.Unit;
import org.gtsmith.importer.hdl.VendorCells;

/** Finds the top modules of a library, and every transceiver primitive below them. */
public final class Elaborator {
  private static final int MOST_CELLS = 512;
  private static final long STEPS = 5_000_000;

  private static final Pattern BENCH = Pattern.compile("(?i)(^|_)tb(_|$)|bench|^board$");

  private final Library library;
  private final Evaluator evaluator;
  private final Diagnostics diagnostics;
  private final Set<Unit> holders = identities();
  private final Set<Item.Instance> built = identities();
  private final List<Cell> cells = new ArrayList<>();
  private final Map<Bit.Output, String> outputPads = new HashMap<>();
  private final List<Circuit.Outline> modules = new ArrayList<>();
  private final List<String> tops = new ArrayList<>();

  private Elaborator(Library library, long size, Diagnostics diagnostics) {
    this.library = library;
    this.evaluator = new Evaluator(library, new Budget(STEPS + size));
    this.diagnostics = diagnostics;
  }

  private static <T> Set<T> identities() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** The work is bounded in proportion to {@code size}, the length of all the files. */
  public static Circuit run(Library library, long size, Diagnostics diagnostics) {
    Elaborator elaborator = new Elaborator(library, size, diagnostics);
    for (Unit top : elaborator.findTops()) {
      try {
        elaborator.readTop(top);
      } catch (Budget.Spent spent) {
        diagnostics.report(
            Problem.FILE_TOO_LARGE,
            top.name().span(),
            "module "
                + Text.quote(top.name().spelling())
                + " unrolls into more than "
                + MOST_CELLS
                + " transceivers, or into too much logic",
            "look for a loop or module without end, or give only the transceiver's own files");
        break;
      }
    }
    elaborator.reportUnbuilt();
    return new Circuit(elaborator.cells, elaborator.outputPads, elaborator.modules);
  }

  /** The modules that lead to a primitive and that no other uses. */
  private List<Unit> findTops() {
    IdentityHashMap<Unit, List<Unit>> users = new IdentityHashMap<>();
    Deque<Unit> open = new ArrayDeque<>();
    for (Unit module : library.modules()) {
      for (Item.Instance instance : module.instances()) {
        if (VendorCells.primitive(instance.module().text()).isPresent()) {
          open.add(module);
        }
        library
            .module(instance.module().text(), module)
            .filter(used -> !used.name().equals(module.name()) && !isBench(module))
            .ifPresent(used -> users.computeIfAbsent(used, any -> new ArrayList<>()).add(module));
      }
    }
    while (!open.isEmpty()) {
      Unit module = open.pop();
      if (holders.add(module)) {
        open.addAll(users.getOrDefault(module, List.of()));
      }
    }
    return library.modules().stream()
        .filter(module -> holders.contains(module) && !users.containsKey(module))
        .toList();
  }

  /** A test bench's stimulus is no part of the design. */
  private static boolean isBench(Unit module) {
    return module.ports().isEmpty() && BENCH.matcher(module.name().text()).find();
  }

  private void readTop(Unit unit) {
    String name = unit.name().spelling();
    int twins = Collections.frequency(tops, name);
    Scope scope = evaluator.hierarchy.top(unit, twins == 0 ? name : name + "#" + (twins + 1));
    int before = cells.size();
    int outlined = modules.size();
    walk(scope);
    List<Cell> added = cells.subList(before, cells.size());
    // A core has one top module for synthesis and its twin for simulation.
    if (twins > 0
        && cells.subList(0, before).stream()
            .map(Cell::span)
            .toList()
            .containsAll(added.stream().map(Cell::span).toList())) {
      added.clear();
      modules.subList(outlined, modules.size()).clear();
    } else if (!added.isEmpty()) {
      tops.add(name);
      unit.ports().stream()
          .flatMap(port -> scope.find(port).stream())
          .filter(net -> net.is(Item.Kind.OUTPUT))
          .forEach(this::followPad);
    }
  }

  private void followPad(Net port) {
    Optional<Shape> shape = evaluator.shapes.of(port);
    // No transceiver has more lanes, and wide outputs lead deep into the design's logic.
    if (shape.map(Shape::width).orElse(1) <= 16) {
      List<String> names =
          shape.map(known -> Nets.padNames(port.name(), known)).orElse(List.of(port.name()));
      Datum.Wires wires = evaluator.nets.value(port).wires();
      for (int at = 0; at < names.size(); at++) {
        if (wires.bit(at) instanceof Bit.Output output && output.port().startsWith("GTPTX")) {
          outputPads.put(output, names.get(at));
        }
      }
    }
  }

  private void walk(Scope scope) {
    int before = cells.size();
    int place = modules.size();
    for (Placed child : scope.children) {
      if (child.primitive().isPresent()) {
        if (cells.size() >= MOST_CELLS) {
          throw new Budget.Spent();
        }
        built.add(child.instance);
        cells.add(new CellReader(evaluator, child, child.primitive().get(), diagnostics).read());
      } else if (child.unit.filter(holders::contains).isPresent()) {
        evaluator.hierarchy.inside(child).ifPresent(this::walk);
      }
    }
    if (cells.subList(before, cells.size()).stream()
        .anyMatch(cell -> cell.primitive() == Primitive.CHANNEL)) {
      modules.add(place, outline(scope));
    }
  }

  private Circuit.Outline outline(Scope scope) {
    Token name = scope.unit.name();
    List<Circuit.Terminal> ports =
        scope.unit.ports().stream()
            .flatMap(port -> scope.find(port).stream())
            .map(
                net ->
                    new Circuit.Terminal(
                        net.declaration.name().spelling(),
                        net.is(Item.Kind.INPUT),
                        evaluator.shapes.of(net).map(Shape::width).orElse(0),
                        net.declaration.name().span()))
            .toList();
    List<String> parameters =
        scope.nets.values().stream()
            .filter(net -> net.is(Item.Kind.PARAMETER))
            .map(net -> net.declaration.name())
            .sorted(Comparator.comparing(Token::offset))
            .map(Token::spelling)
            .toList();
    return new Circuit.Outline(
        name.spelling(), scope.prefix, scope.placed == null, name.span(), ports, parameters);
  }

  private void reportUnbuilt() {
    library.modules().stream()
        .filter(holders::contains)
        .flatMap(module -> module.instances().stream())
        .filter(
            instance ->
                VendorCells.primitive(instance.module().text()).isPresent()
                    && !built.contains(instance))
        .forEach(
            instance ->
                diagnostics.report(
                    ImportProblem.INSTANCE_NOT_BUILT,
                    instance.module().span(),
                    Text.upper(instance.module().text())
                        + " "
                        + Text.quote(instance.name().spelling())
                        + " is not checked: the design's parameters leave it out",
                    "to check it, add the file that sets the parameters which select it"));
  }
}
