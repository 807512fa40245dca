package org.gtsmith.importer.hdl;

/** An operator with two operands, of either language. */
public enum Operator {
  LOGICAL_AND,
  LOGICAL_OR,
  AND,
  OR,
  XOR,
  NAND,
  NOR,
  XNOR,
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  PLUS,
  MINUS,
  TIMES,
  DIVIDE,
  /** With the sign of the left operand. */
  REMAINDER,
  /** With the sign of the right operand. */
  MODULO,
  POWER,
  /** VHDL's {@code &}, which the parser turns into an {@link Expr.Concat}. */
  CONCATENATE
}
