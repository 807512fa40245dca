/**
 * Reads the files in which Vivado keeps a project together: the {@code .xpr}, which names the part,
 * the top and the sources, and the {@code .xcix}, which packs the files of one core.
 */
package org.gtsmith.importer.project;
