package org.gtsmith.simulation.bench;

import java.util.List;
import org.gtsmith.compiler.Design;
import org.gtsmith.wrapper.Wrapper;

/**
 * A design in a bench, with what the bench does to it.
 *
 * @param steps those of each link
 * @param firstNumber what the log calls its first link
 * @param ppm by so much its reference clocks are fast
 */
public record BenchEnd(
    Design design, Wrapper wrapper, List<List<BenchStep>> steps, int firstNumber, int ppm) {

  /** Every link goes through all its modes, against the bench's own far end. */
  public static BenchEnd alone(Design design, Wrapper wrapper) {
    return new BenchEnd(
        design, wrapper, design.links().stream().map(BenchStep::all).toList(), 0, 0);
  }
}
