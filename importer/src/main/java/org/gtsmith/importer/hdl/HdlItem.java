package org.gtsmith.importer.hdl;

import java.util.List;
import java.util.Optional;

/** What a module or architecture holds, as far as it can decide a transceiver's values. */
public sealed interface HdlItem {
  /** The declarations among some items, without those of their blocks. */
  static List<Declaration> declarations(List<HdlItem> items) {
    return items.stream()
        .filter(Declaration.class::isInstance)
        .map(Declaration.class::cast)
        .toList();
  }

  /** What a name stands for. */
  enum Kind {
    CONSTANT,
    PARAMETER,
    INPUT,
    OUTPUT,
    NET,
    TYPE
  }

  /**
   * A name.
   *
   * @param ranges its dimensions, outermost first
   * @param unpacked how many of them stand after the name, in Verilog
   * @param type the name of the type that the ranges apply to; empty where none is given
   */
  record Declaration(
      Token name,
      Kind kind,
      List<HdlExpr.Range> ranges,
      int unpacked,
      String type,
      Optional<HdlExpr> initial)
      implements HdlItem {
    public Declaration(
        Token name, Kind kind, List<HdlExpr.Range> ranges, String type, Optional<HdlExpr> initial) {
      this(name, kind, ranges, 0, type, initial);
    }

    public boolean isPort() {
      return kind == Kind.INPUT || kind == Kind.OUTPUT;
    }

    public boolean isConstant() {
      return kind == Kind.CONSTANT || kind == Kind.PARAMETER;
    }
  }

  /** What a type of VHDL is made of. The type also has a {@link Declaration}. */
  sealed interface Composite extends HdlItem {
    String name();
  }

  record RecordType(String name, List<Declaration> fields) implements Composite {}

  /**
   * An array of one dimension. {@code index} is the first word of its index, as {@code natural}.
   */
  record ArrayType(String name, String index, Declaration element) implements Composite {}

  record Assignment(HdlExpr target, HdlExpr value) implements HdlItem {}

  /**
   * An entry of a parameter or port list.
   *
   * @param formal empty where it is given by position; VHDL may name part of a port
   * @param actual empty where it is left open
   */
  record Argument(Token at, Optional<HdlExpr> formal, Optional<HdlExpr> actual) {
    /** Whether it is for all of its parameter or port. */
    public boolean isWhole() {
      return formal.map(HdlExpr.Ref.class::isInstance).orElse(true);
    }
  }

  /**
   * An instance.
   *
   * @param entity present where VHDL names an entity and no component
   * @param wildcard whether other ports take the nets of their names, as with {@code .*}
   */
  record Instance(
      Token module,
      Optional<Entity> entity,
      Token name,
      Optional<HdlExpr.Range> array,
      List<Argument> parameters,
      List<Argument> ports,
      boolean wildcard)
      implements HdlItem {}

  /** The choice of a VHDL entity; {@code architecture} is empty where none is named. */
  record Entity(String architecture) {}

  record Defparam(Token at, HdlExpr target, HdlExpr value) implements HdlItem {}

  /** A site that an attribute gives an instance. */
  record Location(String instance, Token site) implements HdlItem {}

  /** A VHDL component, whose defaults and order beat those of its entity. */
  record Component(String name, List<Declaration> generics, List<Declaration> ports)
      implements HdlItem {}

  /** A scope; its label may be empty. */
  record Block(String label, List<HdlItem> items) implements HdlItem {}

  /** A generate {@code if} or {@code case}. */
  record Branch(List<Arm<Block>> arms) implements HdlItem {}

  /** A generate loop. */
  record Loop(Token variable, HdlExpr first, HdlExpr condition, HdlExpr step, Block body)
      implements HdlItem {}

  /** A function, whose inputs are its arguments. In Verilog its result is a variable too. */
  record Routine(String name, Declaration result, List<Declaration> locals, List<Statement> body)
      implements HdlItem {}
}
