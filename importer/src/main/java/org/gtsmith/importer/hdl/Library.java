package org.gtsmith.importer.hdl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.text.Positions;

/** The units of all the HDL files of a design. */
public final class Library {
  private final List<Unit> modules = new ArrayList<>();
  private final List<Unit> packages = new ArrayList<>();
  private final Map<String, List<Unit>> byName = new HashMap<>();

  private final IdentityHashMap<Unit, Set<String>> outputs = new IdentityHashMap<>();

  private Library() {}

  /** Verilog is read in the order given, so that macros of one file hold in the next. */
  public static Library read(
      List<Source> verilog, List<Source> vhdl, Includes includes, Diagnostics diagnostics) {
    List<Unit> units = new ArrayList<>();
    Preprocessor preprocessor = new Preprocessor(includes, diagnostics);
    for (Source source : verilog) {
      preprocessor.open(source);
      Cursor in = new Cursor(preprocessor);
      units.addAll(VerilogParser.read(in));
      in.reportUnclaimed(diagnostics);
    }
    for (Source source : vhdl) {
      Cursor in = new Cursor(new VhdlLexer(new Positions(source)));
      units.addAll(VhdlParser.read(in));
      in.reportUnclaimed(diagnostics);
    }
    Map<String, List<Unit>> entities =
        units.stream()
            .filter(unit -> unit.form() == Unit.Form.ENTITY)
            .collect(Collectors.groupingBy(unit -> unit.name().text()));
    Library library = new Library();
    for (Unit unit : units) {
      if (unit.form() == Unit.Form.PACKAGE) {
        library.packages.add(unit);
      } else if (unit.form() == Unit.Form.MODULE) {
        library.add(unit);
      } else if (unit.form() == Unit.Form.ARCHITECTURE) {
        List<Unit> own = entities.getOrDefault(unit.name().text(), List.of());
        library.add(nearest(own, unit).map(entity -> join(entity, unit)).orElse(unit));
      }
    }
    return library;
  }

  /** The vendor's declaration of a primitive is no part of the design. */
  private void add(Unit module) {
    if (VendorCells.primitive(module.name().text()).isEmpty()) {
      modules.add(module);
      byName
          .computeIfAbsent(Text.lower(module.name().text()), name -> new ArrayList<>())
          .add(module);
    }
  }

  private static Unit join(Unit entity, Unit architecture) {
    List<Item> items = new ArrayList<>(entity.items());
    items.addAll(architecture.items());
    return new Unit(
        entity.name(), Unit.Form.MODULE, true, entity.ports(), items, architecture.usage());
  }

  public List<Unit> modules() {
    return modules;
  }

  public List<Unit> packages() {
    return packages;
  }

  /** The names of a module's outputs, in upper case. */
  public Set<String> outputs(Unit module) {
    return outputs.computeIfAbsent(
        module,
        unit ->
            Item.declarations(unit.items()).stream()
                .filter(port -> port.kind() == Item.Kind.OUTPUT)
                .map(port -> Text.upper(port.name().text()))
                .collect(Collectors.toSet()));
  }

  /** The module that an instance in {@code user} means; none for a transceiver primitive. */
  public Optional<Unit> module(String name, Unit user) {
    return VendorCells.primitive(name).isPresent()
        ? Optional.empty()
        : nearest(byName.getOrDefault(Text.lower(name), List.of()), user);
  }

  /** Of several with one name: no stub, then the one whose path shares most with the user's. */
  private static Optional<Unit> nearest(List<Unit> candidates, Unit user) {
    char[] path = (user.source().name() + "\n").toCharArray();
    return candidates.stream()
        .max(
            Comparator.comparing(Library::hasBody)
                .thenComparing(
                    unit ->
                        Integer.toUnsignedLong(
                            Arrays.mismatch(path, (unit.source().name() + "\n").toCharArray()))));
  }

  private static boolean hasBody(Unit unit) {
    List<Item> items = unit.items();
    return !items.isEmpty()
        && !(items.get(items.size() - 1) instanceof Item.Declaration last && last.isPort());
  }
}
