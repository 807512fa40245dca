package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.List;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;

/** The reset and phase alignment of a link's transmitters. */
final class TxControl {
  private final LinkControl control;
  private final LinkNets nets;
  private final Block block;

  TxControl(LinkControl control) {
    this.control = control;
    this.nets = control.nets();
    this.block = Block.titled("Link " + nets.link().name() + ": TX reset logic");
  }

  Block build() {
    Net reset = nets.control("tx_in_reset", 1);
    ModuleInstance machine =
        control.machine(block, Direction.TX, control.bufferFault(Direction.TX, 1, mode -> true));
    control.drive(block, "tx_reset", reset);
    block.add(
        machine
            .port("gt_reset", reset)
            .port("pma_reset_done", nets.signal("tx_pma_reset_done"))
            .port(
                "aligned",
                Logic.all(
                    nets.link().has(Feature.TX_BYPASS) ? alignment() : TRUE,
                    control.portClockLocked(Direction.TX))));
    return block;
  }

  private Expr alignment() {
    Expr bypassed = nets.timedMode().when(mode -> mode.has(Feature.TX_BYPASS));
    ModuleInstance align =
        control
            .clocked(RtlModule.TX_ALIGN, "tx_align")
            .parameter("LANES", nets.lanes())
            .port("tick", SharedControl.TICK)
            .port("run", Logic.all(nets.control("tx_may_align", 1), bypassed))
            .port(
                "rate_done",
                nets.has(Feature.RATE, Direction.TX)
                    ? nets.signal("tx_rate_done")
                    : Literal.zeros(nets.lanes()));
    for (String step : List.of("delay_reset", "phase_init", "phase_align")) {
      align
          .port(step, nets.signal("tx_" + step))
          .port(step + "_done", nets.signal("tx_" + step + "_done"));
    }
    Net aligned = nets.control("tx_in_phase", 1);
    block.add(align.port("delay_enable", nets.signal("tx_delay_enable")).port("aligned", aligned));
    return Logic.any(aligned, Logic.not(bypassed));
  }
}
