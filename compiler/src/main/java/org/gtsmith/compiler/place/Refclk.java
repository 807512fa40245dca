package org.gtsmith.compiler.place;

import java.util.List;
import java.util.Optional;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Pll;

/**
 * A reference clock.
 *
 * @param pins empty where it comes from the fabric
 * @param declared whether the spec declares it; if not, it is the board's
 * @param confirmed whether the spec or a reliable source gives its frequency
 */
public record Refclk(
    String name,
    Frequency frequency,
    Optional<Pins> pins,
    Span span,
    boolean declared,
    boolean confirmed) {

  /** The inputs of a PLL's multiplexer, in the order of their codes from 001 (UG482 table 2-4). */
  public static final List<String> INPUTS =
      List.of(
          "GTREFCLK0",
          "GTREFCLK1",
          "GTEASTREFCLK0",
          "GTEASTREFCLK1",
          "GTWESTREFCLK0",
          "GTWESTREFCLK1");

  /** The level of PLLxREFCLKSEL that takes the PLL's own GTGREFCLK. */
  public static final int FABRIC_SELECT = 0b111;

  /** An MGTREFCLK pair, in its quad. */
  public record Pins(Quad quad, Quad.RefclkInput input) {}

  public boolean fromFabric() {
    return pins.isEmpty();
  }

  public boolean isOn(Quad.RefclkInput input) {
    return pins.filter(own -> own.input().equals(input)).isPresent();
  }

  public boolean reaches(Quad user) {
    return pins.map(own -> own.quad().sameHalf(user)).orElse(true);
  }

  public boolean isLocalTo(Quad user) {
    return pins.filter(own -> own.quad().bank() == user.bank()).isPresent();
  }

  /** The level of PLLxREFCLKSEL that takes this clock in a quad. From X0 to X1 is eastbound. */
  public int select(Quad user) {
    if (pins.isEmpty()) {
      return FABRIC_SELECT;
    }
    boolean eastbound = pins.get().quad().common().x() < user.common().x();
    int first = isLocalTo(user) ? 0b001 : eastbound ? 0b011 : 0b101;
    return first + pins.get().input().index();
  }

  /** The input of a quad's GTPE2_COMMON that it arrives on, for one of the PLLs. */
  public String port(Quad user, Pll pll) {
    return fromFabric() ? fabricInput(pll) : INPUTS.get(select(user) - 1);
  }

  public static String fabricInput(Pll pll) {
    return pll == Pll.PLL0 ? "GTGREFCLK0" : "GTGREFCLK1";
  }

  public boolean same(Refclk other) {
    return name.equals(other.name);
  }

  @Override
  public String toString() {
    return "`" + name + "` (" + frequency + ")";
  }
}
