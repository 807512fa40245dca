package org.gtsmith.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;

/** Compiles specs, and brings a folder up to date with them or says how it differs. */
final class Compilation {
  /** So many specs are rendered at once: enough for the cores, and few designs in memory. */
  private static final int BATCH = 8;

  private record Listed(String name, OutputFile.Change change, String diff) implements OutputFile {}

  /** What is done with the files of each batch. */
  private interface Sink {
    void accept(List<FolderPlan.Entry> entries) throws IOException;
  }

  private final List<Path> specs;
  private final Path folder;
  private final CompileOptions options;
  private final Diagnostics diagnostics;
  private final List<OutputFile> files = new ArrayList<>();

  Compilation(List<Path> specs, Path folder, CompileOptions options, Diagnostics diagnostics) {
    this.specs = BoardsOnDisk.specsAmong(specs.stream().distinct().toList());
    this.folder = folder;
    this.options = options;
    this.diagnostics = diagnostics;
  }

  /** Writes the files of all the specs, or, after any error, none. */
  List<OutputFile> write() {
    Optional<Depfile> depfile =
        options.depfile().map(file -> new Depfile(file, folder, diagnostics));
    try {
      FolderUpdate.apply(update -> stage(update, depfile));
      if (diagnostics.hasErrors()) {
        return List.of();
      }
      if (depfile.isPresent()) {
        keepNewest(depfile.get().file());
      }
      return files;
    } catch (IOException e) {
      return failed(
          "write to " + folder + depfile.map(rules -> " and " + rules.file()).orElse(""), e);
    }
  }

  /** Reports each file that is not what {@link #write} would make it. */
  List<OutputFile> compare() {
    Diagnostics stale = new Diagnostics();
    try {
      render(
          Optional.empty(),
          entries ->
              entries.forEach(entry -> list(entry, StaleOutput.report(folder, entry, stale))));
    } catch (IOException e) {
      return failed("read " + folder, e);
    }
    boolean sound = !diagnostics.hasErrors();
    denyWarnings();
    if (!sound) {
      return List.of();
    }
    stale.all().forEach(diagnostics::add);
    return files;
  }

  private void stage(FolderUpdate update, Optional<Depfile> depfile) throws IOException {
    render(
        depfile,
        entries -> {
          if (!options.forces()) {
            entries.stream().filter(FolderPlan.Entry::replacesUsersText).forEach(this::refuse);
          }
          if (!diagnostics.hasErrors()
              && !(options.failsOnWarnings() && diagnostics.hasWarnings())) {
            update.change(folder, entries);
            entries.forEach(entry -> list(entry, ""));
          }
        });
    denyWarnings();
    if (depfile.isPresent() && !options.forces() && !diagnostics.hasErrors()) {
      NamedOutput.DEPFILE.mayReplace(depfile.get().file(), diagnostics);
    }
    if (diagnostics.hasErrors()) {
      update.abandon();
    } else if (depfile.isPresent()) {
      update.replace(depfile.get().file(), FolderUpdate.Content.of(depfile.get().text()));
    }
  }

  /** After an error the other specs are still compiled, for their diagnostics alone. */
  private void render(Optional<Depfile> depfile, Sink sink) throws IOException {
    FolderPlan plan = new FolderPlan(folder, specs, diagnostics);
    for (int first = 0; first < specs.size(); first += BATCH) {
      List<Path> batch = specs.subList(first, Math.min(first + BATCH, specs.size()));
      List<FolderPlan.Entry> entries = new ArrayList<>();
      for (RenderedSpec rendered : RenderedSpec.all(batch, options, diagnostics)) {
        entries.addAll(plan.entriesFor(rendered.built(), rendered.files()));
        depfile.ifPresent(rules -> rules.add(rendered.built().inputs(), rendered.files().keySet()));
      }
      if (!diagnostics.hasErrors()) {
        sink.accept(entries);
      }
    }
  }

  private void refuse(FolderPlan.Entry entry) {
    Path file = folder.resolve(entry.name());
    diagnostics.report(
        Problem.OUTPUT_CLASH,
        Span.file(file.toString()),
        "an output would replace " + file + ", which gtsmith did not write",
        "move it away, give the design another `name`, or use another output folder; the"
            + " `force` option replaces it");
  }

  private void list(FolderPlan.Entry entry, String diff) {
    files.add(new Listed(entry.name(), entry.change(), diff));
  }

  private void denyWarnings() {
    if (options.failsOnWarnings()) {
      diagnostics.denyWarnings();
    }
  }

  /** The depfile is Make's stamp, so it may not be older than the folder's last change. */
  private void keepNewest(Path depfile) throws IOException {
    FileTime changed = Files.getLastModifiedTime(folder);
    if (changed.compareTo(Files.getLastModifiedTime(depfile)) > 0) {
      Files.setLastModifiedTime(depfile, changed);
    }
  }

  private List<OutputFile> failed(String action, IOException cause) {
    diagnostics.report(
        Problem.OUTPUT_FAILED,
        Span.file(folder.toString()),
        "cannot " + action + ": " + Inputs.cause(cause),
        "check the path, its permissions and the free space; the folder was not changed");
    return List.of();
  }
}
