package org.gtsmith.compiler.resolve;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Table;

/** A row of signals.table, which describes the columns. */
public record Signal(
    String name,
    Role role,
    Set<Feature> needs,
    List<String> bits,
    List<Port> pins,
    String meaning) {
  public static final List<Signal> ALL =
      Table.load(Signal.class, "signals").stream().map(Signal::read).toList();

  /** Who is at the other end. */
  public enum Role {
    USER,
    CONTROL,
    LOGIC,
    WIRED,
    CLOCK
  }

  public static Signal named(String name) {
    for (Signal signal : ALL) {
      if (signal.name().equals(name)) {
        return signal;
      }
    }
    throw new IllegalArgumentException("no signal " + name);
  }

  private static Signal read(Table.Row row) {
    Set<Feature> needs = EnumSet.noneOf(Feature.class);
    row.words("needs")
        .forEach(word -> needs.add(Feature.valueOf(Text.upper(word).replace('-', '_'))));
    return new Signal(
        row.text("name"),
        row.constant("role", Role.class),
        needs,
        row.words("bits"),
        row.words("pins").stream()
            .map(pin -> Primitive.CHANNEL.catalog().port(pin).orElseThrow())
            .toList(),
        row.text("meaning"));
  }

  /** Whether it is connected to a lane, given the lane's features in this mode and in any mode. */
  public boolean acts(Set<Feature> inMode, Set<Feature> inAnyMode) {
    return switch (role) {
      case CONTROL, CLOCK -> inAnyMode.containsAll(needs);
      case USER, WIRED -> inMode.containsAll(needs);
      case LOGIC -> inMode.containsAll(needs) && !inMode.contains(Feature.OWN_RESETS);
    };
  }

  public boolean isPort() {
    return role == Role.USER || role == Role.CONTROL;
  }

  /** Whether reset logic is at the other end, either the wrapper's or the user's. */
  public boolean isForResetLogic() {
    return role == Role.CONTROL || role == Role.LOGIC;
  }

  /** Whether the wrapper has a port or a net of its name. */
  public boolean isNamed() {
    return isPort() || role == Role.LOGIC;
  }

  public boolean isInput() {
    return pins.get(0).input();
  }

  public boolean drives(Port pin) {
    for (int index = 0; index < pins.size(); index++) {
      if (pins.get(index).name().equals(pin.name())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the link has one for all its lanes. */
  public boolean isShared() {
    return bits.get(0).equals("link");
  }

  /** Whether it has a bit for each byte of the word. */
  public boolean hasBitsByByte() {
    return bits.get(0).equals("bytes");
  }

  /** Its width for one lane, given the number of bytes in a word. */
  public int width(int bytes) {
    return hasBitsByByte() ? bytes : Integer.parseInt(bits.get(bits.size() - 1));
  }

  /** The direction that it belongs to; none for one such as the DRP or the loopback. */
  public Optional<Direction> side() {
    return name.startsWith("tx")
        ? Optional.of(Direction.TX)
        : name.startsWith("rx") ? Optional.of(Direction.RX) : Optional.empty();
  }

  /** The direction whose word width it follows. */
  public Direction direction() {
    return side().orElse(Direction.RX);
  }
}
