package org.gtsmith.wrapper;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Site;
import org.gtsmith.wrapper.netlist.ClockSource;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Netlist;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.registers.RegisterMap;

/**
 * The top module of a design, with all that the outputs need to know of it.
 *
 * @param library the fixed modules that it instantiates
 * @param registers empty without a bus
 */
public record Wrapper(
    Netlist netlist,
    List<ClockSource> clocks,
    Set<RtlModule> library,
    ClockUse clockUse,
    Optional<RegisterMap> registers) {

  /** Builds it, and reports names that clash and clocks that do not fit. */
  public static Wrapper of(Design design, Diagnostics diagnostics) {
    NetlistBuilder netlist = new NetlistBuilder(design);
    SharedClocks.add(netlist);
    List<LinkNets> links =
        design.links().stream().map(link -> new LinkNets(netlist, link)).toList();
    design.quads().forEach(quad -> netlist.add(new QuadWiring(netlist, quad, links).build()));
    Optional<SharedControl> shared =
        design.spec().resetLogic().map(logic -> new SharedControl(netlist, logic));
    Map<Integer, QuadControl> quads = new LinkedHashMap<>();
    if (shared.isPresent()) {
      for (QuadDesign quad : design.quads()) {
        quads.put(quad.bank(), new QuadControl(netlist, shared.get(), quad, links));
      }
    }
    Optional<RegisterBlock> block =
        netlist.registers().map(file -> new RegisterBlock(netlist, file));
    Map<LinkNets, LaneBus> buses = shared.isPresent() ? LaneBus.of(netlist, links) : Map.of();
    Map<String, LinkWiring> wired = new HashMap<>();
    for (LinkNets link : links) {
      LinkWiring wiring = new LinkWiring(netlist, link);
      wiring.addClocksAndData();
      if (shared.isPresent()) {
        new LinkControl(netlist, shared.get(), link, Objects.requireNonNull(buses.get(link)))
            .build(quad -> Objects.requireNonNull(quads.get(quad.bank())).bus());
      }
      block.ifPresent(registers -> registers.add(link));
      wiring.addChannels(wired);
      wired.put(link.link().name(), wiring);
    }
    quads.values().forEach(QuadControl::build);
    Optional<RegisterMap> registers = block.map(RegisterBlock::finish);
    NameCheck.run(netlist.names(), design.spec().source().start(), diagnostics);
    Wrapper wrapper = netlist.finish(registers);
    NameCheck.pads(wrapper.pads(), diagnostics);
    registers.ifPresent(map -> RegisterBlock.checkRoom(design, diagnostics));
    ClockLimits.check(design, wrapper.clockUse(), diagnostics);
    return wrapper;
  }

  /** The name of the instance on a site. */
  public static String cell(Design design, Site site) {
    return design.name() + "_" + Text.lower(site.primitive().name() + "_" + site.position());
  }

  public List<ModulePort> ports() {
    return netlist.ports();
  }

  public List<ModulePort.Pad> pads() {
    return ports().stream().flatMap(port -> port.pads().stream()).toList();
  }

  /** A port of a link, by its name in the port reference, such as "tx_data". */
  public Optional<ModulePort> port(LinkDesign link, String signal) {
    return netlist.port(new Role.OfLink(link.name(), signal));
  }
}
