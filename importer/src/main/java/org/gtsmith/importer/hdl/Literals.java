package org.gtsmith.importer.hdl;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;

/** Reads the numbers of both languages. */
final class Literals {
  private Literals() {}

  static Datum decimal(String text) {
    String digits = text.replace("_", "");
    return digits.length() < 100 && digits.chars().allMatch(Lexer::isDigit)
        ? new Datum.Whole(new BigInteger(digits))
        : Datum.unknown(Text.quote(text) + " is no integer");
  }

  /** Digits in any radix, as VHDL's {@code 16#FF#}. */
  static Datum inRadix(String digits, int radix) {
    String plain = digits.replace("_", "");
    boolean legal =
        !plain.isEmpty()
            && plain.length() <= Datum.WIDEST
            && plain.chars().allMatch(digit -> Character.digit(digit, radix) >= 0);
    return legal
        ? new Datum.Whole(new BigInteger(plain, radix))
        : Datum.unknown(Text.quote(digits) + " is no number of base " + radix);
  }

  /** VHDL's levels of {@code std_logic}, highest first. The weak ones count as 0 and 1. */
  static Datum levels(String text) {
    return based(Optional.empty(), "b" + text.replace('L', '0').replace('H', '1'));
  }

  /** A {@link Token.Kind#BASED} token. Without a size it is as wide as its digits. */
  static Datum based(Optional<Token> size, String text) {
    if (text.startsWith("s")) {
      Datum bits = based(size, text.substring(1));
      // Without a size it is an integer, whose top bit is not that of its digits.
      return bits.signed(size.isPresent());
    }
    String digits = text.substring(1).replace("_", "");
    int bits = "bohd".indexOf(text.charAt(0));
    Datum value = inRadix(digits, List.of(2, 8, 16, 10).get(bits));
    BigInteger width =
        size.flatMap(token -> decimal(token.text()).number())
            .orElse(BigInteger.valueOf((long) digits.length() * List.of(1, 3, 4, 4).get(bits)));
    return width.compareTo(BigInteger.valueOf(Datum.WIDEST)) > 0
        ? Datum.unknown("the number is too wide")
        : value.wires().slice(0, width.intValue());
  }
}
