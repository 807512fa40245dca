package org.gtsmith.wrapper.netlist;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.quantity.Frequency;

/** A clock that the timing tools have to be told of. */
public sealed interface ClockSource {
  String name();

  Frequency frequency();

  /** A pin of an instance. */
  record CellPin(String cell, String pin) {}

  /** It starts at a pad. */
  record AtPort(String name, Frequency frequency, ModulePort.Pad pad) implements ClockSource {}

  /**
   * It starts at an output of a primitive that has no timed clock before it.
   *
   * @param net the net that the pin drives, where the module has it
   * @param remark follows the frequency in a comment
   */
  record AtPin(String name, Frequency frequency, CellPin at, Optional<Net> net, String remark)
      implements ClockSource {}

  /**
   * It follows from the clock on another pin, at a fixed ratio.
   *
   * @param net the net that the pin drives; empty for an input
   */
  record Generated(
      String name,
      Frequency frequency,
      CellPin at,
      CellPin from,
      BigFraction ratio,
      Optional<Net> net,
      String remark)
      implements ClockSource {}
}
