package org.inkwright.cli.internal.html;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An SVG plot with two axes. Marks are placed in the axes' units. */
public final class Plot {
  private static final int LEFT = 50;
  private static final int RIGHT = 14;
  private static final int TOP = 24;
  private static final int BOTTOM = 40;
  private static final int LINE = 13;
  private static final int LETTER = 7;

  /** The name and range of an axis. */
  public record Axis(String name, double min, double max, boolean logarithmic) {
    /** With even steps. */
    public static Axis linear(String name, double min, double max) {
      return new Axis(name, min, max, false);
    }

    /** With even ratios, and room around some positive values. */
    public static Axis logarithmic(String name, DoubleSummaryStatistics values) {
      return new Axis(
          name, values.getMin() / 1.6, values.getMax() * (values.getMax() > 20 ? 3 : 1.6), true);
    }

    double share(double value) {
      return logarithmic
          ? Math.log(value / min) / Math.log(max / min)
          : (value - min) / (max - min);
    }

    /** Round values: 1, 2 and 5 times a power of ten, or multiples of one of those. */
    double[] ticks() {
      DoubleStream round =
          IntStream.range(-12, 21)
              .mapToDouble(
                  i ->
                      new int[] {1, 2, 5}[Math.floorMod(i, 3)] * Math.pow(10, Math.floorDiv(i, 3)));
      if (logarithmic) {
        return round.filter(value -> value >= min && value <= max).toArray();
      }
      double step = round.filter(value -> value >= (max - min) / 6).findFirst().orElse(max - min);
      return IntStream.rangeClosed((int) Math.ceil(min / step), (int) Math.floor(max / step))
          .mapToDouble(k -> k * step)
          .toArray();
    }
  }

  private record Label(double left, double right, double baseline) {}

  private final StringBuilder svg = new StringBuilder();
  private final List<Label> labels = new ArrayList<>();
  private final int width;
  private final int height;
  private final Axis across;
  private final Axis up;

  /** Draws the frame. The size is in CSS pixels. */
  public Plot(String title, int width, int height, Axis across, Axis up) {
    this.width = width;
    this.height = height;
    this.across = across;
    this.up = up;
    String summary = Markup.escape((title + " " + up.name + " against " + across.name).strip());
    add(
        "<svg role=\"img\" aria-label=\"%s\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">",
        summary, width, height, width, height);
    for (double tick : across.ticks()) {
      add("<path class=\"grid\" d=\"M%.1f %dV%d\"/>", x(tick), TOP, height - BOTTOM);
      text("middle", x(tick), height - BOTTOM + 15, number(tick));
    }
    for (double tick : up.ticks()) {
      add("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, y(tick), width - RIGHT);
      text("end", LEFT - 5, y(tick) + 4, number(tick));
    }
    text("title", LEFT, TOP - 8, title);
    text("middle", (LEFT + width - RIGHT) / 2.0, height - 8, across.name);
    add(
        "<text class=\"middle\" transform=\"translate(12 %d) rotate(-90)\">%s</text>",
        (TOP + height - BOTTOM) / 2, Markup.escape(up.name));
  }

  /** A bar up from zero. */
  public void bar(double from, double to, double value) {
    add(
        "<path class=\"bar\" d=\"M%.1f %.1fV%.1fH%.1fV%.1fz\"/>",
        x(from), y(0), y(value), x(to) - 1, y(0));
  }

  /** Straight lines through some points. */
  public void line(double[] xs, double[] ys, boolean dashed) {
    add("<polyline class=\"line%s\" points=\"", dashed ? " dashed" : "");
    IntStream.range(0, xs.length).forEach(i -> add("%.1f,%.1f ", x(xs[i]), y(ys[i])));
    add("\"/>");
  }

  /** A dot with a line from it, in a colour of three values in 0..1. */
  public void stroke(double x, double y, double endX, double endY, double[] rgb) {
    add(
        "<path stroke=\"#%02x%02x%02x\" d=\"M%.1f %.1fh2m-2-1h2m-1 .5L%.1f %.1f\"/>",
        Math.round(255 * rgb[0]),
        Math.round(255 * rgb[1]),
        Math.round(255 * rgb[2]),
        x(x) - 1,
        y(y) + 0.5,
        x(endX),
        y(endY));
  }

  /** A point with a name, which moves up or down, on a leader, until it is clear of the others. */
  public void labelledPoint(double x, double y, String name, boolean hollow) {
    Label label = new Label(x(x) + 16, x(x) + 16 + LETTER * name.length(), y(y) + 4);
    for (int step = 1; collides(label); step++) {
      label =
          new Label(
              label.left, label.right, label.baseline + (step % 2 == 0 ? step : -step) * LINE);
    }
    labels.add(label);
    add(
        "<path stroke=\"#9aa5b5\" d=\"M%.1f %.1fL%.1f %.1f\"/>",
        x(x), y(y), label.left - 2, label.baseline - 4);
    add(
        "<circle class=\"point%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"4\"/>",
        hollow ? " hollow" : "", x(x), y(y));
    text("", label.left, label.baseline, name);
  }

  String toSvg() {
    return svg + "</svg>";
  }

  private boolean collides(Label label) {
    return labels.stream()
        .anyMatch(
            other ->
                other.left - 20 < label.right
                    && label.left - 20 < other.right
                    && Math.abs(other.baseline - label.baseline) < LINE);
  }

  private double x(double value) {
    return LEFT + across.share(value) * (width - LEFT - RIGHT);
  }

  private double y(double value) {
    return height - BOTTOM - up.share(value) * (height - TOP - BOTTOM);
  }

  private void text(String style, double x, double y, String text) {
    add("<text class=\"%s\" x=\"%.1f\" y=\"%.1f\">%s</text>", style, x, y, Markup.escape(text));
  }

  private static String number(double value) {
    return new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  @FormatMethod
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
