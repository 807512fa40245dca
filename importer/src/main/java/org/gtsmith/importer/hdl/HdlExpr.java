package org.gtsmith.importer.hdl;

import java.util.List;
import java.util.Optional;

/** An expression of either language. */
public sealed interface HdlExpr {
  record Literal(HdlValue value) implements HdlExpr {}

  record Ref(String name) implements HdlExpr {}

  /** A field, an instance's parameter, or a package's constant. */
  record Member(HdlExpr base, String field) implements HdlExpr {}

  /** An element or a call. It is {@code round} in parentheses, which VHDL has for both. */
  record Apply(HdlExpr base, List<HdlExpr> arguments, boolean round) implements HdlExpr {}

  record Slice(HdlExpr base, Range range) implements HdlExpr {}

  /** A VHDL attribute, such as {@code 'length}. */
  record Tick(HdlExpr base, String attribute) implements HdlExpr {}

  /** VHDL's {@code type'(value)}. */
  record Qualified(HdlExpr type, HdlExpr value) implements HdlExpr {}

  record Unary(Prefix operator, HdlExpr operand) implements HdlExpr {}

  record Binary(Operator operator, HdlExpr left, HdlExpr right) implements HdlExpr {}

  record Choice(HdlExpr condition, HdlExpr then, HdlExpr otherwise) implements HdlExpr {}

  /** Highest part first. */
  record Concat(List<HdlExpr> parts) implements HdlExpr {}

  record Repeat(HdlExpr count, HdlExpr part) implements HdlExpr {}

  /**
   * An aggregate of VHDL, whose meaning depends on the type that it is for.
   *
   * @param asVector what it means for a vector
   */
  record Aggregate(
      List<HdlExpr> positional, List<Association> named, Optional<HdlExpr> others, HdlExpr asVector)
      implements HdlExpr {}

  /** A field's name or an index, with its value. */
  record Association(HdlExpr choice, HdlExpr value) {}

  /** As many of one bit as the context takes. */
  record Fill(HdlExpr bit) implements HdlExpr {}

  /** The value that a Verilog expression has on its own, as an integer. */
  record AsInteger(HdlExpr operand) implements HdlExpr {}

  /**
   * Whether the subject of a Verilog {@code case} equals any of the choices of one arm.
   *
   * @param all the subject and the choices of every arm, which decide the width and sign together
   */
  record Match(HdlExpr subject, List<HdlExpr> choices, List<HdlExpr> all) implements HdlExpr {}

  /** The bounds of a dimension or slice, as they are written. */
  record Range(HdlExpr left, HdlExpr right, Order order) {
    /** A dimension of a VHDL array type that leaves its bounds to each object. */
    public static final Range OPEN = new Range(of(0), of(0), Order.OPEN);

    Range(HdlExpr left, HdlExpr right) {
      this(left, right, Order.EITHER);
    }
  }

  /** Which way a range runs. VHDL says so, and a range whose bounds run the other way is empty. */
  enum Order {
    EITHER,
    RISING,
    FALLING,
    OPEN
  }

  static HdlExpr of(long number) {
    return new Literal(HdlValue.of(number));
  }

  static HdlExpr unknown(String cause) {
    return new Literal(HdlValue.unknown(cause));
  }
}
