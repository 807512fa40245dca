package org.gtsmith.importer.hdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads the statements of VHDL functions, and skips those of processes. */
final class VhdlStatements {
  private static final Set<String> STOPS = Set.of("end", "else", "elsif", "when");
  private static final Set<String> STARTS = Set.of("then", "else", "loop", "begin", "is", "=>");

  private final Cursor in;
  private final VhdlExpressions expressions;

  /** The labels of the loops that are being read, innermost first; empty for one without. */
  private final List<String> loops = new ArrayList<>();

  VhdlStatements(Cursor in, VhdlExpressions expressions) {
    this.in = in;
    this.expressions = expressions;
  }

  /** Skips a process, and notes the names that it assigns or hands to a procedure. */
  void skipProcess() {
    List<String> names = new ArrayList<>();
    int brackets = 0;
    boolean assigns = false;
    while (!in.done()
        && !(in.at("end") && (in.second().is("process") || in.second().is("postponed")))) {
      Token token = in.skip();
      brackets += Cursor.nesting(token);
      if (token.isName()) {
        names.add(token.text());
      }
      if (brackets > 0) {
        continue;
      }
      if (token.is("<=") || (token.is(";") && !assigns)) {
        names.forEach(in.usage()::drive);
        names.clear();
      }
      assigns |= token.is("<=") || token.is(":=");
      if (token.is(";") || token.isAny(STARTS)) {
        names.clear();
        assigns = false;
      }
    }
    in.ignoreThrough(";");
  }

  /** Statements up to the word that ends them. */
  List<Statement> statements() {
    List<Statement> out = new ArrayList<>();
    while (!in.done() && !in.peek().isAny(STOPS)) {
      if (!in.attempt(() -> out.addAll(statement()), Set.of("end"))) {
        out.add(new Statement.Other());
      }
    }
    return out;
  }

  private List<Statement> statement() {
    String label = "";
    if (in.second().is(":")) {
      label = in.next().text();
      in.next();
    }
    List<Statement> out = new ArrayList<>();
    if (in.at("if")) {
      out.add(new Statement.Select(ifArms("then", this::statements)));
    } else if (in.accept("case")) {
      out.add(new Statement.Select(caseArms("is", this::statements)));
    } else if (in.accept("for")) {
      out.add(loop(label));
    } else if (in.accept("while") || in.at("loop")) {
      out.add(new Statement.While(in.at("loop") ? HdlExpr.of(1) : until("loop"), loopBody(label)));
    } else if (in.accept("return")) {
      out.add(new Statement.Return(in.whole(expressions::conditional)));
    } else if (in.accept("exit")) {
      int outer = in.at(";") || in.at("when") ? 0 : loops.indexOf(in.next().text());
      Statement exit = outer < 0 ? new Statement.Other() : new Statement.Exit(outer);
      HdlExpr condition = in.accept("when") ? expressions.value() : HdlExpr.of(1);
      out.add(new Statement.Select(List.of(new Arm<>(condition, List.of(exit)))));
    } else if (!in.at("null") && !in.at("assert") && !in.at("report")) {
      HdlExpr target = expressions.operand();
      in.expect(":=");
      out.add(new Statement.Set(target, in.whole(expressions::conditional)));
    }
    in.ignoreThrough(";");
    return out;
  }

  /** A {@code for} has a variable of its own, and works out its range once. */
  private Statement loop(String label) {
    Token name = in.name();
    in.expect("in");
    VhdlExpressions.Bounds given = expressions.rangeUntil("loop");
    List<HdlItem.Declaration> locals = new ArrayList<>();
    HdlExpr left = local(name, "'left", given.range().left(), locals);
    HdlExpr right = local(name, "'right", given.range().right(), locals);
    HdlExpr falling = local(name, "'falling", given.falling(), locals);
    HdlExpr variable = local(name, "", left, locals);
    VhdlExpressions.Bounds bounds =
        new VhdlExpressions.Bounds(new HdlExpr.Range(left, right), falling);
    List<Statement> body = loopBody(label);
    body.add(new Statement.Set(variable, VhdlExpressions.step(variable, bounds)));
    return new Statement.Block(
        locals, List.of(new Statement.While(VhdlExpressions.within(variable, bounds), body)));
  }

  private static HdlExpr local(
      Token stem, String suffix, HdlExpr value, List<HdlItem.Declaration> locals) {
    Token name = new Token(stem.kind(), stem.text() + suffix, stem.file(), stem.offset());
    locals.add(new HdlItem.Declaration(name, HdlItem.Kind.NET, List.of(), "", Optional.of(value)));
    return new HdlExpr.Ref(name.text());
  }

  private HdlExpr until(String word) {
    return in.whole(expressions::expression, Set.of(word));
  }

  private List<Statement> loopBody(String label) {
    in.expect("loop");
    loops.add(0, label);
    try {
      return statements();
    } finally {
      loops.remove(0);
    }
  }

  /** Reads from {@code if} up to its {@code end}; {@code opener} follows each condition. */
  <T> List<Arm<T>> ifArms(String opener, Supplier<T> body) {
    List<Arm<T>> arms = new ArrayList<>();
    while (in.accept(arms.isEmpty() ? "if" : "elsif")) {
      HdlExpr condition = until(opener);
      in.expect(opener);
      arms.add(new Arm<>(condition, body.get()));
    }
    if (in.accept("else")) {
      in.accept("generate");
      arms.add(new Arm<>(HdlExpr.of(1), body.get()));
    }
    return arms;
  }

  <T> List<Arm<T>> caseArms(String opener, Supplier<T> body) {
    HdlExpr subject = until(opener);
    in.expect(opener);
    List<Arm<T>> arms = new ArrayList<>();
    while (in.accept("when")) {
      HdlExpr condition = in.whole(() -> expressions.choices(subject), Set.of("=>"));
      in.expect("=>");
      arms.add(new Arm<>(condition, body.get()));
    }
    return arms;
  }
}
