package org.gtsmith.authoring.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.rules.Rule;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Boards;
import org.gtsmith.config.spec.Preset;
import org.gtsmith.config.spec.Presets;
import org.gtsmith.diagnostics.Code;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Severity;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.templates.report.BoardReport;
import org.gtsmith.templates.report.Markdown;

/** The answers of {@code explain}: Markdown, which reads well as plain text too. */
public final class Explanations {
  private Explanations() {}

  /**
   * Everything that the word names. With a design, an attribute or input is shown with its values
   * there.
   */
  public static List<String> of(String topic, Optional<Design> design) {
    List<String> found = new ArrayList<>(HardwareTopics.of(topic, design));
    Codes.all().stream()
        .filter(code -> code.id().equalsIgnoreCase(topic))
        .forEach(code -> found.add(code(code)));
    Presets.find(topic)
        .ifPresent(
            preset ->
                found.add(
                    preset(preset, new Markdown().heading(1, "Preset " + preset.name()))
                        .toString()));
    Boards.find(topic)
        .ifPresent(
            board ->
                found.add(
                    board(board, new Markdown().heading(1, "Board " + board.name())).toString()));
    Parts.find(topic, "", Span.NONE, new Diagnostics()).ifPresent(part -> found.add(part(part)));
    return found;
  }

  /** Every topic but the parts and addresses, to suggest from. */
  public static List<String> topics() {
    return Stream.of(
            HardwareTopics.names(),
            Codes.all().stream().map(Code::id).toList(),
            Presets.names(),
            Boards.names())
        .flatMap(List::stream)
        .toList();
  }

  private static String code(Code code) {
    Markdown page =
        new Markdown()
            .heading(1, code.severity().label() + " " + code.id())
            .paragraph(code.summary());
    if (code instanceof Rule rule) {
      page.list(List.of("Source: " + rule.source(), "Remedy: " + rule.help()));
    }
    if (code.severity() == Severity.WARNING) {
      page.paragraph("To accept it: `waive: {" + code.id() + ": your reason}`");
    }
    return page.toString();
  }

  /** Adds what a preset is and does to a page. */
  public static Markdown preset(Preset preset, Markdown page) {
    List<String> facts =
        new ArrayList<>(List.of("Protocol: " + preset.title(), "Rates: " + preset.describeRates()));
    if (!preset.laneCounts().isEmpty()) {
      facts.add("Lanes: " + Text.or(preset.laneCounts()));
    }
    facts.add("Evidence: " + preset.evidence().phrase() + " (" + preset.sources() + ")");
    if (!preset.unconfirmed().isEmpty()) {
      facts.add("Unconfirmed: " + Text.and(preset.unconfirmed()));
    }
    facts.add("Left to your core: " + preset.core());
    facts.add("Sets: " + String.join(", ", PresetKeys.describe(preset.settings())));
    for (Preset.Variant variant : preset.variants()) {
      List<String> when = new ArrayList<>();
      variant.rate().ifPresent(rate -> when.add(rate.toString()));
      variant.wide().ifPresent(wide -> when.add(wide ? "four-byte words" : "two-byte words"));
      variant.severalLanes().ifPresent(several -> when.add(several ? "several lanes" : "one lane"));
      facts.add(
          "With "
              + Text.and(when)
              + ": "
              + String.join(", ", PresetKeys.describe(variant.settings())));
    }
    return page.list(facts);
  }

  /** Adds a board's parts, clocks and lanes to a page. */
  public static Markdown board(Board board, Markdown page) {
    Part part = Parts.find(board.parts().get(0), "", Span.NONE, new Diagnostics()).orElseThrow();
    page.paragraph(
        board.title()
            + ", with "
            + Text.or(board.parts())
            + board.systemClock().map(clock -> " and a system clock of " + clock).orElse("")
            + ".");
    page.table(
        List.of("Reference clock", "Pin", "Frequency"),
        board.clocks().stream()
            .map(
                clock ->
                    List.of(
                        Markdown.code(clock.name()),
                        clock.pin(),
                        clock
                            .frequency()
                            .map(known -> known + (clock.confirmed() ? "" : ", unconfirmed"))
                            .orElse("yours to give")))
            .toList());
    page.table(
        List.of("Lane", "Site", "TX", "RX"),
        board.lanes().stream()
            .map(
                lane ->
                    List.of(
                        Markdown.code(lane.name()),
                        part.channelWithPin(lane.anyPin()).orElseThrow().site().position(),
                        pin(lane, Direction.TX),
                        pin(lane, Direction.RX)))
            .toList());
    BoardReport.addStaticPins(board, page);
    return page.list(board.notes());
  }

  private static String pin(Board.Lane lane, Direction direction) {
    return lane.pins().getOrDefault(direction, "not wired")
        + (lane.inverted().contains(direction) ? ", inverted" : "");
  }

  private static String part(Part part) {
    List<List<String>> sites = new ArrayList<>();
    for (Quad quad : part.quads()) {
      String bank = Integer.toString(quad.bank());
      sites.add(List.of(bank, quad.common().toString(), ""));
      quad.inputs()
          .forEach(
              input ->
                  sites.add(
                      List.of(
                          bank,
                          input.site().toString(),
                          "MGTREFCLK" + input.index() + " " + input.p() + "/" + input.n())));
      quad.channels()
          .forEach(
              channel ->
                  sites.add(
                      List.of(
                          bank,
                          channel.site().toString(),
                          "TX "
                              + channel.txp()
                              + "/"
                              + channel.txn()
                              + ", RX "
                              + channel.rxp()
                              + "/"
                              + channel.rxn())));
    }
    return new Markdown()
        .heading(1, "Part " + part)
        .table(List.of("Quad", "Site", "Pins"), sites)
        .table(
            List.of("Limit", "Bound", "Certainty"),
            Arrays.stream(Limit.values())
                .flatMap(limit -> limit.bounds(Optional.of(part)).stream())
                .map(
                    bound ->
                        List.of(
                            Text.lower(bound.limit().name()).replace('_', ' '),
                            (bound.upper() ? "at most " : "at least ") + bound.text(),
                            bound.confirmed() ? "confirmed" : "unconfirmed"))
                .toList())
        .toString();
  }
}
