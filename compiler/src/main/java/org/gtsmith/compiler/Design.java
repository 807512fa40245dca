package org.gtsmith.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gtsmith.compiler.clock.SystemClock;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.program.ModeProgram;
import org.gtsmith.compiler.program.ProgramPlanner;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.spec.Spec;
import org.gtsmith.diagnostics.Code;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.program.DrpProgram;

/**
 * A spec that has passed every check, with every value resolved and every program verified. Only
 * {@link SpecCompiler} makes one.
 *
 * @param programs one for each change of mode of each link
 * @param waived the warnings that the spec accepts
 * @param remarks the other warnings, and the notes
 */
public record Design(
    Spec spec,
    Part part,
    SystemClock systemClock,
    List<QuadDesign> quads,
    List<LinkDesign> links,
    List<ModeProgram> programs,
    List<Diagnostic> waived,
    List<Diagnostic> remarks) {

  public String name() {
    return spec.name();
  }

  /** The same design, whose modules and files have another name. */
  public Design named(String name) {
    return new Design(spec.named(name), part, systemClock, quads, links, programs, waived, remarks);
  }

  public LinkDesign link(String name) {
    return links.stream().filter(link -> link.name().equals(name)).findFirst().orElseThrow();
  }

  public boolean waives(Code code) {
    return spec.waivers().stream().anyMatch(waiver -> waiver.code().equals(code.id()));
  }

  public QuadDesign quad(Quad quad) {
    return quads.stream().filter(known -> known.bank() == quad.bank()).findFirst().orElseThrow();
  }

  /**
   * The reference clocks that feed a PLL: in the order of their sites, then those of the fabric.
   */
  public List<Refclk> refclks() {
    Map<Site, Refclk> onPins = new TreeMap<>();
    Map<String, Refclk> inFabric = new TreeMap<>();
    for (QuadDesign quad : quads) {
      for (Refclk clock : quad.refclks()) {
        clock
            .pins()
            .ifPresentOrElse(
                pins -> onPins.put(pins.input().site(), clock),
                () -> inFabric.put(clock.name(), clock));
      }
    }
    return Stream.concat(onPins.values().stream(), inFabric.values().stream()).toList();
  }

  /**
   * Whether the wrapper holds a clock's IBUFDS_GTE2. If the clock feeds another core's
   * GTPE2_COMMON, that core holds the buffer.
   */
  public boolean buffers(Refclk clock) {
    return !clock.fromFabric()
        && quads.stream().noneMatch(quad -> !quad.ours() && quad.otherCoreTakes(clock));
  }

  /** A lane in mode {@code default}, with its link. */
  public record Seat(LinkDesign link, ChannelDesign channel) {
    public Lane lane() {
      return channel.lane();
    }

    /** The channel in each of the link's modes, {@code default} first. */
    public List<SiteConfig> inEachMode() {
      return link.modes().stream()
          .map(mode -> mode.channels().get(lane().index()).config())
          .toList();
    }
  }

  /**
   * A lane for each used channel of a quad, in the order of their sites. Of a shared channel it is
   * that of the receiver.
   */
  public List<Seat> seats(QuadDesign quad) {
    List<Seat> seats = new ArrayList<>();
    for (LinkDesign link : links) {
      for (ChannelDesign channel : link.initial().channels()) {
        if (channel.lane().bank() == quad.bank() && holdsDrp(link, channel.lane())) {
          seats.add(new Seat(link, channel));
        }
      }
    }
    seats.sort(Comparator.comparing(seat -> seat.channel().site()));
    return seats;
  }

  /** The lane of another link that has the other direction of a lane's channel. */
  public Optional<Seat> partner(LinkDesign link, Lane lane) {
    return link.partnerAt(lane.site(), links)
        .map(other -> new Seat(other, other.initial().channelAt(lane.site())));
  }

  /**
   * Whether a link has the nets and the page of a lane's DRP. Those of a shared channel are the
   * receiver's, since its read-only registers and its reset steps depend on RX.
   */
  public boolean holdsDrp(LinkDesign link, Lane lane) {
    return link.uses(Direction.RX) || partner(link, lane).isEmpty();
  }

  /** Every common and channel that the wrapper holds, in mode {@code default}. */
  public List<SiteConfig> sites() {
    List<SiteConfig> sites = new ArrayList<>();
    for (QuadDesign quad : quads) {
      if (quad.ours()) {
        sites.add(quad.common());
      }
      seats(quad).forEach(seat -> sites.add(seat.channel().config()));
    }
    return sites;
  }

  public List<ModeProgram> programsOf(LinkDesign link) {
    return programs.stream()
        .filter(program -> program.change().link().name().equals(link.name()))
        .toList();
  }

  /** The program that brings every link up, for software that stands in for the reset logic. */
  public DrpProgram startUp() {
    return ProgramPlanner.startUp(this);
  }
}
