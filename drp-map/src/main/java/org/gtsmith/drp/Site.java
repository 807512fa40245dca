package org.gtsmith.drp;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Text;

/** A place on the die, such as GTPE2_CHANNEL_X0Y4. */
public record Site(Primitive primitive, int x, int y) implements Comparable<Site> {
  private static final Pattern POSITION = Pattern.compile("X(\\d{1,2})Y(\\d{1,2})");

  /** Reads a full site name, in any letter case. */
  public static Optional<Site> parse(String name) {
    for (Primitive primitive : Primitive.values()) {
      if (Text.upper(name).startsWith(primitive.module() + "_")) {
        return parse(primitive, name);
      }
    }
    return Optional.empty();
  }

  /** Reads a site of this primitive, with or without the primitive's name. */
  public static Optional<Site> parse(Primitive primitive, String name) {
    String upper = Text.upper(name);
    String prefix = primitive.module() + "_";
    Matcher at = POSITION.matcher(upper.substring(upper.startsWith(prefix) ? prefix.length() : 0));
    return at.matches()
        ? Optional.of(
            new Site(primitive, Integer.parseInt(at.group(1)), Integer.parseInt(at.group(2))))
        : Optional.empty();
  }

  /** As {@code X0Y4}. */
  public String position() {
    return "X" + x + "Y" + y;
  }

  @Override
  public int compareTo(Site other) {
    int order = primitive.compareTo(other.primitive);
    return order != 0
        ? order
        : x != other.x ? Integer.compare(x, other.x) : Integer.compare(y, other.y);
  }

  @Override
  public String toString() {
    return primitive.module() + "_" + position();
  }
}
