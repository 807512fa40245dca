package org.gtsmith.simulation.bench;

import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.drp.Direction;

/** The streams of gtsmith_bench_source, with the numbers that it gives them. */
enum TestStream {
  RAW(0),
  SYMBOLS(1),
  BLOCKS_66(2),
  BLOCKS_67(3);

  private final int code;

  TestStream(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  /**
   * Where the user's logic has the gearbox, the raw stream will do. It has no commas, so a link
   * that looks for them in raw symbols gets 8B/10B, at both ends.
   */
  static TestStream of(BenchStep step, Direction direction) {
    Datapath path = step.path(direction);
    if (path.coding().value().usesGearbox()) {
      return path.coding().value() == Choices.Encoding.CODE_64B67B ? BLOCKS_67 : BLOCKS_66;
    }
    boolean coded = path.lineCode().value() == Choices.Encoding.CODE_8B10B;
    boolean sought =
        seeksComma(step.mode())
            || step.joint().facing(direction).filter(TestStream::seeksComma).isPresent();
    return coded || sought ? SYMBOLS : RAW;
  }

  private static boolean seeksComma(ModeDesign mode) {
    return mode.has(Feature.COMMA) && mode.mode().rx().rawTenBit();
  }
}
