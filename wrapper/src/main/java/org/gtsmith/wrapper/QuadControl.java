package org.gtsmith.wrapper;

import static org.gtsmith.drp.Pin.DRPCLK;
import static org.gtsmith.wrapper.netlist.Literal.FALSE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Pll;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.netlist.Timing;

/** The reset logic of a quad: that of its PLLs, and the DRP bus of its common. */
final class QuadControl {
  private final NetlistBuilder netlist;
  private final SharedControl shared;
  private final QuadDesign quad;
  private final List<LinkNets> links;
  private final Block block;
  private final DrpBus bus;

  QuadControl(NetlistBuilder netlist, SharedControl shared, QuadDesign quad, List<LinkNets> links) {
    this.netlist = netlist;
    this.shared = shared;
    this.quad = quad;
    this.links = links.stream().filter(link -> link.link().placed().isIn(quad.quad())).toList();
    this.block = Block.titled("Quad " + quad.bank() + ": reset logic");
    this.bus =
        new DrpBus(netlist, "q" + quad.bank() + "_", List.of(quad.quad().common()), Span.NONE);
  }

  /** Whether the reset logic runs a PLL. One that only another core uses is left to that core. */
  static boolean runs(NetlistBuilder netlist, QuadDesign quad, Pll pll) {
    return netlist.hasResetLogic()
        && quad.use(pll).filter(use -> !use.links().isEmpty()).isPresent();
  }

  DrpBus bus() {
    return bus;
  }

  /** After the links, which are clients of the bus. */
  void build() {
    for (QuadDesign.PllUse use : quad.plls()) {
      if (runs(netlist, quad, use.pll()) && quad.ours()) {
        ours(use);
      } else if (runs(netlist, quad, use.pll())) {
        theirs(use.pll());
      }
    }
    if (quad.ours() && quad.common().connected().contains(DRPCLK.name())) {
      boolean hasPort = links.stream().anyMatch(link -> link.link().has(Feature.DRP));
      if (hasPort || netlist.hasBus()) {
        bus.addUser(
            block,
            hasPort ? Optional.of(bus.addPorts(this::addUserPort)) : Optional.empty(),
            Optional.empty(),
            TRUE);
      }
      bus.build(block);
    }
    netlist.add(block);
  }

  private void ours(QuadDesign.PllUse use) {
    Pll pll = use.pll();
    Optional<LinkNets> owner =
        links.stream()
            .filter(link -> use.owner().equals(Optional.of(link.link().name())))
            .findFirst();
    List<Expr> holds = new ArrayList<>();
    if (!use.lent()) {
      holds.add(SharedControl.RESETTING);
    }
    Function<Feed, Expr> seen = feed -> shared.runs(feed.refclk()).orElse(TRUE);
    Function<Feed, Expr> lost =
        feed ->
            shared.runs(feed.refclk()).isPresent() ? FALSE : pin(pll, Role.PllSignal.REFCLK_LOST);
    owner.ifPresent(
        link -> {
          holds.add(
              link.timedMode()
                  .value(
                      mode -> Literal.bit(mode.common(quad.quad()).number(pll.powerDown()) != 0)));
          holds.add(ModeControl.hold(link, "q" + quad.bank() + "_" + pll.key()));
        });
    block.add(
        shared
            .timed(RtlModule.PLL_CONTROL, QuadWiring.name(quad.quad(), pll, "control"), Span.NONE)
            .port("hold", Logic.any(holds))
            .port("refclk_seen", byFeed(use, owner, seen))
            .port("refclk_lost", byFeed(use, owner, lost))
            .port("lock", pin(pll, Role.PllSignal.LOCK))
            .port("power_down", pin(pll, Role.PllSignal.POWER_DOWN))
            .port("reset", pin(pll, Role.PllSignal.RESET))
            .port("refclk_runs", net(pll, "refclk_runs"))
            .port("ready", net(pll, "ready")));
  }

  /** A value that follows the PLL's reference clock, which the modes of its owner may change. */
  private Expr byFeed(QuadDesign.PllUse use, Optional<LinkNets> owner, Function<Feed, Expr> value) {
    Feed first = use.feeds().get(0);
    return owner
        .map(
            link ->
                link.timedMode()
                    .value(
                        mode -> value.apply(mode.feedFrom(quad.quad(), use.pll()).orElse(first))))
        .orElseGet(() -> value.apply(first));
  }

  private void theirs(Pll pll) {
    Net lock =
        netlist.port(
            new ModulePort(
                pin(pll, Role.PllSignal.LOCK),
                true,
                new Role.OfPll(quad.bank(), pll, Role.PllSignal.LOCK),
                QuadWiring.group(quad.quad()),
                pll.lock() + " of the other core's GTPE2_COMMON"),
            Span.NONE);
    block.add(
        netlist
            .clocked(RtlModule.RESET_SYNC, lock.name() + "_sync", Span.NONE)
            .port("d", Logic.not(lock))
            .port("q", net(pll, "unlocked")));
    block.assign(net(pll, "refclk_runs"), TRUE);
    block.assign(
        net(pll, "ready"), Logic.all(SharedControl.STARTED, Logic.not(net(pll, "unlocked"))));
  }

  private Net addUserPort(boolean input, int width, String suffix, Timing timing, String meaning) {
    Net net = new Net("q" + quad.bank() + "_" + suffix, width, timing);
    Role role = new Role.OfQuad(quad.bank(), suffix);
    return netlist.port(
        new ModulePort(net, input, role, QuadWiring.group(quad.quad()), meaning), Span.NONE);
  }

  private Net pin(Pll pll, Role.PllSignal signal) {
    return QuadWiring.net(netlist, quad.quad(), pll, signal);
  }

  private Net net(Pll pll, String what) {
    return netlist.control(QuadWiring.name(quad.quad(), pll, what), 1, Span.NONE);
  }
}
