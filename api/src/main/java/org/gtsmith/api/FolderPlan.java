package org.gtsmith.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.templates.Manifest;
import org.gtsmith.templates.Outputs;

/** What has to happen to each file of an output folder. It only reads. */
final class FolderPlan {
  /** A file as it is and as it should be; empty where it is not there. */
  record Entry(String name, Optional<String> before, Optional<String> after) {
    OutputFile.Change change() {
      if (before.isEmpty() || after.isEmpty()) {
        return before.isEmpty() ? OutputFile.Change.CREATED : OutputFile.Change.REMOVED;
      }
      return before.equals(after) ? OutputFile.Change.UNCHANGED : OutputFile.Change.UPDATED;
    }
  }

  private final Path folder;
  private final Set<Path> inputs = new HashSet<>();
  private final Diagnostics diagnostics;
  private final Map<String, Path> writers = new HashMap<>();

  FolderPlan(Path folder, List<Path> specs, Diagnostics diagnostics) {
    this.folder = folder;
    this.diagnostics = diagnostics;
    specs.forEach(spec -> inputs.add(real(spec)));
  }

  /** A design's files, and those that it leaves behind; none where one would replace another's. */
  List<Entry> entriesFor(Built built, SortedMap<String, String> files) throws IOException {
    List<Entry> entries = new ArrayList<>();
    String design = built.design().name();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Optional<String> before = read(file.getKey());
      Optional<String> clash = clash(built, file.getKey(), before);
      if (clash.isPresent()) {
        diagnostics.report(
            Problem.OUTPUT_CLASH,
            built.design().spec().source().start(),
            "design `" + design + "` would write " + file.getKey() + ", " + clash.get(),
            "give the design another `name`, or use another output folder");
        return List.of();
      }
      entries.add(new Entry(file.getKey(), before, Optional.of(file.getValue())));
    }
    // A manifest may have been edited, so only a file that lies in the folder and says it is this
    // design's is removed.
    for (String name :
        new TreeSet<>(
            read(Outputs.manifestName(built.design())).map(Manifest::files).orElse(List.of()))) {
      if (!files.containsKey(name) && name.matches("(\\w+/)?\\w[\\w.-]*")) {
        read(name)
            .filter(text -> Outputs.designOf(text).equals(Optional.of(design)))
            .ifPresent(text -> entries.add(new Entry(name, Optional.of(text), Optional.empty())));
      }
    }
    return entries;
  }

  private Optional<String> clash(Built built, String name, Optional<String> before) {
    Path other = writers.putIfAbsent(Text.lower(name), built.spec());
    if (other != null) {
      return Optional.of("and so would " + other);
    }
    if (before.isPresent() && inputs.contains(real(folder.resolve(name)))) {
      return Optional.of("which is a spec");
    }
    return before
        .flatMap(Outputs::designOf)
        .filter(owner -> !owner.equalsIgnoreCase(built.design().name()))
        .map(owner -> "which belongs to design `" + owner + "`");
  }

  /** Git may have checked a file out with CRLF, which is no difference. */
  private Optional<String> read(String name) throws IOException {
    Path file = folder.resolve(name);
    if (Files.isDirectory(file)) {
      throw new FileAlreadyExistsException("the folder " + name);
    }
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A larger file is none of ours, and is not read to its end.
      byte[] bytes = in.readNBytes(SizeLimit.GENERATED.bytes());
      return Optional.of(new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n"));
    }
  }

  static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }
}
