package org.gtsmith.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gtsmith.compiler.clock.ClockPlan;
import org.gtsmith.compiler.clock.PllSolver;
import org.gtsmith.compiler.clock.SystemClock;
import org.gtsmith.compiler.place.Placement;
import org.gtsmith.compiler.place.Placer;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.program.ModeProgram;
import org.gtsmith.compiler.program.ProgramPlanner;
import org.gtsmith.compiler.program.Verifier;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.Resolver;
import org.gtsmith.compiler.resolve.SharedLanes;
import org.gtsmith.compiler.rules.RuleChecker;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.spec.BoardFiles;
import org.gtsmith.config.spec.Spec;
import org.gtsmith.config.spec.SpecReader;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;

/**
 * Runs the passes. Each goes on with whatever the one before could still make sense of, so that one
 * run shows every error.
 */
public final class SpecCompiler {
  private SpecCompiler() {}

  /** A design, with what a back end has made of it. */
  public record Built<T>(Design design, T result) {}

  /** Empty when the spec has errors. {@code diagnostics} must be for this spec alone. */
  public static Optional<Design> compile(Source source, Diagnostics diagnostics) {
    return build(source, (design, any) -> design, diagnostics).map(Built::design);
  }

  /** Also runs a back end, before the waivers, so that these apply to its findings too. */
  public static <T> Optional<Built<T>> build(
      Source source, BiFunction<Design, Diagnostics, T> backEnd, Diagnostics diagnostics) {
    return build(source, BoardFiles.NONE, backEnd, diagnostics);
  }

  /** The same for a spec that may name a board file. */
  public static <T> Optional<Built<T>> build(
      Source source,
      BoardFiles files,
      BiFunction<Design, Diagnostics, T> backEnd,
      Diagnostics diagnostics) {
    return SpecReader.read(source, files, diagnostics)
        .filter(spec -> spec.part().isPresent())
        .flatMap(spec -> build(spec, backEnd, diagnostics));
  }

  static <T> Optional<Built<T>> build(
      Spec spec, BiFunction<Design, Diagnostics, T> backEnd, Diagnostics diagnostics) {
    Part part = spec.part().orElseThrow();
    SystemClock systemClock = SystemClock.of(spec, part, diagnostics);
    Placement placement = Placer.place(spec, part, diagnostics);
    ClockPlan plan = PllSolver.solve(placement, diagnostics);
    Resolver resolver = new Resolver(placement, plan, diagnostics);
    List<QuadDesign> quads = resolver.quads();
    List<LinkDesign> alone = resolver.links();
    alone.forEach(link -> RuleChecker.check(link, diagnostics));
    quads.forEach(quad -> RuleChecker.checkLent(quad, diagnostics));
    alone.forEach(link -> IdleKeys.check(link, diagnostics));
    List<LinkDesign> links = SharedLanes.join(alone, diagnostics);
    for (LinkDesign link : links) {
      if (placement.sharesLanes(link.placed()) && !diagnostics.hasErrors()) {
        RuleChecker.checkJoined(link, diagnostics);
      }
    }
    boolean whole = !diagnostics.hasErrors();
    if (whole && links.size() != spec.links().size()) {
      throw new IllegalStateException("a link was dropped without an error");
    }
    List<ModeProgram> programs = new ArrayList<>();
    Optional<T> result = Optional.empty();
    if (whole) {
      links.forEach(
          link ->
              ModeChange.all(link).forEach(change -> programs.add(ProgramPlanner.plan(change))));
      Design draft =
          new Design(spec, part, systemClock, quads, links, programs, List.of(), List.of());
      DesignChecks.run(draft, placement, diagnostics);
      if (!diagnostics.hasErrors()) {
        for (ModeProgram planned : programs) {
          Verifier.verify(
              draft, planned.change(), planned.program(), spec.source().start(), diagnostics);
        }
      }
      if (!diagnostics.hasErrors()) {
        result = Optional.of(backEnd.apply(draft, diagnostics));
      }
    }
    List<Diagnostic> waived = Waivers.apply(spec, result.isPresent(), diagnostics);
    Design design =
        new Design(
            spec,
            part,
            systemClock,
            quads,
            links,
            List.copyOf(programs),
            waived,
            diagnostics.all());
    return result.filter(any -> !diagnostics.hasErrors()).map(made -> new Built<>(design, made));
  }
}
