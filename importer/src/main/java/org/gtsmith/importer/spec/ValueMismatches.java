package org.gtsmith.importer.spec;

import static org.gtsmith.drp.Attr.TXOUT_DIV;
import static org.gtsmith.drp.Pin.TXRATE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Value;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.ActiveValues;

/** Compares the original's values with those that a draft compiles to. */
final class ValueMismatches {
  /** Inputs that the wrapper's own clocks, data paths and start-up logic take care of. */
  private static final Pattern WRAPPERS_OWN =
      Pattern.compile(
          String.join(
              "|",
              "PLL.*|GT.*REFCLK\\d|GTP.*", // PLL clocks and pads
              "DRP.*|DMON.*|EYESCANTRIGGER",
              "SIGVALIDCLK|.XUSRCLK2?|.XUSERRDY",
              ".XPH(ALIGN|INIT)|.XDLY(EN|SRESET)|.XSYNC(MODE|IN|ALLIN)", // phase alignment
              "RXCHBOND(LEVEL|I)"));

  /** Inputs that the wrapper drives wherever the encoding or a bypassed buffer gives them a use. */
  private static final Pattern DRIVEN_WHEN_USED =
      Pattern.compile("TXCHAR.*|.XPH.*|.XDLY.*|TXHEADER|TXSEQUENCE|RXGEARBOXSLIP");

  private ValueMismatches() {}

  /** The attributes and ties that act and that differ, with the original's values. */
  static SortedMap<String, Value> of(Cell original, SiteConfig compiled) {
    SortedMap<String, Value> different = new TreeMap<>();
    original
        .values()
        .forEach(
            (name, value) -> {
              boolean attribute = compiled.catalog().attribute(name).isPresent();
              boolean unused = name.endsWith("OUTCLKSEL") && value.asLong() == 0;
              boolean ours =
                  !attribute
                      && (compiled.connected().contains(name) || isWrappersOwn(name) || unused);
              if (!ours
                  && !value.equals(compiled.value(name))
                  && ActiveValues.acts(original, name)
                  && !ofIdlePll(name, compiled)
                  && !isSameDivider(name, original, compiled)) {
                different.put(name, value);
              }
            });
    return different;
  }

  /** Whether two drafts agree on all that acts and that the original gives no value for. */
  static boolean agreeWhereOpen(Cell original, SiteConfig one, SiteConfig other) {
    return one.settings().keySet().stream()
        .filter(name -> !original.values().containsKey(name) && ActiveValues.acts(original, name))
        .filter(name -> !one.connected().contains(name) && !other.connected().contains(name))
        .allMatch(name -> one.value(name).equals(other.value(name)));
  }

  /** A divider that the original sets by tying TXRATE or RXRATE is an attribute in the spec. */
  private static boolean isSameDivider(String name, Cell original, SiteConfig compiled) {
    return Arrays.stream(Direction.values())
        .filter(
            side -> name.equals(side.of(TXRATE).name()) || name.equals(side.of(TXOUT_DIV).name()))
        .anyMatch(
            side ->
                original
                    .divider(side)
                    .equals(Optional.of((int) compiled.number(side.of(TXOUT_DIV)))));
  }

  /** Whether the wrapper takes care of an input, whatever the original does with it. */
  static boolean isWrappersOwn(String input) {
    return WRAPPERS_OWN.matcher(input).matches();
  }

  private static boolean ofIdlePll(String name, SiteConfig compiled) {
    return Arrays.stream(Pll.values())
        .anyMatch(pll -> name.startsWith(pll.name()) && compiled.number(pll.powerDown()) != 0);
  }

  /** The inputs that the original drives, and that the wrapper ties. */
  static List<String> lostInputs(Cell original, SiteConfig compiled) {
    return compiled.ties().stream()
        .map(Port::name)
        .filter(name -> original.connected().contains(name) && ActiveValues.acts(original, name))
        .filter(name -> !isWrappersOwn(name) && !DRIVEN_WHEN_USED.matcher(name).matches())
        .toList();
  }
}
