package org.gtsmith.templates.software;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.Table;
import org.gtsmith.templates.Outputs;
import org.gtsmith.wrapper.registers.RegisterMap;

/** driver.tcl under a design's name, with its tables. */
final class TclScript {
  private TclScript() {}

  static String text(Routines routines, Optional<RegisterMap> map) {
    Design design = routines.design();
    Checks checks = new Checks(routines);
    List<String> out = new ArrayList<>();
    out.add("# What each site is, and its RX rate if it has only one.\nvariable lanes {");
    routines
        .sites()
        .forEach(
            site ->
                out.add(
                    "    "
                        + site
                        + " {{"
                        + routines.describe(site)
                        + "} {"
                        + checks.fixedRxRate(site)
                        + "}}"));
    out.add("}");
    out.add(sites("sites", routines.sites().stream()));
    out.add(sites("receivers", routines.sites().stream().filter(checks::receives)));
    out.add(sites("prbs_checkers", routines.sites().stream().filter(checks::checksPrbs)));
    out.add("variable has_reset_logic " + (checks.rxResetDone().isPresent() ? 0 : 1) + "\n");
    out.add(
        "# The primitives' ports that the port commands are asked for, and where the wrapper has"
            + " them:");
    checks
        .ports()
        .forEach(port -> out.add("#   " + Text.padded(port, 18) + " " + Routines.describe(port)));
    out.add("\nvariable modes {");
    for (LinkDesign link : design.links()) {
      out.add(
          "    "
              + link.name()
              + " {"
              + link.modes().stream().map(ModeDesign::name).collect(Collectors.joining(" "))
              + "}");
    }
    out.add("}\n\n# Register, mask and shift.\nvariable fields {");
    DriverFields.fields()
        .forEach(
            (name, slice) ->
                out.add(
                    "    "
                        + Text.padded(name, 20)
                        + "{"
                        + Text.hex(slice.address(), 3)
                        + " "
                        + Text.hex(slice.mask(), 4)
                        + " "
                        + slice.lsb()
                        + "}"));
    out.add("}\n\nvariable registers {");
    DriverFields.registers()
        .forEach(
            (name, addresses) ->
                out.add(
                    "    "
                        + name
                        + " {\n        "
                        + String.join("\n        ", DriverFields.rows(addresses, " "))
                        + "\n    }"));
    out.add("}\n\n# Every mapped register in mode default.\nvariable image {");
    steps(checks.load(), out);
    out.add(
        "}\n\n# The program from a mode to itself holds the checks of that mode.\n"
            + "variable programs {}");
    for (Checks.Program program : checks.programs()) {
      ModeChange change = program.change();
      out.add(
          "\ndict set programs "
              + String.join(" ", change.link().name(), change.from().name(), change.to().name())
              + " {");
      steps(program.steps(), out);
      out.add("}");
    }
    StringBuilder calls = new StringBuilder();
    if (!routines.startUp().isEmpty()) {
      out.add("\n# From configuration, or from any mode, to mode default.\nvariable start_up {");
      steps(Instruction.of(routines.startUp()), out);
      out.add("}");
      calls.append("\n").append(Table.resource(TclScript.class, "start_up.tcl"));
    }
    if (map.isPresent()) {
      List<String> tables = new TclBlockTables(new BlockFacts(routines, map.get())).lines();
      calls
          .append("\n")
          .append(
              Table.resource(TclScript.class, "block.tcl")
                  .replace("# @tables@", String.join("\n", tables)));
    }
    return "# "
        + Outputs.banner(design)
        + "\n"
        + Table.resource(TclScript.class, "driver.tcl")
            .replace("# @tables@", String.join("\n", out))
            .replace("# @calls@", calls)
            .replace("@name@", design.name());
  }

  private static String sites(String variable, Stream<Site> sites) {
    return sites
        .map(Site::toString)
        .collect(Collectors.joining(" ", "variable " + variable + " {", "}"));
  }

  private static void steps(List<Instruction> instructions, List<String> out) {
    for (Instruction instruction : instructions) {
      Operands operands = Operands.of(instruction.step());
      String site = operands.site().map(Site::toString).orElse("");
      String rest =
          switch (instruction.verb()) {
            case WRITE, EXPECT ->
                String.join(
                    " ",
                    site,
                    Text.hex(operands.address(), 3),
                    Text.hex(operands.value(), 4),
                    Text.hex(operands.mask(), 4));
            case SET, WAIT -> site + " " + operands.port().orElseThrow() + " " + operands.value();
            case LOCK -> site + " " + operands.port().orElseThrow();
            case DELAY -> operands.value() + " ns";
            case CLEAR, RESTORE -> site;
          };
      String step = "    " + Text.padded(Text.lower(instruction.verb().name()), 8) + rest;
      out.add(
          instruction.note().isEmpty() ? step : Text.padded(step, 53) + " # " + instruction.note());
    }
  }
}
