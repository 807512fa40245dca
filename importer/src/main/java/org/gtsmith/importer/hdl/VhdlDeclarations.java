package org.gtsmith.importer.hdl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads VHDL's declarative parts and interface lists. */
final class VhdlDeclarations {
  private static final Set<String> STOPS = Set.of("begin", "end");
  private static final Set<String> OBJECTS = Set.of("constant", "signal", "variable", "shared");
  private static final Set<String> ROUTINES = Set.of("function", "procedure", "pure", "impure");
  private static final Set<String> OTHERS =
      Set.of(
          "type",
          "subtype",
          "component",
          "attribute",
          "alias",
          "use",
          "file",
          "generic",
          "port",
          "for");
  private static final Set<String> OUTPUTS = Set.of("out", "buffer");

  private final Cursor in;
  private final VhdlExpressions expressions;
  private final VhdlStatements statements;

  VhdlDeclarations(Cursor in, VhdlExpressions expressions, VhdlStatements statements) {
    this.in = in;
    this.expressions = expressions;
    this.statements = statements;
  }

  boolean starts() {
    return in.peek().isAny(OBJECTS) || in.peek().isAny(ROUTINES) || in.peek().isAny(OTHERS);
  }

  /** Reads up to {@code begin} or {@code end}. */
  List<HdlItem> part() {
    List<HdlItem> out = new ArrayList<>();
    while (!in.done() && !in.peek().isAny(STOPS)) {
      in.attempt(() -> declaration(out), STOPS);
    }
    return out;
  }

  private void declaration(List<HdlItem> out) {
    if (in.peek().isAny(ROUTINES)) {
      routine(out);
    } else if (in.peek().isAny(OBJECTS)) {
      objects(in.at("constant") ? HdlItem.Kind.CONSTANT : HdlItem.Kind.NET, out);
    } else if ((in.at("generic") || in.at("port")) && in.second().is("map")) {
      out.replaceAll(VhdlDeclarations::mapped);
    } else if (in.accept("for")) {
      configuration();
    } else if (in.at("use")) {
      in.usage().use(useClause());
    } else if (in.at("generic") || in.at("port")) {
      interfaceList(in.next().is("port") ? HdlItem.Kind.INPUT : HdlItem.Kind.PARAMETER, out);
    } else if (in.accept("component")) {
      Token name = in.name();
      in.claim(name);
      in.accept("is");
      List<HdlItem.Declaration> all = HdlItem.declarations(part());
      out.add(
          new HdlItem.Component(
              name.text(),
              all.stream().filter(HdlItem.Declaration::isConstant).toList(),
              all.stream().filter(HdlItem.Declaration::isPort).toList()));
    } else if (in.accept("type") || in.accept("subtype")) {
      type(out);
    } else if (in.accept("attribute")) {
      location(out);
    } else if (in.at("alias")) {
      throw in.fail("no alias");
    }
    in.ignoreThrough(";");
  }

  /** The names in a {@code use} clause, up to its semicolon. */
  Set<String> useClause() {
    Set<String> names = new HashSet<>();
    while (!in.done() && !in.at(";")) {
      Token name = in.next();
      in.claim(name);
      names.add(name.text());
    }
    return names;
  }

  /** A generic or input of a block, whose map is not followed. */
  private static HdlItem mapped(HdlItem item) {
    if (item instanceof HdlItem.Declaration given
        && (given.kind() == HdlItem.Kind.PARAMETER || given.kind() == HdlItem.Kind.INPUT)) {
      HdlExpr unknown = HdlExpr.unknown("the generic and port maps of a block are not evaluated");
      return new HdlItem.Declaration(
          given.name(), HdlItem.Kind.CONSTANT, given.ranges(), given.type(), Optional.of(unknown));
    }
    return item;
  }

  /** A binding is not followed, so one that does more than the default is noted as unread. */
  private void configuration() {
    while (!in.done() && !in.at(";") && !in.accept(":")) {
      in.next();
    }
    Token component = in.name();
    in.claim(component);
    Token entity = component;
    if (in.accept("use") && in.accept("entity")) {
      do {
        entity = in.name();
        in.claim(entity);
      } while (in.accept("."));
    }
    if (in.at("(")) {
      in.skipBrackets();
    }
    if (!in.at(";") || !entity.text().equals(component.text())) {
      in.usage().leaveUnread(entity);
    }
  }

  private void location(List<HdlItem> out) {
    if (in.accept("loc") && in.accept("of")) {
      Token label = in.name();
      if (in.accept(":") && in.accept("label") && in.accept("is")) {
        out.add(new HdlItem.Location(label.text(), in.next()));
      }
    }
  }

