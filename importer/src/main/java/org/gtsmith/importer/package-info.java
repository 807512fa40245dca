/**
 * Readers of what others made: HDL, constraints, the wizard's settings, register dumps and eye
 * scans. This package holds only their codes. For {@code lint} and {@code import}, start at {@code
 * survey}; for {@code decode} and {@code eye}, at {@code dump} and {@code scan}.
 */
package org.gtsmith.importer;
