package org.inkwright.internal.files;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.io.AtomicFile;
import org.inkwright.io.InvalidInputException;

/**
 * Results kept in files, each named by a digest of all that went into it. A file's time of change
 * is when it was last used.
 *
 * @param capacity the bytes that the entries may take together
 */
public record CacheFolder(Path folder, long capacity) {
  /** The names of entries. Nothing else in the folder is ever deleted. */
  private static final String ENTRY_NAME = "[0-9a-f]{32}\\.[a-z]+";

  private static final int DIGEST_SIZE = 32;
  private static final String ENGINE = buildOf(CacheFolder.class) + buildOf(Kernel.class);

  /** The release, and a class's very jar, so that builds between releases never share entries. */
  private static String buildOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    File jar =
        new File(
            source == null || source.getLocation() == null
                ? ""
                : URLDecoder.decode(
                    source.getLocation().getPath().replace("+", "%2B"), StandardCharsets.UTF_8));
    return CacheFolder.class.getPackage().getImplementationVersion()
        + " "
        + jar.length()
        + " "
        + jar.lastModified();
  }

  /** The entry for some inputs. One that is missing or damaged is made, and stored if it can be. */
  public byte[] get(String kind, List<byte[]> inputs, Supplier<byte[]> maker) {
    MessageDigest key = sha256();
    key.update(ENGINE.getBytes(StandardCharsets.UTF_8));
    inputs.forEach(input -> key.update(sha256().digest(input)));
    Path file = folder.resolve(HexFormat.of().formatHex(key.digest(), 0, 16) + "." + kind);
    Optional<byte[]> stored = read(file);
    if (stored.isEmpty()) {
      return store(file, maker.get());
    }
    markUsed(file);
    return stored.get();
  }

  private static void markUsed(Path file) {
    try {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
    } catch (IOException readOnly) {
      // A cache that cannot be written can still be read.
    }
  }

  private record Entry(Path file, long size, long lastUsed) {}

  /** Drops the entries that were used least recently, until the rest fit beside the newest. */
  private void evict(Path newest) throws IOException {
    List<Entry> others;
    try (Stream<Path> files = Files.list(folder)) {
      others =
          files
              .filter(file -> !file.equals(newest) && file.toFile().getName().matches(ENTRY_NAME))
              .map(file -> new Entry(file, file.toFile().length(), file.toFile().lastModified()))
              .sorted(Comparator.comparingLong(Entry::lastUsed).reversed())
              .toList();
    }
    long total = newest.toFile().length();
    for (Entry entry : others) {
      total += entry.size;
      if (total > capacity) {
        Files.deleteIfExists(entry.file);
      }
    }
  }

  private static Optional<byte[]> read(Path file) {
    try {
      byte[] entry = InputFiles.readAll(file);
      byte[] content = Arrays.copyOf(entry, Math.max(0, entry.length - DIGEST_SIZE));
      return Arrays.equals(
              seal(file, content), Arrays.copyOfRange(entry, content.length, entry.length))
          ? Optional.of(content)
          : Optional.empty();
    } catch (IOException | InvalidInputException unreadable) {
      return Optional.empty();
    }
  }

  private byte[] store(Path file, byte[] content) {
    try {
      Files.createDirectories(folder);
      AtomicFile.write(
          file,
          ByteBuffer.allocate(content.length + DIGEST_SIZE)
              .put(content)
              .put(seal(file, content))
              .array());
      markUsed(file);
      evict(file);
    } catch (IOException e) {
      System.getLogger("org.inkwright")
          .log(
              System.Logger.Level.WARNING,
              "the cache in "
                  + folder
                  + " cannot be written, so this work will be done again next time");
    }
    return content;
  }

  /** Covers the name too, so that one entry copied over another counts as damage. */
  private static byte[] seal(Path file, byte[] content) {
    MessageDigest digest = sha256();
    digest.update(String.valueOf(file.getFileName()).getBytes(StandardCharsets.UTF_8));
    return digest.digest(content);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
