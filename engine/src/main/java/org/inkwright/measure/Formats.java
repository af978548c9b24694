package org.inkwright.measure;

import java.util.List;
import java.util.regex.Pattern;
import org.inkwright.internal.files.TextFiles;
import org.inkwright.internal.icc.IccFile;
import org.inkwright.internal.icc.MeasurementTags;
import org.inkwright.io.InvalidInputException;

/** Tells a measurement file's format by its content, and has it read. */
final class Formats {
  private static final Pattern CGATS = Pattern.compile("(?im)^\\W*(BEGIN_DATA|NUMBER_OF_FIELDS)");

  private Formats() {}

  static Sheet read(byte[] content, String file) {
    if (IccFile.isProfile(content)) {
      byte[] embedded = MeasurementTags.read(new IccFile(file, content));
      return readText(embedded, file + " (embedded measurements)");
    }
    return readText(content, file);
  }

  private static Sheet readText(byte[] content, String file) {
    String text = TextFiles.decode(content);
    if (text.isBlank() || text.strip().indexOf('\0') >= 0) {
      throw new InvalidInputException(
          file,
          text.isBlank()
              ? "it is empty"
              : "not an ICC profile, a model, or measurements in CGATS, CSV or CxF");
    }
    if (text.stripLeading().startsWith("<")) {
      return CxfReader.read(text.stripLeading(), file);
    }
    List<String> lines = text.lines().toList();
    return CGATS.matcher(text).find() ? CgatsReader.read(lines, file) : CsvReader.read(lines, file);
  }
}
