/**
 * The example design of {@code compile --example}: a top level for a board, which sends a test
 * pattern on every lane and counts the errors that come back. Unlike the test bench, it is
 * synthesizable.
 */
package org.gtsmith.templates.example;
