package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.FALSE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.clock.SystemClock;
import org.gtsmith.compiler.control.ResetTiming;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.config.device.Limit;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.schema.Located;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Value;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.ClockSource;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.netlist.Timing;

/** The system clock, the DRP clock and the reference clock buffers. */
public final class SharedClocks {
  static final Net SYSTEM = Net.clock("sys_clk");
  static final Net DRP = Net.clock("drp_clk");
  static final Timing ON_DRP = new Timing.On(DRP.name());
  static final String GROUP = "Clocks";

  private SharedClocks() {}

  static void add(NetlistBuilder netlist) {
    Design design = netlist.design();
    if (netlist.hasResetLogic()
        || design.quads().stream().anyMatch(QuadDesign::ours)
        || design.links().stream().anyMatch(link -> link.has(Feature.DRP_BUS))) {
      drpClock(netlist);
    }
    for (Refclk clock : design.refclks()) {
      if (design.buffers(clock)) {
        buffer(netlist, clock, clock.pins().orElseThrow().input());
      } else if (feedsOurCommon(design, clock)) {
        String meaning =
            clock.fromFabric()
                ? "A reference clock of " + clock.frequency() + ", from a global buffer"
                : "O of the other core's IBUFDS_GTE2";
        fullPort(netlist, clock, true, meaning);
      }
    }
  }

  /** Whether {@link #inFabric} can give a clock. */
  public static boolean reachesFabric(Design design, Refclk clock) {
    return design.buffers(clock) || (clock.fromFabric() && feedsOurCommon(design, clock));
  }

  private static boolean feedsOurCommon(Design design, Refclk clock) {
    return design.quads().stream()
        .anyMatch(quad -> quad.ours() && quad.refclks().stream().anyMatch(clock::same));
  }

  /**
   * Half the clock on a global buffer, which the first to ask for it adds to its block. A clock
   * from the fabric is there already, at its full frequency.
   */
  static Net inFabric(NetlistBuilder netlist, Block block, Refclk clock) {
    if (clock.fromFabric()) {
      return full(clock);
    }
    Net net = Net.clock(clock.name() + "_div2_buffered");
    if (!netlist.isShared(net)) {
      block.add(
          netlist
              .instance("BUFG", net.name() + "_bufg", clock.span())
              .port("I", half(clock))
              .port("O", netlist.shared(net, clock.span())));
    }
    return net;
  }

  /** The clock for a GTPE2_COMMON. */
  static Net full(Refclk clock) {
    return Net.clock(clock.name() + "_clk");
  }

  /** Half the clock, for the fabric. */
  private static Net half(Refclk clock) {
    return Net.clock(clock.name() + "_div2");
  }

  private static void fullPort(
      NetlistBuilder netlist, Refclk clock, boolean input, String meaning) {
    Role role = new Role.Refclk(clock.name(), false);
    netlist.port(new ModulePort(full(clock), input, role, GROUP, meaning), clock.span());
  }

