package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Code;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.PrimitiveDefaults;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.Value;
import org.gtsmith.drp.ValueType;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlValue;
import org.gtsmith.importer.hdl.Token;

/** Evaluates the parameters and ports of one instance of a primitive. */
final class CellReader {
  /** The library's own options, which netlists spell out. */
  private static final Pattern NOT_IN_HARDWARE = Pattern.compile("IS_\\w+_INVERTED|LOC");

  /** The reference clocks, their pads, and the user clocks. */
  private static final Pattern CLOCKS =
      Pattern.compile("GT(EAST|WEST)?REFCLK[01]|IB?|[TR]XUSRCLK2?");

  private final Evaluator evaluator;
  private final PlacedInstance placed;
  private final Primitive primitive;
  private final Diagnostics diagnostics;
  private final Map<String, Value> values = new TreeMap<>();
  private final Map<String, Span> spans = new HashMap<>();
  private final Set<String> connected = new TreeSet<>();
  private final Map<String, Bit> sources = new HashMap<>();
  private final Map<String, String> unknown = new TreeMap<>();
  private final Map<String, ClockOrigin> clocks = new HashMap<>();

  CellReader(
      Evaluator evaluator, PlacedInstance placed, Primitive primitive, Diagnostics diagnostics) {
    this.evaluator = evaluator;
    this.placed = placed;
    this.primitive = primitive;
    this.diagnostics = diagnostics;
  }

  Cell read() {
    Map<String, PlacedInstance.Given> given =
        new LinkedHashMap<>(evaluator.hierarchy.parameters(placed));
    // The order of a primitive's parameters and ports differs from library to library.
    boolean byPosition = given.remove(PlacedInstance.UNNAMED) != null;
    for (Attribute attribute : primitive.catalog().attributes()) {
      PlacedInstance.Given own = given.remove(attribute.name());
      if (own != null) {
        attribute(attribute, own);
      } else if (byPosition) {
        unknown.put(attribute.name(), "parameters are given by position");
      } else {
        values.put(attribute.name(), PrimitiveDefaults.of(primitive, attribute));
      }
    }
    List<String> attributes =
        primitive.catalog().attributes().stream().map(Attribute::name).toList();
    given.forEach(
        (name, own) -> stray(Problem.UNKNOWN_ATTRIBUTE, "attribute", name, own.at(), attributes));
    List<String> ports = primitive.catalog().ports().stream().map(Port::name).toList();
    placed
        .ports()
        .forEach(
            (name, arguments) ->
                stray(ImportProblem.UNKNOWN_PORT, "port", name, arguments.get(0).at(), ports));
    primitive.catalog().ports().forEach(this::port);
    Optional<Site> site =
        placed
            .scope
            .outwards()
            .flatMap(scope -> Stream.ofNullable(scope.locations.get(placed.instance.name().text())))
            .findFirst()
            .flatMap(token -> Site.parse(primitive, token.text()));
    return new Cell(
        primitive,
        placed.name,
        placed.path(),
        placed.instance.module().span(),
        values,
        spans,
        connected,
        sources,
        unknown,
        site,
        clocks);
  }

  private void stray(Code code, String kind, String name, Token at, List<String> known) {
    if (!name.equals(PlacedInstance.UNNAMED)
        && !known.contains(name)
        && !NOT_IN_HARDWARE.matcher(name).matches()) {
      diagnostics.report(
          code,
          at.span(),
          Text.quote(name) + " is not among the " + kind + "s of " + primitive.module(),
          Text.closest(name, known)
              .map(near -> "did you mean `" + near + "`?")
              .orElse("remove it; it may belong to another family's transceiver"));
    }
  }

