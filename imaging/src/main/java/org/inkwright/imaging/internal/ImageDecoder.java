package org.inkwright.imaging.internal;

import java.io.IOException;

/** Reads one file. Failures may be any exception; {@link Decoding} words them for the user. */
public interface ImageDecoder {
  /** The name of the file format. */
  String kind();

  /** Reads all but the pixels. */
  ImageHeader readHeader() throws IOException;

  /** Starts on the pixels. */
  RowReader openRows() throws IOException;
}
