package org.inkwright.imaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.IntConsumer;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.imaging.internal.Decoding;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.RowWriter;
import org.inkwright.imaging.internal.bands.BandSource;
import org.inkwright.imaging.internal.tiff.StripCodec;
import org.inkwright.imaging.internal.tiff.TiffWriter;
import org.inkwright.io.AtomicFile;
import org.inkwright.io.InvalidInputException;
import org.inkwright.spectral.SpectralConverter;
import org.inkwright.spectral.SpectralSeparator;

/**
 * Separates multispectral images into TIFFs of inks, a row at a time, so that memory does not grow
 * with their height. Immutable.
 *
 * <pre>{@code
 * SpectralImageSeparator.of(separator).separate(SpectralImage.open(header), tiff, rows -> {});
 * }</pre>
 */
public final class SpectralImageSeparator {
  /** A strip's pixels at least: enough to fill a kernel's blocks, and few enough to share out. */
  private static final int STRIP_PIXELS = 1024;

  private static final int STRIPS_IN_FLIGHT = 2 * Runtime.getRuntime().availableProcessors();

  private final SpectralSeparator separator;
  private final boolean table;
  private final SampleType sampleType;
  private final Executor executor;

  private SpectralImageSeparator(
      SpectralSeparator separator, boolean table, SampleType sampleType, Executor executor) {
    this.separator = separator;
    this.table = table;
    this.sampleType = sampleType;
    this.executor = executor;
  }

  /** Solves for each pixel, writes 16 bits, and works on the calling thread. */
  public static SpectralImageSeparator of(SpectralSeparator separator) {
    return new SpectralImageSeparator(separator, false, SampleType.UINT16, Runnable::run);
  }

  /** The same through the six-dimensional table, or not. */
  public SpectralImageSeparator withTable(boolean on) {
    return new SpectralImageSeparator(separator, on, sampleType, executor);
  }

  /** The same, writing samples of a given type. */
  public SpectralImageSeparator withSampleType(SampleType type) {
    return new SpectralImageSeparator(separator, table, type, executor);
  }

  /** The same with strips converted on an executor, while the calling thread reads and writes. */
  public SpectralImageSeparator withExecutor(Executor helpers) {
    return new SpectralImageSeparator(separator, table, sampleType, helpers);
  }

  /**
   * Writes the inks. If anything fails, a file that was at {@code output} is left as it was.
   *
   * @param rowsDone is told how many rows have been written, as that grows
   * @return the greatest mean reflectance of any pixel, which is far from 1 if the white is wrong
   * @throws InvalidInputException if the image is damaged, or its bands do not cover the visible
   */
  public double separate(SpectralImage image, Path output, IntConsumer rowsDone)
      throws IOException {
    if (OutputFormat.of(output) != OutputFormat.TIFF) {
      throw new InvalidInputException(output.toString(), "only a .tif holds these inks");
    }
    if (Files.exists(output) && Files.isSameFile(output, image.source().data())) {
      throw new InvalidInputException(
          output.toString(), "it is the input, and its spectra would be lost");
    }
    double[] wavelengths = image.wavelengths();
    SpectralConverter converter =
        table ? separator.tableConverter(wavelengths) : separator.converter(wavelengths);
    ImageHeader header =
        new ImageHeader(
            image.width(),
            image.height(),
            PixelFormat.of(separator.model().channels(), sampleType),
            new byte[0],
            null,
            1,
            List.of());
    DoubleAccumulator brightest = new DoubleAccumulator(Math::max, 0);
    AtomicFile.write(
        output,
        file -> {
          try (RowReader reader =
                  Decoding.guard(
                      image.path(),
                      Decoding.attempt(image.path(), "samples", image.source().rows()));
              RowWriter writer =
                  new TiffWriter(file, header, separator.inkNames(), StripCodec.NONE)) {
            pump(new Strips(image, converter, header, brightest), reader, writer, rowsDone);
          }
        });
    return brightest.get();
  }

  private void pump(Strips strips, RowReader reader, RowWriter writer, IntConsumer rowsDone)
      throws IOException {
    ImageHeader header = strips.header;
    int stripRows = (STRIP_PIXELS - 1) / header.width() + 1;
    Deque<CompletableFuture<ByteBuffer>> pending = new ArrayDeque<>();
    for (int read = 0, written = 0; written < header.height(); ) {
      if (read < header.height() && pending.size() < STRIPS_IN_FLIGHT) {
        List<ByteBuffer> rows = new ArrayList<>();
        for (; rows.size() < stripRows && read < header.height(); read++) {
          ByteBuffer row =
              ByteBuffer.allocate(strips.source.shape().rowBytes()).order(strips.source.order());
          reader.read(row, 0);
          rows.add(row);
        }
        pending.add(CompletableFuture.supplyAsync(() -> strips.convert(rows), executor));
      } else {
        ByteBuffer inks = pending.remove().join();
        for (int at = 0; at < inks.capacity(); at += header.rowBytes(), written++) {
          writer.write(inks, at);
        }
        rowsDone.accept(written);
      }
    }
    writer.finish();
  }

  /** Turns rows as they were read into rows to write. */
  private static final class Strips {
    final BandSource source;
    final ImageHeader header;
    private final SpectralConverter converter;

    private final int[] bands;
    private final float scale;
    private final DoubleAccumulator brightest;

    Strips(
        SpectralImage image,
        SpectralConverter converter,
        ImageHeader header,
        DoubleAccumulator brightest) {
      source = image.source();
      bands = image.bands();
      scale = (float) (1 / image.white());
      this.converter = converter;
      this.header = header;
      this.brightest = brightest;
    }

    ByteBuffer convert(List<ByteBuffer> rows) {
      int pixels = rows.size() * header.width();
      float[] spectra = new float[pixels * bands.length];
      for (int row = 0; row < rows.size(); row++) {
        source.unpack(rows.get(row), bands, scale, spectra, row * header.width() * bands.length);
      }
      brightest.accumulate(greatestMean(spectra));
      float[] inks = new float[pixels * converter.outputs()];
      converter.convert(spectra, 0, inks, 0, pixels);
      ByteBuffer packed = header.allocateRows(rows.size());
      for (float ink : inks) {
        switch (header.format().sampleType()) {
          case UINT8 -> packed.put((byte) Math.round(255 * ink));
          case UINT16 -> packed.putShort((short) Math.round(65535 * ink));
          case FLOAT -> packed.putFloat(ink);
        }
      }
      return packed.clear();
    }

    private double greatestMean(float[] spectra) {
      float most = 0;
      for (int first = 0; first < spectra.length; first += bands.length) {
        float sum = 0;
        for (int band = 0; band < bands.length; band++) {
          sum += spectra[first + band];
        }
        most = sum > most ? sum : most;
      }
      return most / (double) bands.length;
    }
  }
}
