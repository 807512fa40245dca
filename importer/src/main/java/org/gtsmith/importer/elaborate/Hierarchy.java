package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Port;
import org.gtsmith.importer.hdl.Arm;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.hdl.HdlLimit;
import org.gtsmith.importer.hdl.HdlValue;

/** Opens module instances on demand: unrolls their generate blocks, and notes what drives what. */
final class Hierarchy {

  private static final int COST_OF_SCOPE = 20;
  private static final Pattern PASSES = Pattern.compile("IBUFG?|OBUF");
  private static final Pattern CLOCK_BUFFER = Pattern.compile("BUF(G|GCE|H|HCE|R)");
  private static final Pattern CLOCK_MAKER = Pattern.compile("(MMCM|PLL)E2_(BASE|ADV)");

  final Defparams defparams = new Defparams();
  private final HdlLibrary library;
  private final TransceiverModules holders;
  private final IdentityHashMap<DesignUnit, Set<String>> outputs = new IdentityHashMap<>();

  /** The VHDL components that the packages declare. */
  private final Map<String, List<HdlItem.Component>> components = new HashMap<>();

  private final Evaluator evaluator;
  private final Budget budget;

  Hierarchy(HdlLibrary library, TransceiverModules holders, Evaluator evaluator, Budget budget) {
    this.holders = holders;
    this.library = library;
    this.evaluator = evaluator;
    this.budget = budget;
    for (DesignUnit unit : library.packages()) {
      for (HdlItem.Component component : unit.all(HdlItem.Component.class)) {
        components.computeIfAbsent(component.name(), any -> new ArrayList<>()).add(component);
      }
    }
  }

  Scope top(DesignUnit unit, String name, Map<String, String> generics) {
    Scope scope = Scope.top(unit, name.isEmpty() ? "" : name + "/");
    generics.forEach(
        (generic, text) ->
            scope.generics.put(
                unit.vhdl() ? Text.lower(generic) : generic,
                new PlacedInstance.Given(scope, unit.name(), HdlLibrary.literal(text))));
    expand(scope, unit.items());
    return scope;
  }

  /** Empty for a module that the files do not define, or one that is nested too deep. */
  Optional<Scope> inside(PlacedInstance placed) {
    if (placed.inside == null
        && placed.unit.isPresent()
        && placed.depth < HdlLimit.HIERARCHY.most()) {
      Scope scope = Scope.inside(placed, placed.unit.get());
      placed.inside = scope;
      expand(scope, scope.unit.items());
    }
    return Optional.ofNullable(placed.inside);
  }

  /**
   * The parameters that an instance is given, by {@link PlacedInstance#key}. A defparam beats its
   * list.
   */
  Map<String, PlacedInstance.Given> parameters(PlacedInstance placed) {
    if (placed.parameters == null) {
      budget.spend(placed.instance.parameters().size());
      placed.parameters = placed.listed();
      placed.parameters.putAll(defparams.of(placed));
    }
    return placed.parameters;
  }

  /** The value that a module's parameter is given from outside. */
  Optional<PlacedInstance.Given> given(Scope module, String parameter) {
    PlacedInstance placed = module.placed;
    return placed == null
        ? Optional.ofNullable(module.generics.get(parameter))
        : Optional.ofNullable(parameters(placed).get(placed.key(parameter)));
  }

  private void expand(Scope scope, List<HdlItem> items) {
    budget.spend(COST_OF_SCOPE + 4 * items.size());
    budget.spendOnLength(scope.prefix.length());
    scope.declareAll(items);
    for (HdlItem item : items) {
      if (item instanceof HdlItem.Assignment assignment) {
        drive(
            scope,
            assignment.target(),
            () ->
                evaluator.assigned(
                    scope, assignment.value(), evaluator.target(scope, assignment.target())));
      } else if (item instanceof HdlItem.Instance instance) {
        place(scope, instance);
      } else if (item instanceof HdlItem.Defparam defparam) {
        defparams.add(
            scope,
            defparam,
            defparam.target() instanceof HdlExpr.Member member
                ? path(scope, member.base()) + "."
                : "?");
      } else if (item instanceof HdlItem.Block block) {
        expand(scope.block(block.label(), Optional.empty()), block.items());
      } else if (item instanceof HdlItem.Branch branch) {
        branch(scope, branch);
      } else if (item instanceof HdlItem.Loop loop) {
        loop(scope, loop);
      }
    }
  }

