package org.gtsmith.compiler.rules;

import static org.gtsmith.drp.Attr.ALIGN_COMMA_DOUBLE;
import static org.gtsmith.drp.Attr.ALIGN_COMMA_ENABLE;
import static org.gtsmith.drp.Attr.ALIGN_MCOMMA_DET;
import static org.gtsmith.drp.Attr.ALIGN_PCOMMA_DET;
import static org.gtsmith.drp.Attr.PCS_PCIE_EN;
import static org.gtsmith.drp.Attr.RXBUF_EN;
import static org.gtsmith.drp.Attr.RXGEARBOX_EN;
import static org.gtsmith.drp.Attr.RXSLIDE_MODE;
import static org.gtsmith.drp.Attr.RXSYNC_MULTILANE;
import static org.gtsmith.drp.Attr.RXSYNC_OVRD;
import static org.gtsmith.drp.Attr.SHOW_REALIGN_COMMA;
import static org.gtsmith.drp.Pin.RXCOMMADETEN;
import static org.gtsmith.drp.Pin.RXDDIEN;
import static org.gtsmith.drp.Pin.RXMCOMMAALIGNEN;
import static org.gtsmith.drp.Pin.RXPCOMMAALIGNEN;
import static org.gtsmith.drp.Pin.RXPHALIGN;
import static org.gtsmith.drp.Pin.RXPHALIGNEN;
import static org.gtsmith.drp.Pin.RXSLIDE;
import static org.gtsmith.drp.Pin.RXSYNCIN;

import java.util.List;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Named;

/** UG482 chapter 4: comma alignment, slide and RX buffer bypass. */
final class AlignmentRules {
  static final List<SiteRule> ALL =
      List.of(
          Rule.error(
                  "comma-mask",
                  "table 4-26",
                  "A comma mask of all zeros matches any data, so the word boundary never settles.",
                  "set the bits that must match")
              .onRx(
                  (channel, findings) ->
                      findings.when(
                          channel.mayBe(RXCOMMADETEN)
                              && (channel.mayBe(RXPCOMMAALIGNEN) || channel.mayBe(RXMCOMMAALIGNEN))
                              && !channel.is(ALIGN_COMMA_ENABLE),
                          ALIGN_COMMA_ENABLE)),
          Rule.warning(
                  "comma-with-gearbox",
                  "figure 4-1",
                  "The comma aligner comes before the gearbox. Scrambled data holds commas by"
                      + " chance, and each one moves the boundary and breaks block lock.",
                  "write `comma: off` under `rx`, in the mode that has the gearbox")
              .inHdl("tie RXPCOMMAALIGNEN and RXMCOMMAALIGNEN low")
              .onRx(AlignmentRules::blocksAreLeftAlone),
          Rule.error(
                  "double-comma",
                  "table 4-26",
                  "A double comma needs the plus and minus patterns detected alike and enabled"
                      + " alike.",
                  "give both the same value")
              .onRx(AlignmentRules::doubleCommaIsSymmetric),
          Rule.warning(
                  "show-realign-comma",
                  "table 4-26",
                  "SHOW_REALIGN_COMMA must be FALSE with a slide or a double comma.",
                  "leave the attribute out")
              .inHdl("set SHOW_REALIGN_COMMA to FALSE")
              .onRx(AlignmentRules::realignedCommaIsHidden),
          Rule.warning(
                  "slide-setup",
                  "table 4-25",
                  "A manual slide needs the alignment block on and, outside PCI Express, automatic"
                      + " alignment off.",
                  "remove the raw values; `rx.slide` sets them")
              .inHdl("tie RXCOMMADETEN high, and RXPCOMMAALIGNEN and RXMCOMMAALIGNEN low")
              .onRx(AlignmentRules::slideOwnsTheBoundary),
          Rule.warning(
                  "slide-with-bypass",
                  "RX Buffer Bypass",
                  "With the RX buffer bypassed, RXSLIDE_MODE cannot be AUTO or PMA.",
                  "write `slide: pcs`, or waive this warning: a design that realigns its phase"
                      + " after each slide is known to work")
              .inHdl("set RXSLIDE_MODE to PCS, or realign the phase after each slide")
              .onRx(
                  (channel, findings) ->
                      findings.when(
                          channel.bypasses(Direction.RX)
                              && (channel.is(RXSLIDE_MODE, "AUTO")
                                  || channel.is(RXSLIDE_MODE, "PMA")),
                          RXSLIDE_MODE,
                          RXBUF_EN)),
          // The fixed-latency receivers of slaclab/surf keep it low, and work.
          Rule.warning(
                  "bypass-data-delay",
                  "table 4-29",
                  "With the RX buffer bypassed, RXDDIEN should be high.",
                  "remove it from `ties`; `rx.buffer` sets it")
              .inHdl("tie RXDDIEN high")
              .onRx(
                  (channel, findings) ->
                      findings.when(
                          channel.bypasses(Direction.RX) && !channel.mayBe(RXDDIEN),
                          RXDDIEN,
                          RXBUF_EN)),
          Rule.warning(
                  "rx-sync-lanes",
                  "tables 4-29 and 4-30",
                  "Automatic RX phase alignment with RXSYNC_MULTILANE set needs the master's"
                      + " RXSYNCOUT on RXSYNCIN.",
                  "wire RXSYNCIN; on a single lane, clear the attribute")
              .onRx(
                  (channel, findings) ->
                      findings.when(
                          channel.bypasses(Direction.RX)
                              && !channel.is(RXSYNC_OVRD)
                              && channel.is(RXSYNC_MULTILANE)
                              && !channel.wired(RXSYNCIN),
                          RXSYNC_MULTILANE,
                          RXSYNCIN)),
          Rule.error(
                  "rx-alignment-mode",
                  "table 4-29",
                  "Automatic RX phase alignment needs RXPHALIGNEN and RXPHALIGN low.",
                  "tie the input low")
              .onRx(AlignmentRules::automaticAlignmentIsLeftAlone));

