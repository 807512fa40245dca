package org.gtsmith.importer.spec;

import static org.gtsmith.drp.Attr.GEARBOX_MODE;
import static org.gtsmith.drp.Attr.PCS_PCIE_EN;
import static org.gtsmith.drp.Attr.PCS_RSVD_ATTR;
import static org.gtsmith.drp.Attr.TXBUF_EN;
import static org.gtsmith.drp.Attr.TXGEARBOX_EN;
import static org.gtsmith.drp.Attr.TX_DATA_WIDTH;
import static org.gtsmith.drp.Attr.TX_DRIVE_MODE;
import static org.gtsmith.drp.Pin.LOOPBACK;
import static org.gtsmith.drp.Pin.RXOUTCLK;
import static org.gtsmith.drp.Pin.RXUSRCLK;
import static org.gtsmith.drp.Pin.TX8B10BEN;
import static org.gtsmith.drp.Pin.TXDIFFCTRL;
import static org.gtsmith.drp.Pin.TXOUTCLK;
import static org.gtsmith.drp.Pin.TXOUTCLKSEL;
import static org.gtsmith.drp.Pin.TXPOLARITY;
import static org.gtsmith.drp.Pin.TXPOSTCURSOR;
import static org.gtsmith.drp.Pin.TXPRECURSOR;
import static org.gtsmith.drp.Pin.TXRATE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.resolve.Levels;
import org.gtsmith.compiler.resolve.PowerValues;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.DatapathKeys;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Presets;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Named;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.hdl.Bit;

/**
 * Writes every key that a link's values correspond to. {@link Importer} drops the needless ones.
 */
final class LinkDraft {
  private static final String PCIE_GEN2 = "pcie-gen2";
  private static final List<LineRate> PCIE_RATES = Presets.find(PCIE_GEN2).orElseThrow().rates();

  private final LaneGroup lanes;
  private final Cell channel;
  private final SiteAssignment assignment;
  private final ChannelClocks feeds;
  private final Placeholders placeholders;

  LinkDraft(
      LaneGroup lanes, SiteAssignment assignment, ChannelClocks feeds, Placeholders placeholders) {
    this.lanes = lanes;
    this.channel = lanes.first();
    this.assignment = assignment;
    this.feeds = feeds;
    this.placeholders = placeholders;
  }

  /** Lanes, rate, width and clocks: all that a preset needs. */
  SpecDraft outline(Optional<String> preset) {
    SpecDraft draft = new SpecDraft();
    preset.ifPresent(name -> draft.need(lanes.path(LinkKeys.PROTOCOL), name, ""));
    boolean guessed = lanes.channels().stream().anyMatch(assignment::isGuessed);
    draft.need(
        lanes.path(LinkKeys.LANES),
        lanes.channels().stream().map(lane -> assignment.seat(lane).site().position()).toList(),
        guessed
            ? placeholders.mark(
                channel.span(),
                lanes.path(LinkKeys.LANES),
                "the files do not give the channels' sites",
                "add the `device` option and the XDC with the pins or LOCs")
            : "");
    String comment =
        lanes.feeds().values().stream()
            .flatMap(feed -> feed.doubt().stream())
            .findFirst()
            .map(
                doubt ->
                    placeholders.mark(
                        channel.span(),
                        lanes.path(LinkKeys.BOTH.lineRate()),
                        doubt,
                        "give the `refclk` option and the files of the GTPE2_COMMON, or all the"
                            + " wizard's settings"))
            .orElse("");
    each(
        DatapathKeys::lineRate,
        (direction, feed) -> feed.rate(),
        (name, value) -> draft.need(name, value, comment));
    each(DatapathKeys::dataWidth, (direction, feed) -> width(direction), draft::put);
    each(DatapathKeys::refclk, (direction, feed) -> refclks(direction), draft::put);
    each(DatapathKeys::pll, (direction, feed) -> feed.pll().key(), draft::put);
    each(DatapathKeys::dividers, (direction, feed) -> dividers(feed.dividers()), draft::put);
    Arrays.stream(Direction.values())
        .filter(direction -> !channel.runs(direction))
        .forEach(
            direction ->
                draft.need(
                    lanes.path(direction == Direction.TX ? LinkKeys.TX : LinkKeys.RX), "off", ""));
    return draft;
  }

