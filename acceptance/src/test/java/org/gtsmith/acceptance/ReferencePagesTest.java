package org.gtsmith.acceptance;

import java.util.List;
import java.util.function.BiConsumer;
import org.gtsmith.authoring.explain.Codes;
import org.gtsmith.authoring.explain.Explanations;
import org.gtsmith.authoring.explain.PresetKeys;
import org.gtsmith.compiler.resolve.Signal;
import org.gtsmith.compiler.rules.Rule;
import org.gtsmith.compiler.rules.Rules;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Section;
import org.gtsmith.config.spec.BoardKeys;
import org.gtsmith.config.spec.Boards;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Overrides;
import org.gtsmith.config.spec.Presets;
import org.gtsmith.config.spec.SpecKeys;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.templates.report.Markdown;
import org.gtsmith.testing.Disk;
import org.junit.jupiter.api.Test;

/** The reference pages under docs/reference are made from the product's own data. */
class ReferencePagesTest {
  private static Markdown page(String title) {
    return new Markdown()
        .paragraph("<!-- Made from the product's data: ./test -Dupdate=true rewrites it. -->")
        .heading(1, title);
  }

  private static void assertPage(String name, Markdown page) {
    Disk.assertCheckedIn(Run.ROOT.resolve("docs/reference/" + name + ".md"), page.toString());
  }

  @Test
  void keys() {
    Markdown page =
        page("Spec keys")
            .paragraph(
                "A dot is a level of nesting: `rx.ppm` is `rx: {ppm: ...}`. The keys from"
                    + " `line_rate` to `dividers` may also stand under `tx` or `rx`, for that"
                    + " direction alone.");
    List<Key<?>> repeated =
        LinkKeys.SECTION.keys().stream()
            .filter(
                key ->
                    key.path()
                        .matches(
                            "[tr]x\\.(line_rate|encoding|coder|data_width|refclk|pll|dividers.*)"))
            .toList();
    BiConsumer<String, Section> add =
        (title, section) ->
            page.heading(2, title)
                .table(
                    List.of("Key", "Value", "Default", "Meaning"),
                    section.keys().stream()
                        .filter(key -> !repeated.contains(key))
                        .map(
                            key ->
                                List.of(
                                    Markdown.code(key.path()),
                                    key.type().description(),
                                    key.fallback()
                                        .filter(value -> !(value instanceof Overrides))
                                        .map(value -> PresetKeys.spell(key, value))
                                        .orElse(""),
                                    key.summary()))
                        .toList());
    add.accept("Top level", SpecKeys.TOP);
    add.accept("A reference clock", SpecKeys.REFCLK);
    add.accept("A link or mode", LinkKeys.SECTION);
    add.accept("A quad", SpecKeys.QUAD);
    add.accept("A board file", BoardKeys.TOP);
    add.accept("A board's reference clock", BoardKeys.REFCLK);
    add.accept("A board's lane", BoardKeys.LANE);
    add.accept("A board's static pin", BoardKeys.STATIC_PIN);
    assertPage("keys", page);
  }

  @Test
  void signals() {
    Markdown page =
        page("Wrapper ports by feature")
            .paragraph(
                "Each name follows the link's name and an underscore. A port is there when the link"
                    + " has all that it needs. [The wrapper](../wrapper.md) describes the data,"
                    + " clock and ready ports.");
    for (Signal.Role role : List.of(Signal.Role.USER, Signal.Role.CONTROL)) {
      page.heading(
              2,
              role == Signal.Role.USER ? "Ports of the features" : "Ports for your own reset logic")
          .table(
              List.of("Port", "Direction", "Bits a lane", "Needs", "Meaning"),
              Signal.ALL.stream()
                  .filter(signal -> signal.role() == role)
                  .map(
                      signal ->
                          List.of(
                              Markdown.code(signal.name()),
                              signal.isInput() ? "input" : "output",
                              signal.isShared()
                                  ? signal.width(0) + " for all"
                                  : signal.bits().get(0).replace("bytes", "1 a byte"),
                              Text.and(
                                  signal.needs().stream()
                                      .map(need -> Text.lower(need.name()))
                                      .toList()),
                              signal.meaning()))
                  .toList());
    }
    assertPage("ports", page);
  }

  @Test
  void codes() {
    assertPage(
        "codes",
        page("Rules and codes")
            .heading(2, "Rules of the hardware")
            .table(
                List.of("Code", "Severity", "Rule", "Source", "Remedy"),
                Rules.all().stream()
                    .map(
                        rule ->
                            List.of(
                                Markdown.code(rule.id()),
                                rule.severity().label(),
                                rule.summary(),
                                rule.source(),
                                rule.help()))
                    .toList())
            .heading(2, "Other codes")
            .table(
                List.of("Code", "Severity", "Meaning"),
                Codes.all().stream()
                    .filter(code -> !(code instanceof Rule))
                    .map(
                        code ->
                            List.of(
                                Markdown.code(code.id()), code.severity().label(), code.summary()))
                    .toList()));
  }

  @Test
  void presets() {
    Markdown page = page("Presets");
    Presets.names()
        .forEach(
            name -> Explanations.preset(Presets.find(name).orElseThrow(), page.heading(2, name)));
    assertPage("presets", page);
  }

  @Test
  void boards() {
    Markdown page =
        page("Boards").paragraph("From the boards' public pin files; no schematic was read.");
    Boards.names()
        .forEach(
            name -> Explanations.board(Boards.find(name).orElseThrow(), page.heading(2, name)));
    assertPage("boards", page);
  }
}
