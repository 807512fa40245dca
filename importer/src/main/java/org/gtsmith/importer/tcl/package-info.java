/**
 * Splits Tcl into commands and words, without running it. {@code Xdc} takes the sites, pins and
 * clock periods from them.
 */
package org.gtsmith.importer.tcl;
