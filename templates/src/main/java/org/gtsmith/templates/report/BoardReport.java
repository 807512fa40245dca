package org.gtsmith.templates.report;

import java.util.ArrayList;
import java.util.List;
import org.gtsmith.compiler.Design;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Table;

/** What UG482 chapter 5 asks of the board, for this design. */
public final class BoardReport {
  private static final LineRate NOISE_SENSITIVE = LineRate.of("6 Gb/s");
  private static final List<Table.Row> NOISY_PINS = Table.load(BoardReport.class, "noisy-pins");

  private BoardReport() {}

  static void add(Design design, Markdown page) {
    page.heading(2, "Board");
    List<String> items = new ArrayList<>();
    design
        .spec()
        .board()
        .ifPresent(
            board -> {
              addStaticPins(board, page);
              board.notes().forEach(note -> items.add(text(board, note)));
            });
    items.add(
        "Couple the reference clocks and the data pairs through capacitors, 100 nF as a rule (UG482"
            + " table 5-14).");
    boolean fast =
        design.links().stream()
            .flatMap(link -> link.modes().stream())
            .flatMap(mode -> mode.mode().running().stream())
            .anyMatch(path -> path.rate().value().compareTo(NOISE_SENSITIVE) >= 0);
    if (fast && design.part().packageName().equals("fgg676")) {
      NOISY_PINS.forEach(
          row ->
              items.add(
                  "At 6 Gb/s and above, avoid I/O bank "
                      + row.text("bank")
                      + " of this package. If you must use it, use few of its pins, and none of "
                      + String.join(", ", row.words("pins"))
                      + " (UG482, SelectIO Usage Guidelines)."));
    }
    page.list(items);
    page.paragraph(
        "Pins that this design leaves unused, if no other core uses them (UG482 tables 5-2 to"
            + " 5-6):");
    page.table(
        List.of("Quad", "Power group", "Supplies", "RX pins: to ground", "TX and clock pins: open"),
        design.part().quads().stream().map(quad -> quad(design, quad)).toList());
  }

  /** Adds the table of a board's static pins, if it has any. */
  public static void addStaticPins(Board board, Markdown page) {
    page.table(
        List.of("Pin to hold", "Name", "Level", "I/O standard", "Effect"),
        board.staticPins().stream()
            .map(
                pin ->
                    List.of(
                        pin.pin(),
                        Markdown.code(pin.name()),
                        pin.level() + (pin.confirmed() ? "" : ", unconfirmed"),
                        pin.iostandard(),
                        text(board, pin.description())))
            .toList());
  }

  /** Text of a board file, which is a user's unless the board is built in. */
  static String text(Board board, String text) {
    return board.file().isPresent() ? Markdown.text(text) : text;
  }

  private static List<String> quad(Design design, Quad quad) {
    List<String> grounded = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (Quad.Channel channel : quad.channels()) {
      for (Direction direction : Direction.values()) {
        if (design.links().stream()
            .noneMatch(
                link ->
                    link.uses(direction)
                        && link.lanes().stream()
                            .anyMatch(lane -> lane.site().equals(channel.site())))) {
          (direction == Direction.RX ? grounded : open)
              .add(channel.p(direction) + "/" + channel.n(direction));
        }
      }
    }
    quad.inputs().stream()
        .filter(input -> design.refclks().stream().noneMatch(clock -> clock.isOn(input)))
        .forEach(input -> open.add(input.p() + "/" + input.n()));
    // The quads of one half of the die are on one pair of planes.
    boolean powered = design.quads().stream().anyMatch(used -> used.quad().sameHalf(quad));
    String group =
        design.part().quads().size() == 1 ? "single" : quad.common().y() == 0 ? "G10" : "G11";
    return List.of(
        Integer.toString(quad.bank()),
        group,
        powered
            ? "MGTAVCC 1.0 V, MGTAVTT 1.2 V, MGTRREF through 100 ohms to MGTAVTT"
            : "MGTAVCC, MGTAVTT and MGTRREF may go to ground",
        String.join(", ", grounded),
        String.join(", ", open));
  }
}
