package org.gtsmith.importer.tcl;

import static org.gtsmith.importer.tcl.NotKnown.need;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Text;

/** The patterns for the names of the ports or cells that a constraint is on. */
final class ObjectNames {
  private static final Pattern QUERY = Pattern.compile("get_(ports?|nets?|cells?)");
  private static final Pattern INNER = Pattern.compile("get_(nets?|pins?)");
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\s{}]++");
  private static final Pattern NAME_FILTER =
      Pattern.compile("(?i)\\bNAME *+=[~=] *+[\"{]?([^ \"})&|]++)");

  private static final Pattern NEGATED_NAME = Pattern.compile("(?i)\\bNAME *+!");

  private ObjectNames() {}

  /**
   * Objects stand in a query, or by their names alone. A query for other things gives none.
   *
   * @throws NotKnown where only Vivado can find them
   */
  static List<String> of(List<TclValue> objects) {
    List<String> names = new ArrayList<>();
    for (TclValue object : objects) {
      if (object instanceof TclValue.Items list) {
        names.addAll(of(list.items()));
      } else if (object instanceof TclValue.Result query && query.command().startsWith("get_")) {
        names.addAll(QUERY.matcher(query.command()).matches() ? ofQuery(query) : List.of());
      } else {
        BETWEEN_NAMES
            .splitAsStream(need(object).replace("\\", ""))
            .filter(name -> !name.isEmpty())
            .limit(Xdc.MOST + 1)
            .forEach(names::add);
      }
    }
    return names;
  }

  /**
   * The nets and pins that queries name up to the end of their paths. A looser query may as well be
   * for another clock, so it gives none.
   */
  static List<String> inner(List<TclValue> objects) {
    List<String> names = new ArrayList<>();
    for (TclValue object : objects) {
      if (object instanceof TclValue.Result query && INNER.matcher(query.command()).matches()) {
        try {
          names.addAll(ofQuery(query));
        } catch (NotKnown needsNetlist) {
          // Cores find their own output clocks in such ways, which is no fault.
        }
      }
    }
    names.removeIf(name -> name.endsWith("*"));
    return names;
  }

  private static List<String> ofQuery(TclValue.Result query) {
    List<TclValue> words = query.arguments();
    List<TclValue> named = new ArrayList<>();
    String filter = "";
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at).text();
      if (word.startsWith("-of") || word.startsWith("-reg")) {
        throw needsNetlist(word, query);
      } else if (word.startsWith("-f") && at + 1 < words.size()) {
        filter = need(words.get(++at)).replace("\\", "");
      } else if (!word.startsWith("-")) {
        named.add(words.get(at));
      }
    }
    List<String> filtered = ofFilter(filter, query);
    return !filtered.isEmpty() ? filtered : named.isEmpty() ? List.of("*") : of(named);
  }

  /** A filter may test the name once, or offer several names as plain alternatives. */
  private static List<String> ofFilter(String filter, TclValue.Result query) {
    List<String> alternatives = Text.split(filter, "\\|\\|");
    List<String> names = namesIn(filter);
    boolean understood =
        alternatives.size() > 1
            ? !filter.contains("&&")
                && alternatives.stream().allMatch(one -> namesIn(one).size() == 1)
            : names.size() <= 1;
    if (!understood || NEGATED_NAME.matcher(filter).find()) {
      throw needsNetlist(filter, query);
    }
    return names;
  }

  private static List<String> namesIn(String filter) {
    return NAME_FILTER
        .matcher(filter)
        .results()
        .limit(Xdc.MOST + 1)
        .map(found -> found.group(1))
        .toList();
  }

  private static NotKnown needsNetlist(String part, TclValue.Result query) {
    return new NotKnown("a query with " + Text.quote(part) + " is not run", query.offset());
  }
}
