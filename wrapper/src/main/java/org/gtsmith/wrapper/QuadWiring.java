package org.gtsmith.wrapper;

import static org.gtsmith.drp.Pin.DRPCLK;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.Signal;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.device.Quad;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Port;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.netlist.Timing;
import org.gtsmith.wrapper.registers.RegisterMap;

/**
 * A quad's GTPE2_COMMON with the ports of its PLLs; or only those ports, where the common is
 * another core's.
 */
final class QuadWiring {
  private static final List<Role.PllSignal> CLOCKS =
      List.of(Role.PllSignal.CLK, Role.PllSignal.REFCLK);

  private final NetlistBuilder netlist;
  private final QuadDesign quad;
  private final List<LinkNets> links;
  private final Block block;
  private final Map<String, Expr> nets = new HashMap<>();

  QuadWiring(NetlistBuilder netlist, QuadDesign quad, List<LinkNets> links) {
    this.netlist = netlist;
    this.quad = quad;
    this.links = links;
    this.block = Block.titled("Quad " + quad.bank());
  }

  /** The title of a quad's ports. */
  static String group(Quad quad) {
    return "Quad " + quad.bank();
  }

  /** The name of something that belongs to a PLL. */
  static String name(Quad quad, Pll pll, String what) {
    return "q" + quad.bank() + "_" + pll.key() + "_" + what;
  }

  /** The net on a pin of a PLL. This declares nothing. */
  static Net net(NetlistBuilder netlist, Quad quad, Pll pll, Role.PllSignal signal) {
    boolean fromLogic = QuadControl.runs(netlist, netlist.design().quad(quad), pll);
    Timing timing =
        switch (signal) {
          case CLK, REFCLK -> Timing.Free.CLOCK;
          case POWER_DOWN, RESET -> fromLogic ? SharedClocks.ON_DRP : Timing.Free.ASYNCHRONOUS;
          case LOCK -> Timing.Free.ASYNCHRONOUS;
          case REFCLK_LOST -> SharedClocks.ON_DRP;
        };
    boolean input = signal == Role.PllSignal.POWER_DOWN || signal == Role.PllSignal.RESET;
    String inner = input && netlist.isRawOnBus() ? NetlistBuilder.INNER : "";
    return new Net(name(quad, pll, inner + Text.lower(signal.name())), 1, timing);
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
      quad.refclkInputs().forEach((input, clock) -> nets.put(input, SharedClocks.full(clock)));
      if (quad.common().connected().contains(DRPCLK.name())) {
        drp();
      }
      block.add(
          SiteInstance.fill(
              netlist.placed(quad.common().site()),
              quad.common(),
              netlist.design().spec().forNextpnr(),
              this::connection));
    }
    return block;
  }

  private void ours(Pll pll) {
    boolean lent = quad.use(pll).filter(QuadDesign.PllUse::lent).isPresent();
    for (Role.PllSignal clock : CLOCKS) {
      String pin = pll + "OUT" + clock;
      nets.put(
          pin,
          lent
              ? port(false, pll, clock, pin + ", for the other core's channels")
              : netlist.wire(block, net(netlist, quad.quad(), pll, clock), Span.NONE));
    }
    if (quad.use(pll).isPresent()) {
      String remark = ": high until the reference clock runs";
      control(pll, pll.powerDown().name(), Role.PllSignal.POWER_DOWN, remark);
      control(pll, pll.reset().name(), Role.PllSignal.RESET, "");
      nets.put(pll.lock().name(), port(false, pll, Role.PllSignal.LOCK, pll.lock().name()));
      control(pll, pll + "REFCLKLOST", Role.PllSignal.REFCLK_LOST, "");
      nets.put(pll + "LOCKDETCLK", SharedClocks.DRP);
    }
  }

  /** A net of the reset logic, or a port where that does not run the PLL. */
  private void control(Pll pll, String pin, Role.PllSignal signal, String remark) {
    boolean input = quad.common().catalog().port(pin).orElseThrow().input();
    if (input && netlist.isRawOnBus()) {
      String field = Text.lower(signal.name());
      Net raw = Net.asynchronous(name(quad.quad(), pll, field), 1);
      port(raw, true, new Role.OfPll(quad.bank(), pll, signal), pin + remark);
      Stored register =
          Stored.of(netlist, RegisterMap.nameOf(quad.quad()), pll.key() + "_control", Span.NONE);
      Net level = netlist.shared(net(netlist, quad.quad(), pll, signal), Span.NONE);
      block.assign(level, register.inPlaceOf(field, raw));
      nets.put(pin, level);
      return;
    }
    nets.put(
        pin,
        QuadControl.runs(netlist, quad, pll)
            ? netlist.shared(net(netlist, quad.quad(), pll, signal), Span.NONE)
            : port(input, pll, signal, pin + remark));
  }

  private void theirs(Pll pll) {
    for (Role.PllSignal clock : CLOCKS) {
      port(true, pll, clock, pll + "OUT" + clock + " of the other core's GTPE2_COMMON");
    }
  }

  private void drp() {
    nets.put(DRPCLK.name(), SharedClocks.DRP);
    String prefix = "q" + quad.bank() + "_";
    Map<String, Expr> raw = new HashMap<>();
    for (Signal signal : Signal.ALL) {
      if (signal.needs().contains(Feature.DRP_BUS) && signal.isPort()) {
        Port pin = quad.common().catalog().port(signal.pins().get(0).name()).orElseThrow();
        if (!netlist.hasResetLogic()) {
          Net net = new Net(prefix + signal.name(), pin.width(), SharedClocks.ON_DRP);
          Role role = new Role.OfQuad(quad.bank(), signal.name());
          raw.put(signal.name(), port(net, pin.input(), role, pin.name()));
          nets.put(pin.name(), net);
        }
        if (netlist.hasResetLogic() || netlist.hasBus()) {
          String name = prefix + NetlistBuilder.INNER + signal.name();
          nets.put(pin.name(), netlist.control(name, pin.width(), Span.NONE));
        }
      }
    }
    if (netlist.isRawOnBus()) {
      DrpBus bus = new DrpBus(netlist, prefix, List.of(quad.quad().common()), Span.NONE);
      DrpBus.UserPort port =
          DrpBus.UserPort.of(name -> Objects.requireNonNull(raw.get("drp_" + name)));
      bus.addUser(block, Optional.of(port), Optional.empty(), Literal.TRUE);
      bus.build(block);
    }
  }

  /** An input of a PLL that one link has to itself follows that link's mode. */
  private Optional<Expr> connection(Port pin) {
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
    Expr value =
        link.mode()
            .value(
                mode -> {
                  SiteConfig common = mode.common(quad.quad());
                  return common.connected().contains(pin.name())
                      ? Objects.requireNonNull(nets.get(pin.name()))
                      : Literal.of(common.value(pin.name()));
                });
    return Optional.of(value)
        .filter(net -> !net.equals(Literal.of(quad.common().value(pin.name()))));
  }

  private Net port(boolean input, Pll pll, Role.PllSignal signal, String meaning) {
    Role role = new Role.OfPll(quad.bank(), pll, signal);
    return port(net(netlist, quad.quad(), pll, signal), input, role, meaning);
  }

  private Net port(Net net, boolean input, Role role, String meaning) {
    return netlist.port(new ModulePort(net, input, role, group(quad.quad()), meaning), Span.NONE);
  }
}
