package org.gtsmith.importer.wizard;

import static org.gtsmith.drp.Attr.RX_CM_TRIM;
import static org.gtsmith.drp.Pin.TXPD;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.resolve.CdrTable;
import org.gtsmith.compiler.resolve.Levels;
import org.gtsmith.compiler.resolve.PowerValues;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Preset;
import org.gtsmith.config.spec.Presets;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Catalog;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Value;
import org.gtsmith.drp.ValueType;

/** The attributes, ties and ports of a channel that the wizard's settings decide. */
final class ChannelValues {
  private static final Catalog CATALOG = Primitive.CHANNEL.catalog();

  private static final List<Choices.Encoding> CODINGS =
      List.of(
          Choices.Encoding.NONE,
          Choices.Encoding.CODE_8B10B,
          Choices.Encoding.CODE_64B66B,
          Choices.Encoding.CODE_64B67B);

  /** The settings for optional ports whose names are not the primitive's. */
  private static final Map<String, String> PORT_SETTINGS =
      Map.of(
          "TXPD", "port_txpowerdown",
          "RXPD", "port_rxpowerdown",
          "RXCOMINITDET", "port_cominitdet",
          "RXCOMWAKEDET", "port_comwakedet",
          "RXCOMSASDET", "port_comsasdet",
          "TXDIFFCTRL", "txdiffctrl",
          "TXPRECURSOR", "txprecursor",
          "TXPOSTCURSOR", "txpostcursor",
          "TXMAINCURSOR", "txmaincursor",
          "RXPRBSSEL", "prbs_detector");

  final Map<String, Value> values = new TreeMap<>();
  final Map<String, Span> spans = new HashMap<>();
  final Set<String> connected = new TreeSet<>(Set.of("PLL0CLK", "PLL1CLK", "DRPEN"));
  private final WizardSettings settings;

  ChannelValues(WizardSettings settings, Map<Direction, Clocking> clocking, int lanes) {
    this.settings = settings;
    clocking.forEach(this::direction);
    for (Direction direction : Direction.values()) {
      set(
          direction.of(TXPD).name(),
          clocking.containsKey(direction) ? 0 : 0b11,
          "no_" + direction.key());
    }
    set("PCS_PCIE_EN", settings.flag("pcs_pcie_en"), "pcs_pcie_en");
    copy("PD_TRANS_TIME_FROM_P2", "pd_trans_time_from_p2", 10);
    copy("PD_TRANS_TIME_NONE_P2", "pd_trans_time_non_p2", 10);
    copy("PD_TRANS_TIME_TO_P2", "pd_trans_time_to_p2", 10);
    if (clocking.containsKey(Direction.RX)) {
      set("RXSYNC_MULTILANE", lanes > 1, "gt0_val");
      alignment();
      frontEnd();
      sequences("CLK_COR", "cc", "CLK_CORRECT_USE");
      sequences("CHAN_BOND", "cb", "RXCHBONDEN");
      if (settings.flag("cb")) {
        copy("CHAN_BOND_MAX_SKEW", "chan_bond_max_skew", 10);
      } else {
        latency();
      }
      templateCdr((int) number("RXOUT_DIV"));
    }
    for (Port port : CATALOG.ports()) {
      String setting = PORT_SETTINGS.getOrDefault(port.name(), "port_" + Text.lower(port.name()));
      boolean runs =
          Arrays.stream(Direction.values())
              .allMatch(side -> clocking.containsKey(side) || !port.name().startsWith(side.name()));
      // The select of the PLL is a port whose level the settings still give.
      if (runs && settings.flag(setting) && !port.name().matches(".XSYSCLKSEL|.X8B10BEN")) {
        connected.add(port.name());
        values.remove(port.name());
        spans.put(port.name(), settings.span(setting));
      }
    }
  }

  private void direction(Direction direction, Clocking clocking) {
    String side = direction.key();
    String code = direction == Direction.TX ? "encoding" : "decoding";
    Choices.Encoding coding =
        CODINGS.get(settings.choice(code, "None", "8B/?10B", "64B/?66B.*", "64B/?67B.*"));
    boolean coded = coding == Choices.Encoding.CODE_8B10B;
    int width = settings.number(side + "_data_width", 10, 41);
    set(
        direction + "_DATA_WIDTH",
        coded && width % 10 != 0 ? width * 10 / 8 : width,
        side + "_data_width");
    set(direction + "8B10BEN", coded, code);
    set(direction + "GEARBOX_EN", coding.usesGearbox(), code);
    if (coding.usesGearbox()) {
      set("GEARBOX_MODE", coding == Choices.Encoding.CODE_64B66B, code);
    }
    set(direction + "OUT_DIV", clocking.dividers().d(), side + "_line_rate");
    set(direction + "RATE", 0, side + "_line_rate");
    set(direction + "SYSCLKSEL", clocking.pll().select(), side + "_pll");
    boolean buffered = settings.flag(side + "buf_en");
    set(direction + "BUF_EN", buffered, side + "buf_en");
    boolean refclk =
        settings.flag(side + "outclk_source") || (direction == Direction.TX && !buffered);
    set(
        direction + "OUTCLKSEL",
        (refclk ? UserClocks.Source.REFCLK : UserClocks.Source.PMA).select(),
        side + "outclk_source");
  }

