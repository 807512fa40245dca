package org.gtsmith.wrapper.netlist;

import java.util.List;
import org.gtsmith.diagnostics.Span;

/**
 * A port of a module.
 *
 * @param group the title of the ports that it is listed with
 * @param pads for a port that leaves the chip, the pad of each bit, from bit 0
 */
public record ModulePort(
    Net net, boolean input, Role role, String group, String meaning, List<Pad> pads) {
  /**
   * A pad on its package pin.
   *
   * @param name what the top level calls it, such as {@code rx_p[2]}
   * @param namedAt where the spec gives that name
   */
  public record Pad(String name, String pin, Span namedAt) {}

  public ModulePort(Net net, boolean input, Role role, String group, String meaning) {
    this(net, input, role, group, meaning, List.of());
  }

  public String name() {
    return net.name();
  }

  public int width() {
    return net.width();
  }

  public String direction() {
    return input ? "input" : "output";
  }

  public boolean isPad() {
    return !pads.isEmpty();
  }
}
