package org.gtsmith.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.peer.ModePair;
import org.gtsmith.compiler.peer.PeerCheck;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.simulation.bench.BenchEnd;
import org.gtsmith.simulation.bench.PeerBench;
import org.gtsmith.simulation.bench.PeerPlan;
import org.gtsmith.simulation.bench.TestBench;
import org.gtsmith.simulation.model.ModelForm;
import org.gtsmith.templates.Outputs;
import org.gtsmith.wrapper.Wrapper;

/**
 * A test bench, for designs that it can test.
 *
 * @param ends our design, and then the peer, if any
 * @param files all Verilog but the model and our wrapper, by name
 */
record Bench(List<BenchEnd> ends, Map<String, String> files) {
  static Optional<Bench> alone(CompiledSpec built, ModelForm form, Diagnostics diagnostics) {
    if (!canTest(built.design(), diagnostics)) {
      return Optional.empty();
    }
    BenchEnd end = BenchEnd.alone(built.design(), built.wrapper());
    return Optional.of(new Bench(List.of(end), TestBench.files(end, form)));
  }

  /** Empty also where the two ends would not talk. */
  static Optional<Bench> withPeer(
      CompiledSpec built, Path peerSpec, ModelForm form, Diagnostics diagnostics) {
    Optional<CompiledSpec> peer = PeerChecking.peer(peerSpec, diagnostics);
    if (peer.isEmpty()) {
      return Optional.empty();
    }
    // Both specs may have one name, which their modules cannot.
    Design far = peer.get().design().named(built.design().name() + "_peer");
    int errors = diagnostics.errorCount();
    List<ModePair> pairs = PeerCheck.run(built.design(), far, diagnostics);
    if (diagnostics.errorCount() > errors
        || !canTest(built.design(), diagnostics)
        || !canTest(far, diagnostics)) {
      return Optional.empty();
    }
    return PeerPlan.of(pairs, diagnostics).map(plan -> joined(plan, built, far, form));
  }

  private static Bench joined(PeerPlan plan, CompiledSpec built, Design far, ModelForm form) {
    BenchEnd ours = plan.ourEnd(built.design(), built.wrapper());
    BenchEnd peer = plan.peerEnd(far, Wrapper.of(far, new Diagnostics()), ours);
    Map<String, String> files = new TreeMap<>(PeerBench.files(plan, ours, peer, form));
    files.putAll(Outputs.verilog(far, peer.wrapper()));
    return new Bench(List.of(ours, peer), files);
  }

  private static boolean canTest(Design design, Diagnostics diagnostics) {
    if (design.spec().resetLogic().isEmpty()) {
      diagnostics.report(
          Problem.CONFLICTING_KEYS,
          design.spec().source().start(),
          "with `reset_logic: off` nothing brings the links up, so there is nothing to simulate",
          "remove that key, or run your own logic on the files of `gtsmith model`");
      return false;
    }
    Optional<ModeDesign> waiting =
        design.links().stream()
            .flatMap(link -> link.modes().stream())
            .filter(TestBench::lacksComma)
            .findFirst();
    waiting.ifPresent(
        mode ->
            diagnostics.report(
                Problem.CONFLICTING_KEYS,
                mode.mode().comma().span(),
                "this receiver is not ready before it sees a comma of eight bits, and the bench"
                    + " sends none",
                "run your own stream on the files of `gtsmith model`"));
    return waiting.isEmpty();
  }
}
