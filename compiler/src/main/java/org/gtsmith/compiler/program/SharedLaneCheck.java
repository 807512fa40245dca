package org.gtsmith.compiler.program;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.ChannelSides;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.program.DrpProgram;
import org.gtsmith.drp.program.Step;

/**
 * Checks that a link's program changes nothing for the links that share its lanes. The replay has
 * those in mode {@code default}, and would let a program reset them; this holds for all their
 * modes.
 */
record SharedLaneCheck(Design design, LinkDesign link, Diagnostics diagnostics) {
  /** Whether the program passes. */
  boolean run(DrpProgram program) {
    int errors = diagnostics.errorCount();
    for (DrpProgram.Line line : program.lines()) {
      if (line.step().orElse(null) instanceof Step.OnSite step) {
        link.placed()
            .laneAt(step.site())
            .flatMap(lane -> design.partner(link, lane))
            .ifPresent(partner -> check(step, partner, line.span()));
      }
    }
    return diagnostics.errorCount() == errors;
  }

  private void check(Step.OnSite step, Design.Seat partner, Span span) {
    List<SiteConfig> modes = partner.inEachMode();
    if (step instanceof Step.Write write) {
      int address = write.address();
      List<Attribute> fields =
          modes.get(0).catalog().addresses().contains(address)
              ? modes.get(0).catalog().attributesAt(address)
              : List.of();
      for (Attribute field : fields) {
        int bits = field.maskAt(address) & write.mask();
        if (bits != 0 && isForeign(field.name())) {
          firstMode(
                  partner,
                  mode -> ((mode.state().registers().read(address) ^ write.data()) & bits) != 0)
              .ifPresent(
                  mode ->
                      report(
                          field.name(),
                          step,
                          mode,
                          span,
                          "take its bits, "
                              + Text.hex(field.maskAt(address), 4)
                              + ", out of the mask"));
        }
      }
    } else if (step instanceof Step.Drive drive
        && modes.get(0).catalog().port(drive.port()).filter(Port::input).isPresent()
        && isForeign(drive.port())) {
      firstMode(partner, mode -> mode.value(drive.port()).asLong() != drive.value())
          .ifPresent(mode -> report(drive.port(), step, mode, span, "remove the step"));
    }
  }

  private boolean isForeign(String name) {
    return !ChannelSides.belongsTo(link.uses(Direction.TX) ? Direction.TX : Direction.RX, name);
  }

  /** The first of the partner's modes in which a step changes something, in words. */
  private static Optional<String> firstMode(Design.Seat partner, Predicate<SiteConfig> changes) {
    return partner.link().modes().stream()
        .filter(mode -> changes.test(mode.channels().get(partner.lane().index()).config()))
        .findFirst()
        .map(partner.link()::describe);
  }

  private void report(String name, Step.OnSite step, String mode, Span span, String remedy) {
    diagnostics.report(
        Problem.DRP_SHARED_LANE,
        span,
        "the step changes "
            + name
            + " of "
            + step.site()
            + " under "
            + mode
            + ", which shares the channel",
        remedy);
  }
}
