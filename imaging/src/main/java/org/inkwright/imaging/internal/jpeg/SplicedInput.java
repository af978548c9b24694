package org.inkwright.imaging.internal.jpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStreamImpl;

/** Some bytes, and then the rest of a file from a place in it, as one input for a codec. */
final class SplicedInput extends ImageInputStreamImpl {
  private final byte[] head;
  private final FileChannel file;
  private final long start;

  SplicedInput(byte[] head, Path path, long start) throws IOException {
    this.head = head;
    this.start = start;
    file = FileChannel.open(path);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    bitOffset = 0;
    int read;
    if (streamPos < head.length) {
      read = (int) Math.min(length, head.length - streamPos);
      System.arraycopy(head, (int) streamPos, into, offset, read);
    } else {
      read = file.read(ByteBuffer.wrap(into, offset, length), start + streamPos - head.length);
    }
    streamPos += Math.max(0, read);
    return read;
  }

  @Override
  public void close() throws IOException {
    super.close();
    file.close();
  }
}
