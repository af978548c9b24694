package org.inkwright.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkwright.internal.kernels.Conformance.layout;
import static org.inkwright.internal.kernels.Conformance.memory;
import static org.inkwright.internal.kernels.Conformance.noiseTable;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.inkwright.internal.kernels.choice.Backends;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Samples;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;

/** A pixel's result depends on nothing but the pixel: not on the loops, nor on its neighbours. */
@AddLifecycleHook(NeedsBackend.class)
class SameBitsTest {
  private static final Random TABLES = new Random(1);
  private static final Backend PLAIN = Backends.open("plain");
  private static final Curves GAMMA = Curves.repeat(Curve.gamma(2.2), 3);

  private static final List<Pipeline> PIPELINES =
      List.of(
          Pipeline.of(List.of(noiseTable(TABLES, 4, 0, 52, 52, 52))),
          Pipeline.of(List.of(noiseTable(TABLES, 7, 0, 52, 52, 52))),
          Pipeline.of(List.of(noiseTable(TABLES, 3, 0, 26, 26, 26, 26))),
          Pipeline.of(List.of(noiseTable(TABLES, 4, 2, 3, 4, 3, 5, 3))),
          Pipeline.of(List.of(noiseTable(TABLES, 2, 0, 17))),
          Conformance.matrixShaper(),
          new Pipeline(
              3,
              List.of(
                  GAMMA,
                  LabConversion.XYZ_TO_LAB,
                  Matrix.scale(1, 0.5, 0.5),
                  LabConversion.LAB_TO_XYZ,
                  noiseTable(TABLES, 4, 0, 9, 9, 9)),
              new Pin(new double[] {1, 1, 1}, new double[4])));

  @Property(tries = 300, seed = "1")
  void plainAndVectorLoopsGiveTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    Pipeline pipeline = PIPELINES.get(random.nextInt(PIPELINES.size()));
    Layout from = layout(random, pipeline.inputs());
    Layout to = layout(random, pipeline.outputs());
    int count = random.nextInt(700);
    Object source = memory(random, from, count * from.slots());
    Object plain = memory(new Random(seed), to, count * to.slots());
    Object vector = memory(new Random(seed), to, count * to.slots());

    PLAIN.compile(pipeline, from, to).run(source, 0, count, plain, 0, count, count);
    Conformance.vector().compile(pipeline, from, to).run(source, 0, count, vector, 0, count, count);

    assertThat(vector).isEqualTo(plain);
  }

  /** Long runs of one coding, which reach the integer passes and the interleaved short cut. */
  @Property(tries = 150, seed = "1")
  void theShortCutsGiveThePlainLoopsBits(@ForAll long seed) {
    Random random = new Random(seed);
    Pipeline pipeline = PIPELINES.get(new int[] {0, 1, 2, 5, 5, 5}[random.nextInt(6)]);
    if (pipeline.stages().size() > 1 && random.nextBoolean()) {
      double[] white = {1, 1, 1};
      pipeline = new Pipeline(3, pipeline.stages(), new Pin(white, new double[] {1, 0.5, 1}));
    }
    Coding coding = Coding.values()[random.nextInt(3)];
    Layout from = Layout.plain(coding, Layout.Packing.INTERLEAVED, pipeline.inputs());
    Layout to = Layout.plain(coding, Layout.Packing.INTERLEAVED, pipeline.outputs());
    int count = 1000 + random.nextInt(2000);
    Object source = memory(random, from, count * from.slots());
    if (source instanceof float[] floats) {
      // Leave white to the one pixel below, or every block would take the general kernel.
      for (int i = 0; i < floats.length; i += 2) {
        floats[i] = i % 101 == 0 ? Float.NaN : Math.min(floats[i], 0.99f);
      }
    }
    for (int slot = 0; slot < from.slots(); slot++) {
      Samples.write(from, source, 300 * from.slots(), 0, slot, new int[] {coding.encode(1)}, 1);
    }
    Object plain = memory(new Random(seed), to, count * to.slots());
    Object vector = memory(new Random(seed), to, count * to.slots());
    PLAIN.compile(pipeline, from, to).run(source, 0, 0, plain, 0, 0, count);
    Conformance.vector().compile(pipeline, from, to).run(source, 0, 0, vector, 0, 0, count);
    assertThat(vector).isEqualTo(plain);
  }

  @Property(tries = 60, seed = "1")
  void awkwardCurvesGiveTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    Pipeline pipeline = VectorCurvesTest.thereAndBack(VectorCurvesTest.anyCurve(random));
    Layout rgb = Layout.plain(Coding.values()[random.nextInt(3)], Layout.Packing.INTERLEAVED, 3);
    Object source = memory(random, rgb, 3 * 600);
    Object expected = memory(random, rgb, 3 * 600);
    Object actual = memory(random, rgb, 3 * 600);
    PLAIN.compile(pipeline, rgb, rgb).run(source, 0, 0, expected, 0, 0, 600);
    Conformance.vector().compile(pipeline, rgb, rgb).run(source, 0, 0, actual, 0, 0, 600);
    assertThat(actual).isEqualTo(expected);
  }

  @Property(tries = 200, seed = "1")
  void runsOfEqualPixelsGiveWhatEachGivesAlone(@ForAll long seed) {
    Random random = new Random(seed);
    Pipeline pipeline = PIPELINES.get(random.nextInt(PIPELINES.size()));
    Layout from = layout(random, pipeline.inputs());
    Layout to = layout(random, pipeline.outputs());
    int count = 1 + random.nextInt(900);
    Object source = memory(random, from, count * from.slots());
    int step = from.step(source);
    int meanRun = 2 + random.nextInt(80);
    for (int i = 1; i < count; i++) {
      if (random.nextInt(meanRun) > 0) {
        System.arraycopy(source, (i - 1) * step, source, i * step, step);
      }
    }
    Object together = memory(new Random(seed), to, count * to.slots());
    Object alone = memory(new Random(seed), to, count * to.slots());
    Kernel kernel = Conformance.vector().compile(pipeline, from, to);

    kernel.run(source, 0, count, together, 0, count, count);
    for (int i = 0; i < count; i++) {
      kernel.run(source, i * step, count, alone, i * to.step(alone), count, 1);
    }

    assertThat(together).isEqualTo(alone);
  }
}
