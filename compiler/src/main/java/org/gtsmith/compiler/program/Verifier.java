package org.gtsmith.compiler.program;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.control.Wait;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.compiler.rules.RuleChecker;
import org.gtsmith.config.device.Quad;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.SiteState;
import org.gtsmith.drp.model.ImageCheck;
import org.gtsmith.drp.model.Replay;
import org.gtsmith.drp.model.ReplayHardware;
import org.gtsmith.drp.program.DrpProgram;

/** The pass that proves programs and images by replay into the register model. */
public final class Verifier {
  private Verifier() {}

  /**
   * Replays a program, compares the outcome with the target, and runs the rules on it. {@code end}
   * is where a missing step is reported.
   */
  public static void verify(
      Design design, ModeChange change, DrpProgram program, Span end, Diagnostics diagnostics) {
    LinkDesign link = change.link();
    if (!new SharedLaneCheck(design, link, diagnostics).run(program)) {
      return;
    }
    ReplayHardware target = hardware(design, link, change.to());
    List<SiteState> outcome =
        Replay.run(program, hardware(design, link, change.from()), target, end, diagnostics);
    // The target has been through the rules with the spec, and its findings are reported or waived.
    if (outcome.equals(target.sites())) {
      return;
    }
    Set<String> known = new HashSet<>();
    RuleChecker.onSites(link, change.to(), SiteConfig::state)
        .forEach(diagnostic -> known.add(diagnostic.message()));
    Map<Site, SiteState> sites = new HashMap<>();
    outcome.forEach(state -> sites.put(state.site(), state));
    for (Diagnostic diagnostic :
        RuleChecker.onSites(
            link, change.to(), config -> Objects.requireNonNull(sites.get(config.site())))) {
      if (known.add(diagnostic.message())) {
        diagnostics.add(
            new Diagnostic(
                diagnostic.code(),
                end,
                "after the program, " + diagnostic.message(),
                "correct the program's writes",
                diagnostic.notes()));
      }
    }
  }

  /**
   * Checks that an image gives every listed bit of every site its value in mode {@code default}.
   */
  public static void verifyImage(
      Design design, DrpProgram image, Span end, Diagnostics diagnostics) {
    ImageCheck.run(
        image, design.sites().stream().map(SiteConfig::state).toList(), end, diagnostics);
  }

  private static ReplayHardware hardware(Design design, LinkDesign link, ModeDesign mode) {
    List<ReplayHardware.Quad> quads = new ArrayList<>();
    for (Quad quad : link.placed().quads()) {
      QuadDesign shared = design.quad(quad);
      Map<Pll, String> others = new EnumMap<>(Pll.class);
      for (Pll pll : Pll.values()) {
        List<String> users = new ArrayList<>();
        shared
            .use(pll)
            .ifPresent(
                use ->
                    use.links().stream()
                        .filter(name -> !name.equals(link.name()))
                        .forEach(name -> users.add("link `" + name + "`")));
        if (!shared.ours() || shared.share().filter(share -> share.pll() == pll).isPresent()) {
          users.add("the other core");
        }
        if (!users.isEmpty()) {
          others.put(pll, Text.and(users));
        }
      }
      List<SiteState> channels =
          mode.channels().stream()
              .filter(channel -> channel.lane().bank() == quad.bank())
              .map(channel -> channel.config().state())
              .toList();
      quads.add(new ReplayHardware.Quad(mode.common(quad).state(), channels, others));
    }
    return new ReplayHardware(
        quads,
        link.lanes().get(link.txClocks().master()).site(),
        link.rxFollowsTx(mode),
        Wait.alignment(mode.mode(), Direction.TX).nanoseconds(),
        Wait.alignment(mode.mode(), Direction.RX).nanoseconds());
  }
}
