package org.gtsmith.importer.hdl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.text.Positions;

/** Expands Verilog's macros, conditions and includes. Macros last from one file to the next. */
final class Preprocessor implements Supplier<Token> {
  private static final int DEEPEST_INCLUDE = 16;
  private static final int MOST_EXPANDED = 5_000_000;
  private static final Set<String> WHOLE_LINE =
      Set.of("timescale", "default_nettype", "line", "begin_keywords", "unconnected_drive");

  private record Macro(Optional<List<List<Token>>> formals, List<Token> body) {}

  private enum Branch {
    TAKEN,
    WAITING,
    DONE
  }

  private final Map<String, Macro> macros = new HashMap<>();
  private final Deque<VerilogLexer> files = new ArrayDeque<>();
  private final Deque<Token> pending = new ArrayDeque<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final Includes includes;
  private final Diagnostics diagnostics;
  private long expanded;

  Preprocessor(Includes includes, Diagnostics diagnostics) {
    this.includes = includes;
    this.diagnostics = diagnostics;
    macros.put("SYNTHESIS", new Macro(Optional.empty(), List.of()));
  }

  void open(Source source) {
    files.clear();
    pending.clear();
    branches.clear();
    files.push(new VerilogLexer(new Positions(source)));
  }

  @Override
  public Token get() {
    while (true) {
      Token token = raw();
      if (token.kind() == Token.Kind.END
          || (token.kind() == Token.Kind.MACRO ? !directive(token) : active())) {
        return token;
      }
    }
  }

  private Token raw() {
    Token token = pending.isEmpty() ? files.element().get() : pending.pop();
    while (token.kind() == Token.Kind.END && files.size() > 1) {
      files.pop();
      token = files.element().get();
    }
    return token;
  }

  private boolean active() {
    return branches.isEmpty() || branches.element() == Branch.TAKEN;
  }

  /** False for a macro that is not defined, which the parser then sees. */
  private boolean directive(Token token) {
    switch (token.text()) {
      case "ifdef", "ifndef" -> {
        boolean holds = macros.containsKey(raw().text()) == token.text().equals("ifdef");
        branches.push(!active() ? Branch.DONE : holds ? Branch.TAKEN : Branch.WAITING);
      }
      case "elsif", "else" -> {
        boolean holds = token.text().equals("else") || macros.containsKey(raw().text());
        Branch before = branches.poll();
        if (before != null) {
          branches.push(before != Branch.WAITING ? Branch.DONE : holds ? Branch.TAKEN : before);
        }
      }
      case "endif" -> branches.poll();
      case "define" -> define(files.element().restOfLine());
      case "pragma" -> {
        if (files.element().restOfLine().stream().anyMatch(word -> word.is("begin_protected"))) {
          files.element().skipPast("end_protected");
        }
      }
      default -> {
        return !active() || inActiveText(token);
      }
    }
    return true;
  }

  private boolean inActiveText(Token token) {
    Macro macro = macros.get(token.text());
    if (token.text().equals("undef")) {
      macros.remove(raw().text());
    } else if (token.text().equals("include")) {
      include(raw());
    } else if (WHOLE_LINE.contains(token.text())) {
      files.element().restOfLine();
    } else if (macro != null && withinLimit(token)) {
      expand(macro);
    } else {
      return false;
    }
    return true;
  }

  private boolean withinLimit(Token token) {
    if (expanded >= MOST_EXPANDED && expanded != Long.MAX_VALUE) {
      expanded = Long.MAX_VALUE;
      pending.clear();
      diagnostics.report(
          Problem.FILE_TOO_LARGE,
          token.span(),
          "macros and includes expand to more than " + MOST_EXPANDED + " tokens",
          "look for a macro or file that refers to itself");
    }
    return expanded < MOST_EXPANDED;
  }

  private void include(Token name) {
    Optional<Source> source = includes.find(name.file().source(), name.text());
    if (source.isEmpty()) {
      diagnostics.report(
          ImportProblem.INCLUDE_MISSING,
          name.span(),
          "the included file " + Text.quote(name.text()) + " was not found",
          "name it on the command line, if a transceiver's values depend on it");
    } else if (files.size() < DEEPEST_INCLUDE && withinLimit(name)) {
      expanded += 1 + source.get().text().length() / 16;
      files.push(new VerilogLexer(new Positions(source.get())));
    }
  }

  private void define(List<Token> line) {
    if (line.isEmpty() || !active()) {
      return;
    }
    Token name = line.get(0);
    Deque<Token> body = new ArrayDeque<>(line.subList(1, line.size()));
    Optional<List<List<Token>>> formals = Optional.empty();
    if (!body.isEmpty()
        && body.element().is("(")
        && body.element().offset() == name.offset() + name.text().length()) {
      body.pop();
      formals = Optional.of(arguments(() -> body.isEmpty() ? files.element().end() : body.pop()));
    }
    macros.put(name.text(), new Macro(formals, List.copyOf(body)));
  }

  /** Reads up to the closing parenthesis, and splits at the outermost commas. */
  private static List<List<Token>> arguments(Supplier<Token> tokens) {
    List<List<Token>> all = new ArrayList<>();
    all.add(new ArrayList<>());
    int depth = 0;
    for (Token token = tokens.get(); token.kind() != Token.Kind.END; token = tokens.get()) {
      depth += Cursor.nesting(token);
      if (depth < 0) {
        break;
      } else if (depth == 0 && token.is(",")) {
        all.add(new ArrayList<>());
      } else {
        all.get(all.size() - 1).add(token);
      }
    }
    return all;
  }

  private void expand(Macro macro) {
    Map<String, List<Token>> bound = macro.formals().map(this::bind).orElse(Map.of());
    List<Token> out = new ArrayList<>();
    boolean glue = false;
    for (Token token : macro.body()) {
      if (token.is("``")) {
        glue = !out.isEmpty();
        continue;
      }
      List<Token> parts =
          token.isName() ? bound.getOrDefault(token.text(), List.of(token)) : List.of(token);
      for (Token part : parts) {
        if (glue) {
          Token left = out.remove(out.size() - 1);
          expanded += left.text().length() + part.text().length();
          out.add(new Token(left.kind(), left.text() + part.text(), left.file(), left.offset()));
        } else {
          out.add(part);
        }
        glue = false;
      }
      expanded += parts.size();
      if (expanded >= MOST_EXPANDED) {
        break;
      }
    }
    expanded++;
    for (int i = out.size() - 1; i >= 0; i--) {
      pending.push(out.get(i));
    }
  }

  /** A formal is a name, with {@code =} and its default where it has one. */
  private Map<String, List<Token>> bind(List<List<Token>> formals) {
    List<List<Token>> actuals = raw().is("(") ? arguments(this::raw) : List.of();
    Map<String, List<Token>> bound = new HashMap<>();
    for (int i = 0; i < formals.size(); i++) {
      List<Token> formal = formals.get(i);
      if (!formal.isEmpty()) {
        boolean given = i < actuals.size() && !actuals.get(i).isEmpty();
        bound.put(
            formal.get(0).text(),
            given ? actuals.get(i) : formal.subList(Math.min(2, formal.size()), formal.size()));
      }
    }
    return bound;
  }
}
