package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.compiler.control.ResetTiming;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;

/**
 * The part of the reset logic that a design has once: its reset, its timer, and the watch on each
 * reference clock.
 */
final class SharedControl {
  static final Net RESETTING = new Net("control_reset", 1, SharedClocks.ON_DRP);
  static final Net TICK = new Net("control_tick", 1, SharedClocks.ON_DRP);
  static final Net ALARM = new Net("control_alarm", 1, SharedClocks.ON_DRP);
  static final Net STARTED = new Net("control_started", 1, SharedClocks.ON_DRP);
  private static final Net PING = new Net("control_ping", 1, SharedClocks.ON_DRP);

  private final NetlistBuilder netlist;
  private final ResetLogic settings;
  private final ResetTiming timing;
  private final Block block = Block.titled("Reset logic: the parts that all links share");
  private final Set<Net> watched = new HashSet<>();

  SharedControl(NetlistBuilder netlist, ResetLogic settings) {
    this.netlist = netlist;
    this.settings = settings;
    this.timing = ResetTiming.of(netlist.design(), settings);
    Net reset =
        netlist.port(
            new ModulePort(
                Net.asynchronous("reset", 1),
                true,
                Role.Shared.RESET,
                SharedClocks.GROUP,
                "Resets every PLL and link; asynchronous, and not needed at power-up"),
            Span.NONE);
    Expr request =
        netlist.hasBus()
            ? Logic.any(reset, Stored.of(netlist, "", "reset", Span.NONE).field("all"))
            : reset;
    block.add(
        netlist
            .clocked(RtlModule.RESET_SYNC, "control_reset_sync", Span.NONE)
            .port("d", request)
            .port("q", netlist.shared(RESETTING, Span.NONE)));
    block.add(timebase(netlist, settings));
    netlist.add(block);
  }

  /** The design's timer. A register block needs it also without reset logic. */
  static ModuleInstance timebase(NetlistBuilder netlist, ResetLogic settings) {
    ResetTiming timing = ResetTiming.of(netlist.design(), settings);
    return netlist
        .clocked(RtlModule.TIMEBASE, "control_timebase", Span.NONE)
        .parameter(
            "TICK_BITS", timing.tickBits(), "A tick every " + timing.tickRate().periodNs() + " ns")
        .parameter("TIMEOUT_BITS", timing.timeoutBits(), "An alarm every " + timing.timeout())
        .parameter("STARTUP_TICKS", timing.startupTicks(), "At least " + settings.startupWait())
        .port("tick", netlist.shared(TICK, Span.NONE))
        .port("ping", netlist.shared(PING, Span.NONE))
        .port("alarm", netlist.shared(ALARM, Span.NONE))
        .port("started", netlist.shared(STARTED, Span.NONE));
  }

  ResetTiming timing() {
    return timing;
  }

  /** An instance of a state machine that runs on the timer. */
  ModuleInstance timed(RtlModule part, String name, Span owner) {
    return netlist
        .clocked(part, name, owner)
        .port("tick", TICK)
        .port("alarm", ALARM)
        .port("started", STARTED);
  }

  /**
   * An instance that tells whether a clock runs and, where {@code good} is no constant, its data is
   * good.
   */
  ModuleInstance watch(String name, Expr enable, Net clock, Expr good, Expr alive, Span owner) {
    return netlist
        .clocked(RtlModule.WATCH, name, owner)
        .parameter("NEEDS_GOOD", good.equals(TRUE) ? 0 : 1)
        .port("tick", TICK)
        .port("ping", PING)
        .port("enable", enable)
        .port("watched_clk", clock)
        .port("good", good)
        .port("alive", alive);
  }

  /** The net that says a reference clock runs; empty where the fabric does not get that clock. */
  Optional<Expr> runs(Refclk clock) {
    if (!settings.refclkInFabric() || !SharedClocks.reachesFabric(netlist.design(), clock)) {
      return Optional.empty();
    }
    Net runs = netlist.control(clock.name() + "_runs", 1, clock.span());
    if (watched.add(runs)) {
      block.add(
          watch(
              clock.name() + "_watch",
              TRUE,
              SharedClocks.inFabric(netlist, block, clock),
              TRUE,
              runs,
              clock.span()));
    }
    return Optional.of(runs);
  }
}
