package org.gtsmith.importer.tcl;

import static org.gtsmith.importer.tcl.NotKnown.need;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.text.TextLimit;

/** Takes the sites, pins and clocks of one XDC file, and reports those that it cannot work out. */
final class XdcReader {
  private static final Pattern PLACEMENT = Pattern.compile("(?i)LOC|PACKAGE_PIN");
  private static final Pattern PIN = Pattern.compile("(?i)[A-Z]{1,2}\\d{1,2}");

  /** A site of the fabric or of another block, such as SLICE_X1Y2. */
  private static final Pattern OTHER_SITE = Pattern.compile("(?i)(?!GTP)\\w{1,40}_X\\d+Y\\d+");

  private static final Pattern PERIOD =
      Pattern.compile("(?i)(\\d{0,9}\\.?\\d{1,20}\\.?(?:e[-+]?\\d)?) ?(?:ns)?");
  private static final Pattern FLAG = Pattern.compile("-(quiet|verbose|add)");
  private static final int PLACES = 9;
  private static final String WRITE_OUT =
      "gtsmith evaluates only Tcl whose values are in this file: write the line with literal"
          + " values";

  private final Xdc xdc;
  private final Diagnostics diagnostics;
  private final Interpreter tcl;
  private final Set<Integer> reported = new HashSet<>();
  private int count;

  private XdcReader(Source file, Xdc xdc, Diagnostics diagnostics) {
    this.xdc = xdc;
    this.diagnostics = diagnostics;
    this.tcl = new Interpreter(file, this::command);
  }

  static void read(Source file, Xdc xdc, Diagnostics diagnostics) {
    XdcReader reader = new XdcReader(file, xdc, diagnostics);
    try {
      if (TextLimit.admits(file, diagnostics)) {
        reader.tcl.run();
      }
    } catch (TclFault fault) {
      fault.report(reader.tcl.file(), ImportProblem.TCL_NOT_RUN, diagnostics);
    }
  }

  private void command(Invocation command) {
    try {
      switch (need(command.words().get(0))) {
        case "set_property" -> setProperty(command);
        case "reset_property" -> resetProperty(command);
        case "create_clock" -> createClock(command);
        case "source", "read_xdc" ->
            leftOut(command, "the file that it names is not read", "give that file too");
        default -> {}
      }
    } catch (NotKnown unknown) {
      leftOut(command, unknown.value.cause(), WRITE_OUT);
    }
  }

  private void setProperty(Invocation command) {
    SetProperty parts = SetProperty.of(command, tcl);
    List<TclValue> pairs = parts.pairs();
    for (int at = 0; at < pairs.size(); at += 2) {
      boolean placement = PLACEMENT.matcher(need(pairs.get(at))).matches();
      boolean misplaced = at + 1 < pairs.size() && isPlacement(pairs.get(at + 1));
      if (misplaced || (placement && (at + 1 == pairs.size() || parts.objects().isEmpty()))) {
        leftOut(
            command,
            "it lacks a value or its objects",
            "write it as `set_property PACKAGE_PIN F6 [get_ports NAME]`");
      } else if (placement) {
        place(command, pairs.get(at + 1), parts.objects());
      }
    }
  }

  private static boolean isPlacement(TclValue name) {
    return PLACEMENT.matcher(name.text()).matches();
  }

  private void resetProperty(Invocation command) {
    List<TclValue> words =
        command.words().stream().filter(word -> !FLAG.matcher(word.text()).matches()).toList();
    if (words.size() > 2 && isPlacement(words.get(1))) {
      place(command, new TclValue.Plain("", command.offset()), words.subList(2, words.size()));
    }
  }

