package org.gtsmith.templates.software;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Table;
import org.gtsmith.templates.Outputs;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/** The tables of block.h and block.c, and NAME_regs.h. */
record CBlockTables(BlockFacts facts, Identifiers names) {
  List<String> header() {
    List<String> out = new ArrayList<>();
    out.add("enum " + facts.design().name() + "_link {");
    facts.design().links().forEach(link -> out.add("    " + link(link) + ","));
    out.add("    " + names.of("LINKS") + "\n};\n");
    out.add("/* The clocks that the meter can measure. */");
    out.add("enum " + facts.design().name() + "_clock {");
    facts.map().clocks().forEach(clock -> out.add("    " + names.of("CLOCK", clock.name()) + ","));
    out.add("    " + names.of("CLOCKS") + "\n};");
    return out;
  }

  /** The map alone, also for software that does without the driver. */
  String map() {
    RegisterMap map = facts.map();
    List<String> out = new ArrayList<>();
    out.add("/* " + Outputs.banner(facts.design()) + " */");
    out.add("/* The register block's byte offsets and fields. Every register has 32 bits. */");
    out.add("#ifndef " + names.of("REGS", "H") + "\n#define " + names.of("REGS", "H") + "\n");
    out.add(define(names.of("ID"), map.id(), 8) + " /* the value of the register id */");
    out.add(
        define(names.of("OVERRIDE"), Register.OVERRIDE.mask(), 4)
            + " /* in a setting: "
            + Register.OVERRIDE.meaning()
            + " */");
    out.add("\n/* Register R of a site's DRP is at its offset + 4 * R. */");
    map.drp()
        .forEach(
            (site, offset) ->
                out.add(
                    define(names.of("DRP", site.primitive().name(), site.position()), offset, 5)));
    for (RegisterMap.Group group : map.groups()) {
      for (Register register : group.registers()) {
        String name = group.nameOf(register);
        out.add(
            "\n"
                + define(names.of("REG", name), group.offset(register), 3)
                + " /* "
                + Text.lower(register.kind().name())
                + " */");
        for (Register.Field field : register.fields()) {
          if (!field.equals(Register.OVERRIDE)) {
            out.add(
                define(names.of("REG", name, field.name(), "MASK"), field.mask(), 8)
                    + " /* "
                    + field.meaning()
                    + " */");
            out.add(
                Text.padded("#define " + names.of("REG", name, field.name(), "SHIFT"), 63)
                    + " "
                    + field.low());
          }
        }
      }
    }
    out.add("\n#endif\n");
    return String.join("\n", out);
  }

  List<String> source() {
    List<String> out = new ArrayList<>();
    constants(out);
    table("struct link links", facts.design().links().stream().map(this::linkRow), out);
    table(
        "struct mode modes",
        facts.design().links().stream()
            .flatMap(link -> link.modes().stream().map(mode -> modeRow(link, mode))),
        out);
    table("struct page pages", facts.pages().stream().map(this::pageRow), out);
    table(
        "struct bits settings",
        facts.map().groups().stream().flatMap(CBlockTables::settingRows),
        out);
    table(
        "struct bits shown",
        facts.shown().stream()
            .map(
                place ->
                    row(
                        quoted(place.label()),
                        hex(place.offset()),
                        hex(place.field().mask()),
                        place.field().low())),
        out);
    Stream<String> wires =
        facts.wires().stream()
            .map(
                wire ->
                    row(
                        names.site(wire.site()),
                        names.port(wire.port()),
                        hex(wire.place().offset()),
                        hex(wire.place().field().mask())));
    table(
        "struct wire wires",
        Stream.concat(wires, Stream.of(row(names.of("SITES"), names.of("PORTS"), 0, 0))),
        out);
    table(
        "uint32_t clock_dividers",
        facts.map().clocks().stream().map(clock -> Integer.toString(BlockFacts.divider(clock))),
        out);
    return out;
  }

  /** Those of fields.table that block.c names, so that it has no offset or mask of its own. */
  private void constants(List<String> out) {
    List<String> used =
        Text.words(Table.resource(CBlockTables.class, "block.c").replaceAll("\\W", " "));
    Map<String, Object> values = new LinkedHashMap<>();
    for (Register register : Register.ALL) {
      values.put(Text.upper(register.name()), hex(register.offset()));
      for (Register.Field field : register.fields()) {
        String name = Text.upper(register.name() + "_" + field.name());
        values.put(name, hex(field.mask()));
        values.put(name + "_SHIFT", field.low());
      }
    }
    values.keySet().retainAll(used);
    values.put("PAGE_BYTES", hex(RegisterMap.PAGE_BYTES));
    values.put("CYCLES_IN_A_PULSE", RegisterMap.CYCLES_IN_A_PULSE);
    values.put("HAS_RESET_LOGIC", facts.hasResetLogic() ? 1 : 0);
    values.put("KNOWS_DRP_CLOCK", facts.design().systemClock().stated() ? 1 : 0);
    values.put("FASTEST_DRP_CLOCK_KHZ", facts.drpClockKhz() + "ul");
    out.add("/* Offsets from the base of the design, a link or a lane; and masks. */");
    values.forEach((name, value) -> out.add(Text.padded("#define " + name, 43) + " " + value));
  }

  private String linkRow(LinkDesign link) {
    return row(
        quoted(link.name()),
        hex(facts.map().group(link).base()),
        names.of("MODE", link.name(), link.initial().name()),
        link.modes().size(),
        link.has(Feature.RATE) ? 1 : 0);
  }

  private String modeRow(LinkDesign link, ModeDesign mode) {
    Register status = Register.named("link_status");
    long ready =
        mode.mode().running().stream()
            .mapToLong(path -> status.field(path.direction().key() + "_ready").mask())
            .sum();
    long loopbacks = link.loopbacks(mode).stream().mapToLong(path -> 1L << path.level()).sum();
    return row(
        quoted(mode.name()),
        link(link),
        hex(ready),
        hex(loopbacks),
        BlockFacts.wordBits(mode),
        quoted(BlockFacts.rxRate(mode)));
  }

  private String pageRow(BlockFacts.Page page) {
    return row(
        page.link().map(this::link).orElse(names.of("LINKS")),
        hex(page.group().base()),
        hex(page.drp()));
  }

  private static Stream<String> settingRows(RegisterMap.Group group) {
    return group.registers().stream()
        .filter(register -> register.kind() == Register.Kind.SETTING)
        .map(
            register ->
                row(
                    quoted(group.nameOf(register)),
                    hex(group.offset(register)),
                    hex(register.mask()),
                    0));
  }

  private String link(LinkDesign link) {
    return names.of("LINK", link.name());
  }

  private static void table(String declaration, Stream<String> rows, List<String> out) {
    out.add("\nstatic const " + declaration + "[] = {");
    rows.forEach(row -> out.add("    " + row + ","));
    out.add("};");
  }

  private static String row(Object... cells) {
    return Arrays.stream(cells).map(Object::toString).collect(Collectors.joining(", ", "{", "}"));
  }

  private static String define(String name, long value, int digits) {
    return Text.padded("#define " + name, 63) + " " + Text.hex(value, digits) + "u";
  }

  private static String hex(long value) {
    return Text.hex(value, 3) + "u";
  }

  /** Names and rates have no character that would end a string. */
  private static String quoted(String text) {
    return "\"" + text + "\"";
  }
}
