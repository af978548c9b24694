package org.inkwright.imaging.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Gives an image's rows from top to bottom. */
public interface RowReader extends Closeable {
  /** Puts the next row at an index of a buffer from {@link RowShape#allocate}. */
  void read(ByteBuffer rows, int at) throws IOException;

  @Override
  default void close() throws IOException {}
}
