/**
 * The open simulation model of the transceiver and the clock primitives. Its behaviour is fixed
 * Verilog, in the resources under {@code rtl} and {@code library}. These classes write the three
 * transceiver primitives around it: parameters, ports and DRP registers from the catalogue, and the
 * wiring from {@code parts.table}. They also write the families of flip-flops and lookup tables.
 */
package org.gtsmith.simulation.model;
