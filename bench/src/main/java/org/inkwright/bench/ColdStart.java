package org.inkwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.PixelConverter;
import org.inkwright.PixelFormat;

/**
 * Converts A4 pages in a JVM that has done nothing else, and prints when each thing was done. Times
 * run from just before the profiles are read. It uses no lambda before that, so that Inkwright pays
 * for starting those too.
 */
final class ColdStart {
  static final int WIDTH = 2480;
  static final int HEIGHT = 3508;
  static final int PAGES = 10;

  static final int BAND_ROWS = 64;

  /** If the vector loops have not taken over after so many pages, they are taken never to. */
  private static final int MOST_PAGES = 300;

  private ColdStart() {}

  /**
   * Prints the nanoseconds until one page, ten pages and the change to vectors; -1 for never.
   *
   * @param arguments the press's profile, a file of one raw page, and RGB or CMYK for what that is
   */
  public static void main(String[] arguments) throws IOException {
    byte[] page = Files.readAllBytes(Path.of(arguments[1]));
    boolean fromRgb = arguments[2].equals("RGB");
    int samples = fromRgb ? 3 : 4;
    byte[] band = new byte[4 * WIDTH * BAND_ROWS];

    long start = System.nanoTime();
    ColorProfile press = ColorProfile.read(Path.of(arguments[0]));
    PixelConverter converter =
        fromRgb
            ? ColorTransform.from(ColorProfile.srgb())
                .to(press)
                .build()
                .converter(PixelFormat.RGB_8, PixelFormat.CMYK_8)
            : ColorTransform.from(press)
                .to(ColorProfile.srgb())
                .build()
                .converter(PixelFormat.CMYK_8, PixelFormat.RGB_8);
    long[] times = {-1, -1, -1};
    for (int pages = 1; pages <= PAGES || (times[2] < 0 && pages <= MOST_PAGES); pages++) {
      for (int y = 0; y < HEIGHT; y += BAND_ROWS) {
        converter.convert(
            page, y * WIDTH * samples, band, 0, WIDTH * Math.min(BAND_ROWS, HEIGHT - y));
      }
      long now = System.nanoTime() - start;
      times[0] = pages == 1 ? now : times[0];
      times[1] = pages == PAGES ? now : times[1];
      if (times[2] < 0 && converter.pixelsConverted().containsKey(Backend.VECTOR)) {
        times[2] = now;
      }
    }
    System.out.println(times[0] + " " + times[1] + " " + times[2]);
  }
}
