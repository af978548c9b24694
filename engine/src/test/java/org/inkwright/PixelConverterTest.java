package org.inkwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkwright.Fixtures.PRESS;
import static org.inkwright.Fixtures.noise;
import static org.inkwright.PixelFormat.CMYK_8;
import static org.inkwright.PixelFormat.RGB_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class PixelConverterTest {
  private static final int COUNT = 1000;
  private static final ColorTransform SEPARATE =
      ColorTransform.from(ColorProfile.srgb()).to(PRESS).build();
  private static final ColorTransform PROOF =
      ColorTransform.from(PRESS).to(ColorProfile.srgb()).build();
  private static final PixelConverter PLAIN = SEPARATE.converter(RGB_8, CMYK_8);

  private static byte[] convert(PixelConverter converter, Object source, int count) {
    byte[] target = new byte[count * converter.targetFormat().samples()];
    converter.convert(source, 0, target, 0, count);
    return target;
  }

  @Test
  void everyOrderOfSamplesMeansTheSameColor() {
    byte[] expected = convert(PLAIN, new byte[] {10, 20, 30}, 1);
    Map.of(
            PixelFormat.BGR_8,
            new byte[] {30, 20, 10},
            PixelFormat.RGBA_8,
            new byte[] {10, 20, 30, 9},
            PixelFormat.ARGB_8,
            new byte[] {9, 10, 20, 30},
            PixelFormat.BGRA_8,
            new byte[] {30, 20, 10, 9},
            PixelFormat.ABGR_8,
            new byte[] {9, 30, 20, 10},
            PixelFormat.INT_RGB,
            new int[] {0x770A141E},
            PixelFormat.INT_ARGB,
            new int[] {0x090A141E},
            PixelFormat.INT_BGR,
            new int[] {0x1E140A},
            PixelFormat.RGB_16,
            new short[] {2570, 5140, 7710},
            RGB_8.planar(),
            new byte[][] {{10}, {20}, {30}})
        .forEach(
            (format, pixel) ->
                assertThat(convert(SEPARATE.converter(format, CMYK_8), pixel, 1))
                    .as("%s", format)
                    .isEqualTo(expected));
  }

  @Test
  void alphaIsCopiedAtAnyDepthOrMadeOpaque() {
    short[] deep = new short[5];
    SEPARATE
        .converter(PixelFormat.ARGB_8, PixelFormat.CMYK_16.withAlphaLast())
        .convert(new byte[] {9, -1, -1, -1}, 0, deep, 0, 1);
    assertThat(deep).containsExactly(0, 0, 0, 0, 9 * 257);
    int[] packed = new int[1];
    PROOF.converter(CMYK_8, PixelFormat.INT_ARGB).convert(new byte[4], 0, packed, 0, 1);
    assertThat(packed).containsExactly(0xFFFF_FFFF);
  }

  @Test
  void buffersAreReadInTheirOwnByteOrderFromTheirPosition() {
    PixelConverter converter = SEPARATE.converter(PixelFormat.RGB_16, PixelFormat.CMYK_FLOAT);
    short[] rgb = {1000, 20000, 30000};
    float[] expected = new float[4];
    converter.convert(rgb, 0, expected, 0, 1);
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      ByteBuffer source = ByteBuffer.allocateDirect(7).order(order).position(1);
      source.asShortBuffer().put(rgb);
      ByteBuffer target = ByteBuffer.allocate(16).order(order);
      converter.convert(PixelBuffer.of(source, 1, 1), PixelBuffer.of(target, 1, 1));
      assertThat(target.asFloatBuffer()).isEqualTo(FloatBuffer.wrap(expected));
      assertThat(source.position()).isEqualTo(1);
    }
    ByteBuffer bytes = ByteBuffer.allocateDirect(3 * COUNT).put(0, noise(3 * COUNT));
    assertThat(convert(PLAIN, bytes, COUNT)).isEqualTo(convert(PLAIN, noise(3 * COUNT), COUNT));
  }

  @Test
  void stridesLeaveTheGapsAlone() {
    byte[] source = noise(1 + 40 * 5);
    byte[] planes = new byte[300];
    byte[] expected = new byte[300];
    for (int y = 0; y < 5; y++) {
      for (int x = 0; x < 11; x++) {
        byte[] inks = new byte[4];
        PLAIN.convert(source, 1 + 40 * y + 3 * x, inks, 0, 1);
        for (int c = 0; c < 4; c++) {
          expected[2 + 70 * c + 13 * y + x] = inks[c];
        }
      }
    }
    SEPARATE
        .converter(RGB_8, CMYK_8.planar())
        .convert(
            PixelBuffer.of(source, 11, 5).withOffset(1).withRowStride(40),
            PixelBuffer.of(planes, 11, 5).withOffset(2).withRowStride(13).withPlaneStride(70));
    assertThat(planes).isEqualTo(expected);
  }

  @Test
  void pixelsThatDoNotGrowConvertInPlace() {
    int side = 400;
    PixelConverter converter = PROOF.converter(CMYK_8, RGB_8);
    byte[] pixels = noise(4 * side * side);
    byte[] expected = convert(converter, pixels, side * side);
    PixelBuffer both = PixelBuffer.of(pixels, side, side);
    converter.convert(both, both, ForkJoinPool.commonPool());
    assertThat(Arrays.copyOf(pixels, expected.length)).isEqualTo(expected);
    assertThatThrownBy(() -> PLAIN.convert(pixels, 0, pixels, 0, 10))
        .hasMessageContaining("overlaps");
  }

  @Test
  void anyExecutorGivesTheSameBytes() {
    byte[] source = noise(3 * 701 * 500);
    byte[] expected = convert(PLAIN, source, 701 * 500);
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };
    for (Executor executor :
        List.<Executor>of(task -> new Thread(task).start(), task -> {}, refusing)) {
      byte[] target = new byte[expected.length];
      PLAIN.convert(PixelBuffer.of(source, 701, 500), PixelBuffer.of(target, 701, 500), executor);
      assertThat(target).isEqualTo(expected);
    }
  }

  @Test
  void misfitsAreNamedBeforeAnythingIsWritten() {
    byte[] target = new byte[39];
    assertThatThrownBy(() -> PLAIN.convert(new byte[30], 0, target, 0, 10))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessage(
            "the target is too short: 10 pixels from offset 0 need 40 elements, and it has 39");
    assertThatThrownBy(() -> PLAIN.convert(new byte[30], 0, target, 0, Integer.MAX_VALUE))
        .hasMessageContaining("source is too short");
    assertThatThrownBy(() -> PLAIN.convert(new byte[30], -1, target, 0, 1))
        .hasMessageContaining("offset -1");
    assertThatThrownBy(() -> PLAIN.convert(new short[3], 0, target, 0, 1))
        .hasMessage("the source is a short[], but its format needs a byte[]");
    assertThatThrownBy(
            () ->
                PLAIN.convert(
                    PixelBuffer.of(new byte[30], 2, 2).withRowStride(5),
                    PixelBuffer.of(target, 2, 2)))
        .hasMessageContaining("row stride of 5");
    assertThat(target).containsOnly(0);
  }
}
