package org.gtsmith.importer.spec;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.SpecKeys;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Severity;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pin;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.Value;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.lint.Linter;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.ExistingDesignReader;
import org.gtsmith.wrapper.Wrapper;

/**
 * Writes a spec for an existing design, and judges it by compiling it: keys first, then raw values
 * for what still differs, then waivers.
 */
public final class Importer {
  private final ExistingDesign survey;
  private final SiteAssignment assignment;

  /** Those of one attempt, which count only if its spec is taken. */
  private final Diagnostics diagnostics = new Diagnostics();

  private final Placeholders placeholders = new Placeholders(diagnostics);

  /** Why the compiler refused a raw value, by its name. */
  private final Map<String, String> refusals = new HashMap<>();

  /** The directions in which links share a user clock in the original, and not in the spec. */
  private final Set<Direction> partedClocks = EnumSet.noneOf(Direction.class);

  private Importer(ExistingDesign survey, SiteAssignment assignment) {
    this.survey = survey;
    this.assignment = assignment;
  }

  /**
   * Imports the channels whose paths start with {@code prefix}, as a design of this name.
   *
   * @param fixedClocks the directions whose user clocks must stay shared, for an adapter
   */
  public static Optional<ImportedSpec> run(
      ExistingDesign survey,
      String prefix,
      String name,
      Set<Direction> fixedClocks,
      Diagnostics diagnostics) {
    List<Cell> channels = survey.poweredChannels(prefix);
    if (channels.isEmpty()) {
      ExistingDesignReader.noInstance(Span.NONE, "GTPE2_CHANNEL that is powered", diagnostics);
      return Optional.empty();
    }
    SiteAssignment assignment = new SiteAssignment(survey, channels);
    if (!assignment.seatAll()) {
      diagnostics.report(
          ImportProblem.IMPORT_FAILED,
          channels.get(0).span(),
          assignment.part()
              + " has no room for the design's "
              + channels.size()
              + " channels and their quads",
          "check the `device` option, and give the files of one design only");
      return Optional.empty();
    }
    reportFaults(survey.within(prefix), diagnostics);
    Importer importer = new Importer(survey, assignment);
    ImportedSpec spec = importer.write(channels, name, new LaneCoupling(survey, Optional.empty()));
    Optional<String> obstacle = importer.obstacle(spec, fixedClocks);
    if (obstacle.isPresent()) {
      Importer second = new Importer(survey, assignment);
      ImportedSpec joined = second.write(channels, name, new LaneCoupling(survey, obstacle));
      if (fitsThePart(joined)) {
        importer = second;
        spec = joined;
      }
    }
    importer.diagnostics.all().forEach(diagnostics::add);
    return Optional.of(spec);
  }

  /** Why a spec with a link for each independent channel will not do. */
  private Optional<String> obstacle(ImportedSpec spec, Set<Direction> fixedClocks) {
    if (!fitsThePart(spec)) {
      return Optional.of("the part has too few clock resources for a link for each");
    }
    return Collections.disjoint(fixedClocks, partedClocks)
        ? Optional.empty()
        : Optional.of("the core gives out one user clock for them, and so must the adapter");
  }

  /** Only the wrapper's netlist shows whether the clock buffers and MMCMs are enough. */
  private static boolean fitsThePart(ImportedSpec spec) {
    Diagnostics limits = new Diagnostics();
    spec.design().ifPresent(design -> Wrapper.of(design, limits));
    return spec.design().isPresent() && !limits.hasErrors();
  }

  private ImportedSpec write(List<Cell> channels, String name, LaneCoupling coupling) {
    ChannelClocks feeds = new ChannelClocks(survey, assignment, placeholders);
    List<LaneGroup> links = LaneGroup.group(channels, feeds, coupling);
    SpecDraft head = head(name);
    head.addAll(feeds.refclks());
    SpecDraft draft = head.copy();
    LinkWriter writer = new LinkWriter(survey, assignment, feeds, placeholders, head);
    links.forEach(lanes -> draft.addAll(writer.write(lanes)));
    links.forEach(lanes -> coupling.loosen(lanes, draft, diagnostics));
    SharedUserClocks shared = new SharedUserClocks(survey, links);
    CompiledDraft keyed =
        shared
            .kept(CompiledDraft.of(draft).repaired((key, error) -> {}))
            .pruned(LinkWriter::dependsOnOtherLinks);
    CompiledDraft trial =
        CompiledDraft.of(withRawValues(keyed, links))
            .repaired(
                (key, error) ->
                    refusals.put(key.substring(key.lastIndexOf('.') + 1), error.message()));
    channels.forEach(channel -> reportLosses(channel, trial));
    trial
        .design()
        .ifPresent(design -> partedClocks.addAll(shared.reportLosses(design, diagnostics)));
    trial
        .found(Severity.ERROR)
        .forEach(
            error ->
                diagnostics.report(
                    ImportProblem.IMPORT_FAILED,
                    Span.NONE,
                    "the spec does not compile: " + error.message(),
                    error.help()));
    CompiledDraft last = CompiledDraft.of(withWaivers(trial));
    return new ImportedSpec(
        last.draft().render().text(),
        last.design(),
        channels.stream()
            .collect(
                Collectors.toMap(
                    Cell::path,
                    channel -> assignment.seat(channel).site(),
                    (first, second) -> first)));
  }

