package org.gtsmith.importer.hdl;

import java.util.List;

/** A step of a function that may compute a constant. */
public sealed interface Statement {
  record Set(HdlExpr target, HdlExpr value) implements Statement {}

  /** Runs the first arm whose condition holds. */
  record Select(List<Arm<List<Statement>>> arms) implements Statement {}

  record While(HdlExpr condition, List<Statement> body) implements Statement {}

  /** Statements with variables of their own, as a loop has. */
  record Block(List<HdlItem.Declaration> locals, List<Statement> body) implements Statement {}

  /** Leaves the innermost loop, and so many {@code outer} loops around it. */
  record Exit(int outer) implements Statement {}

  record Return(HdlExpr value) implements Statement {}

  /** One that is not understood; a call that reaches it gives an unknown value. */
  record Other() implements Statement {}
}
