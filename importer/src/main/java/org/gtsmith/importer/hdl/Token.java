package org.gtsmith.importer.hdl;

import java.util.Set;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.text.Positions;

/**
 * A word, number or sign of an HDL file. The text of a VHDL word is in lower case, but for the name
 * of a transceiver primitive, which is spelled as in Verilog.
 */
public record Token(Kind kind, String text, Positions file, int offset) {
  /** What a token is. */
  public enum Kind {
    WORD,
    /** An identifier in backslashes, which is never a keyword. */
    ESCAPED,
    NUMBER,
    /**
     * A literal with a base: {@code s} if it is signed, its letter in lower case, then its digits.
     */
    BASED,
    STRING,
    /** A VHDL character that is a level of {@code std_logic}. */
    CHARACTER,
    SIGN,
    /** A Verilog directive, or a macro that is not defined. */
    MACRO,
    /** The site in a Verilog LOC attribute. */
    SITE,
    END
  }

  public Span span() {
    return file.span(offset, text.length());
  }

  /** The text in the letter case of the file. */
  public String spelling() {
    String source = file.source().text();
    return source.regionMatches(true, offset, text, 0, text.length())
        ? source.substring(offset, offset + text.length())
        : text;
  }

  boolean is(String word) {
    return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(word);
  }

  boolean isAny(Set<String> words) {
    return (kind == Kind.WORD || kind == Kind.SIGN) && words.contains(text);
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.ESCAPED;
  }
}
