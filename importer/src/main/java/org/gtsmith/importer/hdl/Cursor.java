package org.gtsmith.importer.hdl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.ImportProblem;
import org.jspecify.annotations.Nullable;

/**
 * A parser's place in the tokens. It keeps every token that names a transceiver primitive until the
 * parser claims it, so that no instance is lost without a word.
 */
final class Cursor {
  private static final int DEEPEST = 100;
  private static final Set<String> OPENING = Set.of("(", "[", "{");
  private static final Set<String> CLOSING = Set.of(")", "]", "}");

  /** Ends the item that is being read. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure() {
      super(null, null, false, false);
    }
  }

  private record Fault(Token found, String wanted) {}

  private final Supplier<Token> tokens;
  private final Deque<Token> ahead = new ArrayDeque<>();
  private final Map<Token, Optional<Fault>> unclaimed = new LinkedHashMap<>();
  private @Nullable Token primitive;
  private Usage usage = new Usage();
  private int depth;
  private long taken;

  Cursor(Supplier<Token> tokens) {
    this.tokens = tokens;
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. */
  static int nesting(Token token) {
    return token.kind() != Token.Kind.SIGN
        ? 0
        : token.isAny(OPENING) ? 1 : token.isAny(CLOSING) ? -1 : 0;
  }

  /** Starts the record of another module. */
  Usage newUsage() {
    usage = new Usage();
    return usage;
  }

  Usage usage() {
    return usage;
  }

  Token peek() {
    if (ahead.isEmpty()) {
      ahead.add(tokens.get());
    }
    return ahead.element();
  }

  Token second() {
    while (ahead.size() < 2) {
      ahead.add(tokens.get());
    }
    return ahead.getLast();
  }

  boolean done() {
    return peek().kind() == Token.Kind.END;
  }

  Token next() {
    Token token = peek();
    ahead.pop();
    taken++;
    if (token.isName() && VendorCells.primitive(token.text()).isPresent()) {
      unclaimed.put(token, Optional.empty());
      primitive = token;
    }
    return token;
  }

  boolean at(String word) {
    return peek().is(word);
  }

  boolean accept(String word) {
    boolean here = at(word);
    if (here) {
      next();
    }
    return here;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw fail("`" + word + "`");
    }
  }

  /** Which of these levels of precedence has the operator that stands here; -1 if none has. */
  int level(List<Map<String, Operator>> levels) {
    int level = levels.size() - 1;
    while (level >= 0 && !peek().isAny(levels.get(level).keySet())) {
      level--;
    }
    return level;
  }

  /** Takes a token that is one of these words, and gives what it stands for. */
  <T> T meaning(Map<String, T> words) {
    return Objects.requireNonNull(words.get(next().text()));
  }

  Token name() {
    if (!peek().isName()) {
      throw fail("a name");
    }
    return next();
  }

  /** Takes a token that is not understood further, as a use of the name that it may be. */
  Token skip() {
    Token token = next();
    if (token.isName()) {
      usage.mention(token.text());
    }
    return token;
  }

  /** Skips a bracket with all that it holds. */
  void skipBrackets() {
    int open = 0;
    do {
      open += nesting(skip());
    } while (open > 0 && !done());
  }

  /** Skips past the next such word. Names on the way count as neither read nor driven. */
  void ignoreThrough(String word) {
    while (!done() && !accept(word)) {
      claim(next());
    }
  }

  /** Skips past a semicolon, or up to one of {@code stops}. Any name on the way may be driven. */
  void abandon(Set<String> stops) {
    while (!done() && !peek().isAny(stops) && !accept(";")) {
      Token token = skip();
      if (token.isName()) {
        usage.drive(token.text());
      }
    }
  }

  /** Reads an item. One that is not understood is skipped, and at least one token is taken. */
  void attempt(Runnable item, Set<String> stops) {
    long before = taken;
    try {
      nested(
          () -> {
            item.run();
            return true;
          });
    } catch (Failure failure) {
      abandon(stops);
    }
    if (taken == before) {
      next();
    }
  }

  /** Runs a rule that may recur, within a bound on the depth. */
  <T> T nested(Supplier<T> rule) {
    if (depth >= DEEPEST) {
      throw fail("less than " + DEEPEST + " levels of nesting");
    }
    depth++;
    try {
      return rule.get();
    } finally {
      depth--;
    }
  }

  Failure fail(String wanted) {
    if (primitive != null) {
      unclaimed.replace(primitive, Optional.empty(), Optional.of(new Fault(peek(), wanted)));
    }
    return new Failure();
  }

  void claim(Token token) {
    if (!unclaimed.isEmpty()) {
      unclaimed.remove(token);
    }
  }

  void reportUnclaimed(Diagnostics diagnostics) {
    unclaimed.forEach(
        (token, fault) ->
            diagnostics.report(
                ImportProblem.HDL_SYNTAX,
                fault
                    .map(Fault::found)
                    .filter(at -> at.kind() != Token.Kind.END)
                    .orElse(token)
                    .span(),
                "the "
                    + Text.upper(token.text())
                    + " of line "
                    + token.span().line()
                    + " cannot be read: "
                    + fault.map(Cursor::describe).orElse("the text before it is not understood"),
                "mend the syntax; if your tools accept it, give their netlist in its place"));
  }

  private static String describe(Fault fault) {
    Token found = fault.found();
    return "expected "
        + fault.wanted()
        + ", found "
        + (found.kind() == Token.Kind.END ? "the end of the file" : Text.quote(found.spelling()));
  }
}
