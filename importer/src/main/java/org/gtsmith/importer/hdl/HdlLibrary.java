package org.gtsmith.importer.hdl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.text.Positions;

/** The units of all the HDL files of a design. */
public final class HdlLibrary {
  private final List<DesignUnit> modules = new ArrayList<>();
  private final List<DesignUnit> packages = new ArrayList<>();
  private final Map<String, List<DesignUnit>> byName = new HashMap<>();

  private final Map<String, Condition> hidden = new HashMap<>();

  /** The macro of an {@code ifdef} or the like, and whether it was defined there. */
  public record Condition(Token macro, boolean defined) {}

  private HdlLibrary() {}

  /** With no macros but those of the files. */
  public static HdlLibrary read(
      List<Source> verilog, List<Source> vhdl, Includes includes, Diagnostics diagnostics) {
    return read(verilog, vhdl, includes, Map.of(), diagnostics);
  }

  /**
   * Verilog is read in the order given, so that macros of one file hold in the next. The library is
   * empty where a file is past a {@link HdlLimit}.
   */
  public static HdlLibrary read(
      List<Source> verilog,
      List<Source> vhdl,
      Includes includes,
      Map<String, String> macros,
      Diagnostics diagnostics) {
    try {
      Preprocessor preprocessor = new Preprocessor(includes, macros, diagnostics);
      HdlLibrary library = of(parse(verilog, vhdl, preprocessor, diagnostics));
      library.hidden.putAll(preprocessor.hidden);
      return library;
    } catch (HdlLimit.Exceeded exceeded) {
      diagnostics.add(exceeded.diagnostic());
      return new HdlLibrary();
    }
  }

  private static List<DesignUnit> parse(
      List<Source> verilog, List<Source> vhdl, Preprocessor preprocessor, Diagnostics diagnostics) {
    List<DesignUnit> units = new ArrayList<>();
    for (Source source : verilog) {
      preprocessor.open(source);
      Cursor in = new Cursor(preprocessor);
      units.addAll(VerilogParser.read(in));
      in.reportUnclaimed(diagnostics);
    }
    for (Source source : vhdl) {
      Cursor in = new Cursor(new VhdlLexer(new Positions(source), diagnostics));
      units.addAll(VhdlParser.read(in));
      in.reportUnclaimed(diagnostics);
    }
    return units;
  }

  private static HdlLibrary of(List<DesignUnit> units) {
    Map<String, List<DesignUnit>> entities =
        units.stream()
            .filter(unit -> unit.form() == DesignUnit.Form.ENTITY)
            .collect(Collectors.groupingBy(unit -> unit.name().text()));
    HdlLibrary library = new HdlLibrary();
    for (DesignUnit unit : units) {
      if (unit.form() == DesignUnit.Form.PACKAGE) {
        library.packages.add(unit);
      } else if (unit.form() == DesignUnit.Form.MODULE) {
        library.add(unit);
      } else if (unit.form() == DesignUnit.Form.ARCHITECTURE) {
        List<DesignUnit> own = entities.getOrDefault(unit.name().text(), List.of());
        library.add(nearest(own, unit).map(entity -> join(entity, unit)).orElse(unit));
      }
    }
    return library;
  }

  /** The vendor's declaration of a primitive is no part of the design. */
  private void add(DesignUnit module) {
    if (VendorCells.primitive(module.name().text()).isEmpty()) {
      modules.add(module);
      byName
          .computeIfAbsent(Text.lower(module.name().text()), name -> new ArrayList<>())
          .add(module);
    }
  }

  private static DesignUnit join(DesignUnit entity, DesignUnit architecture) {
    List<HdlItem> items = new ArrayList<>(entity.items());
    items.addAll(architecture.items());
    architecture.usage().use(entity.usage().packages());
    return new DesignUnit(
        entity.name(),
        DesignUnit.Form.MODULE,
        true,
        architecture.architecture(),
        entity.ports(),
        items,
        architecture.usage());
  }

