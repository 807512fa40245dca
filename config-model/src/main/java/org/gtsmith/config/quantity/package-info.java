/**
 * Frequencies, line rates and times as exact fractions. {@link org.gtsmith.config.quantity.Unit}
 * reads them as people type them, and {@link org.gtsmith.config.quantity.Exact} spells them so that
 * they read back unchanged.
 */
package org.gtsmith.config.quantity;
