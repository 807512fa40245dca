package org.gtsmith.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;

/**
 * The public API for existing designs. Files are Verilog, SystemVerilog, VHDL, XDC, the wizard's
 * settings, a core's container or a Vivado project, or folders of them. {@code refclk} and {@code
 * device} are spelled as in a spec.
 */
public final class Designs {
  private Designs() {}

  /** Checks the transceivers of a design, and gives their instances. */
  public static Result<List<Instance>> lint(
      List<Path> files, Optional<String> refclk, Optional<String> device) {
    return run(
        List.of(),
        files,
        DesignOptions.of(refclk, device),
        (readings, diagnostics) -> Linting.run(readings, List.of(), diagnostics).instances());
  }

  /** The same with more options. It also says what could not be checked. */
  public static Result<LintReport> lint(List<Path> files, DesignOptions options) {
    return run(
        Linting.NOTHING,
        files,
        options,
        (readings, diagnostics) -> Linting.run(readings, options.waivers(), diagnostics));
  }

  /**
   * Gives the text of a spec for a design; it is empty where there is none. For a wizard core it
   * can also write an {@code adapter}: a module with the core's name and ports around the new
   * wrapper.
   */
  public static Result<String> importSpec(
      List<Path> files, Optional<String> refclk, Optional<String> device, Optional<Path> adapter) {
    return importSpec(files, DesignOptions.of(refclk, device), adapter);
  }

  /** The same with more options. */
  public static Result<String> importSpec(
      List<Path> files, DesignOptions options, Optional<Path> adapter) {
    return run(
        "",
        files,
        options,
        (readings, diagnostics) ->
            Importing.mainDesign(readings, diagnostics)
                .map(design -> Importing.run(design, adapter, diagnostics))
                .orElse(""));
  }

  private static <T> Result<T> run(
      T nothing,
      List<Path> files,
      DesignOptions options,
      BiFunction<List<DesignFiles.Reading>, Diagnostics, T> job) {
    return Gtsmith.run(
        nothing,
        diagnostics -> {
          try {
            return job.apply(DesignFiles.read(files, options.choices(), diagnostics), diagnostics);
          } catch (OutOfMemoryError full) {
            diagnostics.report(
                Problem.FILE_TOO_LARGE,
                Span.NONE,
                "the design does not fit in the memory that Java has",
                "give fewer files, or more memory with JAVA_TOOL_OPTIONS=-Xmx4g");
            return nothing;
          }
        });
  }
}
