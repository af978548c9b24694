package org.inkwright.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inkwright.io.InvalidInputException;

/** Reads whole files, with errors that name them. */
public final class InputFiles {
  private static final long MAX_BYTES = 1 << 30;

  private InputFiles() {}

  /** The content of a profile, model or measurement file. */
  public static byte[] readAll(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file.toString(), "it is a folder, not a file");
    }
    long size = Files.size(file);
    if (size > MAX_BYTES) {
      throw new InvalidInputException(file.toString(), size + " bytes is past the limit of 1 GiB");
    }
    return Files.readAllBytes(file);
  }
}
