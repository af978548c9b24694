package org.inkwright.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.inkwright.ColorProfile;
import org.inkwright.OutputProfile;
import org.inkwright.measure.Measurements;
import org.inkwright.model.PrinterModel;

/** The public training and test charts, each fitted once for all tests. */
final class Splits {
  private static final Map<String, PrinterModel> MODELS = new HashMap<>();

  private static final Map<String, ColorProfile> PROFILES = new HashMap<>();

  private Splits() {}

  static Measurements training(String split) {
    return read(split + "-train.ti3");
  }

  static Measurements test(String split) {
    return read(split + "-test.ti3");
  }

  static PrinterModel model(String split) {
    return MODELS.computeIfAbsent(split, name -> PrinterModel.fit(training(name)));
  }

  /** At 300% ink, which is the default. */
  static ColorProfile profile(String split, int version) {
    return PROFILES.computeIfAbsent(
        split + version,
        name ->
            ColorProfile.ofIcc(
                OutputProfile.from(model(split).toProfile())
                    .measurements(training(split))
                    .label(label -> label.withVersion(version))
                    .build()
                    .toBytes(),
                name));
  }

  private static Measurements read(String name) {
    try {
      return Measurements.read(Needs.data("splits/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
