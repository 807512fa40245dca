package org.gtsmith.wrapper;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pin;
import org.gtsmith.drp.Pll;
import org.gtsmith.wrapper.netlist.ClockSource;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;

/** The names and nets on the way to one direction's user clocks. */
record ClockNets(NetlistBuilder netlist, LinkDesign link, Direction direction) {

  /** A clock before its buffer, with the frequency that the timing tools know it by. */
  record Unbuffered(Net net, Frequency timedAt) {}

  /**
   * One place that the two user clocks can come from.
   *
   * @param locked whether they are stable; true where no MMCM makes them
   */
  record Origin(Unbuffered usrclk, Unbuffered usrclk2, Expr locked) {
    Unbuffered clock(boolean second) {
      return second ? usrclk2 : usrclk;
    }
  }

  UserClocks plan() {
    return link.clocks(direction);
  }

  Lane master() {
    return link.lanes().get(plan().master());
  }

  /** The origin of a tap that is this direction's own. */
  Origin origin(UserClocks.Tap tap) {
    if (tap instanceof UserClocks.Tap.FromMmcm from) {
      return new Origin(
          mmcmOutput(from.mmcm(), from.usrclk()),
          mmcmOutput(from.mmcm(), from.usrclk2()),
          locked(from.mmcm()));
    }
    Unbuffered outclk = new Unbuffered(rawOutclk(master()), plan().fastestOutclk().orElseThrow());
    return new Origin(outclk, outclk, Literal.TRUE);
  }

  Unbuffered mmcmOutput(int index, int output) {
    UserClocks.Mmcm mmcm = plan().mmcms().get(index);
    return new Unbuffered(
        clock("mmcm" + index + "_out" + output),
        mmcm.fastestVco().over(mmcm.outputs().get(output)));
  }

  /** TXOUTCLK or RXOUTCLK of a lane. */
  ClockSource.CellPin outclkPin(Lane lane) {
    return new ClockSource.CellPin(
        Wrapper.cell(netlist.design(), lane.site()), direction.of(Pin.TXOUTCLK).name());
  }

  Net rawOutclk(Lane lane) {
    return Net.clock(
        netlist.global(Text.lower(lane.site().position() + "_" + outclkPin(lane).pin())));
  }

  Net clock(String name) {
    return Net.clock(local(name));
  }

  /** USRCLK2. It is the clock of the data ports, unless those are a byte wide. */
  Net wordClock() {
    return link.hasByteInterface()
        ? Net.clock(link.name() + "_" + LinkNets.WORD + direction.key() + "_clk")
        : clock("clk");
  }

  Net locked(int mmcm) {
    return Net.asynchronous(local("mmcm" + mmcm + "_locked"), 1);
  }

  String local(String name) {
    return link.name() + "_" + direction.key() + "_" + name;
  }

  /** For a cell or net that a constraint has to find. The site makes it unique. */
  String bySite(String name) {
    return netlist.global(
        Text.lower(master().site().position()) + "_" + direction.key() + "_" + name);
  }

  /** The name that the constraints give a clock. */
  String constraint(String name) {
    return netlist.global(local(name));
  }

  /** Whether OUTCLK may stop or change, so that an MMCM which serves some points must be reset. */
  Expr outclkUnsteady(LinkNets nets, Predicate<UserClocks.Point> served) {
    SortedMap<Integer, Expr> byMode = new TreeMap<>();
    for (UserClocks.Point point : plan().points()) {
      if (served.test(point)) {
        byMode.put(point.mode(), outclkUnsteady(nets, point));
      }
    }
    return nets.mode().select(byMode);
  }

  private Expr outclkUnsteady(LinkNets nets, UserClocks.Point point) {
    Lane master = master();
    if (point.source() == UserClocks.Source.PMA) {
      return Logic.not(nets.read(master, direction.of(Pin.TXPMARESETDONE)));
    }
    Expr reset = nets.of(master, nets.signal(direction.key() + "_reset"));
    if (!plan().sharedBy().isEmpty()) {
      // A lost lock puts all these links in reset at once.
      // The reset of one must not stop the others.
      reset =
          Logic.all(
              plan().sharedBy().stream()
                  .map(link -> new Net(link + "_tx_in_reset", 1, SharedClocks.ON_DRP))
                  .toList());
    }
    if (!netlist.design().quad(master.quad()).ours()) {
      return reset;
    }
    // The reference clock runs through a reset, and a protocol's core may count on that.
    Pll pll = link.modes().get(point.mode()).channels().get(master.index()).feed(direction).pll();
    return Logic.any(
        QuadWiring.net(netlist, master.quad(), pll, Role.PllSignal.POWER_DOWN),
        link.modes().size() > 1 || nets.hasResetLogic() ? reset : Literal.FALSE);
  }
}
