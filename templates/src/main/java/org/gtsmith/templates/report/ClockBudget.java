package org.gtsmith.templates.report;

import java.util.ArrayList;
import java.util.List;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.wrapper.ClockLimits;
import org.gtsmith.wrapper.ClockUse;

/** The clock resources that the wrapper takes, and what is left for the user's logic. */
final class ClockBudget {
  private ClockBudget() {}

  static void add(Design design, ClockUse use, Markdown page) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row("Global buffers (BUFG and BUFGCTRL)", use.buffers(), 2 * ClockUse.BUFFERS_IN_A_HALF));
    for (int half = 0; half < 2; half++) {
      List<Integer> banks = new ArrayList<>();
      for (QuadDesign quad : design.quads()) {
        if (quad.quad().common().y() == half) {
          banks.add(quad.bank());
        }
      }
      if (!banks.isEmpty()) {
        String what = "Of those, bound to the half of the die with quad " + Text.and(banks);
        rows.add(row(what, use.buffersBoundTo(half), ClockUse.BUFFERS_IN_A_HALF));
      }
    }
    rows.add(row("MMCMs", use.mmcms(), ClockLimits.mmcmsOf(design.part())));
    use.clocksByBank()
        .forEach(
            (bank, clocks) ->
                rows.add(
                    row(
                        "Global clocks into the region of quad " + bank,
                        clocks,
                        ClockUse.CLOCKS_IN_A_REGION)));
    page.table(List.of("Clock resource", "Used", "Left for your logic"), rows);
    if (design.links().stream()
        .anyMatch(link -> link.txClocks().external() || link.rxClocks().external())) {
      page.paragraph("The user clocks that your logic makes come out of what is left.");
    }
  }

  private static List<String> row(String what, int used, int there) {
    return List.of(what, Integer.toString(used), (there - used) + " of " + there);
  }
}
