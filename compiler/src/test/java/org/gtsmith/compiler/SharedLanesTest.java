package org.gtsmith.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gtsmith.compiler.program.ModeProgram;
import org.gtsmith.compiler.resolve.ChannelSides;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Severity;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Catalog;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.program.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A link that only sends and one that only receives, on the same channel. */
class SharedLanesTest {
  private static final String OUT =
      "CUSTOM, tx: {swing: 850 mV}, modes: {m: {line_rate: 1.25G, data_width: 32}}";
  private static final String IN =
      "line_rate: 625M, encoding: none, data_width: 20, modes: {m: {line_rate: 2.5G, rx:"
          + " {termination: gnd}}}";

  private static String link(String name, String off, String keys) {
    String lanes = keys.contains("lanes:") ? "" : "lanes: X0Y4, ";
    String usual = keys.contains(off + ":") ? "" : off + ": off, ";
    return "  "
        + name
        + ": {"
        + lanes
        + usual
        + keys.replace("CUSTOM", "line_rate: 2.5G, encoding: 8b10b, data_width: 16")
        + "}\n";
  }

  private static String pair(String out, String in) {
    return Specs.HEAD + "links:\n" + link("out", "rx", out) + link("in", "tx", in);
  }

  @Test
  void everyValueThatResetsOneDirectionBelongsToIt() {
    Catalog catalog = Primitive.CHANNEL.catalog();
    for (Direction direction : Direction.values()) {
      for (Attribute attribute : catalog.attributes()) {
        assertThat(
                attribute.domain() == direction.domain()
                    && !ChannelSides.belongsTo(direction, attribute.name()))
            .as(attribute.name())
            .isFalse();
      }
      assertThat(catalog.ports())
          .filteredOn(port -> port.name().matches("(GTP?)?" + direction + ".*"))
          .allMatch(port -> ChannelSides.belongsTo(direction, port.name()));
    }
    assertThat(List.of("GEARBOX_MODE", "LOOPBACK", "DRPEN", "PLL0CLK"))
        .allMatch(name -> ChannelSides.of(name).isEmpty());
  }

  @Test
  void eachDirectionHasTheValuesOfItsLinkAlone() {
    Design both = Specs.design(pair(OUT, IN));
    List<ModeDesign> sends =
        Specs.design(Specs.HEAD + "links:\n" + link("out", "rx", OUT)).link("out").modes();
    List<ModeDesign> receives =
        Specs.design(Specs.HEAD + "links:\n" + link("in", "tx", IN)).link("in").modes();

    assertThat(both.sites()).hasSize(2);
    for (int mode = 0; mode < 2; mode++) {
      assertJoins(both.link("out").modes().get(mode), sends.get(mode), receives.get(0));
      assertJoins(both.link("in").modes().get(mode), sends.get(0), receives.get(mode));
    }
  }

  private static void assertJoins(ModeDesign joined, ModeDesign sends, ModeDesign receives) {
    joined
        .channels()
        .get(0)
        .config()
        .state()
        .values()
        .forEach(
            (name, value) -> {
              SiteConfig alone =
                  (name.startsWith("TX") ? sends : receives).channels().get(0).config();
              assertThat(value).as(name).isEqualTo(alone.value(name));
            });
  }

  /** TXOUT_DIV is bits 6 to 4 of register 0x088, and RXOUT_DIV bits 2 to 0 (UG482 table D-2). */
  @Test
  void theProgramsKeepToTheirOwnBitsAndPorts() {
    Design design = Specs.design(pair(OUT, "CUSTOM, modes: {m: {line_rate: 1.25G}}"));
    assertThat(design.programs()).hasSize(4);
    for (ModeProgram planned : design.programs()) {
      boolean sends = planned.change().link().name().equals("out");
      List<Step> steps =
          planned.program().lines().stream().flatMap(line -> line.step().stream()).toList();
      assertThat(steps)
          .filteredOn(step -> step instanceof Step.Write write && write.address() == 0x088)
          .extracting(step -> ((Step.Write) step).mask())
          .containsExactly(sends ? 0x70 : 0x07);
      assertThat(steps)
          .noneMatch(
              step ->
                  step instanceof Step.Drive drive && drive.port().contains(sends ? "RX" : "TX"));
    }
  }

