/**
 * What the XDC and the UCF say. The wrapper collects it while it is built, so the two name the same
 * cells and nets.
 */
package org.gtsmith.templates.constraints;
