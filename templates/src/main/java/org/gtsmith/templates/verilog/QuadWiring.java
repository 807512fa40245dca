package org.gtsmith.templates.verilog;

import static org.gtsmith.drp.Pin.DRPCLK;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.Signal;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.device.Quad;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Port;

/**
 * A quad's GTPE2_COMMON with the ports of its PLLs; or only those ports, where the common is
 * another core's.
 */
final class QuadWiring {
  private final Netlist netlist;
  private final QuadDesign quad;
  private final List<LinkNets> links;
  private final Block block;
  private final Map<String, String> nets = new HashMap<>();

  QuadWiring(Netlist netlist, QuadDesign quad, List<LinkNets> links) {
    this.netlist = netlist;
    this.quad = quad;
    this.links = links;
    this.block = Block.titled("Quad " + quad.bank());
  }

  /** The name of a net of a PLL, such as its {@code clk} or {@code lock}. */
  static String net(Quad quad, Pll pll, String what) {
    return "q" + quad.bank() + "_" + pll.key() + "_" + what;
  }

  Block build() {
    for (Pll pll : Pll.values()) {
      if (quad.ours()) {
        ours(pll);
      } else {
        theirs(pll);
      }
    }
    if (quad.ours()) {
      for (Refclk clock : quad.refclks()) {
        nets.put(clock.port(quad.quad()), SharedClocks.full(clock));
      }
      if (quad.common().connected().contains(DRPCLK.name())) {
        drp();
      }
      block.add(SiteInstance.of(netlist, quad.common(), this::connection));
    }
    return block;
  }

  private void ours(Pll pll) {
    boolean lent = quad.use(pll).filter(QuadDesign.PllUse::lent).isPresent();
    for (String clock : List.of("clk", "refclk")) {
      String pin = pll + "OUT" + Text.upper(clock);
      nets.put(
          pin,
          lent
              ? port(
                  false, 1, net(quad.quad(), pll, clock), pin + ", for the other core's channels")
              : netlist.wire(block, net(quad.quad(), pll, clock), 1, Span.NONE));
    }
    if (quad.use(pll).isPresent()) {
      control(pll, pll.powerDown().name(), "power_down", ": high until the reference clock runs");
      control(pll, pll.reset().name(), "reset", "");
      nets.put(pll.lock().name(), port(false, 1, net(quad.quad(), pll, "lock"), pll.lock().name()));
      control(pll, pll + "REFCLKLOST", "refclk_lost", "");
      nets.put(pll + "LOCKDETCLK", SharedClocks.DRP);
    }
  }

  /** A net of the reset logic, or a port where that does not run the PLL. */
  private void control(Pll pll, String pin, String what, String remark) {
    String name = net(quad.quad(), pll, what);
    nets.put(
        pin,
        QuadControl.runs(netlist, quad, pll)
            ? netlist.net(name, 1, Span.NONE)
            : port(quad.common().catalog().port(pin).orElseThrow().input(), 1, name, pin + remark));
  }

  private void theirs(Pll pll) {
    for (String clock : List.of("clk", "refclk")) {
      port(
          true,
          1,
          net(quad.quad(), pll, clock),
          pll + "OUT" + Text.upper(clock) + " of the other core's GTPE2_COMMON");
    }
  }

  private void drp() {
    nets.put(DRPCLK.name(), SharedClocks.DRP);
    for (Signal signal : Signal.ALL) {
      if (signal.name().startsWith("drp_")) {
        Port pin = quad.common().catalog().port(signal.pins().get(0).name()).orElseThrow();
        nets.put(
            pin.name(),
            netlist.hasResetLogic()
                ? netlist.net(
                    "q" + quad.bank() + "_" + Netlist.INNER + signal.name(), pin.width(), Span.NONE)
                : port(
                    pin.input(), pin.width(), "q" + quad.bank() + "_" + signal.name(), pin.name()));
      }
    }
  }

  /** An input of a PLL that one link has to itself follows that link's mode. */
  private Optional<String> connection(Port pin) {
    Optional<String> owner =
        quad.plls().stream()
            .filter(use -> pin.input() && pin.name().startsWith(use.pll().name()))
            .findFirst()
            .flatMap(QuadDesign.PllUse::owner);
    // The reset logic powers a PLL down in the modes that leave it unused.
    if (owner.isEmpty() || (netlist.hasResetLogic() && pin.name().endsWith("PD"))) {
      return Optional.ofNullable(nets.get(pin.name()));
    }
    LinkNets link =
        links.stream()
            .filter(known -> known.link().name().equals(owner.get()))
            .findFirst()
            .orElseThrow();
    String value =
        link.byMode(
            mode -> {
              SiteConfig common = mode.common(quad.quad());
              return common.connected().contains(pin.name())
                  ? Objects.requireNonNull(nets.get(pin.name()))
                  : common.value(pin.name()).verilog();
            });
    return Optional.of(value).filter(net -> !net.equals(quad.common().value(pin.name()).verilog()));
  }

  private String port(boolean input, int width, String name, String meaning) {
    return netlist.port(
        new WrapperPort(WrapperPort.Group.ofQuad(quad.bank()), input, width, name, meaning),
        Span.NONE);
  }
}
