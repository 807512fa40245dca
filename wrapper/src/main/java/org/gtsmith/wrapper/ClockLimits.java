package org.gtsmith.wrapper;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.config.device.Part;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Table;

/** Refuses a wrapper whose clocks the part cannot hold. */
public final class ClockLimits {
  private static final List<Table.Row> MMCMS = Table.load(ClockLimits.class, "mmcms");

  /** nextpnr-xilinx has routed a design with two MMCMs, and has failed on one with four. */
  private static final int MOST_MMCMS_IN_NEXTPNR = 2;

  private static final String FEWER_CLOCKS =
      "use `data_width: 16`, which needs half the clocks and no MMCM; or `rx: {clock: tx}`, where"
          + " the far end has your clock or you correct for it; or put lanes that run together in"
          + " one link; or make the clocks of several links yourself, with `user_clocks: external`";

  private final Design design;
  private final ClockUse use;
  private final Diagnostics diagnostics;

  private ClockLimits(Design design, ClockUse use, Diagnostics diagnostics) {
    this.design = design;
    this.use = use;
    this.diagnostics = diagnostics;
  }

  public static int mmcmsOf(Part part) {
    return row(part).number("total");
  }

  static void check(Design design, ClockUse use, Diagnostics diagnostics) {
    ClockLimits limits = new ClockLimits(design, use, diagnostics);
    use.clocksByBank().forEach(limits::region);
    limits.die();
    if (design.spec().forNextpnr()) {
      limits.nextpnr();
    }
  }

  private void nextpnr() {
    if (use.mmcms() > MOST_MMCMS_IN_NEXTPNR) {
      diagnostics.report(
          Problem.TOOLCHAIN_ROUTING,
          design.spec().toolchain().span(),
          "the user clocks need "
              + use.mmcms()
              + " MMCMs, and `toolchain` nextpnr is only known to route "
              + MOST_MMCMS_IN_NEXTPNR,
          "use `data_width: 16` or fewer rates; or try it, and waive this warning");
    }
  }

  private void region(int bank, int clocks) {
    if (clocks > ClockUse.CLOCKS_IN_A_REGION) {
      report(
          Problem.DEVICE_LIMIT,
          lane -> lane.bank() == bank,
          "the `links` in quad "
              + bank
              + " need "
              + clocks
              + " global clocks, and its clock region takes "
              + ClockUse.CLOCKS_IN_A_REGION,
          FEWER_CLOCKS + "; or move a link to another quad");
    }
  }

  private void die() {
    int total = mmcmsOf(design.part());
    String device = design.part().device();
    Optional<Integer> first = row(design.part()).optional("first").map(Integer::valueOf);
    if (use.mmcms() > total) {
      report(
          Problem.DEVICE_LIMIT,
          lane -> true,
          "the user clocks of the `links` need "
              + use.mmcms()
              + " MMCMs, and "
              + device
              + " has "
              + total,
          FEWER_CLOCKS);
    } else if (!fits(
        0,
        new Room(ClockUse.BUFFERS_IN_A_HALF, total),
        new Room(ClockUse.BUFFERS_IN_A_HALF, total))) {
      int fuller = use.buffersBoundTo(1) > use.buffersBoundTo(0) ? 1 : 0;
      report(
          Problem.DEVICE_LIMIT,
          lane -> lane.quad().common().y() == fuller,
          "the `links` need "
              + use.buffers()
              + " global clock buffers, "
              + use.buffersBoundTo(fuller)
              + " of them in one half of the die, and each half has "
              + ClockUse.BUFFERS_IN_A_HALF,
          FEWER_CLOCKS
              + "; `reset_logic: {refclk_in_fabric: false}` saves one for each reference clock");
    } else if (first.isPresent()
        && !fits(
            0,
            new Room(ClockUse.BUFFERS_IN_A_HALF, first.get()),
            new Room(ClockUse.BUFFERS_IN_A_HALF, total - first.get()))) {
      report(
          Problem.DEVICE_LIMIT_UNCONFIRMED,
          lane -> true,
          "the `links` need more MMCMs in one half of the die than "
              + device
              + " has there; how its MMCMs are split between the halves is unconfirmed",
          FEWER_CLOCKS);
    }
  }

  /** What is free in one half of the die. */
  private record Room(int buffers, int mmcms) {
    Room less(ClockUse.Group group) {
      return new Room(buffers - group.buffers(), mmcms - group.mmcms());
    }
  }

  /** Whether the groups from the {@code next} on can each be given a half. */
  private boolean fits(int next, Room first, Room second) {
    if (Math.min(
            Math.min(first.buffers(), first.mmcms()), Math.min(second.buffers(), second.mmcms()))
        < 0) {
      return false;
    }
    if (next == use.groups().size()) {
      return true;
    }
    ClockUse.Group group = use.groups().get(next);
    return (group.half().orElse(0) == 0 && fits(next + 1, first.less(group), second))
        || (group.half().orElse(1) == 1 && fits(next + 1, first, second.less(group)));
  }

  /** It points at the last link that has one of some lanes. */
  private void report(Problem code, Predicate<Lane> where, String message, String help) {
    Span span = design.spec().source().start();
    for (LinkDesign link : design.links()) {
      span = link.lanes().stream().anyMatch(where) ? link.placed().link().span() : span;
    }
    diagnostics.report(code, span, message, help);
  }

  private static Table.Row row(Part part) {
    String die = part.device().substring(2);
    for (Table.Row row : MMCMS) {
      if (row.words("devices").stream().anyMatch(die::startsWith)) {
        return row;
      }
    }
    throw new IllegalStateException("mmcms.table lacks " + part.device());
  }
}
