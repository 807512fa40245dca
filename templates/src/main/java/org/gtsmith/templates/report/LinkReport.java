package org.gtsmith.templates.report;

import static org.gtsmith.drp.Pin.TXDIFFCTRL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.control.LogicSettings;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.ChannelSides;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.Levels;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.templates.DrpFiles;

/** The part of the report on one link. */
final class LinkReport {
  private LinkReport() {}

  static void add(Design design, LinkDesign link, Markdown page) {
    page.heading(2, "Link " + Markdown.code(link.name()));
    link.placed()
        .link()
        .description()
        .ifPresent(text -> page.paragraph("Description: " + Markdown.text(text)));
    link.modes().stream()
        .flatMap(mode -> mode.mode().preset().stream())
        .map(Located::value)
        .map(
            preset ->
                "**"
                    + preset.title()
                    + "** ("
                    + preset.evidence().phrase()
                    + "). Left to your core: "
                    + preset.core())
        .distinct()
        .forEach(page::paragraph);
    page.table(
        List.of("Lane", "Site", "Quad", "TX pins", "RX pins", "Connector"),
        link.lanes().stream().map(lane -> lane(design, link, lane)).toList());
    page.table(
        List.of("Mode", "Direction", "Line rate", "Coding", "Width", "PLL", "User clock"),
        link.modes().stream()
            .flatMap(mode -> mode.mode().running().stream().map(path -> path(link, mode, path)))
            .toList());
    page.table(
        List.of("From", "To", "PLL", "Resets", "Program"),
        design.programsOf(link).stream().map(program -> change(design, program.change())).toList());
    settings(link, page);
    page.heading(3, "Values of " + Markdown.code(link.name()));
    page.table(ValueRows.COLUMNS, ValueRows.of(ownValues(design, link), false));
    link.modes().stream().skip(1).forEach(mode -> differences(design, link, mode, page));
  }

  /**
   * The channels in mode default. A direction that other links have on every lane is left to them.
   */
  private static List<SiteConfig> ownValues(Design design, LinkDesign link) {
    List<SiteConfig> channels = channels(link.initial());
    Direction theirs = link.uses(Direction.TX) ? Direction.RX : Direction.TX;
    return link.lanes().stream().allMatch(lane -> design.partner(link, lane).isPresent())
        ? channels.stream().map(channel -> ChannelSides.without(theirs, channel)).toList()
        : channels;
  }

  /** A row for each setting, and a column for each mode. */
  private static void settings(LinkDesign link, Markdown page) {
    List<String> columns = new ArrayList<>(List.of("Setting"));
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (ModeDesign mode : link.modes()) {
      columns.add("Mode " + Markdown.code(mode.name()));
      Map<String, String> settings = LogicSettings.of(link, mode);
      settings.put("tx.swing", swing(mode));
      settings.forEach(
          (key, value) ->
              rows.computeIfAbsent(key, first -> new ArrayList<>(List.of(Markdown.code(key))))
                  .add(value));
    }
    page.table(columns, List.copyOf(rows.values()));
  }

  private static String swing(ModeDesign mode) {
    SiteConfig channel = mode.channels().get(0).config();
    if (!mode.mode().tx().on()) {
      return "off";
    }
    if (mode.has(Feature.PIPE_DRIVE)) {
      return "set by the PIPE inputs";
    }
    return channel.connected().contains(TXDIFFCTRL.name())
        ? "set by a port"
        : Levels.of(TXDIFFCTRL).describe((int) channel.number(TXDIFFCTRL)) + " (TXDIFFCTRL)";
  }

  private static List<String> lane(Design design, LinkDesign link, Lane lane) {
    Function<Direction, String> pins =
        direction ->
            link.uses(direction)
                ? lane.channel().p(direction) + ", " + lane.channel().n(direction)
                : design
                    .partner(link, lane)
                    .map(
                        seat ->
                            "link "
                                + Markdown.code(seat.link().name())
                                + ", lane "
                                + seat.lane().index())
                    .orElse("off");
    return List.of(
        Integer.toString(lane.index()),
        lane.site().position(),
        Integer.toString(lane.bank()),
        pins.apply(Direction.TX),
        pins.apply(Direction.RX),
        lane.connector().map(Board.Lane::name).orElse(""));
  }

  private static List<String> path(LinkDesign link, ModeDesign mode, Datapath path) {
    UserClocks.Point point = link.clocks(path.direction()).inMode(mode.index()).orElseThrow();
    List<String> plls =
        mode.channels().stream()
            .map(channel -> channel.feed(path.direction()))
            .map(feed -> feed.pll() + ": " + feed.pllFormula() + ", D = " + feed.dividers().d())
            .distinct()
            .toList();
    List<LineRate> others =
        mode.mode().portRates().stream().filter(rate -> !rate.equals(path.rate().value())).toList();
    Choices.Encoding code = path.lineCode().value();
    return List.of(
        mode.index() + " " + Markdown.code(mode.name()),
        path.direction().name(),
        path.rate().value()
            + (others.isEmpty() ? "" : "; " + Text.or(others) + " by the rate input"),
        code + (code == path.coding().value() ? "" : ", in the fabric"),
        path.width().value().toString(),
        String.join("; ", plls),
        point.usrclk2()
            + " from "
            + link.clocks(path.direction()).describe(point)
            + (point.tap() instanceof UserClocks.Tap.FromMmcm ? ", through an MMCM" : ""));
  }

  private static List<String> change(Design design, ModeChange change) {
    List<Direction> resets = Arrays.stream(Direction.values()).filter(change::resets).toList();
    return List.of(
        describe(change.from()),
        describe(change.to()),
        change.retunesAny() ? "retunes the PLL" : "does not retune the PLL",
        resets.isEmpty() ? "none" : Text.and(resets),
        Markdown.code(DrpFiles.programName(design, change)));
  }

  private static String describe(ModeDesign mode) {
    return Markdown.code(mode.name())
        + " ("
        + Text.and(
            mode.mode().running().stream().map(path -> path.rate().value()).distinct().toList())
        + ")";
  }

  private static void differences(Design design, LinkDesign link, ModeDesign mode, Markdown page) {
    page.heading(
        3,
        "What mode "
            + Markdown.code(mode.name())
            + " of "
            + Markdown.code(link.name())
            + " changes");
    mode.mode()
        .description()
        .filter(text -> !link.placed().link().description().equals(Optional.of(text)))
        .ifPresent(text -> page.paragraph("Description: " + Markdown.text(text)));
    List<String> clockTree = ClockTree.of(design, link, mode);
    if (!clockTree.equals(ClockTree.of(design, link, link.initial()))) {
      page.fenced("mermaid", clockTree);
    }
    List<List<String>> rows = new ArrayList<>();
    for (Quad quad : link.placed().quads()) {
      rows.addAll(
          ValueRows.of(
              List.of(mode.common(quad)),
              ModeChange.differences(link.initial().common(quad), mode.common(quad))));
    }
    Set<String> names = new TreeSet<>();
    link.lanes()
        .forEach(
            lane ->
                names.addAll(
                    ModeChange.differences(
                        channels(link.initial()).get(lane.index()),
                        channels(mode).get(lane.index()))));
    rows.addAll(ValueRows.of(channels(mode), names));
    page.table(ValueRows.COLUMNS, rows);
  }

  private static List<SiteConfig> channels(ModeDesign mode) {
    return mode.channels().stream().map(ChannelDesign::config).toList();
  }
}
