package org.inkwright.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Sends a file to the disk while it is being written, so that little is left to wait for at its
 * end. Without a sync, a power cut soon after a rename could leave an empty file under the name.
 */
final class DiskSync implements Runnable {
  private static final long PAUSE_NANOS = 10_000_000;

  private final FileChannel channel;
  private volatile boolean writing = true;
  private volatile @Nullable IOException failure;

  private DiskSync(FileChannel channel) {
    this.channel = channel;
  }

  /** Fills a file, and returns once all of it is on the disk. */
  static void fill(Path file, AtomicFile.Content content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      DiskSync early = new DiskSync(channel);
      Thread thread = new Thread(early, "inkwright-sync");
      thread.setDaemon(true);
      thread.start();
      try {
        content.writeTo(file);
      } finally {
        early.writing = false;
        LockSupport.unpark(thread);
      }
      early.finish();
    }
  }

  @Override
  public void run() {
    for (long synced = 0; writing && failure == null; LockSupport.parkNanos(PAUSE_NANOS)) {
      synced = syncBeyond(synced);
    }
  }

  private synchronized long syncBeyond(long synced) {
    try {
      long size = channel.size();
      if (writing && size > synced) {
        channel.force(false);
      }
      return size;
    } catch (IOException e) {
      // The system reports a failed write only once, so it must be kept for the end.
      failure = e;
      return synced;
    }
  }

  private synchronized void finish() throws IOException {
    IOException earlier = failure;
    if (earlier != null) {
      throw earlier;
    }
    channel.force(true);
  }
}
