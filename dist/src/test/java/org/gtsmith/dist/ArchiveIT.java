package org.gtsmith.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user has it: read-only, in a path with a space, and behind links. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String NAME = "gtsmith-" + System.getProperty("gtsmith.version");

  @TempDir private static Path root;
  @TempDir private Path work;

  private static Path home;
  private static Path launcher;
  private static Path classes;
  private static byte[] sound;

  @BeforeAll
  static void unpackAndRunOnce() throws Exception {
    Path tools = Files.createDirectory(root.resolve("my tools"));
    Call.of(root, Map.of(), "tar", "-xzf", packed("tar.gz"), "-C", tools).succeeds();
    home = tools.resolve(NAME);
    Call.of(root, Map.of(), "chmod", "-R", "a-w", home).succeeds();
    Files.createSymbolicLink(root.resolve("bin"), home.resolve("bin"));
    launcher = Files.createSymbolicLink(root.resolve("gt"), Path.of("bin/gtsmith"));

    Call first = Call.of(root, usual(), launcher, "--version").succeeds();
    assertThat(first.out() + first.err()).isEqualTo(NAME.replaceFirst("-", " ") + "\n");
    assertThat(archives(root.resolve(".cache"))).hasSize(1);
    classes = archives(root.resolve(".cache")).get(0);
    sound = Files.readAllBytes(classes);
  }

  @BeforeEach
  void mendTheClassArchive() throws IOException {
    replaceClasses(sound);
  }

  @AfterAll
  static void allowDeletion() throws Exception {
    Call.of(root, Map.of(), "chmod", "-R", "u+w", home).succeeds();
  }

  @Test
  void itCompilesWithTheClassArchive() throws Exception {
    compiles(usual());
  }

  @Test
  void theClassArchiveIsInUse() throws Exception {
    Path logging =
        fakeJava(
            """
            [ "$1" != -Xlog:disable ] || { shift; set -- -Xlog:class+load "$@"; }
            exec '%s/bin/java' "$@"
            """
                .formatted(System.getProperty("java.home")));
    // Java 17 shares only its own classes where the jar's path has a space.
    Path jar = Files.copy(home.resolve("lib/gtsmith.jar"), work.resolve("gtsmith.jar"));
    Map<String, String> environment =
        Map.of(
            "HOME",
            work.toString(),
            "JAVA_HOME",
            logging.toString(),
            "GTSMITH_JAR",
            jar.toString());
    assertThat(Call.of(work, environment, launcher, "--version").succeeds().out())
        .contains("org.gtsmith.cli.Main source: shared objects file");
  }

  @Test
  void aDamagedClassArchiveChangesNothing() throws Exception {
    replaceClasses(Arrays.copyOf(sound, sound.length / 2));
    compiles(usual());

    byte[] overwritten = sound.clone();
    Arrays.fill(overwritten, sound.length / 8, sound.length / 2, (byte) 0x55);
    replaceClasses(overwritten);
    compiles(usual());
  }

  @Test
  void aCacheThatCannotBeWrittenChangesNothing() throws Exception {
    // Permissions would not stop root; a file in the way does.
    compiles(Map.of("HOME", Files.createFile(work.resolve("file")).toString()));
  }

  @Test
  void theUsersChoiceOfCollectorStands() throws Exception {
    Map<String, String> environment = Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
    assertThat(Call.of(work, environment, launcher, "--version").out()).startsWith("gtsmith ");
  }

  @Test
  void theUsersLimitOnTheHeapStands() throws Exception {
    Map<String, String> environment = Map.of("JAVA_TOOL_OPTIONS", "-Xmx24m");
    assertThat(Call.of(work, environment, launcher, "--version").out()).startsWith("gtsmith ");
  }

  /** Their outputs together are larger than the heap. */
  @Test
  void manySpecsNeedLittleMemory() throws Exception {
    writeSpecs(400);
    Call.of(
            work,
            Map.of("JAVA_TOOL_OPTIONS", "-Xmx32m"),
            "sh",
            "-c",
            "\"$0\" compile s*.yaml -o out",
            launcher)
        .succeeds();
    try (Stream<Path> files = Files.list(work.resolve("out"))) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isGreaterThan(32 << 20);
    }
  }

  @Test
  void aSignalLeavesNothingHalfWritten() throws Exception {
    writeSpecs(1000);
    String script =
        """
        "$0" compile s*.yaml -o out &
        while [ ! -d out ] && kill -0 $!; do sleep 0.05; done
        kill $!
        wait $!
        """;
    assertThat(Call.of(work, usual(), "sh", "-c", script, launcher).status()).isEqualTo(128 + 15);
    assertThat(work.resolve("out")).doesNotExist();
  }

  private void writeSpecs(int count) throws IOException {
    String spec = Files.readString(sample()).replaceAll("(?m)^name:.*", "");
    for (int number = 0; number < count; number++) {
      Files.writeString(work.resolve("s" + number + ".yaml"), spec);
    }
  }

  @Test
  void theCacheCanBeTurnedOff() throws Exception {
    Call.of(work, Map.of("HOME", work.toString(), "GTSMITH_CACHE", "off"), launcher, "--version")
        .succeeds();
    assertThat(archives(work)).isEmpty();
  }

  @Test
  void aJarOfTheSameSizeAndTimeGetsAnArchiveOfItsOwn() throws Exception {
    Path jar = work.resolve("gtsmith.jar");
    Map<String, String> environment =
        Map.of(
            "GTSMITH_CACHE", work.resolve("cache").toString(),
            "GTSMITH_JAR", jar.toString(),
            "JAVA_HOME", fakeJava("exit 0").toString());
    for (String content : List.of("one", "one", "two")) {
      Files.setLastModifiedTime(Files.writeString(jar, content), FileTime.fromMillis(0));
      Call.of(work, environment, launcher).succeeds();
    }
    try (Stream<Path> folders = Files.list(work.resolve("cache"))) {
      assertThat(folders).hasSize(2);
    }
  }

  @Test
  void namesOutsideAsciiWorkInTheCLocale() throws Exception {
    String script =
        "f=$(printf 'gr\\303\\274n') && mkdir \"$f\" && cp \"$2\" \"$f/a.yaml\""
            + " && \"$1\" check \"$f/a.yaml\"; s=$?; rm -r \"$f\"; exit $s";
    Call.of(work, usual(), "sh", "-c", script, "sh", launcher, sample()).succeeds();
  }

  @Test
  void theExitStatusComesThrough() throws Exception {
    assertThat(Call.of(work, usual(), launcher, "check", "no such.yaml"))
        .satisfies(call -> assertThat(call.status()).isEqualTo(1))
        .satisfies(call -> assertThat(call.err()).contains("cannot read no such.yaml"));
    assertThat(Call.of(work, usual(), launcher, "--no-such-option").status()).isEqualTo(2);
  }

  @Test
  void aMissingOrOldJavaIsNamed() throws Exception {
    Call missing = Call.of(work, Map.of("JAVA_HOME", "/nowhere"), launcher);
    assertThat(missing)
        .isEqualTo(
            new Call(
                1,
                "",
                "error: gtsmith needs Java 17 or later, and there is no /nowhere/bin/java\n"));

    Path old = fakeJava("echo 'openjdk version \"11.0.2\" 2019-01-15' >&2");
    Call refused = Call.of(work, Map.of("JAVA_HOME", old.toString()), launcher);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("needs Java 17 or later", "is 11.0.2");
  }

  @Test
  void theZipHoldsARunnableJarAndTheWindowsLauncher() throws Exception {
    try (FileSystem zip = FileSystems.newFileSystem(packed("zip"))) {
      assertThat(Files.readString(zip.getPath(NAME, "bin/gtsmith.cmd")))
          .startsWith("@echo off\r\n")
          .doesNotContainPattern("[^\r]\n");
      Path jar = Files.copy(zip.getPath(NAME, "lib/gtsmith.jar"), work.resolve("alone.jar"));
      Path java = Path.of(System.getProperty("java.home"), "bin/java");
      compiles(Map.of(), java, "-jar", jar);
    }
  }

  private void compiles(Map<String, String> environment) throws Exception {
    compiles(environment, launcher);
  }

  /** The sample gives its golden files, and nothing but JSON is printed. */
  private void compiles(Map<String, String> environment, Object... program) throws Exception {
    Path out = Files.createTempDirectory(work, "out put");
    Object[] command =
        Stream.concat(
                Arrays.stream(program), Stream.of("compile", sample(), "-o", out, "--format=json"))
            .toArray();
    Call call = Call.of(work, environment, command).succeeds();
    assertThat(call.out()).startsWith("{\n").endsWith("}\n");
    assertThat(call.err()).isEmpty();
    Call.of(work, Map.of(), "diff", "-r", out, home.resolve("samples/golden/ac701-sfp")).succeeds();
  }

  /** Gives a JAVA_HOME whose java is this script. */
  private Path fakeJava(String script) throws IOException {
    Path java = Files.createDirectories(work.resolve("jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    return work.resolve("jdk");
  }

  private static void replaceClasses(byte[] content) throws IOException {
    Files.delete(classes);
    Files.write(classes, content);
  }

  private static List<Path> archives(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".jsa")).toList();
    }
  }

  private static Map<String, String> usual() {
    return Map.of("HOME", root.toString());
  }

  private static Path sample() {
    return home.resolve("samples/ac701-sfp.yaml");
  }

  private static Path packed(String format) {
    return Path.of("target", NAME + "." + format).toAbsolutePath();
  }
}
