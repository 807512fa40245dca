package org.gtsmith.api;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/** The rules that tell Make and Ninja which outputs come from which spec. */
final class Depfile {
  /** Make gives these a meaning, and has no escape for them that Ninja reads too. */
  private static final Pattern UNSPELLABLE = Pattern.compile("[\\p{Cntrl};=%*?|\\[\\]\\\\]");

  private final Path file;
  private final Path folder;
  private final Diagnostics diagnostics;
  private final StringBuilder rules = new StringBuilder();

  Depfile(Path file, Path folder, Diagnostics diagnostics) {
    this.file = file;
    this.folder = folder;
    this.diagnostics = diagnostics;
  }

  Path file() {
    return file;
  }

  String text() {
    return rules.toString();
  }

  /**
   * Each input is also a target without a recipe, so that Make goes on when it has been deleted.
   */
  void add(List<Path> inputs, Collection<String> outputs) {
    List<Path> targets = outputs.stream().map(folder::resolve).toList();
    if (inputs.stream().anyMatch(this::isDepfile)
        || isDepfile(folder)
        || targets.stream().anyMatch(this::isDepfile)) {
      diagnostics.report(
          Problem.OUTPUT_CLASH,
          Span.file(file.toString()),
          "the depfile " + file + " would replace a spec or an output",
          "give it a name of its own, such as gtp.d");
    }
    if (inputs.stream().allMatch(this::spellable) && spellable(folder)) {
      rules.append(targets.stream().map(Depfile::escaped).collect(Collectors.joining(" \\\n ")));
      rules.append(
          inputs.stream().map(Depfile::escaped).collect(Collectors.joining(" ", ": ", "\n")));
      inputs.forEach(input -> rules.append(escaped(input)).append(":\n"));
    }
  }

  private boolean isDepfile(Path other) {
    return FolderPlan.real(other).equals(FolderPlan.real(file));
  }

  private boolean spellable(Path path) {
    Matcher odd = UNSPELLABLE.matcher(slashed(path));
    if (!odd.find()) {
      return true;
    }
    diagnostics.report(
        Problem.OUTPUT_FAILED,
        Span.file(file.toString()),
        "a depfile cannot name "
            + path
            + ": Make would not take its "
            + Text.quote(odd.group())
            + " literally",
        "rename it, or give a relative path that leaves that part out");
    return false;
  }

  private static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** The colon of a drive letter stays as it is. */
  private static String escaped(Path path) {
    return slashed(path).replaceAll("[ #]|(?<!^[A-Za-z]):|:(?!/)", "\\\\$0").replace("$", "$$");
  }
}
