package org.gtsmith.config.spec;

import java.util.List;
import java.util.Optional;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.schema.Section;
import org.gtsmith.config.schema.Shape;
import org.gtsmith.config.schema.Type;
import org.gtsmith.config.schema.Types;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;

/** The keys of a board file. */
public final class BoardKeys {
  private static final Type<String> PIN = word("[A-Z]{1,2}[1-9]\\d?", "a package pin, such as B26");
  private static final Type<String> STANDARD =
      word("[A-Z][A-Z0-9_]{0,31}", "an I/O standard, such as LVCMOS33");
  private static final String UNCONFIRMED =
      "With `false`, gtsmith says that the value is unconfirmed.";

  public static final Section TOP = new Section("a board file");
  public static final Key<String> TITLE =
      TOP.add(Key.of("title", Types.TEXT, "The board's name, for the report."));
  public static final Key<List<Located<String>>> DEVICE =
      TOP.add(
          Key.of(
              "device",
              Types.listOf(located(Types.TEXT)),
              "Its part; or the parts that it is sold with, the usual one first."));
  public static final Key<Boolean> SYSTEM_CLOCK =
      TOP.add(
          Key.group("system_clock", "Its free-running clock for the fabric.")
              .shortFor("frequency"));
  public static final Key<Frequency> SYSTEM_FREQUENCY =
      TOP.add(
          Key.of(
              "system_clock.frequency",
              Types.FREQUENCY,
              "The default of the spec's `system_clock`."));
  public static final Key<String> SYSTEM_PIN =
      TOP.add(
          Key.of(
              "system_clock.pin",
              PIN,
              "Its pin, or the P pin of a pair. The example takes its clock there."));
  public static final Key<String> SYSTEM_N_PIN =
      TOP.add(Key.of("system_clock.n_pin", PIN, "The N pin of a pair."));
  public static final Key<String> SYSTEM_STANDARD =
      TOP.add(Key.of("system_clock.iostandard", STANDARD, "It is needed with `pin`."));
  public static final Key<List<Node.Entry>> REFCLKS =
      TOP.add(Key.of("refclks", Types.NAMED, "Its reference clocks."));
  public static final Key<List<Node.Entry>> LANES =
      TOP.add(Key.of("lanes", Types.NAMED, "Names for the lanes of its connectors."));
  public static final Key<List<Node.Entry>> STATIC_PINS =
      TOP.add(
          Key.of(
              "static_pins",
              Types.NAMED,
              "Outputs to hold at one level, such as a clock select or a transmit enable. The"
                  + " example drives them."));
  public static final Key<List<String>> NOTES =
      TOP.add(Key.of("notes", Types.listOf(Types.TEXT), "Text for the report."));

  public static final Section REFCLK = new Section("a board's reference clock");
  public static final Key<String> REFCLK_PIN =
      REFCLK.add(Key.of("pin", PIN, "A pin of its MGTREFCLK pair."));
  public static final Key<Frequency> REFCLK_FREQUENCY =
      REFCLK.add(
          Key.of(
              "frequency",
              Types.FREQUENCY,
              "Leave it out if a plug-in card or a programmable chip sets it. The spec then gives"
                  + " it."));
  public static final Key<Boolean> REFCLK_CONFIRMED =
      REFCLK.add(Key.of("confirmed", Types.BOOLEAN, UNCONFIRMED).orElse(true));

  public static final Section LANE = new Section("a board's lane");
  public static final Key<String> TX =
      LANE.add(Key.of("tx", PIN, "The FPGA's TX P pin. Leave it out if TX is not wired."));
  public static final Key<String> RX =
      LANE.add(Key.of("rx", PIN, "The FPGA's RX P pin. Leave it out if RX is not wired."));
  public static final Key<List<Direction>> INVERT =
      LANE.add(
          Key.of(
              "invert",
              Types.listOf(Types.choice(Direction.values())),
              "The directions whose P and N the board swaps."));

  public static final Section STATIC_PIN = new Section("a static pin");
  public static final Key<String> STATIC_AT =
      STATIC_PIN.add(Key.of("pin", PIN, "Its package pin."));
  public static final Key<Integer> LEVEL =
      STATIC_PIN.add(Key.of("level", Types.oneOf(List.of(0, 1)), "The level to hold."));
  public static final Key<String> STATIC_STANDARD =
      STATIC_PIN.add(Key.of("iostandard", STANDARD, "It must suit the voltage of the pin's bank."));
  public static final Key<String> DESCRIPTION =
      STATIC_PIN.add(Key.of("description", Types.TEXT, "What that level does, for the report."));
  public static final Key<Boolean> STATIC_CONFIRMED =
      STATIC_PIN.add(Key.of("confirmed", Types.BOOLEAN, UNCONFIRMED).orElse(true));

  private BoardKeys() {}

  /** A word that goes into the constraints, in upper case. */
  private static Type<String> word(String pattern, String description) {
    return new Type<String>(
            description,
            reading ->
                reading
                    .text()
                    .map(Text::upper)
                    .flatMap(text -> text.matches(pattern) ? Optional.of(text) : reading.refuse()))
        .shaped(new Shape.Scalar(List.of()));
  }

  private static Type<Located<String>> located(Type<String> type) {
    return new Type<Located<String>>(
            type.description(),
            reading ->
                type.reader()
                    .apply(reading)
                    .map(
                        text ->
                            new Located<>(
                                text, reading.key(), reading.node().span(), Located.Layer.SPEC)))
        .shaped(type.shape());
  }
}
