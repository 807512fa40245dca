package org.gtsmith.importer.elaborate;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.Bit;

/** Reads how an instance is wired whose module the files do not give. */
final class Boxes {
  /** The vendor's cells that may take a reference clock, and hold no GTP channel. */
  private static final Pattern LIBRARY_CELL =
      Pattern.compile("(?i)[IO]*BUF\\w*|(MMCM|PLL)E\\d_\\w+|[IO]DDR|FD\\w{0,2}|GT[XHY]E\\d\\w*");

  private static final Pattern FOLLOWED = Pattern.compile("(?i)ref|pll|clk|gtprx[pn]");

  private Boxes() {}

  static boolean isMissing(PlacedInstance placed) {
    return placed.unit.isEmpty()
        && !LIBRARY_CELL.matcher(placed.instance.module().text()).matches();
  }

  static Elaboration.Box of(PlacedInstance placed, Evaluator evaluator) {
    Map<String, Bit> inputs = new TreeMap<>();
    for (String port : placed.ports().keySet()) {
      if (FOLLOWED.matcher(port).find()) {
        evaluator
            .nets
            .actual(placed, port, Optional.of(Dimensions.vector(1)))
            .ifPresent(value -> inputs.put(Text.lower(port), value.wires().bit(0)));
      }
    }
    return new Elaboration.Box(placed.step(), inputs);
  }
}
