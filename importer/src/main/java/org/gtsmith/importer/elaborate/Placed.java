package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.hdl.Expr;
import org.gtsmith.importer.hdl.Item;
import org.gtsmith.importer.hdl.Token;
import org.gtsmith.importer.hdl.Unit;
import org.gtsmith.importer.hdl.VendorCells;
import org.jspecify.annotations.Nullable;

/** An instance at its place in the hierarchy. */
final class Placed {
  /** The name of what is given by position to a module whose order is not known. */
  static final String UNNAMED = "";

  /** A value that an instance is given, with the scope that it is written in. */
  record Given(Scope scope, Token at, Expr value) {}

  final Scope scope;
  final Item.Instance instance;
  final String name;
  final Optional<Unit> unit;
  final int depth;

  /** Its place from the right in an array of instances, and that array's size. */
  final int index;

  final int count;
  @Nullable Scope inside;
  private @Nullable Map<String, List<Item.Argument>> ports;

  Placed(
      Scope scope, Item.Instance instance, String name, Optional<Unit> unit, int index, int count) {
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

  Optional<Primitive> primitive() {
    return VendorCells.primitive(instance.module().text());
  }

  /** The connections by their port's name in upper case. VHDL may have several for one port. */
  Map<String, List<Item.Argument>> ports() {
    if (ports == null) {
      List<String> order = unit.map(Unit::ports).orElse(List.of());
      ports = byName(instance.ports(), order);
      for (String port : instance.wildcard() ? order : List.<String>of()) {
        Optional<Expr> same = Optional.of(new Expr.Ref(port));
        ports.putIfAbsent(
            Text.upper(port), List.of(new Item.Argument(instance.name(), same, same)));
      }
    }
    return ports;
  }

  List<Item.Argument> port(String port) {
    return ports().getOrDefault(Text.upper(port), List.of());
  }

  private static Map<String, List<Item.Argument>> byName(
      List<Item.Argument> arguments, List<String> order) {
    Map<String, List<Item.Argument>> named = new LinkedHashMap<>();
    for (int at = 0; at < arguments.size(); at++) {
      Item.Argument argument = arguments.get(at);
      String name =
          argument.formal().map(Targets::name).orElse(at < order.size() ? order.get(at) : UNNAMED);
      named.computeIfAbsent(Text.upper(name), any -> new ArrayList<>()).add(argument);
    }
    return named;
  }

  /** The parameters that it is given, by name in upper case. A defparam beats the instance. */
  Map<String, Given> parameters() {
    Map<String, Given> given = componentDefaults();
    byName(instance.parameters(), parameterOrder())
        .forEach(
            (parameter, parts) -> {
              Item.Argument last = parts.get(parts.size() - 1);
              last.actual()
                  .map(value -> last.isWhole() ? value : Expr.unknown("it is given in parts"))
                  .ifPresent(value -> given.put(parameter, new Given(scope, last.at(), value)));
            });
    given.putAll(defparams());
    return given;
  }

  private Map<String, Given> componentDefaults() {
    Map<String, Given> given = new LinkedHashMap<>();
    List<Item.Declaration> generics =
        scope
            .outwards()
            .flatMap(around -> Stream.ofNullable(around.components.get(instance.module().text())))
            .flatMap(component -> component.generics().stream())
            .toList();
    for (Item.Declaration generic : generics) {
      Token at = generic.name();
      generic
          .initial()
          .ifPresent(value -> given.put(Text.upper(at.text()), new Given(scope, at, value)));
    }
    return given;
  }

  /** The module's parameters in order, where any is given by position. */
  private List<String> parameterOrder() {
    if (instance.parameters().stream().allMatch(argument -> argument.formal().isPresent())) {
      return List.of();
    }
    return unit.stream()
        .flatMap(known -> Item.declarations(known.items()).stream())
        .filter(declaration -> declaration.kind() == Item.Kind.PARAMETER)
        .map(declaration -> declaration.name().text())
        .toList();
  }

  /** Those of the outer modules beat those of the inner. */
  private Map<String, Given> defparams() {
    Map<String, Given> given = new LinkedHashMap<>();
    String key = path().replace('/', '.');
    for (Placed up = this; up != null; up = up.scope.placed) {
      for (Scope around : up.scope.outwards().toList()) {
        for (Item.Defparam defparam : around.defparams.getOrDefault(key, List.of())) {
          String parameter = Text.upper(((Expr.Member) defparam.target()).field());
          given.put(parameter, new Given(around, defparam.at(), defparam.value()));
        }
      }
    }
    return given;
  }
}
