/**
 * Reads the settings of the vendor's wizard from an {@code .xci} or a Tcl list. {@code Wizard}
 * turns them into the cells that its HDL would hold, so the rest of the module treats both alike.
 */
package org.gtsmith.importer.wizard;
