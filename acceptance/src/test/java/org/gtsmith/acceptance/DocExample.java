package org.gtsmith.acceptance;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.testing.Disk;

/** A fenced block of the manual. {@code page} is relative to the repository's root. */
record DocExample(String page, String language, String text) {
  static List<String> pages() {
    return Stream.concat(
            Stream.of(Run.ROOT.resolve("README.md")), Disk.files(Run.ROOT.resolve("docs")).stream())
        .map(Run.ROOT::relativize)
        .map(Path::toString)
        .filter(name -> name.endsWith(".md"))
        .toList();
  }

  static List<DocExample> on(String page) {
    return Pattern.compile("(?sm)^```(\\w*)\n(.*?)^```")
        .matcher(Disk.read(Run.ROOT.resolve(page)))
        .results()
        .map(block -> new DocExample(page, block.group(1), block.group(2)))
        .toList();
  }

  /** The text of the page's first block that has these words. */
  static String containing(String page, String words) {
    return on(page).stream()
        .map(DocExample::text)
        .filter(text -> text.contains(words))
        .findFirst()
        .orElseThrow(() -> new AssertionError(page + " has no example with " + words));
  }

  /** The name in a comment on the first line, as in {@code # eth.yaml}. */
  Optional<String> fileName() {
    return firstLine("(?:#|//) (\\w+\\.\\w+)");
  }

  /** The generated file that the block quotes, as in {@code // From gtp/sfp.v}. */
  Optional<String> quotedFile() {
    return firstLine("// From (\\S+)");
  }

  private Optional<String> firstLine(String patternWithName) {
    return Pattern.compile("\\A" + patternWithName + "\n")
        .matcher(text)
        .results()
        .map(name -> name.group(1))
        .findFirst();
  }

  boolean isSpec() {
    return language.equals("yaml") && text.matches("(?sm).*^links:.*");
  }

  /** Commands after {@code $}, each with what it prints. */
  boolean isSession() {
    return text.startsWith("$ ");
  }

  boolean isScript() {
    return language.equals("sh")
        || (text.startsWith("gtsmith ") && !text.startsWith("gtsmith bench test of"));
  }
}
