package org.gtsmith.importer.tcl;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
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

  private final List<Property<Site>> sites = new ArrayList<>();
  private final List<Property<String>> pins = new ArrayList<>();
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
    return sites;
  }

  public List<Property<String>> pins() {
    return pins;
  }

  public Optional<Property<String>> pin(String port) {
    return last(pins, port);
  }

  /** The period of the clock on a port, in nanoseconds. */
  public Optional<Property<BigDecimal>> period(String port) {
    return last(periods, port);
  }

  private static <T> Optional<Property<T>> last(List<Property<T>> all, String port) {
    return all.stream()
        .filter(property -> property.matches(port) || property.matches(port + "[0]"))
        .reduce((first, second) -> second);
  }

  private void command(List<Word> words, Positions file) {
    String name = words.get(0).text();
    if (name.equals("set_property")) {
      List<Word> rest =
          words.stream().skip(1).filter(word -> !word.text().matches("-(quiet|verbose)")).toList();
      if (rest.size() == 3) {
        List<Word> pairs =
            rest.get(0).text().equals("-dict") ? TclReader.elements(rest.get(1)) : rest;
        for (int at = 0; at + 1 < pairs.size(); at += 2) {
          if (pairs.get(at + 1) instanceof Word.Literal value
              && pairs.get(at).text().matches("(?i)LOC|PACKAGE_PIN")) {
            place(
                value.text().strip(),
                file.span(value.offset(), value.text().length()),
                rest.get(2));
          }
        }
      }
    } else if (name.equals("create_clock")) {
      int option = words.stream().map(Word::text).toList().indexOf("-period");
      if (option > 0
          && option + 1 < words.size()
          && words.get(option + 1) instanceof Word.Literal period
          && PERIOD.matcher(period.text()).matches()) {
        Span span = file.span(period.offset(), period.text().length());
        words.stream()
            .filter(
                word ->
                    word instanceof Word.Call call
                        && !call.words().isEmpty()
                        && call.words().get(0).text().matches("get_(ports?|nets?)"))
            .flatMap(word -> patterns(word).stream())
            .forEach(
                port -> periods.add(new Property<>(port, new BigDecimal(period.text()), span)));
      }
    }
  }

  private void place(String where, Span span, Word objects) {
    for (String pattern : patterns(objects)) {
      Site.parse(where).ifPresent(site -> sites.add(new Property<>(pattern, site, span)));
      if (PIN.matcher(where).matches()) {
        pins.add(new Property<>(pattern, Text.upper(where), span));
      }
    }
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