  private void interfaceList(HdlItem.Kind kind, List<HdlItem> out) {
    in.expect("(");
    do {
      objects(kind, out);
    } while (in.accept(";") && !in.at(")"));
    in.expect(")");
  }

  private void objects(HdlItem.Kind usual, List<HdlItem> out) {
    while (in.peek().isAny(OBJECTS)) {
      in.next();
    }
    List<Token> names = new ArrayList<>();
    do {
      names.add(in.name());
    } while (in.accept(","));
    in.expect(":");
    HdlItem.Kind kind = in.peek().isAny(OUTPUTS) ? HdlItem.Kind.OUTPUT : usual;
    if (kind == HdlItem.Kind.OUTPUT || in.at("in") || in.at("inout")) {
      in.next();
    }
    List<HdlExpr.Range> ranges = new ArrayList<>();
    String type = subtype(ranges);
    Optional<HdlExpr> initial =
        in.accept(":=") ? Optional.of(expressions.value()) : Optional.empty();
    names.forEach(name -> out.add(new HdlItem.Declaration(name, kind, ranges, type, initial)));
  }

  /** Gives the type's name, and adds its constraints to {@code ranges}. */
  private String subtype(List<HdlExpr.Range> ranges) {
    String type = in.name().text();
    while (in.accept(".")) {
      type = in.name().text();
    }
    constraints(ranges);
    if (in.accept("range")) {
      expressions.range();
    }
    return type;
  }

  private void constraints(List<HdlExpr.Range> ranges) {
    while (in.accept("(")) {
      do {
        if (in.second().is("range")) {
          in.next();
          in.next();
        }
        ranges.add(in.accept("<>") ? HdlExpr.Range.OPEN : expressions.range().range());
      } while (in.accept(","));
      in.expect(")");
    }
  }

  private void type(List<HdlItem> out) {
    Token name = in.name();
    in.expect("is");
    List<HdlExpr.Range> ranges = new ArrayList<>();
    if (in.at("record") || in.at("protected")) {
      String keyword = in.next().text();
      if (keyword.equals("record")) {
        List<HdlItem> fields = new ArrayList<>();
        boolean understood = true;
        while (!in.done() && !in.at("end")) {
          understood &= in.attempt(() -> field(fields), Set.of("end"));
        }
        if (understood) {
          out.add(new HdlItem.RecordType(name.text(), HdlItem.declarations(fields)));
        }
      }
      in.ignoreThrough(keyword);
      out.add(new HdlItem.Declaration(name, HdlItem.Kind.TYPE, ranges, "record", Optional.empty()));
    } else if (in.accept("(")) {
      out.add(
          new HdlItem.Declaration(
              name, HdlItem.Kind.TYPE, ranges, "enumeration", Optional.empty()));
      do {
        Token literal = in.name();
        Optional<HdlExpr> value =
            Optional.of(new HdlExpr.Literal(new HdlValue.Word(literal.text()).from(0)));
        out.add(
            new HdlItem.Declaration(literal, HdlItem.Kind.CONSTANT, List.of(), "string", value));
      } while (in.accept(","));
    } else {
      String index = "";
      if (in.accept("array")) {
        index = in.second().text();
        constraints(ranges);
        in.expect("of");
      }
      int dimensions = ranges.size();
      String element = subtype(ranges);
      if (dimensions == 1) {
        List<HdlExpr.Range> inner = List.copyOf(ranges.subList(1, ranges.size()));
        out.add(
            new HdlItem.ArrayType(
                name.text(),
                index,
                new HdlItem.Declaration(
                    name, HdlItem.Kind.CONSTANT, inner, element, Optional.empty())));
      }
      out.add(new HdlItem.Declaration(name, HdlItem.Kind.TYPE, ranges, element, Optional.empty()));
    }
  }

  private void field(List<HdlItem> fields) {
    objects(HdlItem.Kind.CONSTANT, fields);
    in.expect(";");
  }

  private void routine(List<HdlItem> out) {
    while (in.peek().isAny(ROUTINES)) {
      in.next();
    }
    Token name = in.next();
    List<HdlItem> locals = new ArrayList<>();
    if (in.at("(")) {
      interfaceList(HdlItem.Kind.INPUT, locals);
    }
    String type = in.accept("return") ? subtype(new ArrayList<>()) : "";
    if (in.accept("is")) {
      locals.addAll(part());
      in.expect("begin");
      Optional<Operator> operator =
          name.isName() ? Optional.empty() : VhdlExpressions.operator(name.text());
      out.add(
          new HdlItem.Routine(
              operator.map(Operator::routine).orElse(name.text()),
              new HdlItem.Declaration(name, HdlItem.Kind.NET, List.of(), type, Optional.empty()),
              HdlItem.declarations(locals),
              statements.statements()));
    }
  }
}
