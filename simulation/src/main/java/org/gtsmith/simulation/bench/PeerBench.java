package org.gtsmith.simulation.bench;

import java.util.List;
import java.util.SortedMap;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.simulation.model.ModelForm;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.ModuleInstance;

/** A bench of two designs, each in a module with its own clocks and testers, and cables between. */
public final class PeerBench {
  private static final String OURS = "ours";
  private static final String PEER = "peer";

  private PeerBench() {}

  /** Its top module has the name that the bench of our design alone would have. */
  public static SortedMap<String, String> files(
      PeerPlan plan, BenchEnd ours, BenchEnd peer, ModelForm form) {
    SortedMap<String, String> files = TestBench.parts(form);
    Block ends = Block.titled("The two ends");
    for (String instance : List.of(OURS, PEER)) {
      BenchEnd end = instance.equals(OURS) ? ours : peer;
      String module = TestBench.top(ours.design()) + "_" + instance;
      files.put(module + ".v", TestBench.module(end.design(), module, TestBench.blocks(end)));
      ends.add(new ModuleInstance(module, instance));
    }
    Block cables = Block.titled("Cables");
    for (Cable cable : plan.cables()) {
      String from =
          cable.fromPeer()
              ? tester(PEER, peer, cable.sender())
              : tester(OURS, ours, cable.sender());
      String to =
          cable.fromPeer()
              ? tester(OURS, ours, cable.receiver())
              : tester(PEER, peer, cable.receiver());
      for (String signal : LinkBench.CABLE) {
        cables.verbatim("assign " + to + "peer_" + signal + " = " + from + "own_" + signal + ";");
      }
    }
    String top = TestBench.top(ours.design());
    Block verdict = TestBench.verdict(List.of(OURS + ".", PEER + "."));
    files.put(top + ".v", TestBench.module(ours.design(), top, List.of(ends, cables, verdict)));
    return files;
  }

  /** How the names of a link's nets start. */
  private static String tester(String instance, BenchEnd end, LinkDesign link) {
    List<String> names = end.design().links().stream().map(LinkDesign::name).toList();
    return instance + "." + LinkBench.prefix(names.indexOf(link.name()));
  }
}
