package org.inkwright.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.inkwright.Backend;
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
  RGB8_CMYK8("RGB8 to CMYK8", Channels.RGB, Channels.CMYK, SampleType.UINT8, 5),
  CMYK8_RGB8("CMYK8 to RGB8", Channels.CMYK, Channels.RGB, SampleType.UINT8, 5),
  CMYK8_CMYK8("CMYK8 to CMYK8", Channels.CMYK, Channels.CMYK, SampleType.UINT8, 5),
  RGB8_RGB8("RGB8 to RGB8, matrix", Channels.RGB, Channels.RGB, SampleType.UINT8, 6),
  RGB16_RGB16("RGB16 to RGB16, matrix", Channels.RGB, Channels.RGB, SampleType.UINT16, 6),
  FLOAT_RGB_RGB("float RGB to RGB, matrix", Channels.RGB, Channels.RGB, SampleType.FLOAT, 6),
  RGB8_INKS8("RGB8 to 7 inks", Channels.RGB, Channels.inks(7), SampleType.UINT8, 10),
  RGB16_CMYK16("RGB16 to CMYK16", Channels.RGB, Channels.CMYK, SampleType.UINT16, 4),
  CMYK16_CMYK16("CMYK16 to CMYK16", Channels.CMYK, Channels.CMYK, SampleType.UINT16, 5),
  FLOAT_RGB_CMYK("float RGB to CMYK", Channels.RGB, Channels.CMYK, SampleType.FLOAT, 4);

  /** The samples have no profile of seven inks, so this property must name one. */
  private static final String SEVEN_INKS = "sevenInks";

  final String label;
  final PixelFormat from;
  final PixelFormat to;

  /** Loads from a table, for each pixel. */
  final int lookups;

  Job(String label, Channels from, Channels to, SampleType type, int lookups) {
    this.label = label;
    this.from = PixelFormat.of(from, type);
    this.to = PixelFormat.of(to, type);
    this.lookups = lookups;
  }

  /** All that have their profiles. */
  static List<Job> available() {
    return Stream.of(values())
        .filter(job -> job != RGB8_INKS8 || System.getProperty(SEVEN_INKS) != null)
        .toList();
  }

  /** Those, unless the property "jobs" has a pattern that their names must match. */
  static List<Job> chosen() {
    return available().stream()
        .filter(job -> job.name().matches(System.getProperty("jobs", ".*")))
        .toList();
  }

  /** Read and written, for each pixel. */
  int bytesMoved() {
    return (from.samples() + to.samples()) * from.sampleType().bits() / 8;
  }

  ColorProfile source() throws IOException {
    return from.channels().equals(Channels.RGB) ? ColorProfile.srgb() : Inputs.press();
  }

  ColorProfile target() throws IOException {
    if (this == RGB8_INKS8) {
      return ColorProfile.read(Path.of(System.getProperty(SEVEN_INKS)));
    }
    if (to.channels().equals(Channels.RGB)) {
      return from.equals(to) ? ColorProfile.adobeRgb() : ColorProfile.srgb();
    }
    return from.equals(to) ? Inputs.otherPress() : Inputs.press();
  }

  PixelConverter converter(ColorProfile source, ColorProfile target, Backend backend) {
    return ColorTransform.from(source).to(target).backend(backend).build().converter(from, to);
  }

  LittleCms littleCms(List<LittleCms.Profile> profiles) {
    return LittleCms.transform(profiles, from, to, Intent.RELATIVE, LittleCms.BLACK_POINT);
  }

  List<LittleCms.Profile> littleCmsProfiles() throws IOException {
    return List.of(new LittleCms.Profile(source()), new LittleCms.Profile(target()));
  }
}