  @Test
  void whatServesBothDirectionsKeepsOneValue() {
    String blocks = "line_rate: 3.125G, encoding: 64b66b, data_width: 32";
    Design design =
        Specs.design(
            pair(
                "line_rate: 3.125G, encoding: none, data_width: 32, modes: {m: {" + blocks + "}}",
                "CUSTOM"));
    assertThat(design.link("out").modes())
        .extracting(mode -> mode.channels().get(0).config().value("GEARBOX_MODE").asLong())
        .containsExactly(1L, 1L);
  }

  /** Bit 8 of PCS_RSVD_ATTR powers the detector (UG482 table 4-7). */
  @Test
  void theReceiverDecidesOnItsOutOfBandDetector() {
    String sata = "protocol: sata-1";
    String raw = "line_rate: 1.5G, encoding: none, data_width: 20";
    assertThat(List.of(pair(sata, raw), pair(raw, sata)))
        .extracting(
            spec ->
                Specs.design(spec.replace("125 MHz", "150 MHz"))
                    .sites()
                    .get(1)
                    .value("PCS_RSVD_ATTR")
                    .asLong())
        .containsExactly(0L, 0x100L);
  }

  @Test
  void lanesMayComeInAnyOrderAndBeSharedInPart() {
    Design design =
        Specs.design(
            pair(
                "CUSTOM, lanes: [X0Y4, X0Y5, X0Y6], tx: {invert: [true, false, false]}",
                "CUSTOM, lanes: [X0Y5, X0Y4], rx: {invert: [true, false]}"));
    assertThat(design.sites().subList(1, 4))
        .extracting(
            site ->
                site.value("TXPOLARITY").asLong()
                    + " "
                    + site.value("RXPOLARITY").asLong()
                    + " "
                    + site.value("RXPD").asLong())
        .containsExactly("1 0 0", "0 1 0", "0 0 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          CUSTOM, rx: {ppm: 0}                  | CUSTOM                          | lane-in-use          | both links use RX
          CUSTOM                                | CUSTOM, tx: {buffer: true}      | lane-in-use          | both links use TX
          CUSTOM, ports: [pipe]                 | CUSTOM                          | shared-lane-conflict | RX of X0Y4 belongs to link `in`
          CUSTOM                                | CUSTOM, ports: [loopback]       | shared-lane-conflict | TX of X0Y4 belongs to link `out`
          CUSTOM                                | CUSTOM, ties: {LOOPBACK: 2}     | loopback-one-direction | both directions
          CUSTOM, attributes: {RX_CM_TRIM: 3}   | CUSTOM                          | shared-lane-conflict | move the value to link `in`
          CUSTOM, attributes: {PMA_RSV3: 1}     | CUSTOM, attributes: {PMA_RSV3: 2} | shared-lane-conflict | PMA_RSV3 of X0Y4 serves both
          CUSTOM, modes: {m: {attributes: {PMA_RSV3: 1}}} | CUSTOM                | shared-lane-conflict | 2'b00 for link `out`
          line_rate: 2.5G, encoding: 64b66b, data_width: 32 | line_rate: 2.5G, encoding: 64b67b, data_width: 32 | shared-lane-conflict | GEARBOX_MODE
          """)
  void whatWouldDisturbThePartnerIsRefused(String out, String in, String code, String words) {
    assertRefused(pair(out, in), code, words);
  }

  @Test
  void aRawDrpPortCannotBeSharedInPart() {
    assertRefused(
        "reset_logic: off\n" + pair(OUT + ", lanes: [X0Y4, X0Y5]", "CUSTOM"),
        "shared-lane-conflict",
        "and not X0Y5");
  }

  @Test
  void aThirdLinkHasNoRoom() {
    assertRefused(
        pair("CUSTOM", "CUSTOM") + link("more", "tx", "CUSTOM"),
        "lane-in-use",
        "lane 0 of link `in` already has");
  }

  private static void assertRefused(String spec, String code, String words) {
    List<Diagnostic> errors =
        Specs.diagnostics(spec).stream()
            .filter(found -> found.severity() == Severity.ERROR)
            .toList();
    assertThat(errors).hasSize(1);
    Diagnostic error = errors.get(0);
    assertThat(error.code().id()).isEqualTo(code);
    assertThat(error.span().line()).isPositive();
    assertThat(error.message() + error.help() + error.notes()).contains(words);
  }
}
