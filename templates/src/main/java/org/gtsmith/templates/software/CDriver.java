package org.gtsmith.templates.software;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Table;
import org.gtsmith.drp.program.Step;
import org.gtsmith.templates.Outputs;
import org.gtsmith.wrapper.registers.RegisterMap;

/**
 * driver.h and driver.c under a design's name, with its tables. Velocity would eat their
 * directives.
 */
final class CDriver {
  private final Routines routines;
  private final Checks checks;
  private final Design design;
  private final Identifiers names;
  private final List<Instruction> startUp;
  private final Optional<CBlockTables> block;

  CDriver(Routines routines, Optional<RegisterMap> map) {
    this.routines = routines;
    this.checks = new Checks(routines);
    this.design = routines.design();
    this.names = new Identifiers(design);
    this.startUp = Instruction.of(routines.startUp());
    this.block = map.map(known -> new CBlockTables(new BlockFacts(routines, known), names));
  }

  /** The header of the register block's map. */
  Optional<String> map() {
    return block.map(CBlockTables::map);
  }

  String header() {
    List<String> out = new ArrayList<>();
    out.add("enum " + design.name() + "_site {");
    routines.sites().forEach(site -> out.add(item(names.site(site), routines.describe(site))));
    out.add("    " + names.of("SITES") + "\n};\n");
    out.add(
        "/* The primitives' ports that the callbacks are asked for, and where the wrapper has them."
            + " */");
    out.add("enum " + design.name() + "_port {");
    checks.ports().forEach(port -> out.add(item(names.port(port), Routines.describe(port))));
    out.add("    " + names.of("PORTS") + "\n};\n");
    out.add("enum " + design.name() + "_mode {");
    for (LinkDesign link : design.links()) {
      link.modes()
          .forEach(
              mode ->
                  out.add(item(mode(link, mode), "link " + link.name() + ", mode " + mode.name())));
    }
    out.add("    " + names.of("MODES") + "\n};");
    return banner()
        + fill("driver.h", out)
            .replace(
                "/* @calls@ */\n",
                furtherParts("h", CBlockTables::header)
                    .map(part -> part + "\n")
                    .collect(Collectors.joining()));
  }

  String source() {
    List<String> out = new ArrayList<>();
    out.add("static const struct place places[] = {");
    routines
        .sites()
        .forEach(
            site ->
                out.add(
                    "    {\""
                        + site
                        + "\", "
                        + (site.primitive() == Primitive.CHANNEL ? 1 : 0)
                        + (checks.receives(site) ? ", 1" : ", 0")
                        + (checks.checksPrbs(site) ? ", 1" : ", 0")
                        + (", \""
                            + routines.describe(site)
                            + "\", \""
                            + checks.fixedRxRate(site)
                            + "\"},")));
    out.add("};\n");
    out.add("/* " + names.of("PORTS") + " where the wrapper does not have the port. */");
    out.add(
        "static const enum "
            + design.name()
            + "_port rx_reset_done = "
            + checks.rxResetDone().map(names::port).orElse(names.of("PORTS"))
            + ";\n");
    DriverFields.fields()
        .forEach(
            (name, slice) ->
                out.add(
                    "static const struct field "
                        + name
                        + " = {"
                        + Text.hex(slice.address(), 3)
                        + ", "
                        + Text.hex(slice.mask(), 4)
                        + ", "
                        + slice.lsb()
                        + "};"));
    DriverFields.registers()
        .forEach(
            (name, addresses) ->
                out.add(
                    "\nstatic const uint16_t "
                        + name
                        + "_registers[] = {\n    "
                        + String.join(",\n    ", DriverFields.rows(addresses, ", "))
                        + ",\n};"));
    out.add("\n/* Every mapped register in mode default. */");
    steps("image", checks.load(), false, out);
    List<String> index = new ArrayList<>();
    for (Checks.Program program : checks.programs()) {
      if (program.steps().isEmpty()) {
        continue;
      }
      ModeChange change = program.change();
      String array = "program" + index.size();
      out.add("\n/* " + change.name() + " */");
      steps(array, program.steps(), !program.onlyChecks(), out);
      index.add(
          "    {"
              + mode(change.link(), change.from())
              + ", "
              + mode(change.link(), change.to())
              + ", "
              + array
              + ", COUNT("
              + array
              + ")},");
    }
    out.add("\nstatic const struct program programs[] = {");
    out.addAll(index);
    out.add("    {" + names.of("MODES") + ", " + names.of("MODES") + ", NULL, 0},\n};");
    if (!startUp.isEmpty()) {
      out.add("\n/* From configuration, or from any mode, to mode default. */");
      steps("start_up", startUp, true, out);
    }
    return banner()
        + fill("driver.c", out)
        + furtherParts("c", CBlockTables::source)
            .map(part -> "\n" + part)
            .collect(Collectors.joining());
  }

  /** The parts of the header or the source that only some designs have. */
  private Stream<String> furtherParts(
      String extension, Function<CBlockTables, List<String>> tables) {
    return Stream.concat(
        startUp.isEmpty() ? Stream.empty() : Stream.of(fill("start_up." + extension, List.of())),
        block.map(known -> fill("block." + extension, tables.apply(known))).stream());
  }

  private String banner() {
    return "/* " + Outputs.banner(design) + " */\n";
  }

  private void steps(
      String array, List<Instruction> instructions, boolean numbered, List<String> out) {
    out.add("static const struct step " + array + "[] = {");
    int number = 0;
    for (Instruction instruction : instructions) {
      Operands operands = Operands.of(instruction.step());
      boolean write = instruction.step() instanceof Step.Write;
      String row =
          String.join(
              ", ",
              instruction.verb().name(),
              operands.site().map(names::site).orElse("0"),
              write
                  ? Text.hex(operands.address(), 3)
                  : operands.port().map(names::port).orElse("0"),
              write ? Text.hex(operands.value(), 4) : Long.toString(operands.value()),
              write ? Text.hex(operands.mask(), 4) : "0");
      number++;
      out.add(item("{" + row + "}", ((numbered ? number + " " : "") + instruction.note()).strip()));
    }
    out.add("};");
  }

  private String mode(LinkDesign link, ModeDesign mode) {
    return names.of("MODE", link.name(), mode.name());
  }

  private static String item(String item, String comment) {
    return Text.padded("    " + item + ",", 43) + " /* " + comment + " */";
  }

  private String fill(String resource, List<String> tables) {
    String fixed =
        Pattern.compile("gtsmith_|GTSMITH_")
            .matcher(Table.resource(CDriver.class, resource))
            .replaceAll(
                found ->
                    (found.group().startsWith("g") ? design.name() : Text.upper(design.name()))
                        + "_");
    return fixed.replace("/* @tables@ */", String.join("\n", tables));
  }
}
