package org.gtsmith.importer.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.config.device.Part;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Pads;
import org.gtsmith.importer.tcl.Xdc;

/** Checks that the LOCs and package pins of the constraints name the same sites. */
final class PinChecks {
  private final ExistingDesign survey;
  private final Part part;
  private final Diagnostics diagnostics;

  private PinChecks(ExistingDesign survey, Part part, Diagnostics diagnostics) {
    this.survey = survey;
    this.part = part;
    this.diagnostics = diagnostics;
  }

  /** Without a part, it reports only what is wrong on every part that has the pins. */
  static void check(ExistingDesign survey, Diagnostics diagnostics) {
    if (survey.part().isPresent()) {
      new PinChecks(survey, survey.part().get(), diagnostics).run();
      return;
    }
    if (survey.xdc().pins().isEmpty()) {
      return;
    }
    List<Part> parts = Pads.fitting(survey);
    List<Diagnostics> trials = new ArrayList<>();
    for (Part part : parts) {
      Diagnostics trial = new Diagnostics();
      new PinChecks(survey, part, trial).run();
      if (trial.all().isEmpty()) {
        trials.clear();
        break;
      }
      trials.add(trial);
    }
    trials.stream()
        .min(Comparator.comparing(Diagnostics::errorCount))
        .ifPresentOrElse(
            trial -> trial.all().forEach(diagnostics::add),
            () ->
                diagnostics.report(
                    ImportProblem.CHECK_SKIPPED,
                    Span.NONE,
                    "package pins are not checked against sites: the part is not known",
                    "give it with the `device` option"));
  }

  private void run() {
    for (Xdc.Property<Site> site : survey.xdc().sites()) {
      Set<Site> known = Pads.sites(part, site.value().primitive()).keySet();
      if (!known.contains(site.value())) {
        diagnostics.report(
            Problem.UNKNOWN_LANE,
            site.span(),
            "LOC " + site.value() + " is not a site of " + part,
            "use " + Text.or(known));
      }
    }
    Set<Span> judged = new HashSet<>();
    survey.cells().forEach(cell -> cell(cell, judged));
    loosePins(judged);
    quads();
  }

  private void cell(Cell cell, Set<Span> judged) {
    List<String> pads = Pads.of(cell.primitive());
    pads.forEach(pad -> survey.pin(cell, pad).ifPresent(pin -> judged.add(pin.span())));
    Optional<Xdc.Property<Site>> first = survey.location(cell).filter(any -> survey.fromHdl());
    String origin = "LOC puts " + Text.quote(cell.name()) + " at ";
    for (String pad : pads) {
      Optional<Xdc.Property<String>> found = survey.pin(cell, pad);
      if (found.isEmpty()) {
        continue;
      }
      Xdc.Property<String> pin = found.get();
      Optional<Site> site = Pads.siteOf(part, cell.primitive(), pin.value());
      Optional<String> right =
          site.or(() -> Pads.place(survey, part, cell))
              .map(Pads.sites(part, cell.primitive())::get)
              .map(pins -> pins.get(pads.indexOf(pad)));
      if (!right.equals(Optional.of(pin.value()))) {
        diagnostics.report(
            ImportProblem.WRONG_PIN,
            pin.span(),
            "pin "
                + pin.value()
                + " of "
                + part
                + " is not "
                + pad
                + " of any "
                + cell.primitive().module(),
            right
                .map(known -> "use " + known + swapRemedy(cell))
                .orElse("check the pin and the part"));
      } else if (first.isEmpty() || moves(pin, site.orElseThrow(), cell, first.get())) {
        first.ifPresent(loc -> reportMoved(pin, site.orElseThrow(), cell, loc));
        first = site.map(known -> new Xdc.Property<>(pad, known, pin.span()));
        origin = "pin " + pin.value() + " of its " + pad + " belongs to ";
      } else if (!site.orElseThrow().equals(first.get().value())) {
        mismatch(pin, site.get(), origin + first.get().value(), first.get().span());
        return;
      }
    }
  }

  /** Whether a pin is read after a cell's LOC, and names a site that no other LOC holds. */
  private boolean moves(Xdc.Property<String> pin, Site site, Cell cell, Xdc.Property<Site> held) {
    return !site.equals(held.value())
        && survey.location(cell).equals(Optional.of(held))
        && survey.order().isBefore(held.span(), pin.span())
        && survey.xdc().sites().stream().noneMatch(other -> other.value().equals(site));
  }

