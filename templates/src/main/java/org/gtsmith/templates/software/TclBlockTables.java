package org.gtsmith.templates.software;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.Time;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/** The tables of block.tcl. */
record TclBlockTables(BlockFacts facts) {
  List<String> lines() {
    RegisterMap map = facts.map();
    List<String> out = new ArrayList<>();
    out.add("variable id " + Text.hex(map.id(), 8));
    out.add("variable cycles_in_a_pulse " + RegisterMap.CYCLES_IN_A_PULSE);
    out.add("variable knows_drp_clock " + (facts.design().systemClock().stated() ? 1 : 0));
    out.add("variable fastest_drp_clock_khz " + facts.drpClockKhz());
    out.add("\n# Each field has its lowest bit and its number of bits.");
    table(
        "map",
        map.groups().stream()
            .flatMap(
                group -> group.registers().stream().map(register -> register(group, register))),
        out);
    table("pages", facts.pages().stream().map(TclBlockTables::page), out);
    table(
        "shown",
        facts.shown().stream()
            .map(place -> words(place.label(), place.registerName(), place.field().name())),
        out);
    table("clocks", IntStream.range(0, map.clocks().size()).mapToObj(this::clock), out);
    out.add("variable wires {}");
    for (BlockFacts.Wire wire : facts.wires()) {
      out.add(
          words(
              "dict set wires",
              wire.site(),
              wire.port(),
              list(wire.place().registerName(), wire.place().field().name())));
    }
    out.add("\nvariable facts {}");
    for (LinkDesign link : facts.design().links()) {
      link.modes()
          .forEach(
              mode -> out.add(words("dict set facts", link.name(), mode.name(), mode(link, mode))));
    }
    return out;
  }

  private static String register(RegisterMap.Group group, Register register) {
    Object[] fields =
        register.fields().stream()
            .map(field -> words(field.name(), list(field.low(), field.width())))
            .toArray();
    return words(
        group.nameOf(register),
        list(
            "offset", Text.hex(group.offset(register), 3),
            "kind", Text.lower(register.kind().name()),
            "mask", Text.hex(register.mask(), 4),
            "fields", list(fields)));
  }

  private static String page(BlockFacts.Page page) {
    return words(
        page.site(),
        list(
            "drp", Text.hex(page.drp(), 4),
            "group", page.group().name(),
            "link", list(page.link().map(LinkDesign::name).orElse(""))));
  }

  private String clock(int number) {
    RegisterMap.MeteredClock clock = facts.map().clocks().get(number);
    return words(clock.name(), list("number", number, "divider", BlockFacts.divider(clock)));
  }

  private String mode(LinkDesign link, ModeDesign mode) {
    List<Object> cells =
        new ArrayList<>(
            List.of(
                "directions",
                    list(
                        mode.mode().running().stream()
                            .map(path -> path.direction().key())
                            .toArray()),
                "loopbacks",
                    list(
                        link.loopbacks(mode).stream()
                            .map(path -> words(Text.lower(path.toString()), path.level()))
                            .toArray()),
                "word_bits", BlockFacts.wordBits(mode),
                "has_rate_port", mode.has(Feature.RATE) ? 1 : 0));
    for (Datapath path : mode.mode().running()) {
      Frequency clock = link.clocks(path.direction()).inMode(mode.index()).orElseThrow().usrclk2();
      String side = path.direction().key();
      cells.addAll(
          List.of(
              side + "_rate",
              list(path.rate().value()),
              side + "_clock_khz",
              Time.of("1 ms").cyclesOf(clock)));
    }
    List<String> senders = senders(link, mode);
    if (!senders.isEmpty()) {
      cells.addAll(List.of("senders", list(senders.toArray())));
    }
    return list(cells.toArray());
  }

  /** The links that send on a receiver's lanes, each with its first mode at the receiver's rate. */
  private List<String> senders(LinkDesign link, ModeDesign mode) {
    List<String> senders = new ArrayList<>();
    for (LinkDesign other : facts.design().links()) {
      if (other.uses(Direction.TX) && other.placed().sharesWith(link.placed())) {
        other.modes().stream()
            .filter(sent -> sent.mode().tx().rate().value().equals(mode.mode().rx().rate().value()))
            .findFirst()
            .ifPresent(sent -> senders.add(words(other.name(), sent.name())));
      }
    }
    return senders;
  }

  private static void table(String name, Stream<String> rows, List<String> out) {
    out.add("variable " + name + " {");
    rows.forEach(row -> out.add("    " + row));
    out.add("}\n");
  }

  private static String words(Object... words) {
    return Arrays.stream(words).map(Object::toString).collect(Collectors.joining(" "));
  }

  /** Names and rates have no brace or backslash. */
  private static String list(Object... words) {
    return "{" + words(words) + "}";
  }
}
