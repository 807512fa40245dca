package org.gtsmith.importer.elaborate;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.hdl.Bit;

/** Where a clock input gets its clock, back through the buffers, MMCMs and PLLs of the fabric. */
public sealed interface ClockOrigin {
  /** A constant, an input of a top module, or an output of a transceiver primitive. */
  record Direct(Bit wire) implements ClockOrigin {}

  /** A net that nothing drives, and where it is declared. */
  record Undriven(String net, Span span) implements ClockOrigin {}

  /**
   * An output of a buffer, an MMCM or a PLL.
   *
   * @param cell as a message names it: {@code CLKOUT1 of MMCME2_BASE `mmcm`}
   * @param factor the output's frequency over the input's
   * @param inputs those that it may take; several for a multiplexer that logic controls
   */
  record Derived(String cell, BigFraction factor, List<ClockOrigin> inputs)
      implements ClockOrigin {}

  /** The net, by its path, on an output of a module that the files do not define. */
  record Missing(String module, String net) implements ClockOrigin {}

  /** Logic makes the clock, or can change its frequency. */
  record NotFollowed() implements ClockOrigin {}

  /** Whether it is known never to have an edge. */
  default boolean isDead() {
    return this instanceof Undriven
        || (this instanceof Direct direct && direct.wire().isConstant())
        || (this instanceof Derived derived
            && derived.inputs().stream().allMatch(ClockOrigin::isDead));
  }
}
