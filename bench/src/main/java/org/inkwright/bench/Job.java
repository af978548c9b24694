package org.inkwright.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.PixelConverter;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.bench.peer.LittleCms;
import org.inkwright.color.Channels;

/** The conversions that are measured. All use relative intent with black point compensation. */
public enum Job {
  RGB8_CMYK8("RGB8 to CMYK8", Channels.RGB, Channels.CMYK, SampleType.UINT8),
  CMYK8_RGB8("CMYK8 to RGB8", Channels.CMYK, Channels.RGB, SampleType.UINT8),
  CMYK8_CMYK8("CMYK8 to CMYK8", Channels.CMYK, Channels.CMYK, SampleType.UINT8),
  RGB8_RGB8("RGB8 to RGB8, matrix", Channels.RGB, Channels.RGB, SampleType.UINT8),
  RGB16_CMYK16("RGB16 to CMYK16", Channels.RGB, Channels.CMYK, SampleType.UINT16),
  FLOAT_RGB_CMYK("float RGB to CMYK", Channels.RGB, Channels.CMYK, SampleType.FLOAT);

  final String label;

  final PixelFormat from;

  final PixelFormat to;

  Job(String label, Channels from, Channels to, SampleType type) {
    this.label = label;
    this.from = PixelFormat.of(from, type);
    this.to = PixelFormat.of(to, type);
  }

  /** All of them, unless the property "jobs" has a pattern that their names must match. */
  static List<Job> chosen() {
    return Stream.of(values())
        .filter(job -> job.name().matches(System.getProperty("jobs", ".*")))
        .toList();
  }

  ColorProfile source() throws IOException {
    return from.channels().equals(Channels.RGB) ? ColorProfile.srgb() : Inputs.press();
  }

  ColorProfile target() throws IOException {
    if (to.channels().equals(Channels.RGB)) {
      return from.equals(to) ? ColorProfile.adobeRgb() : ColorProfile.srgb();
    }
    return from.equals(to) ? Inputs.otherPress() : Inputs.press();
  }

  PixelConverter converter(ColorProfile source, ColorProfile target) {
    return ColorTransform.from(source).to(target).build().converter(from, to);
  }

  LittleCms littleCms(List<LittleCms.Profile> profiles) {
    return LittleCms.transform(profiles, from, to, Intent.RELATIVE, LittleCms.BLACK_POINT);
  }

  List<LittleCms.Profile> littleCmsProfiles() throws IOException {
    return List.of(new LittleCms.Profile(source()), new LittleCms.Profile(target()));
  }
}
