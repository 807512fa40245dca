package org.gtsmith.api;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.SourceDecoder;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.project.CoreContainer;
import org.gtsmith.importer.project.VivadoProject;
import org.gtsmith.importer.survey.DesignChoices;
import org.gtsmith.importer.survey.DesignInputs;
import org.gtsmith.importer.survey.FileHints;
import org.gtsmith.importer.survey.FileKind;
import org.gtsmith.importer.text.FileNames;

/** Reads the files of one design, from the disk and from the containers of its cores. */
final class SourceSet {
  /** What Vivado makes beside a core's sources, and that repeats them. */
  private static final Pattern REPEATS =
      Pattern.compile("(?s).*(_sim_netlist|_stub|_ooc)\\.\\w+|.*\\.v[eh]o");

  /** The parts of a container that are only there to try the core out, and the files of macOS. */
  private static final Pattern NOT_SOURCES = Pattern.compile("_exdes\\.\\w+$|/simulation/|/\\._");

  private static final Pattern SCRIPTS = Pattern.compile("(?is).*\\.(xdc|sdc|tcl|xci|xpr)");

  private final Diagnostics diagnostics;
  private final Map<Path, Optional<Source>> read = new HashMap<>();
  private final Map<Path, byte[]> unpacked = new HashMap<>();
  private final Set<Source> sources = new LinkedHashSet<>();
  private final Set<Source> named = new HashSet<>();
  private final Set<Path> offered = new LinkedHashSet<>();
  private final List<Path> includeFolders = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  SourceSet(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  DesignInputs inputs(DesignChoices choices, Optional<VivadoProject> project) {
    return new DesignInputs(List.copyOf(sources), named, this::include, choices, project, gaps);
  }

  /** The files that it was given, whether it took them or not. */
  Set<Path> offered() {
    return offered;
  }

  boolean isEmpty() {
    return sources.isEmpty() && gaps.isEmpty();
  }

  void note(Gap gap) {
    gaps.add(gap);
  }

  void includeFrom(Path folder) {
    includeFolders.add(folder);
  }

  /** Adds a file that the user or the project names. */
  void name(Path file) {
    offered.add(file);
    if (is(file, FileKind.CONTAINER)) {
      unpack(file, diagnostics);
    } else if ((is(file, FileKind.EDIF) || is(file, FileKind.CHECKPOINT)) && Files.exists(file)) {
      gaps.add(netlist(file));
    } else {
      source(file, diagnostics)
          .ifPresent(
              source -> {
                sources.add(source);
                named.add(source);
              });
    }
  }

  /** Adds those of a folder's files that are sources of a design, and tells whether any is. */
  boolean offer(List<Path> files) {
    int before = sources.size() + gaps.size();
    offered.addAll(files);
    Set<String> stems = files.stream().map(SourceSet::withoutExtension).collect(Collectors.toSet());
    List<Path> cores = files.stream().filter(file -> is(file, FileKind.SETTINGS)).toList();
    for (Path file : files) {
      String name = withoutExtension(file);
      boolean forSimulation =
          name.matches("(?s)(.*/)?sim/[^/]+")
              && stems.contains(name.replaceFirst("sim/([^/]+)$", "synth/$1"));
      if (!forSimulation && !REPEATS.matcher(file.toString()).matches()) {
        offer(file, cores);
      }
    }
    cores.forEach(core -> useNetlistIfNeeded(core, files));
    Set<String> names = files.stream().map(Path::toString).collect(Collectors.toSet());
    return sources.size() + gaps.size() > before
        || sources.stream().anyMatch(source -> names.contains(source.name()));
  }

  private void offer(Path file, List<Path> cores) {
    Optional<FileKind> kind = FileKind.ofName(file.toString());
    if (kind.isEmpty()) {
      // The scripts in a core's own folder make other cores, such as its partner in a simulation.
      if (file.toString().endsWith(".tcl")
          && cores.stream().noneMatch(core -> isInFolderOf(core, file))) {
        source(file, new Diagnostics())
            .filter(FileHints::hasWizardSettings)
            .ifPresent(sources::add);
      }
      return;
    }
    switch (kind.get()) {
      case VERILOG, VHDL, CONSTRAINTS, SETTINGS, BLOCK_DESIGN ->
          found(file).ifPresent(sources::add);
      case CONTAINER -> {
        Diagnostics faults = new Diagnostics();
        unpack(file, faults);
        gaps.addAll(tolerate(file, faults, diagnostics));
      }
      case EDIF -> {
        if (bytes(file, new Diagnostics())
            .filter(bytes -> FileHints.namesChannel(new String(bytes, StandardCharsets.ISO_8859_1)))
            .isPresent()) {
          gaps.add(netlist(file));
        }
      }
      case CHECKPOINT -> gaps.add(new Gap(netlist(file).note(), false));
      case UCF, PROJECT -> {}
    }
  }

  private static boolean isInFolderOf(Path core, Path file) {
    String folder = FileNames.folder(core.toString());
    return ("/" + folder).endsWith("/" + FileNames.stem(core.toString()) + "/")
        && FileNames.folder(file.toString()).startsWith(folder);
  }

  private static Gap netlist(Path file) {
    return Gap.of(
        Span.file(file.toString()),
        "gtsmith does not read "
            + (is(file, FileKind.EDIF) ? "EDIF netlists" : "checkpoints")
            + ", so nothing in "
            + file.getFileName()
            + " was used",
        "write the netlist as Verilog or VHDL");
  }

  /** Where a core's sources are encrypted or were not kept, its netlist stands in for them. */
  private void useNetlistIfNeeded(Path core, List<Path> files) {
    String name = FileNames.stem(core.toString());
    Optional<Path> netlist =
        files.stream()
            .filter(
                file ->
                    file.endsWith(name + "_sim_netlist.v")
                        || file.endsWith(name + "_sim_netlist.vhdl"))
            .max(
                Comparator.comparing(file -> FileNames.nearness(file.toString(), core.toString())));
    if (netlist.isEmpty() || found(core).filter(FileHints::mayBeTransceiverCore).isEmpty()) {
      return;
    }
    String folder = FileNames.folder(netlist.get().toString());
    List<Source> own =
        sources.stream()
            .filter(source -> FileNames.folder(source.name()).startsWith(folder))
            .filter(source -> FileKind.ofName(source.name()).filter(FileKind::isHdl).isPresent())
            .toList();
    if (own.stream().noneMatch(source -> FileHints.namesChannel(source.text()))) {
      found(netlist.get())
          .filter(source -> FileHints.namesChannel(source.text()))
          .ifPresent(
              source -> {
                own.stream()
                    .filter(old -> FileNames.stem(old.name()).startsWith(name))
                    .forEach(sources::remove);
                sources.add(source);
              });
    }
  }

  private void unpack(Path container, Diagnostics faults) {
    List<Path> entries = new ArrayList<>();
    Inputs.bytes(container, SizeLimit.DESIGN, faults)
        .map(
            bytes -> CoreContainer.unpack(container.toString(), bytes, SourceSet::isWanted, faults))
        .orElse(Map.of())
        .forEach(
            (name, bytes) -> {
              Path entry = Path.of(container.toString(), name.replaceAll("[^\\w./-]|\\.\\.", "_"));
              unpacked.put(entry, bytes);
              entries.add(entry);
            });
    offer(entries);
  }

  private static boolean isWanted(String entry) {
    return !NOT_SOURCES.matcher(entry).find()
        && FileKind.ofName(entry)
            .filter(
                kind -> kind.isHdl() || kind == FileKind.CONSTRAINTS || kind == FileKind.SETTINGS)
            .isPresent();
  }

  private Optional<Source> found(Path file) {
    Diagnostics faults = new Diagnostics();
    Optional<Source> source = source(file, faults);
    gaps.addAll(tolerate(file, faults, diagnostics));
    return source;
  }

  /**
   * A file that only lies in a folder may be encrypted or damaged, which does not stop the rest.
   */
  static List<Gap> tolerate(Path file, Diagnostics faults, Diagnostics others) {
    List<Gap> gaps = new ArrayList<>();
    for (Diagnostic fault : faults.all()) {
      if (fault.code() == Problem.FILE_UNREADABLE || fault.code() == ImportProblem.PROJECT_SYNTAX) {
        gaps.add(
            Gap.of(
                fault.span(),
                file.getFileName() + " is left out: " + fault.message(),
                fault.help()));
      } else {
        others.add(fault);
      }
    }
    return gaps;
  }

  /** Beside the file that includes it, in a folder for includes, or any file that ends so. */
  private Optional<Source> include(Source from, String name) {
    try {
      return Stream.of(
              Stream.of(Path.of(from.name()).resolveSibling(name)),
              includeFolders.stream().map(folder -> folder.resolve(name)),
              offered.stream().filter(path -> path.endsWith(name)))
          .flatMap(paths -> paths)
          .filter(path -> unpacked.containsKey(path) || Files.isRegularFile(path))
          .findFirst()
          .flatMap(path -> source(path, diagnostics));
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  private Optional<Source> source(Path file, Diagnostics faults) {
    Path key = file.toAbsolutePath().normalize();
    if (read.getOrDefault(key, Optional.empty()).isEmpty()) {
      read.put(
          key,
          bytes(file, faults)
              .flatMap(
                  bytes -> SourceDecoder.decode(file.toString(), bytes, limitOf(file), faults)));
    }
    return read.getOrDefault(key, Optional.empty());
  }

  private Optional<byte[]> bytes(Path file, Diagnostics faults) {
    return Optional.ofNullable(unpacked.get(file))
        .or(() -> Inputs.bytes(file, limitOf(file), faults));
  }

  static SizeLimit limitOf(Path file) {
    return SCRIPTS.matcher(file.toString()).matches() ? SizeLimit.SCRIPT : SizeLimit.DESIGN;
  }

  static boolean is(Path file, FileKind kind) {
    return FileKind.ofName(file.toString()).equals(Optional.of(kind));
  }

  private static String withoutExtension(Path file) {
    return FileNames.folder(file.toString()) + FileNames.stem(file.toString());
  }
}
