/**
 * Parts, their quads and pins, their limits, and boards. Each comes from a table that names its
 * sources.
 */
package org.gtsmith.config.device;
