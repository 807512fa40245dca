/**
 * The wrapper; start at {@link Wrapper#of}. Classes named {@code *Wiring} connect the primitives,
 * and those named {@code *Control} connect the fixed modules of the reset logic, which lie in
 * {@code rtl/}. Every name goes through {@link Netlist}, which finds collisions.
 */
package org.gtsmith.templates.verilog;
