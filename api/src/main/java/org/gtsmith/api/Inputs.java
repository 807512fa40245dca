package org.gtsmith.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.SourceDecoder;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/** Reads input files. */
final class Inputs {
  private Inputs() {}

  static Optional<Source> read(Path file, SizeLimit limit, Diagnostics diagnostics) {
    // One byte past the limit shows that a file is too large, without reading it all.
    try (InputStream in = Files.newInputStream(file)) {
      return SourceDecoder.decode(
          file.toString(), in.readNBytes(limit.bytes() + 1), limit, diagnostics);
    } catch (IOException e) {
      unreadable(file, Files.isDirectory(file) ? "it is a folder" : cause(e), diagnostics);
      return Optional.empty();
    }
  }

  static void unreadable(Path path, String cause, Diagnostics diagnostics) {
    diagnostics.report(
        Problem.FILE_UNREADABLE,
        Span.file(path.toString()),
        "cannot read " + path + ": " + cause,
        "check the path");
  }

  /** Why an operation on a file failed, without the name of a Java class. */
  static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the system refused" : Text.lower(reason);
  }
}
