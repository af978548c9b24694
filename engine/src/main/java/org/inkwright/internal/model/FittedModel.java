package org.inkwright.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.inkwright.color.Channels;
import org.inkwright.color.Colorimeter;
import org.inkwright.color.Lab;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.transform.Endpoint;
import org.inkwright.internal.transform.Rendering;
import org.inkwright.internal.transform.Rewrites;
import org.inkwright.internal.transform.Stages;
import org.inkwright.io.InvalidInputException;
import org.inkwright.measure.Measurements;

/**
 * A fit with all that is needed to use it and to store it. As the end of a conversion, it has one
 * rendering, the colorimetric one.
 *
 * @param name what to call it in messages
 * @param kind the model's name, such as "ynsn"
 * @param wavelengths of its spectra; empty if it has none
 */
public record FittedModel(
    String name,
    String kind,
    Channels channels,
    List<String> inkNames,
    Colorimeter colorimeter,
    double[] wavelengths,
    Fit fit)
    implements Endpoint {
  /** Checks that the stages fit together. */
  public FittedModel {
    Pipeline core = new Pipeline(channels.count(), fit.core(), null);
    if (core.outputs() != (wavelengths.length == 0 ? 3 : wavelengths.length)
        || new Pipeline(core.outputs(), fit.weights(), null).outputs() != 3
        || (!fit.inverse().isEmpty()
            && new Pipeline(3, fit.inverse(), null).outputs() != channels.count())) {
      throw new IllegalArgumentException("its stages do not fit its channels and bands");
    }
  }

  /** A fit of some measurements. */
  public static FittedModel of(String kind, Measurements data, Fit fit) {
    double[] wavelengths = fit.weights().isEmpty() ? new double[0] : data.wavelengths();
    return new FittedModel(
        data.name(),
        kind,
        data.channels().orElseThrow(),
        data.inkNames(),
        data.colorimeter(),
        wavelengths,
        fit);
  }

  /** From device values to absolute Lab. */
  public Pipeline toLab() {
    return simplified(Stages.join(toAbsoluteXyz(), List.of(LabConversion.XYZ_TO_LAB)));
  }

  /** From device values to reflectance, if the model is spectral. */
  public Optional<Pipeline> toSpectrum() {
    return wavelengths.length == 0
        ? Optional.empty()
        : Optional.of(simplified(Stages.join(TrainingSet.toInks(channels), fit.core())));
  }

  /** From absolute Lab to unclamped device values, if the model has equations for that. */
  public Optional<Pipeline> fromLab() {
    return fit.inverse().isEmpty()
        ? Optional.empty()
        : Optional.of(
            simplified(
                Stages.join(
                    List.of(LabConversion.LAB_TO_XYZ),
                    fit.inverse(),
                    TrainingSet.toInks(channels))));
  }

  /** What it is, in the form of a profile's details. */
  public Map<String, Object> details() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("kind", "printer model");
    facts.put("model", kind);
    facts.put("colorSpace", channels.toString());
    facts.put("channels", channels.count());
    if (!inkNames.isEmpty()) {
      facts.put("inks", inkNames);
    }
    facts.put("colorimetry", colorimeter.toString());
    facts.put("bands", wavelengths.length);
    Lab white = mediaWhite().toLab();
    facts.put("mediaWhiteLab", List.of(white.l(), white.a(), white.b()));
    facts.putAll(new TreeMap<>(fit.notes()));
    facts.put("pipeline", toLab().toString());
    fromLab().ifPresent(inverse -> facts.put("inverse", inverse.toString()));
    return facts;
  }

  private List<Stage> toAbsoluteXyz() {
    return Stages.join(TrainingSet.toInks(channels), fit.core(), fit.weights());
  }

  private static Pipeline simplified(List<Stage> stages) {
    return Pipeline.of(Rewrites.simplify(stages));
  }

  @Override
  public List<Stage> toXyz(Rendering rendering) {
    Xyz white = mediaWhite();
    Matrix toRelative =
        Matrix.scale(Xyz.D50.x() / white.x(), 1 / white.y(), Xyz.D50.z() / white.z());
    return Stages.join(toAbsoluteXyz(), List.of(toRelative));
  }

  @Override
  public List<Stage> fromXyz(Rendering rendering) {
    throw new InvalidInputException(name, "a printer model can be a source but not a destination");
  }

  @Override
  public Xyz mediaWhite() {
    return Xyz.of(
        Stages.apply(Stages.join(fit.core(), fit.weights()), new double[channels.count()]));
  }

  @Override
  public boolean describes(Rendering rendering) {
    return true;
  }

  @Override
  public boolean hasShaper() {
    return false;
  }

  @Override
  public boolean hasInverseTable(Rendering rendering) {
    return false;
  }

  @Override
  public boolean isVersion4() {
    return false;
  }
}
