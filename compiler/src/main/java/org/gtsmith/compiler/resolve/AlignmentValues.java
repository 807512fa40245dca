package org.gtsmith.compiler.resolve;

import static org.gtsmith.drp.Attr.ALIGN_COMMA_DOUBLE;
import static org.gtsmith.drp.Attr.ALIGN_COMMA_ENABLE;
import static org.gtsmith.drp.Attr.ALIGN_COMMA_WORD;
import static org.gtsmith.drp.Attr.ALIGN_MCOMMA_VALUE;
import static org.gtsmith.drp.Attr.ALIGN_PCOMMA_VALUE;
import static org.gtsmith.drp.Attr.DEC_MCOMMA_DETECT;
import static org.gtsmith.drp.Attr.DEC_PCOMMA_DETECT;
import static org.gtsmith.drp.Attr.DEC_VALID_COMMA_ONLY;
import static org.gtsmith.drp.Attr.RXSLIDE_MODE;
import static org.gtsmith.drp.Attr.SHOW_REALIGN_COMMA;
import static org.gtsmith.drp.Pin.RXCOMMADETEN;
import static org.gtsmith.drp.Pin.RXMCOMMAALIGNEN;
import static org.gtsmith.drp.Pin.RXPCOMMAALIGNEN;

import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.config.spec.Symbol;
import org.gtsmith.diagnostics.Text;

/** Comma detection, alignment and slide. */
final class AlignmentValues {
  private AlignmentValues() {}

  static void resolve(Mode mode, Settings out) {
    Located<Boolean> comma = mode.comma();
    Located<Choices.Slide> slide = mode.get(LinkKeys.SLIDE);
    boolean slides = slide.value() != Choices.Slide.OFF;
    String state = comma.value() ? "comma detection is on" : "comma detection is off";
    out.set(
        RXCOMMADETEN,
        comma.value() || slides,
        comma.value() || !slides ? state : "a slide needs the alignment block (UG482 table 4-25)",
        comma);
    out.set(DEC_MCOMMA_DETECT, comma.value(), state, comma);
    out.set(DEC_PCOMMA_DETECT, comma.value(), state, comma);
    if (comma.value()) {
      pattern(mode, out);
      Located<Boolean> align =
          mode.settings()
              .get(
                  LinkKeys.COMMA_ALIGN,
                  !slide.value().manual() && !mode.get(LinkKeys.FIXED_LATENCY).value());
      String moves =
          align.value() ? "commas move the word boundary" : "commas leave the word boundary alone";
      out.set(RXPCOMMAALIGNEN, align.value(), moves, align);
      out.set(RXMCOMMAALIGNEN, align.value(), moves, align);
    }
    if (slides) {
      out.setLocked(
          RXSLIDE_MODE, slide.value().name(), "slide " + Text.lower(slide.value().name()), slide);
      out.set(SHOW_REALIGN_COMMA, false, "a slide needs it off (UG482 table 4-26)", slide);
    } else if (slide.written()) {
      out.set(RXSLIDE_MODE, "OFF", "slide off", slide);
    }
  }

  private static void pattern(Mode mode, Settings out) {
    Located<Symbol.Coded> symbol = mode.get(LinkKeys.COMMA_SYMBOL);
    out.set(
        ALIGN_PCOMMA_VALUE,
        symbol.value().onTheLine(false),
        symbol.value() + " at negative disparity",
        symbol);
    out.set(
        ALIGN_MCOMMA_VALUE,
        symbol.value().onTheLine(true),
        symbol.value() + " at positive disparity",
        symbol);
    mode.find(LinkKeys.COMMA_PLUS)
        .ifPresent(bits -> out.set(ALIGN_PCOMMA_VALUE, bits.value(), "the plus pattern", bits));
    mode.find(LinkKeys.COMMA_MINUS)
        .ifPresent(bits -> out.set(ALIGN_MCOMMA_VALUE, bits.value(), "the minus pattern", bits));
    mode.find(LinkKeys.COMMA_MASK)
        .ifPresent(
            mask ->
                out.set(
                    ALIGN_COMMA_ENABLE, mask.value(), "the bits of a comma that must match", mask));
    Located<Integer> boundary = mode.get(LinkKeys.COMMA_BOUNDARY);
    out.set(
        ALIGN_COMMA_WORD,
        Math.min(2, boundary.value()),
        boundary.value() == 1 ? "a comma lands on any byte" : "a comma lands on an even byte",
        boundary);
    Located<Boolean> twice = mode.get(LinkKeys.COMMA_DOUBLE);
    if (twice.value()) {
      out.set(ALIGN_COMMA_DOUBLE, true, "the plus pattern, then the minus pattern", twice);
      out.set(SHOW_REALIGN_COMMA, false, "a double comma needs it off (UG482 table 4-26)", twice);
    }
    Located<Boolean> validOnly = mode.get(LinkKeys.COMMA_VALID_ONLY);
    if (validOnly.value()) {
      out.set(DEC_VALID_COMMA_ONLY, true, "only K28.1, K28.5 and K28.7 are flagged", validOnly);
    }
  }
}
