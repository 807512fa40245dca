package org.gtsmith.config.spec;

import java.util.List;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Located;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;

/** Checks that a mode's keys agree with each other and with its number of lanes. */
final class ModeChecks {
  private final Mode mode;
  private final String subject;
  private final int lanes;
  private final Diagnostics diagnostics;

  private ModeChecks(Mode mode, String subject, int lanes, Diagnostics diagnostics) {
    this.mode = mode;
    this.subject = subject;
    this.lanes = lanes;
    this.diagnostics = diagnostics;
  }

  /**
   * Runs the checks, and returns true if they find no error.
   *
   * @param lanes 0 when the lanes are not known
   * @param codingKnown false if the encoding may be a placeholder for a wrong or missing value
   */
  static boolean run(
      Mode mode, String subject, int lanes, boolean codingKnown, Diagnostics diagnostics) {
    int errors = diagnostics.errorCount();
    ModeChecks checks = new ModeChecks(mode, subject, lanes, diagnostics);
    checks.gearboxesAgree();
    checks.portRates();
    if (codingKnown) {
      checks.symbolsAreDecoded(mode.clockCorrection());
      checks.symbolsAreDecoded(mode.bonding());
      checks.fourByteBoundary();
      checks.byteInterface();
    }
    if (lanes > 0) {
      checks.perLaneLists();
      checks.padNames();
      checks.bonding();
      checks.lanesInUse();
      checks.protocolLanes();
    }
    return diagnostics.errorCount() == errors;
  }

  private void gearboxesAgree() {
    Choices.Encoding tx = mode.tx().coding().value();
    Located<Choices.Encoding> rx = mode.rx().coding();
    if (tx.usesGearbox() && rx.value().usesGearbox() && tx != rx.value()) {
      conflict(
          rx,
          "is " + rx.value() + " for RX and " + tx + " for TX, but GEARBOX_MODE sets both",
          "use one of them in both directions");
    }
  }

  private void portRates() {
    Located<List<LineRate>> rates = mode.get(LinkKeys.RATE_PORT);
    mode.preset()
        .map(Located::value)
        .ifPresent(
            preset ->
                rates.value().stream()
                    .filter(rate -> !preset.fallbackRates().contains(rate))
                    .forEach(rate -> ProtocolRates.check(preset, rates.with(rate), diagnostics)));
  }

  private void symbolsAreDecoded(Located<List<List<Symbol>>> sequences) {
    boolean named =
        sequences.value().stream()
            .flatMap(List::stream)
            .anyMatch(symbol -> symbol instanceof Symbol.Coded);
    if (named && !mode.rx().uses8b10b()) {
      conflict(
          sequences,
          "names 8B/10B symbols, but the transceiver does not decode 8B/10B on " + subject,
          "use `encoding: 8b10b` in the transceiver, or give raw words such as 10'b0101111100");
    }
  }

  private void fourByteBoundary() {
    if (!mode.alignsToFourBytes()) {
      return;
    }
    Located<Integer> boundary = mode.get(LinkKeys.COMMA_BOUNDARY);
    if (!mode.rx().uses8b10b() || mode.rx().symbols() != 4) {
      conflict(
          boundary,
          "is 4, which needs the 8B/10B decoder and a `data_width` of 32",
          "write 2, or change the width");
    } else if (mode.clockCorrection().value().stream().anyMatch(sequence -> sequence.size() != 4)) {
      conflict(
          boundary,
          "is 4, and a clock correction of fewer bytes would move the words off it",
          "write 2, or use a sequence of four symbols");
    } else if (!decoderFlagsComma()) {
      conflict(
          boundary,
          "is 4, which follows the decoder's comma flag, and the decoder does not flag this comma",
          "write 2, or align to K28.1, K28.5 or K28.7");
    }
  }

  /** RXCHARISCOMMA is for the symbols that start with 0011111 or 1100000 on the line. */
  private boolean decoderFlagsComma() {
    int pattern =
        mode.find(LinkKeys.COMMA_PLUS)
            .map(Located::value)
            .orElse(mode.commaSymbol().onTheLine(false));
    int firstSeven = pattern & 0x7F;
    return firstSeven == 0b1111100 || firstSeven == 0b0000011;
  }

