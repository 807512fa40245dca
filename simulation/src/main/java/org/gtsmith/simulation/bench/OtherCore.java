package org.gtsmith.simulation.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.wrapper.SiteInstance;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;

/** Stands in for the core that holds a shared quad's GTPE2_COMMON. */
final class OtherCore {
  private static final Net POWER_DOWN = BenchNets.net("other_power_down", 1);
  private static final Net RESET = BenchNets.net("other_reset", 1);

  private OtherCore() {}

  /** {@code driven} gets what it puts on the wrapper's inputs. */
  static Block common(QuadDesign quad, Map<Role, Expr> driven) {
    Block block = Block.titled("Quad " + quad.bank() + ": the other core's GTPE2_COMMON");
    String prefix = "_q" + quad.bank() + "_";
    Map<String, Expr> nets = new HashMap<>();
    quad.refclkInputs().forEach((input, clock) -> nets.put(input, Oscillator.netOf(clock)));
    for (Pll pll : Pll.values()) {
      for (Role.PllSignal signal :
          List.of(Role.PllSignal.CLK, Role.PllSignal.REFCLK, Role.PllSignal.LOCK)) {
        String pin = pll + (signal == Role.PllSignal.LOCK ? "" : "OUT") + signal;
        Net net = block.wire(BenchNets.net(prefix + Text.lower(pin), 1));
        nets.put(pin, net);
        driven.put(new Role.OfPll(quad.bank(), pll, signal), net);
      }
      if (quad.use(pll).isPresent()) {
        nets.put(pll.powerDown().name(), POWER_DOWN);
        nets.put(pll.reset().name(), RESET);
        nets.put(pll + "LOCKDETCLK", BenchNets.SYSTEM_CLOCK);
      }
    }
    block.add(
        SiteInstance.fill(
            new ModuleInstance(Primitive.COMMON.module(), prefix + "common"),
            quad.common(),
            false,
            port -> Optional.ofNullable(nets.get(port.name()))));
    return block;
  }

  /** Its start of the PLL, and a new one whenever the reference clock comes back. */
  static Block resets(Design design, Map<Role, Expr> driven) {
    for (QuadDesign quad : design.quads()) {
      for (Pll pll : Pll.values()) {
        driven.put(new Role.OfPll(quad.bank(), pll, Role.PllSignal.POWER_DOWN), POWER_DOWN);
        driven.put(new Role.OfPll(quad.bank(), pll, Role.PllSignal.RESET), RESET);
      }
    }
    Block block = Block.titled("The other cores' PLL resets");
    block.verbatim(
        "reg other_power_down = 1'b1;",
        "reg other_reset = 1'b0;",
        "initial forever begin",
        "    #1000.0 wait (!refclks_stopped);",
        "    {other_power_down, other_reset} = 2'b01;",
        "    #100.0 other_reset = 1'b0;",
        "    wait (refclks_stopped);",
        "    other_power_down = 1'b1;",
        "end");
    return block;
  }
}
