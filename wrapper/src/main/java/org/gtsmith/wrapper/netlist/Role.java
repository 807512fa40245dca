package org.gtsmith.wrapper.netlist;

import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;

/**
 * What a port of the wrapper is for. Its name would not tell: {@code a_tx_clk} may be the clock of
 * link {@code a}, or reference clock {@code a_tx}.
 */
public sealed interface Role {
  /** The ports that a design has once. */
  enum Shared implements Role {
    SYSTEM_CLOCK,
    DRP_CLOCK,
    RESET
  }

  /** The two pins of a differential pair. */
  enum Leg {
    P,
    N
  }

  record RefclkPad(String refclk, Leg leg) implements Role {}

  /** A reference clock after its buffer: O, or ODIV2 where it is halved. */
  record Refclk(String refclk, boolean halved) implements Role {}

  /** The pads of all lanes of a link. */
  record LanePads(String link, Direction direction, Leg leg) implements Role {}

  /** Any other port of a link. {@code signal} is as in the port reference, such as "tx_data". */
  record OfLink(String link, String signal) implements Role {}

  /** A port of a quad's common. {@code signal} is such as "drp_enable". */
  record OfQuad(int bank, String signal) implements Role {}

  record OfPll(int bank, Pll pll, PllSignal signal) implements Role {}

  /** A port of the register block's bus. {@code signal} is such as "awaddr" or "cyc_i". */
  record OfBus(String signal) implements Role {}

  /** A port that has the name and meaning of one of another's module. */
  record Foreign(String name) implements Role {}

  /** The signals of a PLL that can be ports. */
  enum PllSignal {
    CLK,
    REFCLK,
    POWER_DOWN,
    RESET,
    LOCK,
    REFCLK_LOST
  }
}
