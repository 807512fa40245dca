package org.gtsmith.compiler.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Spec;
import org.gtsmith.drp.Pll;

/**
 * A quad with lanes in it.
 *
 * @param common with every link in its mode {@code default}
 * @param plls the PLLs that are in use
 */
public record QuadDesign(
    Quad quad, SiteConfig common, Optional<Spec.Share> share, List<PllUse> plls) {

  /**
   * A PLL with its users.
   *
   * @param lent whether another core runs on it
   * @param feeds what it gives, over all links and modes
   */
  public record PllUse(Pll pll, List<String> links, boolean lent, List<Feed> feeds) {
    /** The link that may retune it, if there is one. */
    public Optional<String> owner() {
      return links.size() == 1 && !lent ? Optional.of(links.get(0)) : Optional.empty();
    }
  }

  public int bank() {
    return quad.bank();
  }

  /** Whether the wrapper holds the GTPE2_COMMON. */
  public boolean ours() {
    return Spec.Share.wrapperHoldsCommon(share);
  }

  /** Whether the core that shares the quad runs on a clock. */
  public boolean otherCoreTakes(Refclk clock) {
    return share
        .flatMap(Spec.Share::refclk)
        .filter(name -> name.value().equalsIgnoreCase(clock.name()))
        .isPresent();
  }

  public Optional<PllUse> use(Pll pll) {
    return plls.stream().filter(use -> use.pll() == pll).findFirst();
  }

  /** The inputs of the common that have a reference clock in any mode, each with that clock. */
  public Map<String, Refclk> refclkInputs() {
    Map<String, Refclk> inputs = new TreeMap<>();
    for (PllUse use : plls) {
      use.feeds().forEach(feed -> inputs.put(feed.refclk().port(quad, use.pll()), feed.refclk()));
    }
    return inputs;
  }

  /** The reference clocks that its PLLs take in any mode. */
  public List<Refclk> refclks() {
    Map<String, Refclk> clocks = new TreeMap<>();
    plls.forEach(
        use -> use.feeds().forEach(feed -> clocks.put(feed.refclk().name(), feed.refclk())));
    return List.copyOf(clocks.values());
  }
}
