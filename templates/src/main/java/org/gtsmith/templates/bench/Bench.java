package org.gtsmith.templates.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.control.Watchdog;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Table;
import org.gtsmith.templates.Layout;
import org.gtsmith.templates.Outputs;
import org.gtsmith.templates.verilog.Block;
import org.gtsmith.templates.verilog.Expr;
import org.gtsmith.templates.verilog.Instance;
import org.gtsmith.templates.verilog.ModuleView;
import org.gtsmith.templates.verilog.Wrapper;

/** The self-checking test bench of a design that has reset logic. */
public final class Bench {
  private static final List<String> PARTS =
      List.of("source", "checker", "far_end", "user", "link", "faults");

  /** Longer than the model lets a PLL be powered without its reference clock, 10 us. */
  private static final int WATCHED_STOP_NS = 15_000;

  /** Shorter than that, for logic that cannot see the clock and has to power the PLL up blind. */
  private static final int BLIND_STOP_NS = 9_000;

  private Bench() {}

  public static String top(Design design) {
    return design.name() + "_bench";
  }

  /** Whether a receiver would wait for ever for a comma, as the bench sends none of eight bits. */
  public static boolean lacksComma(ModeDesign mode) {
    return mode.has(Feature.COMMA)
        && mode.mode().rx().internalWidth() == 16
        && (mode.mode().get(LinkKeys.FIXED_LATENCY).value()
            || (Watchdog.of(mode) == Watchdog.ACTIVITY && Watchdog.alignsItself(mode)));
  }

  /** The text of each file by its name. They need the wrapper and the model. */
  public static SortedMap<String, String> files(Design design, Wrapper wrapper, ResetLogic logic) {
    SortedMap<String, String> files = new TreeMap<>();
    PARTS.forEach(
        part ->
            files.put(
                "gtsmith_bench_" + part + ".v",
                Table.resource(Bench.class, "rtl/gtsmith_bench_" + part + ".v")));
    // What the blocks put on the wrapper's inputs, by port. The other inputs are tied low.
    Map<String, String> driven = new HashMap<>();
    List<Block> blocks =
        new ArrayList<>(
            List.of(faults(design, logic, driven), clocks(design, driven), outputs(wrapper)));
    if (design.quads().stream().anyMatch(quad -> quad.share().isPresent())) {
      blocks.add(OtherCore.resets());
    }
    for (QuadDesign quad : design.quads()) {
      if (!quad.ours()) {
        blocks.add(OtherCore.common(quad, driven));
      }
      for (Pll pll : Pll.values()) {
        driven.put("q" + quad.bank() + "_" + pll.key() + "_power_down", "other_power_down");
        driven.put("q" + quad.bank() + "_" + pll.key() + "_reset", "other_reset");
      }
    }
    IntStream.range(0, design.links().size())
        .forEach(link -> blocks.add(new LinkBench(design, wrapper, link, driven).build(logic)));
    blocks.add(wrapper(design, wrapper, driven));
    files.put(
        top(design) + ".v",
        Layout.render(
            "bench/bench",
            new ModuleView(Outputs.banner(design), List.of(), top(design), List.of(), blocks)));
    return files;
  }

  private static Block faults(Design design, ResetLogic logic, Map<String, String> driven) {
    int links = design.links().size();
    boolean watched = logic.refclkInFabric() && design.refclks().stream().allMatch(design::buffers);
    Block block = Block.titled("Faults, and the verdict");
    block.add("wire go, reset, refclks_stopped;");
    block.add("wire [" + (links - 1) + ":0] tx_reset, rx_reset, pulled, done, failed;");
    block.add("wire [31:0] fault_mode;");
    block.add(
        new Instance("gtsmith_bench_faults", "faults")
            .parameter("LINKS", links)
            .parameter("LONGEST_STOP_NS", watched ? WATCHED_STOP_NS : BLIND_STOP_NS)
            .port("over", "go")
            .port("reset", "reset")
            .port("refclks_stopped", "refclks_stopped")
            .port("tx_reset", "tx_reset")
            .port("rx_reset", "rx_reset")
            .port("pulled", "pulled")
            .port("mode", "fault_mode"));
    List.of(
            "",
            "initial begin",
            "    if ($test$plusargs(\"wave\")) begin",
            "        $dumpfile(\"wave.vcd\");",
            "        $dumpvars(1, dut);",
            "    end",
            "    wait (&done);",
            "    $display(\"GTSMITH-END %0s\", failed == 0 ? \"pass\" : \"fail\");",
            "    $finish;",
            "end")
        .forEach(block::add);
    driven.put("reset", "reset");
    return block;
  }

  private static Block clocks(Design design, Map<String, String> driven) {
    Block block = Block.titled("Clocks");
    new Oscillator("sys_clk", design.systemClock().frequency()).addTo(block, "!sys_clk");
    driven.put("sys_clk", "sys_clk");
    for (Refclk clock : design.refclks()) {
      Oscillator oscillator = Oscillator.of(clock);
      String net = oscillator.net();
      // It stops and starts between two cycles.
      oscillator.addTo(block, "!" + net + " && !refclks_stopped");
      driven.put(design.name() + "_" + clock.name() + "_p", net);
      driven.put(design.name() + "_" + clock.name() + "_n", "!" + net);
      driven.put(clock.name() + "_clk", net);
      if (!design.buffers(clock)) {
        block.add("reg " + net + "_div2 = 1'b0;");
        block.add("always @(posedge " + net + ") " + net + "_div2 <= !" + net + "_div2;");
        design.links().stream()
            .filter(link -> link.initial().channels().get(0).rxFeed().refclk().same(clock))
            .forEach(link -> driven.put(link.name() + "_refclk_div2", net + "_div2"));
      }
    }
    return block;
  }

  private static Block outputs(Wrapper wrapper) {
    Block block = Block.titled("The wrapper's outputs");
    wrapper.ports().stream()
        .filter(port -> !port.input())
        .forEach(port -> block.add("wire " + Expr.range(port.width()) + " " + port.name() + ";"));
    return block;
  }

  private static Block wrapper(Design design, Wrapper wrapper, Map<String, String> driven) {
    Block block = Block.titled("The wrapper");
    Instance dut = new Instance(design.name(), "dut");
    wrapper
        .ports()
        .forEach(
            port ->
                dut.port(
                    port.name(),
                    port.input()
                        ? driven.getOrDefault(port.name(), port.width() + "'d0")
                        : port.name()));
    block.add(dut);
    return block;
  }
}
