/**
 * Compares two designs by their manifests. Each is read into a tree of parts and facts, and what
 * differs is laid out as text or Markdown. An existing design has no manifest, so {@link
 * org.gtsmith.inspect.diff.ValueDifferences} compares it by its primitives.
 */
package org.gtsmith.inspect.diff;