  /**
   * The outline with every other key. {@code ppm} is the offset that the wizard's settings give.
   */
  SpecDraft whole(Optional<String> preset, Optional<Integer> ppm, Optional<Cell> common) {
    SpecDraft draft = outline(preset);
    each(
        DatapathKeys::encoding,
        (direction, feed) ->
            codedInFabric() && rawTenBit(direction)
                ? Choices.Encoding.CODE_8B10B
                : coding(direction),
        draft::put);
    each(
        DatapathKeys::coder,
        (direction, feed) ->
            codedInFabric() && rawTenBit(direction)
                ? word(Choices.Coder.FABRIC)
                : word(Choices.Coder.TRANSCEIVER),
        draft::put);
    channel
        .number(PCS_RSVD_ATTR)
        .filter(any -> channel.runs(Direction.RX))
        .ifPresent(
            bits -> draft.put(lanes.path(LinkKeys.OOB), (bits & PowerValues.OOB_POWER) != 0));
    Arrays.stream(Choices.Loopback.values())
        .filter(path -> channel.is(LOOPBACK, path.level()))
        .forEach(path -> draft.put(lanes.path(LinkKeys.LOOPBACK), path));
    if (changesToGen2()) {
      draft.put(lanes.path(LinkKeys.RATE_PORT), PCIE_RATES);
      if (preset.equals(Optional.of(PCIE_GEN2))) {
        draft.mark(
            lanes.path(LinkKeys.PROTOCOL),
            "the original drives TXRATE; pcie-gen1 is enough if it stays at 2.5 Gb/s");
      }
    }
    PortGroups ports = new PortGroups(channel, common);
    draft.put(lanes.path(LinkKeys.PORTS), ports.groups(), ports.levels(ports.groups()));
    for (Direction direction : lanes.feeds().keySet()) {
      boolean tx = direction == Direction.TX;
      channel
          .number(direction.of(TXBUF_EN))
          .ifPresent(
              buffered ->
                  draft.put(
                      lanes.path(tx ? LinkKeys.TX_BUFFER : LinkKeys.RX_BUFFER), buffered != 0));
      (tx ? txClock() : rxClock())
          .ifPresent(
              source ->
                  draft.put(lanes.path(tx ? LinkKeys.TX_CLOCK : LinkKeys.RX_CLOCK), word(source)));
      List<Boolean> inverted =
          lanes.channels().stream().map(lane -> lane.is(direction.of(TXPOLARITY))).toList();
      if (inverted.contains(true)) {
        draft.put(
            lanes.path(LinkKeys.invert(direction)), inverted.contains(false) ? inverted : true);
      }
    }
    channel
        .value(TX_DRIVE_MODE)
        .filter(any -> channel.runs(Direction.TX))
        .ifPresent(mode -> draft.put(lanes.path(LinkKeys.DRIVE), Text.lower(mode.toString())));
    if (channel.runs(Direction.TX) && !ports.groups().contains(Choices.Extra.DRIVER)) {
      driver(TXDIFFCTRL).ifPresent(level -> draft.put(lanes.path(LinkKeys.SWING), level));
      driver(TXPRECURSOR).ifPresent(level -> draft.put(lanes.path(LinkKeys.PRE_CURSOR), level));
      driver(TXPOSTCURSOR).ifPresent(level -> draft.put(lanes.path(LinkKeys.POST_CURSOR), level));
    }
    if (channel.runs(Direction.RX)) {
      new ReceiverKeys(lanes, draft).write(ppm);
    }
    return draft;
  }

  /** The levels that logic puts on TXRATE are not known, but PCI Express has only two rates. */
  private boolean changesToGen2() {
    return channel.is(PCS_PCIE_EN)
        && channel.wired(TXRATE)
        && lanes.feeds().values().stream().allMatch(feed -> feed.rate().equals(PCIE_RATES.get(0)));
  }

  /** Writes a key once where the directions agree, and else under each. */
  private void each(
      Function<DatapathKeys, Key<?>> key,
      BiFunction<Direction, ChannelClocks.Feed, Object> value,
      BiConsumer<String, Object> write) {
    Map<Direction, Object> values = new EnumMap<>(Direction.class);
    lanes.feeds().forEach((direction, feed) -> values.put(direction, value.apply(direction, feed)));
    boolean alike = Set.copyOf(values.values()).size() == 1;
    values.forEach(
        (direction, own) ->
            write.accept(
                lanes.path(key.apply(alike ? LinkKeys.BOTH : LinkKeys.path(direction))), own));
  }

