package org.gtsmith.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.SourceDecoder;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.survey.FileKind;
import org.gtsmith.importer.survey.Request;

/** Reads the files of an existing design, which may be far larger than a spec. */
final class DesignFiles {
  private static final int LARGEST = 256 << 20;

  /** What Vivado makes beside a core's sources, and that repeats them. */
  private static final Pattern REPEATS =
      Pattern.compile(".*(_sim_netlist|_stub|_ooc)\\.\\w+|.*\\.v[eh]o");

  private final Diagnostics diagnostics;
  private final Map<Path, Optional<Source>> read = new HashMap<>();
  private final List<Path> named = new ArrayList<>();

  private DesignFiles(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Empty where a file cannot be read. A folder stands for the HDL, XDC and .xci files in it. */
  static Optional<Request> request(
      List<Path> paths, Optional<String> refclk, Optional<String> device, Diagnostics diagnostics) {
    DesignFiles files = new DesignFiles(diagnostics);
    paths.forEach(files::add);
    List<Source> sources =
        files.named.stream().flatMap(path -> files.source(path).stream()).distinct().toList();
    return diagnostics.hasErrors()
        ? Optional.empty()
        : Optional.of(new Request(sources, files::include, refclk, device));
  }

  private void add(Path path) {
    if (!Files.isDirectory(path)) {
      named.add(path);
      return;
    }
    int before = named.size();
    try {
      // A walk does not enter a link, not even the one that it starts at.
      Path real = path.toRealPath();
      try (Stream<Path> all = Files.walk(real)) {
        all.filter(Files::isRegularFile)
            .map(real::relativize)
            .filter(DesignFiles::isSource)
            .sorted()
            .map(path::resolve)
            .forEach(named::add);
      }
    } catch (IOException e) {
      unreadable(path, Inputs.cause(e));
    } catch (UncheckedIOException e) {
      unreadable(path, Inputs.cause(Objects.requireNonNull(e.getCause())));
    }
    if (named.size() == before) {
      unreadable(
          path,
          "the folder has no Verilog, VHDL, XDC or .xci file; a netlist or stub is read only where"
              + " it is named");
    }
  }

  /** Hidden files and folders are the tools' own, such as .Xil and the ._ files of macOS. */
  private static boolean isSource(Path inFolder) {
    return FileKind.ofName(inFolder.toString()).isPresent()
        && !REPEATS.matcher(inFolder.toString()).matches()
        && StreamSupport.stream(inFolder.spliterator(), false)
            .noneMatch(part -> part.toString().startsWith("."));
  }

  /** Beside the file that includes it, or else the named file that ends so. */
  private Optional<Source> include(Source from, String name) {
    try {
      return Stream.concat(
              Stream.of(Path.of(from.name()).resolveSibling(name)),
              named.stream().filter(path -> path.endsWith(name)))
          .filter(Files::isRegularFile)
          .findFirst()
          .flatMap(this::source);
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  private Optional<Source> source(Path file) {
    return read.computeIfAbsent(file.toAbsolutePath().normalize(), any -> load(file));
  }

  private Optional<Source> load(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST + 1);
    } catch (IOException e) {
      unreadable(file, Inputs.cause(e));
      return Optional.empty();
    }
    if (bytes.length <= SourceDecoder.LARGEST) {
      return SourceDecoder.decode(file.toString(), bytes, diagnostics);
    } else if (bytes.length > LARGEST) {
      diagnostics.report(
          Problem.FILE_TOO_LARGE,
          Span.file(file.toString()),
          "the file is larger than the limit of 256 MiB",
          "write a netlist of the transceiver's module alone");
      return Optional.empty();
    }
    // Only tools write such files, and they write UTF-8.
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf('\0') >= 0) {
      unreadable(file, "a file above 1 MiB must be text in UTF-8");
      return Optional.empty();
    }
    return Optional.of(new Source(file.toString(), text));
  }

  private void unreadable(Path path, String cause) {
    diagnostics.report(
        Problem.FILE_UNREADABLE,
        Span.file(path.toString()),
        "cannot read " + path + ": " + cause,
        "check the path");
  }
}
