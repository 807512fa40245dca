package org.gtsmith.templates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.clock.Feed;
import org.gtsmith.compiler.control.LogicSettings;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.program.ModeProgram;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.program.DrpProgram;
import org.gtsmith.drp.program.Step;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.registers.RegisterMap;

/** NAME.json: the design for scripts. docs/outputs.md describes it. */
public final class Manifest {
  public static final int FORMAT = 1;

  /** Ends each list of reasons, so that a new last one moves no comma on the line before it. */
  public static final String OTHERS = "*";

  private Manifest() {}

  /** The manifest of a design that is not written out: it lists no files. */
  public static String of(Design design, Wrapper wrapper) {
    return render(design, wrapper, List.of());
  }

  static String render(Design design, Wrapper wrapper, List<String> files) {
    Map<String, Object> manifest =
        Json.object(
            "format", FORMAT,
            "comment", Outputs.banner(design),
            "name", design.name(),
            "device", design.part(),
            "system_clock",
                design.spec().systemClock().map(Located::value).map(Object::toString).orElse("any"),
            "logic", LogicSettings.of(design),
            "files", files,
            "refclks", design.refclks().stream().map(Manifest::refclk).toList(),
            "links", design.links().stream().map(link -> link(design, link)).toList(),
            "wrapper_ports", wrapperPorts(wrapper));
    wrapper.registers().ifPresent(map -> manifest.put("bus", bus(map)));
    manifest.put("quads", design.quads().stream().map(quad -> quad(design, quad)).toList());
    return Json.write(manifest);
  }

  private static Map<String, Object> bus(RegisterMap map) {
    Map<String, Object> drp = new LinkedHashMap<>();
    map.drp().forEach((site, offset) -> drp.put(site.toString(), offset));
    Map<String, Object> registers = new LinkedHashMap<>();
    for (RegisterMap.Group group : map.groups()) {
      group
          .registers()
          .forEach(register -> registers.put(group.nameOf(register), group.offset(register)));
    }
    return Json.object(
        "protocol", map.bus(), "id", Text.hex(map.id(), 8), "drp", drp, "registers", registers);
  }

  private static Map<String, Object> refclk(Refclk clock) {
    Map<String, Object> object = Json.object("name", clock.name(), "frequency", clock.frequency());
    Optional<Quad.RefclkInput> input = clock.pins().map(Refclk.Pins::input);
    if (input.isPresent()) {
      object.put("site", input.get().site());
      object.put("pins", Json.object("p", input.get().p(), "n", input.get().n()));
    } else {
      object.put("from", "fabric");
    }
    return object;
  }

  private static Map<String, Object> link(Design design, LinkDesign link) {
    return Json.object(
        "name", link.name(),
        "modes", link.modes().stream().map(mode -> mode(link, mode)).toList(),
        "programs", design.programsOf(link).stream().map(Manifest::program).toList());
  }

  private static Map<String, Object> program(ModeProgram planned) {
    ModeChange change = planned.change();
    List<String> writes = new ArrayList<>();
    for (DrpProgram.Line line : planned.program().lines()) {
      if (line.step().orElse(null) instanceof Step.Write) {
        writes.add(String.join(" ", Text.words(new DrpProgram(List.of(line)).text().strip())));
      }
    }
    return Json.object(
        "from", change.from().name(),
        "to", change.to().name(),
        "resets",
            Arrays.stream(Direction.values()).filter(change::resets).map(Direction::key).toList(),
        "retunes", change.retunesAny(),
        "writes", writes);
  }

  private static Map<String, Object> mode(LinkDesign link, ModeDesign design) {
    Map<String, Object> mode = Json.object("name", design.name(), "number", design.index());
    design.mode().preset().ifPresent(preset -> mode.put("protocol", preset.value().name()));
    for (Datapath path : design.mode().running()) {
      Feed feed = design.channels().get(0).feed(path.direction());
      mode.put(
          path.direction().key(),
          Json.object(
              "line_rate",
              path.rate().value(),
              "encoding",
              path.coding().value(),
              "data_width",
              path.width().value(),
              "refclk",
              feed.refclk().name(),
              "pll",
              feed.pll().key(),
              "pll_frequency",
              feed.pllFrequency(),
              "user_clock",
              link.clocks(path.direction()).inMode(design.index()).orElseThrow().usrclk2()));
    }
    Map<String, String> logic = LogicSettings.of(link, design);
    mode.put("logic", logic);
    if (design.index() > 0) {
      logic.entrySet().removeAll(LogicSettings.of(link, link.initial()).entrySet());
      mode.put("sites", changedSites(link, design));
    }
    return mode;
  }

