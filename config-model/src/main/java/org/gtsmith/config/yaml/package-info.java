/**
 * Reads YAML or JSON into a tree of raw text, in which every value knows its line and column. It
 * guesses no types; the {@code schema} package gives the text a meaning. The limits on nesting and
 * aliases are enforced here.
 */
package org.gtsmith.config.yaml;
