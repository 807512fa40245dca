package org.gtsmith.templates.project;

import java.util.ArrayList;
import java.util.List;
import org.gtsmith.compiler.Design;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Pin;
import org.gtsmith.templates.Layout;
import org.gtsmith.templates.Outputs;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/** NAME.rdl: the map of the register block in SystemRDL 2.0, for other tools. */
public final class SystemRdl {
  /** The one name in fields.table that is a keyword of SystemRDL. */
  private static final String KEYWORD = "all";

  private SystemRdl() {}

  /** What the template lays out. */
  public record View(String banner, String name, List<Reg> registers, List<Window> windows) {}

  /** {@code offset} is in hexadecimal. */
  public record Reg(String name, String offset, List<Field> fields) {}

  /** {@code access} has its properties, and {@code reset} the text after its bits. */
  public record Field(
      String name, String access, String meaning, int high, int low, String reset) {}

  /** A site's DRP, as a memory with a word for each register. */
  public record Window(String name, String offset, int entries) {}

  public static String render(Design design, RegisterMap map) {
    List<Reg> registers = new ArrayList<>();
    for (RegisterMap.Group group : map.groups()) {
      for (Register register : group.registers()) {
        List<Field> fields =
            register.fields().stream().map(field -> field(map, register, field)).toList();
        registers.add(new Reg(group.nameOf(register), Text.hex(group.offset(register), 3), fields));
      }
    }
    List<Window> windows = new ArrayList<>();
    map.drp()
        .forEach(
            (site, offset) -> {
              int bits = site.primitive().catalog().port(Pin.DRPADDR.name()).orElseThrow().width();
              windows.add(new Window(site.toString(), Text.hex(offset, 4), 1 << bits));
            });
    return Layout.render(
        "project/rdl", new View(Outputs.banner(design), design.name(), registers, windows));
  }

  private static Field field(RegisterMap map, Register register, Register.Field field) {
    String access =
        switch (register.kind()) {
          case STATUS -> "sw = r; hw = w;";
          case COUNTER -> "sw = rw; hw = w; we; onwrite = wclr;";
          case CONTROL, SETTING -> "sw = rw; hw = r;";
        };
    String reset = register.kind() == Register.Kind.STATUS ? "" : " = 0";
    boolean id = register.name().equals("id");
    return new Field(
        (field.name().equals(KEYWORD) ? "\\" : "") + field.name(),
        id ? "sw = r; hw = na;" : access,
        field.meaning(),
        field.high(),
        field.low(),
        id ? " = " + Text.hex(map.id(), 8) : reset);
  }
}
