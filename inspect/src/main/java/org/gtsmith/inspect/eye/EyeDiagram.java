package org.gtsmith.inspect.eye;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.templates.Layout;

/** The bit error ratio map of an eye scan, as SVG, above its bathtub curve. */
public final class EyeDiagram {
  private static final int LEFT = 70;
  private static final int TOP = 70;
  private static final int WIDTH = 512;
  private static final int HEIGHT = 408;
  private static final int TUB_TOP = 530;
  private static final int TUB_HEIGHT = 170;
  private static final int TALLEST = 128;
  private static final String UNMEASURED = "#d9d9d9";
  private static final String NO_ERRORS = "#10205a";

  /** From the most errors to the fewest. It darkens steadily, so it also reads in grey. */
  private static final List<Integer> RAMP =
      List.of(0xFFF3B0, 0xFDB863, 0xE8603C, 0xB0307A, 0x5F4BB6);

  /** What the template lays out. */
  public record View(
      String title, String size, List<Box> boxes, List<Label> labels, String curve) {}

  public record Box(int x, int y, int width, int height, String fill) {}

  public record Label(int x, int y, String anchor, String text) {}

  private final Scan scan;
  private final int decades;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  private EyeDiagram(Scan scan) {
    this.scan = scan;
    decades =
        Math.max(
            2,
            1
                + scan.counts().values().stream()
                    .filter(count -> count.errors() > 0)
                    .mapToInt(EyeDiagram::decade)
                    .max()
                    .orElse(0));
  }

  public static String svg(EyeOpening opening) {
    EyeDiagram diagram = new EyeDiagram(opening.scan());
    diagram.map();
    diagram.marks(opening);
    diagram.axes();
    diagram.legend();
    String curve = diagram.bathtub(opening.centre().vertical());
    return Layout.render(
        EyeDiagram.class,
        "svg",
        new View(
            title(opening.scan()),
            opening.size() + ", " + opening.criterion(),
            diagram.boxes,
            diagram.labels,
            curve));
  }

  private static String title(Scan scan) {
    String site = scan.site().map(known -> " of " + known).orElse("");
    return "Eye scan"
        + scan.lane()
            .map(
                lane ->
                    " of "
                        + lane
                        + scan.site().map(known -> " (" + known.position() + ")").orElse(""))
            .orElse(site)
        + scan.rate().map(rate -> " at " + rate).orElse("");
  }

  /**
   * The ratio along the horizontal line through the centre, as the points of a line. A point
   * without errors is drawn hollow, at the smallest ratio that its bits could have shown.
   */
  private String bathtub(int vertical) {
    SortedMap<Integer, Scan.Count> line = new TreeMap<>();
    scan.columns()
        .forEach(column -> scan.at(column, vertical).ifPresent(count -> line.put(column, count)));
    double mostBits = line.values().stream().mapToDouble(Scan.Count::bits).max().orElse(1);
    int lowest = Math.max(2, (int) Math.ceil(StrictMath.log10(mostBits)));
    for (int power = 0; power <= lowest; power += (lowest + 7) / 8) {
      int y = TUB_TOP + scaled((double) power / lowest, TUB_HEIGHT);
      boxes.add(new Box(LEFT, y, WIDTH, 1, UNMEASURED));
      labels.add(new Label(LEFT - 9, y + 5, "end", power == 0 ? "1" : "1e-" + power));
    }
    horizontalAxis(TUB_TOP + TUB_HEIGHT);
    List<String> points = new ArrayList<>();
    line.forEach(
        (column, count) -> {
          double ratio = Math.min(1, Math.max(1, count.errors()) / count.bits());
          int y = TUB_TOP + scaled(-StrictMath.log10(ratio) / lowest, TUB_HEIGHT);
          points.add(x(column) + "," + y);
          boxes.add(new Box(x(column) - 3, y - 3, 7, 7, NO_ERRORS));
          if (count.errors() == 0) {
            boxes.add(new Box(x(column) - 2, y - 2, 5, 5, "white"));
          }
        });
    labels.add(new Label(LEFT + WIDTH + 24, TUB_TOP + 10, "start", "Bathtub curve"));
    labels.add(
        new Label(LEFT + WIDTH + 24, TUB_TOP + 30, "start", "at vertical offset " + vertical));
    labels.add(new Label(LEFT + WIDTH + 24, TUB_TOP + 60, "start", "Hollow: no errors,"));
    labels.add(new Label(LEFT + WIDTH + 24, TUB_TOP + 78, "start", "so below this ratio"));
    return String.join(" ", points);
  }

