package org.gtsmith.drp;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;

/** The values that an attribute can take, and the code that the registers hold for each. */
public sealed interface ValueType {
  /** Reads a value as Verilog or a user would spell it; empty when it is not of this type. */
  Optional<Value> parse(String text);

  BigInteger encode(Value value);

  /** Empty for a code that stands for no legal value. */
  Optional<Value> decode(BigInteger code);

  /** The legal values, in words. */
  String describe();

  /** Any pattern of so many bits, stored as it is. */
  record Vector(int width) implements ValueType {
    private static final int MOST_DIGITS = 100;

    /** Takes {@code 4'b1010}, {@code 'hA}, {@code 0b1010}, {@code 0xA} and plain decimals. */
    @Override
    public Optional<Value> parse(String text) {
      String plain = Text.lower(text).replace("_", "").replace(" ", "");
      int tick = plain.indexOf('\'');
      if (tick >= 0) {
        String size = plain.substring(0, tick);
        boolean fits =
            size.isEmpty()
                || (size.length() <= 3 && hasDigits(size, 10) && Integer.parseInt(size) == width);
        return fits ? based(plain.substring(tick + 1), "bdh") : Optional.empty();
      }
      if (plain.length() > 1 && plain.startsWith("0")) {
        return based(plain.substring(1), "bx");
      }
      // Bare digits are refused where they could be binary as well as decimal.
      boolean ambiguous = (plain.length() > 1 && hasDigits(plain, 2)) || text.strip().contains(" ");
      return ambiguous ? Optional.empty() : number(plain, 10);
    }

    /** Reads digits after one of these letters for their base. */
    private Optional<Value> based(String text, String letters) {
      if (text.isEmpty() || letters.indexOf(text.charAt(0)) < 0) {
        return Optional.empty();
      }
      int radix =
          switch (text.charAt(0)) {
            case 'b' -> 2;
            case 'd' -> 10;
            default -> 16;
          };
      return number(text.substring(1), radix);
    }

    private Optional<Value> number(String digits, int radix) {
      return hasDigits(digits, radix) ? decode(new BigInteger(digits, radix)) : Optional.empty();
    }

    private static boolean hasDigits(String text, int radix) {
      for (int at = 0; at < text.length(); at++) {
        if (text.charAt(at) > 'f' || Character.digit(text.charAt(at), radix) < 0) {
          return false;
        }
      }
      return !text.isEmpty() && text.length() <= MOST_DIGITS;
    }

    @Override
    public BigInteger encode(Value value) {
      return ((Value.Bits) value).bits();
    }

    @Override
    public Optional<Value> decode(BigInteger code) {
      return code.bitLength() <= width
          ? Optional.of(new Value.Bits(width, code))
          : Optional.empty();
    }

    @Override
    public String describe() {
      return "a " + width + "-bit value, such as " + new Value.Bits(width, 1);
    }
  }

  /** Listed numbers or words, each with its code. */
  record Choice(Map<Value, Integer> codes) implements ValueType {
    private static final int LONGEST_LIST = 5;

    @Override
    public Optional<Value> parse(String text) {
      boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
      String plain = quoted ? text.substring(1, text.length() - 1) : text;
      for (Value value : codes.keySet()) {
        if (value.toString().equalsIgnoreCase(plain)) {
          return Optional.of(value);
        }
      }
      return Optional.empty();
    }

    @Override
    public BigInteger encode(Value value) {
      return BigInteger.valueOf(Objects.requireNonNull(codes.get(value), value::toString));
    }

    @Override
    public Optional<Value> decode(BigInteger code) {
      return codes.keySet().stream().filter(value -> encode(value).equals(code)).findFirst();
    }

    @Override
    public String describe() {
      List<Value> values = List.copyOf(codes.keySet());
      return values.size() > LONGEST_LIST
          ? values.get(0) + " to " + values.get(values.size() - 1)
          : Text.or(values);
    }
  }
}
