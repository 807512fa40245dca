package org.gtsmith.importer.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.elaborate.Elaboration;

/** One code of a comment such as {@code // gtsmith: waive cdr-setting, pll-range: the reason}. */
record WaiverComment(String code, Span span) {
  private static final Pattern COMMENT =
      Pattern.compile(
          "(?i)(?://|--|/\\*|^\\s*+\\*)[\\s*/-]*+gtsmith(?::|\\s)\\s*+waive\\b:?\\s*+([\\w-]*+(?:\\s*+,\\s*+[\\w-]++)*+)");

  /** A line that may stand between a waiver and its instance: a comment, or an attribute. */
  private static final Pattern BETWEEN =
      Pattern.compile("\\s*+(//|--|/?\\*|\\(\\*.*\\*\\)\\s*$|$)");

  static List<WaiverComment> in(Source source) {
    List<WaiverComment> found = new ArrayList<>();
    if (!Text.lower(source.text()).contains("waive")) {
      return found;
    }
    for (int line = 1; line <= source.lines().size(); line++) {
      Matcher comment = COMMENT.matcher(source.line(line));
      if (comment.find()) {
        Span span =
            new Span(source, line, comment.start(1) + 1, Math.max(1, comment.group(1).length()));
        Text.parts(comment.group(1), ',')
            .forEach(code -> found.add(new WaiverComment(Text.lower(code.strip()), span)));
      }
    }
    return found;
  }

  /** Whether it stands in the text of an instance, or in the comments right above it. */
  boolean isAt(Elaboration.Step step) {
    if (!span.source().equals(step.start().source()) || span.line() > step.lastLine()) {
      return false;
    }
    for (int line = span.line(); line < step.start().line(); line++) {
      if (!BETWEEN.matcher(span.source().line(line)).lookingAt()) {
        return false;
      }
    }
    return true;
  }
}
