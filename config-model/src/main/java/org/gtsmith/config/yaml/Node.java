package org.gtsmith.config.yaml;

import java.util.List;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/** A YAML value as raw text with its place. Nothing has guessed a type for it. */
public sealed interface Node {
  Span span();

  /** A word, number or string. It is empty where a key has no value. */
  record Scalar(String text, Span span) implements Node {}

  record Sequence(List<Node> items, Span span) implements Node {}

  /** Entries in the order of the text, with merges applied and no key twice. */
  record Mapping(List<Entry> entries, Span span) implements Node {}

  record Entry(Scalar key, Node value) {
    public String name() {
      return key.text();
    }
  }

  default boolean isEmpty() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }

  /** The value as a list of one item. A sequence overrides it with its own items. */
  default List<Node> items() {
    return List.of(this);
  }

  /** For messages: the text of a scalar, or what kind of value it is. */
  default String describe() {
    if (this instanceof Scalar scalar) {
      return isEmpty() ? "empty" : Text.quote(scalar.text());
    }
    return this instanceof Sequence ? "a list" : "a mapping";
  }
}
