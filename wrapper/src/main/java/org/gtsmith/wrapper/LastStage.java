package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.FALSE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.stream.IntStream;
import org.gtsmith.compiler.clock.ByteClock;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;

/**
 * The logic between a link's words and its ports: the byte interface, or alignment to four bytes.
 */
record LastStage(NetlistBuilder netlist, LinkNets nets) {
  private static final int MMCM_OUTPUTS = 7;
  private static final int INVERTED_OUTPUTS = 4;

  /** Comes when the link has its data ports and flags. */
  Block build() {
    boolean bytes = nets.link().hasByteInterface();
    Block block =
        Block.titled(
            "Link "
                + nets.link().name()
                + ": "
                + (bytes ? "the byte interface" : "commas on byte 0"));
    for (LinkNets.Staged staged : nets.staged()) {
      Direction direction = staged.suffix().startsWith("tx") ? Direction.TX : Direction.RX;
      if (!bytes) {
        align(block, staged);
      } else if (staged.suffix().endsWith("_clk")) {
        byteClock(block, direction);
      } else {
        gear(block, direction, staged);
      }
    }
    return block;
  }

  /** The clock of a direction's data ports. */
  Net portClock(Direction direction) {
    return Net.clock(nets.name(direction.key() + "_clk"));
  }

  /** Whether that clock is stable, on the DRP clock. */
  Expr clockLocked(Direction direction) {
    return nets.link().hasByteInterface()
        ? nets.control(maker(direction).key() + "_byte_clock_locked", 1)
        : TRUE;
  }

  /** A receiver that is always on the TX clock also shares its byte clock. */
  private Direction maker(Direction direction) {
    LinkDesign link = nets.link();
    boolean follows =
        link.modes().stream().filter(mode -> mode.mode().rx().on()).allMatch(link::rxFollowsTx);
    return direction == Direction.RX && follows ? Direction.TX : direction;
  }

  private Net middle(Direction direction) {
    Direction maker = maker(direction);
    return netlist.shared(
        new Net(nets.name(maker.key() + "_byte_middle"), 1, new Timing.On(portClock(maker).name())),
        nets.span());
  }

  private void byteClock(Block block, Direction direction) {
    String side = direction.key() + "_";
    Net clock =
        nets.addOuterPort(
            nets.dataGroup(), false, side + "clk", portClock(direction), "The clock of the bytes");
    if (maker(direction) != direction) {
      block.assign(clock, portClock(maker(direction)));
      return;
    }
    Net words = nets.port(side + "clk");
    Net unbuffered = nets.wire(block, side + "byte_unbuffered", 1, Timing.Free.CLOCK);
    Net locked = nets.wire(block, side + "byte_mmcm_locked", 1, Timing.Free.ASYNCHRONOUS);
    block.add(mmcm(block, direction, unbuffered).port("LOCKED", locked));
    block.add(instance("BUFG", side + "byte_bufg").port("I", unbuffered).port("O", clock));
    block.add(
        netlist
            .clocked(RtlModule.SYNC, nets.name(side + "byte_lock_sync"), nets.span())
            .port("d", locked)
            .port("q", clockLocked(direction)));
    block.add(
        netlist
            .instance(RtlModule.BYTE_PHASE, nets.name(side + "byte_phase"), nets.span())
            .port("word_clk", words)
            .port("byte_clk", clock)
            .port("middle", middle(direction)));
  }

  /**
   * Its feedback passes a global buffer, which puts the byte clock in phase with the word clock.
   */
  private ModuleInstance mmcm(Block block, Direction direction, Net output) {
    String side = direction.key() + "_";
    ByteClock plan =
        ByteClock.of(netlist.design().part(), nets.link().clocks(direction)).orElseThrow();
    Net feedback = nets.wire(block, side + "byte_feedback", 1, Timing.Free.CLOCK);
    Net fedBack = netlist.buffered(block, feedback, nets.name(side + "byte_fed_back"), nets.span());
    ModuleInstance mmcm =
        instance("MMCME2_BASE", side + "byte_mmcm")
            .parameter("CLKIN1_PERIOD", plan.fastestWordClock().periodNs())
            .parameter("CLKFBOUT_MULT_F", plan.multiply() + ".000")
            .parameter("CLKOUT0_DIVIDE_F", plan.multiply() / 2 + ".000", plan.fastest().toString())
            .port("CLKIN1", nets.port(side + "clk"))
            .port("CLKFBIN", fedBack)
            .port("CLKFBOUT", feedback)
            .open("CLKFBOUTB")
            .port("CLKOUT0", output);
    IntStream.range(1, MMCM_OUTPUTS).forEach(unused -> mmcm.open("CLKOUT" + unused));
    IntStream.range(0, INVERTED_OUTPUTS).forEach(unused -> mmcm.open("CLKOUT" + unused + "B"));
    return mmcm.port("PWRDWN", FALSE).port("RST", Logic.not(nets.control(side + "clocks_run", 1)));
  }

  private void gear(Block block, Direction direction, LinkNets.Staged staged) {
    Net bytes =
        new Net(
            nets.name(staged.suffix()),
            staged.inner().width() / 2,
            new Timing.On(portClock(direction).name()));
    nets.addOuterPort(
        nets.dataGroup(),
        staged.input(),
        staged.suffix(),
        bytes,
        staged.meaning().replace("A word", "A byte"));
    for (Lane lane : nets.link().lanes()) {
      block.add(
          onLane(staged.input() ? RtlModule.BYTE_GATHER : RtlModule.BYTE_SCATTER, lane, staged)
              .parameter("BITS", bytes.width() / nets.lanes())
              .port("byte_clk", portClock(direction))
              .port("middle", middle(direction))
              .port("single", nets.of(lane, bytes))
              .port("pair", nets.of(lane, staged.inner())));
    }
  }

  private void align(Block block, LinkNets.Staged staged) {
    Net inner = staged.inner();
    Net port = new Net(nets.name(staged.suffix()), inner.width(), inner.timing());
    nets.addOuterPort(nets.dataGroup(), false, staged.suffix(), port, staged.meaning());
    for (Lane lane : nets.link().lanes()) {
      int bits = port.width() / nets.lanes();
      int moved = staged.suffix().equals("rx_data") ? 32 : 4;
      int low = bits * lane.index();
      block.add(
          onLane(RtlModule.WORD_ALIGN, lane, staged)
              .parameter("BITS", moved / 4)
              .port("clk", nets.port("rx_clk"))
              .port("enable", nets.mode().when(mode -> mode.mode().alignsToFourBytes()))
              .port("commas", nets.of(lane, nets.port("rx_chariscomma")))
              .port("word", inner.bits(low, moved))
              .port("aligned", port.bits(low, moved)));
      // Raw words of another mode may be wider.
      if (bits > moved) {
        block.assign(port.bits(low + moved, bits - moved), inner.bits(low + moved, bits - moved));
      }
    }
  }

  private ModuleInstance onLane(RtlModule module, Lane lane, LinkNets.Staged staged) {
    return netlist.instance(
        module, nets.name("lane" + lane.index() + "_" + staged.suffix() + "_stage"), nets.span());
  }

  private ModuleInstance instance(String primitive, String suffix) {
    return netlist.instance(primitive, nets.name(suffix), nets.span());
  }
}
