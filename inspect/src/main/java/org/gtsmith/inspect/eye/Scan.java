package org.gtsmith.inspect.eye;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.drp.Site;

/**
 * The counts of a 2-D eye scan (UG482, RX Margin Analysis).
 *
 * @param lane as "link eth, lane 0", from a comment of the drivers; likewise {@code rate}
 * @param divider RX's output divider: a unit interval is 64 horizontal codes for each
 */
public record Scan(
    Source source,
    Optional<Site> site,
    Optional<String> lane,
    Optional<String> rate,
    int divider,
    Map<Offset, Count> counts) {
  /** In codes of ES_HORZ_OFFSET and ES_VERT_OFFSET. */
  public record Offset(int horizontal, int vertical) {
    /** A record's own hash gives a whole diagonal of a scan one value. */
    @Override
    public int hashCode() {
      return horizontal * 256 + vertical;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Offset that
          && that.horizontal == horizontal
          && that.vertical == vertical;
    }
  }

  /** Errors in so many bits. */
  public record Count(double errors, double bits) {
    public double ratio() {
      return Math.min(1, errors / bits);
    }

    Count plus(Count other) {
      return new Count(errors + other.errors, bits + other.bits);
    }
  }

  public int codesPerUi() {
    return 64 * divider;
  }

  /** The horizontal offsets, ascending. */
  public List<Integer> columns() {
    return counts.keySet().stream().map(Offset::horizontal).distinct().sorted().toList();
  }

  /** The vertical offsets, ascending. */
  public List<Integer> rows() {
    return counts.keySet().stream().map(Offset::vertical).distinct().sorted().toList();
  }

  public Optional<Count> at(int horizontal, int vertical) {
    return Optional.ofNullable(counts.get(new Offset(horizontal, vertical)));
  }
}
