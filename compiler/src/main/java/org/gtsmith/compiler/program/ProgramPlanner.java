package org.gtsmith.compiler.program;

import static org.gtsmith.drp.Pin.GTTXRESET;
import static org.gtsmith.drp.Pin.RXUSERRDY;
import static org.gtsmith.drp.Pin.TXDLYEN;
import static org.gtsmith.drp.Pin.TXPMARESETDONE;
import static org.gtsmith.drp.Pin.TXRESETDONE;
import static org.gtsmith.drp.Pin.TXUSERRDY;

import java.util.Arrays;
import java.util.List;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.control.Wait;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.Setting;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.program.DrpProgram;
import org.gtsmith.drp.program.ProgramBuilder;
import org.gtsmith.drp.program.RxResetSteps;
import org.gtsmith.drp.program.Step;

/**
 * The pass that compiles a change of mode into a DRP program, in the guide's order of resets. A
 * program cannot see the data, catch a short dip or try again, so each wait lasts as long as the
 * hardware may need.
 */
public final class ProgramPlanner {
  /** Longer than a period of any reference clock (UG482, PLL Reset). */
  private static final int PULSE_NS = 100;

  /** For a low level to pass a synchronizer: 25 cycles of the slowest user clock. Unconfirmed. */
  private static final int SETTLE_NS = 2_000;

  /** UG482, Reset and Initialization. */
  private static final int AFTER_CONFIGURATION_NS = 500;

  private final ModeChange change;
  private final List<ChannelDesign> lanes;
  private final ProgramBuilder out;

  private ProgramPlanner(ModeChange change, ProgramBuilder out) {
    this.out = out;
    this.change = change;
    this.lanes = change.to().channels();
  }

  public static ModeProgram plan(ModeChange change) {
    ProgramPlanner planner = new ProgramPlanner(change, new ProgramBuilder());
    List<Direction> reset = Arrays.stream(Direction.values()).filter(change::resets).toList();
    reset.forEach(planner::hold);
    planner.write(reset.contains(Direction.RX));
    planner.drive();
    planner.resetPlls();
    if (!reset.isEmpty() && !change.retunesAny()) {
      planner.out.paragraph("Hold the resets until the done outputs have fallen.");
      planner.delay(SETTLE_NS, "");
    }
    reset.forEach(planner::release);
    return new ModeProgram(change, planner.out.build());
  }

  /**
   * The program that brings every link up in mode {@code default}, from configuration or from any
   * other mode. The links start together, since they may share a PLL.
   */
  public static DrpProgram startUp(Design design) {
    ProgramBuilder out = new ProgramBuilder();
    List<ProgramPlanner> links =
        design.links().stream()
            .map(
                link ->
                    new ProgramPlanner(new ModeChange(link, link.initial(), link.initial()), out))
            .toList();
    out.paragraph("Wait after configuration.");
    out.add(new Step.Delay(AFTER_CONFIGURATION_NS), "no reset before that");
    links.forEach(link -> link.used().forEach(link::hold));
    for (LinkDesign link : design.links()) {
      // The modes that are not the link's own now give writes that change nothing.
      for (ModeDesign mode : link.modes()) {
        new ProgramPlanner(new ModeChange(link, mode, link.initial()), out).write(true);
      }
    }
    for (QuadDesign quad : design.quads()) {
      for (QuadDesign.PllUse use : quad.plls()) {
        Pll pll = use.pll();
        if (quad.ours() && !use.links().isEmpty() && quad.common().number(pll.powerDown()) == 0) {
          resetPll(out, quad.quad(), pll, true);
        }
      }
    }
    links.forEach(link -> link.used().forEach(link::release));
    return out.build();
  }

  private List<Direction> used() {
    return Arrays.stream(Direction.values()).filter(change.link()::uses).toList();
  }

  private void hold(Direction direction) {
    out.paragraph("Hold " + direction + " in reset.");
    for (ChannelDesign lane : lanes) {
      out.set(lane.site(), direction.of(GTTXRESET), 1);
      out.set(lane.site(), direction.of(TXUSERRDY), 0);
      if (change.to().mode().path(direction).bypassed()) {
        // A run of this program that failed may have left any of them high.
        PhaseAlignment.requests(direction).forEach(request -> out.set(lane.site(), request, 0));
      } else if (direction == Direction.TX && before(lane).number(TXDLYEN) != 0) {
        out.set(lane.site(), TXDLYEN, 0);
      }
    }
  }

