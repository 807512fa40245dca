package org.gtsmith.importer.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.Circuit;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.tcl.Glob;
import org.gtsmith.importer.tcl.Xdc;
import org.gtsmith.importer.wizard.WizardCore;

/**
 * An existing design, as far as its files and the options give it.
 *
 * @param cells those of the HDL, or else those that the wizard's settings stand for
 * @param cores the wizard's settings for a channel, by its path
 * @param otherRefclks the reference clock that another core's settings give a channel, by its path
 * @param refclk that of the option
 */
public record ExistingDesign(
    List<Cell> cells,
    Circuit circuit,
    Map<String, WizardCore> cores,
    Map<String, Frequency> otherRefclks,
    Xdc xdc,
    ConstraintOrder order,
    Optional<Part> part,
    Optional<Frequency> refclk) {

  /** The wizard core that all the channels belong to. */
  public Optional<WizardCore> core() {
    List<Optional<WizardCore>> all =
        all(Primitive.CHANNEL).stream()
            .map(channel -> Optional.ofNullable(cores.get(channel.path())))
            .distinct()
            .toList();
    return all.size() == 1 ? all.get(0) : Optional.empty();
  }

  /** The wizard cores of a channel, or of the channels of a common. */
  public Stream<WizardCore> cores(Cell cell) {
    return (cell.primitive() == Primitive.COMMON ? channels(cell) : List.of(cell))
        .stream().flatMap(channel -> Stream.ofNullable(cores.get(channel.path())));
  }

  /** The top module with the most channels that are powered. Any other is reported. */
  public Optional<Circuit.Outline> mainTop(Diagnostics diagnostics) {
    List<Circuit.Outline> tops = circuit.modules().stream().filter(Circuit.Outline::top).toList();
    Optional<Circuit.Outline> main =
        tops.stream().max(Comparator.comparing(top -> poweredChannels(top.prefix()).size()));
    tops.stream()
        .filter(top -> !top.name().equals(main.orElseThrow().name()))
        .forEach(
            other ->
                diagnostics.report(
                    ImportProblem.NOT_CARRIED,
                    other.span(),
                    "the top module "
                        + Text.quote(other.name())
                        + " is left out; the spec is for "
                        + Text.quote(main.orElseThrow().name()),
                    "give the module that holds both, or the files of one at a time"));
    return main;
  }

  /** The channels that have a direction on, of those whose paths start so. */
  public List<Cell> poweredChannels(String prefix) {
    return all(Primitive.CHANNEL).stream()
        .filter(cell -> cell.path().startsWith(prefix) && !cell.running().isEmpty())
        .toList();
  }

  /** The channels whose paths start so, with the commons and clock buffers of their top modules. */
  public ExistingDesign within(String prefix) {
    Set<String> tops = new HashSet<>();
    for (Cell channel : poweredChannels(prefix)) {
      tops.add(channel.top());
      common(channel).ifPresent(common -> tops.add(common.top()));
    }
    List<Cell> kept =
        cells.stream()
            .filter(
                cell ->
                    cell.primitive() == Primitive.CHANNEL
                        ? cell.path().startsWith(prefix)
                        : tops.contains(cell.top()))
            .toList();
    return withCells(kept);
  }

  public ExistingDesign withCells(List<Cell> kept) {
    return new ExistingDesign(kept, circuit, cores, otherRefclks, xdc, order, part, refclk);
  }

  /** Whether the cells are real instances. */
  public boolean fromHdl() {
    return !circuit.cells().isEmpty();
  }

  public List<Cell> all(Primitive primitive) {
    return cells.stream().filter(cell -> cell.primitive() == primitive).toList();
  }

  /** The cell that drives a wire. */
  public Optional<Cell> driver(Bit wire) {
    return wire instanceof Bit.Output output
        ? cells.stream().filter(cell -> cell.path().equals(output.cell())).findFirst()
        : Optional.empty();
  }

  /** Whether an output is seen to reach an input of a cell, through any clock buffers. */
  public boolean feedsAnyCell(Cell cell, String output) {
    Bit wire = new Bit.Output(cell.path(), output);
    return cells.stream()
        .flatMap(other -> other.sources().values().stream())
        .anyMatch(source -> source.unbuffered().equals(wire));
  }

  /**
   * A channel's common: the one that it is wired to, or else the only one, where the files do not
   * show what lies between them.
   */
  public Optional<Cell> common(Cell channel) {
    Optional<Cell> wired = wiredCommon(channel);
    if (wired.isPresent()) {
      return wired;
    }
    List<Cell> commons = all(Primitive.COMMON);
    boolean alone = commons.size() == 1 && wiredChannels(commons.get(0)).isEmpty();
    return alone ? Optional.of(commons.get(0)) : Optional.empty();
  }

  /** The common that drives a channel's PLL inputs. */
  public Optional<Cell> wiredCommon(Cell channel) {
    return Stream.of("PLL0CLK", "PLL1CLK")
        .flatMap(port -> driver(channel.source(port)).stream())
        .filter(cell -> cell.primitive() == Primitive.COMMON)
        .findFirst();
  }

  /** The channels that are wired to a common. */
  public List<Cell> wiredChannels(Cell common) {
    return all(Primitive.CHANNEL).stream()
        .filter(channel -> isAt(wiredCommon(channel), common))
        .toList();
  }

  /** The channels of a common, including those that are only assumed to be wired to it. */
  public List<Cell> channels(Cell common) {
    return all(Primitive.CHANNEL).stream()
        .filter(channel -> isAt(common(channel), common))
        .toList();
  }

  private static boolean isAt(Optional<Cell> found, Cell cell) {
    return found.filter(one -> one.path().equals(cell.path())).isPresent();
  }

  /** The package pin of a pad of a channel or a clock buffer. */
  public Optional<Xdc.Property<String>> pin(Cell cell, String pad) {
    return port(cell, pad).flatMap(xdc::pin);
  }

  /** The port of the top module that a pad is wired to. */
  public Optional<String> port(Cell cell, String pad) {
    return cell.source(pad).unbuffered() instanceof Bit.Pad input
        ? Optional.of(input.name())
        : Optional.ofNullable(circuit.outputPads().get(new Bit.Output(cell.path(), pad)));
  }

  /** A cell's LOC, from the constraints or else from its attribute. */
  public Optional<Xdc.Property<Site>> location(Cell cell) {
    return locations(cell).stream()
        .reduce((first, second) -> second)
        .or(() -> cell.site().map(site -> new Xdc.Property<>(cell.name(), site, cell.span())));
  }

  /** The LOCs that another beats, on every cell that they are for. */
  List<Xdc.Property<Site>> overriddenSites() {
    List<Xdc.Property<Site>> beaten = new ArrayList<>();
    cells.forEach(cell -> beaten.addAll(locations(cell)));
    cells.forEach(cell -> location(cell).ifPresent(site -> beaten.removeIf(site::equals)));
    return beaten;
  }

  /** The last counts. One that gives only the end of the path is a core's, and comes first. */
  private List<Xdc.Property<Site>> locations(Cell cell) {
    List<Xdc.Property<Site>> sites =
        xdc.sites().stream().filter(site -> site.value().primitive() == cell.primitive()).toList();
    // Where there is one of each, names do not matter.
    if (sites.size() == 1 && all(cell.primitive()).size() == 1) {
      return sites;
    }
    List<Cell> alike =
        all(cell.primitive()).stream().filter(other -> other.top().equals(cell.top())).toList();
    // A pattern that fits several cells places none.
    return sites.stream()
        .filter(
            site ->
                names(site, cell, "*")
                    && alike.stream().filter(other -> names(site, other, "*")).count() == 1)
        .sorted(Comparator.comparing(site -> names(site, cell, "")))
        .toList();
  }

  /**
   * The files may be only part of the design, so the end of a path is enough. {@code above} is the
   * pattern for the levels that the constraint may leave out.
   */
  private static boolean names(Xdc.Property<Site> site, Cell cell, String above) {
    String below = cell.path().substring(cell.top().length());
    // Synthesis puts `inst` or `U0` below the top of a core.
    String path = ("/" + below).replaceAll("(?i)/(inst|U0)(?=/)", "");
    String pattern = ("/" + site.pattern()).replaceAll("(?i)/(inst|U0)(?=/)", "");
    return Glob.matches(above + pattern, path) || Text.lower(pattern).endsWith(Text.lower(path));
  }
}
