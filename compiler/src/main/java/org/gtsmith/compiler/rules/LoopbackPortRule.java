package org.gtsmith.compiler.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Text;

/** Warns of the levels of a link's {@code loopback} port that its clocks and buffers rule out. */
final class LoopbackPortRule {
  static final Rule RULE =
      Rule.warning(
          "loopback-port",
          "Loopback",
          "A loopback needs both directions at one rate; near-end PCS the RX buffer; far-end PMA"
              + " the TX buffer; far-end PCS shared user clocks and no gearbox.",
          "keep the port off those levels and waive this warning, or make a mode with `loopback`"
              + " and the keys that it needs");

  private LoopbackPortRule() {}

  static Optional<Diagnostic> check(LinkDesign link, ModeDesign design) {
    Mode mode = design.mode();
    List<String> barred = mode.has(Choices.Extra.LOOPBACK) ? barred(link, design) : List.of();
    return barred.isEmpty()
        ? Optional.empty()
        : Optional.of(
            RULE.at(
                mode.get(LinkKeys.PORTS).span(),
                "`ports` has loopback, which cannot select " + Text.or(barred),
                List.of()));
  }

  private static List<String> barred(LinkDesign link, ModeDesign mode) {
    // What rules out the near-end PMA path rules out all.
    Optional<String> all = link.whyNoLoopback(mode, Choices.Loopback.NEAR_PMA);
    if (all.isPresent()) {
      return List.of("any path (" + all.get() + ")");
    }
    return Arrays.stream(Choices.Loopback.values())
        .flatMap(
            path -> link.whyNoLoopback(mode, path).map(why -> path + " (" + why + ")").stream())
        .toList();
  }
}
