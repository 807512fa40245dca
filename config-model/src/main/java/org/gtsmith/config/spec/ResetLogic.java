package org.gtsmith.config.spec;

import java.util.Optional;
import org.gtsmith.config.quantity.Time;
import org.gtsmith.config.schema.Fields;
import org.gtsmith.config.schema.Located;
import org.gtsmith.diagnostics.Span;

/**
 * The settings of the wrapper's reset logic.
 *
 * @param refclkInFabric whether it may watch the reference clocks through ODIV2 and a BUFG
 */
public record ResetLogic(
    Time startupWait, Optional<Located<Time>> timeout, boolean refclkInFabric) {
  /** The logic with all its keys at their defaults. */
  public static ResetLogic usual(boolean refclkInFabric) {
    return new ResetLogic(
        new Fields(Span.NONE).get(SpecKeys.STARTUP_WAIT).value(), Optional.empty(), refclkInFabric);
  }

  /** Empty where the spec leaves the logic out. */
  public static Optional<ResetLogic> read(Fields top) {
    return top.get(SpecKeys.RESET_LOGIC).value()
        ? Optional.of(
            new ResetLogic(
                top.get(SpecKeys.STARTUP_WAIT).value(),
                top.find(SpecKeys.TIMEOUT),
                top.value(SpecKeys.REFCLK_IN_FABRIC)
                    .orElse(top.get(SpecKeys.TOOLCHAIN).value() == Choices.Toolchain.VIVADO)))
        : Optional.empty();
  }
}
