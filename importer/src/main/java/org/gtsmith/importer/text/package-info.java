/**
 * What several readers need of plain text: the line and column of an offset, and a line of numbers
 * cut into cells.
 */
package org.gtsmith.importer.text;
