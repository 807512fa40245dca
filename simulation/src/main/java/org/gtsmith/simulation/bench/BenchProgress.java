package org.gtsmith.simulation.bench;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How far a running bench has come: its time, and the faults that it has injected. */
public record BenchProgress(long nanoseconds, int faults) {
  /** The full stop shows that the line has been written whole. */
  private static final Pattern LINE = Pattern.compile("GTSMITH-AT (\\d+) (\\d+) \\.");

  public static Optional<BenchProgress> latest(List<String> log) {
    return log.stream()
        .map(LINE::matcher)
        .filter(Matcher::matches)
        .reduce((earlier, later) -> later)
        .map(
            line ->
                new BenchProgress(Long.parseLong(line.group(1)), Integer.parseInt(line.group(2))));
  }
}
