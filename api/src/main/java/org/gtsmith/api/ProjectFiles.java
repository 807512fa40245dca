package org.gtsmith.api;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.project.VivadoProject;
import org.gtsmith.importer.survey.FileKind;
import org.gtsmith.importer.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Finds on the disk the files that a Vivado project lists, and those of its cores. */
final class ProjectFiles {
  /** The variables of a project's paths, each with what it adds to the project's name. */
  private static final Map<String, String> FOLDERS =
      Map.of("$PSRCDIR", ".srcs", "$PGENDIR", ".gen", "$PIPUSERFILESDIR", ".ip_user_files");

  private final VivadoProject project;
  private final Path home;
  private final Path around;
  private final SourceSet set;
  private final Diagnostics diagnostics;
  private @Nullable List<Path> nearby;

  /** A file that is not where the project says is looked for in the folder {@code around}. */
  ProjectFiles(VivadoProject project, Path around, SourceSet set, Diagnostics diagnostics) {
    this.project = project;
    this.home = folderOf(Path.of(project.source().name()));
    this.around = around;
    this.set = set;
    this.diagnostics = diagnostics;
  }

  static Path folderOf(Path file) {
    return file.resolveSibling("");
  }

  /** Files that the project's top does not need are read only {@code withUnused}. */
  void gather(boolean withUnused) {
    project.includeFolders().forEach(folder -> resolve(folder).ifPresent(set::includeFrom));
    if (project.files().isEmpty()) {
      set.offer(FolderListing.of(home, diagnostics));
    }
    List<VivadoProject.Member> missing = new ArrayList<>();
    for (VivadoProject.Member member : project.files()) {
      boolean known =
          FileKind.ofName(member.path()).isPresent()
              || (member.constraints() && member.path().endsWith(".tcl"));
      if (known && (withUnused || !member.unused())) {
        find(member.path()).ifPresentOrElse(this::add, () -> missing.add(member));
      }
    }
    if (!missing.isEmpty()) {
      String first = missing.get(0).path();
      set.note(
          Gap.of(
              missing.get(0).span(),
              "the project's file "
                  + first.substring(FileNames.folder(first).length())
                  + " is missing"
                  + (missing.size() > 1 ? ", and " + (missing.size() - 1) + " more" : ""),
              "fetch what is missing, or let Vivado generate it"));
    }
  }

  private Optional<Path> resolve(String written) {
    String path = written.replace('\\', '/').replace("$PPRDIR", ".");
    for (Map.Entry<String, String> folder : FOLDERS.entrySet()) {
      path =
          path.replace(
              folder.getKey(), FileNames.stem(project.source().name()) + folder.getValue());
    }
    try {
      return Optional.of(home.resolve(path).normalize());
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  private Optional<Path> find(String written) {
    return resolve(written)
        .flatMap(
            path ->
                Stream.concat(Stream.of(path), containerOf(path))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .or(() -> moved(path)));
  }

  /**
   * The project lists a packed core as {@code ip/core/core.xci}, which is in {@code ip/core.xcix}.
   */
  private static Stream<Path> containerOf(Path file) {
    return SourceSet.is(file, FileKind.SETTINGS)
        ? Stream.of(folderOf(file).resolveSibling(FileNames.stem(file.toString()) + ".xcix"))
        : Stream.empty();
  }

  /**
   * The only file of that name nearby, in any letter case as on Windows, leaving aside the files of
   * other projects.
   */
  private Optional<Path> moved(Path path) {
    if (nearby == null) {
      nearby = FolderListing.of(around, diagnostics);
    }
    List<Path> alike =
        nearby.stream()
            .filter(
                file ->
                    String.valueOf(file.getFileName())
                        .equalsIgnoreCase(String.valueOf(path.getFileName())))
            .filter(
                file ->
                    file.toAbsolutePath().startsWith(home.toAbsolutePath())
                        || !isInProjectsOwnFolder(file))
            .toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** Whether a file lies in a folder that Vivado manages for some project. */
  static boolean isInProjectsOwnFolder(Path file) {
    String folder = FileNames.folder(file.toString());
    return folder.contains(".srcs/") || folder.contains(".gen/");
  }

  private void add(Path file) {
    if (SourceSet.is(file, FileKind.SETTINGS)) {
      set.offer(outputs(file));
    } else if (SourceSet.is(file, FileKind.BLOCK_DESIGN)) {
      addBlockDesign(file);
    } else if (SourceSet.is(file, FileKind.CONTAINER) || SourceSet.is(file, FileKind.EDIF)) {
      set.offer(List.of(file));
    } else {
      set.name(file);
    }
  }

  /** The folder of a block design keeps the cores that were once in it. */
  private void addBlockDesign(Path file) {
    String design =
        Inputs.read(file, SizeLimit.DESIGN, new Diagnostics()).map(Source::text).orElse("");
    String own = "/" + FileNames.stem(file.toString()) + "/ip/";
    List<Path> files = new ArrayList<>();
    for (Path output : outputs(file)) {
      String folder = FileNames.folder(output.toString());
      int start = folder.indexOf(own) + own.length();
      int end = folder.contains(own) ? folder.indexOf('/', start) : -1;
      if (end < 0 || design.contains(folder.substring(start, end))) {
        files.add(output);
      }
    }
    set.offer(files);
  }

  /** The files that Vivado made for a core: beside it, or in the same place under {@code .gen}. */
  private List<Path> outputs(Path core) {
    String name = FileNames.stem(core.toString());
    Path beside = folderOf(core);
    Path generated = Path.of((beside + "/").replaceFirst("\\.srcs([/\\\\])", ".gen$1"));
    Path usual =
        home.resolve(FileNames.stem(project.source().name()) + ".gen/sources_1/ip/" + name);
    return Stream.of(beside, beside.toString().isEmpty() ? beside : generated, usual)
        .distinct()
        .filter(Files::isDirectory)
        .flatMap(
            folder ->
                FolderListing.of(folder, diagnostics).stream()
                    .filter(
                        file ->
                            folder.endsWith(name)
                                || folder.relativize(file).toString().startsWith(name)))
        .distinct()
        .sorted(Comparator.naturalOrder())
        .toList();
  }
}
