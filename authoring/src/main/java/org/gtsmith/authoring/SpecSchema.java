package org.gtsmith.authoring;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Section;
import org.gtsmith.config.schema.Shape;
import org.gtsmith.config.schema.Types;
import org.gtsmith.config.spec.BoardKeys;
import org.gtsmith.config.spec.Boards;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Presets;
import org.gtsmith.config.spec.SpecKeys;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Catalog;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.templates.Json;

/**
 * The spec format as a JSON Schema, from the keys that the reader uses. It is draft 7, which most
 * editors know. It never refuses what the reader accepts; the compiler checks much more.
 */
public final class SpecSchema {
  private static final List<String> SCALARS = List.of("string", "number", "boolean");

  private SpecSchema() {}

  public static String render() {
    Map<String, Object> schema =
        Json.object("$schema", "http://json-schema.org/draft-07/schema#", "title", "gtsmith spec");
    schema.putAll(group(SpecKeys.TOP, ""));
    schema.put("type", "object");
    schema.put("required", List.of(SpecKeys.LINKS.name()));
    schema.put(
        "definitions",
        Json.object(
            "refclk", group(SpecKeys.REFCLK, ""),
            "quad", group(SpecKeys.QUAD, ""),
            "link", group(LinkKeys.SECTION, ""),
            "board", group(BoardKeys.TOP, ""),
            "board_refclk", group(BoardKeys.REFCLK, ""),
            "board_lane", group(BoardKeys.LANE, ""),
            "static_pin", group(BoardKeys.STATIC_PIN, "")));
    return Json.write(schema);
  }

  private static Map<String, Object> group(Section section, String path) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Key<?> key : section.keys()) {
      if (key.parent().equals(path)) {
        Map<String, Object> property =
            Json.object("description", key.summary() + " Write " + key.type().description() + ".");
        property.putAll(value(section, key));
        properties.put(key.name(), property);
      }
    }
    // Not every YAML parser resolves a merge key before the schema sees it.
    properties.put("<<", Json.object("description", "Merges the keys of an anchored mapping."));
    return Json.object(
        "type", List.of("object", "null"), "properties", properties, "additionalProperties", false);
  }

  private static Map<String, Object> value(Section section, Key<?> key) {
    if (key.isGroup()) {
      Map<String, Object> shorthand = Json.object("type", List.of("string", "number", "array"));
      return key.shorthand().isPresent()
          ? anyOf(group(section, key.path()), of(new Shape.Truth()), shorthand)
          : anyOf(group(section, key.path()), of(new Shape.Truth()));
    }
    return fromTables(key).orElseGet(() -> of(key.type().shape()));
  }

  /** The keys whose values or members are looked up after the key has been read. */
  private static Optional<Map<String, Object>> fromTables(Key<?> key) {
    Map<Key<?>, Supplier<Map<String, Object>>> known = new HashMap<>();
    known.put(SpecKeys.REFCLKS, () -> named("refclk"));
    known.put(BoardKeys.REFCLKS, () -> named("board_refclk"));
    known.put(BoardKeys.LANES, () -> named("board_lane"));
    known.put(BoardKeys.STATIC_PINS, () -> named("static_pin"));
    known.put(SpecKeys.QUADS, () -> named("quad"));
    known.put(SpecKeys.LINKS, () -> named("link"));
    known.put(LinkKeys.MODES, () -> named("link"));
    known.put(SpecKeys.BOARD, () -> of(new Shape.Scalar(Boards.names())));
    known.put(
        SpecKeys.DEVICE,
        () -> of(new Shape.Scalar(Parts.all().stream().map(Part::toString).toList())));
    known.put(LinkKeys.PROTOCOL, () -> of(new Shape.Scalar(Presets.names())));
    known.put(SpecKeys.SHARE_PROTOCOL, () -> of(new Shape.Scalar(Presets.names())));
    known.put(SpecKeys.COMMON_ATTRIBUTES, () -> attributes(Primitive.COMMON.catalog()));
    known.put(LinkKeys.ATTRIBUTES, () -> attributes(Primitive.CHANNEL.catalog()));
    known.put(LinkKeys.TIES, () -> inputs(Primitive.CHANNEL.catalog()));
    return Optional.ofNullable(known.get(key)).map(Supplier::get);
  }

  private static Map<String, Object> named(String definition) {
    return Json.object(
        "type",
        List.of("object", "null"),
        "additionalProperties",
        Json.object("$ref", "#/definitions/" + definition));
  }

  private static Map<String, Object> attributes(Catalog catalog) {
    return raw(catalog, catalog.attributes().stream().map(Attribute::name));
  }

  private static Map<String, Object> inputs(Catalog catalog) {
    return raw(catalog, catalog.ports().stream().filter(Port::input).map(Port::name));
  }

  /** Other names stay allowed, since the reader takes these in any letter case. */
  private static Map<String, Object> raw(Catalog catalog, Stream<String> names) {
    Map<String, Object> properties = new LinkedHashMap<>();
    names.forEach(
        name ->
            properties.put(
                name,
                Json.object("description", "Write " + catalog.typeOf(name).describe() + ".")));
    return Json.object("type", List.of("object", "null"), "properties", properties);
  }

  private static Map<String, Object> of(Shape shape) {
    if (shape instanceof Shape.Scalar scalar) {
      return scalar.examples().isEmpty()
          ? Json.object("type", SCALARS)
          : Json.object("type", SCALARS, "examples", scalar.examples());
    }
    if (shape instanceof Shape.Truth) {
      return anyOf(Json.object("type", "boolean"), anySpelling(Types.TRUTH_WORDS));
    }
    if (shape instanceof Shape.Words choice) {
      return choice.words().contains("off")
          ? anyOf(
              Json.object("enum", choice.words()),
              anySpelling(choice.words()),
              of(new Shape.Truth()))
          : anyOf(Json.object("enum", choice.words()), anySpelling(choice.words()));
    }
    if (shape instanceof Shape.Range range) {
      return orAsText(
          Json.object("type", "integer", "minimum", range.least(), "maximum", range.most()));
    }
    if (shape instanceof Shape.Numbers numbers) {
      return orAsText(Json.object("enum", numbers.values()));
    }
    if (shape instanceof Shape.ListOf list) {
      return anyOf(
          Json.object("type", List.of("array", "null"), "items", of(list.item())), of(list.item()));
    }
    return Json.object();
  }

  /** A number may stand in quotes, or with its unit. */
  private static Map<String, Object> orAsText(Map<String, Object> number) {
    return anyOf(number, Json.object("type", "string", "pattern", "^[-+/± ]*[0-9]"));
  }

  /** A schema's patterns have no flag for letter case. */
  private static Map<String, Object> anySpelling(List<String> words) {
    String gap = "[-_/ ]*";
    String choices =
        words.stream()
            .map(
                word ->
                    word.chars()
                        .filter(Character::isLetterOrDigit)
                        .mapToObj(Character::toString)
                        .map(c -> c.equals(Text.upper(c)) ? c : "[" + c + Text.upper(c) + "]")
                        .collect(Collectors.joining(gap)))
            .collect(Collectors.joining("|"));
    return Json.object("type", "string", "pattern", "^" + gap + "(" + choices + ")" + gap + "$");
  }

  private static Map<String, Object> anyOf(Object... choices) {
    return Json.object("anyOf", List.of(choices));
  }
}