  private void write(boolean resetsRx) {
    out.paragraph("Write the fields that differ.");
    for (Quad quad : change.link().placed().quads()) {
      Writes.between(change.from().common(quad), change.to().common(quad))
          .forEach(noted -> out.add(noted.write(), noted.fields()));
    }
    for (ChannelDesign lane : lanes) {
      for (Writes.Noted noted : Writes.between(before(lane), lane.config())) {
        Step.Write write = noted.write();
        // Leave out bit 11 of register 0x011. The RX reset steps set it at the right time.
        int held = resetsRx && needsRxSteps() ? RxResetSteps.maskAt(write.address()) : 0;
        if ((write.mask() & ~held) != 0) {
          out.add(
              new Step.Write(
                  write.site(), write.address(), write.data() & ~held, write.mask() & ~held),
              noted.fields());
        }
      }
    }
  }

  private void drive() {
    out.paragraph("Change the inputs that differ.");
    change
        .link()
        .placed()
        .quads()
        .forEach(quad -> drive(change.from().common(quad), change.to().common(quad)));
    lanes.forEach(lane -> drive(before(lane), lane.config()));
  }

  private void drive(SiteConfig before, SiteConfig after) {
    List<String> sequenced = List.of(TXUSERRDY.name(), RXUSERRDY.name(), TXDLYEN.name());
    for (String name : ModeChange.differences(before, after)) {
      if (after.catalog().port(name).isPresent() && !sequenced.contains(name)) {
        out.add(
            new Step.Drive(after.site(), name, after.value(name).asLong()),
            after.setting(name).map(Setting::reason).orElse(""));
      }
    }
  }

  private void resetPlls() {
    for (Quad quad : change.link().placed().quads()) {
      for (Pll pll : Pll.values()) {
        if (change.retunes(quad, pll)) {
          resetPll(out, quad, pll, false);
        }
      }
    }
  }

  private static void resetPll(ProgramBuilder out, Quad quad, Pll pll, boolean powersUp) {
    out.paragraph(
        "Reset "
            + pll
            + " of quad "
            + quad.bank()
            + ", and wait for its lock (UG482 figure 2-12).");
    if (powersUp) {
      out.set(quad.common(), pll.powerDown(), 0);
    }
    out.set(quad.common(), pll.reset(), 1);
    out.add(new Step.Delay(PULSE_NS), "");
    out.set(quad.common(), pll.reset(), 0);
    out.add(new Step.Delay(Wait.PLL_LOCK.nanoseconds()), pll.lock() + " may be high from before");
    out.await(quad.common(), pll.lock(), 1);
  }

  private void release(Direction direction) {
    Datapath path = change.to().mode().path(direction);
    out.paragraph(
        !path.on()
            ? direction + " stays powered down."
            : direction == Direction.TX
                ? "Release TX (UG482 figure 2-15)."
                : "Release RX (UG482 figure 2-20).");
    for (ChannelDesign lane : lanes) {
      if (direction == Direction.RX && needsRxSteps()) {
        RxResetSteps.addTo(out, lane.site());
      } else {
        out.set(lane.site(), direction.of(GTTXRESET), 0);
      }
    }
    if (!path.on()) {
      return;
    }
    if (direction == Direction.RX && !needsRxSteps()) {
      delay(RxResetSteps.LONGEST_RESET_NS, "RXPMARESETDONE rises twice");
    }
    lanes.forEach(lane -> out.await(lane.site(), direction.of(TXPMARESETDONE), 1));
    if (direction == Direction.TX) {
      delay(Wait.MMCM_LOCK.nanoseconds() + SETTLE_NS, "for the user clocks to be stable");
    } else {
      // RXUSERRDY starts the buffer's reset, which needs a stable clock (UG482 table 2-22).
      delay(Wait.cdrLock(change.to().mode()).nanoseconds(), "for the CDR to lock");
    }
    lanes.forEach(lane -> out.set(lane.site(), direction.of(TXUSERRDY), 1));
    lanes.forEach(lane -> out.await(lane.site(), direction.of(TXRESETDONE), 1));
    if (path.bypassed()) {
      PhaseAlignment.add(
          change.to().mode(), direction, lanes.stream().map(ChannelDesign::site).toList(), out);
    }
  }

  private void delay(int nanoseconds, String why) {
    out.add(new Step.Delay(nanoseconds), why);
  }

  /** At widths of 16 and 32 the bit is clear anyway. */
  private boolean needsRxSteps() {
    return change.to().mode().rx().needsResetSteps();
  }

  private SiteConfig before(ChannelDesign lane) {
    return change.from().channels().get(lane.lane().index()).config();
  }
}
