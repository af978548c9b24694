package org.inkwright.internal.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text as editors and spreadsheets save it. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * UTF-16 with or without a byte-order mark, UTF-8, or else Windows-1252. A wrong guess at the
   * last can only misspell a name: digits and keywords are the same in every code page.
   */
  public static String decode(byte[] bytes) {
    String text;
    if (bytes.length >= 2
        && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else if (bytes.length >= 2
        && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    // Byte-order marks, no-break spaces, and the padding or DOS end mark after the last line.
    return text.replace("\uFEFF", "").replace('\u00A0', ' ').replaceFirst("[\\x00\\x1A]++$", "");
  }
}
