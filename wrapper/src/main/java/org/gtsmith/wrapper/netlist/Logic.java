package org.gtsmith.wrapper.netlist;

import static org.gtsmith.wrapper.netlist.Literal.FALSE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Makes conditions and choices as an engineer would write them: without constants or repeats. */
public final class Logic {
  private Logic() {}

  public static Expr all(Expr... terms) {
    return all(List.of(terms));
  }

  public static Expr all(List<? extends Expr> terms) {
    return joined(terms, Expr.Operator.AND, TRUE, FALSE);
  }

  public static Expr any(Expr... terms) {
    return any(List.of(terms));
  }

  public static Expr any(List<? extends Expr> terms) {
    return joined(terms, Expr.Operator.OR, FALSE, TRUE);
  }

  public static Expr not(Expr term) {
    if (term.equals(TRUE) || term.equals(FALSE)) {
      return Literal.bit(term.equals(FALSE));
    }
    return new Expr.Unary(Expr.Prefix.NOT, term);
  }

  /** In brackets, since {@code a && &b} is easily misread. */
  public static Expr allBits(Expr value) {
    return new Expr.Bracketed(new Expr.Unary(Expr.Prefix.ALL_BITS, value));
  }

  public static Expr anyBit(Expr value) {
    return value.width() == 1 ? value : new Expr.Unary(Expr.Prefix.ANY_BIT, value);
  }

  /**
   * The value that a selector picks, by its levels; the first value where it has none of the other
   * levels. The selector is asked for only where the values differ.
   */
  public static Expr select(Supplier<Net> selector, SortedMap<Integer, Expr> values) {
    return choose(levels -> isAnyOf(selector.get(), levels), values);
  }

  public static Expr isAnyOf(Net number, List<Integer> levels) {
    return any(levels.stream().map(number::is).toList());
  }

  /** The same choice, with a test of the caller's for each set of levels that share a value. */
  public static Expr choose(Function<List<Integer>, Expr> isAt, SortedMap<Integer, Expr> values) {
    Expr usual = Objects.requireNonNull(values.get(values.firstKey()));
    Map<Expr, List<Integer>> levels = new LinkedHashMap<>();
    values.forEach(
        (level, value) -> {
          if (!value.equals(usual)) {
            levels.computeIfAbsent(value, key -> new ArrayList<>()).add(level);
          }
        });
    List<Map.Entry<Expr, List<Integer>>> choices = new ArrayList<>(levels.entrySet());
    Expr picked = usual;
    for (int index = choices.size() - 1; index >= 0; index--) {
      Expr value = bracketed(choices.get(index).getKey(), part -> part instanceof Expr.Choice);
      picked = new Expr.Choice(isAt.apply(choices.get(index).getValue()), value, picked);
    }
    return picked;
  }

  private static Expr joined(
      List<? extends Expr> terms, Expr.Operator operator, Literal neutral, Literal deciding) {
    List<Expr> rest = new ArrayList<>(new LinkedHashSet<>(terms));
    rest.remove(neutral);
    if (rest.contains(deciding)) {
      return deciding;
    }
    if (rest.size() <= 1) {
      return rest.isEmpty() ? neutral : rest.get(0);
    }
    Expr.Operator other = operator == Expr.Operator.AND ? Expr.Operator.OR : Expr.Operator.AND;
    Predicate<Expr> mixes =
        part ->
            part instanceof Expr.Choice
                || (part instanceof Expr.Chain chain && chain.operator() == other);
    rest.replaceAll(term -> bracketed(term, mixes));
    return Expr.Chain.of(operator, rest);
  }

  /** In brackets if any part of it is of some kind. */
  private static Expr bracketed(Expr term, Predicate<Expr> kind) {
    return holds(term, kind) ? new Expr.Bracketed(term) : term;
  }

  private static boolean holds(Expr term, Predicate<Expr> kind) {
    return kind.test(term) || term.operands().stream().anyMatch(part -> holds(part, kind));
  }
}
