package org.gtsmith.wrapper;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;

/**
 * Makes expressions that depend on the mode that a link is in.
 *
 * @param isIn whether the link is in one of some modes, by their numbers; never none or all
 */
record ModeChoice(LinkDesign link, Function<List<Integer>, Expr> isIn) {
  /** An expression that may differ from mode to mode. */
  Expr value(Function<ModeDesign, Expr> value) {
    if (link.modes().size() == 1) {
      return value.apply(link.initial());
    }
    SortedMap<Integer, Expr> values = new TreeMap<>();
    link.modes().forEach(mode -> values.put(mode.index(), value.apply(mode)));
    return select(values);
  }

  /** Picks a value by the mode's number; a mode that has none gets the first. */
  Expr select(SortedMap<Integer, Expr> values) {
    return Logic.choose(isIn, values);
  }

  /** Whether the link is in one of some modes. */
  Expr when(Predicate<ModeDesign> which) {
    List<Integer> modes = link.modes().stream().filter(which).map(ModeDesign::index).toList();
    return modes.isEmpty() || modes.size() == link.modes().size()
        ? Literal.bit(!modes.isEmpty())
        : isIn.apply(modes);
  }
}
