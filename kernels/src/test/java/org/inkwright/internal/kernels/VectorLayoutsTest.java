package org.inkwright.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkwright.internal.kernels.Conformance.REFERENCE;
import static org.inkwright.internal.kernels.Conformance.noiseTable;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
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
          noiseTable(TABLES, 3, 0, 25, 25, 25, 25),
          noiseTable(TABLES, 4, 0, 5, 5, 5, 5),
          noiseTable(TABLES, 7, 0, 9, 9, 9),
          noiseTable(TABLES, 3, 0, 17),
          noiseTable(TABLES, 1, 2, 3, 3, 3));

  @Test
  void everyRgbValueIsWithinOneLevel() {
    int count = 1 << 16;
    Pipeline pipeline = Pipeline.of(List.of(SHAPES.get(0)));
    Layout rgb = Layout.plain(Coding.UINT8, Packing.INTERLEAVED, 3);
    Layout cmyk = Layout.plain(Coding.UINT8, Packing.INTERLEAVED, 4);
    Kernel reference = REFERENCE.compile(pipeline, rgb, cmyk);
    Kernel vector = Conformance.vector().compile(pipeline, rgb, cmyk);
    byte[] pixels = new byte[3 * count];
    byte[] expected = new byte[4 * count];
    byte[] actual = new byte[4 * count];
    int worst = 0;
    long different = 0;
    for (int red = 0; red < 256; red++) {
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
    assertThat(different / (4.0 * (1 << 24))).as("share of samples that differ").isLessThan(0.005);
  }

  @Property(tries = 150, seed = "1")
  void anyLayoutsAgreeAtAnyLengthAndOffset(@ForAll long seed) {
    Random random = new Random(seed);
    Table table = SHAPES.get(random.nextInt(SHAPES.size()));
    Layout from = layout(random, table.inputs());
    Layout to = layout(random, table.outputs());
    assertAgree(random, table, from, to, random.ints(4, 0, 600));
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

  private static Layout layout(Random random, int channels) {
    boolean alpha = random.nextBoolean();
    List<Integer> order =
        IntStream.range(0, channels + (alpha ? 1 : 0)).boxed().collect(Collectors.toList());
    Collections.shuffle(order, random);
    Coding coding = random.nextBoolean() ? Coding.UINT8 : Coding.values()[random.nextInt(3)];
    boolean fitsInt = coding == Coding.UINT8 && (order.size() == 3 || order.size() == 4);
    return new Layout(
        coding,
        Packing.values()[random.nextInt(fitsInt ? 3 : 2)],
        order.size(),
        order.stream().limit(channels).mapToInt(slot -> slot).toArray(),
        alpha ? order.get(channels) : Layout.NO_ALPHA);
  }

  private static Object memory(Random random, Layout layout, int size) {
    if (layout.packing() == Packing.INT) {
      return random.ints(size).toArray();
    }
    if (layout.coding().isFloat()) {
      return Conformance.values(random, size, -0.125f, 1.125f);
    }
    byte[] bytes = new byte[size * layout.coding().bytes()];
    random.nextBytes(bytes);
    if (layout.coding() == Coding.UINT8) {
      return bytes;
    }
    short[] shorts = new short[size];
    ByteBuffer.wrap(bytes).asShortBuffer().get(shorts);
    return shorts;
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