  public List<DesignUnit> modules() {
    return modules;
  }

  public List<DesignUnit> packages() {
    return packages;
  }

  /** The module that an instance in {@code user} means; none for a transceiver primitive. */
  public Optional<DesignUnit> module(HdlItem.Instance instance, DesignUnit user) {
    List<DesignUnit> candidates = candidates(instance, user);
    return candidates.size() == 1
        ? Optional.of(candidates.get(0))
        : nearest(candidates, user).map(found -> lastArchitecture(found, candidates));
  }

  /** The architectures of one entity that an instance may mean, in the order of the files. */
  public List<DesignUnit> architectures(HdlItem.Instance instance, DesignUnit chosen) {
    return candidates(instance, chosen).stream()
        .filter(unit -> unit.vhdl() && unit.name().equals(chosen.name()))
        .toList();
  }

  /** The module that a user means by a name: one with a body, in that letter case if any is. */
  public Optional<DesignUnit> top(String name) {
    return named(name).stream()
        .max(
            Comparator.comparing(HdlLibrary::hasBody)
                .thenComparing(unit -> unit.name().spelling().equals(name)))
        .map(found -> lastArchitecture(found, named(name)));
  }

  /** The condition that turns off some Verilog with this name in it. */
  public Optional<Condition> hiding(String name) {
    return Optional.ofNullable(hidden.get(name));
  }

  /** A value as Verilog spells it. A bare word is a string, which a boolean generic takes too. */
  public static HdlExpr literal(String text) {
    if (text.matches("[A-Za-z_]\\w*")) {
      return new HdlExpr.Literal(new HdlValue.Word(text));
    }
    Positions file = new Positions(new Source("", text + ";"));
    Cursor in = new Cursor(new VerilogLexer(file, new Diagnostics()));
    return in.whole(new VerilogExpressions(in)::expression);
  }

  /** The modules with a name, in any letter case. */
  public List<DesignUnit> named(String name) {
    return byName.getOrDefault(Text.lower(name), List.of());
  }

  private List<DesignUnit> candidates(HdlItem.Instance instance, DesignUnit user) {
    String name = instance.module().text();
    List<DesignUnit> all = VendorCells.primitive(name).isPresent() ? List.of() : named(name);
    String architecture = instance.entity().map(HdlItem.Entity::architecture).orElse("");
    if (!architecture.isEmpty()) {
      return all.stream()
          .filter(unit -> !unit.vhdl() || unit.architecture().equals(architecture))
          .toList();
    } else if (all.size() < 2 || user.vhdl()) {
      return all;
    }
    List<DesignUnit> exact =
        all.stream().filter(unit -> unit.vhdl() || unit.name().text().equals(name)).toList();
    return exact.isEmpty() ? all : exact;
  }

  /** VHDL binds an entity to the architecture that was read last. */
  private static DesignUnit lastArchitecture(DesignUnit found, List<DesignUnit> candidates) {
    DesignUnit last = found;
    for (DesignUnit unit : candidates) {
      last = unit.vhdl() && unit.name().equals(found.name()) ? unit : last;
    }
    return last;
  }

  /**
   * Chooses among modules with one name: first those that are not stubs, then the one whose file is
   * nearest to that of the instance.
   */
  private static Optional<DesignUnit> nearest(List<DesignUnit> candidates, DesignUnit user) {
    char[] path = (user.source().name() + "\n").toCharArray();
    return candidates.stream()
        .max(
            Comparator.comparing(HdlLibrary::hasBody)
                .thenComparing(
                    unit ->
                        Integer.toUnsignedLong(
                            Arrays.mismatch(path, (unit.source().name() + "\n").toCharArray()))));
  }

  private static boolean hasBody(DesignUnit unit) {
    List<HdlItem> items = unit.items();
    return !items.isEmpty()
        && !(items.get(items.size() - 1) instanceof HdlItem.Declaration last && last.isPort());
  }
}
