package org.gtsmith.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.peer.PeerCheck;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Severity;

/** Checks specs against the spec of their far end. */
final class PeerChecking {
  private PeerChecking() {}

  /** Gives the names of the designs that talk to the peer. */
  static List<String> run(List<Path> specs, Path peer, Diagnostics diagnostics) {
    Optional<CompiledSpec> far = peer(peer, diagnostics);
    List<String> names = new ArrayList<>();
    for (Path spec : specs) {
      Optional<CompiledSpec> near = CompiledSpec.from(spec, diagnostics);
      int errors = diagnostics.errorCount();
      if (near.isPresent() && far.isPresent()) {
        PeerCheck.run(near.get().design(), far.get().design(), diagnostics);
        if (diagnostics.errorCount() == errors) {
          names.add(near.get().design().name());
        }
      }
    }
    return names;
  }

  /** Only its errors are reported. Its warnings are for a check of its own to give. */
  static Optional<CompiledSpec> peer(Path spec, Diagnostics diagnostics) {
    Diagnostics own = new Diagnostics();
    Optional<CompiledSpec> built = CompiledSpec.from(spec, own);
    own.all().stream()
        .filter(found -> found.severity() == Severity.ERROR)
        .forEach(diagnostics::add);
    return built;
  }
}
