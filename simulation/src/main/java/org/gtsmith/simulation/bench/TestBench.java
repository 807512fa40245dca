package org.gtsmith.simulation.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.control.Watchdog;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.drp.Table;
import org.gtsmith.simulation.model.ModelForm;
import org.gtsmith.templates.Layout;
import org.gtsmith.templates.Outputs;
import org.gtsmith.templates.verilog.VerilogPrinter;
import org.gtsmith.wrapper.SharedClocks;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Netlist;
import org.gtsmith.wrapper.netlist.Role;

/** The self-checking test bench of a design that has reset logic. */
public final class TestBench {
  private static final List<String> PARTS =
      List.of("source", "checker", "far_end", "user", "link", "faults", "clocks");

  /** Longer than the model lets a PLL be powered without its reference clock, 10 us. */
  private static final int WATCHED_STOP_NS = 15_000;

  /** Shorter than that, for logic that cannot see the clock and has to power the PLL up blind. */
  private static final int BLIND_STOP_NS = 9_000;

  private TestBench() {}

  public static String top(Design design) {
    return design.name() + "_bench";
  }

  /** Whether a receiver would wait for ever for a comma, as the bench sends none of eight bits. */
  public static boolean lacksComma(ModeDesign mode) {
    return mode.has(Feature.COMMA)
        && mode.mode().rx().internalWidth() == 16
        && (mode.hasFixedLatency()
            || (Watchdog.of(mode) == Watchdog.ACTIVITY && Watchdog.alignsItself(mode)));
  }

  /** The text of each file by its name. They need the wrapper and the model. */
  public static SortedMap<String, String> files(BenchEnd end, ModelForm form) {
    List<Block> blocks = new ArrayList<>(blocks(end));
    blocks.add(verdict(List.of("")));
    SortedMap<String, String> files = parts(form);
    files.put(top(end.design()) + ".v", module(end.design(), top(end.design()), blocks));
    return files;
  }

  /** The modules that every bench is made of. */
  static SortedMap<String, String> parts(ModelForm form) {
    SortedMap<String, String> files = new TreeMap<>();
    PARTS.forEach(
        part ->
            files.put(
                "gtsmith_bench_" + part + ".v",
                form.of(Table.resource(TestBench.class, "rtl/gtsmith_bench_" + part + ".v"))));
    return files;
  }

  static String module(Design design, String name, List<Block> blocks) {
    Netlist bench = new Netlist(name, List.of(), List.of(), blocks);
    return Layout.render(
        TestBench.class, "bench", VerilogPrinter.view(Outputs.banner(design), bench));
  }

