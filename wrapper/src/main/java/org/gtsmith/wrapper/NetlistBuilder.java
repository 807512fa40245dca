package org.gtsmith.wrapper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.compiler.Design;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Site;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.ClockSource;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Netlist;
import org.gtsmith.wrapper.registers.RegisterMap;

/**
 * The wrapper while it is built. Every identifier is declared through it, with its {@code owner}:
 * the place in the spec of the user's name that it contains.
 */
final class NetlistBuilder {
  /** Marks the nets between the reset logic and the primitives. */
  static final String INNER = "gt_";

  private final Design design;
  private final List<NameCheck.Declared> names = new ArrayList<>();
  private final Map<String, List<ModulePort>> portsByGroup = new LinkedHashMap<>();
  private final Block sharedNets =
      Block.ofPartlyUnusedNets("Nets of the reset logic and of shared clocks");
  private final Map<String, Span> sharedOwners = new HashMap<>();
  private final List<Block> blocks = new ArrayList<>(List.of(sharedNets));
  private final List<ClockSource> clocks = new ArrayList<>();
  private final Set<RtlModule> library = EnumSet.noneOf(RtlModule.class);
  private final Optional<RegisterFile> registers;

  NetlistBuilder(Design design) {
    this.design = design;
    this.registers = design.spec().bus().map(bus -> new RegisterFile(this));
  }

  /** The register block, where the design has a bus. */
  Optional<RegisterFile> registers() {
    return registers;
  }

  boolean hasBus() {
    return design.spec().bus().isPresent();
  }

  /** Whether the register block stands between the raw ports and the transceivers. */
  boolean isRawOnBus() {
    return hasBus() && !hasResetLogic();
  }

  /** An instance on the DRP clock. */
  ModuleInstance clocked(RtlModule part, String name, Span owner) {
    return instance(part, name, owner).port("clk", SharedClocks.DRP);
  }

  Design design() {
    return design;
  }

  boolean hasResetLogic() {
    return design.spec().resetLogic().isPresent();
  }

  /** A net that any block may use. It is declared at the top, when it is first asked for. */
  Net shared(Net net, Span owner) {
    return owner.equals(sharedOwners.put(net.name(), owner)) ? net : wire(sharedNets, net, owner);
  }

  /** Such a net of the reset logic, which runs on the DRP clock. */
  Net control(String name, int width, Span owner) {
    return shared(new Net(name, width, SharedClocks.ON_DRP), owner);
  }

  boolean isShared(Net net) {
    return sharedOwners.containsKey(net.name());
  }

  /** A name that is unique in a whole project, for what a constraint has to find. */
  String global(String name) {
    return design.name() + "_" + name;
  }

  /** Fixes the place of a group of ports. */
  List<ModulePort> group(String title) {
    return portsByGroup.computeIfAbsent(title, key -> new ArrayList<>());
  }

  Net port(ModulePort port, Span owner) {
    group(port.group()).add(port);
    declare(port.name(), owner);
    return port.net();
  }

  Net wire(Block block, Net net, Span owner) {
    declare(net.name(), owner);
    return block.wire(net);
  }

  ModuleInstance instance(String module, String name, Span owner) {
    return new ModuleInstance(module, declare(name, owner));
  }

  ModuleInstance instance(RtlModule module, String name, Span owner) {
    module.withUses().forEach(library::add);
    return instance(module.nameIn(design), name, owner);
  }

  /** An instance of a transceiver primitive, which the constraints put on its site. */
  ModuleInstance placed(Site site) {
    return new ModuleInstance(site, declare(Wrapper.cell(design, site), Span.NONE));
  }

  /** Puts a clock on a global buffer, and returns the buffered one. */
  Net buffered(Block block, Net input, String name, Span owner) {
    Net output = wire(block, Net.clock(name), owner);
    block.add(instance("BUFG", name + "_bufg", owner).port("I", input).port("O", output));
    return output;
  }

  /** The block may still grow. */
  void add(Block block) {
    blocks.add(block);
  }

  void add(ClockSource clock) {
    clocks.add(clock);
  }

  String declare(String name, Span owner) {
    names.add(new NameCheck.Declared(name, owner));
    return name;
  }

  List<NameCheck.Declared> names() {
    return names;
  }

  Wrapper finish(Optional<RegisterMap> map) {
    Netlist netlist =
        new Netlist(
            design.name(),
            List.of(
                "GTP transceivers on "
                    + design.part()
                    + ". "
                    + design.name()
                    + ".md describes them.",
                "A port with bits for each lane has those of lane 0 lowest."),
            portsByGroup.values().stream().flatMap(List::stream).toList(),
            blocks.stream().filter(block -> !block.items().isEmpty()).toList());
    return new Wrapper(
        netlist,
        List.copyOf(clocks),
        Collections.unmodifiableSet(library),
        ClockUse.of(design, netlist),
        map);
  }
}
