package org.gtsmith.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gtsmith.authoring.SpecSchema;
import org.gtsmith.authoring.explain.Explanations;
import org.gtsmith.compiler.Design;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.spec.Boards;
import org.gtsmith.config.spec.Presets;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/** The public API. Calls share no state, and may run on several threads at once. */
public final class Gtsmith {
  private Gtsmith() {}

  /** Compiles specs into a folder: all of them, or, after any error, none. */
  public static Result<List<OutputFile>> compile(List<Path> specs, Path folder) {
    return compile(specs, folder, CompileOptions.defaults());
  }

  /** With options. An extra output of an earlier call that they do not ask for is removed. */
  public static Result<List<OutputFile>> compile(
      List<Path> specs, Path folder, CompileOptions options) {
    return run(
        List.of(), diagnostics -> new Compilation(specs, folder, options, diagnostics).write());
  }

  /** Writes nothing, and fails where the folder is not what {@link #compile} would make it. */
  public static Result<List<OutputFile>> checkOutput(List<Path> specs, Path folder) {
    return checkOutput(specs, folder, CompileOptions.defaults());
  }

  /** For a folder that was compiled with these options. */
  public static Result<List<OutputFile>> checkOutput(
      List<Path> specs, Path folder, CompileOptions options) {
    return run(
        List.of(), diagnostics -> new Compilation(specs, folder, options, diagnostics).compare());
  }

  /** Validates specs. Gives the names of the designs that have no error. */
  public static Result<List<String>> check(List<Path> specs) {
    return run(
        List.of(),
        diagnostics ->
            BoardsOnDisk.specsAmong(specs).stream()
                .flatMap(spec -> CompiledSpec.from(spec, diagnostics).stream())
                .map(built -> built.design().name())
                .toList());
  }

  /**
   * Validates specs, and compares each with the spec at the far end of its cables. Gives the names
   * of the designs that have no error and can talk to that peer.
   */
  public static Result<List<String>> check(List<Path> specs, Path peer) {
    return run(
        List.of(),
        diagnostics -> PeerChecking.run(BoardsOnDisk.specsAmong(specs), peer, diagnostics));
  }

  /**
   * The specs among some files. It leaves out board files, as the calls that take several specs do.
   */
  public static List<Path> specsAmong(List<Path> files) {
    return BoardsOnDisk.specsAmong(files);
  }

  /**
   * Replays a spec's DRP programs, freshly compiled or from a folder. Gives the names of the files
   * that pass.
   */
  public static Result<List<String>> verify(Path spec, Optional<Path> folder) {
    return run(
        List.of(),
        diagnostics ->
            CompiledSpec.from(spec, diagnostics)
                .map(built -> Verification.ofAll(built, folder, diagnostics))
                .orElse(List.of()));
  }

  /**
   * Replays a program of the user's own, which should take a link from one mode to another. Gives
   * its name if it passes.
   */
  public static Result<List<String>> verifyProgram(
      Path spec, Path program, String link, String from, String to) {
    return run(
        List.of(),
        diagnostics ->
            CompiledSpec.from(spec, diagnostics)
                .map(
                    built ->
                        Verification.ofOne(built.design(), program, link, from, to, diagnostics))
                .orElse(List.of()));
  }

  /**
   * Compares the transceivers' settings in a FASM file with a spec's. Gives the sites in which
   * nothing that acts differs.
   *
   * @param fixed where to write a corrected copy; the result is still about {@code fasm}
   */
  public static Result<List<String>> verifyFasm(Path spec, Path fasm, Optional<Path> fixed) {
    return run(
        List.of(),
        diagnostics ->
            CompiledSpec.from(spec, diagnostics)
                .map(built -> FasmVerification.run(built, fasm, fixed, diagnostics))
                .orElse(List.of()));
  }

  /** Starts to load, on a thread of its own, what the first compile needs. It changes no result. */
  public static void preload() {
    Thread loader = new Thread(new Preload(), "gtsmith-preload");
    loader.setDaemon(true);
    loader.start();
  }

  /** Every divider setting for a line rate, best first. The arguments are spelled as in a spec. */
  public static Result<List<Solution>> solve(
      String lineRate, Optional<String> refclk, Optional<String> device) {
    return run(List.of(), diagnostics -> Solving.run(lineRate, refclk, device, diagnostics));
  }

  /** Explains an attribute, port, DRP address, code, preset, board or part, in Markdown. */
  public static Result<String> explain(String topic, Optional<Path> spec) {
    return run(
        "",
        diagnostics -> {
          Optional<Design> design =
              spec.flatMap(path -> CompiledSpec.from(path, diagnostics).map(CompiledSpec::design));
          List<String> pages = Explanations.of(topic, design);
          if (pages.isEmpty() && topic.matches("(?i)(x[caq])?7[az]\\d.*")) {
            Parts.find(topic, "explain", Span.NONE, diagnostics);
          } else if (pages.isEmpty()) {
            diagnostics.report(
                Problem.UNKNOWN_NAME,
                Span.NONE,
                Text.quote(topic)
                    + " is not an attribute, port, DRP address, code, preset, board or part",
                Text.closest(topic, Explanations.topics())
                    .map(near -> "did you mean `" + near + "`?")
                    .orElse("try RXCDR_CFG, 0x088, pll-range, sata-2, ac701 or xc7a35tfgg484-2"));
          }
          return String.join("\n", pages);
        });
  }

  /**
   * Makes a commented spec to start from, and gives its text. It has been compiled.
   *
   * @param target one of {@link #boards}, or a part
   * @param protocol one of {@link #protocols}
   * @param file where to save it; a file that exists is never replaced
   */
  public static Result<String> init(
      String target, String protocol, Optional<String> lineRate, Optional<Path> file) {
    return run("", diagnostics -> NewSpec.run(target, protocol, lineRate, file, diagnostics));
  }

  /** The spec format as a JSON Schema. */
  public static Result<String> schema() {
    return run("", diagnostics -> SpecSchema.render());
  }

  /** The values that a spec's {@code board} can have. */
  public static List<String> boards() {
    return Boards.names();
  }

  /** The values that a link's {@code protocol} can have, without their aliases. */
  public static List<String> protocols() {
    return Presets.names();
  }

  static <T> Result<T> run(T nothing, Function<Diagnostics, T> job) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      return new Result<>(job.apply(diagnostics), diagnostics);
    } catch (RuntimeException fault) {
      String where =
          Arrays.stream(fault.getStackTrace())
              .filter(
                  frame ->
                      frame.getClassName().startsWith("org.gtsmith") && frame.getFileName() != null)
              .findFirst()
              .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
              .orElse("");
      diagnostics.report(
          Problem.INTERNAL_ERROR,
          Span.NONE,
          "gtsmith failed" + where + ": " + fault,
          "this is a fault of gtsmith: please report it, with your input");
      return new Result<>(nothing, diagnostics);
    }
  }
}
