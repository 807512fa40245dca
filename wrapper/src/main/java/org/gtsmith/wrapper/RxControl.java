package org.gtsmith.wrapper;

import static org.gtsmith.drp.Pin.RXCOMMADET;
import static org.gtsmith.wrapper.netlist.Literal.FALSE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gtsmith.compiler.control.ResetTiming;
import org.gtsmith.compiler.control.Watchdog;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.program.RxResetSteps;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;

/** The reset, changes of rate and alignment of a link's receivers. */
final class RxControl {
  private final LinkControl control;
  private final LinkNets nets;
  private final LinkDesign link;
  private final Block block;
  private final List<Expr> faults = new ArrayList<>();
  private final List<Expr> aligned = new ArrayList<>();

  RxControl(LinkControl control) {
    this.control = control;
    this.nets = control.nets();
    this.link = nets.link();
    this.block = Block.titled("Link " + link.name() + ": RX reset logic");
  }

  Block build() {
    if (nets.has(Feature.LANES_IN_USE, Direction.RX)) {
      lanesInUse();
    }
    aligned.add(control.portClockLocked(Direction.RX));
    // A test pattern has no sequences for clock correction, and is checked ahead of the buffer.
    Expr noPattern = nets.rxPatterns().map(Expr::isZero).orElse(TRUE);
    boolean hasRate = nets.has(Feature.RATE, Direction.RX);
    // Around a change of rate the buffer is yet to be reset, so its errors mean nothing.
    Expr newRate =
        hasRate
            ? Logic.all(net("rate_pending"), nets.timedMode().when(mode -> mode.has(Feature.RATE)))
            : FALSE;
    Expr settled = hasRate ? Logic.not(Logic.any(newRate, net("settling"))) : TRUE;
    faults.add(
        Logic.all(noPattern, settled, control.bufferFault(Direction.RX, 2, Watchdog::mayReset)));
    if (link.has(Feature.RX_BYPASS)) {
      alignment();
    }
    boolean fixedLatency = link.modes().stream().anyMatch(ModeDesign::hasFixedLatency);
    if (fixedLatency) {
      commaPlace();
    }
    if (link.has(Feature.BONDING)) {
      refill();
    }
    ModuleInstance machine =
        control
            .machine(block, Direction.RX, Logic.any(faults))
            .parameter("HAS_RATE", hasRate ? 1 : 0);
    cdrWaits(machine);
    boolean steps = hasSteps(link);
    boolean userDrp = control.hasDrpUser();
    block.add(
        machine
            .port("tx_clock_status", txClockStatus())
            .port("alive", net("alive"))
            .port("lanes_reset", net("lanes_reset"))
            .port("lanes_run", net("lanes_run"))
            .port("with_steps", net("with_steps"))
            .port("lanes_busy", laneNet("lanes_busy"))
            .port("lanes_finished", laneNet("lanes_finished"))
            .port("pma_done", laneNet("pma_done"))
            .port("needs_steps", steps ? control.resetBit() : FALSE)
            .port("drp_want", net("steps_want"))
            .port("drp_needs_clock", userDrp ? control.bus().needsClock() : FALSE)
            .port("drp_stalled", userDrp ? control.bus().stalled() : FALSE)
            .port("new_rate", newRate)
            .port("changing_rate", onlyIf(hasRate, () -> net("changing_rate")))
            .port("settling", onlyIf(hasRate, () -> net("settling")))
            .port("pcs_reset", onlyIf(hasRate, () -> net("pcs_resetting")))
            .port("aligned", Logic.all(aligned))
            .port("try_again", fixedLatency ? net("comma_missed") : FALSE));
    link.lanes().forEach(lane -> release(lane, steps));
    if (steps) {
      control
          .bus()
          .add(
              new DrpBus.Client(
                  net("steps_want"),
                  net("steps_grant"),
                  laneNet("steps_enable"),
                  laneNet("steps_write"),
                  Literal.hex(control.bus().addressBits(), RxResetSteps.ADDRESS),
                  stepsData()));
    }
    if (hasRate) {
      rate();
    }
    block.add(
        control
            .shared()
            .watch(
                nets.name("rx_watch"),
                net("may_align"),
                nets.port("rx_clk"),
                new GoodData(nets).expression(),
                net("alive"),
                nets.span()));
    return block;
  }

  /** Whether a reset of RX needs the {@link RxResetSteps}, in any mode. */
  static boolean hasSteps(LinkDesign link) {
    return link.modes().stream().anyMatch(mode -> mode.mode().rx().needsResetSteps());
  }

  private void lanesInUse() {
    Net port =
        nets.addControlPort(
            true,
            nets.lanes(),
            "rx_lane_unused",
            Timing.Free.ASYNCHRONOUS,
            "The lane is not in use, so its faults reset nothing; asynchronous. Lane 0 must be in"
                + " use");
    for (Lane lane : link.lanes()) {
      block.add(
          control
              .instance(RtlModule.SYNC, "lane" + lane.index() + "_unused_sync")
              .port("clk", nets.port("rx_clk"))
              .port("d", nets.of(lane, port))
              .port("q", nets.isUnusedByPort(lane)));
    }
  }

  private Expr txClockStatus() {
    if (link.modes().stream().noneMatch(link::rxFollowsTx)) {
      return Literal.zeros(3);
    }
    Expr waits =
        Logic.all(
            nets.timedMode().when(link::rxFollowsTx), Logic.not(nets.control("tx_clocks_run", 1)));
    return new Expr.Choice(waits, nets.port("tx_reset_status"), Literal.zeros(3));
  }

