package org.gtsmith.templates.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.templates.verilog.Block;
import org.gtsmith.templates.verilog.Instance;

/** Stands in for the core that holds a shared quad's GTPE2_COMMON. */
final class OtherCore {
  private OtherCore() {}

  /** {@code driven} gets what it puts on the wrapper's inputs. */
  static Block common(QuadDesign quad, Map<String, String> driven) {
    Block block = Block.titled("Quad " + quad.bank() + ": the other core's GTPE2_COMMON");
    String prefix = "q" + quad.bank() + "_";
    SiteConfig config = quad.common();
    Map<String, String> nets = new HashMap<>();
    quad.refclks().forEach(clock -> nets.put(clock.port(quad.quad()), Oscillator.of(clock).net()));
    for (Pll pll : Pll.values()) {
      new TreeMap<>(Map.of("OUTCLK", "clk", "OUTREFCLK", "refclk", "LOCK", "lock"))
          .forEach(
              (pin, what) -> {
                String port = prefix + pll.key() + "_" + what;
                block.add("wire _" + port + ";");
                nets.put(pll + pin, "_" + port);
                driven.put(port, "_" + port);
              });
      if (quad.use(pll).isPresent()) {
        nets.put(pll.powerDown().name(), "other_power_down");
        nets.put(pll.reset().name(), "other_reset");
        nets.put(pll + "LOCKDETCLK", "sys_clk");
      }
    }
    Instance common = new Instance(Primitive.COMMON.module(), "_" + prefix + "common");
    config
        .catalog()
        .attributes()
        .forEach(
            attribute ->
                common.parameter(attribute.name(), config.value(attribute.name()).verilog()));
    config
        .catalog()
        .ports()
        .forEach(
            port ->
                common.port(
                    port.name(),
                    nets.getOrDefault(
                        port.name(), port.input() ? config.value(port.name()).verilog() : "")));
    block.add(common);
    return block;
  }

  /** Its start of the PLL, and a new one whenever the reference clock comes back. */
  static Block resets() {
    Block block = Block.titled("The other cores' PLL resets");
    List.of(
            "reg other_power_down = 1'b1;",
            "reg other_reset = 1'b0;",
            "initial forever begin",
            "    #1000.0 wait (!refclks_stopped);",
            "    {other_power_down, other_reset} = 2'b01;",
            "    #100.0 other_reset = 1'b0;",
            "    wait (refclks_stopped);",
            "    other_power_down = 1'b1;",
            "end")
        .forEach(block::add);
    return block;
  }
}
