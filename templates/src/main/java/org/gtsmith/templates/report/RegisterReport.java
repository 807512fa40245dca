package org.gtsmith.templates.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/** The map of the register block. */
final class RegisterReport {
  private RegisterReport() {}

  static void add(RegisterMap map, Markdown page) {
    page.heading(2, "Register block")
        .list(
            List.of(
                "Bus: " + map.bus() + ", with " + map.addressBits() + " bits of byte address.",
                "Identifier: " + Markdown.code(Text.hex(map.id(), 8)) + ".",
                "A setting acts only while its bit 15, `override`, is 1. It then wins over the port"
                    + " and the spec. A reset acts if the port or the register asks for it.",
                "A write clears a counter. A counter stops when its highest bit is set."));
    List<List<String>> rows = new ArrayList<>();
    for (RegisterMap.Group group : map.groups()) {
      for (Register register : group.registers()) {
        for (Register.Field field : register.fields()) {
          if (!field.equals(Register.OVERRIDE)) {
            rows.add(
                List.of(
                    Text.hex(group.offset(register), 3),
                    Markdown.code(group.nameOf(register)),
                    Text.lower(register.kind().name()),
                    (field.width() == 1 ? "" : field.high() + ":") + field.low(),
                    Markdown.code(field.name()),
                    field.meaning()));
          }
        }
      }
    }
    page.table(List.of("Offset", "Register", "Kind", "Bits", "Field", "Meaning"), rows);
    page.table(
        List.of("Offset", "DRP, with register R at the offset + 4 x R"),
        map.drp().entrySet().stream()
            .map(site -> List.of(Text.hex(site.getValue(), 4), site.getKey().toString()))
            .toList());
    page.table(
        List.of("Number", "Clock on the meter"),
        IntStream.range(0, map.clocks().size())
            .mapToObj(
                number -> List.of(Integer.toString(number), describe(map.clocks().get(number))))
            .toList());
  }

  private static String describe(RegisterMap.MeteredClock clock) {
    boolean halved = clock instanceof RegisterMap.Reference reference && reference.divider() == 2;
    return Markdown.code(clock.name()) + (halved ? ", halved" : "");
  }
}
