package org.gtsmith.importer.wizard;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.Unit;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.Value;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.hdl.Bit;

/** Does as the vendor's wizard does: turns its settings into channels and commons. */
public final class Wizard {
  private static final int MOST_LANES = 16;
  private static final int LANES_OF_QUAD = 4;

  private final WizardSettings settings;
  private final Optional<Part> part;
  private final Map<Direction, Clocking> clocking = new EnumMap<>(Direction.class);

  private Wizard(WizardSettings settings, Optional<Part> part) {
    this.settings = settings;
    this.part = part;
  }

  /** Empty after any error. */
  public static Optional<WizardCore> run(
      CoreSettings settings, Optional<Part> part, Diagnostics diagnostics) {
    int errors = diagnostics.errorCount();
    WizardCore core = new Wizard(new WizardSettings(settings, diagnostics), part).core(settings);
    return diagnostics.errorCount() == errors ? Optional.of(core) : Optional.empty();
  }

  private WizardCore core(CoreSettings file) {
    for (Direction direction : Direction.values()) {
      if (!settings.flag("no_" + direction.key())) {
        Clocking.of(settings, direction, clocking.values())
            .ifPresent(found -> clocking.put(direction, found));
      }
    }
    if (settings.flag("no_tx") && settings.flag("no_rx")) {
      settings.refuse("no_rx", "TX is off too");
    }
    List<Cell> cells = cells(lanes());
    Map<Pll, Frequency> refclks = new EnumMap<>(Pll.class);
    clocking.values().forEach(side -> refclks.put(side.pll(), side.refclk()));
    Map<Direction, String> rateDoubts = new EnumMap<>(Direction.class);
    Map<Pll, String> refclkDoubts = new EnumMap<>(Pll.class);
    clocking.forEach(
        (direction, side) -> {
          Optional<String> refclk = settings.doubt(direction.key() + "_reference_clock");
          refclk.ifPresent(doubt -> refclkDoubts.put(side.pll(), doubt));
          settings
              .doubt(direction.key() + "_line_rate")
              .or(() -> refclk)
              .ifPresent(doubt -> rateDoubts.put(direction, doubt));
        });
    return new WizardCore(
        file.text("component_name").orElse(""),
        cells,
        refclks,
        settings
            .find("drp_clock")
            .flatMap(any -> settings.quantity("drp_clock", Unit.FREQUENCY, "MHz"))
            .map(Frequency::new),
        part.filter(known -> known.quads().size() == 1).isPresent(),
        settings.text("protocol_file"),
        settings.number("ppm_offset", 10, 100_000),
        rateDoubts,
        refclkDoubts);
  }

  /** Lane 0 is selected unless the settings say otherwise. */
  private List<Integer> lanes() {
    List<Integer> lanes = new ArrayList<>();
    for (int lane = 0; lane < MOST_LANES; lane++) {
      String setting = "gt" + lane + "_val";
      if (settings.find(setting).isPresent() ? settings.flag(setting) : lane == 0) {
        lanes.add(lane);
      }
    }
    if (lanes.isEmpty()) {
      settings.refuse("gt0_val", "no other lane is selected");
    }
    return lanes;
  }

  private List<Cell> cells(List<Integer> lanes) {
    ChannelValues values = new ChannelValues(settings, clocking, lanes.size());
    List<Cell> cells = new ArrayList<>();
    for (int lane : lanes) {
      String common = "common" + lane / LANES_OF_QUAD;
      if (cells.stream().noneMatch(cell -> cell.name().equals(common))) {
        cells.add(common(common, lane));
      }
      String rxClock =
          settings.choice("rxusrclk", "RXOUTCLK", "TXOUTCLK") == 0 ? "RXOUTCLK" : "TXOUTCLK";
      Map<String, Bit> sources =
          Map.of(
              "PLL0CLK",
              new Bit.Output(common, "PLL0OUTCLK"),
              "PLL1CLK",
              new Bit.Output(common, "PLL1OUTCLK"),
              "RXUSRCLK",
              new Bit.Output("gt" + lanes.get(0), rxClock));
      String name = "gt" + lane;
      cells.add(
          new Cell(
              Primitive.CHANNEL,
              name,
              name,
              settings.span(name + "_val"),
              values.values,
              values.spans,
              values.connected,
              sources,
              Map.of(),
              Optional.of(site(lane))));
    }
    return cells;
  }

  /** The wizard counts lanes along one row of the die, or through the whole of a column. */
  private Site site(int lane) {
    List<Site> commons =
        part.stream().flatMap(known -> known.quads().stream()).map(Quad::common).sorted().toList();
    int y = settings.text("gt_row").startsWith("top") ? 1 : 0;
    List<Site> row = commons.stream().filter(common -> common.y() == y).toList();
    int quad = commons.size() == 1 ? 0 : lane / LANES_OF_QUAD;
    return Stream.of(row, commons)
        .filter(list -> quad < list.size())
        .map(list -> list.get(quad))
        .findFirst()
        .map(
            common ->
                new Site(
                    Primitive.CHANNEL,
                    common.x(),
                    LANES_OF_QUAD * common.y() + lane % LANES_OF_QUAD))
        .orElse(new Site(Primitive.CHANNEL, lane / 8, lane % 8));
  }

  /** The common of a quad, whose first lane is {@code lane}. */
  private Cell common(String name, int lane) {
    Map<String, Value> values = new TreeMap<>();
    for (Pll pll : Pll.values()) {
      values.put(pll.powerDown().name(), new Value.Bits(1, 1));
    }
    clocking.forEach(
        (direction, side) -> {
          Pll pll = side.pll();
          values.put(pll.powerDown().name(), new Value.Bits(1, 0));
          values.put(pll.m().name(), new Value.Whole(side.dividers().m()));
          values.put(pll.n1().name(), new Value.Whole(side.dividers().n1()));
          values.put(pll.n2().name(), new Value.Whole(side.dividers().n2()));
          values.put(pll.refclkSelect().name(), new Value.Bits(3, refclkSelect(lane, direction)));
        });
    Map<String, Span> spans = new HashMap<>();
    values.keySet().forEach(key -> spans.put(key, settings.span("tx_line_rate")));
    return new Cell(
        Primitive.COMMON,
        name,
        name,
        settings.span("tx_pll"),
        values,
        spans,
        Set.copyOf(Refclk.INPUTS),
        Map.of(),
        Map.of(),
        Optional.empty());
  }

  /** The level of PLLxREFCLKSEL for a source such as REFCLK1_Q0 (UG482 table 2-4). */
  private int refclkSelect(int lane, Direction direction) {
    int own = lane / LANES_OF_QUAD;
    String setting = "gt" + lane + "_val_" + direction.key() + "_refclk";
    String source =
        settings.find(setting).isPresent() ? Text.upper(settings.text(setting)) : "REFCLK1_Q" + own;
    if (!source.matches("REFCLK[01]([_ ]Q\\d)?")) {
      settings.refuse(setting, "it is not a reference clock input, such as REFCLK0_Q0");
    }
    int quad =
        source.matches(".*Q\\d") ? Integer.parseInt(source.substring(source.length() - 1)) : own;
    int first = quad == own ? 0b001 : quad < own ? 0b011 : 0b101;
    return first + (source.startsWith("REFCLK1") ? 1 : 0);
  }
}
