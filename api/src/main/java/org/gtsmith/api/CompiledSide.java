package org.gtsmith.api;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.SpecCompiler;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Severity;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.SourceDecoder;
import org.gtsmith.inspect.diff.Snapshot;
import org.gtsmith.inspect.diff.Transceivers;
import org.gtsmith.templates.Manifest;
import org.gtsmith.wrapper.Wrapper;

/** A manifest, or a spec with the design that it compiles to. */
record CompiledSide(Snapshot snapshot, Optional<Design> design) implements DiffSide {
  /** A spec's errors are reported. Its warnings and notes are for {@code check} to give. */
  static Optional<DiffSide> of(Source spec, Diagnostics diagnostics) {
    Diagnostics own = new Diagnostics();
    Optional<SpecCompiler.Built<Wrapper>> built =
        SourceDecoder.decode(
                spec.name(), spec.text().getBytes(StandardCharsets.UTF_8), SizeLimit.TYPED, own)
            .flatMap(
                withinLimit ->
                    SpecCompiler.build(withinLimit, new BoardsOnDisk(spec), Wrapper::of, own));
    own.all().stream()
        .filter(found -> found.severity() == Severity.ERROR)
        .forEach(diagnostics::add);
    return built
        .map(known -> new Source(spec.name(), Manifest.of(known.design(), known.result())))
        .flatMap(text -> Snapshot.read(text, diagnostics))
        .map(snapshot -> new CompiledSide(snapshot, built.map(SpecCompiler.Built::design)));
  }

  @Override
  public Optional<Transceivers> transceivers(DiffSide other, Diagnostics diagnostics) {
    return Transceivers.of(snapshot, design, diagnostics);
  }
}
