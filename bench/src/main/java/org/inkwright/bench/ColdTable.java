package org.inkwright.bench;

import static org.inkwright.bench.ColdStart.BAND_ROWS;
import static org.inkwright.bench.ColdStart.HEIGHT;
import static org.inkwright.bench.ColdStart.PAGES;
import static org.inkwright.bench.ColdStart.WIDTH;

import com.sun.jna.Memory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.inkwright.ColorProfile;
import org.inkwright.bench.peer.LittleCms;

/** The library from its first page in a new JVM, beside Little CMS with its set-up. */
final class ColdTable {
  private static final int RUNS = Integer.getInteger("iterations", 7);

  private ColdTable() {}

  static void print() throws IOException {
    Markdown.heading(
        "A4 pages at 300 dpi, in a new JVM", "until", "ms", "Little CMS, ms", "share of its time");
    for (Job job : List.of(Job.RGB8_CMYK8, Job.CMYK8_RGB8)) {
      byte[] page = pageFor(job);
      Path file = Files.write(Inputs.output("page.raw"), page);
      long[][] ours = new long[RUNS][];
      long[][] peer = new long[RUNS][];
      for (int run = 0; run < RUNS; run++) {
        ours[run] = inkwright(job, file);
        peer[run] = littleCms(job, page);
      }
      Files.delete(file);
      for (int i = 0; i < 2; i++) {
        double share = (double) median(ours, i) / median(peer, i);
        Markdown.row(
            job.label,
            i == 0 ? "one page" : "ten pages",
            milliseconds(median(ours, i)),
            milliseconds(median(peer, i)),
            Markdown.decimal(share));
      }
      Markdown.row(job.label, "the vector loops take over", milliseconds(median(ours, 2)), "", "");
    }
  }

  /** The photographs, repeated to fill it. */
  static byte[] pageFor(Job job) throws IOException {
    byte[] photographs = (byte[]) Inputs.pixels(job.from, Inputs.Content.PHOTO);
    byte[] page = new byte[WIDTH * HEIGHT * job.from.samples()];
    for (int at = 0; at < page.length; at += photographs.length) {
      System.arraycopy(photographs, 0, page, at, Math.min(photographs.length, page.length - at));
    }
    return page;
  }

  /** With the JVM's default flags, and no archive of classes but the JDK's own. */
  private static long[] inkwright(Job job, Path page) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                ColdStart.class.getName(),
                Inputs.pressFile().toString(),
                page.toString(),
                job.from.channels().toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String times = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("the new JVM failed for " + job.label);
    }
    return Stream.of(times.strip().split(" ", -1)).mapToLong(Long::parseLong).toArray();
  }

  /**
   * The times until one page and ten for Little CMS, which has no JIT, and so is timed in this JVM.
   */
  private static long[] littleCms(Job job, byte[] page) throws IOException {
    ColorProfile source = job.source();
    ColorProfile target = job.target();
    try (Memory in = LittleCms.toNative(page);
        Memory band = new Memory(4L * WIDTH * BAND_ROWS)) {
      long start = System.nanoTime();
      long[] times = new long[2];
      try (LittleCms transform =
          job.littleCms(List.of(new LittleCms.Profile(source), new LittleCms.Profile(target)))) {
        for (int pages = 1; pages <= PAGES; pages++) {
          for (int y = 0; y < HEIGHT; y += BAND_ROWS) {
            long first = (long) y * WIDTH * job.from.samples();
            transform.convert(in.share(first), band, WIDTH * Math.min(BAND_ROWS, HEIGHT - y));
          }
          times[pages == 1 ? 0 : 1] = System.nanoTime() - start;
        }
      }
      return times;
    }
  }

  private static long median(long[][] runs, int index) {
    return Stream.of(runs).mapToLong(run -> run[index]).sorted().toArray()[runs.length / 2];
  }

  private static String milliseconds(long nanoseconds) {
    return nanoseconds < 0 ? "never" : Long.toString(nanoseconds / 1_000_000);
  }
}
