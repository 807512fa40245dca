package org.gtsmith.inspect.diff;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.inspect.InspectionProblem;

/**
 * A node of a manifest, with its path. Its methods throw {@link Malformed} for a member that is
 * absent or of the wrong kind.
 */
record ManifestValue(JsonNode node, JsonPointer path, Source source) {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(32).build())
              .build());

  /** The reason why a text is not a manifest. */
  static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Span span;
    final String reason;

    Malformed(Span span, String reason) {
      super(reason, null, false, false);
      this.span = span;
      this.reason = reason;
    }

    void report(Diagnostics diagnostics) {
      diagnostics.report(
          InspectionProblem.MANIFEST_SYNTAX,
          span,
          reason,
          "write the manifest again with `gtsmith compile`, or give its spec");
    }
  }

  static ManifestValue parse(Source source) {
    try (JsonParser parser = MAPPER.createParser(source.text())) {
      try {
        JsonNode root = MAPPER.readTree(parser);
        if (parser.nextToken() != null) {
          throw new Malformed(
              at(parser.currentTokenLocation(), source), "there is text after the manifest's end");
        }
        return new ManifestValue(root, JsonPointer.empty(), source);
      } catch (JsonProcessingException e) {
        Span span = at(parser.currentLocation(), source);
        String cause =
            source.line(span.line()).startsWith("<<<<<<<")
                ? "it holds a merge conflict"
                : Text.visible(e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", ""));
        throw new Malformed(span, "the manifest is not well-formed JSON: " + cause);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Jackson's nodes keep no positions, so this reads the text again up to the path. */
  Span span() {
    try (JsonParser parser = MAPPER.createParser(source.text())) {
      while (parser.nextToken() != null) {
        if (!parser.hasToken(JsonToken.FIELD_NAME)
            && parser.getParsingContext().pathAsPointer().equals(path)) {
          break;
        }
      }
      return at(parser.currentTokenLocation(), source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Span at(JsonLocation location, Source source) {
    return new Span(
        source, Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()), 1);
  }

  boolean has(String name) {
    return node.has(name);
  }

  /** A member that must be there, and be a string, a number or a boolean. */
  String word(String name) {
    return member(name)
        .expect(value -> value.isValueNode() && !value.isNull(), name, "a string or number")
        .node
        .asText();
  }

  ManifestValue object(String name) {
    return member(name).expect(JsonNode::isObject, name, "an object");
  }

  /** The members of an object, each as a {@link #word}; none where the object is absent. */
  Map<String, String> words(String name) {
    Map<String, String> words = new LinkedHashMap<>();
    if (has(name)) {
      ManifestValue object = object(name);
      object.node.fieldNames().forEachRemaining(key -> words.put(key, object.word(key)));
    }
    return words;
  }

  /** The items of an array; none where the array is absent. */
  List<ManifestValue> list(String name) {
    if (!has(name)) {
      return List.of();
    }
    ManifestValue array = member(name).expect(JsonNode::isArray, name, "an array");
    return IntStream.range(0, array.node.size())
        .mapToObj(at -> new ManifestValue(array.node.get(at), array.path.appendIndex(at), source))
        .toList();
  }

  /** The strings of an array. */
  List<String> texts(String name) {
    return list(name).stream()
        .map(item -> item.expect(JsonNode::isTextual, name, "an array of strings").node.asText())
        .toList();
  }

  ManifestValue member(String name) {
    if (!has(name)) {
      throw new Malformed(span(), "the manifest lacks " + Text.quote(name) + " here");
    }
    return new ManifestValue(node.get(name), path.appendProperty(name), source);
  }

  private ManifestValue expect(Predicate<JsonNode> kind, String name, String what) {
    if (!kind.test(node)) {
      throw new Malformed(span(), Text.quote(name) + " of the manifest is not " + what);
    }
    return this;
  }
}
