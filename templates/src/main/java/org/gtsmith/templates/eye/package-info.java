/** Draws an eye scan as an SVG map of its bit error ratio. */
package org.gtsmith.templates.eye;
