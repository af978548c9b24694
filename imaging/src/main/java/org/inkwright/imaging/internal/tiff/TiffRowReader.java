package org.inkwright.imaging.internal.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.RowShape;
import org.inkwright.imaging.internal.exif.Fields;

/**
 * Streams rows of whole-byte samples out of strips or tiles, however large those are. TwelveMonkeys
 * decodes a whole strip for any row of it, and a gigabyte page is often one strip.
 */
final class TiffRowReader implements RowReader {
  /** Bytes of buffer, for all open chunks together. */
  private static final int BUFFERS = 1 << 23;

  private final FileChannel file;
  private final RowShape shape;
  private final Chunks chunks;
  private final StripCodec codec;
  private final int predictor;
  private final int photometric;

  /** The chunks that the present row runs through, plane after plane. */
  private final InputStream[] open;

  /** One row of one chunk, in the file's byte order. */
  private final ByteBuffer piece;

  private final int pieceStep;
  private int y;

  TiffRowReader(Path path, Fields fields, RowShape shape, Chunks chunks, StripCodec codec)
      throws IOException {
    this.shape = shape;
    this.chunks = chunks;
    this.codec = codec;
    predictor =
        codec.predicts() ? fields.integer(TIFF.TAG_PREDICTOR, Predictor.NONE) : Predictor.NONE;
    photometric = fields.integer(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, -1);
    open = new InputStream[chunks.planes() * chunks.across()];
    Arrays.fill(open, InputStream.nullInputStream());
    if (predictor == Predictor.FLOATING_POINT && shape.sampleBytes() != Float.BYTES) {
      throw new IOException("it has the floating-point predictor, but no floats");
    }
    pieceStep = shape.pixelBytes() / chunks.planes();
    piece = ByteBuffer.allocate(chunks.width() * pieceStep).order(fields.order());
    file = FileChannel.open(path);
  }

  @Override
  public void read(ByteBuffer rows, int at) throws IOException {
    for (int i = 0; i < open.length; i++) {
      int plane = i / chunks.across();
      int column = i % chunks.across();
      if (y % chunks.height() == 0) {
        int chunk = chunks.index(plane, column, y);
        open[i].close(); // An inflater holds native memory.
        open[i] =
            codec.decode(
                new FileSlice(
                    file, chunks.offsets()[chunk], chunks.sizes()[chunk], BUFFERS / open.length));
      }
      readPiece(open[i]);
      int x = column * chunks.width();
      int pixels = Math.min(chunks.width(), shape.width() - x);
      place(rows, at + x * shape.pixelBytes() + plane * shape.sampleBytes(), pixels);
    }
    if (photometric == Photometric.CIE_LAB) {
      Photometric.recodeLab(shape, rows, at, false);
    } else if (photometric == Photometric.WHITE_IS_ZERO && shape.samples() <= 2) {
      invertGray(rows, at);
    }
    y++;
  }

  /** Where rows lie in the file just as they are wanted, the rest of a strip comes in one call. */
  @Override
  public int readSome(ByteBuffer rows, int at, int count) throws IOException {
    boolean asWanted =
        codec == StripCodec.NONE
            && open.length == 1
            && piece.capacity() == shape.rowBytes()
            && (shape.sampleBytes() == 1 || piece.order().equals(rows.order()))
            && photometric != Photometric.CIE_LAB
            && photometric != Photometric.WHITE_IS_ZERO;
    if (!asWanted || y % chunks.height() == 0) {
      return 0;
    }
    int wanted = Math.min(count, chunks.height() - y % chunks.height());
    int read = open[0].readNBytes(rows.array(), at, wanted * shape.rowBytes()) / shape.rowBytes();
    y += read;
    return read;
  }

  private void readPiece(InputStream chunk) throws IOException {
    if (chunk.readNBytes(piece.array(), 0, piece.capacity()) < piece.capacity()) {
      throw new EOFException();
    }
    switch (predictor) {
      case Predictor.NONE -> {}
      case Predictor.HORIZONTAL -> Predictor.undo(piece, shape.sampleBytes(), pieceStep);
      case Predictor.FLOATING_POINT -> Predictor.undoFloatingPoint(piece, pieceStep);
      default -> throw new IOException("predictor " + predictor + " is unknown");
    }
  }

  private void place(ByteBuffer rows, int at, int pixels) {
    int size = shape.sampleBytes();
    if (chunks.planes() == 1 && (size == 1 || piece.order().equals(rows.order()))) {
      rows.put(at, piece.array(), 0, pixels * pieceStep);
      return;
    }
    int step = chunks.planes() * size;
    for (int from = 0, to = at; from < pixels * pieceStep; from += size, to += step) {
      switch (size) {
        case 1 -> rows.put(to, piece.get(from));
        case 2 -> rows.putShort(to, piece.getShort(from));
        default -> rows.putInt(to, piece.getInt(from));
      }
    }
  }

  private void invertGray(ByteBuffer rows, int at) {
    for (int i = at; i < at + shape.rowBytes(); i += shape.pixelBytes()) {
      switch (shape.sampleBytes()) {
        case 1 -> rows.put(i, (byte) ~rows.get(i));
        case 2 -> rows.putShort(i, (short) ~rows.getShort(i));
        default -> rows.putFloat(i, 1 - rows.getFloat(i));
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
