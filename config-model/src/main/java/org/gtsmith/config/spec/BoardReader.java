package org.gtsmith.config.spec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.schema.Fields;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.schema.Section;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.config.yaml.YamlReader;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;

/** Reads a board file, and checks its pins against its parts. */
public final class BoardReader {
  private static final Pattern TITLE = Pattern.compile("(?m)^[\"']?title[\"']?\\h*:");
  private static final Pattern LINKS = Pattern.compile("(?m)^[\"']?links[\"']?\\h*:");

  private final Diagnostics diagnostics;
  private final List<Part> parts = new ArrayList<>();

  /** Who has each pin. */
  private final Map<String, String> owners = new HashMap<>();

  private BoardReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Whether a file is meant as a board file, and not as a spec. */
  public static boolean isBoard(Source source) {
    return TITLE.matcher(source.text()).find() && !LINKS.matcher(source.text()).find();
  }

  /** Empty if the file has errors, which are all reported. */
  static Optional<Board> read(
      String name, Optional<String> file, Source source, Diagnostics diagnostics) {
    int errors = diagnostics.errorCount();
    return YamlReader.read(source, diagnostics)
        .map(root -> BoardKeys.TOP.read(root, source.start(), diagnostics))
        .map(top -> new BoardReader(diagnostics).board(name, file, top))
        .filter(board -> diagnostics.errorCount() == errors);
  }

  private Board board(String name, Optional<String> file, Fields top) {
    String subject = "the board file";
    String title =
        top.require(BoardKeys.TITLE, subject, diagnostics).map(Located::value).orElse("");
    top.require(BoardKeys.DEVICE, subject, diagnostics).ifPresent(this::findParts);
    return new Board(
        name,
        file,
        title,
        parts.stream().map(Part::toString).toList(),
        top.value(BoardKeys.SYSTEM_FREQUENCY),
        systemClockPins(top),
        each(top, BoardKeys.REFCLKS, BoardKeys.REFCLK, "a reference clock", this::clock),
        each(top, BoardKeys.LANES, BoardKeys.LANE, "a lane", this::lane),
        each(top, BoardKeys.STATIC_PINS, BoardKeys.STATIC_PIN, "a static pin", this::staticPin),
        top.value(BoardKeys.NOTES).orElse(List.of()));
  }

  private void findParts(Located<List<Located<String>>> devices) {
    if (devices.value().isEmpty()) {
      diagnostics.report(
          Problem.MISSING_KEY,
          devices.span(),
          "`device` is empty",
          "give the part, such as xc7a100tfgg484-2");
    }
    for (Located<String> device : devices.value()) {
      Parts.find(device.value(), "device", device.span(), diagnostics).ifPresent(parts::add);
    }
  }

  private <T> List<T> each(
      Fields top,
      Key<List<Node.Entry>> key,
      Section section,
      String noun,
      BiFunction<String, Fields, Optional<T>> reader) {
    List<T> items = new ArrayList<>();
    for (Node.Entry entry : Names.distinct(top.value(key).orElse(List.of()), diagnostics)) {
      Names.prefix(entry.name(), noun, entry.key().span(), diagnostics);
      reader
          .apply(entry.name(), section.read(entry.value(), entry.key().span(), diagnostics))
          .ifPresent(items::add);
    }
    return List.copyOf(items);
  }

  private Optional<Board.ClockPins> systemClockPins(Fields top) {
    if (top.find(BoardKeys.SYSTEM_PIN)
        .or(() -> top.find(BoardKeys.SYSTEM_N_PIN))
        .or(() -> top.find(BoardKeys.SYSTEM_STANDARD))
        .isEmpty()) {
      return Optional.empty();
    }
    String subject = "the board file";
    top.require(BoardKeys.SYSTEM_FREQUENCY, subject, diagnostics);
    Optional<String> p =
        top.require(BoardKeys.SYSTEM_PIN, subject, diagnostics)
            .map(pin -> fabricPin(pin, "the system clock"));
    Optional<String> n =
        top.find(BoardKeys.SYSTEM_N_PIN).map(pin -> fabricPin(pin, "the system clock's N side"));
    return top.require(BoardKeys.SYSTEM_STANDARD, subject, diagnostics)
        .flatMap(standard -> p.map(pin -> new Board.ClockPins(pin, n, standard.value())));
  }

  private Optional<Board.Clock> clock(String name, Fields fields) {
    String subject = "reference clock " + Text.quote(name);
    Optional<Located<String>> pin = fields.require(BoardKeys.REFCLK_PIN, subject, diagnostics);
    if (pin.isEmpty() || parts.isEmpty()) {
      return Optional.empty();
    }
    for (Part part : parts) {
      if (part.refclkWithPin(pin.get().value()).isEmpty()) {
        List<String> choices = part.refclkInputs().stream().map(Quad.RefclkInput::p).toList();
        diagnostics.report(
            Problem.BAD_VALUE,
            pin.get().span(),
            pin.get().value() + " is not a reference clock pin of " + part,
            "use " + Text.or(choices));
        return Optional.empty();
      }
    }
    String p = parts.get(0).refclkWithPin(pin.get().value()).orElseThrow().p();
    claim(p, subject, pin.get().span());
    Optional<Located<Frequency>> frequency = fields.find(BoardKeys.REFCLK_FREQUENCY);
    return Optional.of(
        new Board.Clock(
            name,
            p,
            frequency.map(Located::value),
            fields.get(BoardKeys.REFCLK_CONFIRMED).value(),
            frequency.map(Located::span).orElse(fields.owner())));
  }

