package org.inkwright.imaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.inkwright.imaging.internal.Decoding;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.bands.BandSource;

/** Reads rows as they are decoded, with no transform, for the fuzzer. */
public final class Peek {
  private Peek() {}

  /** Reads up to so many rows. */
  public static void rows(ImageFile page, int most) throws IOException {
    try (RowReader reader = page.openRows()) {
      ByteBuffer row = page.header().shape().allocate(1);
      for (int y = 0; y < Math.min(most, page.height()); y++) {
        reader.read(row, 0);
      }
    }
  }

  /** Reads the first row's bands. */
  public static void rows(SpectralImage image) throws IOException {
    BandSource source = image.source();
    float[] spectra = new float[image.width() * image.wavelengths().length];
    try (RowReader reader = Decoding.guard(image.toString(), source.rows().run())) {
      ByteBuffer row = source.shape().allocate(1);
      reader.read(row, 0);
      source.unpack(row, image.bands(), 1, spectra, 0);
    }
  }
}
