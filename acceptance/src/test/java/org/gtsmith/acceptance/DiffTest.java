package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code gtsmith diff}. */
class DiffTest {
  private static final String SPEC =
      """
      name: t
      device: xc7a100tfgg484-2
      refclks: {ref: {frequency: 125 MHz, pin: F6}}
      links:
        a:
          lanes: [X0Y4, X0Y5]
          line_rate: 1.25 Gb/s
          encoding: 8b10b
          data_width: 16
          modes:
            fast: {line_rate: 2.5 Gb/s}
      """;

  @TempDir Path folder;

  private Run diff(String before, String after, Object... more) {
    return Run.of(
        "diff",
        Disk.write(folder.resolve("old.txt"), before),
        Disk.write(folder.resolve("new.txt"), after),
        List.of(more));
  }

  private List<String> changes(String from, String to) {
    return diff(SPEC, SPEC.replace(from, to))
        .succeeds()
        .out()
        .lines()
        .filter(line -> line.startsWith("  "))
        .map(String::strip)
        .toList();
  }

  private String manifest(String spec) {
    Run.manifest(folder.resolve("out"), spec);
    return Disk.read(folder.resolve("out/t.json"));
  }

  @Test
  void specsAndManifestsMixFreely() {
    String other = SPEC.replace("1.25 Gb/s", "3.125 Gb/s");
    assertThat(diff(SPEC, manifest(SPEC)).out()).isEqualTo("No changes.\n");
    assertThat(
            List.of(
                diff(manifest(SPEC), other),
                diff(SPEC, manifest(other)),
                diff(manifest(SPEC), manifest(other))))
        .containsOnly(diff(SPEC, other));
  }

  @Test
  void aRateShowsWithItsClocksAttributesAndWrites() {
    assertThat(changes("1.25 Gb/s", "3.125 Gb/s"))
        .contains(
            "~ link a, TX and RX: line_rate 1.25 Gb/s -> 3.125 Gb/s",
            "~ link a, TX and RX: user_clock 62.5 MHz -> 156.25 MHz",
            "~ link a, lanes 0 and 1: RXOUT_DIV 4 -> 2  (3.125 GHz x 2 / 2 = 3.125 Gb/s)",
            "~ link a, default to fast: retunes a PLL false -> true")
        .anyMatch(line -> line.startsWith("~ quad 216: PLL0_FBDIV 4 -> 5"))
        .anyMatch(
            line -> line.startsWith("+ link a, default to fast: quad 216 0x004 0x0002 mask 0x003F"))
        .anyMatch(
            line -> line.startsWith("- link a, default to fast: lane 0 0x088 0x0011 mask 0x0077"))
        .noneMatch(line -> line.contains("mode fast"));
  }

  @Test
  void oneSettingIsOneLine() {
    assertThat(changes("    modes:", "    tx: {swing: 1 V}\n    modes:"))
        .singleElement()
        .asString()
        .matches("~ link a, lanes 0 and 1: TXDIFFCTRL 4'b\\d{4} -> 4'b1101  \\(1002 mV .*");
    assertThat(changes("2.5 Gb/s}", "2.5 Gb/s, tx: {swing: 1 V}}"))
        .anyMatch(line -> line.startsWith("~ link a, mode fast, lanes 0 and 1: TXDIFFCTRL"));
  }

  @Test
  void whatMovesOrIsAddedIsNotListedAttributeByAttribute() {
    assertThat(changes("X0Y5", "X0Y7"))
        .hasSize(3)
        .contains("~ link a, lane 1: site GTPE2_CHANNEL_X0Y5 -> GTPE2_CHANNEL_X0Y7");
    assertThat(changes("links:", "links:\n  b: {protocol: sgmii, lanes: [X0Y6], pll: pll1}"))
        .contains("+ link b: sgmii at 1.25 Gb/s on X0Y6", "+ b_tx_data: input 16")
        .noneMatch(line -> line.contains("link b, "));
    assertThat(changes("  a:", "  z:"))
        .contains("~ link z: name a -> z")
        .noneMatch(line -> line.contains("lane"));
    assertThat(changes("data_width: 16", "data_width: 32"))
        .contains("~ a_tx_data: input 32 -> input 64");
  }

  @Test
  void settingsOfTheWrappersLogicAreNamedByTheirKeys() {
    assertThat(changes("    modes:", "    rx: {watchdog: false}\n    modes:"))
        .containsExactly("~ link a: rx.watchdog watches the 8B/10B symbols -> off");
    assertThat(changes("2.5 Gb/s}", "2.5 Gb/s, rx: {watchdog: false}}"))
        .containsExactly("~ link a, mode fast: rx.watchdog watches the 8B/10B symbols -> off");
    assertThat(changes("links:", "reset_logic: {startup_wait: 1 ms, timeout: 50 ms}\nlinks:"))
        .satisfiesExactly(
            wait -> assertThat(wait).isEqualTo("~ reset_logic.startup_wait 10 us -> 1 ms"),
            timeout -> assertThat(timeout).matches("~ reset_logic.timeout .* asks for 50 ms"));
    String fixed =
        SPEC.replace(", X0Y5", "")
            .replace("    modes:", "    rx: {buffer: false, fixed_latency: true}\n    modes:");
    assertThat(diff(fixed, fixed.replace("fixed_latency: true", "comma: {align: false}")).out())
        .contains("~ link a: rx.fixed_latency true -> false");
  }

  @Test
  void aReferenceClockFromTheFabricHasNoSiteOrPins() {
    String fabric = SPEC.replace("pin: F6", "from: fabric");
    assertThat(diff(manifest(fabric), fabric).succeeds().out()).isEqualTo("No changes.\n");
    assertThat(changes("pin: F6", "from: fabric"))
        .contains(
            "~ reference clock ref: site IBUFDS_GTE2_X0Y2 -> fabric",
            "~ reference clock ref: pins F6/E6 -> none");
    assertThat(diff(SPEC, fabric.replace("{ref:", "{made:")).out())
        .contains("+ reference clock made: 125 MHz from the fabric");
  }

