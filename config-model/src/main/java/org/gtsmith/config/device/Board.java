package org.gtsmith.config.device;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Direction;

/**
 * A board whose clocks and lanes a spec can call by name.
 *
 * @param name as the spec's {@code board} gives it
 * @param file the user's file that describes it; empty for a built-in board
 */
public record Board(
    String name,
    Optional<String> file,
    String title,
    List<String> parts,
    Optional<Frequency> systemClock,
    Optional<ClockPins> systemClockPins,
    List<Clock> clocks,
    List<Lane> lanes,
    List<StaticPin> staticPins,
    List<String> notes) {
  /** A reference clock. The frequency is empty if a plug-in card or a programmable chip sets it. */
  public record Clock(
      String name, String pin, Optional<Frequency> frequency, boolean confirmed, Span span) {}

  /** A connector's lane, with the P pin of each direction that is wired. */
  public record Lane(String name, Map<Direction, String> pins, Set<Direction> inverted) {
    public String anyPin() {
      return pins.values().iterator().next();
    }

    /** The lane of a channel whose TX goes to one connector, and whose RX to another. */
    public Lane joined(Lane other) {
      Map<Direction, String> both = new EnumMap<>(pins);
      both.putAll(other.pins);
      Set<Direction> swapped = new HashSet<>(inverted);
      swapped.addAll(other.inverted);
      return new Lane(name + " and " + other.name, both, swapped);
    }
  }

  /** Where the system clock enters the fabric; {@code n} is there for a differential one. */
  public record ClockPins(String p, Optional<String> n, String iostandard) {}

  /** An output that has to be held at one level, such as a clock select. */
  public record StaticPin(
      String name,
      String pin,
      int level,
      String iostandard,
      String description,
      boolean confirmed) {}

  public Optional<Clock> clock(String clockName) {
    return clocks.stream().filter(clock -> clock.name().equalsIgnoreCase(clockName)).findFirst();
  }

  public Optional<Lane> lane(String laneName) {
    return lanes.stream().filter(lane -> lane.name().equalsIgnoreCase(laneName)).findFirst();
  }
}
