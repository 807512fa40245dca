package org.gtsmith.importer.elaborate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.gtsmith.importer.hdl.HdlExpr;

/** Takes apart what stands on the left of an assignment. */
final class Targets {
  private Targets() {}

  /** What is selected from: a name or a field. */
  static HdlExpr root(HdlExpr target) {
    HdlExpr root = target;
    while (root instanceof HdlExpr.Apply || root instanceof HdlExpr.Slice) {
      root = root instanceof HdlExpr.Apply apply ? apply.base() : ((HdlExpr.Slice) root).base();
    }
    return root;
  }

  /** The indices, and the bounds of the slices, that select from a name. */
  static List<HdlExpr> indices(HdlExpr target) {
    List<HdlExpr> indices = new ArrayList<>();
    HdlExpr rest = target;
    while (rest instanceof HdlExpr.Apply || rest instanceof HdlExpr.Slice) {
      if (rest instanceof HdlExpr.Apply apply) {
        indices.addAll(apply.arguments());
        rest = apply.base();
      } else if (rest instanceof HdlExpr.Slice slice) {
        indices.addAll(List.of(slice.range().left(), slice.range().right()));
        rest = slice.base();
      }
    }
    return indices;
  }

  /** The name that a target starts with; empty where there is none. */
  static String name(HdlExpr target) {
    HdlExpr root = root(target);
    while (root instanceof HdlExpr.Member member) {
      root = root(member.base());
    }
    return root instanceof HdlExpr.Ref ref ? ref.name() : "";
  }

  /** As {@code a.b.c}, for a field that is reached without an index. */
  static Optional<String> dotted(HdlExpr target) {
    Deque<String> parts = new ArrayDeque<>();
    HdlExpr rest = target;
    while (rest instanceof HdlExpr.Member member) {
      parts.push(member.field());
      rest = member.base();
    }
    return rest instanceof HdlExpr.Ref ref
        ? Optional.of(ref.name() + (parts.isEmpty() ? "" : "." + String.join(".", parts)))
        : Optional.empty();
  }

  /** The parts of a concatenation, lowest first; or else the target itself. */
  static List<HdlExpr> parts(HdlExpr target) {
    List<HdlExpr> parts = new ArrayList<>();
    Deque<HdlExpr> open = new ArrayDeque<>(List.of(target));
    while (!open.isEmpty()) {
      HdlExpr next = open.pop();
      if (next instanceof HdlExpr.Concat concat) {
        concat.parts().forEach(open::push);
      } else if (next instanceof HdlExpr.Aggregate aggregate
          && aggregate.asVector() instanceof HdlExpr.Concat concat) {
        open.push(concat);
      } else {
        parts.add(next);
      }
    }
    return parts;
  }
}
