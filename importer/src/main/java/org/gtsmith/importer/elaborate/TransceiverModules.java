package org.gtsmith.importer.elaborate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Primitive;
import org.gtsmith.importer.hdl.DesignUnit;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlLibrary;
import org.gtsmith.importer.hdl.VendorCells;

/**
 * Knows the modules that lead to a transceiver primitive, or to a core whose HDL is missing, in any
 * branch of their generate blocks. Chooses the tops among them.
 */
final class TransceiverModules {
  private static final Pattern BENCH = Pattern.compile("(?i)^tb|_tb_|tb$|bench|^board$");

  /** The names that Vivado gives the top modules of its example designs. */
  private static final Pattern EXAMPLE =
      Pattern.compile("(?i)_(exdes|example|example_design|example_top)$|^xilinx_pcie_\\w+_7x$");

  private final HdlLibrary library;
  private final Goal goal;
  private final IdentityHashMap<DesignUnit, List<DesignUnit>> users = new IdentityHashMap<>();
  private final Set<DesignUnit> withPrimitives;
  private final Set<DesignUnit> holders;

  TransceiverModules(HdlLibrary library, Goal goal) {
    this.library = library;
    this.goal = goal;
    for (DesignUnit module : library.modules()) {
      for (HdlItem.Instance instance : module.instances()) {
        library
            .module(instance, module)
            .filter(used -> !used.name().equals(module.name()) && !isBench(module))
            .ifPresent(used -> users.computeIfAbsent(used, any -> new ArrayList<>()).add(module));
      }
    }
    withPrimitives = above((instance, user) -> primitive(instance).isPresent());
    holders = above(this::isBox);
    holders.addAll(withPrimitives);
  }

  /** The modules that have such an instance, and all that lead to them. */
  private Set<DesignUnit> above(BiPredicate<HdlItem.Instance, DesignUnit> wanted) {
    Deque<DesignUnit> open = new ArrayDeque<>();
    for (DesignUnit module : library.modules()) {
      if (module.instances().stream().anyMatch(instance -> wanted.test(instance, module))) {
        open.add(module);
      }
    }
    Set<DesignUnit> found = identities();
    while (!open.isEmpty()) {
      DesignUnit module = open.pop();
      if (found.add(module)) {
        open.addAll(users.getOrDefault(module, List.of()));
      }
    }
    return found;
  }

  private static Optional<Primitive> primitive(HdlItem.Instance instance) {
    return VendorCells.primitive(instance.module().text());
  }

  static <T> Set<T> identities() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** A test bench's stimulus is no part of the design. */
  static boolean isBench(DesignUnit module) {
    return module.ports().isEmpty() && BENCH.matcher(module.name().text()).find();
  }

  /** The macro that turns off an instance of a module, or of one above it. */
  Optional<HdlLibrary.Condition> hiding(DesignUnit module) {
    Set<DesignUnit> seen = identities();
    Deque<DesignUnit> open = new ArrayDeque<>(List.of(module));
    while (!open.isEmpty()) {
      DesignUnit next = open.pop();
      Optional<HdlLibrary.Condition> condition = library.hiding(next.name().spelling());
      if (condition.isPresent()) {
        return condition;
      } else if (seen.add(next)) {
        open.addAll(users.getOrDefault(next, List.of()));
      }
    }
    return Optional.empty();
  }

  boolean contains(DesignUnit module) {
    return holders.contains(module);
  }

  /** Whether an instance is of a core whose primitives the files do not give. */
  boolean isBox(HdlItem.Instance instance, DesignUnit user) {
    return isCore(instance.module().text())
        && !isBench(user)
        && library.module(instance, user).filter(withPrimitives::contains).isEmpty();
  }

  private boolean isCore(String module) {
    return !goal.cores().isEmpty() && goal.cores().contains(Text.lower(module));
  }

  /** Whether an instance is a primitive or such a core, or leads to one. */
  boolean leadsOn(HdlItem.Instance instance, DesignUnit user) {
    return primitive(instance).isPresent()
        || isBox(instance, user)
        || library.module(instance, user).filter(holders::contains).isPresent();
  }

  /** That of the goal; or else those that no other uses, without copies and leftover examples. */
  List<DesignUnit> tops() {
    if (goal.top().isPresent()) {
      return library.top(goal.top().get()).filter(holders::contains).stream().toList();
    }
    Set<DesignUnit> examples = identities();
    examples.addAll(leftoverExamples());
    return originals().stream().filter(module -> !examples.contains(module)).toList();
  }

  /** The example designs that stand beside a top module of the user's own, which has channels. */
  List<DesignUnit> leftoverExamples() {
    // A user's own top may have started as a copy in the example's folder.
    List<DesignUnit> byFolder =
        leftovers(top -> hasExampleName(top) || top.source().name().contains("example_design"));
    return byFolder.isEmpty() ? leftovers(TransceiverModules::hasExampleName) : byFolder;
  }

  private List<DesignUnit> leftovers(Predicate<DesignUnit> isExample) {
    List<DesignUnit> examples = originals().stream().filter(isExample).toList();
    if (examples.isEmpty() || goal.top().isPresent()) {
      return List.of();
    }
    Set<DesignUnit> withChannels =
        above(
            (instance, user) ->
                isBox(instance, user)
                    || primitive(instance).equals(Optional.of(Primitive.CHANNEL)));
    boolean hasOwn =
        originals().stream()
            .anyMatch(
                top ->
                    !isExample.test(top)
                        && !isCore(top.name().text())
                        && withChannels.contains(top));
    return hasOwn ? examples : List.of();
  }

  private static boolean hasExampleName(DesignUnit module) {
    return EXAMPLE.matcher(module.name().text()).find();
  }

  /** A module is a mere copy where another of its name is in use, as in a core's {@code sim}. */
  private List<DesignUnit> originals() {
    return unused().stream()
        .filter(top -> library.named(top.name().text()).stream().noneMatch(this::isUsedHolder))
        .toList();
  }

  private boolean isUsedHolder(DesignUnit module) {
    return users.containsKey(module) && holders.contains(module);
  }

  private List<DesignUnit> unused() {
    return library.modules().stream()
        .filter(module -> holders.contains(module) && !users.containsKey(module))
        .toList();
  }

  /** Those that no module could be the top of, since their users all use each other. */
  Set<DesignUnit> withoutTop() {
    return notBelow(unused());
  }

  /** Those that none of these modules leads to. */
  Set<DesignUnit> notBelow(List<DesignUnit> tops) {
    Set<DesignUnit> lost = identities();
    lost.addAll(holders);
    Deque<DesignUnit> open = new ArrayDeque<>(tops);
    while (!open.isEmpty()) {
      DesignUnit module = open.pop();
      if (lost.remove(module)) {
        module
            .instances()
            .forEach(instance -> library.module(instance, module).ifPresent(open::add));
      }
    }
    return lost;
  }
}
