/** Reads the counts of an eye scan, and measures the eye's width and height. */
package org.gtsmith.importer.scan;
