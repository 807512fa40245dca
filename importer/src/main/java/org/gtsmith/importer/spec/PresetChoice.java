package org.gtsmith.importer.spec;

import static org.gtsmith.drp.Attr.CLK_CORRECT_USE;
import static org.gtsmith.drp.Attr.PCS_RSVD_ATTR;
import static org.gtsmith.drp.Attr.RXCDR_CFG;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gtsmith.compiler.resolve.CdrTable;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.spec.Preset;
import org.gtsmith.config.spec.Presets;
import org.gtsmith.drp.Direction;
import org.gtsmith.importer.elaborate.Cell;

/** Recognises a link's protocol from its values. The line rate alone is not enough. */
final class PresetChoice {
  private PresetChoice() {}

  /**
   * The one that the wizard names, or else the closest with the link's clock correction sequences
   * or with a CDR value of its own.
   *
   * @param compile the first lane under a preset, with no other keys than it needs
   */
  static Optional<String> of(
      LaneGroup lanes, Optional<String> named, Function<String, Optional<SiteConfig>> compile) {
    Cell channel = lanes.first();
    Optional<String> wizard =
        named
            .flatMap(Presets::find)
            .map(Preset::name)
            .filter(name -> compile.apply(name).isPresent());
    if (wizard.isPresent()
        || !channel.runs(Direction.RX)
        || !(channel.is(CLK_CORRECT_USE) || channel.is(PCS_RSVD_ATTR))) {
      return wizard;
    }
    Map<String, Integer> distances = new LinkedHashMap<>();
    Presets.names().stream()
        .flatMap(name -> Presets.find(name).stream())
        .filter(
            preset -> lanes.feeds().values().stream().allMatch(feed -> preset.allows(feed.rate())))
        .filter(
            preset ->
                preset.laneCounts().isEmpty()
                    || preset.laneCounts().contains(lanes.channels().size()))
        .forEach(
            preset ->
                compile
                    .apply(preset.name())
                    .filter(compiled -> isMarked(channel, preset.name(), compiled))
                    .ifPresent(
                        compiled -> distances.put(preset.name(), distance(channel, compiled))));
    return distances.entrySet().stream().min(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /**
   * The values that differ, and the inputs that would be lost. Only the latter tell the two
   * generations of PCI Express apart: both start at 2.5 Gb/s, and gen 2 then drives the rate.
   */
  private static int distance(Cell channel, SiteConfig compiled) {
    return ValueMismatches.of(channel, compiled).size()
        + ValueMismatches.lostInputs(channel, compiled).size();
  }

  /** Whether a channel has a preset's sequences, or a CDR value that only that preset has. */
  private static boolean isMarked(Cell channel, String preset, SiteConfig compiled) {
    boolean sequences =
        channel.is(CLK_CORRECT_USE)
            && ValueMismatches.of(channel, compiled).keySet().stream()
                .noneMatch(name -> name.matches("CLK_CORRECT_USE|CLK_COR_SEQ_(LEN|1_\\d)"));
    boolean cdr =
        CdrTable.forDivider(channel.divider(Direction.RX).orElse(0)).stream()
            .anyMatch(
                row ->
                    row.ssc()
                        && row.protocols().contains(preset)
                        && channel.value(RXCDR_CFG).equals(Optional.of(row.value())));
    return sequences || cdr;
  }
}
