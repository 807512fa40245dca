package org.gtsmith.simulation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.PrimitiveDefaults;
import org.gtsmith.drp.Slice;
import org.gtsmith.drp.Value;
import org.gtsmith.drp.ValueType;

/**
 * An attribute in Verilog: as a parameter, as bits of the registers, and as the value read back.
 */
record Field(Primitive primitive, Attribute attribute) {
  /** Room for a word that is longer than any legal one, so that it is not cut down to one. */
  private static final int WORD_BITS = 8 * 16;

  String name() {
    return attribute.name();
  }

  String declaration() {
    String type =
        attribute.type() instanceof ValueType.Vector vector
            ? "[" + (vector.width() - 1) + ":0]"
            : isNumber() ? "integer" : "[" + (WORD_BITS - 1) + ":0]";
    return String.format(
        Locale.ROOT,
        "parameter %-7s %s = %s",
        type,
        name(),
        PrimitiveDefaults.of(primitive, attribute).verilog());
  }

  /** The condition under which the parameter has a value that the guide does not list. */
  Optional<String> illegal() {
    if (codes().isEmpty()) {
      return Optional.empty();
    }
    List<Value> values = List.copyOf(codes().keySet());
    return Optional.of(
        isRange()
            ? name()
                + " < "
                + values.get(0)
                + " || "
                + name()
                + " > "
                + values.get(values.size() - 1)
            : values.stream()
                .map(value -> name() + " != " + value.verilog())
                .collect(Collectors.joining(" && ")));
  }

  /** The local parameter that holds the code, where that is not the parameter itself. */
  Optional<String> codeDeclaration() {
    if (codes().isEmpty() || !attribute.inRegisters()) {
      return Optional.empty();
    }
    StringBuilder code = new StringBuilder();
    if (isRange()) {
      code.append(name()).append('[').append(width() - 1).append(":0]");
      code.append(offset() == 0 ? "" : " - " + literal(offset()));
    } else {
      codes()
          .forEach(
              (v, c) -> code.append(name() + " == " + v.verilog() + " ? " + literal(c) + " : "));
      code.append(literal((1 << width()) - 1));
    }
    return Optional.of(
        String.format(Locale.ROOT, "localparam [%d:0] %s_code = %s", width() - 1, name(), code));
  }

  /** The statements that put the parameter into the registers. */
  List<String> stores() {
    String code = codes().isEmpty() ? name() : name() + "_code";
    return attribute.slices().stream()
        .map(slice -> ModelRegisters.bits(slice) + " = " + ModelRegisters.part(code, slice))
        .toList();
  }

  /**
   * What a part reads: the bits, the number (0 for a code that has none), or whether it is TRUE.
   */
  String value() {
    if (codes().isEmpty()) {
      return stored();
    }
    if (!isNumber()) {
      return is("TRUE");
    }
    if (isRange()) {
      return "{"
          + (32 - width())
          + "'d0, "
          + stored()
          + "}"
          + (offset() == 0 ? "" : " + " + offset());
    }
    StringBuilder number = new StringBuilder();
    codes().forEach((v, c) -> number.append(stored() + " == " + literal(c) + " ? " + v + " : "));
    return number + "0";
  }

  String is(String word) {
    Value value = attribute.type().parse(word).orElseThrow();
    return attribute.inRegisters()
        ? stored() + " == " + literal(attribute.type().encode(value).intValue())
        : name() + " == " + value.verilog();
  }

  /** The width of {@link #value()}. */
  int valueWidth() {
    return attribute.type() instanceof ValueType.Vector vector
        ? vector.width()
        : isNumber() ? 32 : 1;
  }

  private String stored() {
    List<String> parts = new ArrayList<>();
    attribute.slices().forEach(slice -> parts.add(0, ModelRegisters.bits(slice)));
    return parts.size() == 1 ? parts.get(0) : "{" + String.join(", ", parts) + "}";
  }

  private Map<Value, Integer> codes() {
    return attribute.type() instanceof ValueType.Choice choice ? choice.codes() : Map.of();
  }

  private boolean isNumber() {
    return attribute.defaultValue() instanceof Value.Whole;
  }

  /** Whether it is a long run of numbers, each a fixed distance from its code. */
  private boolean isRange() {
    return isNumber()
        && codes().size() > 8
        && codes().entrySet().stream()
            .allMatch(e -> e.getKey().asLong() - e.getValue() == offset());
  }

  private int offset() {
    Map.Entry<Value, Integer> first = codes().entrySet().iterator().next();
    return (int) first.getKey().asLong() - first.getValue();
  }

  private int width() {
    return attribute.slices().stream().mapToInt(Slice::width).sum();
  }

  private String literal(int code) {
    return width() + "'d" + code;
  }
}
