package org.inkwright.imaging.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.inkwright.io.InvalidInputException;

/** Turns whatever a codec throws at a damaged file into an error with the file, place and cause. */
public final class Decoding {
  private Decoding() {}

  /** A step of decoding. */
  public interface Step<T> {
    /** Does it. */
    T run() throws IOException;
  }

  /** Runs a step that reads the named place in a file. */
  public static <T> T attempt(String file, String place, Step<T> step) {
    try {
      return step.run();
    } catch (IOException | RuntimeException e) {
      throw failure(file, place, e);
    }
  }

  /** The same rows, with failures that name the row. */
  public static RowReader guard(String file, RowReader reader) {
    return new RowReader() {
      private int row;

      @Override
      public void read(ByteBuffer rows, int at) {
        try {
          reader.read(rows, at);
          row++;
        } catch (IOException | RuntimeException e) {
          throw failure(file, "row " + row, e);
        }
      }

      @Override
      public int readSome(ByteBuffer rows, int at, int count) {
        try {
          int read = reader.readSome(rows, at, count);
          row += read;
          return read;
        } catch (IOException | RuntimeException e) {
          throw failure(file, "row " + row, e);
        }
      }

      @Override
      public List<String> warnings() {
        return reader.warnings();
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }

  /** A codec that trips over a bad index says nothing that a user could act on. */
  private static boolean explains(Throwable root) {
    return !(root instanceof RuntimeException) || root instanceof IllegalArgumentException;
  }

  private static InvalidInputException failure(String file, String place, Throwable thrown) {
    Throwable root = thrown;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof OutOfMemoryError error) {
      throw error;
    }
    String cause =
        root instanceof EOFException
            ? "the data is cut off"
            : root.getMessage() != null && explains(root) ? root.getMessage() : "it is damaged";
    return new InvalidInputException(file, place + ": " + cause, thrown);
  }
}
