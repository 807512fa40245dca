package org.gtsmith.templates.software;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.program.ModeProgram;
import org.gtsmith.compiler.program.Writes;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.Signal;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Pin;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.program.DrpProgram;
import org.gtsmith.drp.program.Step;

/**
 * What every form of software holds: a design's programs, and the sites and ports that they name.
 * Sites and ports are numbered by their place in these lists.
 */
record Routines(
    Design design,
    List<Site> sites,
    List<String> ports,
    List<Action> image,
    List<Routine> programs) {
  /** Stands for the wrapper's input LINK_mode, and is set on the link's lane 0. */
  static final String MODE = "MODE";

  /** The same for a link that sends on a shared lane 0, where {@link #MODE} is the receiver's. */
  private static final String TX_MODE = "TX_MODE";

  private static final String LOW_IN_RESET =
      "[TR]XUSERRDY|[TR]XDLYSRESET|TXPHINIT|TXPHALIGN|TXDLYEN";

  /** A step, with its comment. */
  record Action(Step step, String note) {}

  record Routine(ModeChange change, List<Action> actions) {}

  static Routines of(Design design) {
    List<Routine> programs =
        design.programs().stream().map(planned -> routine(design, planned)).toList();
    Set<String> ports = new TreeSet<>(List.of(MODE, "DMONITOROUT", Pin.RXPMARESETDONE.name()));
    programs.stream()
        .flatMap(program -> program.actions().stream())
        .forEach(action -> Operands.of(action.step()).port().ifPresent(ports::add));
    // No program waits for these answers, but a user's callbacks may name them.
    for (Pin request : List.of(Pin.TXDLYSRESET, Pin.RXDLYSRESET)) {
      if (ports.contains(request.name())) {
        ports.add(request + "DONE");
      }
    }
    return new Routines(
        design,
        design.sites().stream().map(SiteConfig::site).toList(),
        List.copyOf(ports),
        design.sites().stream()
            .flatMap(site -> Writes.image(site).stream())
            .map(noted -> new Action(noted.write(), plain(noted.fields())))
            .toList(),
        programs);
  }

  /** The mode input changes after the writes, while the resets are held. */
  private static Routine routine(Design design, ModeProgram planned) {
    ModeChange change = planned.change();
    List<Action> actions = actions(planned.program());
    int held = (int) actions.stream().takeWhile(action -> holdsOrWrites(action.step())).count();
    actions.add(held, selects(design, change.link(), change.to()));
    return new Routine(change, List.copyOf(actions));
  }

  /** The program that brings the links up; none where the wrapper's reset logic does that. */
  List<Action> startUp() {
    if (design.spec().resetLogic().isPresent()) {
      return List.of();
    }
    List<Action> actions = actions(design.startUp());
    int held =
        (int)
            actions.stream()
                .takeWhile(
                    action -> action.step() instanceof Step.Delay || holdsOrWrites(action.step()))
                .count();
    for (LinkDesign link : design.links()) {
      if (link.modes().size() > 1) {
        actions.add(held, selects(design, link, link.initial()));
      }
    }
    return actions;
  }

  /** The port of a link's lane 0 that stands for its mode. */
  static String modePort(Design design, LinkDesign link) {
    return design.holdsDrp(link, link.lanes().get(0)) ? MODE : TX_MODE;
  }

  private static Action selects(Design design, LinkDesign link, ModeDesign mode) {
    return new Action(
        new Step.Drive(link.lanes().get(0).site(), modePort(design, link), mode.index()),
        link.name() + "_mode");
  }

  private static List<Action> actions(DrpProgram program) {
    List<Action> actions = new ArrayList<>();
    for (DrpProgram.Line line : program.lines()) {
      line.step().ifPresent(step -> actions.add(new Action(step, plain(line.comment()))));
    }
    return actions;
  }

  /** Whether a step puts a direction into reset, or is a write. */
  private static boolean holdsOrWrites(Step step) {
    return step instanceof Step.Write
        || (step instanceof Step.Drive drive
            && drive.port().matches(drive.value() == 0 ? LOW_IN_RESET : "GT[TR]XRESET"));
  }

  /** Text that can end no comment and open no string, in C, Tcl or Verilog. */
  private static String plain(String text) {
    return text.replaceAll("[^\\w .,:;=+()\\[\\]'%/-]", "_");
  }

  /** As "link eth, lane 0" or "quad 213". */
  String describe(Site site) {
    for (QuadDesign quad : design.quads()) {
      for (Design.Seat seat : design.seats(quad)) {
        if (seat.channel().site().equals(site)) {
          return "link " + seat.link().name() + ", lane " + seat.channel().lane().index();
        }
      }
    }
    return design.quads().stream()
        .filter(quad -> quad.common().site().equals(site))
        .map(quad -> "quad " + quad.bank())
        .findFirst()
        .orElseThrow();
  }

  /** Where a port is on the wrapper. */
  static String describe(String port) {
    if (port.equals(MODE)) {
      return "LINK_mode, set on lane 0; ignore it where the wrapper has none";
    }
    if (port.equals(TX_MODE)) {
      return "LINK_mode of the link that sends on a shared lane, set on its lane 0";
    }
    Matcher pll = Pattern.compile("(PLL[01])(RESET|LOCK|PD)").matcher(port);
    if (pll.matches()) {
      return "qBANK_" + Text.lower(pll.group(1) + "_" + pll.group(2).replace("PD", "POWER_DOWN"));
    }
    Optional<Signal> signal =
        Signal.ALL.stream()
            .filter(Signal::isPort)
            .filter(known -> known.pins().stream().anyMatch(pin -> pin.name().equals(port)))
            .findFirst();
    if (signal.isPresent()) {
      return "LINK_"
          + signal.get().name()
          + (signal.get().role() == Signal.Role.USER ? ", where the wrapper has it" : "");
    }
    boolean output = Primitive.CHANNEL.catalog().port(port).filter(pin -> !pin.input()).isPresent();
    return output ? "the channel's output" : "the wrapper makes it follow LINK_mode; ignore it";
  }
}
