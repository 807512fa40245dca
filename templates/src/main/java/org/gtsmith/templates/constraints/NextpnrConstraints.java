package org.gtsmith.templates.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.ClockSource;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Role;

/**
 * The XDC for nextpnr-xilinx. That tool has no get_cells or get_pins and derives no clock from
 * another, so each clock that leaves the wrapper is constrained on its net.
 */
public record NextpnrConstraints(
    String banner, String device, List<Constraints.Pad> pads, List<NetClock> clocks) {

  /** A clock's period in nanoseconds, and the query for its net or port. */
  public record NetClock(String period, String query) {}

  static NextpnrConstraints of(Design design, Wrapper wrapper, Constraints usual) {
    List<NetClock> clocks = new ArrayList<>();
    for (ClockSource source : wrapper.clocks()) {
      if (source instanceof ClockSource.AtPort at) {
        clocks.add(new NetClock(at.frequency().periodNs(), Constraints.Pad.of(at.pad()).query()));
      }
    }
    BiConsumer<Optional<ModulePort>, Frequency> add =
        (port, frequency) ->
            port.ifPresent(
                known ->
                    clocks.add(new NetClock(frequency.periodNs(), "get_nets " + known.name())));
    add.accept(wrapper.netlist().port(Role.Shared.DRP_CLOCK), design.systemClock().drpClock());
    for (LinkDesign link : design.links()) {
      for (Direction direction : Direction.values()) {
        link.clocks(direction).points().stream()
            .map(UserClocks.Point::usrclk2)
            .max(Comparator.naturalOrder())
            .ifPresent(
                fastest ->
                    add.accept(
                        wrapper.port(link, direction.key() + "_clk"),
                        fastest.times(link.hasByteInterface() ? 2 : 1)));
      }
    }
    return new NextpnrConstraints(usual.banner(), usual.device(), usual.pads(), clocks);
  }
}
