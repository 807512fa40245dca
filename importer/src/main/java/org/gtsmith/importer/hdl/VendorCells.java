package org.gtsmith.importer.hdl;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gtsmith.drp.Primitive;

/** The vendor's library cells, by name. */
public final class VendorCells {
  private static final List<Primitive> PRIMITIVES = List.of(Primitive.values());
  private static final Pattern LOGIC =
      Pattern.compile("(?i)LUT[1-6]|LUT6_2|FD[RSCP]E|LD[CP]E|CARRY4|MUXF[78]|SRL16E|SRLC32E");

  private VendorCells() {}

  /**
   * The letter case counts: in Verilog, {@code gtpe2_common} may be a module or net of the design.
   */
  public static Optional<Primitive> primitive(String module) {
    for (Primitive primitive : PRIMITIVES) {
      if (primitive.module().equals(module)) {
        return Optional.of(primitive);
      }
    }
    return Optional.empty();
  }

  /** A word of VHDL, which has no letter case, with a primitive's name spelled as in Verilog. */
  static String fromVhdl(String word) {
    for (Primitive primitive : PRIMITIVES) {
      if (primitive.module().equalsIgnoreCase(word)) {
        return primitive.module();
      }
    }
    return word;
  }

  /** Whether it is plain logic. Netlists are mostly such cells, so they are not kept. */
  static boolean isLogic(String module) {
    return LOGIC.matcher(module).matches();
  }
}
