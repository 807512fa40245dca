package org.gtsmith.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.acceptance.GateNetlist.Pin;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.testing.Disk;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.Timing;

/** Judges every path of one wrapper's netlist against its clocks and the false paths of its XDC. */
final class CrossingWalk {
  private static final Pattern FALSE_PATH =
      Pattern.compile(
          "set_(?:false_path|max_delay \\S+ -datapath_only) -(from|to) \\[get_pins .*NAME =="
              + " (\\S+)}]");

  /** The clock of a pin that follows none. */
  private static final Set<String> NO_CLOCK = Set.of();

  private final Design design;
  private final Wrapper wrapper;
  private final GateNetlist netlist;
  private final Path folder;
  private final List<MatchResult> falsePaths;
  private final Set<String> faults = new TreeSet<>();
  private int crossings;

  /** {@code folder} has the design's outputs. */
  CrossingWalk(Design design, Wrapper wrapper, GateNetlist netlist, Path folder) {
    this.design = design;
    this.wrapper = wrapper;
    this.netlist = netlist;
    this.folder = folder;
    String xdc = Disk.read(folder.resolve(design.name() + ".xdc"));
    this.falsePaths = FALSE_PATH.matcher(xdc).results().toList();
    if (xdc.lines().filter(line -> line.matches("set_(false_path|max_delay).*")).count()
        != falsePaths.size()) {
      faults.add("a false path is not understood");
    }
    netlist.ends().forEach(this::judge);
  }

  Set<String> faults() {
    return faults;
  }

  /** The paths between two clocks. */
  int crossings() {
    return crossings;
  }

  private void judge(Pin end) {
    boolean selectsClock = end.type().equals("BUFGCTRL") && end.name().matches("S[01]");
    if (isSynchronizer(end) || selectsClock) {
      crossings++;
      require(isCut("to", end.path()), "no false path to ", end);
      return;
    }
    require(!isCut("to", end.path()), "a false path to what is no synchronizer: ", end);
    Set<String> clock = clockOf(end);
    if (clock.equals(NO_CLOCK)) {
      return;
    }
    for (Pin start : netlist.starts(end.bit())) {
      boolean cut = isCut("from", start.cell().replace('.', '/') + "/C");
      if (clockOf(start).equals(clock)) {
        require(!cut, "a false path within one clock, to ", end);
      } else if (!isUsersMode(start)) {
        crossings++;
        require(
            cut, "no synchronizer and no false path from " + netlist.describe(start) + " to ", end);
        require(
            !cut || isStatic(start, end) || isHandedOver(start, end),
            "a mode changes without a reset of ",
            end);
      }
    }
  }

  private void require(boolean holds, String fault, Pin end) {
    if (!holds) {
      faults.add(design.name() + ": " + fault + netlist.describe(end));
    }
  }

  private boolean isCut(String side, String pin) {
    return falsePaths.stream()
        .anyMatch(path -> path.group(1).equals(side) && ("/" + pin).endsWith("/" + path.group(2)));
  }

  /**
   * The input of a marked flip-flop that only a second one on its clock reads. One that catches a
   * pulse on its preset may also feed logic, since only the end of the pulse can make it waver.
   */
  private boolean isSynchronizer(Pin end) {
    if (!end.isFlipFlop() || !netlist.hasAttribute(end, "ASYNC_REG")) {
      return false;
    }
    List<Pin> readers = netlist.readers(netlist.beside(end, "Q"));
    return end.name().equals("PRE")
        || (end.name().equals("D")
            && readers.size() == 1
            && readers.get(0).isFlipFlop()
            && netlist.hasAttribute(readers.get(0), "ASYNC_REG")
            && clockOf(readers.get(0)).equals(clockOf(end)));
  }

  /** A held bit, on its way to a flip-flop of the module that does the handshake for it. */
  private boolean isHandedOver(Pin start, Pin end) {
    Matcher held =
        Pattern.compile("(.*\\.)\\w+\\[\\d+]\\." + design.name() + "_held").matcher(start.cell());
    return held.matches()
        && end.isFlipFlop()
        && netlist.names(end).anyMatch(name -> name.startsWith(held.group(1)));
  }

