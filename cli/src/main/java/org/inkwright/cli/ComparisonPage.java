package org.inkwright.cli;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.cli.internal.html.Page;
import org.inkwright.cli.internal.html.Plot;
import org.inkwright.cli.internal.html.Plot.Axis;
import org.inkwright.color.Lab;
import org.inkwright.model.Accuracy;
import org.inkwright.model.ModelComparison.Entry;

/** A comparison as one self-contained page. */
final class ComparisonPage {
  private static final int BINS = 30;

  /** More lines than this would hide one another, and swell the page. */
  private static final int MAX_LINES = 1000;

  private ComparisonPage() {}

  static String of(ComparisonTables tables) {
    List<Entry> entries = tables.result().entries();
    String metric = tables.metric().name();
    Page page =
        new Page("Printer models compared").paragraph(tables.data() + ", " + tables.method());
    page.heading("Accuracy against speed")
        .paragraph("Lower and further right is better. Hollow points are inverse models.");
    page.figures(List.of(tradeOff(entries, metric)));
    tables.sections().forEach(section -> page.heading(section.title()).table(section.rows()));
    tables.notes().forEach(page::paragraph);

    double reach =
        entries.stream().mapToDouble(entry -> entry.accuracy().all().p95()).max().orElseThrow();
    page.heading("Errors")
        .paragraph("All on one scale. The last bar also holds everything beyond it.");
    page.figures(
        entries.stream()
            .map(entry -> histogram(entry, Math.max(0.01, 1.25 * reach), metric))
            .toList());
    page.heading("Errors in a*b*")
        .paragraph(
            "Each dot is a measured colour, and its line leads to the prediction, drawn three times"
                + " too long.");
    ColorTransform toScreen =
        ColorTransform.from(ColorProfile.lab()).to(ColorProfile.srgb()).build();
    return page.figures(entries.stream().map(entry -> errorLines(entry, toScreen)).toList())
        .toString();
  }

  private static Plot tradeOff(List<Entry> entries, String metric) {
    ToDoubleFunction<Entry> speed = entry -> entry.megapixelsPerSecond().orElseThrow();
    ToDoubleFunction<Entry> error = entry -> Math.max(1e-3, entry.accuracy().all().mean());
    Plot plot =
        new Plot(
            "",
            880,
            460,
            Axis.logarithmic("Mpx/s", entries.stream().mapToDouble(speed).summaryStatistics()),
            Axis.logarithmic(
                "mean " + metric, entries.stream().mapToDouble(error).summaryStatistics()));
    entries.forEach(
        entry ->
            plot.labelledPoint(
                speed.applyAsDouble(entry),
                error.applyAsDouble(entry),
                entry.kind().toString(),
                entry.inverse()));
    return plot;
  }

  private static Plot histogram(Entry entry, double reach, String metric) {
    int[] counts = new int[BINS];
    entry
        .accuracy()
        .results()
        .forEach(result -> counts[(int) Math.min(BINS - 1, result.error() / reach * BINS)]++);
    Axis patches = Axis.linear("patches", 0, 1.05 * Arrays.stream(counts).max().orElseThrow());
    Plot plot =
        new Plot(ComparisonTables.label(entry), 290, 200, Axis.linear(metric, 0, reach), patches);
    for (int bin = 0; bin < BINS; bin++) {
      plot.bar(bin * reach / BINS, (bin + 1) * reach / BINS, counts[bin]);
    }
    return plot;
  }

  private static Plot errorLines(Entry entry, ColorTransform toScreen) {
    Plot plot =
        new Plot(
            ComparisonTables.label(entry),
            440,
            440,
            Axis.linear("a*", -100, 100),
            Axis.linear("b*", -85, 115));
    List<Accuracy.Result> results = entry.accuracy().results();
    for (int i = 0; i < results.size(); i += (results.size() - 1) / MAX_LINES + 1) {
      Lab from = results.get(i).patch().lab().orElseThrow();
      Lab to = results.get(i).predicted();
      double[] rgb = toScreen.apply(Math.min(from.l(), 80), from.a(), from.b());
      plot.stroke(
          from.a(),
          from.b(),
          from.a() + 3 * (to.a() - from.a()),
          from.b() + 3 * (to.b() - from.b()),
          rgb);
    }
    return plot;
  }
}
