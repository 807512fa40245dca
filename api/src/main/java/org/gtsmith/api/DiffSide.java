package org.gtsmith.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.survey.DesignChoices;
import org.gtsmith.importer.survey.FileKind;
import org.gtsmith.inspect.diff.Snapshot;
import org.gtsmith.inspect.diff.Transceivers;

/** One of the two designs that {@code diff} is given. */
sealed interface DiffSide permits CompiledSide, ExistingSide {
  /** Empty after an error, which is reported. */
  Optional<Transceivers> transceivers(DiffSide other, Diagnostics diagnostics);

  /** A file is read once, so it may be a pipe from {@code git show}. */
  static Optional<DiffSide> read(Path path, DesignChoices choices, Diagnostics diagnostics) {
    if (Files.isDirectory(path)
        || FileKind.ofName(path.toString()).isPresent()
        || Text.lower(path.toString()).endsWith(".tcl")) {
      return diagnostics.apart(
          own ->
              Optional.of(
                  new ExistingSide(given -> DesignFiles.read(List.of(path), given, own), choices)));
    }
    return Inputs.read(path, SizeLimit.GENERATED, diagnostics)
        .flatMap(
            source -> {
              if (Snapshot.isManifest(source)) {
                return Snapshot.read(source, diagnostics)
                    .map(snapshot -> new CompiledSide(snapshot, Optional.empty()));
              }
              return ExistingSide.HDL.matcher(source.text()).find()
                  ? Optional.of(
                      new ExistingSide(given -> ExistingSide.ofText(source, given), choices))
                  : CompiledSide.of(source, diagnostics);
            });
  }
}
