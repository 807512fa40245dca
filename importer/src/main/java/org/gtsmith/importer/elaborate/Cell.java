package org.gtsmith.importer.elaborate;

import static org.gtsmith.drp.Attr.TXOUT_DIV;
import static org.gtsmith.drp.Pin.TXPD;
import static org.gtsmith.drp.Pin.TXRATE;
import static org.gtsmith.drp.Pin.TXSYSCLKSEL;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Named;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.Value;
import org.gtsmith.importer.hdl.Bit;

/**
 * An instance of a transceiver primitive, with all that the files say of it. The names of
 * attributes and ports are the keys.
 *
 * @param path its name in the hierarchy
 * @param values the attributes, those left out too, and the inputs that are tied or left open
 * @param spans where each attribute and port is given
 * @param connected the inputs that logic drives, and the outputs that something reads
 * @param sources the lowest bit of each input
 * @param unknown the attributes and inputs that cannot be evaluated, each with the cause
 * @param site from a LOC attribute
 * @param clocks where each reference clock and user clock comes from
 */
public record Cell(
    Primitive primitive,
    String name,
    String path,
    Span span,
    Map<String, Value> values,
    Map<String, Span> spans,
    Set<String> connected,
    Map<String, Bit> sources,
    Map<String, String> unknown,
    Optional<Site> site,
    Map<String, ClockOrigin> clocks) {
  /** A cell that does not come from HDL, so that it has no clock nets to follow. */
  public Cell(
      Primitive primitive,
      String name,
      String path,
      Span span,
      Map<String, Value> values,
      Map<String, Span> spans,
      Set<String> connected,
      Map<String, Bit> sources,
      Map<String, String> unknown,
      Optional<Site> site) {
    this(primitive, name, path, span, values, spans, connected, sources, unknown, site, Map.of());
  }

  /** The start of its path that names the top module, with the slash; empty where there is none. */
  public String top() {
    return path.substring(0, path.indexOf('/') + 1);
  }

  public Optional<Value> value(Named named) {
    return Optional.ofNullable(values.get(named.name()));
  }

  public Optional<Integer> number(Named named) {
    return value(named).map(value -> (int) value.asLong());
  }

  /** Whether an attribute is known to be TRUE or not zero, or an input to be tied so. */
  public boolean is(Named named) {
    return value(named).filter(value -> value.asLong() != 0).isPresent();
  }

  /** Whether an attribute is known to have this value, or an input to be tied to it. */
  public boolean is(Named named, int level) {
    return number(named).equals(Optional.of(level));
  }

  /** Whether logic drives an input, or something reads an output. */
  public boolean wired(Named port) {
    return connected.contains(port.name());
  }

  /** Whether an input is known to be ever other than zero. */
  public boolean mayBe(Named input) {
    return wired(input) || is(input);
  }

  /** Whether it has its default only because the instance does not name it. */
  public boolean leftOut(String name) {
    return values.containsKey(name) && !spans.containsKey(name);
  }

  public Span spanOf(String name) {
    return spans.getOrDefault(name, span);
  }

  public Bit source(String port) {
    return sources.getOrDefault(port, Bit.Level.LIVE);
  }

  public ClockOrigin clock(String input) {
    return clocks.getOrDefault(input, new ClockOrigin.NotFollowed());
  }

  /** Whether a channel's direction is ever powered. */
  public boolean runs(Direction direction) {
    return !is(direction.of(TXPD), 0b11);
  }

  /** A channel's directions that are ever powered. */
  public List<Direction> running() {
    return Arrays.stream(Direction.values()).filter(this::runs).toList();
  }

  public boolean isAttribute(String name) {
    return primitive.catalog().attribute(name).isPresent();
  }

  /** A direction's divider D: the attribute's, unless TXRATE or RXRATE is tied to another. */
  public Optional<Integer> divider(Direction direction) {
    List<Integer> dividers = Dividers.outputDividers();
    return number(direction.of(TXRATE))
        .filter(code -> code >= 1 && code <= dividers.size())
        .map(code -> dividers.get(code - 1))
        .or(() -> number(direction.of(TXOUT_DIV)));
  }

  /** The PLL that a channel's direction takes, where that is fixed. */
  public Optional<Pll> pll(Direction direction) {
    return number(direction.of(TXSYSCLKSEL)).map(Pll::selectedBy);
  }
}