  private AlignmentRules() {}

  private static boolean alwaysAligns(SiteUnderCheck channel) {
    return channel.is(RXPCOMMAALIGNEN) || channel.is(RXMCOMMAALIGNEN);
  }

  private static void blocksAreLeftAlone(SiteUnderCheck channel, Findings findings) {
    findings.when(
        channel.is(RXGEARBOX_EN) && channel.is(RXCOMMADETEN) && alwaysAligns(channel),
        RXCOMMADETEN,
        RXGEARBOX_EN);
  }

  private static void doubleCommaIsSymmetric(SiteUnderCheck channel, Findings findings) {
    if (channel.is(ALIGN_COMMA_DOUBLE)) {
      findings.when(
          channel.is(ALIGN_PCOMMA_DET) != channel.is(ALIGN_MCOMMA_DET),
          ALIGN_PCOMMA_DET,
          ALIGN_MCOMMA_DET,
          ALIGN_COMMA_DOUBLE);
      findings.when(
          channel.number(RXPCOMMAALIGNEN) != channel.number(RXMCOMMAALIGNEN),
          RXPCOMMAALIGNEN,
          RXMCOMMAALIGNEN,
          ALIGN_COMMA_DOUBLE);
    }
  }

  private static void realignedCommaIsHidden(SiteUnderCheck channel, Findings findings) {
    findings.when(
        channel.is(SHOW_REALIGN_COMMA) && channel.is(ALIGN_COMMA_DOUBLE),
        SHOW_REALIGN_COMMA,
        ALIGN_COMMA_DOUBLE);
    findings.when(
        channel.is(SHOW_REALIGN_COMMA)
            && !channel.is(RXSLIDE_MODE, "OFF")
            && (channel.wired(RXSLIDE) || channel.is(RXSLIDE_MODE, "AUTO")),
        SHOW_REALIGN_COMMA,
        RXSLIDE_MODE);
  }

  private static void slideOwnsTheBoundary(SiteUnderCheck channel, Findings findings) {
    if (channel.wired(RXSLIDE)
        && (channel.is(RXSLIDE_MODE, "PCS") || channel.is(RXSLIDE_MODE, "PMA"))) {
      findings.when(!channel.mayBe(RXCOMMADETEN), RXCOMMADETEN, RXSLIDE);
      findings.when(
          !channel.is(PCS_PCIE_EN) && alwaysAligns(channel),
          RXPCOMMAALIGNEN,
          RXMCOMMAALIGNEN,
          RXSLIDE);
    }
  }

  private static void automaticAlignmentIsLeftAlone(SiteUnderCheck channel, Findings findings) {
    if (channel.bypasses(Direction.RX) && !channel.is(RXSYNC_OVRD)) {
      for (Named input : List.of(RXPHALIGNEN, RXPHALIGN)) {
        findings.when(channel.is(input), input, RXSYNC_OVRD);
      }
    }
  }
}
