package org.gtsmith.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gtsmith.testing.Disk;

/**
 * A module that Yosys has flattened into gates, flip-flops and the vendor's primitives. An adder or
 * a comparator is one gate, with a path from each input to each output.
 */
final class GateNetlist {
  /** The type of the cell whose pins are the module's own ports. */
  static final String PORTS = "ports";

  /** One bit of a cell's pin. {@code bit} is Yosys's number of the net, or a constant's text. */
  record Pin(String cell, String type, String name, JsonNode bit) {
    boolean isGate() {
      return type.startsWith("$") && !isFlipFlop();
    }

    boolean isFlipFlop() {
      return type.matches("\\$_DFF_[PN]_") || type.startsWith("FD");
    }

    /** As Vivado would spell it. */
    String path() {
      return cell.replace('.', '/') + "/" + name;
    }
  }

  private final JsonNode module;
  private final Map<JsonNode, Pin> drivers = new HashMap<>();
  private final Map<JsonNode, List<Pin>> readers = new HashMap<>();
  private final Map<JsonNode, Set<Pin>> starts = new HashMap<>();

  GateNetlist(JsonNode module) {
    this.module = module;
    for (Map.Entry<String, JsonNode> port : module.get("ports").properties()) {
      boolean drives = port.getValue().get("direction").asText().equals("input");
      port.getValue()
          .get("bits")
          .forEach(bit -> add(new Pin("", PORTS, port.getKey(), bit), drives));
    }
    for (Map.Entry<String, JsonNode> cell : module.get("cells").properties()) {
      String type = cell.getValue().get("type").asText();
      for (Map.Entry<String, JsonNode> pin : cell.getValue().get("connections").properties()) {
        boolean drives =
            cell.getValue().at("/port_directions/" + pin.getKey()).asText().equals("output");
        pin.getValue().forEach(bit -> add(new Pin(cell.getKey(), type, pin.getKey(), bit), drives));
      }
    }
  }

  private void add(Pin pin, boolean drives) {
    if (pin.bit().isInt() && drives) {
      drivers.put(pin.bit(), pin);
    } else if (pin.bit().isInt()) {
      readers.computeIfAbsent(pin.bit(), bit -> new ArrayList<>()).add(pin);
    }
  }

  /** Every pin at which a path through the gates can end. */
  List<Pin> ends() {
    return readers.values().stream().flatMap(List::stream).filter(pin -> !pin.isGate()).toList();
  }

  /** The pins from which a path through the gates leads to a net. */
  Set<Pin> starts(JsonNode bit) {
    Pin driver = drivers.get(bit);
    if (driver == null || !driver.isGate()) {
      return driver == null ? Set.of() : Set.of(driver);
    }
    if (!starts.containsKey(bit)) {
      Set<Pin> found = new HashSet<>();
      for (String input : List.of("A", "B", "S")) {
        connections(driver).path(input).forEach(each -> found.addAll(starts(each)));
      }
      starts.put(bit, found);
    }
    return starts.get(bit);
  }

  /** The level of a net, given those of the nets that its gates start from. */
  boolean level(JsonNode bit, Map<JsonNode, Boolean> given) {
    if (bit.isTextual() || given.containsKey(bit)) {
      return given.getOrDefault(bit, bit.isTextual() && bit.asText().equals("1"));
    }
    Pin gate = drivers.get(bit);
    boolean a = level(beside(gate, "A"), given);
    return switch (gate.type()) {
      case "$_NOT_" -> !a;
      case "$_AND_" -> a && level(beside(gate, "B"), given);
      case "$_OR_" -> a || level(beside(gate, "B"), given);
      case "$_XOR_" -> a != level(beside(gate, "B"), given);
      default -> throw new AssertionError("no truth table for " + gate);
    };
  }

  Pin driver(JsonNode bit) {
    return drivers.get(bit);
  }

  List<Pin> readers(JsonNode bit) {
    return readers.getOrDefault(bit, List.of());
  }

  /** The net on another pin of the same cell. */
  JsonNode beside(Pin pin, String other) {
    return connections(pin).path(other).path(0);
  }

  private JsonNode connections(Pin pin) {
    return module.get("cells").get(pin.cell()).get("connections");
  }

  boolean hasAttribute(Pin pin, String name) {
    return module.get("cells").get(pin.cell()).get("attributes").has(name);
  }

  List<JsonNode> net(String name) {
    return Disk.items(module.get("netnames").get(name).get("bits")).toList();
  }

  /** A pin's path; for a flip-flop that Yosys has inferred, the name of its register. */
  String describe(Pin pin) {
    if (!pin.cell().startsWith("$")) {
      return pin.path();
    }
    return names(pin).sorted().findFirst().orElse(pin.cell());
  }

  /** Every name of the output of a flip-flop. */
  Stream<String> names(Pin pin) {
    JsonNode output = beside(pin, "Q");
    return module.get("netnames").properties().stream()
        .filter(net -> !net.getKey().startsWith("$"))
        .filter(net -> Disk.items(net.getValue().get("bits")).anyMatch(output::equals))
        .map(Map.Entry::getKey);
  }
}