  private void alignment() {
    boolean comma = settings.flag("rxcomma_deten");
    Stream.of("RXCOMMADETEN", "DEC_MCOMMA_DETECT", "DEC_PCOMMA_DETECT")
        .forEach(name -> set(name, comma, "rxcomma_deten"));
    Stream.of("RXMCOMMAALIGNEN", "RXPCOMMAALIGNEN")
        .forEach(name -> set(name, comma && !settings.flag("port_rxslide"), "rxcomma_deten"));
    Stream.of("ALIGN_COMMA_DOUBLE", "ALIGN_MCOMMA_DET", "ALIGN_PCOMMA_DET", "DEC_VALID_COMMA_ONLY")
        .forEach(name -> set(name, settings.flag(Text.lower(name)), Text.lower(name)));
    Stream.of("ALIGN_COMMA_ENABLE", "ALIGN_MCOMMA_VALUE", "ALIGN_PCOMMA_VALUE")
        .forEach(name -> copy(name, Text.lower(name), 2));
    set(
        "ALIGN_COMMA_WORD",
        1 + settings.choice("align_comma_word", "Any.*", "Two.*"),
        "align_comma_word");
    set("RXSLIDE_MODE", settings.text("rxslide_mode"), "rxslide_mode");
    set(
        "SHOW_REALIGN_COMMA",
        !settings.flag("port_rxslide") && !settings.flag("align_comma_double"),
        "port_rxslide");
  }

  /**
   * The elastic buffer's limits, by the rule that all public output of the wizard follows, whatever
   * its template. None of that output has bonding.
   */
  private void latency() {
    boolean corrected = settings.flag("cc");
    long length = corrected ? number("CLK_COR_SEQ_LEN") : 1;
    long least = 6 + number("ALIGN_COMMA_WORD") + (corrected ? 4 : 0);
    set("CLK_COR_MIN_LAT", least, "cc");
    set("CLK_COR_MAX_LAT", least + length + 1, "cc");
  }

  /** The templates for SATA have CDR values that no setting gives. */
  private void templateCdr(int divider) {
    Optional<String> preset = Presets.find(settings.text("protocol_file")).map(Preset::name);
    CdrTable.forDivider(divider).stream()
        .filter(row -> row.ssc() && preset.filter(row.protocols()::contains).isPresent())
        .findFirst()
        .ifPresent(
            row -> {
              values.put("RXCDR_CFG", row.value());
              spans.put("RXCDR_CFG", settings.span("protocol_file"));
            });
  }

  private void frontEnd() {
    String setting = "rx_termination_voltage";
    int select = settings.choice(setting, "AVTT", "GND", "Float.*", "Programmable");
    set("RX_CM_SEL", select, setting);
    int millivolts = settings.number("rx_cm_trim", 10, 2000);
    set(
        "RX_CM_TRIM",
        select == 0b11 ? Levels.of(RX_CM_TRIM).nearest(BigFraction.of(millivolts)) : 0,
        "rx_cm_trim");
    set("PCS_RSVD_ATTR", settings.flag("oob") ? PowerValues.OOB_POWER : 0, "oob");
    copy("SATA_BURST_VAL", "sata_rx_burst_val", 10);
    copy("SATA_EIDLE_VAL", "sata_e_idle_val", 10);
    set("RXPRBS_ERR_LOOPBACK", settings.flag("rxprbs_err_loopback"), "rxprbs_err_loopback");
  }

  /**
   * The symbols whose names start with {@code prefix}, where {@code setting} turns on {@code
   * enabler}.
   */
  private void sequences(String prefix, String setting, String enabler) {
    boolean used = settings.flag(setting);
    set(enabler, used, setting);
    if (!used) {
      return;
    }
    String stem = Text.lower(prefix) + "_seq_";
    copy(prefix + "_SEQ_LEN", stem + "len", 10);
    set(prefix + "_SEQ_2_USE", settings.flag(stem + "2_use"), stem + "2_use");
    for (int sequence = 1; sequence <= 2; sequence++) {
      int enable = 0;
      for (int at = 1; at <= 4; at++) {
        String symbol = stem + sequence + "_" + at;
        int bits = settings.find(symbol).isPresent() ? settings.number(symbol, 2, 1 << 10) : 0;
        set(
            Text.upper(symbol),
            bits
                | (settings.flag(symbol + "_k") ? 0x100 : 0)
                | (settings.flag(symbol + "_disp") ? 0x200 : 0),
            symbol);
        enable |= settings.flag(symbol + "_mask") ? 0 : 1 << (at - 1);
      }
      set(prefix + "_SEQ_" + sequence + "_ENABLE", enable, setting);
    }
  }

  /** A value that is set already; 1 if its setting was refused. */
  private long number(String name) {
    return values.getOrDefault(name, new Value.Whole(1)).asLong();
  }

  private void copy(String name, String setting, int radix) {
    set(name, settings.number(setting, radix, 1 << 16), setting);
  }

  private void set(String name, Object value, String setting) {
    ValueType type = CATALOG.typeOf(name);
    Optional<Value> typed =
        type instanceof ValueType.Vector
            ? type.decode(
                BigInteger.valueOf(
                    value instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) value).longValue()))
            : type.parse(value.toString());
    typed.ifPresentOrElse(
        known -> values.put(name, known),
        () -> settings.refuse(setting, name + " takes " + type.describe()));
    spans.put(name, settings.span(setting));
  }
}
