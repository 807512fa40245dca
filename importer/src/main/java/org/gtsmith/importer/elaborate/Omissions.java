package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.hdl.Token;
import org.gtsmith.importer.hdl.VendorCells;

/** Reports what was passed over on the way to the transceivers, where it could change a finding. */
final class Omissions {
  private static final String USE_NETLIST = "write it in a simpler form, or give a netlist";

  private final HdlLibrary library;
  private final TransceiverModules holders;
  private final Defparams defparams;
  private final Diagnostics diagnostics;
  private final Set<HdlItem.Instance> built = TransceiverModules.identities();
  private final Set<DesignUnit> opened = TransceiverModules.identities();
  private final Set<String> names = new HashSet<>();
  private final List<Gap> gaps = new ArrayList<>();

  Omissions(
      HdlLibrary library,
      TransceiverModules holders,
      Defparams defparams,
      Diagnostics diagnostics) {
    this.library = library;
    this.holders = holders;
    this.defparams = defparams;
    this.diagnostics = diagnostics;
  }

  /** Looks at an instance that is a primitive or leads to one. */
  void check(PlacedInstance placed, Map<String, PlacedInstance.Given> parameters) {
    HdlItem.Instance instance = placed.instance;
    placed.doubt.or(() -> placed.scope.doubt).ifPresent(doubt -> reportDoubt(instance, doubt));
    opened.add(placed.scope.unit);
    names.add(instance.name().text());
    if (!built.add(instance)) {
      return;
    }
    placed.parameterList().forEach((name, all) -> reportTwice(instance, "parameter", name, all));
    placed.ports().forEach((name, all) -> reportTwice(instance, "port", name, all));
    placed.unit.ifPresent(
        unit -> {
          reportStrays(placed, parameters);
          reportArchitectures(instance, unit);
        });
  }

  private void reportDoubt(HdlItem.Instance instance, Scope.Doubt doubt) {
    diagnostics.report(
        ImportProblem.CHECK_SKIPPED,
        instance.name().span(),
        Text.quote(instance.name().spelling())
            + " is checked once, but the design may build it more often or not at all: it is in "
            + doubt.cause(),
        "add the files that define the values which decide it, or give a netlist");
  }

  private void reportTwice(
      HdlItem.Instance instance, String kind, String name, List<HdlItem.Argument> all) {
    PlacedInstance.twice(all)
        .filter(any -> !name.equals(PlacedInstance.UNNAMED))
        .ifPresent(
            second ->
                diagnostics.report(
                    ImportProblem.HDL_SYNTAX,
                    second.at().span(),
                    Text.quote(instance.name().spelling())
                        + " is given the "
                        + kind
                        + " "
                        + Text.quote(second.at().spelling())
                        + " twice",
                    "remove one of the two; the first is in line "
                        + all.get(0).at().span().line()));
  }

  private void reportStrays(PlacedInstance placed, Map<String, PlacedInstance.Given> parameters) {
    List<String> known = placed.declaredParameters().stream().map(placed::key).toList();
    Set<String> lookUp = Set.copyOf(known);
    parameters.forEach(
        (name, given) -> {
          if (!lookUp.contains(name)) {
            diagnostics.report(
                ImportProblem.CHECK_SKIPPED,
                given.at().span(),
                "this value is not used: "
                    + Text.quote(placed.instance.module().spelling())
                    + " has no parameter "
                    + (name.equals(PlacedInstance.UNNAMED) ? "at its position" : Text.quote(name)),
                Text.closest(name, known)
                    .map(near -> "did you mean " + Text.quote(near) + "?")
                    .orElse("check that the file of that module is the right one"));
          }
        });
  }

  private void reportArchitectures(HdlItem.Instance instance, DesignUnit chosen) {
    Set<String> all =
        library.architectures(instance, chosen).stream()
            .map(DesignUnit::architecture)
            .collect(Collectors.toSet());
    if (all.size() > 1) {
      diagnostics.report(
          ImportProblem.CHECK_SKIPPED,
          instance.module().span(),
          Text.quote(instance.module().spelling())
              + " has several architectures, and the last, "
              + Text.quote(chosen.architecture())
              + ", is taken",
          "configurations are not read; name the architecture in the instance, or leave out the"
              + " other files");
    }
  }

  /** Looks at the whole library, once every top module is read. */
  List<Gap> finish(Goal goal) {
    Set<DesignUnit> withoutTop = holders.withoutTop();
    Set<DesignUnit> unused = holders.notBelow(holders.tops());
    holders.leftoverExamples().forEach(this::reportExample);
    for (DesignUnit module : library.modules()) {
      if (!TransceiverModules.isBench(module)) {
        reportUnread(module);
        reportDefparams(module);
      }
      if (unused.contains(module) && (goal.top().isPresent() || !withoutTop.contains(module))) {
        reportUnused(module, goal);
      } else if (holders.contains(module)) {
        reportMacros(module);
        reportUnbuilt(module, withoutTop.contains(module));
      }
    }
    // An interface, and what stands outside any module, are kept as a package.
    library.packages().forEach(this::reportUnread);
    return gaps;
  }