  /** A wrapper, with its clocks, its faults and the testers of its links. */
  static List<Block> blocks(BenchEnd end) {
    Design design = end.design();
    Wrapper wrapper = end.wrapper();
    ResetLogic logic = design.spec().resetLogic().orElseThrow();
    // What the blocks put on the wrapper's inputs. The other inputs are tied low.
    Map<Role, Expr> driven = new HashMap<>();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                faults(design, logic, driven),
                clocks(design, end.ppm(), driven),
                outputs(wrapper)));
    if (design.quads().stream().anyMatch(quad -> quad.share().isPresent())) {
      blocks.add(OtherCore.resets(design, driven));
    }
    for (QuadDesign quad : design.quads()) {
      if (!quad.ours()) {
        blocks.add(OtherCore.common(quad, driven));
      }
    }
    IntStream.range(0, design.links().size())
        .forEach(link -> blocks.add(new LinkBench(end, link, driven).build(logic)));
    blocks.add(wrapper(design, wrapper, driven));
    return blocks;
  }

  /** {@code scopes} are what the names of each design's nets start with. */
  static Block verdict(List<String> scopes) {
    Function<String, String> all =
        net -> scopes.stream().map(scope -> scope + net).collect(Collectors.joining(", "));
    Block block = Block.titled("The verdict");
    block.verbatim(
        "initial begin",
        "    if ($test$plusargs(\"wave\")) begin",
        "        $dumpfile(\"wave.vcd\");",
        "        $dumpvars(1, " + all.apply("dut") + ");",
        "    end",
        "    while (&{" + all.apply("done") + "} !== 1'b1) #100;",
        "    $display(\"GTSMITH-END %0s\", {"
            + all.apply("failed")
            + "} == 0 ? \"pass\" : \"fail\");",
        "    $finish;",
        "end");
    return block;
  }

  private static Block faults(Design design, ResetLogic logic, Map<Role, Expr> driven) {
    boolean watched =
        logic.refclkInFabric()
            && design.refclks().stream()
                .allMatch(clock -> SharedClocks.reachesFabric(design, clock));
    Block block = Block.titled("Faults");
    ModuleInstance faults =
        new ModuleInstance("gtsmith_bench_faults", "faults")
            .parameter("LINKS", design.links().size())
            .parameter("LONGEST_STOP_NS", watched ? WATCHED_STOP_NS : BLIND_STOP_NS)
            .port("over", block.wire(BenchNets.GO))
            .port("reset", block.wire(BenchNets.RESET))
            .port("refclks_stopped", block.wire(BenchNets.REFCLKS_STOPPED))
            .port("mode", block.wire(BenchNets.FAULT_MODE));
    for (String name : List.of("tx_reset", "rx_reset", "pulled")) {
      faults.port(name, block.wire(BenchNets.perLink(design, name)));
    }
    for (String name : List.of("done", "failed", "at_first", "at_last")) {
      block.wire(BenchNets.perLink(design, name));
    }
    block.add(faults);
    driven.put(Role.Shared.RESET, BenchNets.RESET);
    return block;
  }

  private static Block clocks(Design design, int ppm, Map<Role, Expr> driven) {
    Block block = Block.titled("Clocks");
    new Oscillator(BenchNets.SYSTEM_CLOCK, design.systemClock().frequency()).addTo(block, "");
    driven.put(Role.Shared.SYSTEM_CLOCK, BenchNets.SYSTEM_CLOCK);
    for (Refclk clock : design.refclks()) {
      Oscillator oscillator = Oscillator.of(clock, ppm);
      Net net = oscillator.net();
      // It stops and starts between two cycles.
      oscillator.addTo(block, " && !" + BenchNets.REFCLKS_STOPPED.name());
      driven.put(new Role.RefclkPad(clock.name(), Role.Leg.P), net);
      driven.put(new Role.RefclkPad(clock.name(), Role.Leg.N), Logic.not(net));
      driven.put(new Role.Refclk(clock.name(), false), net);
      if (!design.buffers(clock) && !clock.fromFabric()) {
        String half = net.name() + "_div2";
        block.verbatim(
            "reg " + half + " = 1'b0;",
            "always @(posedge " + net.name() + ") " + half + " <= !" + half + ";");
        design.links().stream()
            .filter(link -> link.initial().channels().get(0).rxFeed().refclk().same(clock))
            .forEach(
                link -> driven.put(new Role.OfLink(link.name(), "refclk_div2"), Net.clock(half)));
      }
    }
    return block;
  }

  private static Block outputs(Wrapper wrapper) {
    Block block = Block.titled("The wrapper's outputs");
    wrapper.ports().stream().filter(port -> !port.input()).forEach(port -> block.wire(port.net()));
    return block;
  }

  private static Block wrapper(Design design, Wrapper wrapper, Map<Role, Expr> driven) {
    Block block = Block.titled("The wrapper");
    ModuleInstance dut = new ModuleInstance(design.name(), "dut");
    for (ModulePort port : wrapper.ports()) {
      Expr level = driven.getOrDefault(port.role(), Literal.zeros(port.width()));
      dut.port(port.name(), port.input() ? level : port.net());
    }
    block.add(dut);
    return block;
  }
}
