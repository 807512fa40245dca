package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.hdl.HdlLimit;
import org.gtsmith.importer.hdl.HdlValue;
import org.gtsmith.importer.hdl.Token;

/** Finds the top modules of a library, and every transceiver primitive below them. */
public final class Elaborator {
  /** Enough to read every attribute and port of one primitive through several modules. */
  private static final int STEPS_PER_CELL = 20_000;

  private final TransceiverModules holders;
  private final Budget budget;
  private final Evaluator evaluator;
  private final Omissions omissions;
  private final Diagnostics diagnostics;
  private final List<Cell> cells = new ArrayList<>();
  private final Map<Bit.Output, String> outputPads = new HashMap<>();
  private final List<Circuit.Outline> modules = new ArrayList<>();
  private final List<String> tops = new ArrayList<>();
  private final Map<String, Span> topPaths = new LinkedHashMap<>();
  private final List<Elaboration.Step> steps = new ArrayList<>();
  private final List<Elaboration.Box> boxes = new ArrayList<>();
  private final List<Scope> walked = new ArrayList<>();
  private final Goal goal;

  private Elaborator(HdlLibrary library, Goal goal, long size, Diagnostics diagnostics) {
    this.goal = goal;
    this.holders = new TransceiverModules(library, goal);
    this.budget = new Budget(HdlLimit.STEPS.most() + size);
    this.evaluator = new Evaluator(library, holders, budget);
    this.omissions = new Omissions(library, holders, evaluator.hierarchy.defparams, diagnostics);
    this.diagnostics = diagnostics;
  }

  /**
   * The work is bounded in proportion to {@code size}, the length of all the files. The circuit is
   * empty where the design is past a {@link HdlLimit}.
   */
  public static Elaboration run(HdlLibrary library, Goal goal, long size, Diagnostics diagnostics) {
    try {
      return new Elaborator(library, goal, size, diagnostics).read();
    } catch (HdlLimit.Exceeded exceeded) {
      diagnostics.add(exceeded.diagnostic());
      return Elaboration.NOTHING;
    }
  }

  /** Whether a top module leads to a primitive or a core, in any branch of its generate blocks. */
  public static boolean reaches(HdlLibrary library, Goal goal) {
    return !new TransceiverModules(library, goal).tops().isEmpty();
  }

  private Elaboration read() {
    for (DesignUnit top : holders.tops()) {
      try {
        readTop(top);
      } catch (Budget.Spent spent) {
        throw HdlLimit.STEPS.refuse(
            top.name(),
            "module " + Text.quote(top.name().spelling()),
            "look for a loop, function or module without end, or give only the transceiver's own"
                + " files");
      }
    }
    List<Gap> gaps = omissions.finish(goal);
    return new Elaboration(
        new Circuit(cells, outputPads, modules, RefclkNames.of(cells, walked)),
        topPaths,
        steps,
        boxes,
        gaps);
  }

  private void readTop(DesignUnit unit) {
    String name = unit.name().spelling();
    int twins = Collections.frequency(tops, name);
    Scope scope =
        evaluator.hierarchy.top(
            unit, twins == 0 ? name : name + "#" + (twins + 1), goal.generics());
    int before = cells.size();
    int outlined = modules.size();
    List<PlacedInstance> primitives = new ArrayList<>();
    List<PlacedInstance> missing = new ArrayList<>();
    int stepped = steps.size();
    walk(scope, primitives, missing);
    for (PlacedInstance primitive : primitives) {
      cells.add(
          new CellReader(evaluator, primitive, primitive.primitive().orElseThrow(), diagnostics)
              .read());
      budget.refund(STEPS_PER_CELL);
    }
    List<Cell> added = cells.subList(before, cells.size());
    // A core has one top module for synthesis and its twin for simulation.
    if (twins > 0
        && !added.isEmpty()
        && cells.subList(0, before).stream()
            .map(Cell::span)
            .toList()
            .containsAll(added.stream().map(Cell::span).toList())) {
      added.clear();
      modules.subList(outlined, modules.size()).clear();
      steps.subList(stepped, steps.size()).clear();
      return;
    }
    boolean hasChannel = added.stream().anyMatch(cell -> cell.primitive() == Primitive.CHANNEL);
    List<PlacedInstance> unseen =
        missing.stream().filter(child -> isBox(child) || !hasChannel).toList();
    unseen.forEach(child -> boxes.add(Boxes.of(child, evaluator)));
    if (!added.isEmpty() || !unseen.isEmpty()) {
      tops.add(name);
      topPaths.put(scope.prefix, unit.name().span());
      unit.ports().stream()
          .flatMap(port -> scope.find(port).stream())
          .filter(net -> net.is(HdlItem.Kind.OUTPUT))
          .forEach(this::followPad);
    }
  }

