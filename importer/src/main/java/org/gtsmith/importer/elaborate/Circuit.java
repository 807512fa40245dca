package org.gtsmith.importer.elaborate;

import java.util.List;
import java.util.Map;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.hdl.Bit;

/**
 * The transceiver primitives of a design.
 *
 * @param outputPads the port of a top module that each pad output reaches, as constraints name it
 * @param modules those that hold channels, outermost first
 * @param clockNets the nets that carry each reference clock, before and after its buffer
 */
public record Circuit(
    List<Cell> cells,
    Map<Bit.Output, String> outputPads,
    List<Outline> modules,
    Map<Bit, List<Net>> clockNets) {
  /** A net or port of a module. Its {@code path} starts below the top module. */
  public record Net(String module, String name, String path) {}

  /**
   * A module as its user sees it.
   *
   * @param prefix what the paths of its cells start with
   */
  public record Outline(
      String name,
      String prefix,
      boolean top,
      Span span,
      List<Terminal> ports,
      List<String> parameters) {}

  /** A port; {@code width} is 0 where it is not known. */
  public record Terminal(String name, boolean input, int width, Span span) {}
}