  private static void drpClock(NetlistBuilder netlist) {
    SystemClock clock = netlist.design().systemClock();
    String range =
        netlist.hasResetLogic() || netlist.hasBus()
            ? ResetTiming.SLOWEST_CLOCK + " to "
            : "at most ";
    String system = "Free-running, " + (clock.stated() ? "" : range) + clock.frequency();
    String drp =
        "The clock of the DRP ports"
            + (clock.halvings() == 0 ? ": " + SYSTEM.name() : ", " + clock.drpClock());
    netlist.port(new ModulePort(SYSTEM, true, Role.Shared.SYSTEM_CLOCK, GROUP, system), Span.NONE);
    netlist.port(new ModulePort(DRP, false, Role.Shared.DRP_CLOCK, GROUP, drp), Span.NONE);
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
  static Net halved(
      NetlistBuilder netlist, Block block, Net clock, Frequency frequency, int times, String name) {
    Net net = clock;
    for (int stage = 1; stage <= times; stage++) {
      Net output =
          netlist.wire(block, Net.clock(netlist.global(name + "_div" + (1 << stage))), Span.NONE);
      String cell = output.name() + "_reg";
      block.add(
          netlist
              .instance("FDRE", cell, Span.NONE)
              .parameter("INIT", "1'b0")
              .port("C", net)
              .port("CE", TRUE)
              .port("R", FALSE)
              .port("D", Logic.not(output))
              .port("Q", output));
      netlist.add(
          new ClockSource.Generated(
              output.name(),
              frequency.over(1 << stage),
              new ClockSource.CellPin(cell, "Q"),
              new ClockSource.CellPin(cell, "C"),
              BigFraction.of(1, 2),
              Optional.of(output),
              ", halved by a flip-flop"));
      net = output;
    }
    return netlist.buffered(block, net, name + "_divided", Span.NONE);
  }

  private static ModulePort pad(
      NetlistBuilder netlist, Refclk clock, Role.Leg leg, String pin, String remark) {
    Net net = Net.clock(netlist.global(clock.name() + "_" + Text.lower(leg.name())));
    Optional<Located<String>> own =
        netlist
            .design()
            .spec()
            .refclk(clock.name())
            .flatMap(declared -> leg == Role.Leg.P ? declared.padP() : declared.padN());
    ModulePort.Pad pad =
        new ModulePort.Pad(
            own.map(Located::value).orElse(net.name()),
            pin,
            own.map(Located::span).orElse(Span.NONE));
    Role role = new Role.RefclkPad(clock.name(), leg);
    ModulePort port = new ModulePort(net, true, role, GROUP, "Pad " + pin + remark, List.of(pad));
    netlist.port(port, clock.span());
    return port;
  }

  private static void buffer(NetlistBuilder netlist, Refclk clock, Quad.RefclkInput input) {
    Design design = netlist.design();
    Block block =
        Block.titled(
            "Reference clock "
                + clock.name()
                + ": "
                + clock.frequency()
                + " on MGTREFCLK"
                + input.index()
                + " of quad "
                + input.bank());
    ModulePort p = pad(netlist, clock, Role.Leg.P, input.p(), ", " + clock.frequency());
    ModulePort n = pad(netlist, clock, Role.Leg.N, input.n(), "");
    boolean lent =
        design.quads().stream()
            .anyMatch(
                quad ->
                    quad.otherCoreTakes(clock)
                        || (!quad.ours() && quad.refclks().stream().anyMatch(clock::same)));
    if (lent) {
      fullPort(netlist, clock, false, "IBUFDS_GTE2.O, for the other core");
    } else {
      netlist.wire(block, full(clock), clock.span());
    }
    // nextpnr has no wire for ODIV2. It also misreads "TRUE", which is the default of both flags.
    boolean nextpnr = design.spec().forNextpnr();
    Optional<Expr> divided = Optional.empty();
    if (!nextpnr) {
      String meaning = "IBUFDS_GTE2.ODIV2, unbuffered: shows that the clock runs";
      Role role = new Role.Refclk(clock.name(), true);
      divided =
          Optional.of(
              netlist.port(new ModulePort(half(clock), false, role, GROUP, meaning), clock.span()));
    }
    ModuleInstance buffer = netlist.placed(input.site());
    for (Attribute attribute : Primitive.BUFFER.catalog().attributes()) {
      if (!(nextpnr && attribute.defaultValue() instanceof Value.Word)) {
        buffer.parameter(attribute.name(), attribute.defaultValue().verilog());
      }
    }
    block.add(
        buffer
            .port("I", p.net())
            .port("IB", n.net())
            .port("CEB", FALSE)
            .port("O", full(clock))
            .port("ODIV2", divided));
    netlist.add(block);
    netlist.add(
        new ClockSource.AtPort(netlist.global(clock.name()), clock.frequency(), p.pads().get(0)));
  }
}
