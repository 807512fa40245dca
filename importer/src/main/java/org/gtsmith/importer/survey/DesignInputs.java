package org.gtsmith.importer.survey;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.hdl.Includes;
import org.gtsmith.importer.project.VivadoProject;

/**
 * The files of one project, or those of no project.
 *
 * @param named those that the user or the project names. The others only lie in a folder, and may
 *     belong to something else
 * @param gaps the files that are missing or cannot be read
 */
public record DesignInputs(
    List<Source> files,
    Set<Source> named,
    Includes includes,
    DesignChoices choices,
    Optional<VivadoProject> project,
    List<Gap> gaps) {
  /** Headers come first, for their macros, and netlists after the sources that they may repeat. */
  List<Source> of(FileKind kind) {
    return files.stream()
        .filter(file -> FileKind.of(file) == kind)
        .sorted(
            Comparator.comparing(
                file ->
                    file.name().matches(".*\\.s?vh")
                        ? 0
                        : file.name().contains("_sim_netlist.") ? 2 : 1))
        .toList();
  }

  /** Whether the user gave files of this kind, and nothing else. */
  public boolean areOnly(FileKind kind) {
    return project.isEmpty() && !files.isEmpty() && of(kind).size() == files.size();
  }
}
