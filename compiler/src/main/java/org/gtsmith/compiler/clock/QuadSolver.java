package org.gtsmith.compiler.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;

/**
 * Shares a quad's two PLLs among its demands, by trying every pair of roles. A PLL has one of two
 * roles: it belongs to one link, which may retune it for each mode, or it has one fixed tuning, and
 * any link may use it.
 */
final class QuadSolver {
  record Choice(Demand demand, Demand.Option option) {
    Feed feed() {
      return option.feed();
    }
  }

  private sealed interface Role {
    boolean serves(Demand demand, Feed feed);

    record Own(String user) implements Role {
      @Override
      public boolean serves(Demand demand, Feed feed) {
        return user.equals(demand.user());
      }
    }

    record Fixed(Feed tuning) implements Role {
      @Override
      public boolean serves(Demand demand, Feed feed) {
        return tuning.sameTuning(feed);
      }
    }
  }

  private QuadSolver() {}

  /**
   * The best choices; empty when two PLLs are not enough.
   *
   * @param retunable false if the wrapper cannot write the PLLs' registers
   */
  static Optional<List<Choice>> solve(List<Demand> demands, boolean retunable) {
    Map<String, Map<Integer, List<Demand>>> users = new LinkedHashMap<>();
    for (Demand demand : demands) {
      users
          .computeIfAbsent(demand.user(), user -> new LinkedHashMap<>())
          .computeIfAbsent(demand.mode(), mode -> new ArrayList<>())
          .add(demand);
    }
    List<Role> roles = roles(demands, retunable);
    Optional<List<Choice>> best = Optional.empty();
    for (Role first : roles) {
      for (Role second : roles) {
        Optional<List<Choice>> tried = choose(users.values(), List.of(first, second));
        if (tried.isPresent()
            && (best.isEmpty() || Arrays.compare(cost(tried.get()), cost(best.get())) < 0)) {
          best = tried;
        }
      }
    }
    return best;
  }

  private static List<Role> roles(List<Demand> demands, boolean retunable) {
    List<Role> roles = new ArrayList<>();
    demands.stream()
        .map(Demand::user)
        .distinct()
        .filter(user -> retunable)
        .forEach(user -> roles.add(new Role.Own(user)));
    List<Feed> tunings = new ArrayList<>();
    for (Demand demand : demands) {
      for (Demand.Option option : demand.options()) {
        if (tunings.stream().noneMatch(option.feed()::sameTuning)) {
          tunings.add(option.feed());
        }
      }
    }
    tunings.stream()
        .filter(tuning -> !retunable || wantedBySeveral(tuning, demands))
        .forEach(tuning -> roles.add(new Role.Fixed(tuning)));
    return roles;
  }

  private static boolean wantedBySeveral(Feed tuning, List<Demand> demands) {
    return demands.stream()
            .filter(
                demand ->
                    demand.options().stream().anyMatch(option -> option.feed().sameTuning(tuning)))
            .map(Demand::user)
            .distinct()
            .count()
        > 1;
  }

  /** {@code users} has the demands of each link, by mode. */
  private static Optional<List<Choice>> choose(
      Collection<Map<Integer, List<Demand>>> users, List<Role> roles) {
    List<Choice> all = new ArrayList<>();
    for (Map<Integer, List<Demand>> modes : users) {
      List<List<List<Choice>>> ways =
          modes.values().stream().map(mode -> combinations(mode, roles)).toList();
      if (ways.stream().anyMatch(List::isEmpty)) {
        return Optional.empty();
      }
      List<List<Choice>> plans = new ArrayList<>();
      for (Pll forTx : Pll.values()) {
        for (Pll forRx : Pll.values()) {
          plans.add(modeByMode(ways, forTx, forRx));
        }
      }
      all.addAll(Collections.min(plans, Comparator.comparing(QuadSolver::cost, Arrays::compare)));
    }
    return Optional.of(all);
  }

  /**
   * Takes for each mode of a link the way that fits the modes before it best, and then the one with
   * each direction on the PLL given. A PLL for each direction never disturbs the other, so one of
   * the four pairs finds such a plan wherever the link can have both PLLs.
   */
  private static List<Choice> modeByMode(List<List<List<Choice>>> modes, Pll forTx, Pll forRx) {
    List<Choice> plan = new ArrayList<>();
    Function<List<Choice>, int[]> cost =
        way -> {
          int[] sums = new int[3];
          for (Choice choice : way) {
            Pll wanted = choice.demand().direction() == Direction.TX ? forTx : forRx;
            sums[0] += choice.option().rank();
            sums[1] += moves(choice, plan);
            sums[2] += choice.feed().pll() == wanted ? 0 : 1;
          }
          return sums;
        };
    for (List<List<Choice>> ways : modes) {
      plan.addAll(Collections.min(ways, Comparator.comparing(cost, Arrays::compare)));
    }
    return plan;
  }

  /** In how many of the other choices the same direction of the link gets its clock another way. */
  private static int moves(Choice choice, List<Choice> others) {
    int moves = 0;
    for (Choice other : others) {
      if (other.demand().direction() == choice.demand().direction()
          && other.demand().user().equals(choice.demand().user())
          && !other.feed().same(choice.feed())) {
        moves++;
      }
    }
    return moves;
  }

  /** The ways in which a mode's one or two directions can run together. */
  private static List<List<Choice>> combinations(List<Demand> mode, List<Role> roles) {
    List<List<Choice>> found = new ArrayList<>();
    for (Choice first : allowed(mode.get(0), roles)) {
      if (mode.size() == 1) {
        found.add(List.of(first));
        continue;
      }
      for (Choice second : allowed(mode.get(1), roles)) {
        if (first.feed().pll() != second.feed().pll() || first.feed().sameTuning(second.feed())) {
          found.add(List.of(first, second));
        }
      }
    }
    return found;
  }

  private static List<Choice> allowed(Demand demand, List<Role> roles) {
    List<Choice> allowed = new ArrayList<>();
    for (Demand.Option option : demand.options()) {
      if (roles.get(option.feed().pll().index()).serves(demand, option.feed())) {
        allowed.add(new Choice(demand, option));
      }
    }
    return allowed;
  }

  /**
   * Costs are compared entry by entry, and lower is better. The first entry ranks the dividers in
   * mode {@code default}, and the second those in the other modes. The third counts the directions
   * that changes of mode reset for their clock. The rest prefer PLL0 to PLL1, for each demand in
   * order.
   */
  private static int[] cost(List<Choice> choices) {
    int[] cost = new int[3 + choices.size()];
    int next = 3;
    for (boolean initial : new boolean[] {true, false}) {
      for (Choice choice : choices) {
        if ((choice.demand().mode() == 0) == initial) {
          cost[initial ? 0 : 1] += choice.option().rank();
          cost[2] += moves(choice, choices);
          cost[next++] = choice.feed().pll().index();
        }
      }
    }
    return cost;
  }
}
