package org.gtsmith.compiler.peer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Severity;
import org.gtsmith.diagnostics.Text;

/** Says why the designs at the two ends of a cable would not talk. */
public final class PeerCheck {
  private PeerCheck() {}

  /** Gives, for each pair of joined links, the first modes in which they talk. */
  public static List<ModePair> run(Design ours, Design theirs, Diagnostics diagnostics) {
    List<Connection> connections = Connection.between(ours, theirs);
    String remedy = "give the links at the two ends of a cable the same name";
    if (connections.isEmpty()) {
      diagnostics.report(
          Problem.PEER_MISMATCH,
          ours.spec().source().start(),
          "no link can be joined to one of the peer, which has "
              + Text.and(theirs.links().stream().map(link -> Text.quote(link.name())).toList()),
          remedy + "; one must send, and the other receive");
      return List.of();
    }
    for (LinkDesign link : ours.links()) {
      if (connections.stream().noneMatch(joined -> joined.ours().name().equals(link.name()))) {
        diagnostics.report(
            Problem.PEER_UNMATCHED,
            link.placed().link().span(),
            "link "
                + Text.quote(link.name())
                + " is joined to no link of the peer, and is not compared",
            remedy);
      }
    }
    return connections.stream().flatMap(joined -> compare(joined, diagnostics).stream()).toList();
  }

  private static Optional<ModePair> compare(Connection connection, Diagnostics diagnostics) {
    List<ModePair> pairs =
        connection.ours().modes().stream()
            .flatMap(
                own ->
                    connection.theirs().modes().stream()
                        .map(other -> new ModePair(connection, own, other)))
            .toList();
    // Of equals, min gives the first, and that starts with both in mode default.
    // A pair with no direction in common has one error, but says least about the cause.
    ModePair best =
        pairs.stream()
            .min(
                Comparator.comparing((ModePair pair) -> pair.directions().isEmpty())
                    .thenComparing(ModePair::errors))
            .orElseThrow();
    best.findings().forEach(diagnostics::add);
    if (best.errors() > 0) {
      return Optional.empty();
    }
    if (pairs.get(0).errors() > 0) {
      Diagnostic first =
          pairs.get(0).findings().stream()
              .filter(found -> found.severity() == Severity.ERROR)
              .findFirst()
              .orElseThrow();
      diagnostics.report(
          Problem.PEER_DIFFERS,
          first.span(),
          "the two ends do not talk as they start: " + first.message(),
          "change to mode "
              + best.ourMode().name()
              + " here, and to mode "
              + best.theirMode().name()
              + " at the peer");
    }
    for (ModeDesign mode : connection.ours().modes()) {
      if (mode.index() > 0
          && pairs.stream()
              .noneMatch(pair -> pair.ourMode().index() == mode.index() && pair.errors() == 0)) {
        diagnostics.report(
            Problem.PEER_UNMATCHED,
            mode.mode().span(),
            "mode "
                + mode.name()
                + " of link "
                + Text.quote(connection.ours().name())
                + " talks to no mode of the peer",
            "use it only with another peer");
      }
    }
    return Optional.of(best);
  }
}
