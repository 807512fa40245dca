package org.gtsmith.templates.constraints;

import java.util.List;
import java.util.Optional;
import org.gtsmith.config.quantity.Frequency;

/**
 * What the XDC and the UCF say. Cells and nets are named after their sites, so a search through the
 * whole hierarchy finds each once.
 */
public record Constraints(
    String banner,
    String device,
    List<Place> places,
    List<Pad> pads,
    List<Clock> clocks,
    List<Divided> divided,
    List<Crossing> crossings) {

  public boolean hasCrossings() {
    return !crossings.isEmpty();
  }

  /** Every flip-flop of one name, at which paths between clock domains start or end. */
  public record Crossing(String cell, Kind kind) {
    /** Where the paths meet the flip-flop. */
    public enum Kind {
      INTO_DATA,
      INTO_PRESET,
      OUT_OF
    }

    /** The arguments of set_false_path. */
    public String xdc() {
      return switch (kind) {
        case INTO_DATA -> "-to [get_pins -hierarchical " + cell + "/D]";
        case INTO_PRESET -> "-to [get_pins -hierarchical " + cell + "/PRE]";
        case OUT_OF -> "-from [get_pins -hierarchical " + cell + "/C]";
      };
    }

    /** The end of a UCF path. */
    public String end() {
      return kind == Kind.OUT_OF ? "FROM" : "TO";
    }
  }

  /** A cell on its site. */
  public record Place(String cell, String site) {}

  /** A port, or one bit of it, on its package pin. */
  public record Pad(String port, String pin) {
    /** As ISE spells it. */
    public String ucfPort() {
      return port.replace('[', '<').replace(']', '>');
    }
  }

  /**
   * A clock with a period of its own.
   *
   * @param object the XDC query for where it starts
   * @param net the UCF pattern for its net; empty where it starts at an input of a cell
   */
  public record Clock(String name, String period, String object, String net, String remark) {
    public static Clock onPort(String name, Frequency frequency, String port) {
      return new Clock(name, frequency.periodNs(), "get_ports " + port, port, frequency.toString());
    }

    public static Clock onPin(
        String name, Frequency frequency, String pin, Optional<String> net, String remark) {
      return new Clock(
          name,
          frequency.periodNs(),
          "get_pins -hierarchical " + pin,
          net.map(known -> "*" + known).orElse(""),
          frequency + remark);
    }

    public boolean hasNet() {
      return !net.isEmpty();
    }
  }

  /** A clock that a toggling flip-flop halves. */
  public record Divided(String name, String cell, String net, String period) {}
}
