package org.gtsmith.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The public API for what a board gives back, and for comparing designs. Calls share no state. */
public final class Inspection {
  private Inspection() {}

  /** The primitives that have registers. */
  public enum Block {
    CHANNEL,
    COMMON
  }

  /** What is known of a dump besides its text. It is immutable: each change gives a copy. */
  public static final class DumpOptions {
    /** The settings that are text, spelled as a user types them. */
    public enum Key {
      /** The reference clock, with its unit. */
      REFCLK,
      /** With a spec: the link, mode and lane. For those left out, the nearest match is taken. */
      LINK,
      MODE,
      LANE,
      /** The hexadecimal bus address of register 0. */
      BASE,
      /** From one register's address to the next. */
      STRIDE,
      /** 10 or 16, for numbers without a mark. */
      RADIX
    }

    private final Map<Key, String> values;
    private final Optional<Path> spec;
    private final Optional<Path> common;

    private DumpOptions(Map<Key, String> values, Optional<Path> spec, Optional<Path> common) {
      this.values = values;
      this.spec = spec;
      this.common = common;
    }

    public static DumpOptions defaults() {
      return new DumpOptions(Map.of(), Optional.empty(), Optional.empty());
    }

    public DumpOptions with(Key key, String value) {
      Map<Key, String> more = new HashMap<>(values);
      more.put(key, value);
      return new DumpOptions(more, spec, common);
    }

    /** The spec to compare with. */
    public DumpOptions withSpec(Path file) {
      return new DumpOptions(values, Optional.of(file), common);
    }

    /** For a channel: a dump of its quad's common, by register number. */
    public DumpOptions withCommon(Path file) {
      return new DumpOptions(values, spec, Optional.of(file));
    }

    Optional<String> get(Key key) {
      return Optional.ofNullable(values.get(key));
    }

    Optional<Path> spec() {
      return spec;
    }

    Optional<Path> common() {
      return common;
    }
  }

  /**
   * What a dump holds.
   *
   * @param summary sentences, by what they are about
   * @param attributes spelled as in a manifest; those that are there in full, with a legal code
   * @param status the read-only registers
   */
  public record Decoded(
      Map<String, String> summary,
      List<Rate> rates,
      Map<String, String> attributes,
      Map<String, String> status) {}

  /** The line rate of "tx" or "rx" when it runs on "pll0" or "pll1". */
  public record Rate(String direction, String pll, BigDecimal bitsPerSecond) {}

  /**
   * The size of an eye.
   *
   * @param heightCodes in codes of ES_VERT_OFFSET
   * @param berFloor the least bit error ratio that the open points could have shown
   * @param summary the same in a sentence
   */
  public record Eye(double widthUi, int heightCodes, double berFloor, int points, String summary) {}

  /** What changed, and the same as text and as Markdown. */
  public record Diff(List<Difference> changes, String text, String markdown) {}

  /**
   * One change.
   *
   * @param before empty for what was added
   * @param after empty for what was removed
   */
  public record Difference(
      String topic,
      String subject,
      String name,
      Optional<String> before,
      Optional<String> after,
      String reason) {}

  /** Turns a register dump into attributes and rates, and runs the rules on them. */
  public static Result<Optional<Decoded>> decode(Path dump, Block block, DumpOptions options) {
    return Gtsmith.run(
        Optional.empty(), diagnostics -> DumpDecoding.run(dump, block, options, diagnostics));
  }

  /**
   * Measures the eye of a scan, and draws it into an SVG file, whole or not at all.
   *
   * @param ber the highest bit error ratio that counts as open; 0 where no error may occur
   */
  public static Result<Optional<Eye>> eye(Path scan, Optional<Path> picture, double ber) {
    return Gtsmith.run(
        Optional.empty(), diagnostics -> EyeDrawing.run(scan, picture, ber, diagnostics));
  }

  /** What changed between two designs: each a spec, a manifest, or an existing design. */
  public static Result<Optional<Diff>> diff(Path before, Path after) {
    return diff(before, after, DesignOptions.defaults());
  }

  /** The same, with options for each side that is an existing design. */
  public static Result<Optional<Diff>> diff(Path before, Path after, DesignOptions options) {
    return Gtsmith.run(
        Optional.empty(),
        diagnostics -> DesignDiffing.run(before, after, options.choices(), diagnostics));
  }
}
