package org.inkwright.imaging.internal.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stream of bytes that are made a row, or a few rows, at a time. */
abstract class RowStream extends InputStream {
  private byte[] rows = {};
  private int at;

  /** The next rows, in an array that may be the last one again; or null at the end. */
  abstract byte @Nullable [] next() throws IOException;

  @Override
  public final int read() throws IOException {
    return hasMore() ? rows[at++] & 0xFF : -1;
  }

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !hasMore()) {
      return -1;
    }
    int some = Math.min(length, rows.length - at);
    System.arraycopy(rows, at, into, offset, some);
    at += some;
    return some;
  }

  private boolean hasMore() throws IOException {
    if (at == rows.length) {
      rows = Objects.requireNonNullElse(next(), new byte[0]);
      at = 0;
    }
    return at < rows.length;
  }
}
