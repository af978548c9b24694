package org.inkwright.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkwright.internal.kernels.Conformance.REFERENCE;
import static org.inkwright.internal.kernels.Conformance.layout;
import static org.inkwright.internal.kernels.Conformance.memory;
import static org.inkwright.internal.kernels.Conformance.noiseTable;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Table;
import org.junit.jupiter.api.Test;

/** Loads, stores and the 8-bit short cuts against the reference. */
@AddLifecycleHook(NeedsBackend.class)
class VectorLayoutsTest {
  private static final Random TABLES = new Random(1);
  private static final List<Table> SHAPES =
      List.of(
          noiseTable(TABLES, 4, 0, 52, 52, 52),
          noiseTable(TABLES, 3, 0, 52, 52, 52),
          noiseTable(TABLES, 3, 0, 26, 26, 26, 26),
          noiseTable(TABLES, 7, 0, 52, 52, 52),
          noiseTable(TABLES, 5, 0, 6, 11, 6, 16),
          noiseTable(TABLES, 4, 0, 5, 5, 5, 5),
          noiseTable(TABLES, 7, 0, 9, 9, 9),
          noiseTable(TABLES, 3, 0, 17),
          noiseTable(TABLES, 1, 2, 3, 3, 3));

  @Test
  void everyRgbValueIsWithinOneLevelThroughATable() {
    assertEveryRgbValueAgrees(Pipeline.of(List.of(SHAPES.get(0))), 1);
  }

  @Test
  void rgbValuesAreWithinOneLevelThroughAMatrix() {
    assertEveryRgbValueAgrees(Conformance.matrixShaper(), 15);
  }

  private static void assertEveryRgbValueAgrees(Pipeline pipeline, int redStep) {
    int count = 1 << 16;
    Layout rgb = Layout.plain(Coding.UINT8, Packing.INTERLEAVED, 3);
    Layout target = Layout.plain(Coding.UINT8, Packing.INTERLEAVED, pipeline.outputs());
    Kernel reference = REFERENCE.compile(pipeline, rgb, target);
    Kernel vector = Conformance.vector().compile(pipeline, rgb, target);
    byte[] pixels = new byte[3 * count];
    byte[] expected = new byte[pipeline.outputs() * count];
    byte[] actual = new byte[expected.length];
    int worst = 0;
    long different = 0;
    for (int red = 0; red < 256; red += redStep) {
      for (int i = 0; i < count; i++) {
        pixels[3 * i] = (byte) red;
        pixels[3 * i + 1] = (byte) (i >> 8);
        pixels[3 * i + 2] = (byte) i;
      }
      reference.run(pixels, 0, 0, expected, 0, 0, count);
      vector.run(pixels, 0, 0, actual, 0, 0, count);
      for (int i = 0; i < actual.length; i++) {
        int error = Math.abs((actual[i] & 0xFF) - (expected[i] & 0xFF));
        worst = Math.max(worst, error);
        different += error;
      }
    }
    assertThat(worst).isLessThanOrEqualTo(1);
    assertThat(different / (actual.length * 256.0 / redStep))
        .as("share of samples that differ")
        .isLessThan(0.005);
  }

  @Property(tries = 150, seed = "1")
  void anyLayoutsAgreeAtAnyLengthAndOffset(@ForAll long seed) {
    Random random = new Random(seed);
    Table table = SHAPES.get(random.nextInt(SHAPES.size()));
    Layout from = layout(random, table.inputs());
    Layout to = layout(random, table.outputs());
    assertAgree(random, table, from, to, random.ints(4, 0, 2200));
  }

  @Property(tries = 150, seed = "1")
  void sixteenBitTablesAgreeInAnyLayout(@ForAll long seed) {
    Random random = new Random(seed);
    Table table = SHAPES.get(random.nextInt(7));
    Layout from = withShorts(layout(random, table.inputs()));
    Layout to = withShorts(layout(random, table.outputs()));
    assertAgree(random, table, from, to, random.ints(3, 0, 1200));
  }

  private static Layout withShorts(Layout layout) {
    Packing packing = layout.packing() == Packing.INT ? Packing.INTERLEAVED : layout.packing();
    return new Layout(
        Coding.UINT16, packing, layout.slots(), layout.colorSlots(), layout.alphaSlot());
  }

  @Test
  void shortRunsTouchNothingBeyondThemselves() {
    Random random = new Random(1);
    for (Table table : SHAPES) {
      Layout from = Layout.plain(Coding.UINT8, Packing.INTERLEAVED, table.inputs());
      Layout to = Layout.plain(Coding.UINT8, Packing.INTERLEAVED, table.outputs());
      assertAgree(random, table, from, to, IntStream.rangeClosed(0, 100));
    }
  }

  private static void assertAgree(
      Random random, Table table, Layout from, Layout to, IntStream lengths) {
    Pipeline pipeline = Pipeline.of(List.of(table));
    Kernel reference = REFERENCE.compile(pipeline, from, to);
    Kernel vector = Conformance.vector().compile(pipeline, from, to);
    for (int count : lengths.toArray()) {
      int offset = random.nextInt(8);
      Object source = memory(random, from, offset + count * from.slots());
      int size = offset + count * to.slots() + random.nextInt(2) * 70;
      long fill = random.nextLong();
      Object expected = memory(new Random(fill), to, size);
      Object actual = memory(new Random(fill), to, size);
      reference.run(source, offset, count, expected, offset, count, count);
      vector.run(source, offset, count, actual, offset, count, count);
      assertThat(levelsApart(expected, actual)).as("%d pixels", count).isLessThanOrEqualTo(1);
    }
  }

  /** For floats, in 16-bit levels. */
  private static double levelsApart(Object one, Object other) {
    double worst = 0;
    for (int i = 0; i < Array.getLength(one); i++) {
      if (one instanceof float[] floats) {
        worst = Math.max(worst, 65535 * Math.abs(floats[i] - Array.getFloat(other, i)));
        continue;
      }
      int mask = one instanceof short[] ? 0xFFFF : 0xFF;
      for (int shift = 0; shift < (one instanceof int[] ? 32 : 8); shift += 8) {
        int a = Array.getInt(one, i) >> shift & mask;
        worst = Math.max(worst, Math.abs(a - (Array.getInt(other, i) >> shift & mask)));
      }
    }
    return worst;
  }
}
