package org.inkwright;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.inkwright.color.Channels;
import org.inkwright.color.ColorFamily;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.transform.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * How pixels lie in memory. Use a constant, or start from {@link #of}:
 *
 * <pre>{@code
 * PixelFormat.of(Channels.inks(7), SampleType.UINT16).planar()
 * }</pre>
 *
 * <p>Alpha is not premultiplied. It is copied where both formats have it, dropped where only the
 * source does, and opaque where only the target does. Integer Lab and XYZ use the encodings of ICC
 * version 4.
 */
public final class PixelFormat {
  public static final PixelFormat GRAY_8 = of(Channels.GRAY, SampleType.UINT8);
  public static final PixelFormat GRAY_16 = of(Channels.GRAY, SampleType.UINT16);
  public static final PixelFormat GRAY_FLOAT = of(Channels.GRAY, SampleType.FLOAT);
  public static final PixelFormat RGB_8 = of(Channels.RGB, SampleType.UINT8);
  public static final PixelFormat RGB_16 = of(Channels.RGB, SampleType.UINT16);
  public static final PixelFormat RGB_FLOAT = of(Channels.RGB, SampleType.FLOAT);
  public static final PixelFormat CMYK_8 = of(Channels.CMYK, SampleType.UINT8);
  public static final PixelFormat CMYK_16 = of(Channels.CMYK, SampleType.UINT16);
  public static final PixelFormat CMYK_FLOAT = of(Channels.CMYK, SampleType.FLOAT);
  public static final PixelFormat LAB_8 = of(Channels.LAB, SampleType.UINT8);
  public static final PixelFormat LAB_16 = of(Channels.LAB, SampleType.UINT16);
  public static final PixelFormat LAB_FLOAT = of(Channels.LAB, SampleType.FLOAT);
  public static final PixelFormat XYZ_FLOAT = of(Channels.XYZ, SampleType.FLOAT);

  public static final PixelFormat BGR_8 = RGB_8.reversed();
  public static final PixelFormat RGBA_8 = RGB_8.withAlphaLast();
  public static final PixelFormat ARGB_8 = RGB_8.withAlphaFirst();
  public static final PixelFormat BGRA_8 = BGR_8.withAlphaLast();
  public static final PixelFormat ABGR_8 = BGR_8.withAlphaFirst();

  /** 0x00RRGGBB, as in {@code BufferedImage.TYPE_INT_RGB}. */
  public static final PixelFormat INT_RGB = RGB_8.packedInInt();

  /** 0xAARRGGBB, as in {@code BufferedImage.TYPE_INT_ARGB}. */
  public static final PixelFormat INT_ARGB = ARGB_8.packedInInt();

  /** 0x00BBGGRR, as in {@code BufferedImage.TYPE_INT_BGR}. */
  public static final PixelFormat INT_BGR = BGR_8.packedInInt();

  private enum Alpha {
    NONE,
    FIRST,
    LAST
  }

  private record Shape(
      Channels channels, SampleType type, boolean reversed, Alpha alpha, Packing packing) {
    /** To compare by: a record's own equals and hashCode take a new JVM 30 ms to link. */
    List<?> parts() {
      return List.of(channels, type, reversed, alpha, packing);
    }
  }

  private final Shape shape;

  private PixelFormat(
      Channels channels, SampleType type, boolean reversed, Alpha alpha, Packing packing) {
    shape = new Shape(channels, type, reversed, alpha, packing);
    if (packing == Packing.INT && (type != SampleType.UINT8 || samples() < 3 || samples() > 4)) {
      throw new IllegalArgumentException("an int holds three or four 8-bit samples, not " + this);
    }
  }

  /** Interleaved channels in their usual order, with no alpha. */
  public static PixelFormat of(Channels channels, SampleType type) {
    return new PixelFormat(channels, type, false, Alpha.NONE, Packing.INTERLEAVED);
  }

  /** The same with the colour channels last to first, as BGR is to RGB. */
  public PixelFormat reversed() {
    return new PixelFormat(channels(), sampleType(), !shape.reversed, shape.alpha, shape.packing);
  }

  /** The same with alpha before the colour channels. */
  public PixelFormat withAlphaFirst() {
    return new PixelFormat(channels(), sampleType(), shape.reversed, Alpha.FIRST, shape.packing);
  }

  /** The same with alpha after the colour channels. */
  public PixelFormat withAlphaLast() {
    return new PixelFormat(channels(), sampleType(), shape.reversed, Alpha.LAST, shape.packing);
  }

  /** The same with a plane for each sample. */
  public PixelFormat planar() {
    return new PixelFormat(channels(), sampleType(), shape.reversed, shape.alpha, Packing.PLANAR);
  }

  /** The same as one int a pixel, with the last sample in the lowest byte and any spare byte 0. */
  public PixelFormat packedInInt() {
    return new PixelFormat(channels(), sampleType(), shape.reversed, shape.alpha, Packing.INT);
  }

  /** The colour channels. */
  public Channels channels() {
    return shape.channels;
  }

  /** The type of each sample. */
  public SampleType sampleType() {
    return shape.type;
  }

  /** Whether pixels have alpha. */
  public boolean hasAlpha() {
    return shape.alpha != Alpha.NONE;
  }

  /** Samples in a pixel, alpha included. */
  public int samples() {
    return channels().count() + (hasAlpha() ? 1 : 0);
  }

  void writeTo(DataOutputStream out) throws IOException {
    out.writeUTF(channels().family().name());
    out.writeInt(channels().count());
    out.writeUTF(sampleType().name());
    out.writeBoolean(shape.reversed);
    out.writeUTF(shape.alpha.name());
    out.writeUTF(shape.packing.name());
  }

  static PixelFormat readFrom(DataInputStream in) throws IOException {
    return new PixelFormat(
        new Channels(ColorFamily.valueOf(in.readUTF()), in.readInt()),
        SampleType.valueOf(in.readUTF()),
        in.readBoolean(),
        Alpha.valueOf(in.readUTF()),
        Packing.valueOf(in.readUTF()));
  }

  Encoding encoding() {
    return sampleType() == SampleType.FLOAT ? Encoding.DEVICE : Encoding.of(channels());
  }

  Layout layout() {
    int count = channels().count();
    int first = shape.alpha == Alpha.FIRST ? 1 : 0;
    int[] colorSlots = new int[count];
    for (int c = 0; c < count; c++) {
      colorSlots[c] = slot(first + (shape.reversed ? count - 1 - c : c));
    }
    int alphaSlot = hasAlpha() ? slot(shape.alpha == Alpha.FIRST ? 0 : count) : Layout.NO_ALPHA;
    Coding coding =
        switch (sampleType()) {
          case UINT8 -> Coding.UINT8;
          case UINT16 -> Coding.UINT16;
          case FLOAT -> channels().family().isDevice() ? Coding.UNIT_FLOAT : Coding.FLOAT;
        };
    return new Layout(coding, shape.packing, samples(), colorSlots, alphaSlot);
  }

  /** The slots of an int count from its low end, and its samples from its high end. */
  private int slot(int position) {
    return shape.packing == Packing.INT ? samples() - 1 - position : position;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PixelFormat format && shape.parts().equals(format.shape.parts());
  }

  @Override
  public int hashCode() {
    return shape.parts().hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    text.add(
        (sampleType() == SampleType.FLOAT ? "float " : sampleType().bits() + "-bit ") + channels());
    if (shape.reversed) {
      text.add("reversed");
    }
    if (hasAlpha()) {
      text.add(shape.alpha == Alpha.FIRST ? "alpha first" : "alpha last");
    }
    if (shape.packing != Packing.INTERLEAVED) {
      text.add(shape.packing == Packing.PLANAR ? "planar" : "packed in ints");
    }
    return text.toString();
  }
}
