package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlValue;
import org.jspecify.annotations.Nullable;

/** A name in one scope: a constant, a port, a net or a function's variable. */
final class ScopedName {
  /** Gives the value of part of a net. */
  record Driver(Scope scope, HdlExpr target, Supplier<HdlValue> value) {}

  final Scope scope;
  final HdlItem.Declaration declaration;
  final List<Driver> drivers = new ArrayList<>(0);

  /** Whether something may drive it that is not among its drivers, such as a missing module. */
  boolean foreign;

  /** Set once it is worked out. While that goes on, it holds what a loop of logic reads. */
  @Nullable HdlValue value;

  /** Kept for {@link DimensionResolver}, which sets {@link #shaped} once it has asked. */
  Optional<Dimensions> shape = Optional.empty();

  boolean shaped;

  /** Kept for {@link DeclaredTypes}. */
  @Nullable BaseType base;

  ScopedName(Scope scope, HdlItem.Declaration declaration) {
    this.scope = scope;
    this.declaration = declaration;
  }

  String name() {
    return declaration.name().text();
  }

  boolean is(HdlItem.Kind kind) {
    return declaration.kind() == kind;
  }
}