  /** The second link's MMCMs raise the warning, which comes from the wrapper and not the design. */
  @Test
  void aWaiverOfTheWrappersWarningCountsAsUsed() {
    String link = "line_rate: 5G, encoding: 8b10b, data_width: 32, modes: {m: {data_width: 16}}";
    String waived =
        """
        device: xc7a100tfgg484-2
        refclks: {ref: {frequency: 125 MHz, pin: F6}}
        links:
          a: {lanes: X0Y4, %s}
          b: {lanes: X0Y5, %s}
        waive: {device-limit-unconfirmed: it places}
        """
            .formatted(link, link);
    assertThat(diff(waived, waived, "--werror").succeeds().err()).isEmpty();
  }

  @Test
  void aSpecMaySpeakOfHdl() {
    String spec =
        SPEC.replace("pin: F6", "from: fabric")
            + "waive: {refclk-from-fabric: see the port map before endmodule in top.v}\n";
    assertThat(diff(spec, spec).succeeds().out()).isEqualTo("No changes.\n");
  }

  @Test
  void aManifestOfTheFirstReleaseIsComparedAsFarAsItGoes() {
    Path released = Path.of("src/test/resources/released/sfp.json");
    Run run = Run.of("diff", released, Run.sample("ac701-sfp")).succeeds();
    assertThat(run.out()).isEqualTo("No changes.\n");
    assertThat(run.err()).contains("note[not-compared]", "sfp.json");
  }

  @Test
  void theReportHasTheSwingTheClockResourcesAndEveryModesClocks() {
    manifest(SPEC.replace("2.5 Gb/s}", "3.125 Gb/s, data_width: 32, tx: {swing: 1 V}}"));
    String wrapper = Disk.read(folder.resolve("out/t.v"));
    String report = Disk.read(folder.resolve("out/t.md"));
    assertThat(report)
        .contains("| `tx.swing` | 743 mV (TXDIFFCTRL) | 1002 mV (TXDIFFCTRL) |")
        .contains("a_tx_clk<br/>62.5 MHz", "a_tx_clk<br/>78.125 MHz");
    long buffers = wrapper.lines().filter(line -> line.startsWith("    BUFG")).count();
    long mmcms = wrapper.lines().filter(line -> line.startsWith("    MMCME2_BASE ")).count();
    assertThat(mmcms).isPositive();
    assertThat(report)
        .contains("BUFGCTRL) | " + buffers + " | " + (32 - buffers) + " of 32 |")
        .contains("| MMCMs | " + mmcms + " | " + (6 - mmcms) + " of 6 |");
  }

  @Test
  void jsonAndMarkdownHoldTheSameChange() {
    String other = SPEC.replace("fgg484-2", "fgg484-3");
    assertThat(diff(SPEC, other, "--format", "json").json().at("/changes/0"))
        .isEqualTo(
            Disk.json(
                "{\"topic\": \"design\", \"subject\": \"\", \"name\": \"device\", \"old\":"
                    + " \"xc7a100tfgg484-2\", \"new\": \"xc7a100tfgg484-3\", \"reason\": \"\"}"));
    assertThat(diff(SPEC, other, "--format", "markdown").out())
        .startsWith(
            """
            ### Design

            | What | Old | New |
            |---|---|---|
            | `device` | `xc7a100tfgg484-2` | `xc7a100tfgg484-3` |
            """);
  }

  @Test
  void aManifestsTextStaysText() {
    String odd = manifest(SPEC).replace("xc7a100tfgg484-2", "`|<b>[x](y)\\u001b\\n# z");
    assertThat(diff(SPEC, odd, "--format", "markdown").out())
        .contains("\\`\\|&lt;b&gt;\\[x\\]\\(y\\)&lt;U+001B&gt; \\# z |".replace("U+", "U\\+"));
    assertThat(diff(SPEC, odd).out()).contains("<U+001B><U+000A># z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "quads": 7}                            | 2:10 | `quads` of the manifest is not an array
          "quads": [], "logic": {"a/b": null}}   | 2:31 | `a/b` of the manifest is not a string
          "links": [{"name": "a"}, {"nome": 1}]} | 2:26 | lacks `name`
          "refclks": []}                         | 1:1  | lacks `quads`
          "quads": []} {}                        | 2:14 | text after the manifest
          "name": "u"}                           | 2:   | Duplicate field
          """)
  void aWrongMemberOfAManifestGetsItsPlace(String secondLine, String place, String cause) {
    String manifest = "{\"format\": 1, \"name\": \"t\", \"device\": \"d\",\n" + secondLine;
    assertThat(diff(SPEC, manifest).err()).contains("new.txt:" + place, cause);
  }

  @Test
  void aBrokenManifestGetsItsLineAndCause() {
    String sound = manifest(SPEC);
    assertThat(
            diff(SPEC, sound.replace("  \"name\": \"t\"", "<<<<<<< HEAD\n  \"name\": \"t\"")).err())
        .contains("merge conflict", "new.txt:4:");
    assertThat(diff(SPEC, sound.substring(0, 5000)).err())
        .contains("manifest-syntax", "end-of-input");
    assertThat(diff(SPEC, sound.replace("\"device\"", "\"part\"")).err())
        .contains("lacks `device`");
    assertThat(
            diff(sound.replace("\"format\": 1", "\"format\": 2"), SPEC.replace("X0Y5", "X9Y9"))
                .err())
        .contains("unsupported-format", "unknown-lane");
  }
}
