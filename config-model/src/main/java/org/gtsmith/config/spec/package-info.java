/**
 * The spec format. {@link SpecKeys} and {@link LinkKeys} declare it, and {@link SpecReader} reads
 * it into a {@link Spec}, with preset, link and mode stacked into one {@link Mode} for each mode.
 */
package org.gtsmith.config.spec;
