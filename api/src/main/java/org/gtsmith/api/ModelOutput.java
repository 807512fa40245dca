package org.gtsmith.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.simulation.model.ModelFiles;
import org.gtsmith.simulation.model.ModelForm;

/** Writes the simulation model into a folder, whole or not at all. */
final class ModelOutput {
  private ModelOutput() {}

  static List<String> write(Path folder, ModelForm form, Diagnostics diagnostics) {
    Map<String, String> files = ModelFiles.withLibrary(form);
    Map<Path, List<FolderPlan.Entry>> byFolder = new TreeMap<>();
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = folder.toAbsolutePath().resolve(file.getKey());
        Optional<String> before = FolderPlan.read(path);
        if (before
            .filter(text -> !text.isEmpty() && !text.startsWith(ModelFiles.NOTICE))
            .isPresent()) {
          diagnostics.report(
              Problem.OUTPUT_CLASH,
              Span.file(folder.resolve(file.getKey()).toString()),
              "the model would overwrite " + file.getKey() + ", which gtsmith did not write",
              "choose another folder");
          return List.of();
        }
        String name = path.getFileName().toString();
        byFolder
            .computeIfAbsent(Objects.requireNonNull(path.getParent()), any -> new ArrayList<>())
            .add(new FolderPlan.Entry(name, before, Optional.of(file.getValue())));
      }
      byFolder
          .computeIfAbsent(folder.toAbsolutePath(), any -> new ArrayList<>())
          .addAll(leftovers(folder, files.keySet()));
      FolderUpdate.apply(
          update -> {
            for (Map.Entry<Path, List<FolderPlan.Entry>> part : byFolder.entrySet()) {
              update.change(part.getKey(), part.getValue());
            }
          });
    } catch (IOException e) {
      diagnostics.report(
          Problem.OUTPUT_FAILED,
          Span.file(folder.toString()),
          "cannot write to " + folder + ": " + Inputs.cause(e),
          "check the path, its permissions and the free space; the folder was not changed");
      return List.of();
    }
    return List.copyOf(files.keySet());
  }

  /** Removes the files that only the word form has, since Icarus cannot read them. */
  private static List<FolderPlan.Entry> leftovers(Path folder, Set<String> kept)
      throws IOException {
    List<FolderPlan.Entry> removals = new ArrayList<>();
    for (String name : ModelFiles.WORD_ONLY) {
      Optional<String> before = FolderPlan.read(folder.resolve(name));
      if (!kept.contains(name)
          && before.filter(text -> text.startsWith(ModelFiles.NOTICE)).isPresent()) {
        removals.add(new FolderPlan.Entry(name, before, Optional.empty()));
      }
    }
    return removals;
  }
}
