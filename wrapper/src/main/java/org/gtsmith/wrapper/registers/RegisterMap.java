package org.gtsmith.wrapper.registers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Site;

/**
 * What a design has on its bus. The first page holds the registers, and each further page the DRP
 * of one site.
 *
 * @param id the value of the register {@code id}
 * @param drp the byte offset of each site's page
 * @param clocks those that the meter can measure, by their numbers
 */
public record RegisterMap(
    Choices.Bus bus,
    int addressBits,
    long id,
    List<Group> groups,
    Map<Site, Integer> drp,
    List<MeteredClock> clocks) {
  public static final int PAGE_BYTES = 0x1000;

  /** A prescaler gives the meter, and the counter of words, one pulse for so many cycles. */
  public static final int CYCLES_IN_A_PULSE = 32;

  /**
   * The registers of the design, or of one quad, link or lane.
   *
   * @param name such as {@code q213}, {@code eth} or {@code eth_lane0}; empty for the design
   */
  public record Group(Register.Scope scope, String name, int base, List<Register> registers) {
    public int offset(Register register) {
      return base + register.offset();
    }

    /** A register's name in the whole design. */
    public String nameOf(Register register) {
      return name.isEmpty() ? register.name() : name + "_" + register.name();
    }

    public Optional<Register> find(String register) {
      return registers.stream().filter(known -> known.name().equals(register)).findFirst();
    }
  }

  /** A clock on the meter. */
  public sealed interface MeteredClock {
    /** As {@code mgt_clk0} or {@code eth_tx_clk}. */
    String name();
  }

  /** A reference clock. The meter sees it divided by {@code divider}. */
  public record Reference(Refclk clock, int divider) implements MeteredClock {
    @Override
    public String name() {
      return clock.name();
    }
  }

  /** The clock of a link's data ports. */
  public record UserClock(LinkDesign link, Direction direction) implements MeteredClock {
    @Override
    public String name() {
      return link.name() + "_" + direction.key() + "_clk";
    }
  }

  public static String nameOf(Quad quad) {
    return "q" + quad.bank();
  }

  public static String nameOf(LinkDesign link, Lane lane) {
    return link.name() + "_lane" + lane.index();
  }

  public Group group(LinkDesign link) {
    return group(Register.Scope.LINK, link.name());
  }

  public Group group(LinkDesign link, Lane lane) {
    return group(Register.Scope.LANE, nameOf(link, lane));
  }

  public Group group(Quad quad) {
    return group(Register.Scope.QUAD, nameOf(quad));
  }

  private Group group(Register.Scope scope, String name) {
    return groups.stream()
        .filter(group -> group.scope() == scope && group.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
