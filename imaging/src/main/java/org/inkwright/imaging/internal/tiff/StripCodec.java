package org.inkwright.imaging.internal.tiff;

import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The lossless compressions of a strip or tile. */
public enum StripCodec {
  NONE(1),
  LZW(5),
  DEFLATE(8),
  /** Read, but never written. */
  PACK_BITS(32773);

  private static final int OLD_DEFLATE = 32946;

  /** The value of the Compression field. */
  final int code;

  StripCodec(int code) {
    this.code = code;
  }

  static Optional<StripCodec> of(int code) {
    int usual = code == OLD_DEFLATE ? DEFLATE.code : code;
    for (StripCodec codec : values()) {
      if (codec.code == usual) {
        return Optional.of(codec);
      }
    }
    return Optional.empty();
  }

  /** Whether the Predictor field applies. */
  boolean predicts() {
    return this == LZW || this == DEFLATE;
  }

  InputStream decode(InputStream packed) {
    return switch (this) {
      case NONE -> packed;
      case LZW -> new LzwDecoder(packed);
      case DEFLATE -> new InflaterInputStream(packed);
      case PACK_BITS -> PackBits.decode(packed);
    };
  }

  ByteBuffer encode(byte[] strip, int length) throws IOException {
    if (this == NONE) {
      return ByteBuffer.wrap(strip, 0, length);
    }
    if (this == LZW) {
      return Lzw.encode(strip, length);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(strip, 0, length);
    }
    return ByteBuffer.wrap(packed.toByteArray());
  }

  /** Apart, so that other files do not have TwelveMonkeys' jar opened for it. */
  private static final class PackBits {
    static InputStream decode(InputStream packed) {
      return new DecoderStream(packed, new PackBitsDecoder());
    }
  }
}
