package org.gtsmith.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gtsmith.api.Gtsmith;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real builds. Maven is slow to start, so the cases of a test are the modules of one build. */
class GoalsIT {
  private static final String GENERATED = "target/generated-sources/gtsmith";
  private static final String PROGRAM = "uplink.eth.default-to-fast.drp";
  private static final String CHECKED_IN = "<outputDirectory>rtl</outputDirectory>";

  private Path root;

  @BeforeEach
  void useAPathWithASpace(@TempDir Path folder) throws Exception {
    root = folder.toRealPath().resolve("my project");
  }

  @Test
  void theSampleGivesWhatTheApiGivesAndASecondBuildTouchesNothing() throws Exception {
    Project sample = Project.sample(root);
    assertThat(sample.build(0, "verify")).contains("Verified " + PROGRAM);
    assertCompiled(sample, GENERATED);

    Path verilog = sample.file(GENERATED + "/uplink.v");
    Files.setLastModifiedTime(verilog, FileTime.fromMillis(0));
    assertThat(sample.build(0, "generate-sources")).contains("Changed 0 of");
    assertThat(Files.getLastModifiedTime(verilog).toMillis()).isZero();
  }

  @Test
  void theManualsExamplesBuild() throws Exception {
    List<String> examples =
        Pattern.compile("(?s)```xml\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/maven.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(examples).hasSize(3);
    Project project = Project.sample(root);
    String pom = Files.readString(project.file("pom.xml"));
    assertThat(pom).containsIgnoringWhitespaces(examples.get(0));

    String ownPrograms =
        "<execution><id>own</id><goals><goal>verify</goal></goals>"
            + examples.get(2)
            + "</execution></executions>";
    project.write(
        "pom.xml",
        pom.replaceFirst(
            "(?s)<executions>.*</executions>",
            examples.get(1).replace("</executions>", ownPrograms)));
    Gtsmith.compile(List.of(project.file(Project.SPEC)), project.file("firmware"));
    Files.move(project.file("firmware/" + PROGRAM), project.file("firmware/speed-up.drp"));

    assertThat(project.build(0, "gtsmith:compile", "verify"))
        .contains(project.file("rtl/gtp") + " is up to date")
        .contains("Verified " + project.file("firmware/speed-up.drp"));
  }

  @Test
  void modulesBuildInParallelEachWithItsOwnParameters() throws Exception {
    Project moved =
        module("moved")
            .write("specs/other.yml", Files.readString(root.resolve("moved/" + Project.SPEC)))
            .write("specs/deep/third.yaml", Files.readString(root.resolve("moved/" + Project.SPEC)))
            .write("specs/draft.yaml", "links: [")
            .configure(
                CHECKED_IN
                    + "<sourceDirectory>specs</sourceDirectory>"
                    + "<extras><extra>filelist</extra></extras>"
                    + "<excludes><exclude>draft.*</exclude></excludes>");
    Project warned = warning(module("warned"));
    Project skipped = module("skipped").write(Project.SPEC, "[").configure("<skip>true</skip>");
    Project empty = module("empty").configure("<failIfNoSpecs>false</failIfNoSpecs>");
    Files.delete(empty.file(Project.SPEC));

    String log = reactor(moved, warned, skipped, empty).build(0, "-T4", "verify");

    assertThat(log)
        .contains("[WARNING] " + warned.file(Project.SPEC) + ":[")
        .doesNotContain("thread-safe", "threadSafe");
    assertThat(moved.file("rtl/other.f")).content().contains("other.v");
    assertThat(moved.file("rtl/third.v")).exists();
    assertThat(moved.file("rtl/uplink.v")).doesNotExist();
    assertCompiled(warned, GENERATED);
    assertThat(skipped.file("target")).doesNotExist();
    assertThat(empty.file("target")).doesNotExist();
  }

  @Test
  void badInputFailsWithItsPlace() throws Exception {
    Project typo = module("typo").edit(Project.SPEC, "1000base-x", "1000base-y");
    Project strict = warning(module("strict")).configure("<failOnWarning>true</failOnWarning>");
    Project lost = module("lost").configure("<sourceDirectory>nowhere</sourceDirectory>");
    Project odd = module("odd").configure("<extras>pdf</extras>");

    String log = reactor(typo, strict, lost, odd).build(1, "--fail-at-end", "generate-sources");

    assertThat(log)
        .contains("[ERROR] " + typo.file(Project.SPEC) + ":[5,15] ")
        .containsPattern("\\[ERROR\\]   help: .*1000base-x")
        .containsPattern("strict \\.+ FAILURE")
        .contains("`extras` has `pdf`, which is none of: filelist")
        .contains("no spec in " + lost.file("nowhere"));
    assertThat(typo.file("target")).doesNotExist();
    assertThat(strict.file("target")).doesNotExist();
  }

  @Test
  void checkFailsOnStaleOutputAndWritesNothing() throws Exception {
    Project fresh = checkedIn("fresh");
    Project stale = checkedIn("stale").edit("rtl/uplink.v", "module uplink", "module edited");

    String log = reactor(fresh, stale).build(1, "--fail-at-end", "validate");

    assertThat(log)
        .contains(fresh.file("rtl") + " is up to date")
        .contains("[ERROR] " + stale.file("rtl/uplink.v") + ":[")
        .contains("-module edited", "+module uplink", "run `mvn gtsmith:compile`");
    assertThat(stale.file("rtl/uplink.v")).content().contains("module edited");
  }

  @Test
  void verifyReplaysTheFolderAndTheProjectsOwnPrograms() throws Exception {
    Project right = ownProgram("right", "<from>default</from><to>fast</to>");
    Project backwards = ownProgram("backwards", "<from>fast</from><to>default</to>");
    Project partial = ownProgram("partial", "<from>default</from>");
    Project cut = checkedIn("cut").write("rtl/" + PROGRAM, "delay 1 ns\n");
    for (Project project : List.of(right, backwards, partial, cut)) {
      project.edit("pom.xml", "<goal>check</goal>", "");
    }

    String log = reactor(right, backwards, partial, cut).build(1, "--fail-at-end", "verify");

    assertThat(log)
        .containsPattern("right \\.+ SUCCESS")
        .contains("Verified " + right.file("own.drp"))
        .contains("[ERROR] " + backwards.file("own.drp") + ":[")
        .contains("a <program> has no <to>")
        .contains("[ERROR] " + cut.file("rtl/" + PROGRAM) + ":[1,");
  }

  private Project module(String name) throws Exception {
    return Project.sample(root.resolve(name)).edit("pom.xml", "sfp-gateware", name);
  }

  private static Project warning(Project project) throws Exception {
    return project.edit(
        Project.SPEC, "    modes:", "    attributes: {PMA_RSV: \"32'h00000001\"}\n    modes:");
  }

  private Project checkedIn(String name) throws Exception {
    Project project =
        module(name)
            .edit("pom.xml", "<goal>compile</goal>", "<goal>check</goal>")
            .configure(CHECKED_IN);
    assertThat(Gtsmith.compile(List.of(project.file(Project.SPEC)), project.file("rtl")).ok())
        .isTrue();
    return project;
  }

  private Project ownProgram(String name, String modes) throws Exception {
    Project project = checkedIn(name);
    Files.copy(project.file("rtl/" + PROGRAM), project.file("own.drp"));
    return project.edit(
        "pom.xml",
        CHECKED_IN,
        "<programs><program><file>own.drp</file><spec>uplink.yaml</spec><link>eth</link>"
            + modes
            + "</program></programs>");
  }

  private Project reactor(Project... modules) throws Exception {
    return new Project(root)
        .write(
            "pom.xml",
            """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.example</groupId>
              <artifactId>all</artifactId>
              <version>1.0</version>
              <packaging>pom</packaging>
              <modules>%s</modules>
            </project>
            """
                .formatted(
                    Arrays.stream(modules)
                        .map(module -> "<module>" + module.folder().getFileName() + "</module>")
                        .collect(Collectors.joining())));
  }

  private static void assertCompiled(Project project, String folder) {
    assertThat(Gtsmith.checkOutput(List.of(project.file(Project.SPEC)), project.file(folder)).ok())
        .isTrue();
  }
}
