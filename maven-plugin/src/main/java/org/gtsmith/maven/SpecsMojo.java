package org.gtsmith.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;
import org.gtsmith.api.Gtsmith;

/** What the goals share: finding the specs, and failing the build by their diagnostics. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class SpecsMojo extends AbstractMojo {
  /** The folder of the specs. */
  @Parameter(
      property = "gtsmith.sourceDirectory",
      defaultValue = "${project.basedir}/src/main/gtsmith")
  private File sourceDirectory;

  /**
   * Ant patterns for the specs within that folder. Board files that match are not taken for specs.
   */
  @Parameter(property = "gtsmith.includes", defaultValue = "**/*.yaml,**/*.yml")
  private List<String> includes;

  /** Ant patterns for files to leave out. */
  @Parameter(property = "gtsmith.excludes")
  private List<String> excludes = List.of();

  /** Whether a warning fails the build. */
  @Parameter(property = "gtsmith.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Whether finding no spec fails the build. */
  @Parameter(property = "gtsmith.failIfNoSpecs", defaultValue = "true")
  private boolean failIfNoSpecs;

  /** Whether to do nothing. */
  @Parameter(property = "gtsmith.skip", defaultValue = "false")
  private boolean skip;

  /** Does the goal's work on one spec or more. */
  abstract void run(List<Path> specs, BuildLog log) throws MojoFailureException;

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    List<Path> specs = specs();
    if (specs.isEmpty()) {
      String none = "no spec in " + sourceDirectory + " matches " + String.join(" or ", includes);
      if (failIfNoSpecs) {
        throw new MojoFailureException(
            none + "; check `sourceDirectory`, or set `failIfNoSpecs` to false");
      }
      getLog().info("Skipped: " + none);
      return;
    }
    BuildLog log = new BuildLog(getLog(), failOnWarning);
    run(specs, log);
    log.finish();
  }

  final boolean failOnWarning() {
    return failOnWarning;
  }

  final Path sourceDirectory() {
    return sourceDirectory.toPath();
  }

  private List<Path> specs() {
    if (!sourceDirectory.isDirectory()) {
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(sourceDirectory);
    scanner.setIncludes(includes.toArray(String[]::new));
    scanner.setExcludes(excludes.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Gtsmith.specsAmong(
        Arrays.stream(scanner.getIncludedFiles())
            .sorted()
            .map(sourceDirectory()::resolve)
            .toList());
  }
}
