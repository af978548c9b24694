package org.inkwright.imaging.internal.jpeg;

import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadWarningListener;
import org.jspecify.annotations.Nullable;

/**
 * The codec fills in missing or corrupt data with grey, and only warns. This makes that an error.
 */
final class Faults implements IIOReadWarningListener {
  private @Nullable String first;

  @Override
  public void warningOccurred(ImageReader source, String warning) {
    if (first == null
        && warning.matches("(?i).*(truncated|premature|bad huffman|instead of RST).*")) {
      first = warning;
    }
  }

  /** Throws the first fault so far, if there has been one. */
  void check() throws IOException {
    if (first != null) {
      throw new IOException(first);
    }
  }
}
