package org.gtsmith.config.spec;

import java.util.List;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.quantity.Time;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Section;
import org.gtsmith.config.schema.Types;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Primitive;

/** The keys of a spec's top level, of a reference clock and of a quad. */
public final class SpecKeys {
  public static final Section TOP = new Section("the spec");
  public static final Key<Integer> FORMAT =
      TOP.add(Key.of("gtsmith", Types.integer(0, 1_000_000), "The format's version.").orElse(1));
  public static final Key<String> NAME =
      TOP.add(
          Key.of(
              "name",
              Types.TEXT,
              "The name of the module and of the output files. By default it is made from the"
                  + " spec's file name."));
  public static final Key<String> DESCRIPTION =
      TOP.add(Key.of("description", Types.TEXT, "Free text for the report."));
  public static final Key<String> DEVICE =
      TOP.add(
          Key.of(
              "device",
              Types.TEXT,
              "The part, as Vivado, ISE or the label on the chip spells it: `xc7a200tfbg676-2`,"
                  + " `xc7a200t-2fbg676`."));
  public static final Key<String> BOARD =
      TOP.add(
          Key.of(
              "board",
              Types.TEXT,
              "A built-in board, or the path of a board file from the spec's folder. It provides"
                  + " the part, the clocks and names for the lanes."));
  public static final Key<Frequency> SYSTEM_CLOCK =
      TOP.add(
          Key.of(
              "system_clock",
              Types.FREQUENCY,
              "The free-running clock for the DRP. If it is too fast for the DRP, the wrapper"
                  + " divides it."));
  public static final Key<Choices.Toolchain> TOOLCHAIN =
      TOP.add(
          Key.of(
                  "toolchain",
                  Types.choice(Choices.Toolchain.values()),
                  "With `nextpnr`, the Verilog and the XDC suit Yosys and nextpnr-xilinx, and what"
                      + " those cannot do is reported.")
              .orElse(Choices.Toolchain.VIVADO));
  public static final Key<Choices.Bus> BUS =
      TOP.add(
          Key.of(
              "bus",
              Types.choice(Choices.Bus.values()),
              "Adds a register block on this bus, through which software controls and watches the"
                  + " links."));
  public static final Key<Boolean> RESET_LOGIC =
      TOP.add(
          Key.group(
                  "reset_logic",
                  "The logic that brings the links up and switches their modes. With `off`, the"
                      + " wrapper has the raw reset and DRP ports instead, for a core that has its"
                      + " own reset logic.")
              .orElse(true));
  public static final Key<Time> STARTUP_WAIT =
      TOP.add(
          Key.of(
                  "reset_logic.startup_wait",
                  Types.time(
                      Time.of("500 ns"),
                      Time.of("1 s"),
                      "UG482 allows no reset in the first 500 ns after configuration"),
                  "The shortest wait between configuration and the first reset.")
              .orElse(Time.of("10 us")));
  public static final Key<Time> TIMEOUT =
      TOP.add(
          Key.of(
              "reset_logic.timeout",
              Types.time(
                  Time.of("300 us"), Time.of("1 s"), "the CDR alone gets up to 200 us to lock"),
              "Each step of a reset gets at least this long before it is started again. The default"
                  + " is the longest time that the hardware may need, which is 3 ms for most"
                  + " designs. A shorter value is raised to that."));
  public static final Key<Boolean> REFCLK_IN_FABRIC =
      TOP.add(
          Key.of(
                  "reset_logic.refclk_in_fabric",
                  Types.BOOLEAN,
                  "With `false`, the reset logic takes no reference clock into the fabric. That is"
                      + " the default with `toolchain: nextpnr`.")
              .orElse(true));
  public static final Key<List<Node.Entry>> REFCLKS =
      TOP.add(Key.of("refclks", Types.NAMED, "The reference clocks."));
  public static final Key<List<Node.Entry>> LINKS =
      TOP.add(Key.of("links", Types.NAMED, "The links."));
  public static final Key<List<Node.Entry>> QUADS =
      TOP.add(Key.of("quads", Types.NAMED, "Settings of whole quads, by bank number."));
  public static final Key<List<Node.Entry>> WAIVE =
      TOP.add(
          Key.of(
              "waive",
              Types.NAMED,
              "Warnings to accept. Give each code with your reason; the report shows the reason."));

  public static final Section REFCLK = new Section("a reference clock");
  public static final Key<Frequency> FREQUENCY =
      REFCLK.add(
          Key.of(
              "frequency",
              Types.FREQUENCY,
              "Its exact frequency: `148.5/1.001 MHz`, not `148.35 MHz`."));
  public static final Key<String> PIN =
      REFCLK.add(Key.of("pin", Types.TEXT, "A package pin of its MGTREFCLK pair."));
  public static final Key<Integer> BANK =
      REFCLK.add(
          Key.of("quad", Types.integer(0, 999), "In place of `pin`: the quad's bank number."));
  public static final Key<Integer> INPUT =
      REFCLK.add(
          Key.of("input", Types.oneOf(List.of(0, 1)), "With `quad`: MGTREFCLK0 or MGTREFCLK1."));

  public static final Key<Choices.RefclkSource> FROM =
      REFCLK.add(
          Key.of(
                  "from",
                  Types.choice(Choices.RefclkSource.values()),
                  "With `fabric`, the clock is an input of the wrapper and reaches the PLL on"
                      + " GTGREFCLK. That adds jitter, and UG482 reserves it for testing.")
              .orElse(Choices.RefclkSource.PINS));
  public static final Key<Boolean> PADS =
      REFCLK.add(
          Key.group(
              "pads",
              "The names of its pads in your top level, for the constraints. By default they are"
                  + " the names of the wrapper's ports."));
  public static final Key<String> PAD_P =
      REFCLK.add(Key.of("pads.p", PadNames.ONE, "The port on the P pin."));
  public static final Key<String> PAD_N =
      REFCLK.add(Key.of("pads.n", PadNames.ONE, "The port on the N pin."));

  public static final Section QUAD = new Section("a quad");
  public static final Key<Overrides> COMMON_ATTRIBUTES =
      QUAD.add(
          Key.of(
                  "attributes",
                  Overrides.attributes(Primitive.COMMON),
                  "Attribute values that you set directly, for every mode. They are checked like"
                      + " all other values.")
              .orElse(Overrides.NONE));
  public static final Key<Boolean> SHARE =
      QUAD.add(
          Key.group(
                  "share",
                  "Declares that another core uses some channels and one PLL of this quad.")
              .orElse(false));
  public static final Key<Pll> SHARE_PLL =
      QUAD.add(Key.of("share.pll", Types.choice(Pll.values()), "The other core's PLL."));
  public static final Key<Choices.Owner> SHARE_COMMON =
      QUAD.add(
          Key.of(
                  "share.common",
                  Types.choice(Choices.Owner.values()),
                  "Who instantiates GTPE2_COMMON.")
              .orElse(Choices.Owner.OURS));
  public static final Key<String> SHARE_REFCLK =
      QUAD.add(Key.of("share.refclk", Types.TEXT, "The other core's reference clock."));
  public static final Key<String> SHARE_PROTOCOL =
      QUAD.add(Key.of("share.protocol", Types.TEXT, "The other core's protocol."));
  public static final Key<LineRate> SHARE_RATE =
      QUAD.add(
          Key.of(
              "share.line_rate",
              Types.RATE,
              "The other core's line rate. It is not needed if the protocol has only one rate."));

  private SpecKeys() {}
}
