package org.gtsmith.importer.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.text.TextLimit;

/**
 * What an {@code .xpr} says of the design that its current run builds.
 *
 * @param files those that synthesis or implementation use, in the order in which they are read
 * @param generics values for the parameters of the top module
 */
public record VivadoProject(
    Source source,
    Optional<Setting> part,
    Optional<Setting> top,
    List<Member> files,
    List<String> includeFolders,
    Map<String, String> macros,
    Map<String, String> generics) {

  /** A value with its place. */
  public record Setting(String text, Span span) {}

  /**
   * A file of the project.
   *
   * @param path as written, so it may start with a variable such as {@code $PSRCDIR}
   * @param unused whether Vivado found that the top module does not need it
   */
  public record Member(String path, Span span, boolean constraints, boolean unused) {}

  /** Empty for a file that is no project, which is reported. */
  public static Optional<VivadoProject> read(Source source, Diagnostics diagnostics) {
    return TextLimit.admits(source, diagnostics)
        ? XprReader.read(source, diagnostics)
        : Optional.empty();
  }

  /** False for a part of a family that has no GTP transceivers. */
  public static boolean mayHaveGtp(String part) {
    return part.matches("(?i)(x[caq])?7(a|z01[25]).*");
  }
}
