package org.gtsmith.importer.spec;

import static org.gtsmith.drp.Pin.TXUSRCLK;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.spec.SpecKeys;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Value;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.survey.ActiveValues;
import org.gtsmith.importer.wizard.Clocking;

/**
 * Channels that can be one link: they have the same values and clocks, and {@link LaneCoupling}
 * does not keep them apart.
 *
 * @param feeds those of the first, for each direction that runs
 */
record LaneGroup(String name, List<Cell> channels, Map<Direction, ChannelClocks.Feed> feeds) {
  /** What differs from lane to lane of one link, or is set by the wrapper itself. */
  private static final Pattern PER_LANE =
      Pattern.compile(
          ".XPOLARITY|RXCHBOND(MASTER|SLAVE|LEVEL|I)|.XSYNC(MODE|IN|ALLIN)|.XDLYEN|.XOUTCLKSEL");

  /**
   * What the lanes of one link agree on. The lists have an entry for each direction that runs.
   *
   * @param masters the path of the channel that the user clock comes from, where that is known
   */
  private record Likeness(
      Map<String, Value> values,
      List<Clocking> clockings,
      List<Optional<String>> masters,
      String coupling) {}

  static List<LaneGroup> group(List<Cell> channels, ChannelClocks feeds, LaneCoupling coupling) {
    Map<Likeness, List<Cell>> groups = new LinkedHashMap<>();
    channels.forEach(
        channel ->
            groups
                .computeIfAbsent(likeness(channel, feeds, coupling), any -> new ArrayList<>())
                .add(channel));
    List<LaneGroup> links = new ArrayList<>();
    for (List<Cell> group : groups.values()) {
      links.add(
          new LaneGroup(
              groups.size() == 1 ? "link" : "link" + links.size(),
              group,
              feeds(group.get(0), feeds)));
    }
    return links;
  }

  private static Map<Direction, ChannelClocks.Feed> feeds(Cell channel, ChannelClocks feeds) {
    Map<Direction, ChannelClocks.Feed> running = new EnumMap<>(Direction.class);
    channel.running().forEach(direction -> running.put(direction, feeds.of(channel, direction)));
    return running;
  }

  private static Likeness likeness(Cell channel, ChannelClocks feeds, LaneCoupling coupling) {
    Map<String, Value> values = new HashMap<>(channel.values());
    values
        .keySet()
        .removeIf(name -> PER_LANE.matcher(name).matches() || !ActiveValues.acts(channel, name));
    return new Likeness(
        values,
        feeds(channel, feeds).values().stream()
            .map(feed -> new Clocking(feed.pll(), feed.clock().frequency(), feed.dividers()))
            .toList(),
        channel.running().stream()
            .map(direction -> channel.source(direction.of(TXUSRCLK).name()).unbuffered())
            .map(
                clock ->
                    clock instanceof Bit.Output output
                        ? Optional.of(output.cell())
                        : Optional.<String>empty())
            .toList(),
        coupling.key(channel));
  }

  Cell first() {
    return channels.get(0);
  }

  /** What the paths of its keys start with. */
  String prefix() {
    return SpecDraft.path(SpecKeys.LINKS, name) + ".";
  }

  /** The path of one of its keys, from the top of the spec. */
  String path(Key<?> key) {
    return prefix() + key.path();
  }
}
