package org.inkwright;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.inkwright.internal.kernels.choice.Devices;

/**
 * A conversion as a kernel in OpenCL C, for a native program to run. The comment at the top of the
 * text says how to call it.
 *
 * @see PixelConverter#openClSource
 */
public final class OpenClSource {
  private final Devices.Source source;

  OpenClSource(Devices.Source source) {
    this.source = source;
  }

  /** The source, which is ASCII. Its one kernel is called {@code convert}. */
  public String text() {
    return source.text();
  }

  /** What the kernel's {@code tables} argument must hold, in a new array. It is never empty. */
  public byte[] tables() {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * source.tables().length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(source.tables());
    return bytes.array();
  }
}