  private void reportExample(DesignUnit top) {
    gaps.add(
        Gap.of(
            top.name().span(),
            "the example design "
                + Text.quote(top.name().spelling())
                + " is not checked, since there is another top module",
            "to check it, name it with the `top` option"));
  }

  /** A copy of a file that is checked needs no note. */
  private void reportUnused(DesignUnit module, Goal goal) {
    String name = module.name().spelling();
    if (library.named(name).stream()
        .anyMatch(
            twin -> opened.contains(twin) && twin.source().text().equals(module.source().text()))) {
      return;
    }
    Optional<String> macro =
        holders.hiding(module).map(condition -> Text.quote(condition.macro().text()));
    for (HdlItem.Instance instance : module.instances()) {
      if (VendorCells.primitive(instance.module().text()).equals(Optional.of(Primitive.CHANNEL))) {
        leftOut(
            ImportProblem.INSTANCE_NOT_BUILT,
            instance,
            goal.top().map(top -> "the top module " + Text.quote(top)).orElse("the design")
                + " does not use "
                + Text.quote(name)
                + " of this file"
                + macro.map(known -> ", because of the macro " + known).orElse(""),
            "to check it, name a module above it with the `top` option");
      }
    }
  }

  private void leftOut(ImportProblem code, HdlItem.Instance instance, String cause, String help) {
    String primitive = Text.upper(instance.module().text());
    Diagnostic note =
        new Diagnostic(
            code,
            instance.module().span(),
            primitive + " " + Text.quote(instance.name().spelling()) + " is not checked: " + cause,
            help,
            List.of());
    diagnostics.add(note);
    if (primitive.equals(Primitive.CHANNEL.module())) {
      gaps.add(new Gap(note, true));
    }
  }

  private void reportUnread(DesignUnit module) {
    for (Token name : module.usage().unread()) {
      if (library.named(name.text()).stream()
          .anyMatch(unit -> holders.contains(unit) && !unit.name().equals(module.name()))) {
        diagnostics.report(
            ImportProblem.VALUE_UNKNOWN,
            name.span(),
            "this use of "
                + Text.quote(name.spelling())
                + " is not understood, so the transceivers in it are not checked with the values"
                + " that it gives",
            USE_NETLIST);
      }
    }
  }

  private void reportMacros(DesignUnit module) {
    for (Token macro : module.usage().undefinedMacros()) {
      diagnostics.report(
          ImportProblem.CHECK_SKIPPED,
          macro.span(),
          "the macro " + Text.quote(macro.text()) + " is not defined, so its text is not read",
          "list the file that defines it before this one");
    }
  }

  private void reportDefparams(DesignUnit module) {
    List<HdlItem.Defparam> all = module.all(HdlItem.Defparam.class);
    if (all.isEmpty()) {
      return;
    }
    Set<String> others =
        module.instances().stream()
            .filter(instance -> !holders.leadsOn(instance, module))
            .map(instance -> instance.name().text())
            .collect(Collectors.toSet());
    for (HdlItem.Defparam defparam : all) {
      boolean leftOut =
          opened.contains(module) ? !defparams.isBuilt(defparam) : holders.contains(module);
      boolean matters =
          defparam.target() instanceof HdlExpr.Member member
              ? names.contains(lastName(member.base())) && !others.contains(Targets.name(member))
              : holders.contains(module);
      if (matters && !leftOut && !defparams.isUsed(defparam)) {
        diagnostics.report(
            ImportProblem.VALUE_UNKNOWN,
            defparam.at().span(),
            "this defparam is not followed, so "
                + Text.quote(Defparams.parameter(defparam))
                + " may have another value than the one that is checked",
            "give the value in the instance, or put the defparam in a module above it, with the"
                + " label of every block in its path");
      }
    }
  }

  private static String lastName(HdlExpr path) {
    return Targets.root(path) instanceof HdlExpr.Member member
        ? member.field()
        : Targets.name(path);
  }

  private void reportUnbuilt(DesignUnit module, boolean withoutTop) {
    for (HdlItem.Instance instance : module.instances()) {
      if (VendorCells.primitive(instance.module().text()).isPresent()
          && !built.contains(instance)) {
        leftOut(
            withoutTop ? ImportProblem.CHECK_SKIPPED : ImportProblem.INSTANCE_NOT_BUILT,
            instance,
            withoutTop
                ? "the modules that lead to it instantiate each other, so none is the top"
                : "the design's parameters leave it out",
            withoutTop
                ? "add the file of the top module"
                : "to check it, add the file that sets the parameters which select it");
      }
    }
  }
}
