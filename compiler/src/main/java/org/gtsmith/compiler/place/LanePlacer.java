package org.gtsmith.compiler.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.LaneRef;
import org.gtsmith.config.spec.Link;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;

/** Finds the channel that each lane names by site, package pin or board connector. */
final class LanePlacer {
  private final Part part;
  private final Optional<Board> board;
  private final Diagnostics diagnostics;
  private final Map<Site, List<Claim>> taken = new TreeMap<>();

  private record Claim(Link link, int index) {
    @Override
    public String toString() {
      return "lane " + index + " of link " + Text.quote(link.name());
    }
  }

  LanePlacer(Part part, Optional<Board> board, Diagnostics diagnostics) {
    this.part = part;
    this.board = board;
    this.diagnostics = diagnostics;
  }

  /** Empty when any of its lanes is wrong, or the link could not be read. */
  Optional<PlacedLink> place(Link link) {
    List<Lane> lanes = new ArrayList<>();
    for (int index = 0; index < link.lanes().size(); index++) {
      LaneRef written = link.lanes().get(index);
      Optional<Quad.Channel> channel = channel(written);
      if (channel.isPresent() && claim(channel.get(), link, index, written.span())) {
        Quad quad = part.quad(channel.get().bank()).orElseThrow();
        Lane lane = new Lane(index, quad, channel.get(), connector(channel.get()), written.span());
        checkWired(link, lane);
        lanes.add(lane);
      }
    }
    boolean whole =
        !lanes.isEmpty() && lanes.size() == link.lanes().size() && !link.modes().isEmpty();
    return whole ? Optional.of(new PlacedLink(link, List.copyOf(lanes))) : Optional.empty();
  }

  private Optional<Quad.Channel> channel(LaneRef lane) {
    List<Optional<Quad.Channel>> found = lane.names().stream().map(this::find).toList();
    if (found.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    Site first = found.get(0).orElseThrow().site();
    for (int i = 1; i < found.size(); i++) {
      Quad.Channel other = found.get(i).orElseThrow();
      if (!other.site().equals(first)) {
        diagnostics.report(
            Problem.LANE_MISMATCH,
            lane.names().get(i).span(),
            "an entry of `lanes` names two different channels: "
                + describe(lane.names().get(0))
                + " is "
                + first.position()
                + ", but "
                + describe(lane.names().get(i))
                + " is "
                + other.site().position(),
            "give only one of them: each channel site has four fixed pins",
            pins(found.get(0).orElseThrow()),
            pins(other));
        return Optional.empty();
      }
    }
    return found.get(0);
  }

  private Optional<Quad.Channel> find(Located<String> name) {
    Optional<Site> site = Site.parse(Primitive.CHANNEL, name.value());
    Optional<Quad.Channel> byPin = part.channelWithPin(name.value());
    Optional<Quad.Channel> channel =
        site.isPresent()
            ? part.channels().stream().filter(known -> known.site().equals(site.get())).findFirst()
            : board
                .flatMap(known -> known.lane(name.value()))
                .flatMap(lane -> part.channelWithPin(lane.anyPin()))
                .or(() -> byPin);
    if (channel.isEmpty()) {
      reportUnknown(name);
    }
    return byPin.isPresent() && !pinMatchesKey(name, byPin.get()) ? Optional.empty() : channel;
  }

  /**
   * A pin under {@code txp} must be a TX P pin: a swapped pair is a mistake, or needs inverting.
   */
  private boolean pinMatchesKey(Located<String> name, Quad.Channel channel) {
    String role =
        List.of("txp", "txn", "rxp", "rxn").get(channel.pins().indexOf(Text.upper(name.value())));
    boolean right = !name.key().matches("[rt]x[pn]?") || role.startsWith(name.key());
    if (!right) {
      diagnostics.report(
          Problem.LANE_MISMATCH,
          name.span(),
          describe(name) + " is the " + Text.upper(role) + " pin of " + channel.site().position(),
          "give it as `" + role + "`; for a pair that the board swaps, use `invert`",
          pins(channel));
    }
    return right;
  }

  private void reportUnknown(Located<String> name) {
    List<String> choices = new ArrayList<>();
    board.ifPresent(known -> known.lanes().forEach(lane -> choices.add(lane.name())));
    part.channels().forEach(channel -> choices.add(channel.site().position()));
    String cause =
        part.refclkWithPin(name.value()).isPresent()
            ? " is a reference clock pin, not a lane"
            : " is not a channel site"
                + (board.isPresent() ? ", board lane" : "")
                + " or transceiver pin of "
                + part;
    // Site names differ by only one character, so suggesting the closest would mislead.
    boolean likeSiteOrPin = name.value().matches("(?i).*X\\d+Y\\d+|[A-Z]{1,2}\\d+");
    diagnostics.report(
        Problem.UNKNOWN_LANE,
        name.span(),
        describe(name) + cause,
        likeSiteOrPin
            ? "use " + Text.or(choices) + ", or a pin of one"
            : Text.suggest(name.value(), choices));
  }

  /** A link that only sends and one that only receives may have the same channel. */
  private boolean claim(Quad.Channel channel, Link link, int index, Span span) {
    List<Claim> claims = taken.computeIfAbsent(channel.site(), site -> new ArrayList<>());
    Claim claim = new Claim(link, index);
    for (Claim earlier : claims) {
      List<Direction> both =
          Arrays.stream(Direction.values())
              .filter(link::uses)
              .filter(earlier.link()::uses)
              .toList();
      boolean sameLink = earlier.link().name().equals(link.name());
      if (sameLink || !both.isEmpty()) {
        diagnostics.report(
            Problem.LANE_IN_USE,
            span,
            "`lanes` puts "
                + claim
                + " on "
                + channel.site().position()
                + ", which "
                + earlier
                + " already has",
            "give each lane a channel of its own"
                + (sameLink
                    ? ""
                    : "; two links can share one only if one has `rx: off` and the other `tx: off`,"
                        + " in every mode"),
            sameLink ? new String[0] : new String[] {"both links use " + Text.and(both)});
        return false;
      }
    }
    return claims.add(claim);
  }

  private Optional<Board.Lane> connector(Quad.Channel channel) {
    return board.stream()
        .flatMap(known -> known.lanes().stream())
        .filter(lane -> channel.pins().contains(lane.anyPin()))
        .reduce(Board.Lane::joined);
  }

  private void checkWired(Link link, Lane lane) {
    for (Direction direction : Direction.values()) {
      lane.connector()
          .filter(connector -> link.uses(direction) && !connector.pins().containsKey(direction))
          .ifPresent(
              connector ->
                  diagnostics.report(
                      Problem.LANE_NOT_WIRED,
                      lane.span(),
                      "`lanes` has "
                          + connector.name()
                          + ", whose "
                          + direction
                          + " the board does not wire",
                      "write `" + direction.key() + ": off`"));
    }
  }

  private static String describe(Located<String> name) {
    return name.quotedKey() + " " + Text.quote(name.value());
  }

  private static String pins(Quad.Channel channel) {
    return channel.site().position()
        + " has TX on "
        + channel.txp()
        + "/"
        + channel.txn()
        + " and RX on "
        + channel.rxp()
        + "/"
        + channel.rxn();
  }
}
