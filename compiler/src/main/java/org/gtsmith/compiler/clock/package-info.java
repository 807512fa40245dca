/**
 * The second pass, in exact fractions. {@link PllSolver} lists the dividers that give each rate,
 * and shares the two PLLs of each quad among them. {@link UserClockPlanner} then finds the clocks
 * for the fabric.
 */
package org.gtsmith.compiler.clock;
