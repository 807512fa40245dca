package org.gtsmith.importer.elaborate;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.gtsmith.importer.hdl.Bit;
import org.gtsmith.importer.hdl.HdlLimit;
import org.gtsmith.importer.hdl.HdlValue;

/** VHDL's strings and characters: their parts, and the attributes that convert them. */
final class VhdlStrings {
  private static final HdlValue NO_PART = HdlValue.unknown("a part of a string is not known");
  private static final int LAST_CHARACTER = 255;

  private VhdlStrings() {}

  /** A value as a string. A literal such as "10" or 'H' is first read as levels of logic. */
  static Optional<HdlValue.Word> word(HdlValue value) {
    if (value instanceof HdlValue.Word word) {
      return Optional.of(word);
    } else if (!VhdlOperators.isPlain(value)) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder();
    for (Bit bit : value.wires().bits()) {
      Optional<Character> letter = bit.letter();
      if (letter.isEmpty()) {
        return Optional.empty();
      }
      text.append(letter.get());
    }
    return Optional.of(new HdlValue.Word(text.reverse().toString()));
  }

  /** A string that Verilog has worked on is a vector with a character in each byte. */
  static HdlValue fromVerilog(HdlValue value) {
    return !value.isVector()
        ? value
        : value
            .number()
            .<HdlValue>map(
                bytes ->
                    new HdlValue.Word(
                        new String(bytes.toByteArray(), StandardCharsets.ISO_8859_1)
                            .replaceFirst("^\0+", "")))
            .orElseGet(() -> Operators.blurred(value));
  }

  /** Empty for a string whose indices do not rise, or are not known. */
  static Optional<Dimensions.Dimension> bounds(HdlValue value) {
    return word(value)
        .filter(word -> word.first() > 0 && !word.text().isEmpty())
        .map(
            word ->
                new Dimensions.Dimension(word.first(), word.first() + word.text().length() - 1));
  }

  /** One character over and over. */
  static HdlValue filled(HdlValue character, Dimensions.Dimension bounds) {
    if (8L * bounds.size() > HdlValue.WIDEST) {
      return HdlLimit.WIDTH.unknown();
    }
    return word(character)
        .filter(word -> word.text().length() == 1)
        .map(
            word ->
                within(new HdlValue.Word(word.text().repeat(bounds.size())), Optional.of(bounds)))
        .orElse(NO_PART);
  }

  /** A string as a name holds it that is declared with bounds, known or not. */
  static HdlValue within(HdlValue value, Optional<Dimensions.Dimension> bounds) {
    int first =
        bounds
            .filter(known -> known.left() <= known.right())
            .map(Dimensions.Dimension::left)
            .orElse(0);
    return word(value).<HdlValue>map(word -> word.from(first)).orElse(value);
  }

  static HdlValue part(HdlValue value, int left, int right) {
    if (left > right && word(value).filter(word -> word.first() > 0).isPresent()) {
      return new HdlValue.Word("");
    }
    return holder(value, left, right)
        .<HdlValue>map(
            word ->
                new HdlValue.Word(
                        word.text().substring(left - word.first(), right - word.first() + 1))
                    .from(left))
        .orElse(NO_PART);
  }

  static HdlValue replaced(HdlValue value, int left, int right, HdlValue part) {
    Optional<String> text =
        word(part).map(HdlValue.Word::text).filter(known -> known.length() == right - left + 1);
    return holder(value, left, right)
        .filter(any -> text.isPresent())
        .<HdlValue>map(
            word ->
                new HdlValue.Word(
                        new StringBuilder(word.text())
                            .replace(
                                left - word.first(), right - word.first() + 1, text.orElseThrow())
                            .toString())
                    .from(word.first()))
        .orElse(NO_PART);
  }

  private static Optional<HdlValue.Word> holder(HdlValue value, int left, int right) {
    return bounds(value)
        .filter(all -> left <= right && all.has(left) && all.has(right))
        .flatMap(any -> word(value));
  }

  /** An attribute with an argument, such as {@code character'pos(c)}. */
  static Optional<HdlValue> attribute(String name, HdlValue argument) {
    Optional<BigInteger> number =
        argument.number().filter(any -> argument instanceof HdlValue.Whole);
    return switch (name) {
      case "character'pos" ->
          word(argument)
              .map(HdlValue.Word::text)
              .filter(text -> text.length() == 1)
              .map(text -> HdlValue.of(text.charAt(0)));
      case "character'val" ->
          number
              .filter(code -> code.signum() >= 0 && code.intValue() <= LAST_CHARACTER)
              .map(code -> new HdlValue.Word(Character.toString(code.intValue())));
      case "integer'image", "natural'image", "positive'image" ->
          number.map(known -> new HdlValue.Word(known.toString()));
      default -> Optional.empty();
    };
  }
}
