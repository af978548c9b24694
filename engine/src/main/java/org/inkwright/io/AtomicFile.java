package org.inkwright.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file beside its destination and then renames it, so that a failure loses nothing. */
public final class AtomicFile {
  /** As many links in a row as Linux follows. */
  private static final int MAX_LINKS = 40;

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
   * Replaces a file with the given content, or leaves it as it was. The file keeps its permissions
   * and its group. A symbolic link is followed, even to a file that does not exist yet.
   */
  public static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "not a regular file");
    }
    Path target = exists ? file.toRealPath() : endOfLinks(file);
    Path temporary = create(target, file);
    Thread cleanUp = new Thread(() -> temporary.toFile().delete());
    unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleanUp));
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (exists && old != null) {
        // No one may read the new content who could not read the old, even while it is written.
        Set<PosixFilePermission> permissions = adoptGroup(temporary, old.readAttributes());
        Set<PosixFilePermission> writable = new HashSet<>(permissions);
        writable.addAll(Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE));
        Files.setPosixFilePermissions(temporary, writable);
        DiskSync.fill(temporary, content);
        Files.setPosixFilePermissions(temporary, permissions);
      } else {
        DiskSync.fill(temporary, content);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException(file + ": cannot be written: " + e.getMessage(), e);
    } finally {
      Files.deleteIfExists(temporary);
      unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleanUp));
    }
  }

  /** Where a file that does not exist yet is to be made. */
  private static Path endOfLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /**
   * Gives a file the group of the one that it replaces, and returns the permissions that it should
   * have. Only a member can give a file to a group; another group gets no more than everyone had.
   */
  private static Set<PosixFilePermission> adoptGroup(Path file, PosixFileAttributes old)
      throws IOException {
    Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try {
      if (!view.readAttributes().group().equals(old.group())) {
        view.setGroup(old.group());
      }
    } catch (FileSystemException notAMember) {
      if (!permissions.contains(PosixFilePermission.OTHERS_READ)) {
        permissions.remove(PosixFilePermission.GROUP_READ);
      }
      if (!permissions.contains(PosixFilePermission.OTHERS_WRITE)) {
        permissions.remove(PosixFilePermission.GROUP_WRITE);
      }
    }
    return permissions;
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
