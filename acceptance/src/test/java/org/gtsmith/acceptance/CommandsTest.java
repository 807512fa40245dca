package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands' exit statuses and output, as scripts rely on them. */
class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "frobnicate",
        "compile",
        "compile a.yaml",
        "check",
        "check a.yaml --format xml",
        "solve",
        "verify a.yaml --link eth",
        "explain"
      })
  void wrongUsageExitsWith2(String line) {
    Run run = Run.of(Text.split(line, " "));
    assertThat(List.of(run.status(), run.out())).containsExactly(2, "");
    assertThat(run.err()).containsIgnoringCase("usage");
  }

  @Test
  void aDiagnosticShowsItsPlaceSourceCauseAndRemedy() {
    Path spec =
        Disk.write(
            folder.resolve("link.yaml"),
            """
            board: ac701
            links:
              a:
                protocol: sgmii
                lanes: [sfp]
                dta_width: 16
            """);
    Run text = Run.of("check", spec);
    assertThat(List.of(text.status(), text.out())).containsExactly(1, "");
    assertThat(text.err())
        .contains(
            "error[unknown-key]",
            spec + ":6:5",
            " 6 |     dta_width: 16\n   |     ^^^^^^^^^",
            "did you mean `data_width`?");
    JsonNode json = Run.json("check", spec).json().at("/diagnostics/0");
    assertThat(
            Stream.of("severity", "code", "file", "line", "column")
                .map(field -> json.get(field).asText()))
        .containsExactly("error", "unknown-key", spec.toString(), "6", "5");
  }

  @Test
  void aMissingFileIsADiagnostic() {
    assertThat(Run.json("compile", folder.resolve("no.yaml"), folder, "-o", folder).codes())
        .containsExactly("file-unreadable", "file-unreadable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --line-rate 3.2G --refclk 160MHz                     | 1/5/2/1 2/5/4/1 2/4/5/1 1/5/4/2 1/4/5/2
          --line-rate 3.125Gb/s --refclk 250MHz                | 2/5/5/2
          --line-rate 3.3G --refclk 165MHz --device xc7a35tcsg325-2 | 1/5/2/1 2/5/4/1 2/4/5/1 1/5/4/2 1/4/5/2
          --line-rate 3.3G --refclk 165MHz --device xc7a35tcsg325-1 | 1/5/2/1 2/5/4/1 2/4/5/1
          --line-rate 3.25G --refclk 130MHz --device xc7a35tcsg325-1 | 2/5/5/1
          --line-rate 3.125G --refclk 100MHz                   | ''
          --line-rate 5G --refclk 125MHz --device xc7a35tcsg325-1 | ''
          """)
  void solveListsEverySettingBestFirst(String options, String settings) {
    Run run = Run.json("solve", Text.split(options, " "));
    assertThat(
            Disk.items(run.json().get("solutions"))
                .map(
                    found ->
                        found.get("m")
                            + "/"
                            + found.get("n1")
                            + "/"
                            + found.get("n2")
                            + "/"
                            + found.get("d")))
        .isEqualTo(Text.split(settings, " "));
    assertThat(run.status()).isEqualTo(settings.isEmpty() ? 1 : 0);
  }

  @Test
  void solveWithoutAClockListsTheClocks() {
    JsonNode solutions =
        Run.json("solve", "--line-rate", "3.125 Gb/s").succeeds().json().get("solutions");
    assertThat(Disk.items(solutions).map(found -> found.get("refclk_hz").asLong()))
        .contains(125_000_000L, 156_250_000L, 250_000_000L, 625_000_000L);
    assertThat(solutions).allMatch(found -> found.get("pll_hz").asLong() == 3_125_000_000L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rxout_div         | 0x088[2:0]
          0x088             | TXOUT_DIV
          0x15e             | RX_PRBS_ERR_CNT
          TXDIFFCTRL        | tx_swing
          slide-with-bypass | RX Buffer Bypass
          SATA-2            | matches vendor output
          ac701             | AC10
          XC7A100T-2FGG484I | GTPE2_CHANNEL_X0Y4
          """)
  void explainKnowsEachKindOfTopic(String topic, String words) {
    assertThat(Run.of("explain", topic).succeeds().out()).contains(words);
  }

  @Test
  void explainSaysWhyAValueIsWhatItIs() {
    assertThat(Run.of("explain", "RXCDR_CFG", Run.sample("multi-rate")).succeeds().out())
        .contains(
            "83'h0000107FE106001041010 | 8B/10B, 200 ppm, divider 4",
            "fast | X0Y4 | 83'h0000107FE206001041010");
    assertThat(Run.of("explain", "RXCDR_CGF").err()).contains("did you mean `RXCDR_CFG`?");
  }

  /** Each row edits the compiled program: the first match of a pattern, and its replacement. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0x088 0x0011 0x0077            | 0X88 11 77             | ''
          0x088                          | 0x087                  | drp-wrong-address
          0x088                          | 0x220                  | drp-no-register
          0x088                          | 0x15E                  | drp-read-only
          0x0011 0x0077                  | 0x0021 0x0077          | drp-wrong-value
          0x0011 0x0077                  | 0x0011 0x0007          | drp-wrong-mask
          0x0011 0x0077                  | 0x0011                 | drp-unlisted-bits
          0x0003 0x003F                  | 0x0003 0x00BF          | drp-clobbered-field
          0x0003 0x003F                  | 0x0010 0x003F          | pll-range
          write.*0x0AA.*                 | ''                     | drp-missing-write
          (?s)set +\\S+ PLL0RESET 1.*?LOCK 1 | ''                 | reset-missing
          (?s)(write \\S+ 0x004.*?\\n)(.*LOCK 1\\n) | $2$1        | reset-order
          (?s)write \\S+ 0x011.*?\\n(.*)write \\S+ 0x011.*?\\n | $1 | reset-rx-steps
          """)
  void verifyNamesTheFaultOfAUsersProgram(String pattern, String replacement, String code) {
    String program =
        Disk.read(Run.ROOT.resolve("samples/golden/multi-rate/multi_rate.eth.default-to-fast.drp"));
    String edited = program.replaceFirst(pattern, replacement);
    assertThat(edited).isNotEqualTo(program);
    Run run =
        Run.json(
            "verify",
            Run.sample("multi-rate"),
            "--writes",
            Disk.write(folder.resolve("mine.drp"), edited),
            "--link",
            "eth",
            "--from",
            "default",
            "--to",
            "fast");
    assertThat(run.status()).isEqualTo(code.isEmpty() ? 0 : 1);
    assertThat(run.codes()).containsAll(Text.split(code, " "));
  }

  @Test
  void verifyChecksTheImageInAFolderToo() {
    Run.of("compile", Run.sample("ac701-sfp"), "-o", folder).succeeds();
    Disk.write(
        folder.resolve("sfp.drp"),
        Disk.read(folder.resolve("sfp.drp")).replace("0x088 0x0022", "0x088 0x0021"));
    assertThat(Run.json("verify", Run.sample("ac701-sfp"), "--dir", folder).codes())
        .containsExactly("drp-wrong-value");
  }
}
