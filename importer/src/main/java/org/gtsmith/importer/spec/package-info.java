/**
 * Writes a spec for a surveyed design. {@code Importer} drafts every key, compiles the draft, and
 * drops the keys that change nothing. What still differs from the original becomes a raw value or a
 * warning.
 */
package org.gtsmith.importer.spec;
