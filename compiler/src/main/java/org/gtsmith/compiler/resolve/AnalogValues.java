package org.gtsmith.compiler.resolve;

import static org.gtsmith.drp.Attr.RXLPM_INCM_CFG;
import static org.gtsmith.drp.Attr.RXLPM_IPCM_CFG;
import static org.gtsmith.drp.Attr.RX_CM_SEL;
import static org.gtsmith.drp.Attr.RX_CM_TRIM;
import static org.gtsmith.drp.Attr.TX_DRIVE_MODE;
import static org.gtsmith.drp.Pin.RXLPMHFHOLD;
import static org.gtsmith.drp.Pin.RXLPMLFHOLD;
import static org.gtsmith.drp.Pin.TXDIFFCTRL;
import static org.gtsmith.drp.Pin.TXPOSTCURSOR;
import static org.gtsmith.drp.Pin.TXPRECURSOR;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.config.spec.Termination;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.drp.Attr;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Named;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Table;

/** The driver, the termination and the equalizer. */
final class AnalogValues {
  private static final List<Table.Row> PIPE_DRIVER = Table.load(AnalogValues.class, "pipe-driver");

  private AnalogValues() {}

  static void resolve(LaneContext lane, Settings out) {
    Mode mode = lane.mode();
    Diagnostics diagnostics = lane.diagnostics();
    mode.find(LinkKeys.SWING)
        .ifPresent(
            swing ->
                nearest(TXDIFFCTRL, swing.with(swing.value().multiply(1000)), out, diagnostics));
    mode.find(LinkKeys.PRE_CURSOR)
        .ifPresent(level -> nearest(TXPRECURSOR, level, out, diagnostics));
    mode.find(LinkKeys.POST_CURSOR)
        .ifPresent(level -> nearest(TXPOSTCURSOR, level, out, diagnostics));
    if (mode.has(Choices.Extra.MAIN_CURSOR) && mode.tx().on()) {
      out.setLocked(
          Attr.TX_MAINCURSOR_SEL, true, "a port sets the main cursor", mode.get(LinkKeys.PORTS));
    }
    if (mode.drive().value() == Choices.Drive.PIPE) {
      pipeDriver(mode.drive(), out);
    }
    termination(mode.get(LinkKeys.TERMINATION), out, diagnostics);
    Located<Choices.Loop> equalizer = mode.get(LinkKeys.EQUALIZER);
    if (equalizer.value() == Choices.Loop.HOLD) {
      out.set(RXLPMHFHOLD, true, "the equalizer is held", equalizer);
      out.set(RXLPMLFHOLD, true, "the equalizer is held", equalizer);
    }
  }

  private static void pipeDriver(Located<?> cause, Settings out) {
    out.set(TX_DRIVE_MODE, "PIPE", "the PIPE inputs control the driver", cause);
    for (Table.Row row : PIPE_DRIVER) {
      String name = row.text("name");
      out.set(
          new Name(name),
          Primitive.CHANNEL.catalog().typeOf(name).parse(row.text("value")).orElseThrow(),
          "as the vendor's PCIe core has it",
          cause);
    }
  }

  private static void nearest(
      Named pin, Located<BigFraction> wanted, Settings out, Diagnostics diagnostics) {
    Levels levels = Levels.of(pin);
    int code = levels.nearest(wanted.value());
    if (levels.covers(wanted.value())) {
      out.set(pin, code, levels.describe(code) + " (UG482 table 3-28)", wanted);
    } else {
      diagnostics.report(
          Problem.BAD_VALUE,
          wanted.span(),
          wanted.quotedKey()
              + " cannot be "
              + levels.describe(wanted.value())
              + ": the driver gives "
              + levels.describe(0)
              + " to "
              + levels.describe(levels.levels().size() - 1),
          "write " + levels.describe(code));
    }
  }

  private static void termination(
      Located<Termination> given, Settings out, Diagnostics diagnostics) {
    int select = 0b11;
    int trim = 0;
    String reason;
    if (given.value() instanceof Termination.Voltage voltage) {
      Levels levels = Levels.of(RX_CM_TRIM);
      BigFraction millivolts = voltage.volts().multiply(1000);
      trim = levels.nearest(millivolts);
      reason = "termination to " + levels.describe(trim);
      if (levels.levels().get(trim).compareTo(millivolts) != 0) {
        diagnostics.report(
            Problem.BAD_VALUE,
            given.span(),
            given.quotedKey()
                + " cannot be "
                + voltage
                + ": it is none of the 16 voltages of UG482 table 4-2",
            "the nearest is " + levels.describe(trim));
      }
    } else {
      Termination.Fixed fixed = (Termination.Fixed) given.value();
      select =
          switch (fixed) {
            case AVTT -> 0b00;
            case GND -> 0b01;
            case FLOATING -> 0b10;
          };
      reason =
          fixed == Termination.Fixed.FLOATING ? "floating termination" : "termination to " + fixed;
    }
    boolean low = given.value() == Termination.Fixed.GND;
    out.set(RX_CM_SEL, select, reason, given);
    out.set(RX_CM_TRIM, trim, reason, given);
    out.set(RXLPM_INCM_CFG, !low, reason, given);
    out.set(RXLPM_IPCM_CFG, low, reason, given);
  }
}