  private boolean isBox(PlacedInstance placed) {
    return holders.isBox(placed.instance, placed.scope.unit);
  }

  private void followPad(ScopedName port) {
    Optional<Dimensions> shape = evaluator.shapes.of(port);
    // No transceiver has more lanes, and wide outputs lead deep into the design's logic.
    if (shape.map(Dimensions::width).orElse(1) <= 16) {
      List<String> names =
          shape
              .map(known -> NameResolver.padNames(port.name(), known))
              .orElse(List.of(port.name()));
      HdlValue.Wires wires = evaluator.nets.value(port).wires();
      for (int at = 0; at < names.size(); at++) {
        if (wires.bit(at) instanceof Bit.Output output && output.port().startsWith("GTPTX")) {
          outputPads.put(output, names.get(at));
        }
      }
    }
  }

  /** Gathers the primitives below a module, so that too many are refused before any is read. */
  private void walk(Scope scope, List<PlacedInstance> primitives, List<PlacedInstance> missing) {
    walked.add(scope);
    int before = primitives.size();
    int place = modules.size();
    for (PlacedInstance child :
        Stream.concat(scope.children.stream(), scope.undefined.stream()).toList()) {
      if (child.primitive().isEmpty() && child.unit.filter(holders::contains).isEmpty()) {
        if (isBox(child)) {
          steps.add(child.step());
        }
        if (isBox(child) || Boxes.isMissing(child)) {
          missing.add(child);
        }
        continue;
      }
      steps.add(child.step());
      omissions.check(child, evaluator.hierarchy.parameters(child));
      Token name = child.instance.name();
      if (child.primitive().isEmpty()) {
        walk(
            evaluator
                .hierarchy
                .inside(child)
                .orElseThrow(
                    () ->
                        HdlLimit.HIERARCHY.refuse(
                            name,
                            Text.quote(name.spelling()) + ", which leads to a transceiver,",
                            "look for a module that instantiates itself without end, or give only"
                                + " the files of the inner modules")),
            primitives,
            missing);
      } else if (cells.size() + primitives.size() < HdlLimit.TRANSCEIVERS.most()) {
        primitives.add(child);
      } else {
        throw HdlLimit.TRANSCEIVERS.refuse(
            name,
            Text.quote(name.spelling()),
            "look for a loop or module without end, or give one design at a time");
      }
    }
    if (primitives.subList(before, primitives.size()).stream()
        .anyMatch(found -> found.primitive().equals(Optional.of(Primitive.CHANNEL)))) {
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
                        net.is(HdlItem.Kind.INPUT),
                        evaluator.shapes.of(net).map(Dimensions::width).orElse(0),
                        net.declaration.name().span()))
            .toList();
    List<String> parameters =
        scope.nets.values().stream()
            .filter(net -> net.is(HdlItem.Kind.PARAMETER))
            .map(net -> net.declaration.name())
            .sorted(Comparator.comparing(Token::offset))
            .map(Token::spelling)
            .toList();
    return new Circuit.Outline(
        name.spelling(), scope.prefix, scope.placed == null, name.span(), ports, parameters);
  }
}
