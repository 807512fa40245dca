package org.gtsmith.wrapper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.config.device.Quad;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Item;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Netlist;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.netlist.Timing;

/**
 * The clock resources that a wrapper takes, counted on its netlist.
 *
 * @param clocksByBank the global clocks that end in each quad, and so enter its clock region
 * @param groups every global buffer and MMCM
 */
public record ClockUse(SortedMap<Integer, Integer> clocksByBank, List<Group> groups) {
  /** The most global clocks that enter one clock region (DS180). */
  public static final int CLOCKS_IN_A_REGION = 12;

  /** The global buffers in each half of the die (UG472). */
  public static final int BUFFERS_IN_A_HALF = 16;

  /**
   * Buffers and MMCMs that must lie in one half of the die, since they drive each other's inputs.
   *
   * @param half that of a transceiver that drives one of the buffers; empty where none does
   */
  public record Group(int buffers, int mmcms, OptionalInt half) {}

  public static ClockUse of(Design design, Netlist netlist) {
    return new Counter(netlist).count(design);
  }

  public int buffers() {
    return groups.stream().mapToInt(Group::buffers).sum();
  }

  public int mmcms() {
    return groups.stream().mapToInt(Group::mmcms).sum();
  }

  /** The buffers that only one half can hold. Half 0 has GTPE2_COMMON_X0Y0. */
  public int buffersBoundTo(int half) {
    return groups.stream()
        .filter(group -> group.half().equals(OptionalInt.of(half)))
        .mapToInt(Group::buffers)
        .sum();
  }

  /** Follows each clock net back to the instance or port that drives it. */
  private static final class Counter {
    private static final Pattern DEDICATED = Pattern.compile("PLL.(REF)?CLK|GT(EAST|WEST)?REFCLK.");

    private final List<ModuleInstance> instances;
    private final Map<String, Net> copies = new HashMap<>();
    private final Map<String, ModuleInstance> drivers = new HashMap<>();

    /** The user may drive many of these inputs with one clock, so they are not counted. */
    private final Set<String> external = new HashSet<>();

    Counter(Netlist netlist) {
      for (ModulePort port : netlist.ports()) {
        if (port.role() instanceof Role.OfLink link && link.signal().contains("_ext_usrclk")) {
          external.add(port.name());
        }
      }
      instances = netlist.instances();
      for (Block block : netlist.blocks()) {
        for (Item item : block.items()) {
          if (item instanceof Item.Wire wire && wire.value().orElse(null) instanceof Net from) {
            copies.put(wire.net().name(), from);
          } else if (item instanceof Item.Assign assign
              && assign.target() instanceof Net to
              && assign.value() instanceof Net from) {
            copies.put(to.name(), from);
          }
        }
      }
      for (ModuleInstance instance : instances) {
        for (String net : clocksOn(instance, Counter::isOutput)) {
          drivers.put(net, instance);
        }
      }
    }

    ClockUse count(Design design) {
      SortedMap<Integer, Integer> clocksByBank = new TreeMap<>();
      for (QuadDesign quad : design.quads()) {
        Set<String> clocks = new HashSet<>();
        for (ModuleInstance instance : instances) {
          if (instance
              .site()
              .filter(site -> site.primitive() != Primitive.BUFFER && isIn(quad.quad(), site))
              .isPresent()) {
            clocks.addAll(
                clocksOn(instance, pin -> !isOutput(pin) && !DEDICATED.matcher(pin).matches()));
          }
        }
        clocks.removeAll(external);
        clocksByBank.put(quad.bank(), clocks.size());
      }
      return new ClockUse(clocksByBank, groups(design));
    }

    /** An MMCM's own input comes over a global clock, and so ties it to no half. */
    private List<Group> groups(Design design) {
      Map<String, Set<String>> together = new LinkedHashMap<>();
      Map<String, ModuleInstance> byName = new HashMap<>();
      for (ModuleInstance buffer : instances) {
        if (isBuffer(buffer)) {
          byName.put(buffer.name(), buffer);
          Set<String> group = new HashSet<>(Set.of(buffer.name()));
          for (String input : clocksOn(buffer, pin -> pin.startsWith("I"))) {
            ModuleInstance driver = drivers.get(input);
            if (driver != null) {
              byName.put(driver.name(), driver);
              group.addAll(together.getOrDefault(driver.name(), Set.of(driver.name())));
            }
          }
          group.forEach(member -> together.put(member, group));
        }
      }
      return together.values().stream()
          .distinct()
          .map(names -> group(design, names.stream().map(byName::get).toList()))
          .toList();
    }

    private static Group group(Design design, List<ModuleInstance> members) {
      OptionalInt half =
          design.part().quads().stream()
              .filter(
                  quad ->
                      members.stream()
                          .anyMatch(
                              member -> member.site().filter(site -> isIn(quad, site)).isPresent()))
              .mapToInt(quad -> quad.common().y())
              .findFirst();
      long mmcms = members.stream().filter(member -> member.module().startsWith("MMCM")).count();
      return new Group((int) members.stream().filter(Counter::isBuffer).count(), (int) mmcms, half);
    }

    /** The clocks on some pins, each by the name that it has at its driver. */
    private List<String> clocksOn(ModuleInstance instance, Predicate<String> pins) {
      List<String> clocks = new ArrayList<>();
      for (ModuleInstance.Connection connection : instance.connections()) {
        Expr value = connection.value().orElse(Literal.FALSE);
        if (!(value instanceof Literal) && pins.test(connection.port())) {
          addClocks(value, clocks);
        }
      }
      return clocks;
    }

    private void addClocks(Expr value, List<String> clocks) {
      if (value instanceof Net net && copies.containsKey(net.name())) {
        addClocks(Objects.requireNonNull(copies.get(net.name())), clocks);
      } else if (value instanceof Net net && net.timing() == Timing.Free.CLOCK) {
        clocks.add(net.name());
      }
      value.operands().forEach(operand -> addClocks(operand, clocks));
    }

    private static boolean isOutput(String pin) {
      return pin.equals("O") || pin.equals("ODIV2") || pin.contains("OUT");
    }

    private static boolean isBuffer(ModuleInstance instance) {
      return instance.module().equals("BUFG") || instance.module().equals("BUFGCTRL");
    }

    private static boolean isIn(Quad quad, Site site) {
      return quad.common().equals(site)
          || quad.channels().stream().anyMatch(channel -> channel.site().equals(site))
          || quad.inputs().stream().anyMatch(input -> input.site().equals(site));
    }
  }
}
