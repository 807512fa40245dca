package org.gtsmith.config.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.spec.Boards;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceTest {
  private final Diagnostics diagnostics = new Diagnostics();

  private Optional<Part> find(String name) {
    return Parts.find(name, "device", Span.NONE, diagnostics);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          xc7a200t-2fbg676,     xc7a200tfbg676-2
          xc7a200t-2-fbg676,    xc7a200tfbg676-2
          xc7a200t-fbg676-2,    xc7a200tfbg676-2
          XC7A200T-2FBG676C,    xc7a200tfbg676-2
          XC7A200TFBG676-2I,    xc7a200tfbg676-2
          7a200tfbg676-2,       xc7a200tfbg676-2
          xc7a100t-2Lfgg484,    xc7a100tfgg484-2L
          XC7A100T-L2FGG484E,   xc7a100tfgg484-2L
          xc7a100tl-2Lfgg484,   xc7a100tlfgg484-2L
          XC7A35T-L1CSG325I,    xc7a35ticsg325-1L
          XA7A35T-1CSG325Q,     xa7a35tcsg325-1Q
          XQ7A200T-1RB676M,     xq7a200trb676-1M
          XC7Z012S-1CLG485C,    xc7z012sclg485-1
          """)
  void knowsAPartByAnySpelling(String typed, String vivado) {
    assertThat(find(typed).map(Part::toString)).hasValue(vivado);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xc7k325tffg900-2  | not an Artix-7 or Zynq-7000 part | xc7a
          xc7z020clg484-1   | not an Artix-7 or Zynq-7000 part | xc7
          xc7a10tfgg484-2   | not an Artix-7 or Zynq-7000 part | did you mean
          xc7a100tcsg324-1  | in a package csg324          | fgg484 and fgg676
          xc7a100t          | has no package               | fgg484 and fgg676
          XC7A100T-2        | has no package               | fgg484 and fgg676
          xc7a100tfgg484    | has no speed grade           | xc7a100tfgg484-2
          xc7z012sclg485-3  | does not exist               | xc7z012sclg485-2
          """)
  void saysWhatIsWrongWithAName(String typed, String cause, String help) {
    assertThat(find(typed)).isEmpty();
    assertThat(diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly(Problem.UNKNOWN_DEVICE);
    assertThat(diagnostics.all().get(0).message()).contains("`device`", typed, cause);
    assertThat(diagnostics.all().get(0).help()).contains(help);
  }

  @Test
  void everyPartIsFoundByItsNameAndUsesNoPinOrSiteTwice() {
    for (Part part : Parts.all()) {
      assertThat(find(part.toString())).hasValue(part);
      List<Object> used = new ArrayList<>();
      part.channels()
          .forEach(c -> used.addAll(List.of(c.site(), c.txp(), c.txn(), c.rxp(), c.rxn())));
      part.refclkInputs().forEach(r -> used.addAll(List.of(r.site(), r.p(), r.n())));
      assertThat(used).as("%s", part).isNotEmpty().doesNotHaveDuplicates();
    }
  }

  @Test
  void findsSitesByTheirPins() {
    Part part = find("xc7a100tfgg484-2").orElseThrow();
    assertThat(part.channelWithPin("b8").orElseThrow().site()).hasToString("GTPE2_CHANNEL_X0Y4");
    assertThat(part.refclkWithPin("f10").orElseThrow().index()).isEqualTo(1);
    assertThat(part.channelWithPin("F10")).isEmpty();
  }

  @Test
  void everyBoardsPinsAreOnEachOfItsParts() {
    for (String name : Boards.names()) {
      Board board = Boards.find(name).orElseThrow();
      for (String partName : board.parts()) {
        Part part = find(partName).orElseThrow();
        assertThat(board.clocks())
            .as(name)
            .allMatch(clock -> part.refclkWithPin(clock.pin()).isPresent());
        for (Board.Lane lane : board.lanes()) {
          Quad.Channel channel = part.channelWithPin(lane.anyPin()).orElseThrow();
          lane.pins().forEach((side, pin) -> assertThat(pin).as(name).isEqualTo(channel.p(side)));
        }
      }
    }
    assertThat(Boards.find("Nexys Video").map(Board::name)).hasValue("nexys-video");
  }

  /** Values are in MHz or Mb/s. No figure for a Zynq of grade -1 has been seen in a source. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          LINE_RATE, xc7a200tfbg676-2,   6600,
          LINE_RATE, xc7a200tfbg676-2,   6601, 6.6 Gb/s confirmed
          LINE_RATE, xc7a200tfbg676-1,   3750,
          LINE_RATE, xc7a200tfbg676-1,   5000, 3.75 Gb/s confirmed
          LINE_RATE, xc7a35ticsg325-1L,  5000, 3.75 Gb/s confirmed
          LINE_RATE, xc7a100tfgg484-2L,  5000,
          LINE_RATE, xc7a100tlfgg484-2L, 5000, 3.75 Gb/s confirmed
          LINE_RATE, xc7a100tfgg484-2,   6600, 6.25 Gb/s confirmed
          LINE_RATE, xc7z015clg485-2,    6600, 6.25 Gb/s unconfirmed
          LINE_RATE, xc7a200tfbg676-2,   7000, 6.6 Gb/s confirmed
          LINE_RATE, xc7a100tfgg484-2,   499,  500 Mb/s confirmed
          LINE_RATE, xc7z015clg485-2,    499,  500 Mb/s unconfirmed
          OUTCLK,    xc7a100tlfgg484-2L, 250,  234.375 MHz confirmed
          DIVIDED_PLL, xc7a100tlfgg484-2L, 3300, 3.2 GHz confirmed
          LINE_RATE, xc7z015clg485-1,    5000, 3.75 Gb/s unconfirmed
          OUTCLK,    xc7z015clg485-1,    250,  234.375 MHz unconfirmed
          DRP_CLOCK, xc7z015clg485-1,    160,  156.25 MHz unconfirmed
          BUFG,      xc7z015clg485-1,    500,  464 MHz unconfirmed
          REFCLK,    xc7z015clg485-1,    660,  650 MHz unconfirmed
          OUTCLK,    xc7a35tcsg325-1,    250,  234.375 MHz confirmed
          DRP_CLOCK, xc7a35tcsg325-2,    200,  175 MHz confirmed
          MMCM_VCO,  xc7a35tcsg325-2,    1500, 1440 MHz confirmed
          """)
  void boundsAreInclusiveAndSayHowSureTheyAre(Limit limit, String part, long mega, String bound) {
    assertThat(
            limit
                .broken(find(part), BigFraction.of(mega * 1_000_000))
                .map(found -> found.text() + (found.confirmed() ? " confirmed" : " unconfirmed")))
        .isEqualTo(Optional.ofNullable(bound));
  }

  @Test
  void aDashFromADataSheetIsADash() {
    for (char dash : "\u2010\u2011\u2013\u2212".toCharArray()) {
      assertThat(
              Parts.find("XC7A100T" + dash + "2FGG484I", "device", Span.NONE, new Diagnostics())
                  .map(Part::toString))
          .contains("xc7a100tfgg484-2");
    }
  }
}
