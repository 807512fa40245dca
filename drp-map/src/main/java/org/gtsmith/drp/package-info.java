/**
 * What is known of the three primitives: a {@link Catalog} has their attributes, ports and register
 * map, from the tables beside it. {@link Registers} turns values into register words and back.
 */
package org.gtsmith.drp;
