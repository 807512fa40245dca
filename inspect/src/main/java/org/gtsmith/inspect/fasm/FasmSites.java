package org.gtsmith.inspect.fasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.Setting;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.device.Quad;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Value;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.ActiveValues;

/**
 * Says what a design's sites should be in FASM. The names of the features are those of Project
 * X-Ray's segbits_gtp_*.db. The flags are set as openXC7's nextpnr-xilinx sets them.
 */
final class FasmSites {
  /** The inputs that have a feature INV_NAME. */
  private static final List<String> INVERTIBLE =
      List.of(
          "CLKRSVD0",
          "CLKRSVD1",
          "DMONITORCLK",
          "DRPCLK",
          "PLL0LOCKDETCLK",
          "PLL1LOCKDETCLK",
          "RXUSRCLK",
          "RXUSRCLK2",
          "SIGVALIDCLK",
          "TXPHDLYTSTCLK",
          "TXUSRCLK",
          "TXUSRCLK2");

  /** The two buffers of a quad share this attribute, which stands among the common's features. */
  private static final String SWING = "CLKSWING_CFG";

  private static final String SWING_PREFIX = ".GTPE2_COMMON.IBUFDS_GTE2.";

  private static final Name EYE_SCAN = new Name("ES_EYE_SCAN_EN");

  private final SiteConfig config;
  private final List<Cell> modes;
  private final String prefix;
  private final List<FasmSetting> settings = new ArrayList<>();
  private final Set<String> free = new HashSet<>();

  /** {@code modes} are the site in each mode, {@code default} first. */
  private FasmSites(String prefix, List<SiteConfig> modes) {
    this.config = modes.get(0);
    this.modes = modes.stream().map(FasmSites::cell).toList();
    this.prefix = prefix;
  }

  /** The buffers, commons and channels that the wrapper holds. */
  static List<FasmSite> of(Design design, Map<Integer, QuadTiles> tiles) {
    List<FasmSite> sites = new ArrayList<>();
    Set<String> buffered = new HashSet<>();
    for (Refclk clock : design.refclks()) {
      if (design.buffers(clock)) {
        Quad.RefclkInput input = clock.pins().orElseThrow().input();
        String tile = Objects.requireNonNull(tiles.get(input.bank())).common();
        sites.add(buffer(input, tile, buffered.add(tile)));
      }
    }
    for (QuadDesign quad : design.quads()) {
      QuadTiles own = Objects.requireNonNull(tiles.get(quad.bank()));
      if (quad.ours()) {
        sites.add(common(design, quad, own.common()));
      }
      design.seats(quad).forEach(seat -> sites.add(channel(design, seat, own)));
    }
    return sites;
  }

  private static FasmSite buffer(Quad.RefclkInput input, String tile, boolean firstOfTile) {
    SiteConfig config = new SiteConfig(input.site(), Map.of(), Set.of());
    FasmSites site = new FasmSites(tile + ".IBUFDS_GTE2_Y" + input.index() + ".", List.of(config));
    for (Attribute attribute : config.catalog().attributes()) {
      if (!attribute.name().equals(SWING)) {
        site.add(site.prefix, attribute);
      } else if (firstOfTile) {
        site.add(tile + SWING_PREFIX, attribute);
      }
    }
    return site.finish();
  }

  private static FasmSite common(Design design, QuadDesign quad, String tile) {
    List<SiteConfig> modes = new ArrayList<>(List.of(quad.common()));
    for (LinkDesign link : design.links()) {
      if (link.placed().isIn(quad.quad())) {
        link.modes().forEach(mode -> modes.add(mode.common(quad.quad())));
      }
    }
    FasmSites site = new FasmSites(tile + ".GTPE2_COMMON.", modes);
    site.free.add(tile + SWING_PREFIX + SWING);
    boolean first = site.wired("GTREFCLK0");
    boolean second = site.wired("GTREFCLK1");
    boolean fabric = site.wired("GTGREFCLK0") || site.wired("GTGREFCLK1");
    site.addClockFlag("GTREFCLK0_USED", first);
    site.addClockFlag("GTREFCLK1_USED", second);
    site.addClockFlag("BOTH_GTREFCLK_USED", first && second);
    site.addClockFlag("GTGREFCLK0_USED", fabric);
    boolean drp = site.wired("DRPCLK");
    String reason = drp ? "the wrapper uses this DRP port" : "nothing uses this DRP port";
    site.settings.add(FasmSetting.flag(site.prefix, "ENABLE_DRP", drp, drp, reason));
    return site.finish();
  }

  private static FasmSite channel(Design design, Design.Seat seat, QuadTiles tiles) {
    List<SiteConfig> modes = new ArrayList<>(seat.inEachMode());
    design.partner(seat.link(), seat.lane()).ifPresent(sender -> modes.addAll(sender.inEachMode()));
    String tile = tiles.channel(seat.channel().lane().channel().index());
    return new FasmSites(tile + ".GTPE2_CHANNEL.", modes).finish();
  }

  /** Adds what every primitive has: the register fields, and the inverters of its inputs. */
  private FasmSite finish() {
    for (Attribute attribute : config.catalog().attributes()) {
      if (attribute.inRegisters()) {
        add(prefix, attribute);
      }
    }
    for (String input : INVERTIBLE) {
      if (wired(input)) {
        String reason = "the wrapper does not invert " + input;
        settings.add(FasmSetting.flag(prefix, "INV_" + input, false, acts(input), reason));
      } else if (config.catalog().port(input).isPresent()) {
        // nextpnr makes a constant 0 from a 1 and the inverter.
        free.add(prefix + "INV_" + input);
      }
    }
    return new FasmSite(config.site(), prefix, settings, free);
  }

  private void add(String start, Attribute attribute) {
    String name = attribute.name();
    String reason = config.setting(name).map(Setting::reason).orElse("the vendor's default");
    settings.add(FasmSetting.of(start, attribute, config.value(name), acts(name), reason));
  }

  private void addClockFlag(String name, boolean set) {
    settings.add(FasmSetting.flag(prefix, name, set, true, "the PLLs' reference clock inputs"));
  }

  private boolean wired(String input) {
    return config.connected().contains(input);
  }

  /** In any mode: a change of mode writes only what differs, so a wrong value stays. */
  private boolean acts(String name) {
    for (Cell mode : modes) {
      if (ActiveValues.acts(mode, name) && (!isEyeScanSetting(name) || mode.is(EYE_SCAN))) {
        return true;
      }
    }
    return false;
  }

  /** Whether only a scan reads it, which ES_EYE_SCAN_EN must power first (UG482 table 4-20). */
  private static boolean isEyeScanSetting(String name) {
    return (name.startsWith("ES_") || name.equals("USE_PCS_CLK_PHASE_SEL"))
        && !name.equals(EYE_SCAN.name())
        && !name.equals("ES_PMA_CFG");
  }

  /** The site as {@link ActiveValues} takes it: an input that logic drives has no fixed value. */
  private static Cell cell(SiteConfig config) {
    Map<String, Value> values = new HashMap<>(config.state().values());
    values.keySet().removeAll(config.connected());
    Primitive primitive = config.site().primitive();
    String name = config.site().toString();
    return new Cell(
        primitive,
        name,
        name,
        Span.NONE,
        values,
        Map.of(),
        config.connected(),
        Map.of(),
        Map.of(),
        Optional.of(config.site()));
  }
}