  /** Without reset logic the mode is an input, and the user's logic holds the resets. */
  private boolean isUsersMode(Pin start) {
    return design.spec().resetLogic().isEmpty()
        && design.links().stream().anyMatch(link -> start.name().equals(link.name() + "_mode"));
  }

  /** Whether each program that changes a flag holds in reset the direction that reads it. */
  private boolean isStatic(Pin flag, Pin end) {
    Optional<LinkDesign> owner =
        design.links().stream()
            .filter(link -> flag.cell().startsWith(link.name() + "_mode_is_"))
            .findFirst();
    if (owner.isEmpty()) {
      // Software holds the resets around a change of this register, as the programs do.
      return design.spec().resetLogic().isEmpty() && flag.cell().contains("_reg_mode_static");
    }
    Direction direction =
        netlist.describe(end).matches("(?i).*[/_]tx.*") ? Direction.TX : Direction.RX;
    for (ModeChange change : ModeChange.all(owner.get())) {
      boolean changes =
          level(flag, owner.get(), change.from().index())
              != level(flag, owner.get(), change.to().index());
      String program = Disk.read(folder.resolve(design.name() + "." + change.name() + ".drp"));
      boolean runs =
          change.from().mode().path(direction).on() && change.to().mode().path(direction).on();
      if (changes
          && runs
          && !program.contains("GT" + direction + "RESET 1")
          && !mayChangeAnyTime(end)) {
        return false;
      }
    }
    return true;
  }

  /**
   * A change of polarity spoils the word in flight in any case. The watchdog can only miscount one
   * good word, and its verdict passes a synchronizer.
   */
  private boolean mayChangeAnyTime(Pin end) {
    return netlist.describe(end).matches(".*(/[TR]XPOLARITY|_rx_watch\\..*)");
  }

  private boolean level(Pin flag, LinkDesign link, int mode) {
    List<JsonNode> number = netlist.net(link.name() + "_mode_from");
    Map<JsonNode, Boolean> given = new HashMap<>();
    number.forEach(bit -> given.put(bit, (mode >> number.indexOf(bit) & 1) == 1));
    return netlist.level(netlist.beside(flag, "D"), given);
  }

  /** A pin's clock, as the primary clocks that it is made from. */
  private Set<String> clockOf(Pin pin) {
    if (pin.isFlipFlop()) {
      return pin.name().equals("C") ? NO_CLOCK : roots(netlist.beside(pin, "C"));
    }
    if (pin.type().equals(GateNetlist.PORTS)) {
      Timing timing =
          wrapper.ports().stream()
              .filter(port -> port.name().equals(pin.name()))
              .findFirst()
              .orElseThrow()
              .net()
              .timing();
      return timing instanceof Timing.On on ? roots(netlist.net(on.clock()).get(0)) : NO_CLOCK;
    }
    // UG482 table 2-7.
    if (pin.name().matches("PLL.REFCLKLOST")) {
      return roots(netlist.beside(pin, pin.name().substring(0, 4) + "LOCKDETCLK"));
    }
    for (Primitive primitive : List.of(Primitive.CHANNEL, Primitive.COMMON)) {
      if (pin.type().equals(primitive.module())) {
        Port port = primitive.catalog().port(pin.name()).orElseThrow();
        return roots(netlist.beside(pin, port.clock().name()));
      }
    }
    return NO_CLOCK;
  }

  private Set<String> roots(JsonNode clock) {
    Pin driver = netlist.driver(clock);
    if (driver == null) {
      return NO_CLOCK;
    }
    if (driver.type().equals(GateNetlist.PORTS)) {
      // The user's two clocks of a direction are in phase.
      return Set.of(driver.name().replace("usrclk2", "usrclk"));
    }
    if (driver.type().contains("GT") && !driver.type().startsWith("BUFG")) {
      return Set.of(driver.path());
    }
    Set<String> roots = new TreeSet<>();
    for (String input : List.of("I", "I0", "I1", "CLKIN1", "C")) {
      roots.addAll(roots(netlist.beside(driver, input)));
    }
    if (roots.isEmpty()) {
      throw new AssertionError("a clock comes from " + driver);
    }
    return roots;
  }
}
