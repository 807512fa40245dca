package org.gtsmith.config.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Section;
import org.gtsmith.config.schema.Shape;
import org.gtsmith.config.schema.Type;
import org.gtsmith.config.schema.Types;

/** The names that pads have in the user's top level, spelled as the constraints spell them. */
public final class PadNames {
  /** A port, with any indexes. Vivado also spells the field of a VHDL record as an index. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+(?:\\[\\w++\\])*+");

  static final Type<String> ONE =
      new Type<String>(
              "a port's name, such as rx_p or \"rx_p[2]\"",
              reading ->
                  reading
                      .text()
                      .flatMap(text -> isLegal(text) ? Optional.of(text) : reading.refuse()))
          .shaped(new Shape.Scalar(List.of()));

  private PadNames() {}

  public static boolean isLegal(String name) {
    return NAME.matcher(name).matches();
  }

  /** The name of each lane's pad. One name for several lanes is a bus, with lane 0 at bit 0. */
  public static List<String> ofLanes(List<String> names, int lanes) {
    return names.size() == lanes
        ? names
        : IntStream.range(0, lanes).mapToObj(lane -> names.get(0) + "[" + lane + "]").toList();
  }

  /** Whether there is a name for each lane, or one for a bus. */
  static boolean fit(List<String> names, int lanes) {
    return names.size() == lanes || (names.size() == 1 && !names.get(0).matches(".*\\[\\d+\\]"));
  }

  static Map<String, Key<List<String>>> addTo(Section link) {
    Map<String, Key<List<String>>> keys = new LinkedHashMap<>();
    for (String pad : List.of("txp", "txn", "rxp", "rxn")) {
      String summary = "One name for each lane, or the name of a bus that has lane 0 at bit 0.";
      keys.put(pad, link.add(Key.of("pads." + pad, Types.listOf(ONE), summary)));
    }
    return Collections.unmodifiableMap(keys);
  }
}