  private static String dividers(Dividers dividers) {
    DatapathKeys keys = LinkKeys.BOTH;
    return "{%s: %s, %s: %s, %s: %s}"
        .formatted(
            keys.m().name(),
            dividers.m(),
            keys.n1().name(),
            dividers.n1(),
            keys.n2().name(),
            dividers.n2());
  }

  /** One name, or one for each quad. */
  private Object refclks(Direction direction) {
    Map<Integer, String> names = new LinkedHashMap<>();
    lanes
        .channels()
        .forEach(
            lane ->
                names.putIfAbsent(
                    assignment.seat(lane).bank(), feeds.of(lane, direction).clock().name()));
    List<String> all = List.copyOf(names.values());
    return Set.copyOf(all).size() == 1 ? all.get(0) : all;
  }

  private Optional<String> driver(Named input) {
    Levels levels = Levels.of(input);
    return channel
        .number(input)
        .filter(code -> code < levels.levels().size())
        .map(levels::describe);
  }

  private int innerWidth(Direction direction) {
    return channel.number(direction.of(TX_DATA_WIDTH)).orElse(20);
  }

  private int width(Direction direction) {
    return coding(direction) == Choices.Encoding.CODE_8B10B
        ? innerWidth(direction) * 8 / 10
        : innerWidth(direction);
  }

  /** An enable that is not a constant is taken to be on. */
  private Choices.Encoding coding(Direction direction) {
    if (channel.is(direction.of(TXGEARBOX_EN))) {
      return channel.number(GEARBOX_MODE).orElse(1) % 2 == 1
          ? Choices.Encoding.CODE_64B66B
          : Choices.Encoding.CODE_64B67B;
    }
    return innerWidth(direction) % 10 == 0 && channel.number(direction.of(TX8B10BEN)).orElse(1) != 0
        ? Choices.Encoding.CODE_8B10B
        : Choices.Encoding.NONE;
  }

  private boolean rawTenBit(Direction direction) {
    return coding(direction) == Choices.Encoding.NONE && innerWidth(direction) % 10 == 0;
  }

  /** Only the CDR's value tells that raw words are 8B/10B on the line. */
  private boolean codedInFabric() {
    return channel.runs(Direction.RX)
        && rawTenBit(Direction.RX)
        && ReceiverKeys.cdrRows(channel).anyMatch(row -> !row.suits(false));
  }

  /** The source of TXOUTCLK or RXOUTCLK, on the first lane that has this clock on. */
  private Optional<UserClocks.Source> outputClock(Direction direction) {
    return lanes.channels().stream()
        .flatMap(lane -> lane.number(direction.of(TXOUTCLKSEL)).stream())
        .filter(level -> level != 0)
        .findFirst()
        .flatMap(
            level ->
                Arrays.stream(UserClocks.Source.values())
                    .filter(source -> source.select() == level)
                    .findFirst());
  }

  private Optional<Choices.TxClock> txClock() {
    return outputClock(Direction.TX)
        .map(
            source ->
                switch (source) {
                  case PMA, TX -> Choices.TxClock.PLL;
                  case REFCLK -> Choices.TxClock.REFCLK;
                  case HALF_REFCLK -> Choices.TxClock.HALF_REFCLK;
                });
  }

  private Optional<Choices.RxClock> rxClock() {
    String source =
        channel.source(RXUSRCLK.name()).unbuffered() instanceof Bit.Output output
            ? output.port()
            : "";
    if (source.equals(TXOUTCLK.name()) && channel.runs(Direction.TX)) {
      return Optional.of(Choices.RxClock.TX);
    }
    if (outputClock(Direction.RX).equals(Optional.of(UserClocks.Source.REFCLK))) {
      return Optional.of(Choices.RxClock.REFCLK);
    }
    return source.equals(RXOUTCLK.name())
        ? Optional.of(Choices.RxClock.RECOVERED)
        : Optional.empty();
  }

  /** A choice as a spec spells it. */
  private static String word(Enum<?> choice) {
    return Text.lower(choice.toString());
  }
}
