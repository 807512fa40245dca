package org.gtsmith.wrapper;

import java.util.Arrays;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;

/** The optional outputs of a link's reset logic. They change nothing in that logic. */
record StatusPorts(NetlistBuilder netlist, LinkControl control) {
  private static final int TRIES_BITS = 16;

  /** Comes after the state machines. */
  Block build() {
    LinkDesign link = nets().link();
    Block block = Block.titled("Link " + link.name() + ": further outputs of the reset logic");
    if (link.has(Feature.SYNC_RESETS)) {
      Arrays.stream(Direction.values())
          .filter(link::uses)
          .forEach(side -> onUserClock(block, side));
    }
    if (link.has(Feature.LATENCY_TRIES)
        && link.modes().stream().anyMatch(ModeDesign::hasFixedLatency)) {
      latencyTries(block);
    }
    if (nets().has(Feature.LANES_IN_USE, Direction.RX)) {
      readinessByLane(block);
    }
    return block;
  }

  private LinkNets nets() {
    return control.nets();
  }

  /** The reset catches a fault of any length, even while the user clock is stopped. */
  private void onUserClock(Block block, Direction direction) {
    String side = direction.key() + "_";
    Net clock = new LastStage(netlist, nets()).portClock(direction);
    Timing timing = new Timing.On(clock.name());
    Net reset =
        nets()
            .addControlPort(
                false,
                1,
                side + "sync_reset",
                timing,
                "Resets your logic until " + direction + " is up; on " + clock.name());
    Net ready =
        nets()
            .addControlPort(
                false, 1, side + "sync_ready", timing, direction + " is up; on " + clock.name());
    // The plain synchronizer makes the reset start high, and the other one catches a short fault.
    block.add(
        control
            .instance(RtlModule.RESET_SYNC, side + "sync_reset_sync")
            .port("clk", clock)
            .port("d", Logic.not(nets().port(side + "ready")))
            .port("q", nets().control(side + "not_ready", 1)));
    Net settled = nets().wire(block, side + "sync_settled", 1, timing);
    block.add(
        control
            .instance(RtlModule.SYNC, side + "sync_ready_sync")
            .port("clk", clock)
            .port("d", nets().port(side + "ready"))
            .port("q", settled));
    block.assign(ready, Logic.all(settled, Logic.not(nets().control(side + "not_ready", 1))));
    block.assign(reset, Logic.not(ready));
  }

  private void latencyTries(Block block) {
    Net status = nets().port("rx_reset_status");
    Net dropped = nets().control("rx_tries_dropped", 1);
    Net again = nets().control("rx_tries_again", 1);
    block.add(
        control
            .clocked(RtlModule.RESET_EVENTS, "rx_tries_events")
            .port("ready", nets().port("rx_ready"))
            .port("status", status)
            .port("in_reset", nets().control("rx_lanes_reset", 1))
            .port("comma_missed", nets().control("rx_comma_missed", 1))
            .port("dropped", dropped)
            .open("retried")
            .port("tried_again", again));
    block.add(
        control
            .clocked(RtlModule.COUNTER, "rx_tries_counter")
            .parameter("WIDTH", TRIES_BITS)
            .port("clear", Logic.any(dropped, status.is(1)))
            .port("step", again)
            .port(
                "count",
                nets()
                    .addControlPort(
                        false,
                        TRIES_BITS,
                        "rx_latency_tries",
                        SharedClocks.ON_DRP,
                        "The tries of this start that put the comma in the wrong place")));
  }

  private void readinessByLane(Block block) {
    Net ready =
        nets()
            .addControlPort(
                false,
                nets().lanes(),
                "rx_lane_ready",
                SharedClocks.ON_DRP,
                "The lane's data is good, whether or not it is in use");
    for (Lane lane : nets().link().lanes()) {
      block.add(
          control
              .shared()
              .watch(
                  nets().name("lane" + lane.index() + "_rx_watch"),
                  nets().control("rx_may_align", 1),
                  nets().port("rx_clk"),
                  new GoodData(nets()).onLane(lane),
                  nets().of(lane, ready),
                  nets().span()));
    }
  }
}
