package org.gtsmith.templates.verilog;

import static org.gtsmith.drp.Pin.RXCOMMADET;

import java.util.ArrayList;
import java.util.List;
import org.gtsmith.compiler.control.Watchdog;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.model.RxResetBit;

/** The reset, changes of rate and alignment of a link's receivers. */
final class RxControl {
  private final LinkControl control;
  private final LinkNets nets;
  private final LinkDesign link;
  private final Block block;
  private final List<String> faults = new ArrayList<>();
  private final List<String> aligned = new ArrayList<>();

  RxControl(LinkControl control) {
    this.control = control;
    this.nets = control.nets();
    this.link = nets.link();
    this.block = Block.titled("Link " + link.name() + ": RX reset logic");
  }

  Block build() {
    // A test pattern has no sequences for clock correction, and is checked ahead of the buffer.
    String noPattern =
        nets.has(Feature.PRBS, Direction.RX) ? nets.name("rx_prbs_select") + " == 0" : Expr.TRUE;
    boolean hasRate = nets.has(Feature.RATE, Direction.RX);
    // After a change of rate the buffer is yet to be reset, so its errors mean nothing.
    String settled = hasRate ? Expr.not(net("settling")) : Expr.TRUE;
    faults.add(
        Expr.all(
            List.of(noPattern, settled, control.bufferFault(Direction.RX, 2, Watchdog::mayReset))));
    if (link.has(Feature.RX_BYPASS)) {
      alignment();
    }
    if (link.modes().stream().anyMatch(RxControl::hasFixedLatency)) {
      commaPlace();
    }
    String noClocks =
        link.modes().stream().noneMatch(link::rxFollowsTx)
            ? Expr.FALSE
            : Expr.all(
                List.of(nets.when(link::rxFollowsTx), Expr.not(nets.net("tx_clocks_run", 1))));
    int cdrBits =
        Expr.widthFor(link.modes().stream().mapToInt(this::cdrTicks).max().orElseThrow() + 1);
    Instance machine = control.machine(block, Direction.RX, noClocks, Expr.any(faults));
    block.add(
        machine
            .parameter("CDR_BITS", cdrBits)
            .parameter("HAS_RATE", hasRate ? 1 : 0)
            .port("cdr_ticks", nets.byMode(mode -> cdrBits + "'d" + cdrTicks(mode)))
            .port("aligned", Expr.all(aligned))
            .port("alive", net("alive"))
            .port("new_rate", hasRate ? rates() : Expr.FALSE)
            .port("run", net("run"))
            .port("changing_rate", net("changing_rate"))
            .port("settling", hasRate ? net("settling") : "")
            .port("pcs_reset", hasRate ? net("pcs_resetting") : "")
            .port("stepping", net("steps_want"))
            .port("released", net("released")));
    release();
    block.add(
        control
            .shared()
            .watch(
                nets.name("rx_watch"),
                nets.name("rx_clk"),
                new GoodData(nets).expression(),
                net("alive"),
                nets.span()));
    return block;
  }

  private int cdrTicks(ModeDesign mode) {
    return control.shared().timing().cdrTicks(mode.mode().slowestRxRate());
  }

  private void release() {
    boolean steps = link.modes().stream().anyMatch(mode -> mode.mode().rx().needsResetSteps());
    Instance release =
        control
            .clocked(Library.RX_RELEASE, "rx_release")
            .parameter("LANES", nets.lanes())
            .port("started", SharedControl.STARTED)
            .port("run", net("run"))
            .port("changing_rate", net("changing_rate"))
            .port("needs_steps", steps ? control.bit11() : Expr.FALSE)
            .port("pma_reset_done", nets.inner("rx_pma_reset_done"))
            .port("gt_reset", nets.inner("rx_reset"))
            .port("take_rate", nets.net("rx_take_rate", nets.lanes()))
            .port("released", net("released"));
    if (steps) {
      control
          .bus()
          .join(release, "rx_steps", Expr.hex(control.bus().addressBits(), RxResetBit.ADDRESS));
    } else {
      release
          .port("drp_want", net("steps_want"))
          .port("drp_grant", Expr.FALSE)
          .port("drp_read_data", "16'd0")
          .port("drp_ready", Expr.FALSE);
      List.of("select", "enable", "write", "write_data")
          .forEach(unused -> release.port("drp_" + unused, ""));
    }
    block.add(release);
  }

  /** Returns whether any lane has yet to take the rate that is asked for. */
  private String rates() {
    String pending = nets.net("rx_rate_pending", nets.lanes());
    String take = nets.net("rx_take_rate", nets.lanes());
    for (Lane lane : link.lanes()) {
      block.add(
          control
              .clocked(Library.RX_RATE, "lane" + lane.index() + "_rate_gate")
              .port("take", nets.of(lane, take, 1))
              .port("pending", nets.of(lane, pending, 1))
              .port("rx_clk", nets.name("rx_clk"))
              .port(
                  "request",
                  nets.byMode(mode -> mode.has(Feature.RATE) ? nets.name("rx_rate") : "3'd0"))
              .port("rate", nets.rate(Direction.RX, lane)));
    }
    control.drive(block, "rx_rate_reset", net("pcs_resetting"));
    return nets.lanes() == 1 ? pending : "|" + pending;
  }

  private void alignment() {
    String bypassed = nets.when(mode -> mode.has(Feature.RX_BYPASS));
    Lane master = link.lanes().get(link.rxClocks().master());
    block.add(
        control
            .clocked(Library.RX_ALIGN, "rx_align")
            .port("run", Expr.all(List.of(net("may_align"), bypassed)))
            .port("delay_reset", net("delay_resetting"))
            .port("delay_reset_done", nets.of(master, nets.inner("rx_delay_reset_done"), 1))
            .port("sync_done", nets.of(master, nets.inner("rx_sync_done"), 1))
            .port("phase_align_done", nets.of(master, nets.inner("rx_phase_align_done"), 1))
            .port("aligned", net("in_phase")));
    control.drive(block, "rx_delay_reset", net("delay_resetting"));
    aligned.add(Expr.any(List.of(net("in_phase"), Expr.not(bypassed))));
  }

  private void commaPlace() {
    String fixed = nets.when(RxControl::hasFixedLatency);
    Lane lane = link.lanes().get(0);
    block.add(
        control
            .clocked(Library.COMMA_PLACE, "comma_place")
            .port("run", Expr.all(List.of(net("in_phase"), fixed)))
            .port("rx_clk", nets.name("rx_clk"))
            .port("comma", nets.read(lane, RXCOMMADET))
            .port(
                "in_place",
                nets.byMode(
                    mode ->
                        hasFixedLatency(mode)
                            ? new GoodData(nets).startsWithComma(mode)
                            : Expr.FALSE))
            .port("placed", net("comma_placed"))
            .port("misplaced", net("comma_misplaced")));
    faults.add(Expr.all(List.of(net("in_phase"), net("comma_misplaced"))));
    aligned.add(Expr.any(List.of(net("comma_placed"), Expr.not(fixed))));
  }

  private static boolean hasFixedLatency(ModeDesign mode) {
    return mode.mode().rx().on() && mode.mode().get(LinkKeys.FIXED_LATENCY).value();
  }

  private String net(String name) {
    return nets.net("rx_" + name, 1);
  }
}
