package org.gtsmith.templates.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.drp.Direction;

/**
 * A clock tree as a Mermaid flowchart. Nodes are named after sites, never after the user's words.
 */
final class ClockTree {
  private ClockTree() {}

  /** Of all links, in mode {@code default}. */
  static List<String> of(Design design) {
    Set<String> lines = new LinkedHashSet<>();
    design.links().forEach(link -> lines.addAll(of(design, link, link.initial())));
    return List.copyOf(lines);
  }

  static List<String> of(Design design, LinkDesign link, ModeDesign mode) {
    Set<String> lines = new LinkedHashSet<>(List.of("flowchart LR"));
    for (Datapath path : mode.mode().running()) {
      Direction direction = path.direction();
      String id = direction + "_" + link.lanes().get(0).site().position();
      for (ChannelDesign channel : mode.channels()) {
        Feed feed = channel.feed(direction);
        String pll = "Q" + channel.lane().bank() + "_" + feed.pll();
        lines.add(
            "  "
                + node(
                    "REF_" + place(design, feed.refclk()),
                    feed.refclk().name(),
                    feed.refclk().frequency())
                + " --> "
                + node(
                    pll, "quad " + channel.lane().bank() + " " + feed.pll(), feed.pllFrequency()));
        lines.add(
            "  "
                + pll
                + " -->|\"D = "
                + feed.dividers().d()
                + "\"| "
                + node(id, link.name() + " " + direction, path.rate().value()));
      }
      UserClocks.Point point = link.clocks(direction).inMode(mode.index()).orElseThrow();
      List<String> sharedBy = link.clocks(direction).sharedBy();
      LinkDesign lender = sharedBy.isEmpty() ? link : design.link(sharedBy.get(0));
      String from =
          point.source() == UserClocks.Source.TX
              ? "TX_" + lender.lanes().get(0).site().position() + "_CLK"
              : id;
      String via =
          link.clocks(direction).describe(point)
              + (point.tap() instanceof UserClocks.Tap.FromMmcm ? ", MMCM" : "")
              + (link.clocks(direction).external() ? ", your logic" : "");
      lines.add(
          "  "
              + from
              + " -->|\""
              + via
              + "\"| "
              + node(id + "_CLK", link.name() + "_" + direction.key() + "_clk", point.usrclk2()));
    }
    return List.copyOf(lines);
  }

  private static String place(Design design, Refclk clock) {
    return clock
        .pins()
        .map(pins -> pins.input().site().position())
        .orElseGet(() -> "FABRIC" + design.refclks().indexOf(clock));
  }

  private static String node(String id, String title, Object value) {
    return id + "[\"" + title + "<br/>" + value + "\"]";
  }
}
