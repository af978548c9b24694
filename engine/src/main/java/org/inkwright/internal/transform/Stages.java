package org.inkwright.internal.transform;

import java.util.ArrayList;
import java.util.List;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;

/** Lists of stages. */
public final class Stages {
  private Stages() {}

  /** One list after another. */
  @SafeVarargs
  public static List<Stage> join(List<? extends Stage>... parts) {
    List<Stage> stages = new ArrayList<>();
    for (List<? extends Stage> part : parts) {
      stages.addAll(part);
    }
    return stages;
  }

  /** The result of any number of stages for one colour. */
  public static double[] apply(List<Stage> stages, double... color) {
    return new Evaluator(new Pipeline(color.length, stages, null)).apply(color);
  }
}
