package org.gtsmith.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.spec.Boards;
import org.gtsmith.config.spec.Symbol;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Direction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Compares the tables with the folder of facts that {@code -Dfacts=DIR} names. */
@Tag("facts")
class FactsTest {
  private static Path path(String name) {
    return Path.of(System.getProperty("facts"), name);
  }

  private static JsonNode facts(String name) throws IOException {
    return new ObjectMapper().readTree(path("facts/" + name + ".json").toFile());
  }

  private static List<String> texts(JsonNode object, String... keys) {
    return Arrays.stream(keys).map(key -> object.get(key).asText()).toList();
  }

  private static List<String> row(Object... cells) {
    return Arrays.stream(cells).map(Object::toString).toList();
  }

  @Test
  void thePartsHaveTheirSitesAndPins() throws IOException {
    Map<String, List<List<Object>>> wanted = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : facts("packages").properties()) {
      JsonNode part = entry.getValue();
      List<List<Object>> quads = new ArrayList<>();
      for (JsonNode quad : part.get("quads")) {
        List<Object> rows = new ArrayList<>();
        quads.add(rows);
        rows.add(texts(quad, "bank", "common_site"));
        quad.get("refclks").forEach(r -> rows.add(texts(r, "index", "ibufds_site", "p", "n")));
        quad.get("lanes")
            .forEach(c -> rows.add(texts(c, "index", "channel_site", "txp", "txn", "rxp", "rxn")));
      }
      part.get("speed_grades").forEach(grade -> wanted.put(entry.getKey() + grade.asText(), quads));
      part.path("same_gtp_pinout")
          .forEachEntry(
              (twin, grades) -> grades.forEach(g -> wanted.put(twin + g.asText(), quads)));
    }
    assertThat(Parts.all())
        .extracting(Part::toString)
        .containsExactlyInAnyOrderElementsOf(wanted.keySet());
    for (Part part : Parts.all()) {
      List<List<Object>> quads = new ArrayList<>();
      for (Quad quad : part.quads()) {
        List<Object> rows = new ArrayList<>();
        quads.add(rows);
        rows.add(row(quad.bank(), quad.common()));
        quad.inputs().forEach(r -> rows.add(row(r.index(), r.site(), r.p(), r.n())));
        quad.channels()
            .forEach(c -> rows.add(row(c.index(), c.site(), c.txp(), c.txn(), c.rxp(), c.rxn())));
      }
      assertThat(quads)
          .as("%s", part)
          .containsExactlyInAnyOrderElementsOf(wanted.get(part.toString()));
    }
  }

  @Test
  void theBoardsHaveTheirClocksAndLanes() throws IOException {
    JsonNode boards = facts("boards").get("boards");
    assertThat(Boards.names())
        .containsExactlyInAnyOrderElementsOf(
            boards.propertyStream().map(Map.Entry::getKey).toList());
    for (String name : Boards.names()) {
      Board board = Boards.find(name).orElseThrow();
      JsonNode fact = boards.get(name);
      assertThat(board.title()).isEqualTo(fact.get("name").asText());
      assertThat(board.parts())
          .isEqualTo(fact.get("parts").valueStream().map(JsonNode::asText).toList());
      assertThat(board.systemClock()).as(name).isEqualTo(frequency(fact.get("sysclk")));
      assertThat(board.clocks()).as(name).hasSameSizeAs(fact.get("refclks"));
      assertThat(board.lanes()).as(name).hasSameSizeAs(fact.get("lanes"));
      for (String partName : board.parts()) {
        Part part = Parts.find(partName, "board", Span.NONE, new Diagnostics()).orElseThrow();
        fact.get("refclks").forEach(clock -> compareClock(board, part, clock));
        fact.get("lanes").forEach(lane -> compareLane(board, part, lane));
      }
    }
  }

  private static Optional<Frequency> frequency(JsonNode clock) {
    return clock.hasNonNull("mhz")
        ? Optional.of(Frequency.of(clock.get("mhz") + " MHz"))
        : Optional.empty();
  }

  private static void compareClock(Board board, Part part, JsonNode fact) {
    Board.Clock clock = board.clock(fact.get("name").asText()).orElseThrow();
    Quad.RefclkInput input = part.refclkWithPin(clock.pin()).orElseThrow();
    assertThat(row(input.bank(), input.index(), clock.pin(), input.n()))
        .as(board.name())
        .isEqualTo(texts(fact, "bank", "refclk", "p", "n"));
    assertThat(clock.frequency()).as(board.name()).isEqualTo(frequency(fact));
    assertThat(clock.confirmed())
        .as("%s of %s", clock, board.name())
        .isEqualTo(!fact.get("mhz_basis").asText().matches(".*(convention|name only).*"));
  }

  private static void compareLane(Board board, Part part, JsonNode fact) {
    Board.Lane lane = board.lane(fact.get("name").asText()).orElseThrow();
    Quad.Channel channel = part.channelWithPin(lane.anyPin()).orElseThrow();
    assertThat(row(channel.bank(), channel.index()))
        .as(board.name())
        .isEqualTo(texts(fact, "bank", "channel"));
    for (Direction direction : Direction.values()) {
      assertThat(lane.pins().get(direction))
          .as(board.name())
          .isEqualTo(fact.get(direction.key() + "p").textValue());
      assertThat(lane.inverted().contains(direction))
          .as("%s of %s", lane, board.name())
          .isEqualTo(fact.path(direction.key() + "_inverted").asBoolean());
    }
  }

  @Test
  void theSymbolsAreThoseOfAppendixC() throws IOException {
    Matcher row =
        Pattern.compile(
                "(?m)^([KD]\\d+\\.\\d)(?:\\(1\\))? ([01]{3} [01]{5}) ([01]{6} [01]{4}) ([01]{6}"
                    + " [01]{4})")
            .matcher(Files.readString(path("ug482.txt")));
    List<String> controls = new ArrayList<>();
    int rows = 0;
    while (row.find()) {
      rows++;
      Symbol.Coded symbol = Symbol.Coded.parse(row.group(1)).orElseThrow();
      assertThat(symbol.word() & 0xFF)
          .as(row.group())
          .isEqualTo(Integer.parseInt(row.group(2).replace(" ", ""), 2));
      if (symbol.control()) {
        controls.add(row.group(1));
        assertThat(firstBitLowest(row.group(3))).as(row.group()).isEqualTo(symbol.onTheLine(false));
        assertThat(firstBitLowest(row.group(4))).as(row.group()).isEqualTo(symbol.onTheLine(true));
      }
    }
    assertThat(rows).isEqualTo(256 + 12);
    assertThat(Symbol.Coded.controlNames()).isEqualTo(controls);
  }

  private static int firstBitLowest(String group) {
    return Integer.reverse(Integer.parseInt(group.replace(" ", ""), 2)) >>> 22;
  }
}
