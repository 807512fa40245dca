/**
 * Evaluates a parsed library from its top modules down, and gives each transceiver primitive as a
 * {@code Cell} with its values and nets. Modules are opened and nets followed only on demand, so a
 * large netlist costs little. What cannot be evaluated is unknown, with the cause.
 */
package org.gtsmith.importer.elaborate;
