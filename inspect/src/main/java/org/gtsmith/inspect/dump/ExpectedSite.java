package org.gtsmith.inspect.dump;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.ChannelSides;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Registers;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.Slice;

/** A site of a design in one mode: what a dump is compared with. */
public record ExpectedSite(
    Design design, LinkDesign link, ModeDesign mode, ChannelDesign lane, Primitive primitive) {
  /** What the user says that the dump is of. {@code lane} is a number or a site. */
  public record Selection(Optional<String> link, Optional<String> mode, Optional<String> lane) {}

  /** Among the selected sites and modes, the first one that differs least from the dump. */
  public static Optional<ExpectedSite> choose(
      Design design, Dump dump, Selection selection, Diagnostics diagnostics) {
    List<ExpectedSite> all = new ArrayList<>();
    for (LinkDesign link : design.links()) {
      for (ModeDesign mode : link.modes()) {
        for (ChannelDesign lane : mode.channels()) {
          besideEachMode(design, link, lane)
              .forEach(one -> all.add(new ExpectedSite(design, link, mode, one, dump.primitive())));
        }
      }
    }
    List<ExpectedSite> left =
        keep(
            all,
            "the `link` option",
            selection.link(),
            one -> List.of(one.link().name()),
            diagnostics);
    left =
        keep(
            left,
            "the `mode` option",
            selection.mode(),
            one -> List.of(one.mode().name()),
            diagnostics);
    left =
        keep(
            left,
            "the `lane` option",
            selection.lane(),
            one ->
                List.of(
                    Integer.toString(one.lane().lane().index()),
                    one.lane().site().position(),
                    one.lane().site().toString()),
            diagnostics);
    if (selection.link().isEmpty() && selection.lane().isEmpty()) {
      left =
          keep(
              left,
              "the dump's site",
              dump.site().map(Site::toString),
              one -> List.of(one.config().site().toString()),
              diagnostics);
    }
    return left.stream().min(Comparator.comparing(one -> one.differences(dump).size()));
  }

  /** A lane; if it is shared, with the other direction in each mode of the link that has that. */
  private static List<ChannelDesign> besideEachMode(
      Design design, LinkDesign link, ChannelDesign lane) {
    Direction theirs = link.uses(Direction.TX) ? Direction.RX : Direction.TX;
    return design
        .partner(link, lane.lane())
        .map(
            partner ->
                partner.inEachMode().stream()
                    .map(other -> lane.with(ChannelSides.with(theirs, other, lane.config())))
                    .toList())
        .orElse(List.of(lane));
  }

  private static List<ExpectedSite> keep(
      List<ExpectedSite> all,
      String what,
      Optional<String> wanted,
      Function<ExpectedSite, List<String>> names,
      Diagnostics diagnostics) {
    if (wanted.isEmpty() || all.isEmpty()) {
      return all;
    }
    List<ExpectedSite> kept =
        all.stream()
            .filter(one -> names.apply(one).stream().anyMatch(wanted.get()::equalsIgnoreCase))
            .toList();
    if (kept.isEmpty()) {
      diagnostics.report(
          Problem.UNKNOWN_NAME,
          Span.NONE,
          what + " " + Text.quote(wanted.get()) + " is not in the spec",
          "choose with the `link` option, the `mode` option and the `lane` option; the spec has "
              + Text.and(all.stream().map(one -> names.apply(one).get(0)).distinct().toList()));
    }
    return kept;
  }

  /** The common of the same quad, in the same mode. */
  public ExpectedSite ofCommon() {
    return new ExpectedSite(design, link, mode, lane, Primitive.COMMON);
  }

  SiteConfig config() {
    return primitive == Primitive.CHANNEL ? lane.config() : common();
  }

  SiteConfig common() {
    return mode.common(lane.lane().quad());
  }

  /** The clock that each PLL of the quad takes, whichever link runs on it. */
  Map<Pll, Frequency> refclks() {
    Map<Pll, Frequency> clocks = new EnumMap<>(Pll.class);
    Quad quad = lane.lane().quad();
    for (Pll pll : Pll.values()) {
      Stream.concat(
              Stream.of(mode),
              design.links().stream()
                  .filter(other -> !other.name().equals(link.name()))
                  .map(LinkDesign::initial))
          .flatMap(running -> running.feedFrom(quad, pll).stream())
          .findFirst()
          .ifPresent(feed -> clocks.put(pll, feed.refclk().frequency()));
    }
    return clocks;
  }

  /**
   * The attributes of which the dump has other bits. Those of another core's PLL are skipped, since
   * the spec does not set them.
   */
  List<Attribute> differences(Dump dump) {
    Registers wanted = config().state().registers();
    return dump.touched().stream()
        .filter(this::decides)
        .filter(attribute -> !differing(attribute, dump, wanted).isEmpty())
        .toList();
  }

  private boolean decides(Attribute attribute) {
    QuadDesign quad = design.quad(lane.lane().quad());
    return primitive == Primitive.CHANNEL
        || quad.ours()
        || refclks().keySet().stream().anyMatch(pll -> pll.domain() == attribute.domain());
  }

  static List<Slice> differing(Attribute attribute, Dump dump, Registers wanted) {
    return attribute.slices().stream()
        .filter(
            slice -> {
              Dump.Word word = dump.words().get(slice.address());
              return word != null
                  && ((word.value() ^ wanted.read(slice.address())) & slice.mask()) != 0;
            })
        .toList();
  }

  @Override
  public String toString() {
    return config().site()
        + " of link "
        + link.name()
        + (primitive == Primitive.CHANNEL ? ", lane " + lane.lane().index() : "")
        + ", in mode "
        + mode.name();
  }
}
