package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlValue;

/** Finds the names by which a constraint can refer to a reference clock. */
final class RefclkNames {
  private RefclkNames() {}

  /**
   * Reading the cells has given a value to every net on a clock's way, so no other is looked at.
   */
  static Map<Bit, List<Circuit.Net>> of(List<Cell> cells, List<Scope> modules) {
    Map<Bit, List<Circuit.Net>> found = new HashMap<>();
    for (Cell cell : cells) {
      if (cell.primitive() == Primitive.BUFFER) {
        add(found, new Bit.Output(cell.path(), "O"), pin(cell, "O"));
        for (String port : List.of("I", "IB")) {
          if (cell.source(port) instanceof Bit.Pad pad) {
            add(found, pad, pin(cell, port));
          }
        }
      }
    }
    for (Scope module : modules) {
      for (ScopedName net : module.nets.values()) {
        if (net.value instanceof HdlValue.Wires wires && wires.all().anyMatch(found::containsKey)) {
          List<String> names =
              net.shape
                  .filter(shape -> shape.width() > 1)
                  .map(shape -> NameResolver.padNames(net.name(), shape))
                  .orElse(List.of(net.name()));
          for (int at = 0; at < names.size(); at++) {
            if (found.containsKey(wires.bit(at))) {
              String name = names.get(at);
              add(
                  found,
                  wires.bit(at),
                  new Circuit.Net(module.unit.name().text(), name, belowTop(module.prefix + name)));
            }
          }
        }
      }
    }
    return found;
  }

  private static Circuit.Net pin(Cell buffer, String port) {
    return new Circuit.Net(Primitive.BUFFER.module(), port, belowTop(buffer.path()) + "/" + port);
  }

  private static String belowTop(String path) {
    return path.substring(path.indexOf('/') + 1);
  }

  private static void add(Map<Bit, List<Circuit.Net>> found, Bit wire, Circuit.Net net) {
    found.computeIfAbsent(wire, any -> new ArrayList<>()).add(net);
  }
}
