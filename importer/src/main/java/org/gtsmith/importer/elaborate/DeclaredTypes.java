package org.gtsmith.importer.elaborate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlExpr;
import org.gtsmith.importer.hdl.HdlItem;
import org.gtsmith.importer.hdl.HdlLimit;
import org.gtsmith.importer.hdl.HdlValue;

/** Follows the types of declarations, and gives a value the type of the name that holds it. */
final class DeclaredTypes {
  private static final BaseType UNKNOWN = new BaseType(BaseType.Kind.UNKNOWN, false);

  private final Evaluator evaluator;
  private final Budget budget;

  DeclaredTypes(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  BaseType base(ScopedName net) {
    if (net.base == null) {
      net.base = base(net.scope, net.declaration.type(), net.declaration.ranges());
    }
    return net.base;
  }

  /** Bounds after the name of a type of the design fill those that it leaves open. */
  private BaseType base(Scope scope, String type, List<HdlExpr.Range> ranges) {
    Optional<ScopedName> declared = declared(scope, type);
    if (declared.isPresent()) {
      BaseType inner = budget.nested(() -> base(declared.get()), UNKNOWN);
      boolean more =
          !ranges.isEmpty()
              && (!inner.kind().isVector()
                  || ranges.size() > 1
                  || ranges.contains(HdlExpr.Range.OPEN)
                  || evaluator.shapes.of(declared.get()).isPresent());
      return new BaseType(inner.kind(), inner.array() || more);
    }
    BaseType.Kind kind = BaseType.Kind.named(type);
    int own = kind.isVector() || type.equals("string") ? 1 : 0;
    return new BaseType(kind, ranges.size() > own || ranges.contains(HdlExpr.Range.OPEN));
  }

  /** The declaration of a type of the design. */
  Optional<ScopedName> declared(Scope scope, String type) {
    return BaseType.Kind.named(type) == BaseType.Kind.UNKNOWN
        ? evaluator.find(scope, type).filter(net -> net.is(HdlItem.Kind.TYPE))
        : Optional.empty();
  }

  /** Whether a Verilog name is signed with so many indices after it. A packed element is not. */
  boolean isSigned(ScopedName net, int indices) {
    HdlItem.Declaration declaration = net.declaration;
    int inner = indices - declaration.ranges().size();
    return declared(net.scope, declaration.type())
        .map(type -> inner >= 0 && budget.nested(() -> isSigned(type, inner), false))
        .orElse(declaration.type().equals("signed") && indices == declaration.unpacked());
  }

  /** The type that a Verilog expression is assigned to when it gives a name its value. */
  VerilogType target(ScopedName net) {
    BaseType base = base(net);
    if (base.is(BaseType.Kind.INTEGER)) {
      return VerilogType.INTEGER;
    } else if (base.is(BaseType.Kind.REAL)) {
      return VerilogType.REAL;
    }
    return evaluator
        .shapes
        .of(net)
        .map(shape -> VerilogType.vector(shape.width(), false))
        .orElse(keepsWidth(net) ? VerilogType.NONE : VerilogType.UNKNOWN);
  }

  /** Whether a name without a known shape is as wide as its value. */
  private boolean keepsWidth(ScopedName net) {
    BaseType.Kind kind = base(net).kind();
    boolean field = net.name().contains(".") && net.is(HdlItem.Kind.NET);
    return net.scope.unit.vhdl()
        || (net.declaration.ranges().isEmpty()
            && !field
            && (kind == BaseType.Kind.NONE || kind == BaseType.Kind.WORD || kind.isVector()));
  }

  /** A value as a name holds it. A string stays one. */
  HdlValue fit(ScopedName net, HdlValue given) {
    BaseType base = base(net);
    Optional<Dimensions> shape = evaluator.shapes.of(net);
    Optional<CompositeTypes.Shape> composite = evaluator.composites.of(net);
    if (base.is(BaseType.Kind.REAL)) {
      return Reals.of(given);
    } else if (composite.isPresent()) {
      return Aggregates.fit(composite.get(), given);
    } else if (net.scope.unit.vhdl()) {
      return typed(
          base,
          shape
              .<HdlValue>map(known -> known.cut(flag(base, given)))
              .filter(any -> base.is(BaseType.Kind.BOOLEAN) || !(given instanceof HdlValue.Word))
              .orElse(given));
    } else if (shape.isPresent()) {
      int width = shape.get().width();
      HdlValue.Wires bits = shape.get().cut(Reals.rounded(given));
      if (isSigned(net, 0)) {
        return Operators.signed(bits);
      }
      return given instanceof HdlValue.Word word && 8 * word.text().length() <= width
          ? new HdlValue.Word(word.text(), width)
          : bits;
    }
    // A net that is only implied has one bit, unless its declaration is in a file that is missing.
    boolean implied = net.is(HdlItem.Kind.NET) && base.is(BaseType.Kind.NONE);
    if (implied ? !VerilogType.of(given).equals(VerilogType.BIT) : !keepsWidth(net)) {
      return given instanceof HdlValue.Word ? given : ofUnknownWidth(net, given.wires());
    }
    return base.kind().isVector()
        ? SystemFunctions.withSign(Reals.rounded(given), base.kind() == BaseType.Kind.SIGNED)
        : given;
  }

  /** Verilog gives a boolean generic its value as a string. */
  private static HdlValue flag(BaseType base, HdlValue given) {
    if (!base.is(BaseType.Kind.BOOLEAN) || !(given instanceof HdlValue.Word word)) {
      return given;
    }
    return switch (Text.lower(word.text())) {
      case "true" -> HdlValue.of(Bit.Level.ONE);
      case "false" -> HdlValue.of(Bit.Level.ZERO);
      default -> HdlValue.unknown(Text.quote(word.text()) + " is no boolean");
    };
  }

  /** Any bit but the lowest may be cut off, so of the constants above it only zeros stay. */
  private HdlValue ofUnknownWidth(ScopedName net, HdlValue.Wires given) {
    Bit lost =
        new Bit.Unknown(
            "the width of "
                + Text.quote(net.declaration.name().spelling())
                + " is not known, or is past the limit of "
                + HdlLimit.WIDTH.amount());
    boolean mayExtend =
        base(net).kind() == BaseType.Kind.SIGNED
            && given.all().anyMatch(bit -> bit == Bit.Level.ONE);
    Bit fill = mayExtend || given.fill() == Bit.Level.ONE ? lost : given.fill();
    List<Bit> bits = new ArrayList<>(List.of(given.bit(0)));
    for (int at = 1; at < given.bits().size(); at++) {
      bits.add(mayExtend || given.bit(at) == Bit.Level.ONE ? lost : given.bit(at));
    }
    while (bits.size() > 1 && bits.get(bits.size() - 1).equals(fill)) {
      bits.remove(bits.size() - 1);
    }
    return new HdlValue.Wires(bits, fill, false);
  }

  boolean isVhdlType(Scope scope, String name) {
    return BaseType.Kind.named(name) != BaseType.Kind.UNKNOWN || declared(scope, name).isPresent();
  }

  /** A value as a VHDL type of this name holds it. */
  HdlValue convert(Scope scope, String type, HdlValue value) {
    BaseType base = base(scope, type, List.of());
    return base.is(BaseType.Kind.REAL) ? Reals.of(value) : typed(base, value);
  }

  /** A VHDL value, or a part of one, with its type. */
  static HdlValue typed(BaseType base, HdlValue value) {
    if (value instanceof HdlValue.Real real) {
      // The language leaves it to the tool which way a half is rounded.
      boolean half = Math.abs(real.value() % 1) == 0.5;
      return base.is(BaseType.Kind.INTEGER) && !half
          ? typed(base, Reals.rounded(real))
          : HdlValue.unknown("the conversion of a real number is not evaluated");
    } else if (base.is(BaseType.Kind.INTEGER)) {
      return value
          .number()
          .map(
              number ->
                  number.bitLength() < Integer.SIZE
                      ? new HdlValue.Whole(number)
                      : Operators.OUT_OF_RANGE)
          .orElse(value);
    } else if (!value.isVector()) {
      return value;
    }
    return switch (base.kind()) {
      case SIGNED -> value.signed(true);
      case UNSIGNED -> new HdlValue.Unsigned(value.wires().bits());
      case NONE -> value;
      default -> value.signed(false);
    };
  }

  /** Whether a value may be of the type of a VHDL function's argument. */
  boolean suits(ScopedName argument, HdlValue value) {
    BaseType base = base(argument);
    if (base.kind() == BaseType.Kind.UNKNOWN
        || (value instanceof HdlValue.Wires && !value.isVector())) {
      return true;
    } else if (value instanceof HdlValue.Composite) {
      return base.kind() == BaseType.Kind.RECORD || base.array();
    } else if (!value.isVector()) {
      return base.is(
          value instanceof HdlValue.Whole
              ? BaseType.Kind.INTEGER
              : value instanceof HdlValue.Real ? BaseType.Kind.REAL : BaseType.Kind.WORD);
    }
    boolean typeFits =
        value instanceof HdlValue.Signed
            ? base.kind() == BaseType.Kind.SIGNED
            : value instanceof HdlValue.Unsigned
                ? base.kind() == BaseType.Kind.UNSIGNED
                : base.array()
                    || !Set.of(BaseType.Kind.INTEGER, BaseType.Kind.REAL, BaseType.Kind.TIME)
                        .contains(base.kind());
    return typeFits
        && evaluator
            .shapes
            .of(argument)
            .map(shape -> shape.width() == value.wires().bits().size())
            .orElse(true);
  }
}
