package org.inkwright.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file beside its destination and then renames it, so that a failure loses nothing. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Fills a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything to an existing, empty file. */
    void writeTo(Path file) throws IOException;
  }

  /** Replaces a file with the given bytes, or leaves it as it was. */
  public static void write(Path file, byte[] bytes) throws IOException {
    write(file, temporary -> Files.write(temporary, bytes));
  }

  /**
   * Replaces a file with the given content, or leaves it as it was. A symbolic link is followed.
   */
  public static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "not a regular file");
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path temporary = create(target, file);
    Thread cleanUp = new Thread(() -> temporary.toFile().delete());
    unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleanUp));
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (exists && old != null) {
        // No one may read the new content who could not read the old, even while it is written.
        Set<PosixFilePermission> permissions = old.readAttributes().permissions();
        Set<PosixFilePermission> writable = new HashSet<>(permissions);
        writable.addAll(Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE));
        Files.setPosixFilePermissions(temporary, writable);
        content.writeTo(temporary);
        Files.setPosixFilePermissions(temporary, permissions);
      } else {
        content.writeTo(temporary);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException(file + ": cannot be written: " + e.getMessage(), e);
    } finally {
      Files.deleteIfExists(temporary);
      unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleanUp));
    }
  }

  private static void unlessShuttingDown(Runnable hookChange) {
    try {
      hookChange.run();
    } catch (IllegalStateException shuttingDown) {
      // Hooks are fixed by then, and a program may well be writing from one.
    }
  }

  /** Not {@code createTempFile}, whose files only their owner may read. */
  private static Path create(Path target, Path asGiven) throws IOException {
    String name = ".inkwright-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    try {
      return Files.createFile(target.resolveSibling(name));
    } catch (NoSuchFileException e) {
      throw new FileSystemException(asGiven.toString(), null, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new FileSystemException(asGiven.toString(), null, "no permission to write its folder");
    }
  }
}
