package org.gtsmith.importer.spec;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.PadNames;
import org.gtsmith.config.spec.SpecKeys;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Pads;

/** Gives a spec the names that the original's top level has for its pads. */
record TopLevelPads(ExistingDesign survey) {
  /**
   * A top module with such ports is a wizard's core, and the real top level is not in the files.
   */
  private static final Pattern OF_A_CORE =
      Pattern.compile("(?i)gt\\d+_gtp[tr]x[pn]_(in|out)|q\\d_clk[01]_gtrefclk_pad_[pn]_in");

  void addRefclk(Cell buffer, String prefix, SpecDraft draft) {
    name(buffer, "I").ifPresent(p -> draft.need(prefix + SpecKeys.PAD_P.path(), quoted(p), ""));
    name(buffer, "IB").ifPresent(n -> draft.need(prefix + SpecKeys.PAD_N.path(), quoted(n), ""));
  }

  void addLanes(LaneGroup lanes, SpecDraft draft) {
    LinkKeys.PAD_NAMES.forEach(
        (pad, key) -> {
          List<String> names =
              lanes.channels().stream()
                  .flatMap(channel -> name(channel, "GTP" + Text.upper(pad)).stream())
                  .distinct()
                  .toList();
          if (names.size() == lanes.channels().size()) {
            draft.need(lanes.prefix() + key.path(), spell(names), "");
          }
        });
  }

  /** Where the constraints give a cell a pin, its ports are pads, whatever their names. */
  private Optional<String> name(Cell cell, String pad) {
    boolean pinned =
        Pads.of(cell.primitive()).stream().anyMatch(any -> survey.pin(cell, any).isPresent());
    return survey
        .port(cell, pad)
        .filter(PadNames::isLegal)
        .filter(name -> pinned || !OF_A_CORE.matcher(name).matches());
  }

  /** As one name where the lanes are the bits of a bus, in order. */
  private static String spell(List<String> names) {
    String bus = names.get(0).replaceFirst("\\[0\\]$", "");
    if (PadNames.ofLanes(List.of(bus), names.size()).equals(names)) {
      return quoted(bus);
    }
    return names.stream().map(TopLevelPads::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  /** In YAML, a bracket may start a list. */
  private static String quoted(String name) {
    return name.contains("[") ? '"' + name + '"' : name;
  }
}