  private String path(Scope scope, HdlExpr expr) {
    return budget.nested(
        () -> {
          if (expr instanceof HdlExpr.Member member) {
            return path(scope, member.base()) + "." + member.field();
          } else if (expr instanceof HdlExpr.Apply apply && apply.arguments().size() == 1) {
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
  private void branch(Scope scope, HdlItem.Branch branch) {
    Optional<Scope.Doubt> doubt = Optional.empty();
    for (Arm<HdlItem.Block> arm : branch.arms()) {
      Bit holds = Operators.truth(evaluator.value(scope, arm.condition()));
      if (!holds.isConstant() || doubt.isPresent()) {
        doubt = doubt("a generate block whose condition is not known");
      }
      if (holds != Bit.Level.ZERO) {
        expand(scope.block(arm.body().label(), doubt), arm.body().items());
      }
      if (holds == Bit.Level.ONE) {
        return;
      }
    }
  }

  private static Optional<Scope.Doubt> doubt(String cause) {
    return Optional.of(new Scope.Doubt(cause));
  }

  /** One round of the loop represents all the rounds that may or may not be built. */
  private void loop(Scope scope, HdlItem.Loop loop) {
    HdlValue index = count(scope, loop.first());
    String label = loop.body().label().isEmpty() ? "genblk" : loop.body().label();
    for (int round = 0; ; round++) {
      Scope counter = scope.block("", Optional.empty());
      counter.imply(loop.variable().text(), HdlItem.Kind.CONSTANT).value = index;
      Bit holds = Operators.truth(evaluator.value(counter, loop.condition()));
      if (holds == Bit.Level.ZERO) {
        return;
      }
      Optional<Scope.Doubt> doubt =
          holds.isConstant()
              ? Optional.empty()
              : doubt("a generate loop whose bounds are not known");
      if (round == HdlLimit.GENERATE_ROUNDS.most()) {
        if (DesignUnit.all(HdlItem.Instance.class, loop.body().items()).stream()
            .anyMatch(instance -> holders.leadsOn(instance, scope.unit))) {
          throw HdlLimit.GENERATE_ROUNDS.refuse(
              loop.variable(),
              "this loop with a transceiver in it",
              "look for a loop without end, or give a netlist");
        }
        doubt = doubt(HdlLimit.GENERATE_ROUNDS.passedBy("a loop that"));
      }
      String number = index.number().map(BigInteger::toString).orElse("?");
      expand(counter.block(label + "[" + number + "]", doubt), loop.body().items());
      if (doubt.isPresent()) {
        return;
      }
      index = count(counter, loop.step());
    }
  }

  /** The variable of a generate loop is an integer. */
  private HdlValue count(Scope scope, HdlExpr expr) {
    return Operators.signed(
        evaluator.assigned(scope, expr, VerilogType.INTEGER).wires().slice(0, Integer.SIZE));
  }

  private void place(Scope scope, HdlItem.Instance instance) {
    Optional<DesignUnit> unit = library.module(instance, scope.unit);
    Optional<Dimensions.Dimension> array =
        instance.array().flatMap(range -> evaluator.shapes.dimension(scope, range));
    int count = array.map(Dimensions.Dimension::size).orElse(1);
    if (count > HdlLimit.INSTANCE_ARRAY.most() && holders.leadsOn(instance, scope.unit)) {
      throw HdlLimit.INSTANCE_ARRAY.refuse(
          instance.name(), Text.quote(instance.name().spelling()), "check the array's bounds");
    }
    Optional<Scope.Doubt> doubt =
        instance.array().isPresent() && array.isEmpty()
            ? doubt("an array of instances whose bounds are not known")
            : Optional.empty();
    // The outputs of an array of instances are only marked as driven, so one instance is enough.
    int needed = holders.leadsOn(instance, scope.unit) ? count : 1;
    for (int at = 0; at < needed; at++) {
      budget.spend(COST_OF_SCOPE + 4 * instance.ports().size());
      String name =
          instance.name().spelling() + (array.isEmpty() ? "" : "[" + array.get().index(at) + "]");
      budget.spendOnLength(scope.prefix.length() + name.length());
      PlacedInstance placed =
          new PlacedInstance(
              scope, instance, name, unit, component(scope, instance), at, count, doubt);
      if (unit.isPresent() || placed.primitive().isPresent()) {
        scope.module().children.add(placed);
        defparams.place(placed);
      } else {
        scope.module().undefined.add(placed);
      }
      placed
          .ports()
          .forEach(
              (port, arguments) ->
                  arguments.forEach(
                      argument -> connect(placed, port, argument, isOutput(placed, port))));
    }
  }

  /**
   * The component that a VHDL instance names: of its own module, or of the only package with one.
   */
  private Optional<HdlItem.Component> component(Scope scope, HdlItem.Instance instance) {
    if (!scope.unit.vhdl() || instance.entity().isPresent()) {
      return Optional.empty();
    }
    String name = instance.module().text();
    List<HdlItem.Component> shared = components.getOrDefault(name, List.of());
    return scope
        .outwards()
        .flatMap(around -> Stream.ofNullable(around.components.get(name)))
        .findFirst()
        .or(() -> shared.size() == 1 ? Optional.of(shared.get(0)) : Optional.empty());
  }

  private boolean isOutput(PlacedInstance placed, String key) {
    if (placed.unit.isEmpty()) {
      return false;
    }
    Set<String> names = outputs.computeIfAbsent(placed.unit.get(), Hierarchy::outputsOf);
    return names.contains(key)
        || (placed.scope.unit.vhdl()
            && !placed.unit.get().vhdl()
            && names.stream().anyMatch(key::equalsIgnoreCase));
  }

  private static Set<String> outputsOf(DesignUnit module) {
    return HdlItem.declarations(module.items()).stream()
        .filter(port -> port.kind() == HdlItem.Kind.OUTPUT)
        .map(port -> module.vhdl() ? Text.upper(port.name().text()) : port.name().text())
        .collect(Collectors.toSet());
  }

  private void connect(
      PlacedInstance placed, String port, HdlItem.Argument argument, boolean output) {
    if (argument.actual().isEmpty()) {
      return;
    }
    HdlExpr actual = argument.actual().get();
    Optional<Port> own = placed.primitive().flatMap(primitive -> primitive.catalog().port(port));
    Optional<Supplier<HdlValue>> cell =
        placed.unit.isPresent() ? Optional.empty() : libraryCell(placed, port);
    if (own.filter(known -> !known.input()).isPresent()) {
      HdlValue pin = HdlValue.filled(new Bit.Output(placed.path(), port));
      drive(placed.scope, actual, () -> pin);
    } else if (output || cell.isPresent()) {
      if (placed.count == 1 && placed.doubt.isEmpty()) {
        drive(
            placed.scope,
            actual,
            () -> cell.map(Supplier::get).orElseGet(() -> output(placed, port, argument)));
      } else {
        drive(placed.scope, actual, () -> HdlValue.LIVE);
      }
    } else if (placed.unit.isEmpty() && own.isEmpty()) {
      for (HdlExpr part : Targets.parts(actual)) {
        String name = Targets.name(part);
        ScopedName net =
            placed
                .scope
                .find(name)
                .orElseGet(() -> placed.scope.module().imply(name, HdlItem.Kind.NET));
        net.foreign = true;
      }
    }
  }

  private HdlValue output(PlacedInstance placed, String port, HdlItem.Argument argument) {
    Optional<ScopedName> net = inside(placed).flatMap(scope -> scope.port(port));
    if (net.isEmpty()) {
      return placed.inside == null ? HdlLimit.HIERARCHY.unknown() : HdlValue.LIVE;
    }
    HdlValue whole = budget.nested(() -> evaluator.nets.value(net.get()), Evaluator.TOO_DEEP);
    return argument
        .formal()
        .filter(formal -> !(formal instanceof HdlExpr.Ref))
        .map(
            formal ->
                evaluator
                    .shapes
                    .of(net.get())
                    .flatMap(shape -> evaluator.shapes.select(placed.scope, formal, shape))
                    .<HdlValue>map(part -> part.cut(whole))
                    .orElse(HdlValue.LIVE))
        .orElse(whole);
  }

  /** The output of a vendor's cell that constants, pads or clocks pass through. */
  private Optional<Supplier<HdlValue>> libraryCell(PlacedInstance placed, String port) {
    String module = Text.upper(placed.instance.module().text());
    if (module.equals("GND") || module.equals("VCC")) {
      return Optional.of(() -> HdlValue.of(Bit.of(module.equals("VCC"))));
    } else if (port.equals("O") && PASSES.matcher(module).matches()) {
      return Optional.of(() -> HdlValue.of(input(placed, "I")));
    }
    boolean buffers = port.equals("O") && CLOCK_BUFFER.matcher(module).matches();
    return buffers || (port.startsWith("CLKOUT") && CLOCK_MAKER.matcher(module).matches())
        ? Optional.of(
            () ->
                HdlValue.of(new Bit.Buffered(input(placed, buffers ? "I" : "CLKIN1").unbuffered())))
        : Optional.empty();
  }

  private Bit input(PlacedInstance placed, String port) {
    return budget
        .nested(
            () ->
                evaluator
                    .nets
                    .actual(placed, port, Optional.of(Dimensions.vector(1)))
                    .orElse(HdlValue.LIVE),
            Evaluator.TOO_DEEP)
        .wires()
        .bit(0);
  }

  /** Notes a driver on each net of a target. */
  private void drive(Scope scope, HdlExpr target, Supplier<HdlValue> value) {
    List<HdlExpr> parts = Targets.parts(target);
    for (int at = 0; at < parts.size(); at++) {
      List<HdlExpr> upTo = parts.subList(0, at + 1);
      Supplier<HdlValue> own = parts.size() == 1 ? value : () -> share(scope, upTo, value);
      HdlExpr part = parts.get(at);
      Optional<String> name = Targets.dotted(Targets.root(part));
      if (scope.unit.vhdl() && !(Targets.root(part) instanceof HdlExpr.Ref)) {
        // A record with a field that is driven does not keep its first value.
        scope.find(Targets.name(part)).ifPresent(holder -> holder.foreign = true);
      }
      if (name.isPresent()) {
        ScopedName net = target(scope, name.get(), part);
        net.drivers.add(
            new ScopedName.Driver(
                scope,
                part,
                scope.isInDoubtFrom(net.scope)
                    ? () -> HdlValue.unknown("it is set in " + scope.doubt.orElseThrow().cause())
                    : own));
      }
    }
  }

  /** A field is a net of its own, beside its record. Verilog implies a net that is not declared. */
  private static ScopedName target(Scope scope, String name, HdlExpr part) {
    Optional<ScopedName> holder = scope.find(Targets.name(part));
    return scope
        .find(name)
        .orElseGet(
            () ->
                holder.map(net -> net.scope).orElse(scope.module()).imply(name, HdlItem.Kind.NET));
  }

  /** The bits of a value that go to the last of these parts of a concatenation. */
  private HdlValue share(Scope scope, List<HdlExpr> parts, Supplier<HdlValue> value) {
    int low = 0;
    int width = 0;
    for (HdlExpr part : parts) {
      Optional<Dimensions> shape = evaluator.shapes.locate(scope, part);
      if (shape.isEmpty()) {
        return HdlValue.LIVE;
      }
      low += width;
      width = shape.get().width();
    }
    return value.get().wires().slice(low, width);
  }
}
