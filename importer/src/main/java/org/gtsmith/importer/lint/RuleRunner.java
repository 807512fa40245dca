package org.gtsmith.importer.lint;

import static org.gtsmith.drp.Pin.TXOUTCLK;
import static org.gtsmith.drp.Pin.TXOUTCLKSEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.rules.Findings;
import org.gtsmith.compiler.rules.Rule;
import org.gtsmith.compiler.rules.Rules;
import org.gtsmith.compiler.rules.SiteUnderCheck;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Severity;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Named;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.ActiveValues;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;

/** Runs the compiler's rules on cells, and words each finding for someone who edits HDL. */
final class RuleRunner {
  /**
   * Inputs that count as having a net where they cannot be evaluated: those of which the rules only
   * ask whether they are wired, and the power-downs, so that a part which may be powered is
   * checked.
   */
  private static final Pattern NETS =
      Pattern.compile("GT\\w*REFCLK\\d|SIGVALIDCLK|RXCHBONDI|[TR]XPD|PLL[01]PD");

  private final ExistingDesign survey;
  private final Diagnostics diagnostics;

  RuleRunner(ExistingDesign survey, Diagnostics diagnostics) {
    this.survey = survey;
    this.diagnostics = diagnostics;
  }

  void check(Cell cell) {
    SiteUnderCheck subject = subject(cell);
    Set<String> open = new TreeSet<>();
    for (Findings.Finding finding : Rules.check(subject)) {
      if (isHarmless(cell, finding)) {
        continue;
      }
      String first = finding.names().get(0).name();
      Optional<Port> tied =
          cell.primitive().catalog().port(first).filter(input -> input.tie().asLong() != 0);
      if (cell.leftOut(first) && tied.isPresent()) {
        open.add(first + " (the vendor ties it to " + tied.get().tie() + ")");
      } else if (!isOnlyLeftOut(cell, finding)) {
        diagnostics.add(worded(finding, cell, subject));
      }
    }
    if (!open.isEmpty()) {
      diagnostics.report(
          ImportProblem.INPUT_LEFT_OPEN,
          cell.span(),
          Text.quote(cell.name()) + " leaves open " + Text.and(open),
          "tie each to the level that you mean: synthesis ties an open input low");
    }
  }

  /**
   * Whether it is about nothing but a reserved attribute that is left out, which {@link
   * ValueChecks} reports.
   */
  private static boolean isOnlyLeftOut(Cell cell, Findings.Finding finding) {
    return finding.names().stream()
        .map(Named::name)
        .allMatch(
            name ->
                cell.leftOut(name)
                    && cell.primitive()
                        .catalog()
                        .attribute(name)
                        .filter(attribute -> attribute.group() == Attribute.Group.RESERVED)
                        .isPresent());
  }

  /** Whether it is an error about nothing but a part that is off, or that no channel uses. */
  private boolean isHarmless(Cell cell, Findings.Finding finding) {
    return finding.rule().severity() == Severity.ERROR
        && finding.names().stream()
            .map(Named::name)
            .allMatch(name -> !ActiveValues.acts(cell, name) || isOfUnusedPll(cell, name));
  }

  private boolean isOfUnusedPll(Cell cell, String name) {
    return cell.primitive() == Primitive.COMMON
        && Arrays.stream(Pll.values())
            .anyMatch(
                pll -> name.startsWith(pll.name()) && !new PllUse(survey, cell, pll).isPossible());
  }

  private static Diagnostic worded(Findings.Finding finding, Cell cell, SiteUnderCheck subject) {
    Rule rule = finding.rule();
    List<String> names = finding.names().stream().map(Named::name).toList();
    List<String> notes = new ArrayList<>(List.of(rule.citation()));
    List<String> implied = names.stream().filter(cell::leftOut).toList();
    if (!implied.isEmpty()) {
      notes.add("the instance leaves out " + Text.and(implied));
    }
    Span span =
        names.stream()
            .flatMap(name -> Stream.ofNullable(cell.spans().get(name)))
            .findFirst()
            .orElse(cell.span());
    return new Diagnostic(
        rule,
        span,
        Rules.describe(finding, subject, named -> Optional.empty()),
        rule.hdlHelp(),
        notes);
  }

  private SiteUnderCheck subject(Cell cell) {
    Optional<Cell> common =
        cell.primitive() == Primitive.CHANNEL ? survey.common(cell) : Optional.empty();
    Map<Pll, Frequency> refclks = new EnumMap<>(Pll.class);
    for (Pll pll : Pll.values()) {
      if (cell.primitive() != Primitive.COMMON
          || !new PllUse(survey, cell, pll).isSetUpAtRunTime()) {
        new Clocks(survey)
            .refclk(common.orElse(cell), pll)
            .ifPresent(clock -> refclks.put(pll, clock));
      }
    }
    return new SiteUnderCheck(
        cell.primitive(),
        cell.values(),
        withNets(cell),
        new SiteUnderCheck.Surroundings(common.map(this::subject), refclks, Optional.empty()));
  }

  /** The ports that the rules are to take as having a net. */
  private Set<String> withNets(Cell cell) {
    Set<String> connected = new HashSet<>(cell.connected());
    cell.unknown().keySet().stream().filter(NETS.asMatchPredicate()).forEach(connected::add);
    for (Direction direction : Direction.values()) {
      // Wizard cores wire every clock to a port, even a clock that they turn off.
      String clock = direction.of(TXOUTCLK).name();
      if (cell.is(direction.of(TXOUTCLKSEL), 0) && !survey.feedsAnyCell(cell, clock)) {
        connected.remove(clock);
      }
    }
    for (Pll pll : Pll.values()) {
      // Select 001 takes the only clock, on whichever input it is.
      if (cell.is(pll.refclkSelect(), 1)
          && Clocks.selectedInput(cell, pll).filter(connected::contains).isPresent()) {
        connected.add(Refclk.INPUTS.get(0));
      }
    }
    return connected;
  }
}