  private void reportMoved(Xdc.Property<String> pin, Site site, Cell cell, Xdc.Property<Site> loc) {
    diagnostics.report(
        LintProblem.LANE_MISMATCH_OVERRIDDEN,
        pin.span(),
        "PACKAGE_PIN %s of %s moves %s to %s, though its core's LOC names %s"
            .formatted(
                pin.value(), Text.quote(pin.pattern()), Text.quote(cell.name()), site, loc.value()),
        "give the cell a LOC of your own; a script that reads the core's XDC last keeps the core's"
            + " site without a warning",
        "see " + loc.span(),
        "A project reads a core's constraints before yours, and the later one wins. (UG903)");
  }

  private void mismatch(Xdc.Property<String> pin, Site site, String other, Span where) {
    diagnostics.report(
        Problem.LANE_MISMATCH,
        pin.span(),
        "PACKAGE_PIN "
            + pin.value()
            + " of "
            + Text.quote(pin.pattern())
            + " belongs to "
            + site
            + " on "
            + part
            + ", but "
            + other,
        "make the LOC and the pins name one site: the tools may follow the LOC without a warning",
        "see " + where);
  }

  /**
   * Compares the pins that no net leads to with the LOCs: reports pins without a LOC where another
   * LOC has no pins.
   */
  private void loosePins(Set<Span> judged) {
    Map<Site, Xdc.Property<String>> pinned = new LinkedHashMap<>();
    for (Xdc.Property<String> pin : survey.xdc().pins()) {
      Pads.siteOf(part, Primitive.CHANNEL, pin.value())
          .ifPresent(site -> pinned.putIfAbsent(site, pin));
    }
    List<Xdc.Property<Site>> located =
        survey.xdc().sites().stream()
            .filter(site -> site.value().primitive() == Primitive.CHANNEL)
            .toList();
    Iterator<Xdc.Property<Site>> spare =
        located.stream().filter(site -> !pinned.containsKey(site.value())).iterator();
    pinned.forEach(
        (site, pin) -> {
          if (spare.hasNext()
              && !judged.contains(pin.span())
              && located.stream().noneMatch(known -> known.value().equals(site))) {
            Xdc.Property<Site> other = spare.next();
            mismatch(pin, site, "LOC names " + other.value() + ", which has no pins", other.span());
          }
        });
  }

  /** The channels of one common lie in its quad, each at a site of its own. */
  private void quads() {
    Map<String, Cell> taken = new HashMap<>();
    Map<String, Site> commons = new HashMap<>();
    for (Cell channel : survey.all(Primitive.CHANNEL)) {
      Optional<Site> site = Pads.place(survey, part, channel);
      Optional<Cell> common = survey.wiredCommon(channel);
      if (site.isEmpty() || common.isEmpty()) {
        continue;
      }
      Cell earlier = taken.putIfAbsent(channel.top() + site.get(), channel);
      if (earlier != null) {
        diagnostics.report(
            Problem.LANE_IN_USE,
            channel.span(),
            Text.quote(channel.path())
                + " and "
                + Text.quote(earlier.path())
                + " are both at "
                + site.get(),
            "give each its own site and pins");
      }
      Site own = new Site(Primitive.COMMON, site.get().x(), site.get().y() / 4);
      Site quad =
          commons.computeIfAbsent(
              common.get().path(),
              any -> survey.location(common.get()).map(Xdc.Property::value).orElse(own));
      if (!quad.equals(own)) {
        diagnostics.report(
            ImportProblem.PLL_WIRING,
            channel.spanOf("PLL0CLK"),
            Text.quote(channel.path())
                + " is at "
                + site.get()
                + ", and its PLLs are those of "
                + quad,
            "a channel can run only on the PLLs of its own quad, " + own);
      }
    }
  }

  private static String swapRemedy(Cell cell) {
    return cell.primitive() == Primitive.CHANNEL
        ? "; if the board swaps P and N, correct that with TXPOLARITY or RXPOLARITY"
        : "; a clock pair that the board swaps only inverts the clock, which does no harm";
  }
}
