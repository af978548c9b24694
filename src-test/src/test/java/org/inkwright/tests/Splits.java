package org.inkwright.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.inkwright.measure.Measurements;
import org.inkwright.model.PrinterModel;

/** The public training and test charts, each fitted once for all tests. */
final class Splits {
  private static final Map<String, PrinterModel> MODELS = new HashMap<>();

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

  private static Measurements read(String name) {
    try {
      return Measurements.read(Needs.data("splits/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
