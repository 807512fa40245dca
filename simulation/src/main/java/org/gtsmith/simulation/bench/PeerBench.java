package org.gtsmith.simulation.bench;

import java.util.List;
import java.util.SortedMap;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.simulation.model.ModelForm;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.ModuleInstance;

/** A bench of two designs, each in a module with its own clocks and testers, and cables between. */
public final class PeerBench {
  /** One design, as an instance in the top module. */
  private record Side(String instance, BenchEnd end) {
    /** How the names of a link's nets start. */
    String nets(LinkDesign link) {
      List<String> names = end.design().links().stream().map(LinkDesign::name).toList();
      return scope() + LinkBench.prefix(names.indexOf(link.name()));
    }

    String scope() {
      return instance + ".";
    }
  }

  private PeerBench() {}

  /** Its top module has the name that the bench of our design alone would have. */
  public static SortedMap<String, String> files(
      PeerPlan plan, BenchEnd ourEnd, BenchEnd peerEnd, ModelForm form) {
    Side ours = new Side("ours", ourEnd);
    Side peer = new Side("peer", peerEnd);
    String top = TestBench.top(ourEnd.design());
    SortedMap<String, String> files = TestBench.parts(form);
    Block ends = Block.titled("The two ends");
    for (Side side : List.of(ours, peer)) {
      String module = top + "_" + side.instance();
      files.put(
          module + ".v",
          TestBench.module(side.end().design(), module, TestBench.blocks(side.end())));
      ends.add(new ModuleInstance(module, side.instance()));
    }
    Block cables = Block.titled("Cables");
    for (Cable cable : plan.cables()) {
      String from = (cable.fromPeer() ? peer : ours).nets(cable.sender());
      String to = (cable.fromPeer() ? ours : peer).nets(cable.receiver());
      cables.verbatim(
          "assign " + to + "peer_line = " + from + "own_line;",
          "assign " + to + "peer_sends = " + from + "own_sends;");
    }
    Block verdict = TestBench.verdict(List.of(ours.scope(), peer.scope()));
    files.put(top + ".v", TestBench.module(ourEnd.design(), top, List.of(ends, cables, verdict)));
    return files;
  }
}
