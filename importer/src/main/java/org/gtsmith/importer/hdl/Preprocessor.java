package org.gtsmith.importer.hdl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.text.Positions;

/** Expands Verilog's macros, conditions and includes. Macros last from one file to the next. */
final class Preprocessor implements Supplier<Token> {
  /** What opening a file counts as, in tokens. */
  private static final int COST_OF_INCLUDE = 200;

  private static final int CHARACTERS_PER_TOKEN = 4;
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          "resetall",
          "celldefine",
          "endcelldefine",
          "nounconnected_drive",
          "end_keywords",
          "protect",
          "endprotect");
  private static final Set<String> WHOLE_LINE =
      Set.of("timescale", "default_nettype", "line", "begin_keywords", "unconnected_drive");

  private record Macro(Optional<List<List<Token>>> formals, List<Token> body) {}

  /** A file, with the tokens of a macro that come before the rest of its text. */
  private record OpenFile(VerilogLexer lexer, Deque<Token> pending) {
    Token next() {
      return pending.isEmpty() ? lexer.get() : pending.pop();
    }
  }

  private enum Branch {
    TAKEN,
    WAITING,
    DONE
  }

  private final Map<String, Macro> macros = new HashMap<>();
  private final Deque<OpenFile> files = new ArrayDeque<>();

  private final Deque<Branch> branches = new ArrayDeque<>();
  private final Deque<Token> conditions = new ArrayDeque<>();

  /** For each open condition, the macro that turned the present branch on or off. */
  private final Deque<HdlLibrary.Condition> deciders = new ArrayDeque<>();

  private final Set<Source> included = new HashSet<>();
  private final Includes includes;
  private final Diagnostics diagnostics;

  /** The tokens that the open file may still expand to. */
  private long allowance;

  /** The names in text that is turned off, each with the first condition that hides it. */
  final Map<String, HdlLibrary.Condition> hidden = new HashMap<>();

  Preprocessor(Includes includes, Map<String, String> given, Diagnostics diagnostics) {
    this.includes = includes;
    this.diagnostics = diagnostics;
    macros.put("SYNTHESIS", new Macro(Optional.empty(), List.of()));
    given.forEach(
        (name, body) -> {
          Positions text = new Positions(new Source("macro " + name, body));
          macros.put(
              name, new Macro(Optional.empty(), new VerilogLexer(text, diagnostics).restOfLine()));
        });
  }

  void open(Source source) {
    files.clear();

    allowance = HdlLimit.EXPANSION.most() + (long) source.text().length();
    push(source);
  }

  private void push(Source source) {
    files.push(
        new OpenFile(new VerilogLexer(new Positions(source), diagnostics), new ArrayDeque<>()));
  }

  private VerilogLexer lexer() {
    return files.element().lexer();
  }

  @Override
  public Token get() {
    while (true) {
      Token token = raw();
      if (token.kind() == Token.Kind.END) {
        reportOpenCondition();
        return token;
      } else if (token.kind() == Token.Kind.MACRO ? !directive(token) : active()) {
        return token;
      } else if (token.isName()) {
        hidden.putIfAbsent(token.text(), deciders.element());
      }
    }
  }

  private void reportOpenCondition() {
    if (!active()) {
      diagnostics.report(
          ImportProblem.CHECK_SKIPPED,
          conditions.element().span(),
          "this condition has no `endif`, so the rest of the file is not read",
          "add `endif` where it should end");
    }
    branches.clear();
    conditions.clear();
    deciders.clear();
  }

  private Token raw() {
    Token token = files.element().next();
    while (token.kind() == Token.Kind.END && files.size() > 1) {
      files.pop();
      token = files.element().next();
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
        HdlLibrary.Condition condition = condition(raw());
        boolean holds = condition.defined() == token.text().equals("ifdef");
        conditions.push(token);
        deciders.push(active() ? condition : deciders.element());
        branches.push(!active() ? Branch.DONE : holds ? Branch.TAKEN : Branch.WAITING);
      }
      case "elsif", "else" -> {
        Optional<HdlLibrary.Condition> own =
            token.text().equals("else") ? Optional.empty() : Optional.of(condition(raw()));
        boolean holds = own.map(HdlLibrary.Condition::defined).orElse(true);
        Branch before = branches.poll();
        if (before == Branch.WAITING && own.isPresent()) {
          deciders.pop();
          deciders.push(own.get());
        }
        if (before != null) {
          branches.push(before != Branch.WAITING ? Branch.DONE : holds ? Branch.TAKEN : before);
        }
      }
      case "endif" -> {
        branches.poll();
        conditions.poll();
        deciders.poll();
      }
      case "define" -> define(lexer().restOfLine());
      case "pragma" -> {
        if (lexer().restOfLine().stream().anyMatch(word -> word.is("begin_protected"))) {
          lexer().skipBlock(lexer().at, "begin_protected", "end_protected");
        }
      }
      default -> {
        return !active() || inActiveText(token);
      }
    }
    return true;
  }

  private HdlLibrary.Condition condition(Token macro) {
    return new HdlLibrary.Condition(macro, macros.containsKey(macro.text()));
  }

  private boolean inActiveText(Token token) {
    Macro macro = macros.get(token.text());
    if (token.text().equals("undef")) {
      macros.remove(raw().text());
    } else if (token.text().equals("undefineall")) {
      macros.keySet().retainAll(Set.of("SYNTHESIS"));
    } else if (token.text().equals("include")) {
      include(raw());
    } else if (WHOLE_LINE.contains(token.text())) {
      lexer().restOfLine();
    } else if (macro != null) {
      expand(token, macro);
    } else {
      return WITHOUT_EFFECT.contains(token.text());
    }
    return true;
  }

  private void spend(Token cause, long tokens) {
    allowance -= tokens;
    if (allowance < 0) {
      throw HdlLimit.EXPANSION.refuse(
          cause,
          "the expansion of " + Text.quote(cause.text()),
          "look for a macro or file that refers to itself, or is used over and over");
    }
  }

  private void include(Token name) {
    Optional<Source> source = includes.find(name.file().source(), name.text());
    if (source.isEmpty()) {
      diagnostics.report(
          ImportProblem.INCLUDE_MISSING,
          name.span(),
          "the included file " + Text.quote(name.text()) + " was not found",
          "add it to the input files, if a transceiver's values depend on it");
      return;
    } else if (files.size() > HdlLimit.INCLUDE_DEPTH.most()) {
      throw HdlLimit.INCLUDE_DEPTH.refuse(
          name,
          "the include of " + Text.quote(name.text()),
          "look for a file that includes itself, and guard it with `ifndef`");
    }
    int length = source.get().text().length();
    if (included.add(source.get())) {
      // A file's own text is no expansion until it is read again.
      allowance += length;
    }
    spend(name, COST_OF_INCLUDE + length / CHARACTERS_PER_TOKEN);
    push(source.get());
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
      formals = Optional.of(arguments(() -> body.isEmpty() ? lexer().end() : body.pop()));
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

  private void expand(Token call, Macro macro) {
    Map<String, List<Token>> bound = macro.formals().map(this::bind).orElse(Map.of());
    spend(call, 1L + macro.body().size() + bound.size());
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
        spend(call, (token.isName() ? 1 : 0) + part.text().length() / (4 * CHARACTERS_PER_TOKEN));
        if (glue) {
          Token left = out.remove(out.size() - 1);
          spend(call, left.text().length());
          out.add(new Token(left.kind(), left.text() + part.text(), left.file(), left.offset()));
        } else {
          out.add(part);
        }
        glue = false;
      }
    }
    for (int i = out.size() - 1; i >= 0; i--) {
      files.element().pending().push(out.get(i));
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
