package org.inkwright.imaging.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Gives an image's rows from top to bottom. */
public interface RowReader extends Closeable {
  /** Puts the next row at an index of a buffer from {@link RowShape#allocate}. */
  void read(ByteBuffer rows, int at) throws IOException;

  /**
   * Puts up to so many of the next rows at an index, if that is quicker than taking each alone.
   *
   * @return how many of them it has read, which may be none
   */
  default int readSome(ByteBuffer rows, int at, int count) throws IOException {
    return 0;
  }

  /** What was wrong with the rows so far but did not stop the reading, each as a clause. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  default void close() throws IOException {}
}
