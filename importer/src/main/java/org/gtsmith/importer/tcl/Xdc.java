package org.gtsmith.importer.tcl;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.text.FileNames;

/** What XDC files say of sites, package pins and clocks. Later lines beat earlier ones. */
public final class Xdc {
  /** The most pins, sites and clocks that one file may give. */
  static final int MOST = 5000;

  /**
   * A property of the objects whose names match a pattern.
   *
   * @param pattern with {@code *} and {@code ?}
   */
  public record Property<T>(String pattern, T value, Span span) {
    public boolean matches(String name) {
      return Glob.matches(pattern, name);
    }
  }

  /** By their patterns, in the order of their last lines. */
  private final Map<String, Property<Site>> sites = new LinkedHashMap<>();

  private final Map<String, Property<String>> pins = new LinkedHashMap<>();

  /** The clocks on ports, and those on nets and pins, in the order of their lines. */
  private final List<Property<BigDecimal>> periods = new ArrayList<>();

  private final List<Property<BigDecimal>> innerPeriods = new ArrayList<>();

  public static Xdc read(List<Source> files, Diagnostics diagnostics) {
    Xdc xdc = new Xdc();
    files.forEach(file -> XdcReader.read(file, xdc, diagnostics));
    return xdc;
  }

  public List<Property<Site>> sites() {
    return List.copyOf(sites.values());
  }

  public List<Property<String>> pins() {
    return List.copyOf(pins.values());
  }

  public Optional<Property<String>> pin(String port) {
    return last(pins.values(), port);
  }

  /** The period of the clock on a port, in nanoseconds. */
  public Optional<Property<BigDecimal>> period(String port) {
    return last(periods, port);
  }

  /** The same for a net or pin, by its path. */
  public Optional<Property<BigDecimal>> innerPeriod(String path) {
    return last(innerPeriods, path);
  }

  /** The same for a port of a core, from the file that is named after the core. */
  public Optional<Property<BigDecimal>> corePeriod(String core, String port) {
    return last(
        periods.stream()
            .filter(period -> FileNames.stem(period.span().source().name()).equalsIgnoreCase(core))
            .toList(),
        port);
  }

  private static <T> Optional<Property<T>> last(Collection<Property<T>> all, String port) {
    return all.stream()
        .filter(property -> property.matches(port) || property.matches(port + "[0]"))
        .reduce((first, second) -> second);
  }

  /** Takes out a LOC that another one beats. */
  public void forget(Property<Site> site) {
    sites.remove(site.pattern());
  }

  /** Replaces what an earlier line said of the same pattern. */
  void place(Property<Site> site) {
    sites.remove(site.pattern());
    sites.put(site.pattern(), site);
  }

  void connect(Property<String> pin) {
    pins.remove(pin.pattern());
    pins.put(pin.pattern(), pin);
  }

  /** Gives the clock that it replaces. */
  Optional<Property<BigDecimal>> clock(Property<BigDecimal> period) {
    Optional<Property<BigDecimal>> earlier =
        periods.stream()
            .filter(old -> old.pattern().equals(period.pattern()))
            .reduce((first, second) -> second);
    periods.add(period);
    return earlier;
  }

  void innerClock(Property<BigDecimal> period) {
    innerPeriods.add(period);
  }

  void unplace(String pattern) {
    sites.remove(pattern);
    pins.remove(pattern);
  }

  void unclock(String pattern) {
    periods.removeIf(period -> period.pattern().equals(pattern));
    innerPeriods.removeIf(period -> period.pattern().equals(pattern));
  }
}
