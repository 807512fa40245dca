package org.gtsmith.templates.verilog;

import java.util.Optional;

/** A port of the wrapper. */
public record WrapperPort(Group group, boolean input, int width, String name, String meaning) {
  /**
   * Ports that are listed together.
   *
   * @param link the link that they belong to; a name's start does not tell, as {@code a_tx_clk} may
   *     be that of link {@code a} or of reference clock {@code a_tx}
   */
  public record Group(String title, Optional<String> link) {
    static final Group CLOCKS = new Group("Clocks", Optional.empty());

    static Group ofQuad(int bank) {
      return new Group("Quad " + bank, Optional.empty());
    }

    static Group ofLink(String name, boolean control) {
      return new Group("Link " + name + (control ? ": resets and DRP" : ""), Optional.of(name));
    }
  }

  public String direction() {
    return input ? "input" : "output";
  }
}
