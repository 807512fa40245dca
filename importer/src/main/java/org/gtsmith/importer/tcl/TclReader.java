package org.gtsmith.importer.tcl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Tcl, and so XDC, into commands and words. It runs nothing, and never fails. */
public final class TclReader {
  private static final int DEEPEST = 32;
  private static final Pattern INDEX = Pattern.compile("\\[[\\d*]{1,6}]");

  private final String text;
  private final int base;
  private int at;

  private TclReader(Word.Literal script) {
    this.text = script.text();
    this.base = script.offset();
  }

  public static List<List<Word>> commands(Word.Literal script) {
    TclReader reader = new TclReader(script);
    List<List<Word>> commands = new ArrayList<>();
    while (reader.at < reader.text.length()) {
      List<Word> words = reader.command(0);
      reader.at++;
      if (!words.isEmpty()) {
        commands.add(words);
      }
    }
    return commands;
  }

  /** The elements of a list in braces or quotes, or of a {@code list} command. */
  public static List<Word> elements(Word list) {
    if (list instanceof Word.Call call) {
      return call.words().stream().skip(1).toList();
    }
    return commands((Word.Literal) list).stream().flatMap(List::stream).toList();
  }

  /** Stops on the character that ends the command. */
  private List<Word> command(int depth) {
    List<Word> words = new ArrayList<>();
    while (at < text.length()) {
      char c = text.charAt(at);
      if (depth > 0 ? c == ']' : c == '\n' || c == ';') {
        break;
      } else if (c == '\\' && at + 1 < text.length() && text.charAt(at + 1) <= ' ') {
        skipContinuation();
      } else if (isBlank(c) || c == ';') {
        at++;
      } else if (c == '#' && words.isEmpty()) {
        skipComment();
      } else if (c == '[' && depth < DEEPEST) {
        at++;
        words.add(new Word.Call(command(depth + 1)));
        at++;
      } else {
        words.add(c == '{' || c == '"' ? enclosed(c) : plain(depth > 0));
      }
    }
    return words;
  }

  /** A backslash continues a comment too, so one sign comments out a command of many lines. */
  private void skipComment() {
    while (at < text.length() && text.charAt(at) != '\n') {
      at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
    }
  }

  private void skipContinuation() {
    at++;
    while (at < text.length() && isBlank(text.charAt(at))) {
      if (text.charAt(at++) == '\n') {
        return;
      }
    }
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  private Word enclosed(char open) {
    int start = ++at;
    for (int depth = 1; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == (open == '{' ? '}' : '"') ? -1 : c == open ? 1 : 0;
      if (depth == 0) {
        break;
      }
      at += c == '\\' ? 1 : 0;
    }
    return new Word.Literal(text.substring(start, Math.min(at++, text.length())), base + start);
  }

  /** Vivado takes an index in brackets as part of a name. */
  private Word plain(boolean nested) {
    int start = at;
    do {
      Matcher index = text.charAt(at) == '[' ? INDEX.matcher(text).region(at, text.length()) : null;
      boolean escape = text.charAt(at) == '\\';
      at =
          index != null && index.lookingAt()
              ? index.end()
              : Math.min(text.length(), at + (escape ? 2 : 1));
    } while (at < text.length() && !endsWord(nested));
    return new Word.Literal(text.substring(start, at).replace("\\", ""), base + start);
  }

  private boolean endsWord(boolean nested) {
    char c = text.charAt(at);
    return isBlank(c) || c == ';' || (nested && c == ']') || text.startsWith("\\\n", at);
  }
}
