package org.gtsmith.wrapper;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.Net;

/**
 * Tells the ties, and the logic on the user clocks, which mode a link is in. Paths from these flags
 * are not timed.
 *
 * <p>Each set of modes has a flip-flop of its own. A decoded number could pass through a third mode
 * on its way, and so disturb what the change should leave alone.
 */
final class ModeFlags {
  private final NetlistBuilder netlist;
  private final LinkNets nets;
  private final Block block;

  ModeFlags(NetlistBuilder netlist, LinkNets nets) {
    this.netlist = netlist;
    this.nets = nets;
    this.block =
        Block.titled(
            "Link " + nets.link().name() + ": its mode, for the ties and the user clocks' logic");
  }

  /** It grows with each new set that is asked for. */
  Block block() {
    return block;
  }

  /** A flag starts low, in mode 0. So a set with that mode uses the flag of the other modes. */
  Expr isIn(List<Integer> modes) {
    if (modes.contains(0)) {
      IntStream all = IntStream.range(0, nets.link().modes().size());
      return Logic.not(isIn(all.filter(mode -> !modes.contains(mode)).boxed().toList()));
    }
    String name =
        "mode_is_" + modes.stream().map(Object::toString).collect(Collectors.joining("_"));
    Net flag = new Net(nets.name(name), 1, SharedClocks.ON_DRP);
    if (!netlist.isShared(flag)) {
      block.add(
          netlist
              .instance(RtlModule.STATIC_BIT, flag.name() + "_flag", nets.span())
              .port("clk", SharedClocks.DRP)
              .port("d", Logic.isAnyOf(ModeControl.from(nets), modes))
              .port("q", netlist.shared(flag, nets.span())));
    }
    return flag;
  }
}