  private void cdrWaits(ModuleInstance machine) {
    ResetTiming timing = control.shared().timing();
    int bits =
        Expr.widthFor(
            link.modes().stream().mapToInt(timing::longestCdrTicks).max().orElseThrow() + 1);
    machine
        .parameter("CDR_BITS", bits)
        .port(
            "first_cdr_ticks",
            nets.timedMode().value(mode -> Literal.decimal(bits, timing.firstCdrTicks(mode))))
        .port(
            "longest_cdr_ticks",
            nets.timedMode().value(mode -> Literal.decimal(bits, timing.longestCdrTicks(mode))));
  }

  private void release(Lane lane, boolean steps) {
    block.add(
        control
            .clocked(RtlModule.RX_RELEASE, "lane" + lane.index() + "_rx_release")
            .port("reset", net("lanes_reset"))
            .port("run", net("lanes_run"))
            .port("with_steps", net("with_steps"))
            .port("busy", nets.of(lane, laneNet("lanes_busy")))
            .port("awaits_fall", nets.of(lane, laneNet("awaits_fall")))
            .port("finished", nets.of(lane, laneNet("lanes_finished")))
            .port("pma_done", nets.of(lane, laneNet("pma_done")))
            .port("gt_reset", nets.of(lane, nets.signal("rx_reset")))
            .port("pma_reset_done", nets.of(lane, nets.signal("rx_pma_reset_done")))
            .port("drp_grant", steps ? net("steps_grant") : FALSE)
            .port("drp_enable", onlyIf(steps, () -> nets.of(lane, laneNet("steps_enable"))))
            .port("drp_write", onlyIf(steps, () -> nets.of(lane, laneNet("steps_write"))))
            .port("drp_write_data", onlyIf(steps, () -> nets.of(lane, stepsData())))
            .port(
                "drp_read_data",
                steps
                    ? nets.of(lane, nets.signal("drp_read_data"))
                    : Literal.zeros(DrpBus.DATA_BITS))
            .port("drp_ready", steps ? nets.of(lane, nets.signal("drp_ready")) : FALSE));
  }

  private Net stepsData() {
    return nets.control("rx_steps_write_data", DrpBus.DATA_BITS * nets.lanes());
  }

  private void rate() {
    block.add(
        control
            .clocked(RtlModule.RX_RATE, "rx_rate_gate")
            .port("take", Logic.all(net("changing_rate"), Logic.allBits(laneNet("awaits_fall"))))
            .port("pending", net("rate_pending"))
            .port("rx_clk", nets.port("rx_clk"))
            .port(
                "request",
                nets.mode()
                    .value(
                        mode -> mode.has(Feature.RATE) ? nets.signal("rx_rate") : Literal.zeros(3)))
            .port("rate", nets.rate(Direction.RX)));
    control.drive(block, "rx_rate_reset", net("pcs_resetting"));
  }

  private void alignment() {
    Expr bypassed = nets.timedMode().when(mode -> mode.has(Feature.RX_BYPASS));
    Lane master = link.lanes().get(link.rxClocks().master());
    block.add(
        control
            .clocked(RtlModule.RX_ALIGN, "rx_align")
            .port("run", Logic.all(net("may_align"), bypassed))
            .port("delay_reset", net("delay_resetting"))
            .port("delay_reset_done", nets.of(master, nets.signal("rx_delay_reset_done")))
            .port("sync_done", nets.of(master, nets.signal("rx_sync_done")))
            .port("phase_align_done", nets.of(master, nets.signal("rx_phase_align_done")))
            .port("aligned", net("in_phase")));
    control.drive(block, "rx_delay_reset", net("delay_resetting"));
    aligned.add(Logic.any(net("in_phase"), Logic.not(bypassed)));
  }

  private void refill() {
    Expr bonded = nets.timedMode().when(mode -> mode.has(Feature.BONDING));
    block.add(
        control
            .clocked(RtlModule.REFILL, "refill")
            .parameter("LANES", nets.lanes())
            .port("tick", SharedControl.TICK)
            .port("run", Logic.all(net("clocks_run"), bonded))
            .port("alive", net("alive"))
            .port("reset_done", nets.signal("rx_reset_done"))
            .port("buffer_reset", net("refilling"))
            .port("due", net("refill_due")));
    control.drive(block, "rx_refill", net("refilling"));
    aligned.add(Logic.not(net("refill_due")));
  }

  private void commaPlace() {
    Expr fixed = nets.timedMode().when(ModeDesign::hasFixedLatency);
    Lane lane = link.lanes().get(0);
    block.add(
        control
            .clocked(RtlModule.COMMA_PLACE, "comma_place")
            .port("run", Logic.all(net("in_phase"), fixed))
            .port("alive", net("alive"))
            .port("rx_clk", nets.port("rx_clk"))
            .port("comma", nets.read(lane, RXCOMMADET))
            .port(
                "in_place",
                nets.mode()
                    .value(
                        mode ->
                            mode.hasFixedLatency()
                                ? new GoodData(nets).startsWithComma(mode)
                                : FALSE))
            .port("placed", net("comma_placed"))
            .port("try_again", net("comma_missed"))
            .port("failed", net("comma_failed")));
    faults.add(net("comma_failed"));
    aligned.add(Logic.any(net("comma_placed"), Logic.not(fixed)));
  }

  /** An output's net, which is declared only where something reads it. */
  private static Optional<Expr> onlyIf(boolean needed, Supplier<Expr> net) {
    return needed ? Optional.of(net.get()) : Optional.empty();
  }

  /** A net with a bit for each lane. */
  private Net laneNet(String name) {
    return nets.control("rx_" + name, nets.lanes());
  }

  private Net net(String name) {
    return nets.control("rx_" + name, 1);
  }
}
