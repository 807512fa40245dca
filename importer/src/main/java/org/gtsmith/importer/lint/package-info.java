/**
 * Checks a surveyed design. It runs the compiler's rules on each cell, and adds what only an
 * existing design can get wrong: values that are left out, wiring, clocks and pins.
 */
package org.gtsmith.importer.lint;