  /**
   * A point fills the plot half way to its neighbours. Those of one colour in a row are one box.
   */
  private void map() {
    boxes.add(new Box(LEFT, TOP, WIDTH, HEIGHT, UNMEASURED));
    List<Integer> columns = scan.columns();
    List<Integer> rows = scan.rows();
    for (int row = 0; row < rows.size(); row++) {
      int vertical = rows.get(row);
      int top = y(edge(rows, row + 1));
      List<String> fills =
          columns.stream()
              .map(column -> scan.at(column, vertical).map(this::fill).orElse(UNMEASURED))
              .toList();
      int start = 0;
      for (int end = 1; end <= fills.size(); end++) {
        if (end == fills.size() || !fills.get(end).equals(fills.get(start))) {
          int left = x(edge(columns, start));
          boxes.add(
              new Box(
                  left,
                  top,
                  x(edge(columns, end)) - left,
                  y(edge(rows, row)) - top,
                  fills.get(start)));
          start = end;
        }
      }
    }
  }

  /** The border before an offset. */
  private static double edge(List<Integer> offsets, int index) {
    int last = offsets.size() - 1;
    if (index == 0) {
      return offsets.get(0) - (last == 0 ? 2 : (offsets.get(1) - offsets.get(0)) / 2.0);
    }
    if (index > last) {
      return 2 * offsets.get(last) - edge(offsets, last);
    }
    return (offsets.get(index - 1) + offsets.get(index)) / 2.0;
  }

  private void marks(EyeOpening opening) {
    int x = x(opening.centre().horizontal());
    int y = y(opening.centre().vertical());
    opening
        .across()
        .ifPresent(
            run ->
                boxes.add(
                    new Box(x(run.first()), y - 1, x(run.last()) - x(run.first()), 2, "white")));
    opening
        .up()
        .ifPresent(
            run ->
                boxes.add(
                    new Box(x - 1, y(run.last()), 2, y(run.first()) - y(run.last()), "white")));
  }

  private void horizontalAxis(int y) {
    for (int quarter = -2; quarter <= 2; quarter++) {
      int x = x(quarter * scan.codesPerUi() / 4.0);
      boxes.add(new Box(x, y, 1, 5, "black"));
      labels.add(
          new Label(
              x,
              y + 20,
              "middle",
              BigDecimal.valueOf(quarter * 25L, 2).stripTrailingZeros().toPlainString()));
    }
  }

  private void axes() {
    horizontalAxis(TOP + HEIGHT);
    for (int code = -120; code <= 120; code += 40) {
      boxes.add(new Box(LEFT - 5, y(code), 5, 1, "black"));
      labels.add(new Label(LEFT - 9, y(code) + 5, "end", Integer.toString(code)));
    }
  }

  private void legend() {
    int left = LEFT + WIDTH + 24;
    int step = Math.min(24, (HEIGHT - 20) / (decades + 2));
    labels.add(new Label(left, TOP + 10, "start", "Bit error ratio"));
    for (int i = 0; i < decades + 2; i++) {
      int top = TOP + 20 + i * step;
      boxes.add(
          new Box(
              left,
              top,
              22,
              step - 1,
              i < decades ? colour(i) : i == decades ? NO_ERRORS : UNMEASURED));
      labels.add(
          new Label(
              left + 30,
              top + step / 2 + 4,
              "start",
              i < decades ? "above 1e-" + (i + 1) : i == decades ? "no errors" : "not measured"));
    }
  }

  private static int decade(Scan.Count count) {
    return (int) Math.floor(-StrictMath.log10(count.ratio()));
  }

  private String fill(Scan.Count count) {
    return count.errors() == 0 ? NO_ERRORS : colour(decade(count));
  }

  private String colour(int decade) {
    double along = (RAMP.size() - 1.0) * decade / (decades - 1);
    int stop = Math.min((int) along, RAMP.size() - 2);
    StringBuilder colour = new StringBuilder("#");
    for (int shift = 16; shift >= 0; shift -= 8) {
      int from = (RAMP.get(stop) >> shift) & 0xFF;
      int to = (RAMP.get(stop + 1) >> shift) & 0xFF;
      colour.append(
          Text.zeroPadded(Long.toHexString(Math.round(from + (to - from) * (along - stop))), 2));
    }
    return colour.toString();
  }

  private int x(double code) {
    return LEFT + scaled(0.5 + code / scan.codesPerUi(), WIDTH);
  }

  private static int y(double code) {
    return TOP + scaled(0.5 - code / (2 * TALLEST), HEIGHT);
  }

  private static int scaled(double share, int size) {
    return (int) Math.round(size * Math.max(0, Math.min(1, share)));
  }
}
