package org.gtsmith.simulation.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The 8B/10B code that a channel sends and accepts, by its properties and against the guide. */
class LineCodeTest {
  private static final int K = 0x100;
  private static final int DISPARITY_ERROR = 0x200;
  private static final Set<Integer> CONTROLS =
      Set.of(0x1C, 0x3C, 0x5C, 0x7C, 0x9C, 0xBC, 0xDC, 0xFC, 0xF7, 0xFB, 0xFD, 0xFE);
  private static final Set<Integer> COMMAS = Set.of(K | 0x3C, K | 0xBC, K | 0xFC);

  /** A character as it was sent: its bits in order, and those of the D0.0 after it. */
  private record Sent(int character, boolean positive, String bits, String next) {
    int excess() {
      return 2 * bits.replace("0", "").length() - 10;
    }

    boolean endsPositive() {
      return positive == (excess() == 0);
    }
  }

  private static final List<Sent> SENT = new ArrayList<>();
  private static final List<List<String>> DECODED = new ArrayList<>();

  @BeforeAll
  static void sendEveryCharacterAndReceiveEveryCode(@TempDir Path folder) {
    Benches benches = new Benches(folder);
    for (List<String> words : benches.simulate("pins", "", "encoder").passes().after("coded")) {
      List<Integer> numbers = words.stream().map(Integer::valueOf).toList();
      int character = numbers.get(0) % 0x200;
      if (character < K || CONTROLS.contains(character - K)) {
        SENT.add(
            new Sent(
                character,
                numbers.get(0) >= 0x200,
                inOrder(numbers.get(1)),
                inOrder(numbers.get(2))));
      }
    }
    DECODED.addAll(benches.simulate("pins", "", "decoder").passes().after("decoded"));
    assertThat(SENT).hasSize(2 * (256 + 12));
    assertThat(DECODED).hasSize(2 * 1024);
  }

  private static String inOrder(int code) {
    return new StringBuilder(Integer.toBinaryString(code | 0x400)).reverse().substring(0, 10);
  }

  @Test
  void eachCodeMendsTheDisparityAndPassesItOn() {
    for (Sent sent : SENT) {
      assertThat(sent.excess()).as("%s", sent).isIn(0, sent.positive() ? -2 : 2);
      assertThat(sent.next())
          .as("%s", sent)
          .isEqualTo(sent.endsPositive() ? "0110001011" : "1001110100");
    }
  }

  @Test
  void noCodeStandsForTwoCharacters() {
    Map<String, Integer> characters = new HashMap<>();
    for (Sent sent : SENT) {
      assertThat(characters.computeIfAbsent(sent.bits(), bits -> sent.character()))
          .isEqualTo(sent.character());
    }
  }

  @Test
  void noTwoCharactersMakeALongRunOrAFalseComma() {
    for (Sent first : SENT) {
      for (Sent second : SENT) {
        // K28.7 is known to make false commas, and is for tests only.
        if (second.positive() == first.endsPositive() && first.character() != (K | 0xFC)) {
          String bits = first.bits() + second.bits();
          boolean sound = !bits.contains("000000") && !bits.contains("111111");
          for (int at = 0; at < 10; at++) {
            boolean comma = bits.startsWith("0011111", at) || bits.startsWith("1100000", at);
            sound &= comma == (at == 0 && COMMAS.contains(first.character()));
          }
          assertThat(sound).as("%s then %s", first, second).isTrue();
        }
      }
    }
  }

  @Test
  void theDecoderUndoesEachCodeAndFlagsEveryOther() {
    for (List<String> words : DECODED) {
      List<Integer> numbers = words.stream().map(Integer::valueOf).toList();
      int code = numbers.get(0) % 0x400;
      boolean positive = numbers.get(0) >= 0x400;
      String bits = inOrder(code);
      List<Sent> meanings = SENT.stream().filter(sent -> sent.bits().equals(bits)).toList();
      if (meanings.isEmpty()) {
        assertThat(numbers.subList(1, 4)).as(bits).containsExactly(code, 1, 0);
      } else {
        int character = meanings.get(0).character();
        boolean fits = meanings.stream().anyMatch(sent -> sent.positive() == positive);
        assertThat(numbers.subList(1, 4))
            .as(bits)
            .containsExactly(
                character | (fits ? 0 : DISPARITY_ERROR), 0, COMMAS.contains(character) ? 1 : 0);
      }
    }
  }

  @Test
  @Tag("facts")
  void everyCodeIsThatOfAppendixC() throws IOException {
    String guide = Files.readString(Path.of(System.getProperty("facts"), "ug482.txt"));
    Matcher row =
        Pattern.compile(
                "([DK])(\\d+)\\.(\\d)\\S* [01]{3} [01]{5} ([01]{6} [01]{4}) ([01]{6} [01]{4})")
            .matcher(guide);
    Map<Integer, List<String>> listed = new HashMap<>();
    while (row.find()) {
      int data = Integer.parseInt(row.group(3)) * 32 + Integer.parseInt(row.group(2));
      listed.put(row.group(1).equals("K") ? K | data : data, List.of(row.group(4), row.group(5)));
    }
    assertThat(listed).hasSize(256 + 12);
    for (Sent sent : SENT) {
      assertThat(sent.bits())
          .as("%s", sent)
          .isEqualTo(listed.get(sent.character()).get(sent.positive() ? 1 : 0).replace(" ", ""));
    }
  }
}
