package org.inkwright.imaging;

/** How a TIFF's pixels are stored. All are lossless. */
public enum Compression {
  NONE,
  LZW,
  DEFLATE
}
