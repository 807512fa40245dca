package org.gtsmith.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.project.VivadoProject;
import org.gtsmith.importer.survey.DesignChoices;
import org.gtsmith.importer.survey.DesignInputs;
import org.gtsmith.importer.survey.ExistingDesignReader;
import org.gtsmith.importer.survey.FileHints;
import org.gtsmith.importer.survey.FileKind;
import org.gtsmith.importer.survey.Survey;
import org.gtsmith.importer.text.FileNames;

/** Sorts the paths that a user gives into Vivado projects and other files, and reads each. */
final class DesignFiles {
  /** One project, or the files of none, with what was reported while it was read. */
  record Reading(Survey survey, Diagnostics diagnostics) {
    boolean lacksTop() {
      return diagnostics.all().stream()
          .anyMatch(found -> found.code() == ImportProblem.UNKNOWN_TOP);
    }
  }

  private final DesignChoices choices;
  private final Diagnostics diagnostics;

  /** The paths that are no project and hold none. They are added to each project. */
  private final List<Path> plain = new ArrayList<>();

  /** Each .xpr, with the folder that it was found in. */
  private final Map<Path, Path> projects = new LinkedHashMap<>();

  /** The files of the folders that hold projects. */
  private final List<Path> nearProjects = new ArrayList<>();

  private final Set<Path> used = new HashSet<>();

  /** What could not be read of the projects that show no transceiver. */
  private final List<Gap> passedOver = new ArrayList<>();

  private DesignFiles(List<Path> paths, DesignChoices choices, Diagnostics diagnostics) {
    this.choices = choices;
    this.diagnostics = diagnostics;
    for (Path path : paths) {
      List<Path> files = Files.isDirectory(path) ? FolderListing.of(path, diagnostics) : List.of();
      List<Path> found =
          files.stream().filter(file -> SourceSet.is(file, FileKind.PROJECT)).toList();
      if (!found.isEmpty()) {
        found.forEach(file -> projects.put(file, path));
        nearProjects.addAll(files);
      } else if (SourceSet.is(path, FileKind.PROJECT) && !Files.isDirectory(path)) {
        projects.put(path, ProjectFiles.folderOf(path));
      } else {
        plain.add(path);
      }
    }
  }

  /**
   * The files of one design. It is empty where one cannot be read, or there are several projects.
   */
  static Optional<DesignInputs> request(
      List<Path> paths, Optional<String> refclk, Optional<String> device, Diagnostics diagnostics) {
    DesignFiles files =
        new DesignFiles(
            paths, new DesignChoices(refclk, device, Optional.empty(), Map.of()), diagnostics);
    if (files.projects.size() > 1) {
      Inputs.unreadable(paths.get(0), "it holds several projects, so name one .xpr", diagnostics);
      return Optional.empty();
    }
    return files.projects.isEmpty()
        ? files.withoutProject(List.of(), diagnostics)
        : files.project(files.projects.keySet().iterator().next(), diagnostics);
  }

  /** Every project, and then the files of none. It is empty after an error in reading them. */
  static List<Reading> read(List<Path> paths, DesignChoices choices, Diagnostics diagnostics) {
    DesignFiles files = new DesignFiles(paths, choices, diagnostics);
    List<Reading> readings = files.readProjects();
    if (files.projects.isEmpty()) {
      files
          .withoutProject(List.of(), diagnostics)
          .map(DesignFiles::survey)
          .ifPresent(readings::add);
    } else if (choices.top().isPresent()
        && readings.stream().allMatch(Reading::lacksTop)
        && !files.nearProjects.isEmpty()) {
      readings.clear();
      files
          .withoutProject(files.nearProjects, diagnostics)
          .map(DesignFiles::survey)
          .ifPresent(readings::add);
    } else if (choices.top().isEmpty()) {
      files.readTheRest(readings);
    }
    if (!readings.stream().allMatch(Reading::lacksTop)) {
      readings.removeIf(Reading::lacksTop);
    }
    return diagnostics.hasErrors() ? List.of() : readings;
  }

  private static Reading survey(DesignInputs inputs) {
    Diagnostics own = new Diagnostics();
    return new Reading(ExistingDesignReader.survey(inputs, own), own);
  }