  private Optional<Board.Lane> lane(String name, Fields fields) {
    String subject = "lane " + Text.quote(name);
    if (Site.parse(Primitive.CHANNEL, name).isPresent()
        || parts.stream().anyMatch(part -> part.channelWithPin(name).isPresent())) {
      diagnostics.report(
          Problem.BAD_NAME,
          fields.owner(),
          Text.quote(name)
              + " cannot be the name of a lane: a spec would read it as a site or a pin",
          "name the lane after its connector, such as `sfp0`");
    }
    if (fields.find(BoardKeys.RX).isEmpty() && !fields.refused(BoardKeys.RX)) {
      fields.require(BoardKeys.TX, subject, diagnostics);
    }
    Map<Direction, String> pins = new EnumMap<>(Direction.class);
    Optional<Quad.Channel> channel = Optional.empty();
    for (Direction direction : Direction.values()) {
      Optional<Located<String>> pin =
          fields.find(direction == Direction.TX ? BoardKeys.TX : BoardKeys.RX);
      Optional<Quad.Channel> found = pin.flatMap(given -> channel(given, direction));
      if (found.isEmpty()) {
        continue;
      }
      if (channel.isPresent() && !channel.equals(found)) {
        diagnostics.report(
            Problem.LANE_MISMATCH,
            pin.get().span(),
            subject
                + " has TX on "
                + channel.get().site().position()
                + " and RX on "
                + found.get().site().position(),
            "make it two lanes, one with `tx` and one with `rx`; the RX pin of the first is "
                + channel.get().rxp());
      }
      claim(pin.get().value(), subject, pin.get().span());
      pins.put(direction, pin.get().value());
      channel = found;
    }
    Set<Direction> inverted =
        fields.value(BoardKeys.INVERT).orElse(List.of()).stream()
            .filter(pins::containsKey)
            .collect(Collectors.toSet());
    return channel.map(known -> new Board.Lane(name, pins, inverted));
  }

  /** The channel that has this pin as the P pin of a direction, on every part. */
  private Optional<Quad.Channel> channel(Located<String> pin, Direction direction) {
    for (Part part : parts) {
      Optional<Quad.Channel> channel = part.channelWithPin(pin.value());
      if (channel.isEmpty() || !channel.get().p(direction).equals(pin.value())) {
        boolean isN = channel.isPresent() && channel.get().n(direction).equals(pin.value());
        diagnostics.report(
            Problem.UNKNOWN_LANE,
            pin.span(),
            pin.value() + " is not a " + direction + " P pin of " + part,
            isN
                ? "write "
                    + channel.get().p(direction)
                    + "; if the board swaps the pair, add `invert: ["
                    + direction.key()
                    + "]`"
                : "use "
                    + Text.or(part.channels().stream().map(known -> known.p(direction)).toList()));
        return Optional.empty();
      }
    }
    return parts.stream().findFirst().flatMap(part -> part.channelWithPin(pin.value()));
  }

  private Optional<Board.StaticPin> staticPin(String name, Fields fields) {
    String subject = "static pin " + Text.quote(name);
    Optional<String> pin =
        fields
            .require(BoardKeys.STATIC_AT, subject, diagnostics)
            .map(given -> fabricPin(given, subject));
    Optional<Located<Integer>> level = fields.require(BoardKeys.LEVEL, subject, diagnostics);
    Optional<Located<String>> standard =
        fields.require(BoardKeys.STATIC_STANDARD, subject, diagnostics);
    if (pin.isEmpty() || level.isEmpty() || standard.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Board.StaticPin(
            name,
            pin.get(),
            level.get().value(),
            standard.get().value(),
            fields.value(BoardKeys.DESCRIPTION).orElse(""),
            fields.get(BoardKeys.STATIC_CONFIRMED).value()));
  }

  /** gtsmith knows only the transceivers' pins, so it can check only that this is none of them. */
  private String fabricPin(Located<String> pin, String owner) {
    if (parts.stream()
        .anyMatch(
            part ->
                part.channelWithPin(pin.value()).isPresent()
                    || part.refclkWithPin(pin.value()).isPresent())) {
      diagnostics.report(
          Problem.BAD_VALUE,
          pin.span(),
          pin.value() + " is a transceiver's pin, and " + owner + " needs one of the fabric",
          "check the pin in the board's schematic");
    } else {
      claim(pin.value(), owner, pin.span());
    }
    return pin.value();
  }

  private void claim(String pin, String owner, Span span) {
    String earlier = owners.putIfAbsent(pin, owner);
    if (earlier != null) {
      diagnostics.report(
          Problem.CONFLICTING_KEYS,
          span,
          "both " + earlier + " and " + owner + " are on pin " + pin,
          "give each pin once");
    }
  }
}
