package org.gtsmith.wrapper;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.wrapper.netlist.ModulePort;

/** Finds the user's names that lead to the same identifier. VHDL and UCF ignore letter case. */
final class NameCheck {
  /** An identifier of the wrapper, with the place in the spec that it comes from, if any. */
  record Declared(String name, Span owner) {}

  private NameCheck() {}

  /** Reports each owner once. */
  static void run(List<Declared> names, Span spec, Diagnostics diagnostics) {
    Map<String, Span> owners = new HashMap<>();
    Set<Span> reported = new HashSet<>();
    for (Declared declared : names) {
      Span earlier = owners.putIfAbsent(Text.lower(declared.name()), declared.owner());
      if (earlier != null && reported.add(declared.owner().or(earlier))) {
        diagnostics.report(
            Problem.NAME_CLASH,
            declared.owner().or(earlier).or(spec),
            "this name leads to "
                + Text.quote(declared.name())
                + " in the wrapper, and so does another",
            "rename the link or reference clock");
      }
    }
  }

  /** Two pads of one name would be put on the same pin. VHDL does not tell letter case apart. */
  static void pads(List<ModulePort.Pad> pads, Diagnostics diagnostics) {
    Map<String, ModulePort.Pad> seen = new HashMap<>();
    for (ModulePort.Pad pad : pads) {
      ModulePort.Pad first = seen.putIfAbsent(Text.lower(pad.name()), pad);
      // Where the spec names neither, the wrapper's ports clash too, and that is reported.
      if (first != null && !pad.namedAt().or(first.namedAt()).equals(Span.NONE)) {
        diagnostics.report(
            Problem.NAME_CLASH,
            pad.namedAt().or(first.namedAt()),
            "`pads` gives the name "
                + Text.quote(pad.name())
                + " to both pin "
                + first.pin()
                + " and pin "
                + pad.pin(),
            "give each pad the name of its own port in your top level");
      }
    }
  }
}
