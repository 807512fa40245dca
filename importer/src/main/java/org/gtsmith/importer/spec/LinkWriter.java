package org.gtsmith.importer.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.wizard.WizardCore;

/**
 * Chooses a link's preset, and keeps only the keys that make a difference to the link alone.
 *
 * @param head the spec without its links
 */
record LinkWriter(
    ExistingDesign survey,
    SiteAssignment assignment,
    ChannelClocks feeds,
    Placeholders placeholders,
    SpecDraft head) {

  /** Only a compile of the whole spec shows whether such a key can be dropped. */
  static boolean dependsOnOtherLinks(String path) {
    return Stream.of(LinkKeys.BOTH.pll(), LinkKeys.BOTH.dividers(), LinkKeys.BOTH.refclk())
            .anyMatch(key -> path.endsWith("." + key.name()))
        || path.endsWith("." + LinkKeys.TX_CLOCK.path());
  }

  /** The head with one link. */
  SpecDraft write(LaneGroup lanes) {
    LinkDraft keys = new LinkDraft(lanes, assignment, feeds, placeholders);
    Optional<String> preset =
        PresetChoice.of(
            lanes,
            core(lanes).map(WizardCore::protocol),
            name -> channel(alone(keys.outline(Optional.of(name))), lanes));
    CompiledDraft chosen = whole(lanes, keys, preset);
    if (preset.isPresent() && !survey.fromHdl()) {
      // A template of the wizard is only a set of settings. What those leave open has the wizard's
      // usual value, and not that of the protocol's own core.
      CompiledDraft plain = whole(lanes, keys, Optional.empty());
      chosen = agreeWhereOpen(lanes, chosen, plain) ? chosen : plain;
    }
    SpecDraft whole = chosen.draft();
    remarkOnPresetPorts(lanes, chosen, whole);
    new UnknownValues(survey, lanes, placeholders).mark(whole);
    new TopLevelPads(survey).addLanes(lanes, whole);
    return CompiledDraft.of(whole)
        .pruned(key -> key.startsWith(lanes.prefix()) && !dependsOnOtherLinks(key))
        .draft();
  }

  /** A preset may bring a port for an input that the original ties. */
  private void remarkOnPresetPorts(LaneGroup lanes, CompiledDraft trial, SpecDraft draft) {
    PortGroups ports = new PortGroups(lanes.first(), survey.common(lanes.first()));
    List<Choices.Extra> added =
        Arrays.stream(Choices.Extra.values())
            .filter(group -> !ports.groups().contains(group))
            .filter(
                group ->
                    trial.design().stream()
                        .flatMap(design -> design.links().stream())
                        .anyMatch(link -> link.initial().mode().has(group)))
            .toList();
    String levels = ports.levels(added);
    if (!levels.isEmpty()) {
      draft.remark(lanes.prefix(), "The protocol adds ports: " + levels);
    }
  }

  private CompiledDraft whole(LaneGroup lanes, LinkDraft keys, Optional<String> preset) {
    return alone(keys.whole(preset, core(lanes).map(WizardCore::ppm), survey.common(lanes.first())))
        .repaired((key, error) -> {});
  }

  private Optional<WizardCore> core(LaneGroup lanes) {
    return survey.cores(lanes.first()).findFirst();
  }

  private CompiledDraft alone(SpecDraft link) {
    SpecDraft draft = head.copy();
    draft.addAll(link);
    return CompiledDraft.of(draft);
  }

  private Optional<SiteConfig> channel(CompiledDraft trial, LaneGroup lanes) {
    return trial.site(assignment.seat(lanes.first()).site());
  }

  private boolean agreeWhereOpen(LaneGroup lanes, CompiledDraft one, CompiledDraft other) {
    Cell channel = lanes.first();
    Site common = assignment.quad(channel).common();
    return agreeWhereOpen(channel, channel(one, lanes), channel(other, lanes))
        && survey.common(channel).stream()
            .allMatch(cell -> agreeWhereOpen(cell, one.site(common), other.site(common)));
  }

  /** A draft that does not compile is no reason to prefer the other. */
  private static boolean agreeWhereOpen(
      Cell cell, Optional<SiteConfig> one, Optional<SiteConfig> other) {
    return one.isEmpty()
        || other.isEmpty()
        || ValueMismatches.agreeWhereOpen(cell, one.get(), other.get());
  }
}
