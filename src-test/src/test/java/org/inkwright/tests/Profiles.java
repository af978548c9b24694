package org.inkwright.tests;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.inkwright.ColorProfile;
import org.inkwright.Intent;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.bench.peer.LittleCms;
import org.inkwright.color.Channels;

/** The public test profiles, and colours to try them with. */
final class Profiles {
  static final String INPUT_ONLY = "CGATS001Compat-v2-micro.icc";
  static final String SEVEN_INKS = "Ref-ECG-CMYKOGV_FOGRA55_TAC300.icc";
  static final List<String> ALL =
      List.of(
          "AdobeCompat-v2.icc",
          INPUT_ONLY,
          "DisplayCal_ASUS_NonMonotonic.icc",
          "DisplayP3-v4.icc",
          "ISO22028-2_ROMM-RGB.icc",
          "PSOcoated_v3_300_mth.icc",
          "ProPhoto-v4.icc",
          "Probev1_ICCv2.icc",
          "Probev1_ICCv4.icc",
          SEVEN_INKS,
          "SWOP2013C3_CRPC5.icc",
          "XCMYK_2017.icc",
          "cmyk.icm",
          "ibm-t61.icc",
          "sGrey-v4.icc",
          "sRGB-v4.icc",
          "sRGB2014.icc",
          "sRGB_v4_ICC_preference.icc",
          "scRGB-v2.icc");

  private Profiles() {}

  /** Seeded device colours on the 16-bit scale, with one value in eight at an end of its range. */
  static float[] colors(int count, int channels) {
    Random random = new Random(count);
    float[] values = new float[count * channels];
    for (int i = 0; i < values.length; i++) {
      values[i] = random.nextInt(8) == 0 ? random.nextInt(2) : random.nextInt(65536) / 65535f;
    }
    return values;
  }

  /** Converts with Little CMS through a chain of profiles. */
  static void littleCms(
      List<ColorProfile> chain,
      Intent intent,
      int flags,
      PixelFormat from,
      Object source,
      PixelFormat to,
      Object target,
      int count) {
    Needs.littleCms();
    List<LittleCms.Profile> open = chain.stream().map(LittleCms.Profile::new).toList();
    try (LittleCms transform = LittleCms.transform(open, from, to, intent, flags)) {
      transform.convert(source, target, count);
    } finally {
      open.forEach(LittleCms.Profile::close);
    }
  }

  static PixelFormat floats(Channels channels) {
    return PixelFormat.of(channels, SampleType.FLOAT);
  }

  static double[] pixel(float[] pixels, int index, int channels) {
    return IntStream.range(0, channels).mapToDouble(c -> pixels[index * channels + c]).toArray();
  }
}
