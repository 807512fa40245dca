package org.gtsmith.importer.spec;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.SpecCompiler;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Severity;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.SiteState;

/** A draft, and what the compiler makes of it. */
record CompiledDraft(SpecDraft draft, Optional<Design> design, Diagnostics diagnostics) {
  static CompiledDraft of(SpecDraft draft) {
    Diagnostics diagnostics = new Diagnostics();
    return new CompiledDraft(
        draft,
        SpecCompiler.compile(new Source("imported.yaml", draft.render().text()), diagnostics),
        diagnostics);
  }

  List<Diagnostic> found(Severity severity) {
    return diagnostics.all().stream()
        .filter(diagnostic -> diagnostic.severity() == severity)
        .toList();
  }

  /**
   * Takes out the keys that the compiler refuses, and tells {@code dropped} each with the cause.
   */
  CompiledDraft repaired(BiConsumer<String, Diagnostic> dropped) {
    CompiledDraft trial = this;
    while (trial.design.isEmpty()) {
      Diagnostic error = trial.found(Severity.ERROR).get(0);
      Optional<String> culprit = trial.culprit(error);
      if (culprit.isEmpty()) {
        break;
      }
      dropped.accept(culprit.get(), error);
      trial = of(trial.draft.without(culprit.get()));
    }
    return trial;
  }

  /** The key on the error's line, or else one without which there are fewer errors. */
  private Optional<String> culprit(Diagnostic error) {
    List<String> optional = draft.optional();
    return draft.render().keys().stream()
        .skip(Math.max(0, error.span().line() - 1))
        .findFirst()
        .filter(optional::contains)
        .or(
            () ->
                optional.stream()
                    .filter(
                        key ->
                            of(draft.without(key)).diagnostics.errorCount()
                                < diagnostics.errorCount())
                    .findFirst());
  }

  /** Takes out those of some keys that make no difference. */
  CompiledDraft pruned(Predicate<String> which) {
    CompiledDraft trial = this;
    Optional<Effect> wanted = effect();
    for (String key : draft.optional()) {
      if (wanted.isPresent() && which.test(key)) {
        CompiledDraft without = of(trial.draft.without(key));
        trial = without.effect().equals(wanted) ? without : trial;
      }
    }
    return trial;
  }

  /** The values of the sites, and the features of the channels. */
  private record Effect(List<SiteState> sites, List<Set<Feature>> features) {}

  private Optional<Effect> effect() {
    return design.map(
        known ->
            new Effect(
                known.sites().stream().map(SiteConfig::state).toList(),
                known.links().stream()
                    .flatMap(link -> link.initial().channels().stream())
                    .map(ChannelDesign::features)
                    .toList()));
  }

  /** Whether the link of a channel shares its TX user clocks with another. */
  boolean sharesTxClock(Site channel) {
    return design.stream()
        .flatMap(known -> known.links().stream())
        .filter(link -> link.lanes().stream().anyMatch(lane -> lane.site().equals(channel)))
        .anyMatch(link -> !link.txClocks().sharedBy().isEmpty());
  }

  Optional<SiteConfig> site(Site site) {
    return design.stream()
        .flatMap(known -> known.sites().stream())
        .filter(config -> config.site().equals(site))
        .findFirst();
  }
}
