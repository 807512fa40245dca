package org.gtsmith.wrapper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Site;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;

/**
 * The DRP bus of a link's channels, where the wrapper has reset logic. A channel takes one access
 * at a time, so all links that are joined by shared channels are on one bus. With a bus for each
 * channel, two links with several lanes could each hold one that the other waits for.
 */
final class LaneBus {
  /** A channel, with the link that has the nets of its DRP. */
  private record Holder(LinkNets link, Lane lane) {}

  private final List<LinkNets> links;
  private final List<Holder> holders = new ArrayList<>();
  private final DrpBus bus;

  private LaneBus(NetlistBuilder netlist, List<LinkNets> links) {
    this.links = links;
    for (LinkNets link : links) {
      for (Lane lane : link.link().lanes()) {
        if (links.size() == 1 || netlist.design().holdsDrp(link.link(), lane)) {
          holders.add(new Holder(link, lane));
        }
      }
    }
    List<Site> sites = holders.stream().map(holder -> holder.lane().site()).toList();
    this.bus =
        links.size() == 1
            ? new DrpBus(netlist, links.get(0).name(""), sites, links.get(0).span())
            : new DrpBus(netlist, Text.lower(sites.get(0).position()) + "_", sites, Span.NONE);
  }

  /** The bus of each link. */
  static Map<LinkNets, LaneBus> of(NetlistBuilder netlist, List<LinkNets> links) {
    Map<LinkNets, LaneBus> buses = new HashMap<>();
    for (LinkNets link : links) {
      if (!buses.containsKey(link)) {
        List<LinkNets> joined = new ArrayList<>(List.of(link));
        for (int next = 0; next < joined.size(); next++) {
          for (LinkNets other : links) {
            if (!joined.contains(other) && meet(joined.get(next), other)) {
              joined.add(other);
            }
          }
        }
        joined.sort(Comparator.comparing(links::indexOf));
        LaneBus bus = new LaneBus(netlist, joined);
        joined.forEach(member -> buses.put(member, bus));
      }
    }
    return buses;
  }

  private static boolean meet(LinkNets one, LinkNets other) {
    return one.link().placed().sharesWith(other.link().placed())
        && one.link().has(Feature.DRP_BUS)
        && other.link().has(Feature.DRP_BUS);
  }

  /** The bus as a link's clients see it, with the link's lanes in their order. */
  DrpBus seenBy(LinkNets link) {
    return links.size() == 1
        ? bus
        : bus.branch(
            link.name(""), link.link().lanes().stream().map(Lane::site).toList(), link.span());
  }

  /** One of the links on the bus. */
  LinkNets nets(LinkDesign link) {
    return links.stream()
        .filter(nets -> nets.link().name().equals(link.name()))
        .findFirst()
        .orElseThrow();
  }

  /** Comes when a link has added its clients. The last link's block gets the bus itself. */
  void finish(LinkNets link, Block block) {
    if (links.size() == 1) {
      bus.build(block);
    } else if (link.equals(links.get(links.size() - 1))) {
      bus.build(
          block,
          name ->
              Expr.lowestFirst(
                  holders.stream()
                      .map(
                          holder ->
                              holder.link().of(holder.lane(), holder.link().signal("drp_" + name)))
                      .toList()));
    }
  }
}