  private static void reportFaults(ExistingDesign survey, Diagnostics diagnostics) {
    Diagnostics lint = new Diagnostics();
    Linter.check(survey, lint);
    for (Diagnostic found : lint.all()) {
      if (found.severity() == Severity.ERROR) {
        diagnostics.report(
            ImportProblem.ORIGINAL_FAULTY,
            found.span(),
            "the original has an error (" + found.code().id() + "): " + found.message(),
            "check this value in the imported spec; `gtsmith lint` says more");
      } else if (found.code() == ImportProblem.VALUE_UNKNOWN) {
        diagnostics.report(
            found.code(),
            found.span(),
            found.message(),
            found.help(),
            "the spec takes gtsmith's own value, and marks it");
      }
    }
  }

  private SpecDraft head(String name) {
    SpecDraft draft = new SpecDraft();
    draft.need(SpecKeys.FORMAT.path(), 1, "");
    if (name.matches("[A-Za-z]\\w*")) {
      draft.put(SpecKeys.NAME.path(), name);
    }
    draft.need(
        SpecKeys.DEVICE.path(),
        assignment.part(),
        survey.part().isPresent()
            ? ""
            : placeholders.mark(
                Span.NONE,
                SpecKeys.DEVICE.path(),
                "the files do not give the part",
                "give it with the `device` option"));
    new Clocks(survey).system().ifPresent(clock -> draft.put(SpecKeys.SYSTEM_CLOCK.path(), clock));
    return draft;
  }

  /** A raw value applies to all lanes of a link, so it is written only if all lanes have it. */
  private SpecDraft withRawValues(CompiledDraft trial, List<LaneGroup> links) {
    SpecDraft draft = trial.draft().copy();
    for (LaneGroup lanes : links) {
      for (Cell channel : lanes.channels()) {
        differences(channel, trial)
            .forEach(
                (name, value) -> {
                  if (lanes.channels().stream()
                      .allMatch(other -> value.equals(other.values().get(name)))) {
                    draft.put(
                        lanes.prefix()
                            + SpecDraft.path(
                                channel.isAttribute(name) ? LinkKeys.ATTRIBUTES : LinkKeys.TIES,
                                name),
                        SpecDraft.spell(value));
                  }
                });
        commonDifferences(channel, trial)
            .forEach(
                (name, value) -> {
                  if (Primitive.COMMON.catalog().attribute(name).isPresent()) {
                    draft.put(
                        SpecDraft.path(SpecKeys.QUADS, assignment.quad(channel).bank())
                            + "."
                            + SpecDraft.path(SpecKeys.COMMON_ATTRIBUTES, name),
                        SpecDraft.spell(value));
                  }
                });
      }
    }
    return draft;
  }

  private Map<String, Value> differences(Cell channel, CompiledDraft trial) {
    Site site = assignment.seat(channel).site();
    Map<String, Value> different = new TreeMap<>();
    trial.site(site).ifPresent(compiled -> different.putAll(ValueMismatches.of(channel, compiled)));
    if (trial.sharesTxClock(site)) {
      // A shared clock comes from the reference clock, so that no link's reset stops it.
      different.remove(Pin.TXOUTCLKSEL.name());
    }
    return different;
  }

  private Map<String, Value> commonDifferences(Cell channel, CompiledDraft trial) {
    return survey
        .common(channel)
        .flatMap(
            common ->
                trial
                    .site(assignment.quad(channel).common())
                    .<Map<String, Value>>map(compiled -> ValueMismatches.of(common, compiled)))
        .orElse(Map.of());
  }

  private void reportLosses(Cell channel, CompiledDraft trial) {
    differences(channel, trial)
        .forEach(
            (name, value) ->
                lost(
                    channel,
                    name,
                    value,
                    trial.site(assignment.seat(channel).site()).orElseThrow()));
    commonDifferences(channel, trial)
        .forEach(
            (name, value) ->
                lost(
                    survey.common(channel).orElseThrow(),
                    name,
                    value,
                    trial.site(assignment.quad(channel).common()).orElseThrow()));
    trial
        .site(assignment.seat(channel).site())
        .map(compiled -> ValueMismatches.lostInputs(channel, compiled))
        .filter(inputs -> !inputs.isEmpty())
        .ifPresent(
            inputs ->
                diagnostics.report(
                    ImportProblem.NOT_CARRIED,
                    channel.spanOf(inputs.get(0)),
                    "the original drives "
                        + Text.and(inputs)
                        + ", which the wrapper ties to a constant",
                    "give a level under `ties`, or use `rate_port` or `modes` for what changes at"
                        + " run time"));
  }

  private void lost(Cell cell, String name, Value value, SiteConfig compiled) {
    diagnostics.add(
        new Diagnostic(
            ImportProblem.NOT_CARRIED,
            cell.spanOf(name),
            name
                + " is "
                + value
                + " in the original, and "
                + compiled.value(name)
                + " from the spec",
            "check that the design does not depend on it; `gtsmith explain "
                + name
                + "` says what it does",
            Stream.ofNullable(refusals.get(name))
                .map(cause -> "the compiler refuses it: " + cause)
                .toList()));
  }

  private SpecDraft withWaivers(CompiledDraft trial) {
    SpecDraft draft = trial.draft().copy();
    for (Diagnostic warning :
        trial.design().isPresent() ? trial.found(Severity.WARNING) : List.<Diagnostic>of()) {
      draft.put(SpecDraft.path(SpecKeys.WAIVE, warning.code().id()), "as in the imported design");
      diagnostics.report(
          ImportProblem.IMPORT_WAIVED,
          Span.NONE,
          "the spec waives `" + warning.code().id() + "`: " + warning.message(),
          "keep the waiver if the value is intended; otherwise " + warning.help());
    }
    return draft;
  }
}