  /** Of several projects in a folder, those without transceivers are passed over. */
  private List<Reading> readProjects() {
    List<Reading> readings = new ArrayList<>();
    for (Path file : projects.keySet()) {
      if (projects.size() == 1 || !nearProjects.contains(file)) {
        project(file, diagnostics).map(DesignFiles::survey).ifPresent(readings::add);
        continue;
      }
      Diagnostics faults = new Diagnostics();
      Optional<DesignInputs> inputs = project(file, faults);
      passedOver.addAll(SourceSet.tolerate(file, faults, diagnostics));
      if (inputs.isEmpty()) {
        continue;
      }
      if (inputs.get().files().stream().anyMatch(FileHints::hasTransceivers)) {
        readings.add(survey(inputs.get()));
      } else {
        // A netlist has a gap only if it names a channel.
        inputs.get().gaps().forEach(gap -> passedOver.add(new Gap(gap.note(), isOfNetlist(gap))));
      }
    }
    return readings;
  }

  private static boolean isOfNetlist(Gap gap) {
    return FileKind.ofName(gap.note().span().source().name()).equals(Optional.of(FileKind.EDIF));
  }

  private Optional<DesignInputs> project(Path file, Diagnostics faults) {
    Optional<VivadoProject> project =
        Inputs.read(file, SourceSet.limitOf(file), faults)
            .flatMap(source -> VivadoProject.read(source, faults));
    if (project.isEmpty()) {
      return Optional.empty();
    }
    SourceSet set = new SourceSet(faults);
    new ProjectFiles(project.get(), projects.getOrDefault(file, file), set, faults)
        .gather(choices.top().isPresent() || !choices.macros().isEmpty());
    addPlain(set, faults);
    set.offered().forEach(path -> used.add(path.toAbsolutePath().normalize()));
    return Optional.of(set.inputs(choices, project)).filter(any -> !faults.hasErrors());
  }

  private Optional<DesignInputs> withoutProject(List<Path> found, Diagnostics faults) {
    SourceSet set = new SourceSet(faults);
    set.offer(found);
    addPlain(set, faults);
    return Optional.of(set.inputs(choices, Optional.empty())).filter(any -> !faults.hasErrors());
  }

  private void addPlain(SourceSet set, Diagnostics faults) {
    for (Path path : plain) {
      if (!Files.isDirectory(path)) {
        set.name(path);
        continue;
      }
      List<Path> files = FolderListing.of(path, faults);
      if (!set.offer(files) && !faults.hasErrors()) {
        Inputs.unreadable(
            path,
            "the folder has no Verilog, VHDL, XDC, .xci or .xpr file; a netlist or stub is read"
                + " only where it is named",
            faults);
      }
    }
  }

  /**
   * Deals with the transceivers that no project uses. Beside a project they are leftovers, and get
   * a note. Elsewhere, or where no project has a channel, they are a design of their own.
   */
  private void readTheRest(List<Reading> readings) {
    List<Path> rest =
        nearProjects.stream()
            .filter(file -> !used.contains(file.toAbsolutePath().normalize()))
            .toList();
    SourceSet unused = new SourceSet(new Diagnostics());
    unused.offer(rest);
    List<Source> withChannels =
        unused.inputs(choices, Optional.empty()).files().stream()
            .filter(FileHints::hasChannels)
            .toList();
    boolean found = readings.stream().anyMatch(reading -> !reading.survey().channels().isEmpty());
    boolean ownDesign =
        withChannels.stream()
            .map(source -> Path.of(source.name()))
            .anyMatch(
                file ->
                    !ProjectFiles.isInProjectsOwnFolder(file) && !(found && isBesideProject(file)));
    SourceSet set = new SourceSet(diagnostics);
    passedOver.forEach(set::note);
    if (ownDesign) {
      set.offer(rest.stream().filter(file -> !ProjectFiles.isInProjectsOwnFolder(file)).toList());
    }
    // A core's settings and its HDL share a folder, and one note.
    Map<String, Source> byFolder = new LinkedHashMap<>();
    withChannels.forEach(file -> byFolder.putIfAbsent(FileNames.folder(file.name()), file));
    for (Source file : byFolder.values()) {
      if (!ownDesign || ProjectFiles.isInProjectsOwnFolder(Path.of(file.name()))) {
        set.note(
            Gap.unused(
                Span.file(file.name()),
                Path.of(file.name()).getFileName() + " has GTP channels, but no project uses it",
                "to check it, give its own folder"));
      }
    }
    if (!set.isEmpty() || readings.isEmpty()) {
      readings.add(survey(set.inputs(choices, Optional.empty())));
    }
  }

  private boolean isBesideProject(Path file) {
    return projects.keySet().stream()
        .anyMatch(
            project -> file.toAbsolutePath().startsWith(project.toAbsolutePath().getParent()));
  }
}
