package org.inkwright.imaging.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Takes an image's rows from top to bottom. */
public interface RowWriter extends Closeable {
  /** Takes the next row from an index of a buffer from {@link ImageHeader#allocateRows}. */
  void write(ByteBuffer rows, int at) throws IOException;

  /** Completes the file, after the last row. */
  void finish() throws IOException;

  @Override
  default void close() throws IOException {}
}
