/**
 * The means to declare a format: a {@link Section} has {@link Key}s, each with a {@link Type}.
 * Reading one gives {@link Fields}, whose values remember their place. The reader, the JSON Schema
 * and the reference pages all come from these declarations.
 */
package org.gtsmith.config.schema;
