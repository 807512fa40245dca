package org.gtsmith.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.scan.Opening;
import org.gtsmith.importer.scan.ScanReader;
import org.gtsmith.templates.eye.EyeDiagram;

/** Measures an eye scan, and writes its picture. */
final class EyeDrawing {
  private EyeDrawing() {}

  static Optional<Inspection.Eye> run(
      Path file, Optional<Path> picture, double ber, Diagnostics diagnostics) {
    if (!(ber >= 0 && ber < 0.5)) {
      diagnostics.report(
          Problem.BAD_VALUE,
          Span.NONE,
          "`--ber` " + ber + " is no bit error ratio of an open eye",
          "give one below 0.5, such as 1e-6");
      return Optional.empty();
    }
    Optional<Opening> measured =
        Inputs.read(file, SizeLimit.GENERATED, diagnostics)
            .flatMap(source -> ScanReader.read(source, diagnostics))
            .map(scan -> Opening.of(scan, ber, diagnostics));
    measured.ifPresent(
        opening ->
            picture.ifPresent(path -> write(path, file, EyeDiagram.svg(opening), diagnostics)));
    return measured.map(
        opening ->
            new Inspection.Eye(
                opening.widthUi(),
                opening.heightCodes(),
                opening.floor(),
                opening.scan().counts().size(),
                opening.size() + ", " + opening.criterion()));
  }

  private static void write(Path picture, Path scan, String svg, Diagnostics diagnostics) {
    Span span = Span.file(picture.toString());
    try {
      boolean exists = Files.exists(picture);
      if (exists && (!Files.isRegularFile(picture) || Files.isSameFile(picture, scan))) {
        diagnostics.report(
            Problem.OUTPUT_CLASH,
            span,
            picture
                + (Files.isRegularFile(picture)
                    ? " is the scan itself"
                    : " is a folder or a device"),
            "give `-o` the name of a file, such as eye.svg");
        return;
      }
      Path target = exists ? picture.toRealPath() : picture;
      FolderUpdate.apply(update -> update.replace(target, svg));
    } catch (IOException e) {
      diagnostics.report(
          Problem.OUTPUT_FAILED,
          span,
          "cannot write " + picture + ": " + Inputs.cause(e),
          "check the path, its permissions and the free space; the file is as it was");
    }
  }
}
