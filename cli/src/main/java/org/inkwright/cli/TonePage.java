package org.inkwright.cli;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.inkwright.cli.internal.html.Page;
import org.inkwright.cli.internal.html.Plot;
import org.inkwright.cli.internal.html.Plot.Axis;
import org.inkwright.measure.Charts;
import org.inkwright.tone.Drift;

/** Tone curves as one self-contained page. */
final class TonePage {
  private static final Axis INPUT = Axis.linear("input, %", 0, 100);

  private TonePage() {}

  static String of(ToneReport report) {
    List<TextTable.Section> sections = report.sections();
    Page page =
        new Page("Tone curves")
            .paragraph(report.subject())
            .heading(sections.get(0).title())
            .table(sections.get(0).rows());
    page.paragraph("Solid lines are as measured, and dashed ones are the aim.");
    for (Drift.Ink ink : report.drift().inks()) {
      double[] steps = ink.measured().ramp().amounts();
      DoubleUnaryOperator increase = ink.measured()::increaseAt;
      page.heading(ink.measured().ramp().name())
          .figures(
              List.of(
                  plot("tone", steps, x -> x + increase.applyAsDouble(x), ink::aimAt),
                  plot("tone value increase", steps, increase, x -> ink.aimAt(x) - x),
                  plot("correction", Charts.equalSteps(101), x -> ink.corrected(x) - x, x -> 0)));
    }
    sections.stream()
        .skip(1 + report.drift().inks().size())
        .forEach(study -> page.heading(study.title()).table(study.rows()));
    return page.toString();
  }

  private static Plot plot(
      String title, double[] amounts, DoubleUnaryOperator measured, DoubleUnaryOperator aim) {
    Function<DoubleUnaryOperator, double[]> percent =
        curve -> Arrays.stream(amounts).map(x -> 100 * curve.applyAsDouble(x)).toArray();
    DoubleSummaryStatistics range =
        Stream.of(measured, aim).map(percent).flatMapToDouble(Arrays::stream).summaryStatistics();
    Plot plot =
        new Plot(title, 290, 240, INPUT, Axis.linear("%", range.getMin() - 1, range.getMax() + 1));
    plot.line(percent.apply(x -> x), percent.apply(aim), true);
    plot.line(percent.apply(x -> x), percent.apply(measured), false);
    return plot;
  }
}
