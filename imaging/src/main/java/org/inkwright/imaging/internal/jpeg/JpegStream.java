package org.inkwright.imaging.internal.jpeg;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.RowShape;

/**
 * Gives a JPEG's rows as they are decoded. The JDK's codec decodes a whole image in one call, but
 * it hands over each row by calling its destination's {@code setRect}. So it runs on a thread of
 * its own, into a raster that has no memory and passes the rows on in bands.
 */
final class JpegStream implements RowReader {
  private static final int BAND_BYTES = 1 << 18;

  /** How far the decoder may get ahead, which it does while a converter is being built. */
  private static final int BANDS = 32;

  private final RowShape shape;
  private final int bandRows;
  private final boolean invert;
  private final Thread decoder;

  /** Each is a band of rows, or at the end whatever stopped the decoder. */
  private final BlockingQueue<Object> decoded = new ArrayBlockingQueue<>(BANDS);

  private final Queue<byte[]> spare = new ConcurrentLinkedQueue<>();
  private byte[] band = {};
  private int y;

  /**
   * Starts decoding. The codec and its input are closed when that ends.
   *
   * @param invert whether to invert every sample
   */
  JpegStream(ImageReader codec, Closeable input, Faults faults, RowShape shape, boolean invert) {
    this.shape = shape;
    this.invert = invert;
    bandRows = Math.min(shape.height(), 1 + BAND_BYTES / shape.rowBytes());
    decoder = new Thread(() -> decode(codec, input, faults), "inkwright-jpeg");
    decoder.setDaemon(true);
    decoder.start();
  }

  private void decode(ImageReader codec, Closeable input, Faults faults) {
    try (input) {
      ImageReadParam parameters = codec.getDefaultReadParam();
      ColorModel colors =
          shape.samples() == 4
              ? codec.getImageTypes(0).next().getColorModel()
              : ImageIo.colorsOf(shape.samples());
      parameters.setDestination(new BufferedImage(colors, new Outlet(faults), false, null));
      codec.read(0, parameters);
      hand(new EOFException());
    } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
      if (!Thread.currentThread().isInterrupted()) {
        handLast(e);
      }
    } finally {
      codec.dispose();
    }
  }

  private void hand(Object next) {
    try {
      decoded.put(next);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private void handLast(Throwable failure) {
    try {
      hand(failure);
    } catch (CancellationException closed) {
      // Nobody is left to tell.
    }
  }

  @Override
  public void read(ByteBuffer rows, int at) throws IOException {
    if (y % bandRows == 0) {
      if (y > 0) {
        spare.add(band);
      }
      band = nextBand();
    }
    rows.put(at, band, y++ % bandRows * shape.rowBytes(), shape.rowBytes());
  }

  private byte[] nextBand() throws IOException {
    Object next;
    try {
      next = decoded.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    if (next instanceof Throwable failure) {
      throw new IOException(failure);
    }
    byte[] rows = (byte[]) next;
    for (int i = 0; invert && i < rows.length; i++) {
      rows[i] = (byte) ~rows[i];
    }
    return rows;
  }

  @Override
  public void close() {
    decoder.interrupt();
  }

  /** The codec's destination. All its rows lie on one, which is never written. */
  private final class Outlet extends WritableRaster {
    private final Faults faults;
    private byte[] filling = {};

    Outlet(Faults faults) {
      super(
          new ComponentSampleModel(
              DataBuffer.TYPE_BYTE,
              shape.width(),
              shape.height(),
              shape.samples(),
              0,
              Arrays.copyOf(new int[] {0, 1, 2, 3}, shape.samples())),
          new DataBufferByte(shape.rowBytes()),
          new Point());
      this.faults = faults;
    }

    @Override
    public void setRect(int x, int row, Raster decodedRow) {
      try {
        faults.check();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (row % bandRows == 0) {
        byte[] used = spare.poll();
        filling = used == null ? new byte[bandRows * shape.rowBytes()] : used;
      }
      byte[] samples = ((DataBufferByte) decodedRow.getDataBuffer()).getData();
      System.arraycopy(samples, 0, filling, row % bandRows * shape.rowBytes(), shape.rowBytes());
      if ((row + 1) % bandRows == 0 || row + 1 == shape.height()) {
        hand(filling);
      }
    }
  }
}
