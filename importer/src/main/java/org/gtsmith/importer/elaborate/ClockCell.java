package org.gtsmith.importer.elaborate;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gtsmith.importer.hdl.HdlItem;

/** The kinds of library cell that a clock passes through. */
enum ClockCell {
  BUFFER("IBUFG?|IBUFG?DS|BUF|BUFG|BUFH|BUFMR|BUFIO"),
  GATE("BUFGCE(_1)?|BUFHCE|BUFMRCE"),
  DIVIDER("BUFR"),
  MULTIPLEXER("BUFGMUX(_1|_CTRL)?"),
  CONTROL("BUFGCTRL"),
  MMCM("MMCME2_(BASE|ADV)"),
  PLL("PLLE2_(BASE|ADV)");

  private static final Pattern OUTPUT = Pattern.compile("O|CLKOUT[0-6]B?|CLKFBOUTB?");

  private final Pattern modules;

  ClockCell(String modules) {
    this.modules = Pattern.compile(modules, Pattern.CASE_INSENSITIVE);
  }

  static Optional<ClockCell> of(HdlItem.Instance instance) {
    return Arrays.stream(values())
        .filter(kind -> kind.modules.matcher(instance.module().text()).matches())
        .findFirst();
  }

  static boolean isClockOutput(String port) {
    return OUTPUT.matcher(port).matches();
  }

  /** Whether a port is one on which any of these cells takes a clock. */
  static boolean isClockInput(String port) {
    return port.matches("I[B01]?|CLKIN[12]|CLKFBIN|DCLK|PSCLK");
  }
}