  private void byteInterface() {
    Located<Boolean> bytes = mode.get(LinkKeys.BYTE_INTERFACE);
    if (!bytes.value()) {
      return;
    }
    if (mode.running().stream().anyMatch(path -> !path.uses8b10b() || path.symbols() != 2)) {
      conflict(
          bytes,
          "needs the transceiver's 8B/10B and a `data_width` of 16 on " + subject,
          "change those, or remove it");
    } else if (!mode.portRates().isEmpty()) {
      conflict(bytes, "cannot follow the rates of `rate_port`", "give each rate a mode");
    } else if (mode.running().stream().anyMatch(path -> mode.hasExternalClocks(path.direction()))) {
      conflict(bytes, "makes clocks, and `user_clocks` is external", "remove one of the two");
    }
  }

  /** Every other lane waits for lane 0 alone, so that one is always in use. */
  private void lanesInUse() {
    if (!mode.has(Choices.Extra.LANES_IN_USE) || !mode.rx().on() || lanes == 1) {
      return;
    }
    Located<?> ports = mode.get(LinkKeys.PORTS);
    if (mode.rx().bypassed()) {
      conflict(
          ports,
          "has lanes_in_use, but with `rx.buffer` false the lanes align their phases together",
          "use the buffer");
    } else if (!mode.bonding().value().isEmpty()
        && mode.settings().value(LinkKeys.BOND_MASTER).orElse(-1) != 0) {
      conflict(
          ports,
          "has lanes_in_use, and the master of the bonded lanes may be one that is not",
          "write `master: 0` under `rx.bonding`");
    }
  }

  private void perLaneLists() {
    for (Direction direction : Direction.values()) {
      mode.find(LinkKeys.invert(direction))
          .filter(invert -> invert.value().size() != 1 && invert.value().size() != lanes)
          .ifPresent(
              invert ->
                  conflict(
                      invert,
                      "has " + invert.value().size() + " values for " + lanes + " lanes",
                      "give one for all lanes, or one for each"));
    }
  }

  private void padNames() {
    for (Key<List<String>> key : LinkKeys.PAD_NAMES.values()) {
      mode.find(key)
          .filter(names -> !PadNames.fit(names.value(), lanes))
          .ifPresent(
              names ->
                  conflict(
                      names,
                      "has " + Text.and(names.value()) + ", and `lanes` has " + lanes,
                      "give one name for each lane, or the name of a whole bus"));
    }
  }

  private void bonding() {
    Located<Boolean> bonding = mode.get(LinkKeys.BONDING);
    if (!bonding.value() || !mode.rx().on()) {
      return;
    }
    if (bonding.written()) {
      mode.settings().require(LinkKeys.BOND_SEQUENCES, subject, diagnostics);
      if (lanes == 1) {
        conflict(
            bonding, "needs several lanes, and " + subject + " has one", "add lanes, or remove it");
      }
    }
    mode.find(LinkKeys.BOND_MASTER)
        .filter(master -> master.value() >= lanes)
        .ifPresent(
            master ->
                conflict(
                    master,
                    "is lane " + master.value() + ", and the last lane is " + (lanes - 1),
                    "lanes count from 0"));
  }

  private void protocolLanes() {
    mode.preset()
        .filter(
            preset ->
                !preset.value().laneCounts().isEmpty()
                    && !preset.value().laneCounts().contains(lanes))
        .ifPresent(
            preset ->
                diagnostics.report(
                    Problem.PROTOCOL_LANES,
                    preset.span(),
                    "`protocol` "
                        + preset.value().name()
                        + " is for "
                        + Text.or(preset.value().laneCounts())
                        + " lanes, and `lanes` has "
                        + lanes,
                    "use that number of lanes; lanes that go to different far ends belong in"
                        + " separate links"));
  }

  private void conflict(Located<?> setting, String cause, String help) {
    diagnostics.report(
        Problem.CONFLICTING_KEYS, setting.span(), setting.quotedKey() + " " + cause, help);
  }
}
