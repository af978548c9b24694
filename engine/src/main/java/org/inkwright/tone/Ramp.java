package org.inkwright.tone;

import java.util.List;
import java.util.stream.IntStream;
import org.inkwright.color.Lab;
import org.inkwright.internal.math.Points;
import org.inkwright.internal.math.Polyline;
import org.inkwright.measure.Patch;

/**
 * One ink alone, from paper to solid.
 *
 * @param name the ink's
 * @param channel its index, or {@link #GRAY} for all channels together
 * @param steps with rising amounts, the first 0 and the last 1
 */
public record Ramp(String name, int channel, List<Step> steps) {
  /** The channel of an R = G = B ramp. */
  public static final int GRAY = -1;

  /**
   * One amount of ink.
   *
   * @param amount from 0 on paper to 1; in RGB and gray, 1 less the device value
   * @param patches every measurement of it
   */
  public record Step(double amount, List<Patch> patches) {
    /** Copies the list. */
    public Step {
      patches = List.copyOf(patches);
    }

    /** The mean of its measurements. */
    public Lab color() {
      return Lab.of(
          Points.mean(
              patches.stream()
                  .map(patch -> patch.lab().orElseThrow().toArray())
                  .toArray(double[][]::new)));
    }
  }

  /** Copies the list. */
  public Ramp {
    steps = List.copyOf(steps);
  }

  /** The amount of each step. */
  public double[] amounts() {
    return steps.stream().mapToDouble(Step::amount).toArray();
  }

  /** The colour at any amount, with straight lines between the steps. */
  public Lab colorAt(double amount) {
    return Lab.of(
        IntStream.range(0, 3)
            .mapToDouble(
                c ->
                    new Polyline(
                            amounts(),
                            steps.stream().mapToDouble(step -> step.color().toArray()[c]).toArray())
                        .at(amount))
            .toArray());
  }
}
