package org.gtsmith.importer.elaborate;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.hdl.Bit;

/**
 * A circuit, with what was met on the way to it.
 *
 * @param tops the top modules that lead to a primitive or a core, by their paths
 * @param steps the instances that are primitives or lead to one
 * @param boxes the instances whose inside the files do not give, and that may hold channels
 */
public record Elaboration(
    Circuit circuit, Map<String, Span> tops, List<Step> steps, List<Box> boxes, List<Gap> gaps) {
  public static final Elaboration NOTHING =
      new Elaboration(
          new Circuit(List.of(), Map.of(), List.of(), Map.of()),
          Map.of(),
          List.of(),
          List.of(),
          List.of());

  /** The paths, each with its last slash, at which a module is built. */
  public List<String> places(String module) {
    return Stream.concat(
            tops.keySet().stream().filter((module + "/")::equalsIgnoreCase),
            steps.stream()
                .filter(step -> step.module().equalsIgnoreCase(module))
                .map(step -> step.path() + "/"))
        .toList();
  }

  /** The channels inside the instances of a module. */
  public List<Cell> channelsIn(String module) {
    List<String> places = places(module);
    return circuit.cells().stream()
        .filter(cell -> cell.primitive() == Primitive.CHANNEL)
        .filter(cell -> places.stream().anyMatch(cell.path()::startsWith))
        .toList();
  }

  /** An instance, whose text runs from the line of {@code start} to {@code lastLine}. */
  public record Step(String path, String module, Span start, int lastLine) {
    /** Whether a path is that of this instance, or of one inside it. */
    public boolean holds(String other) {
      return other.equals(path) || other.startsWith(path + "/");
    }
  }

  /**
   * An instance of a module that is missing.
   *
   * @param inputs what drives its clocks and serial inputs, by their ports in lower case
   */
  public record Box(Step step, Map<String, Bit> inputs) {}
}
