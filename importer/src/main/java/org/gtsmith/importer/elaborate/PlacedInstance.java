package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.Token;
import org.gtsmith.importer.hdl.VendorCells;
import org.jspecify.annotations.Nullable;

/** An instance at its place in the hierarchy. */
final class PlacedInstance {
  /** The name of what is given by position to a module whose order is not known. */
  static final String UNNAMED = "";

  /** A value that an instance is given, with the scope that it is written in. */
  record Given(Scope scope, Token at, HdlExpr value) {}

  final Scope scope;
  final HdlItem.Instance instance;
  final String name;
  final Optional<DesignUnit> unit;
  final int depth;

  /** Its place from the right in an array of instances, and that array's size. */
  final int index;

  final int count;

  /** Present where the size of its array is not known. */
  final Optional<Scope.Doubt> doubt;

  @Nullable Scope inside;

  /** Kept for {@link Hierarchy#parameters}. */
  @Nullable Map<String, Given> parameters;

  private final Optional<HdlItem.Component> component;
  private @Nullable Map<String, List<HdlItem.Argument>> ports;

  PlacedInstance(
      Scope scope,
      HdlItem.Instance instance,
      String name,
      Optional<DesignUnit> unit,
      Optional<HdlItem.Component> component,
      int index,
      int count,
      Optional<Scope.Doubt> doubt) {
    this.component = component;
    this.doubt = doubt;
    this.scope = scope;
    this.instance = instance;
    this.name = name;
    this.unit = unit;
    this.depth = scope.placed == null ? 0 : scope.placed.depth + 1;
    this.index = index;
    this.count = count;
  }

  String path() {
    return scope.prefix + name;
  }

  Elaboration.Step step() {
    Token first = scope.unit.vhdl() ? instance.name() : instance.module();
    List<HdlItem.Argument> ports = instance.ports();
    Token last = ports.isEmpty() ? instance.name() : ports.get(ports.size() - 1).at();
    return new Elaboration.Step(
        path(),
        instance.module().spelling(),
        first.span(),
        (last.file().equals(first.file()) ? last : first).span().line());
  }

  Optional<Primitive> primitive() {
    return VendorCells.primitive(instance.module().text());
  }

  /** Why it is not known whether it is built, or how often; innermost first. */
  List<Scope.Doubt> doubts() {
    List<Scope.Doubt> all = new ArrayList<>();
    for (PlacedInstance up = this; up != null; up = up.scope.placed) {
      up.doubt.ifPresent(all::add);
      up.scope.outwards().forEach(around -> around.doubt.ifPresent(all::add));
    }
    return all;
  }

  /** How a parameter or port is looked up. Letter case counts only from Verilog to Verilog. */
  String key(String name) {
    return scope.unit.vhdl() || unit.map(DesignUnit::vhdl).orElse(true) ? Text.upper(name) : name;
  }

  /** The connections by their port's {@link #key}. VHDL may have several for one port. */
  Map<String, List<HdlItem.Argument>> ports() {
    if (ports == null) {
      List<String> order =
          component
              .map(known -> names(known.ports()))
              .or(() -> unit.map(DesignUnit::ports))
              .orElse(List.of());
      ports = byName(instance.ports(), order);
      for (String port : instance.wildcard() ? order : List.<String>of()) {
        Optional<HdlExpr> same = Optional.of(new HdlExpr.Ref(port));
        ports.putIfAbsent(key(port), List.of(new HdlItem.Argument(instance.name(), same, same)));
      }
      for (HdlItem.Declaration port : component.map(HdlItem.Component::ports).orElse(List.of())) {
        String key = key(port.name().text());
        if (port.kind() == HdlItem.Kind.INPUT
            && port.initial().isPresent()
            && ports.getOrDefault(key, List.of()).stream()
                .allMatch(argument -> argument.actual().isEmpty())) {
          ports.put(
              key, List.of(new HdlItem.Argument(port.name(), Optional.empty(), port.initial())));
        }
      }
    }
    return ports;
  }

  List<HdlItem.Argument> port(String port) {
    return ports().getOrDefault(key(port), List.of());
  }

  /** The entry that gives all of a parameter or port a second time. */
  static Optional<HdlItem.Argument> twice(List<HdlItem.Argument> arguments) {
    return arguments.size() > 1 && arguments.stream().anyMatch(HdlItem.Argument::isWhole)
        ? Optional.of(arguments.get(1))
        : Optional.empty();
  }

  private Map<String, List<HdlItem.Argument>> byName(
      List<HdlItem.Argument> arguments, List<String> order) {
    Map<String, List<HdlItem.Argument>> named = new LinkedHashMap<>();
    for (int at = 0; at < arguments.size(); at++) {
      HdlItem.Argument argument = arguments.get(at);
      String name =
          argument.formal().map(Targets::name).orElse(at < order.size() ? order.get(at) : UNNAMED);
      named.computeIfAbsent(key(name), any -> new ArrayList<>()).add(argument);
    }
    return named;
  }

  /** The entries of its parameter list, by {@link #key}. */
  Map<String, List<HdlItem.Argument>> parameterList() {
    boolean named =
        instance.parameters().stream().allMatch(argument -> argument.formal().isPresent());
    return byName(
        instance.parameters(),
        named
            ? List.of()
            : component.map(known -> names(known.generics())).orElseGet(this::declaredParameters));
  }

  /** The values that the instance and its component give, by {@link #key}. */
  Map<String, Given> listed() {
    Map<String, Given> given = new LinkedHashMap<>();
    for (HdlItem.Declaration generic :
        component.map(HdlItem.Component::generics).orElse(List.of())) {
      Token at = generic.name();
      generic.initial().ifPresent(value -> given.put(key(at.text()), new Given(scope, at, value)));
    }
    parameterList()
        .forEach(
            (parameter, parts) -> {
              HdlItem.Argument last = parts.get(parts.size() - 1);
              Optional<HdlExpr> value =
                  parts.size() == 1 && last.isWhole()
                      ? last.actual()
                      : Optional.of(
                          HdlExpr.unknown(
                              twice(parts).isPresent()
                                  ? "it is given twice"
                                  : "it is given in parts"));
              value.ifPresent(known -> given.put(parameter, new Given(scope, last.at(), known)));
            });
    return given;
  }

  /** The module's parameters in order. */
  List<String> declaredParameters() {
    return names(
        unit.stream()
            .flatMap(known -> HdlItem.declarations(known.items()).stream())
            .filter(declaration -> declaration.kind() == HdlItem.Kind.PARAMETER)
            .toList());
  }

  private static List<String> names(List<HdlItem.Declaration> declarations) {
    return declarations.stream().map(declaration -> declaration.name().text()).toList();
  }
}
