/**
 * The description of a design's register block. The wrapper builds it together with the block's
 * RTL, and the drivers, the report and the SystemRDL file print it. Start at {@link
 * org.gtsmith.wrapper.registers.RegisterMap}.
 */
package org.gtsmith.wrapper.registers;
