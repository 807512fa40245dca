/**
 * What the reset logic needs to know of a design: its timing, and how it tells good data from bad.
 */
package org.gtsmith.compiler.control;
