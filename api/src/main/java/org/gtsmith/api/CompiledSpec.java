package org.gtsmith.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.SpecCompiler;
import org.gtsmith.config.device.Board;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.wrapper.Wrapper;

/** A spec that has passed every check, with its wrapper. */
record CompiledSpec(Path spec, Design design, Wrapper wrapper) {

  static Optional<CompiledSpec> from(Path spec, Diagnostics diagnostics) {
    // The waivers and errors of one spec do not affect another.
    return diagnostics.apart(
        own ->
            Inputs.read(spec, SizeLimit.TYPED, own)
                .flatMap(
                    source ->
                        SpecCompiler.build(source, new BoardsOnDisk(source), Wrapper::of, own))
                .map(built -> new CompiledSpec(spec, built.design(), built.result())));
  }

  /** The files that the design is made from. */
  List<Path> inputs() {
    return Stream.concat(
            Stream.of(spec), design.spec().board().flatMap(Board::file).map(Path::of).stream())
        .toList();
  }
}
