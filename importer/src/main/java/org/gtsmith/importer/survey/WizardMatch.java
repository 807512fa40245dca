package org.gtsmith.importer.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.Elaboration;
import org.gtsmith.importer.text.FileNames;
import org.gtsmith.importer.wizard.CoreSettings;

/**
 * Tells which settings of the wizard belong to which part of the HDL, by the names of the modules.
 *
 * @param owners for a channel of the HDL, by its path
 * @param boxed for an instance of a core whose HDL is missing
 * @param loose those that belong to nothing
 */
record WizardMatch(
    Map<String, CoreSettings> owners,
    Map<Elaboration.Box, CoreSettings> boxed,
    List<CoreSettings> loose) {

  static WizardMatch of(List<CoreSettings> wizards, Elaboration found, DesignInputs inputs) {
    Map<Elaboration.Box, CoreSettings> boxed = new LinkedHashMap<>();
    for (Elaboration.Box box : found.boxes()) {
      best(
              wizards,
              List.of(box.step().module()),
              String::equals,
              box.step().start().source().name())
          .ifPresent(core -> boxed.put(box, core));
    }
    List<CoreSettings> free = wizards.stream().filter(core -> !boxed.containsValue(core)).toList();
    List<Cell> channels =
        found.circuit().cells().stream()
            .filter(cell -> cell.primitive() == Primitive.CHANNEL)
            .toList();
    Map<String, CoreSettings> owners = new LinkedHashMap<>();
    for (Cell channel : channels) {
      List<String> modules = modulesAbove(channel, found);
      String file = channel.span().source().name();
      // The names of a core's inner modules start with its own.
      best(free, modules, String::equals, file)
          .or(() -> best(free, modules, (module, name) -> module.equals(name + "_gt"), file))
          .ifPresent(core -> owners.put(channel.path(), core));
    }
    if (owners.isEmpty()
        && wizards.size() == 1
        && free.size() == 1
        && isMeantForAll(free.get(0), inputs)) {
      channels.forEach(channel -> owners.put(channel.path(), free.get(0)));
    }
    List<String> placed =
        Stream.concat(owners.values().stream(), boxed.values().stream())
            .map(TransceiverCores::name)
            .toList();
    return new WizardMatch(
        owners,
        boxed,
        wizards.stream().filter(core -> !placed.contains(TransceiverCores.name(core))).toList());
  }

  /** Settings that the user gives beside some HDL are for it, whatever their name. */
  private static boolean isMeantForAll(CoreSettings core, DesignInputs inputs) {
    return inputs.project().isEmpty()
        && (inputs.named().contains(core.span().source()) || core.text("component_name").isEmpty());
  }

  private static List<String> modulesAbove(Cell cell, Elaboration found) {
    List<String> modules = new ArrayList<>(List.of(cell.top().replaceAll("(#\\d+)?/$", "")));
    found.steps().stream()
        .filter(step -> step.holds(cell.path()))
        .forEach(step -> modules.add(step.module()));
    return modules;
  }

  /** Of several copies of a core's settings, the one nearest to a file. */
  private static Optional<CoreSettings> best(
      List<CoreSettings> cores,
      List<String> modules,
      BiPredicate<String, String> fits,
      String file) {
    return cores.stream()
        .filter(
            core ->
                modules.stream()
                    .anyMatch(module -> fits.test(Text.lower(module), TransceiverCores.name(core))))
        .max(Comparator.comparing(core -> FileNames.nearness(core.span().source().name(), file)));
  }

  /** Those that belong to the design. */
  List<CoreSettings> placed() {
    return Stream.concat(owners.values().stream(), boxed.values().stream()).distinct().toList();
  }
}
