package org.gtsmith.templates.verilog;

import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.clock.SystemClock;
import org.gtsmith.compiler.control.ResetTiming;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Primitive;
import org.gtsmith.templates.constraints.Constraints;

/** The system clock, the DRP clock and the reference clock buffers. */
final class SharedClocks {
  static final String SYSTEM = "sys_clk";
  static final String DRP = "drp_clk";
  static final WrapperPort.Group GROUP = WrapperPort.Group.CLOCKS;

  private SharedClocks() {}

  static void add(Netlist netlist) {
    Design design = netlist.design();
    if (netlist.hasResetLogic()
        || design.quads().stream().anyMatch(QuadDesign::ours)
        || design.links().stream().anyMatch(link -> link.has(Feature.DRP_BUS))) {
      drpClock(netlist);
    }
    for (Refclk clock : design.refclks()) {
      if (design.buffers(clock)) {
        buffer(netlist, clock);
      } else if (design.quads().stream()
          .anyMatch(quad -> quad.ours() && quad.refclks().stream().anyMatch(clock::same))) {
        netlist.port(
            new WrapperPort(GROUP, true, 1, full(clock), "O of the other core's IBUFDS_GTE2"),
            clock.span());
      }
    }
  }

  /** Half the clock on a global buffer, which the first to ask for it adds to its block. */
  static String inFabric(Netlist netlist, Block block, Refclk clock) {
    String net = clock.name() + "_div2_buffered";
    if (!netlist.hasNet(net)) {
      block.add(
          netlist
              .instance("BUFG", net + "_bufg", clock.span())
              .port("I", half(clock))
              .port("O", netlist.net(net, 1, clock.span())));
    }
    return net;
  }

  /** The clock for a GTPE2_COMMON. */
  static String full(Refclk clock) {
    return clock.name() + "_clk";
  }

  /** Half the clock, for the fabric. */
  static String half(Refclk clock) {
    return clock.name() + "_div2";
  }

  private static void drpClock(Netlist netlist) {
    SystemClock clock = netlist.design().systemClock();
    netlist.port(
        new WrapperPort(
            GROUP,
            true,
            1,
            SYSTEM,
            "Free-running, "
                + (clock.stated()
                    ? ""
                    : netlist.hasResetLogic() ? ResetTiming.SLOWEST_CLOCK + " to " : "at most ")
                + clock.frequency()),
        Span.NONE);
    netlist.port(
        new WrapperPort(
            GROUP,
            false,
            1,
            DRP,
            clock.halvings() == 0
                ? "The clock of the DRP ports: " + SYSTEM
                : "The clock of the DRP ports, " + clock.drpClock()),
        Span.NONE);
    Block block =
        Block.titled(
            clock.halvings() == 0
                ? "The DRP clock"
                : "The DRP clock: "
                    + clock.frequency()
                    + " is above this part's limit of "
                    + Limit.DRP_CLOCK.most(netlist.design().part()));
    block.assign(
        DRP,
        clock.halvings() == 0
            ? SYSTEM
            : halved(netlist, block, SYSTEM, clock.frequency(), clock.halvings(), "drp"));
    netlist.add(block);
  }

  /** Halves a clock so many times, with flip-flops that the constraints can name. */
  static String halved(
      Netlist netlist, Block block, String clock, Frequency frequency, int times, String name) {
    String net = clock;
    for (int stage = 1; stage <= times; stage++) {
      String output =
          netlist.wire(block, netlist.global(name + "_div" + (1 << stage)), 1, Span.NONE);
      String cell = output + "_reg";
      block.add(
          netlist
              .instance("FDRE", cell, Span.NONE)
              .parameter("INIT", "1'b0")
              .port("C", net)
              .port("CE", "1'b1")
              .port("R", "1'b0")
              .port("D", "!" + output)
              .port("Q", output));
      netlist
          .constraints()
          .divided()
          .add(
              new Constraints.Divided(output, cell, output, frequency.over(1 << stage).periodNs()));
      net = output;
    }
    return netlist.buffered(block, net, name + "_divided", Span.NONE);
  }

  private static void buffer(Netlist netlist, Refclk clock) {
    Design design = netlist.design();
    Block block =
        Block.titled(
            "Reference clock "
                + clock.name()
                + ": "
                + clock.frequency()
                + " on MGTREFCLK"
                + clock.input().index()
                + " of quad "
                + clock.quad().bank());
    String p =
        netlist.port(
            new WrapperPort(
                GROUP,
                true,
                1,
                netlist.global(clock.name() + "_p"),
                "Pad " + clock.input().p() + ", " + clock.frequency()),
            clock.span());
    String n =
        netlist.port(
            new WrapperPort(
                GROUP, true, 1, netlist.global(clock.name() + "_n"), "Pad " + clock.input().n()),
            clock.span());
    boolean lent =
        design.quads().stream()
            .anyMatch(
                quad ->
                    quad.otherCoreTakes(clock)
                        || (!quad.ours() && quad.refclks().stream().anyMatch(clock::same)));
    if (lent) {
      netlist.port(
          new WrapperPort(GROUP, false, 1, full(clock), "IBUFDS_GTE2.O, for the other core"),
          clock.span());
    } else {
      netlist.wire(block, full(clock), 1, clock.span());
    }
    netlist.port(
        new WrapperPort(
            GROUP,
            false,
            1,
            half(clock),
            "IBUFDS_GTE2.ODIV2, unbuffered: shows that the clock runs"),
        clock.span());
    Instance buffer = netlist.placed(clock.input().site());
    Primitive.BUFFER
        .catalog()
        .attributes()
        .forEach(
            attribute -> buffer.parameter(attribute.name(), attribute.defaultValue().verilog()));
    block.add(
        buffer
            .port("I", p)
            .port("IB", n)
            .port("CEB", "1'b0")
            .port("O", full(clock))
            .port("ODIV2", half(clock)));
    netlist.add(block);
    netlist.constraints().pads().add(new Constraints.Pad(p, clock.input().p()));
    netlist.constraints().pads().add(new Constraints.Pad(n, clock.input().n()));
    netlist
        .constraints()
        .clocks()
        .add(Constraints.Clock.onPort(netlist.global(clock.name()), clock.frequency(), p));
  }
}
