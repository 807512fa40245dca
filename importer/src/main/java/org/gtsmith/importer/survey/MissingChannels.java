package org.gtsmith.importer.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.elaborate.Elaboration;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.project.VivadoProject;
import org.gtsmith.importer.wizard.CoreSettings;

/** Finds the reasons why a design may have more channels than its HDL shows. */
record MissingChannels(HdlLibrary library, Elaboration found, TransceiverCores cores) {
  private static final Pattern OTHER_TRANSCEIVER =
      Pattern.compile("(?i)GT[XHY]E\\d(_CHANNEL)?|GT(P|PA1|X)_DUAL");

  /** Where there is a {@code top}, a core that it does not use is no part of the design. */
  List<Gap> find(Optional<String> top) {
    List<Gap> gaps = new ArrayList<>();
    macro(gaps);
    cores.others().forEach(core -> otherCore(core, top, gaps));
    otherTransceivers(gaps);
    Set<String> known = cores.names();
    for (Elaboration.Box box : found.boxes()) {
      if (!known.contains(Text.lower(box.step().module()))
          && box.inputs().values().stream().anyMatch(Bit.Output.class::isInstance)) {
        gaps.add(
            Gap.possible(
                box.step().start(),
                "the module "
                    + Text.quote(box.step().module())
                    + " takes a transceiver's clock, but is missing or encrypted",
                "add its sources, its `_sim_netlist.v` or, for a wizard core, its settings"));
      }
    }
    return gaps;
  }

  private void macro(List<Gap> gaps) {
    library
        .hiding(Primitive.CHANNEL.module())
        .ifPresent(
            condition ->
                gaps.add(
                    Gap.of(
                        condition.macro().span(),
                        "a GTPE2_CHANNEL is left out because the macro "
                            + Text.quote(condition.macro().text())
                            + (condition.defined() ? " is defined" : " is not defined"),
                        condition.defined()
                            ? "to check it, remove the macro's definition"
                            : "to check it, give the `define "
                                + condition.macro().text()
                                + "` option")));
  }

  private void otherCore(CoreSettings core, Optional<String> top, List<Gap> gaps) {
    String name = TransceiverCores.name(core);
    if (!found.channelsIn(name).isEmpty()) {
      return;
    }
    boolean defined = !library.named(name).isEmpty();
    boolean forGtp = core.part().map(part -> VivadoProject.mayHaveGtp(part.text())).orElse(true);
    String subject = "the core " + Text.quote(core.text("component_name").orElse(name));
    String kind = core.core().orElseThrow();
    Gap gap =
        kind.startsWith("gtwizard")
            ? Gap.possible(
                core.span(),
                subject
                    + " is for "
                    + core.text("gt_type").orElse("other")
                    + " transceivers, not GTP",
                "gtsmith knows only the GTP transceivers of Artix-7 and Zynq-7000")
            : Gap.of(
                core.span(),
                subject
                    + " is of the kind "
                    + Text.quote(kind)
                    + ", whose .xci does not give the transceivers' values, and "
                    + (defined
                        ? "its HDL is encrypted or has no GTPE2_CHANNEL"
                        : "its HDL is missing"),
                "generate its output products in Vivado, and give its sources or `_sim_netlist.v`");
    if (!gap.certain() || !forGtp) {
      gaps.add(new Gap(gap.note(), false));
    } else if (!found.places(name).isEmpty()
        || top.map(name::equalsIgnoreCase).orElseGet(() -> !defined || !isInstantiated(name))) {
      gaps.add(gap);
    } else {
      gaps.add(
          Gap.unused(
              core.span(),
              subject + " is not checked: the design does not use it",
              "to check it, name it with the `top` option"));
    }
  }

  private boolean isInstantiated(String core) {
    return library.modules().stream()
        .flatMap(module -> module.instances().stream())
        .anyMatch(instance -> instance.module().text().equalsIgnoreCase(core));
  }

  private void otherTransceivers(List<Gap> gaps) {
    Map<String, Span> first = new TreeMap<>();
    for (DesignUnit module : library.modules()) {
      for (HdlItem.Instance instance : module.instances()) {
        String name = instance.module().text();
        if (name.regionMatches(true, 0, "GT", 0, 2) && OTHER_TRANSCEIVER.matcher(name).matches()) {
          first.putIfAbsent(Text.upper(name), instance.module().span());
        }
      }
    }
    first.forEach(
        (name, span) ->
            gaps.add(
                Gap.possible(
                    span,
                    "the design has a " + name + ", which is a transceiver of another family",
                    "gtsmith knows only the GTP transceivers of Artix-7 and Zynq-7000")));
  }
}
