package org.gtsmith.simulation.model;

import java.util.List;

/**
 * A transceiver primitive of the model, as the template lays it out.
 *
 * @param nets declarations and assignments, each after those that it uses
 */
public record PrimitiveView(
    String module,
    List<String> parameters,
    List<String> ports,
    List<Check> checks,
    List<String> nets,
    ModelRegisters registers,
    List<Instance> instances) {

  /** A breach that is reported when a parameter has no legal value. */
  public record Check(String illegal, String text) {}

  /** One of the fixed modules, with its ports wired. */
  public record Instance(String head, List<String> connections) {}

  public boolean hasRegisters() {
    return !registers.writable().isEmpty();
  }
}