  /** The values of a mode that are not those of mode {@code default}. */
  private static List<Map<String, Object>> changedSites(LinkDesign link, ModeDesign mode) {
    List<Map<String, Object>> sites = new ArrayList<>();
    BiConsumer<SiteConfig, SiteConfig> add =
        (before, after) -> {
          List<String> changed = ModeChange.differences(before, after);
          if (!changed.isEmpty()) {
            Map<String, Object> site = Json.object("site", after.site());
            site.putAll(values(after, changed::contains));
            sites.add(site);
          }
        };
    link.placed()
        .quads()
        .forEach(quad -> add.accept(link.initial().common(quad), mode.common(quad)));
    for (Lane lane : link.lanes()) {
      add.accept(
          link.initial().channels().get(lane.index()).config(),
          mode.channels().get(lane.index()).config());
    }
    return sites;
  }

  private static Map<String, Object> wrapperPorts(Wrapper wrapper) {
    Map<String, Object> ports = new LinkedHashMap<>();
    wrapper.ports().forEach(port -> ports.put(port.name(), port.direction() + " " + port.width()));
    return ports;
  }

  private static Map<String, Object> quad(Design design, QuadDesign quad) {
    Map<String, Object> object = Json.object("bank", quad.bank(), "site", quad.quad().common());
    if (!quad.ours()) {
      object.put("external", true);
    }
    object.putAll(values(quad.common(), name -> true));
    object.put("channels", design.seats(quad).stream().map(seat -> channel(design, seat)).toList());
    return object;
  }

  private static Map<String, Object> channel(Design design, Design.Seat seat) {
    Lane lane = seat.channel().lane();
    Quad.Channel pins = lane.channel();
    Map<String, Object> object =
        Json.object(
            "site",
            lane.site(),
            "link",
            seat.link().name(),
            "lane",
            lane.index(),
            "pins",
            Json.object(
                "txp", pins.txp(), "txn", pins.txn(), "rxp", pins.rxp(), "rxn", pins.rxn()));
    design
        .partner(seat.link(), lane)
        .ifPresent(
            sender ->
                object.put(
                    "tx",
                    Json.object("link", sender.link().name(), "lane", sender.lane().index())));
    object.putAll(values(seat.channel().config(), name -> true));
    return object;
  }

  private static Map<String, Object> values(SiteConfig site, Predicate<String> wanted) {
    Map<String, Object> attributes = new LinkedHashMap<>();
    Map<String, Object> ports = new LinkedHashMap<>();
    Map<String, Object> others = new LinkedHashMap<>();
    Map<String, Object> reasons = new LinkedHashMap<>();
    BiConsumer<Map<String, Object>, String> add =
        (values, name) -> {
          if (wanted.test(name)) {
            values.put(name, site.value(name));
            site.setting(name).ifPresent(setting -> reasons.put(name, setting.reason()));
          }
        };
    for (Attribute attribute : site.catalog().attributes()) {
      if (attribute.inRegisters()) {
        add.accept(attributes, attribute.name());
      } else {
        add.accept(others, attribute.name());
      }
    }
    site.ties().forEach(port -> add.accept(ports, port.name()));
    // The wrapper combines these with their nets, as it inverts a polarity port for a swapped pair.
    for (Port port : site.catalog().inputs()) {
      if (site.connected().contains(port.name()) && site.setting(port.name()).isPresent()) {
        add.accept(others, port.name());
      }
    }
    reasons.put(OTHERS, "the vendor's default");
    return Json.object(
        "attributes", attributes, "ports", ports, "others", others, "reasons", reasons);
  }
}
