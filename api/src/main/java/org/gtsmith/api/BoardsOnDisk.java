package org.gtsmith.api;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.BoardFiles;
import org.gtsmith.config.spec.BoardReader;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;

/** Reads the board file that a spec names, from the spec's folder. */
record BoardsOnDisk(Source spec) implements BoardFiles {
  @Override
  public Optional<Source> read(Located<String> path, Diagnostics diagnostics) {
    String cause;
    try {
      // A spec that was written on Windows works elsewhere too.
      Path file = Path.of(spec.name()).resolveSibling(path.value().replace('\\', '/'));
      if (Files.isRegularFile(file)) {
        return Inputs.read(withoutDots(file), SizeLimit.TYPED, diagnostics);
      }
      cause = file + " is not a file";
    } catch (InvalidPathException e) {
      cause = "it is not a path";
    }
    diagnostics.report(
        Problem.UNKNOWN_BOARD,
        path.span(),
        "`board` " + Text.quote(path.value()) + " cannot be read: " + Text.visible(cause),
        "give the path from the spec's folder, such as ./ours.yaml");
    return Optional.empty();
  }

  /** Leaves out board files, so that a pattern such as *.yaml can name all that a folder has. */
  static List<Path> specsAmong(List<Path> files) {
    List<Path> specs =
        files.size() < 2 ? files : files.stream().filter(file -> !isBoard(file)).toList();
    return specs.isEmpty() ? files : specs;
  }

  /** A pipe can be read only once, so it is taken for a spec. */
  private static boolean isBoard(Path file) {
    return Files.isRegularFile(file)
        && Inputs.read(file, SizeLimit.TYPED, new Diagnostics())
            .filter(BoardReader::isBoard)
            .isPresent();
  }

  /** The same file, without "." in its path. A ".." stays, since it may follow a link. */
  private static Path withoutDots(Path file) {
    return Path.of(file.toString().replaceAll("(?<=^|[/\\\\])\\.[/\\\\]", ""));
  }
}
