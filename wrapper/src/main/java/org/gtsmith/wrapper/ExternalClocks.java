package org.gtsmith.wrapper;

import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;

/** The ports through which the user's logic makes one direction's user clocks. */
final class ExternalClocks {
  private final LinkNets nets;
  private final ClockNets clocks;
  private final Net usrclk;
  private final Net usrclk2;
  private final Net locked;

  ExternalClocks(LinkNets nets, ClockNets clocks) {
    this.nets = nets;
    this.clocks = clocks;
    Direction direction = clocks.direction();
    boolean twoClocks =
        clocks.plan().points().stream().anyMatch(point -> !point.usrclk().equals(point.usrclk2()));
    if (twoClocks) {
      usrclk = clockInput("usrclk", direction + "USRCLK, a cycle for each two bytes");
      usrclk2 =
          clockInput("usrclk2", direction + "USRCLK2, a cycle for each word, in phase with it");
    } else {
      usrclk = clockInput("usrclk", direction + "USRCLK and " + direction + "USRCLK2");
      usrclk2 = usrclk;
    }
    locked = port(true, "locked", Timing.Free.ASYNCHRONOUS, "Your clocks are stable; asynchronous");
  }

  /** Adds the clock to make them from, and a reset for an MMCM on it. */
  void giveOut(Block block, Net outclk) {
    String pin = clocks.direction() + "OUTCLK";
    UserClocks plan = clocks.plan();
    String meaning = pin + ", unbuffered, at most " + plan.fastestOutclk().orElseThrow();
    block.assign(port(false, "outclk", Timing.Free.CLOCK, meaning), outclk);
    block.assign(
        port(false, "reset", Timing.Free.ASYNCHRONOUS, "High while " + pin + " may stop or change"),
        clocks.outclkUnsteady(nets, point -> true));
  }

  Net usrclk() {
    return usrclk;
  }

  Net usrclk2() {
    return usrclk2;
  }

  Net locked() {
    return locked;
  }

  private Net clockInput(String name, String meaning) {
    return port(true, name, Timing.Free.CLOCK, "Your " + meaning);
  }

  private Net port(boolean input, String name, Timing timing, String meaning) {
    return nets.addPort(input, 1, clocks.direction().key() + "_ext_" + name, timing, meaning);
  }
}
