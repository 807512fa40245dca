package org.gtsmith.importer.hdl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;

/** Reads the numbers of both languages. */
final class Literals {

  private static final int MOST_DIGITS = 100;
  private static final String BASES = "bohd";
  private static final List<Integer> RADIXES = List.of(2, 8, 16, 10);
  private static final HdlValue NEEDS_SIZE =
      HdlValue.unknown(
          "a number without a size does not fit 32 bits, and tools differ on its value");

  private Literals() {}

  static HdlValue decimal(String text) {
    String digits = text.replace("_", "");
    return digits.length() < MOST_DIGITS && digits.chars().allMatch(Lexer::isDigit)
        ? new HdlValue.Whole(new BigInteger(digits))
        : HdlValue.unknown(Text.quote(text) + " is not an integer");
  }

  /** Digits in any radix, as VHDL's {@code 16#FF#}. */
  static HdlValue inRadix(String digits, int radix) {
    String plain = digits.replace("_", "");
    if (plain.length() > HdlValue.WIDEST) {
      return HdlLimit.WIDTH.unknown();
    }
    boolean legal =
        !plain.isEmpty() && plain.chars().allMatch(digit -> Character.digit(digit, radix) >= 0);
    return legal
        ? new HdlValue.Whole(new BigInteger(plain, radix))
        : HdlValue.unknown(Text.quote(digits) + " is not a number of base " + radix);
  }

  /** A {@link Token.Kind#NUMBER} of Verilog: an integer, or with a point or exponent a real. */
  static HdlValue inVerilog(String text) {
    if (text.contains(".") || Text.lower(text).contains("e")) {
      return real(text);
    }
    HdlValue value = decimal(text);
    return value.number().filter(number -> number.bitLength() >= Integer.SIZE).isPresent()
        ? NEEDS_SIZE
        : value;
  }

  /** A {@link Token.Kind#NUMBER} of VHDL, where an integer may have an exponent too. */
  static HdlValue inVhdl(String text) {
    if (text.contains(".")) {
      return real(text);
    }
    String[] parts = Text.lower(text).split("e\\+?", -1);
    return parts.length == 2 && parts[1].matches("\\d\\d?")
        ? decimal(parts[0] + "0".repeat(Integer.parseInt(parts[1])))
        : decimal(text);
  }

  private static HdlValue real(String text) {
    String digits = text.replace("_", "");
    return digits.length() < MOST_DIGITS && digits.matches("\\d+(\\.\\d+)?([eE][-+]?\\d+)?")
        ? HdlValue.real(Double.parseDouble(digits))
        : HdlValue.unknown(Text.quote(text) + " is not a number");
  }

  /** VHDL's levels of {@code std_logic}, highest first. */
  static HdlValue levels(String text) {
    if (text.length() > HdlValue.WIDEST || text.matches("[01]*")) {
      return bitString(Optional.empty(), "b" + text);
    }
    List<Bit> bits = new ArrayList<>();
    for (int at = text.length() - 1; at >= 0; at--) {
      char level = text.charAt(at);
      bits.add(level == '0' || level == '1' ? Bit.of(level == '1') : Bit.Unknown.level(level));
    }
    return new HdlValue.Wires(bits);
  }

  /** A {@link Token.Kind#BASED} of VHDL. Without a size it is as wide as its digits. */
  static HdlValue bitString(Optional<Token> size, String text) {
    HdlValue value = digits(text);
    int digits = text.replace("_", "").length() - 1;
    long width =
        switch (text.charAt(0)) {
          case 'b' -> digits;
          case 'o' -> 3L * digits;
          case 'h' -> 4L * digits;
          default -> value.number().map(BigInteger::bitLength).orElse(0);
        };
    return sized(value, size.map(token -> decimal(token.text())).orElse(HdlValue.of(width)));
  }

  /** A {@link Token.Kind#BASED} of Verilog. Without a size it has 32 bits. */
  static HdlValue based(Optional<Token> size, String text) {
    boolean signed = text.startsWith("s");
    HdlValue value = digits(signed ? text.substring(1) : text);
    if (size.isPresent()) {
      return sized(value, decimal(size.get().text())).signed(signed);
    }
    return value
        .number()
        .map(
            number ->
                number.bitLength() > Integer.SIZE
                    ? NEEDS_SIZE
                    : HdlValue.of(number, Integer.SIZE).signed(signed))
        .orElse(value);
  }

  /** The number after the letter of a base. */
  private static HdlValue digits(String text) {
    return inRadix(text.substring(1), RADIXES.get(BASES.indexOf(text.charAt(0))));
  }

  private static HdlValue sized(HdlValue value, HdlValue size) {
    return size.number()
        .<HdlValue>map(
            width ->
                width.compareTo(BigInteger.valueOf(HdlValue.WIDEST)) > 0
                    ? HdlLimit.WIDTH.unknown()
                    : value.wires().slice(0, width.intValue()))
        .orElse(size);
  }

  /** A string of Verilog, from the text between its quotes. */
  static HdlValue string(String text) {
    if (text.contains("\\") || text.chars().anyMatch(character -> character > '~')) {
      return HdlValue.unknown(
          "a string with an escape or a character beyond ASCII is not evaluated");
    }
    return new HdlValue.Word(text, 8 * Math.max(1, text.length()));
  }
}