  private void place(Invocation command, TclValue value, List<TclValue> objects) {
    String where = value.text().strip();
    if (OTHER_SITE.matcher(where).matches() && Site.parse(where).isEmpty()) {
      return;
    }
    Span span = tcl.span(value);
    List<String> patterns;
    try {
      patterns = ObjectNames.of(objects);
    } catch (NotKnown unknown) {
      // The site or pin is in use, whatever is on it. This pattern fits no name.
      patterns = List.of("$" + count + " " + span);
      report(
          command, "it is not known which object this places: " + unknown.value.cause(), WRITE_OUT);
    }
    count(patterns, command);
    if (where.isEmpty() || !command.doubts().isEmpty()) {
      patterns.forEach(xdc::unplace);
    }
    needCertain(command, value);
    Optional<Site> site = Site.parse(where);
    if (site.isPresent()) {
      patterns.forEach(pattern -> xdc.place(new Xdc.Property<>(pattern, site.get(), span)));
    } else if (PIN.matcher(where).matches()) {
      patterns.forEach(
          pattern -> xdc.connect(new Xdc.Property<>(pattern, Text.upper(where), span)));
    } else if (!where.isEmpty()) {
      leftOut(
          command,
          Text.quote(where) + " is not a package pin or site",
          "give one pin, such as F6, or one site, such as GTPE2_CHANNEL_X0Y4");
    }
  }

  /** Each option but the flags has a value. Vivado takes the start of an option for the whole. */
  private void createClock(Invocation command) {
    TclValue period = new TclValue.Plain("", command.offset());
    List<TclValue> objects = new ArrayList<>();
    boolean added = false;
    for (int at = 1; at < command.words().size(); at++) {
      String word = command.words().get(at).text();
      added |= word.equals("-add");
      if (!word.startsWith("-")) {
        objects.add(command.words().get(at));
      } else if (!FLAG.matcher(word).matches() && ++at < command.words().size()) {
        period = "-period".startsWith(word) ? command.words().get(at) : period;
      }
    }
    List<String> ports = ObjectNames.of(objects);
    List<String> inner = ObjectNames.inner(objects);
    count(ports.isEmpty() ? inner : ports, command);
    Matcher number = PERIOD.matcher(period.text().strip());
    if (!number.matches() || !command.doubts().isEmpty()) {
      inner.forEach(xdc::unclock);
      if (ports.isEmpty()) {
        return;
      }
      ports.forEach(xdc::unclock);
      needCertain(command, period);
      leftOut(
          command,
          Text.quote(period.text()) + " is not a period",
          "give `-period` a number of nanoseconds, such as 6.400");
      return;
    }
    BigDecimal written = new BigDecimal(number.group(1));
    BigDecimal value = written.setScale(Math.min(PLACES, written.scale()), RoundingMode.HALF_UP);
    Span span = tcl.span(period);
    inner.forEach(path -> xdc.innerClock(new Xdc.Property<>(path, value, span)));
    for (String port : ports) {
      Optional<Xdc.Property<BigDecimal>> earlier = xdc.clock(new Xdc.Property<>(port, value, span));
      if (added && earlier.isPresent() && earlier.get().value().compareTo(value) != 0) {
        diagnostics.report(
            ImportProblem.SETTING_REPEATED,
            span,
            Text.quote(port)
                + " has two clocks, and that of "
                + earlier.get().value()
                + " ns at "
                + earlier.get().span()
                + " is left out",
            "if it is a reference clock, choose its frequency with the `refclk` option");
      }
    }
  }

  private static void needCertain(Invocation command, TclValue value) {
    if (!command.doubts().isEmpty()) {
      throw new NotKnown(
          "it depends on " + command.doubts().iterator().next().cause(), command.offset());
    }
    need(value);
  }

  private void count(List<String> patterns, Invocation command) {
    count += patterns.size();
    if (count > Xdc.MOST) {
      throw TclFault.pastLimit("5,000 pins, sites and clocks", command.offset());
    }
  }

  private void leftOut(Invocation command, String cause, String help) {
    report(command, "this constraint is left out: " + cause, help);
  }

  /** Once for a line, however often a loop comes to it. */
  private void report(Invocation command, String message, String help) {
    Span span = tcl.span(command.words().get(0));
    if (reported.add(span.line())) {
      diagnostics.report(ImportProblem.TCL_NOT_RUN, span, message, help);
    }
  }
}
