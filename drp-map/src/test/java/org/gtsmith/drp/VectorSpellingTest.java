package org.gtsmith.drp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.gtsmith.diagnostics.Text;

/** The reader of bit patterns against their grammar, written as patterns. */
class VectorSpellingTest {
  private static final Map<String, Integer> FORMS =
      Map.of(
          "(?:(?:0{0,2}8)?'|0)b([01]+)", 2,
          "(?:0{0,2}8)?'d([0-9]+)", 10,
          "(?:(?:0{0,2}8)?'h|0x)([0-9a-f]+)", 16,
          "([01]|(?![01]+$)[1-9][0-9]*)", 10);

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "8", "0", "1", "9", "'", "b", "'b", "'d", "'H", "x", "f", "g", "_", "-", "+", "\u0661",
            "\uFF41")
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 20_000)
  void takesWhatTheGrammarTakes(@ForAll("texts") String text) {
    Optional<Value> expected = Optional.empty();
    for (Map.Entry<String, Integer> form : FORMS.entrySet()) {
      Matcher digits = Pattern.compile(form.getKey()).matcher(Text.lower(text).replace("_", ""));
      if (digits.matches()) {
        expected =
            Optional.of(Long.parseLong(digits.group(1), form.getValue()))
                .filter(number -> number < 256)
                .map(number -> new Value.Bits(8, number));
      }
    }
    assertThat(new ValueType.Vector(8).parse(text)).isEqualTo(expected);
  }
}
