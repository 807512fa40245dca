package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlValue;
import org.gtsmith.importer.hdl.Token;
import org.jspecify.annotations.Nullable;

/** The names of a module instance, a generate block, a package or a function call. */
final class Scope {
  /** A block that may be built any number of times, or not at all. Each equals only itself. */
  static final class Doubt {
    private final String cause;

    Doubt(String cause) {
      this.cause = cause;
    }

    /** As {@code a generate block whose condition is not known}. */
    String cause() {
      return cause;
    }
  }

  final DesignUnit unit;
  final @Nullable Scope outer;

  /** The instance that this is the inside of; none for a top module. */
  final @Nullable PlacedInstance placed;

  /** The path of its instances, up to their own names. */
  final String prefix;

  final Optional<Doubt> doubt;

  /** Whether its names are the variables of a function that runs. */
  final boolean inCall;

  final Map<String, ScopedName> nets = new HashMap<>();
  final Map<String, List<HdlItem.Routine>> routines = new HashMap<>();
  final Map<String, HdlItem.Component> components = new HashMap<>();
  final Map<String, HdlItem.Composite> composites = new HashMap<>(0);
  final Map<String, Token> locations = new HashMap<>();

  /** Of a top module: the values that the project gives its parameters. */
  final Map<String, PlacedInstance.Given> generics = new HashMap<>(0);

  /** Of a module's own scope: the instances in it and in all its blocks. */
  final List<PlacedInstance> children = new ArrayList<>();

  /** The same for the instances of library cells, and of modules that are missing. */
  final List<PlacedInstance> undefined = new ArrayList<>();

  private Scope(
      DesignUnit unit,
      @Nullable Scope outer,
      @Nullable PlacedInstance placed,
      String prefix,
      Optional<Doubt> doubt,
      boolean inCall) {
    this.unit = unit;
    this.outer = outer;
    this.placed = placed;
    this.prefix = prefix;
    this.doubt = doubt;
    this.inCall = inCall;
  }

  static Scope top(DesignUnit unit, String prefix) {
    return new Scope(unit, null, null, prefix, Optional.empty(), false);
  }

  static Scope inside(PlacedInstance placed, DesignUnit unit) {
    return new Scope(unit, null, placed, placed.path() + "/", Optional.empty(), false);
  }

  Scope block(String label, Optional<Doubt> own) {
    return new Scope(
        unit,
        this,
        placed,
        label.isEmpty() ? prefix : prefix + label + ".",
        own.or(() -> doubt),
        false);
  }

  /** A scope for the variables of a function, or of a loop in one. */
  Scope call() {
    return new Scope(unit, this, placed, prefix, doubt, true);
  }

  Scope outermostCall() {
    return outer != null && outer.inCall ? outer.outermostCall() : this;
  }

  /** Whether this scope may be left out even though a scope around it is built. */
  boolean isInDoubtFrom(Scope around) {
    return !doubt.equals(around.doubt);
  }

  /**
   * Whether another scope is of this unit, of its package's header, or of a package that it uses.
   */
  boolean uses(Scope other) {
    String name = other.unit.name().text();
    return name.equals(unit.name().text()) || unit.usage().uses(name);
  }

  Scope module() {
    return outer == null ? this : outer.module();
  }

  /** This scope and those around it, within the module. */
  Stream<Scope> outwards() {
    List<Scope> all = new ArrayList<>();
    for (Scope around = this; around != null; around = around.outer) {
      all.add(around);
    }
    return all.stream();
  }

  Optional<ScopedName> find(String name) {
    ScopedName net = nets.get(name);
    return net != null || outer == null ? Optional.ofNullable(net) : outer.find(name);
  }

  /** A name in any letter case, as the other language may spell it. */
  Optional<ScopedName> port(String name) {
    return find(name)
        .or(
            () ->
                unit.ports().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .flatMap(this::find));
  }

  /** Verilog may declare a port again as a net or register, with its first value. */
  ScopedName declare(HdlItem.Declaration declaration) {
    ScopedName net = new ScopedName(this, declaration);
    ScopedName earlier = nets.get(net.name());
    if (earlier != null && earlier.declaration.isPort() != declaration.isPort()) {
      HdlItem.Declaration port = declaration.isPort() ? declaration : earlier.declaration;
      HdlItem.Declaration other = declaration.isPort() ? earlier.declaration : declaration;
      HdlItem.Declaration typed = other.ranges().isEmpty() ? port : other;
      String type = port.type().equals("bit") ? other.type() : port.type();
      net =
          new ScopedName(
              this,
              new HdlItem.Declaration(
                  port.name(),
                  port.kind(),
                  typed.ranges(),
                  typed.unpacked(),
                  type,
                  other.initial()));
    } else if (earlier != null
        && earlier.declaration.isConstant()
        && differ(earlier.declaration, declaration)) {
      net.value =
          HdlValue.unknown(Text.quote(declaration.name().spelling()) + " is declared twice");
    }
    nets.put(net.name(), net);
    return net;
  }

  /** Several enumerations may have the same literal. */
  private static boolean differ(HdlItem.Declaration first, HdlItem.Declaration second) {
    return first.initial().isPresent()
        && !(first.initial().get() instanceof HdlExpr.Literal
            && first.initial().equals(second.initial()));
  }

  /** Declares a name that the text does not. It has no type. */
  ScopedName imply(String name, HdlItem.Kind kind) {
    Token token = new Token(Token.Kind.WORD, name, unit.name().file(), unit.name().offset());
    return declare(new HdlItem.Declaration(token, kind, List.of(), "", Optional.empty()));
  }

  void declareAll(List<HdlItem> items) {
    for (HdlItem item : items) {
      if (item instanceof HdlItem.Declaration declaration) {
        declare(declaration);
      } else if (item instanceof HdlItem.Routine routine) {
        routines.computeIfAbsent(routine.name(), any -> new ArrayList<>()).add(routine);
      } else if (item instanceof HdlItem.Component component) {
        components.put(component.name(), component);
      } else if (item instanceof HdlItem.Composite type) {
        composites.put(type.name(), type);
      } else if (item instanceof HdlItem.Location location) {
        locations.put(location.instance(), location.site());
      }
    }
  }
}
