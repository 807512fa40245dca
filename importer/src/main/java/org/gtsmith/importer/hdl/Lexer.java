package org.gtsmith.importer.hdl;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.text.Positions;

/** What the lexers of both languages share. It gives one token at a time, and never fails. */
abstract class Lexer implements Supplier<Token> {
  private static final Pattern TRANSLATE_OFF =
      Pattern.compile(
          "(?i)\\W*(synthesis|synopsys|pragma|xilinx)[ _]+(translate[ _]|synthesis_)off\\W*");
  private static final Pattern TRANSLATE_ON =
      Pattern.compile("(?i)(translate[ _]|synthesis_)on\\b[^\n*]*(\\*/)?");
  private static final int LONGEST_PRAGMA = 80;

  final Positions file;
  final String text;
  private final Diagnostics diagnostics;
  int at;

  Lexer(Positions file, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.file = file;
    this.text = file.source().text();
  }

  /** The character so far ahead; NUL past the end. */
  final char ahead(int distance) {
    return at + distance < text.length() ? text.charAt(at + distance) : '\0';
  }

  /** Skips spaces, comments, and what is marked as hidden from synthesis. */
  final void skipBlanks(String lineComment) {
    while (at < text.length()) {
      int start = at;
      char first = ahead(0);
      if (first <= ' ' || Character.isSpaceChar(first) || first == '\uFEFF') {
        at++;
        continue;
      } else if (text.startsWith(lineComment, at)) {
        skipPast("\n");
      } else if (first == '/' && ahead(1) == '*') {
        at += 2;
        skipBlock(start, "/*", "*/");
      } else {
        return;
      }
      if (at - start < LONGEST_PRAGMA && TRANSLATE_OFF.matcher(text).region(start, at).matches()) {
        Matcher on = TRANSLATE_ON.matcher(text);
        if (on.find(at)) {
          at = on.end();
        } else {
          loseRest(start, "translate_off", "translate_on");
        }
      }
    }
  }

  /** Skips past the end of a comment or the like, which was opened at {@code start}. */
  final void skipBlock(int start, String opening, String closing) {
    int found = text.indexOf(closing, at);
    if (found < 0) {
      loseRest(start, opening, closing);
    } else {
      at = found + closing.length();
    }
  }

  /** Skips the rest of the file, and says so. */
  final void loseRest(int start, String opening, String closing) {
    if (!text.substring(at).isBlank()) {
      reportSkipped(
          start,
          "`" + opening + "` has no `" + closing + "`, so the rest of the file is not read",
          "add `" + closing + "` where it should end");
    }
    at = text.length();
  }

  final void reportSkipped(int start, String message, String help) {
    diagnostics.report(ImportProblem.CHECK_SKIPPED, file.span(start, 2), message, help);
  }

  final void skipPast(String end) {
    int found = text.indexOf(end, at);
    at = found < 0 ? text.length() : found + end.length();
  }

  final String take(IntPredicate wanted) {
    int start = at;
    while (at < text.length() && wanted.test(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Digits, with any fraction and exponent. */
  final Token number() {
    int start = at;
    take(c -> isDigit(c) || c == '_');
    if (ahead(0) == '.' && isDigit(ahead(1))) {
      at++;
      take(c -> isDigit(c) || c == '_');
    }
    boolean signed = (ahead(1) == '-' || ahead(1) == '+') && isDigit(ahead(2));
    if ((ahead(0) == 'e' || ahead(0) == 'E') && (signed || isDigit(ahead(1)))) {
      at += 2;
      take(Lexer::isDigit);
    }
    return new Token(Token.Kind.NUMBER, text.substring(start, at), file, start);
  }

  /** The first of these signs that stands here, or else one character. */
  final Token sign(List<String> longer) {
    int start = at;
    if (!isWordPart(ahead(1)) && ahead(1) > ' ') {
      for (String sign : longer) {
        if (text.startsWith(sign, at)) {
          at += sign.length();
          return new Token(Token.Kind.SIGN, sign, file, start);
        }
      }
    }
    at++;
    return new Token(Token.Kind.SIGN, text.substring(start, at), file, start);
  }

  final Token end() {
    return new Token(Token.Kind.END, "", file, text.length());
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }
}
