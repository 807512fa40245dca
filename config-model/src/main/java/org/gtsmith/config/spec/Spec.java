package org.gtsmith.config.spec;

import java.util.List;
import java.util.Optional;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Located;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Pll;

/**
 * A spec as read. After errors it holds what could still be understood, so that later passes can
 * report theirs in the same run.
 *
 * @param resetLogic empty where it is left out
 * @param complete whether nothing had to be left out
 */
public record Spec(
    Source source,
    String name,
    Optional<String> description,
    Optional<Part> part,
    Optional<Board> board,
    Optional<Located<Frequency>> systemClock,
    Located<Choices.Toolchain> toolchain,
    Optional<ResetLogic> resetLogic,
    Optional<Choices.Bus> bus,
    List<Refclk> refclks,
    List<Link> links,
    List<QuadSettings> quads,
    List<Waiver> waivers,
    boolean complete) {

  public Spec named(String other) {
    return new Spec(
        source,
        other,
        description,
        part,
        board,
        systemClock,
        toolchain,
        resetLogic,
        bus,
        refclks,
        links,
        quads,
        waivers,
        complete);
  }

  public boolean forNextpnr() {
    return toolchain.value() == Choices.Toolchain.NEXTPNR;
  }

  /** The declared reference clock of a name; empty for one that only the board gives. */
  public Optional<Refclk> refclk(String name) {
    return refclks.stream().filter(clock -> clock.name().equals(name)).findFirst();
  }

  /** Whether the wrapper may take a reference clock into the fabric, through ODIV2. */
  public boolean refclkInFabric() {
    return !forNextpnr() && resetLogic.map(ResetLogic::refclkInFabric).orElse(true);
  }

  /**
   * A declared reference clock. Its parts are absent where they were wrong or left to the board.
   */
  public record Refclk(
      String name,
      Span span,
      Optional<Located<Frequency>> frequency,
      Optional<Located<String>> pin,
      Optional<Located<Integer>> bank,
      Optional<Located<Integer>> input,
      Located<Choices.RefclkSource> from,
      Optional<Located<String>> padP,
      Optional<Located<String>> padN,
      boolean sound) {
    public boolean fromFabric() {
      return from.value() == Choices.RefclkSource.FABRIC;
    }

    /** The same clock, on pads that have the names of the wrapper's ports. */
    public Refclk withoutPadNames() {
      return new Refclk(
          name, span, frequency, pin, bank, input, from, Optional.empty(), Optional.empty(), sound);
    }
  }

  /** What the spec says about one quad. */
  public record QuadSettings(int bank, Span span, Overrides attributes, Optional<Share> share) {}

  /**
   * Another core's use of a quad. Its clock and rate are always known if our wrapper holds the
   * GTPE2_COMMON.
   */
  public record Share(
      Pll pll,
      Choices.Owner common,
      Optional<Located<String>> refclk,
      Optional<Located<LineRate>> rate,
      Optional<Preset> preset) {
    /**
     * Whether our wrapper holds the GTPE2_COMMON. {@code share} is empty for a quad that is not
     * shared.
     */
    public static boolean wrapperHoldsCommon(Optional<Share> share) {
      return share.isEmpty() || share.get().common() == Choices.Owner.OURS;
    }
  }

  public record Waiver(String code, String reason, Span span) {}
}
