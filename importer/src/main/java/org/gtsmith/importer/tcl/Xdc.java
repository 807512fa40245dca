package org.gtsmith.importer.tcl;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.text.Positions;

/** What XDC files say of sites, package pins and clocks. Later lines beat earlier ones. */
public final class Xdc {
  private static final Pattern PIN = Pattern.compile("(?i)[A-Z]{1,2}\\d{1,2}");
  private static final Pattern NAME_FILTER = Pattern.compile("\\bNAME *=[~=] *\"?([^ \"]+)");
  private static final Pattern PERIOD = Pattern.compile("\\d{1,4}(\\.\\d{0,9})?");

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
  private final List<Property<BigDecimal>> periods = new ArrayList<>();

  public static Xdc read(List<Source> files) {
    Xdc xdc = new Xdc();
    for (Source file : files) {
      Positions positions = new Positions(file);
      for (List<Word> command : TclReader.commands(new Word.Literal(file.text(), 0))) {
        xdc.command(command, positions);
      }
    }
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

  private static <T> Optional<Property<T>> last(Collection<Property<T>> all, String port) {
    return all.stream()
        .filter(property -> property.matches(port) || property.matches(port + "[0]"))
        .reduce((first, second) -> second);
  }

  private void command(List<Word> words, Positions file) {
    List<Word> arguments =
        words.stream()
            .skip(1)
            .filter(word -> !word.text().matches("-(quiet|verbose|add)"))
            .toList();
    switch (words.get(0).text()) {
      case "set_property" -> setProperty(arguments, file);
      case "create_clock" -> createClock(arguments, file);
      default -> {}
    }
  }

  private void setProperty(List<Word> arguments, Positions file) {
    if (arguments.size() != 3) {
      return;
    }
    List<Word> pairs =
        arguments.get(0).text().equals("-dict") ? TclReader.elements(arguments.get(1)) : arguments;
    for (int at = 0; at + 1 < pairs.size(); at += 2) {
      if (pairs.get(at + 1) instanceof Word.Literal value
          && pairs.get(at).text().matches("(?i)LOC|PACKAGE_PIN")) {
        place(
            value.text().strip(),
            file.span(value.offset(), value.text().length()),
            arguments.get(2));
      }
    }
  }

  /** Each option that is left has a value. The ports stand in a query, or by their names alone. */
  private void createClock(List<Word> arguments, Positions file) {
    Optional<Word> written = Optional.empty();
    List<String> ports = new ArrayList<>();
    for (Iterator<Word> words = arguments.iterator(); words.hasNext(); ) {
      Word word = words.next();
      if (word.text().startsWith("-") && words.hasNext()) {
        Word value = words.next();
        written = word.text().equals("-period") ? Optional.of(value) : written;
      } else if (!(word instanceof Word.Call call) || call.name().matches("get_(ports?|nets?)")) {
        ports.addAll(patterns(word));
      }
    }
    if (written.orElse(null) instanceof Word.Literal period
        && PERIOD.matcher(period.text().strip()).matches()) {
      Span span = file.span(period.offset(), period.text().length());
      ports.forEach(
          port -> periods.add(new Property<>(port, new BigDecimal(period.text().strip()), span)));
    }
  }

  private void place(String where, Span span, Word objects) {
    for (String pattern : patterns(objects)) {
      Site.parse(where).ifPresent(site -> replace(sites, new Property<>(pattern, site, span)));
      if (PIN.matcher(where).matches()) {
        replace(pins, new Property<>(pattern, Text.upper(where), span));
      }
    }
  }

  /**
   * A pattern that Tcl has to work out may name other objects each time, and so replaces nothing.
   */
  private static <T> void replace(Map<String, Property<T>> all, Property<T> property) {
    String key = property.pattern().contains("$") ? property.span().toString() : property.pattern();
    all.remove(key);
    all.put(key, property);
  }

  /** The names of a {@code get_ports} or {@code get_cells}, or those of its filter on NAME. */
  private static List<String> patterns(Word objects) {
    List<Word> words =
        objects instanceof Word.Call ? TclReader.elements(objects) : List.of(objects);
    List<String> names = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      String text = words.get(at).text().replace("\\", "");
      if (at > 0 && words.get(at - 1).text().equals("-filter")) {
        Matcher filter = NAME_FILTER.matcher(text);
        return filter.find() ? List.of(filter.group(1)) : names;
      } else if (!text.startsWith("-")) {
        names.addAll(Text.split(text, "\\s+"));
      }
    }
    return names;
  }
}
