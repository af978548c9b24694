package org.inkwright.imaging.internal.pnm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;
import org.inkwright.color.ColorFamily;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageSink;

/**
 * Writes pages one after another. Each strip is flushed, since a printer may be waiting for it.
 *
 * @param alwaysPam whether gray and RGB are PAM too, rather than PGM and PPM
 */
public record PnmWriter(OutputStream out, boolean alwaysPam) implements ImageSink {
  /** The tuple type of inks other than CMY and CMYK, which Netpbm has no name for. */
  static final String INKS = "DEVICEN";

  @Override
  public Strips page(ImageHeader header, int stripRows) throws IOException {
    boolean wide = header.type() == SampleType.UINT16;
    out.write(header(header, wide ? 65535 : 255).getBytes(StandardCharsets.US_ASCII));
    return new Strips() {
      @Override
      public ByteBuffer encode(ByteBuffer rows) {
        for (int i = 0; wide && i < rows.limit(); i += 2) {
          rows.putChar(i, Character.reverseBytes(rows.getChar(i)));
        }
        return rows;
      }

      @Override
      public void write(ByteBuffer strip) throws IOException {
        out.write(strip.array(), 0, strip.limit());
        out.flush();
      }
    };
  }

  private String header(ImageHeader page, int greatest) {
    Channels channels = page.channels();
    if (!alwaysPam && page.extras().isEmpty() && !channels.family().isInk()) {
      return (channels.count() == 1 ? "P5\n" : "P6\n")
          + page.width()
          + " "
          + page.height()
          + "\n"
          + greatest
          + "\n";
    }
    String tuple =
        channels.equals(Channels.GRAY)
            ? "GRAYSCALE"
            : channels.family() == ColorFamily.INKS ? INKS : channels.toString();
    return "P7\nWIDTH "
        + page.width()
        + "\nHEIGHT "
        + page.height()
        + "\nDEPTH "
        + page.shape().samples()
        + "\nMAXVAL "
        + greatest
        + "\nTUPLTYPE "
        + tuple
        + (page.extras().isEmpty() ? "" : "_ALPHA")
        + "\nENDHDR\n";
  }

  @Override
  public void finish() {}
}