  private void attribute(Attribute attribute, PlacedInstance.Given given) {
    String name = attribute.name();
    Span span = given.at().span();
    spans.put(name, span);
    // The library declares an attribute that is no vector as an integer or a string.
    VerilogType target =
        attribute.type() instanceof ValueType.Vector vector
            ? VerilogType.vector(vector.width(), false)
            : VerilogType.INTEGER;
    HdlValue datum = Reals.rounded(evaluator.assigned(given.scope(), given.value(), target));
    if (!datum.wires().all().allMatch(Bit::isConstant)) {
      unknown.put(
          name,
          Operators.blur(datum.wires().all()) instanceof Bit.Unknown why
              ? why.cause()
              : "it is not a constant");
      return;
    }
    Optional<Value> value =
        attribute.type() instanceof ValueType.Vector vector
            ? bits(name, vector, datum, span)
            : choice(attribute.type(), datum);
    value.ifPresentOrElse(
        known -> values.put(name, known),
        () -> {
          String shown =
              datum instanceof HdlValue.Word word
                  ? word.text()
                  : datum.number().map(BigInteger::toString).orElse("all ones");
          diagnostics.report(
              attribute.group() == Attribute.Group.SIMULATION
                  ? ImportProblem.SIMULATION_VALUE
                  : Problem.BAD_VALUE,
              span,
              name + " cannot be " + Text.quote(shown),
              "it takes " + attribute.type().describe());
        });
  }

  private Optional<Value> bits(String name, ValueType.Vector type, HdlValue datum, Span span) {
    if (datum instanceof HdlValue.Word word) {
      // Some libraries declare CLKSWING_CFG as a string.
      return name.equals("CLKSWING_CFG") && word.text().equalsIgnoreCase("TRUE")
          ? type.decode(BigInteger.valueOf(3))
          : Optional.empty();
    }
    Optional<Value> value = datum.wires().slice(0, type.width()).number().flatMap(type::decode);
    if (datum.number().filter(number -> number.bitLength() > type.width()).isPresent()) {
      diagnostics.report(
          ImportProblem.VALUE_CUT,
          span,
          name + " has " + type.width() + " bits, so its value is cut to " + value.orElseThrow(),
          "check the literal's width and digits");
    }
    return value;
  }

  /** Netlists may spell a word as its bits, and VHDL's flags may be booleans. */
  private Optional<Value> choice(ValueType type, HdlValue datum) {
    if (datum instanceof HdlValue.Word word) {
      return type.parse(word.text());
    }
    boolean flag = placed.scope.unit.vhdl() && datum.wires().bits().size() == 1;
    return datum
        .number()
        .flatMap(
            number ->
                type.parse(number.toString())
                    .or(
                        () ->
                            type.parse(
                                new String(number.toByteArray(), StandardCharsets.ISO_8859_1)))
                    .or(
                        () ->
                            flag
                                ? type.parse(String.valueOf(number.signum() > 0))
                                : Optional.empty()));
  }

  private void port(Port port) {
    String name = port.name();
    placed.port(name).stream()
        .filter(argument -> argument.actual().isPresent())
        .findFirst()
        .ifPresent(argument -> spans.put(name, argument.at().span()));
    if (!port.input()) {
      if (evaluator.nets.isRead(placed, name)) {
        connected.add(name);
      }
      return;
    }
    boolean unnamed =
        placed.instance.wildcard() || placed.ports().containsKey(PlacedInstance.UNNAMED);
    // Synthesis ties an open input low.
    HdlValue.Wires given =
        evaluator
            .nets
            .actual(placed, name, Optional.of(Dimensions.vector(port.width())))
            .orElse(unnamed ? HdlValue.unknown("ports are not given by name") : HdlValue.of(0))
            .wires()
            .slice(0, port.width());
    HdlValue.Wires wires = new HdlValue.Wires(given.bits().stream().map(Bit::atPin).toList());
    sources.put(name, wires.bit(0));
    if (CLOCKS.matcher(name).matches()) {
      clocks.put(name, ClockTracer.trace(evaluator, placed, name));
    }
    Optional<BigInteger> level = wires.number();
    if (level.isPresent()) {
      values.put(name, new Value.Bits(port.width(), level.get()));
    } else if (Operators.blur(wires.all()) instanceof Bit.Unknown why) {
      unknown.put(name, why.cause());
    } else {
      connected.add(name);
    }
  }
}
