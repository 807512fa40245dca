package org.gtsmith.templates.report;

import java.util.ArrayList;
import java.util.List;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.clock.SystemClock;
import org.gtsmith.compiler.control.LogicSettings;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Pll;
import org.gtsmith.templates.Outputs;
import org.gtsmith.wrapper.Wrapper;

/** NAME.md: the design for reviewers. */
public final class Report {
  private Report() {}

  public static String render(Design design, Wrapper wrapper) {
    Markdown page =
        new Markdown()
            .paragraph("<!-- " + Outputs.banner(design) + " -->")
            .heading(1, Markdown.code(design.name()));
    design
        .spec()
        .description()
        .ifPresent(text -> page.paragraph("Description: " + Markdown.text(text)));
    SystemClock clock = design.systemClock();
    page.list(
        List.of(
            "Part: "
                + design.part()
                + design
                    .spec()
                    .board()
                    .map(board -> ", on the " + BoardReport.text(board, board.title()))
                    .orElse(""),
            "System clock: "
                + (clock.stated() ? "" : "at most ")
                + clock.frequency()
                + (clock.halvings() > 0 ? ", divided to " + clock.drpClock() + " for the DRP" : ""),
            "Checked against UG482 and a register model; not in Vivado, and not on silicon."));
    remarks(design, page);
    page.heading(2, "Clocks");
    page.table(
        List.of("Reference clock", "Frequency", "Pins", "Site"),
        design.refclks().stream()
            .map(
                refclk ->
                    List.of(
                        Markdown.code(refclk.name()),
                        refclk.frequency().toString(),
                        refclk
                            .pins()
                            .map(pins -> pins.input().p() + ", " + pins.input().n())
                            .orElse("none: from the fabric"),
                        refclk.pins().map(pins -> pins.input().site().toString()).orElse("none")))
            .toList());
    page.fenced("mermaid", ClockTree.of(design));
    ClockBudget.add(design, wrapper.clockUse(), page);
    design.links().forEach(link -> LinkReport.add(design, link, page));
    design.quads().forEach(quad -> quad(quad, page));
    page.heading(2, "Reset logic")
        .table(
            List.of("Setting", "Value"),
            LogicSettings.of(design).entrySet().stream()
                .map(setting -> List.of(Markdown.code(setting.getKey()), setting.getValue()))
                .toList());
    design.spec().resetLogic().ifPresent(logic -> TimeoutReport.add(design, logic, page));
    wrapper.registers().ifPresent(map -> RegisterReport.add(map, page));
    page.heading(2, "Ports");
    page.table(
        List.of("Port", "Direction", "Bits", "Meaning"),
        wrapper.ports().stream()
            .map(
                port ->
                    List.of(
                        Markdown.code(port.name()),
                        port.direction(),
                        Integer.toString(port.width()),
                        port.meaning()))
            .toList());
    BoardReport.add(design, page);
    return page.toString();
  }

  private static void remarks(Design design, Markdown page) {
    List<List<String>> rows = new ArrayList<>();
    design
        .remarks()
        .forEach(
            remark ->
                rows.add(
                    List.of(
                        Markdown.code(remark.code().id()),
                        remark.message(),
                        remark.severity().label())));
    for (Diagnostic waived : design.waived()) {
      String reason =
          design.spec().waivers().stream()
              .filter(waiver -> waiver.code().equals(waived.code().id()))
              .findFirst()
              .orElseThrow()
              .reason();
      rows.add(
          List.of(
              Markdown.code(waived.code().id()),
              waived.message(),
              "waived: " + Markdown.text(reason)));
    }
    if (!rows.isEmpty()) {
      page.heading(2, "Warnings and unconfirmed values")
          .table(List.of("Code", "Finding", "Status"), rows);
    }
  }

  private static void quad(QuadDesign quad, Markdown page) {
    page.heading(2, "Quad " + quad.bank());
    List<String> uses = new ArrayList<>();
    for (Pll pll : Pll.values()) {
      List<String> users = new ArrayList<>();
      quad.use(pll).ifPresent(use -> use.links().forEach(link -> users.add(Markdown.code(link))));
      quad.share()
          .filter(share -> share.pll() == pll)
          .ifPresent(share -> users.add("the other core"));
      uses.add(pll + (users.isEmpty() ? " is powered down." : " serves " + Text.and(users) + "."));
    }
    if (!quad.ours()) {
      uses.add(
          quad.quad().common()
              + " is the other core's. Give it the values below, wire the reference clock to the"
              + " input that they name, and reset the PLL after configuration.");
    }
    page.list(uses).table(ValueRows.COLUMNS, ValueRows.of(List.of(quad.common()), !quad.ours()));
  }
}
