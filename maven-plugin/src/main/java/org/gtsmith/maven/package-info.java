/**
 * The Maven goals, a class for each, over the public API. {@code SpecsMojo} finds the specs for all
 * of them, and {@code BuildLog} turns diagnostics into Maven's log and verdict.
 */
package org.gtsmith.maven;
