package org.gtsmith.importer.adapter;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.elaborate.Circuit;
import org.gtsmith.importer.spec.ImportedSpec;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.templates.Layout;
import org.gtsmith.templates.verilog.VerilogPrinter;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Netlist;
import org.gtsmith.wrapper.netlist.Role;

/**
 * Writes a module with a wizard core's name and ports around the wrapper that replaces the core.
 */
public final class Adapter {
  /** What every adapter starts with. */
  public static final String FIRST_WORDS = "// Adapter made by gtsmith import";

  private static final Pattern LANE_DATA = Pattern.compile("gt\\d+_(txdata_in|rxdata_out)");

  /**
   * What the template lays out.
   *
   * @param helper a further module that the adapter needs; may be empty
   */
  public record View(VerilogPrinter.ModuleView module, List<String> parameters, String helper) {}

  private Adapter() {}

  /**
   * The outermost module with the wizard's port names that holds its own reference clock buffer.
   */
  public static Optional<Circuit.Outline> core(Circuit circuit, Diagnostics diagnostics) {
    List<Circuit.Outline> cores =
        circuit.modules().stream().filter(module -> has(module, LANE_DATA)).toList();
    Optional<Circuit.Outline> whole =
        cores.stream().filter(module -> has(module, RefclkPads.PAD)).findFirst();
    if (whole.isEmpty()) {
      diagnostics.report(
          ImportProblem.NO_ADAPTER,
          cores.stream().findFirst().map(Circuit.Outline::span).orElse(Span.NONE),
          cores.isEmpty()
              ? "the `adapter` option needs the HDL of a wizard core, with ports such as"
                  + " gt0_txdata_in"
              : "the core "
                  + Text.quote(cores.get(0).name())
                  + " takes its PLL and user clocks from outside, and the wrapper makes its own",
          cores.isEmpty()
              ? "add the core's folder, or its netlist"
              : "add the example design's _support module and its files: the adapter can replace"
                  + " that module");
    }
    return whole;
  }

  /** The directions for which a core gives out user clocks, which the user's logic may run on. */
  public static Set<Direction> clocksOf(Circuit.Outline core) {
    return Arrays.stream(Direction.values())
        .filter(side -> has(core, Pattern.compile("gt\\d+_" + side.key() + "usrclk2?_out")))
        .collect(Collectors.toSet());
  }

  private static boolean has(Circuit.Outline module, Pattern port) {
    return module.ports().stream()
        .anyMatch(terminal -> port.matcher(Text.lower(terminal.name())).matches());
  }

  /** {@code spec} must have compiled. */
  public static String write(
      Circuit.Outline core, ExistingDesign survey, ImportedSpec spec, Diagnostics diagnostics) {
    if (!hasPlainPorts(core, diagnostics)) {
      return "";
    }
    Design design = spec.design().orElseThrow();
    List<OldLane> lanes = OldLane.all(core, survey, spec);
    OldPorts old = new OldPorts(core);
    NewPorts wrapper = new NewPorts(Wrapper.of(design, diagnostics).netlist());
    DrpPorts drp = new DrpPorts(design.name(), old, wrapper);

    old.input("sysclk_in")
        .ifPresent(
            clock -> wrapper.drive(Role.Shared.SYSTEM_CLOCK, any -> Padded.bits(clock, 0, 1)));
    wrapper.drive(
        Role.Shared.RESET,
        any ->
            old.input("soft_reset_in")
                .map(reset -> Padded.bits(reset, 0, 1))
                .orElse(Literal.FALSE));
    new RefclkPads(design, survey, lanes, old, wrapper).wire();
    wireCommons(lanes, old, wrapper, drp);
    for (LinkDesign link : design.links()) {
      List<OldLane> own =
          lanes.stream()
              .filter(lane -> lane.link().name().equals(link.name()))
              .sorted(Comparator.comparing(OldLane::index))
              .toList();
      new LinkInputs(link, own, old, wrapper).wire();
      own.forEach(lane -> new LaneOutputs(lane, old, wrapper).wire());
      drp.wire(
          link.name(),
          signal -> new Role.OfLink(link.name(), signal),
          own.stream().map(lane -> new DrpPorts.Old(lane.number(), false)).toList());
    }
    String text = text(design.name(), old, wrapper, drp);
    old.report(diagnostics);
    return text;
  }

  private static boolean hasPlainPorts(Circuit.Outline core, Diagnostics diagnostics) {
    List<Circuit.Terminal> odd =
        core.ports().stream()
            .filter(port -> port.width() == 0 || !isPlainName(port.name()))
            .toList();
    for (Circuit.Terminal port : odd) {
      diagnostics.report(
          ImportProblem.NO_ADAPTER,
          port.span(),
          "port " + Text.quote(port.name()) + " has no plain name and known width",
          "give the core as the wizard wrote it");
    }
    return odd.isEmpty();
  }

  /**
   * In the name of a common's port, gtN numbers the commons (confirmed only for gt0). An N above
   * the number of commons is a lane number.
   */
  private static void wireCommons(
      List<OldLane> lanes, OldPorts old, NewPorts wrapper, DrpPorts drp) {
    List<Integer> banks =
        lanes.stream().map(lane -> lane.channel().lane().bank()).distinct().toList();
    for (int number = 0; number < banks.size(); number++) {
      int bank = banks.get(number);
      wireLocks(number, bank, old, wrapper);
      drp.wire(
          "q" + bank,
          signal -> new Role.OfQuad(bank, signal),
          List.of(new DrpPorts.Old(number, true)));
    }
    lanes.stream()
        .filter(lane -> lane.number() >= banks.size())
        .forEach(lane -> wireLocks(lane.number(), lane.channel().lane().bank(), old, wrapper));
  }

  private static void wireLocks(int number, int bank, OldPorts old, NewPorts wrapper) {
    for (Pll pll : Pll.values()) {
      wrapper
          .output(new Role.OfPll(bank, pll, Role.PllSignal.LOCK))
          .ifPresent(
              lock ->
                  old.drive(
                      "gt" + number + "_" + pll.key() + "lock_out",
                      width -> Padded.bits(lock, 0, width)));
    }
  }

  private static String text(String design, OldPorts old, NewPorts wrapper, DrpPorts drp) {
    List<Block> blocks =
        Stream.of(wrapper.outputs(), drp.block(), wrapper.instance(old), old.outputs())
            .filter(block -> !block.items().isEmpty())
            .toList();
    String banner = FIRST_WORDS + ": the ports of the wizard's core, around " + design + ".";
    Netlist netlist = new Netlist(old.core().name(), List.of(), old.ports(), blocks);
    return Layout.render(
        Adapter.class,
        "adapter",
        new View(
            VerilogPrinter.view(banner, netlist),
            old.core().parameters().stream().filter(Adapter::isPlainName).toList(),
            drp.module().map(text -> "\n" + text).orElse("")));
  }

  private static boolean isPlainName(String name) {
    return name.matches("[A-Za-z_]\\w*");
  }
}
