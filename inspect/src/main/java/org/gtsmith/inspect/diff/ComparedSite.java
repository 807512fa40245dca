package org.gtsmith.inspect.diff;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.drp.Value;
import org.gtsmith.importer.elaborate.Cell;

/**
 * A channel, common or clock buffer on one side of a comparison.
 *
 * @param title its path in the HDL, or as "link eth, lane 0"
 * @param reasons why a spec gives each value; empty for HDL
 * @param setByMode the inputs that a spec's modes change, so that the wrapper drives them
 */
record ComparedSite(String title, Cell cell, Map<String, String> reasons, Set<String> setByMode) {
  static final String WIRED = "wired";

  static ComparedSite of(Cell cell) {
    return new ComparedSite(cell.path(), cell, Map.of(), Set.of());
  }

  /** An attribute's value, an input's level or {@link #WIRED}; empty where it is not known. */
  Optional<String> state(String name) {
    return Optional.ofNullable(cell.values().get(name))
        .map(Value::toString)
        .or(() -> Optional.of(WIRED).filter(any -> cell.connected().contains(name)));
  }

  /** Whether an input has a net, though it may have a level in the first mode. */
  boolean isDriven(String input) {
    return cell.connected().contains(input) || setByMode.contains(input);
  }

  String reason(String name) {
    return cell.leftOut(name) && cell.isAttribute(name) && reasons.isEmpty()
        ? "left out, so the primitive's default"
        : reasons.getOrDefault(name, "");
  }
}
