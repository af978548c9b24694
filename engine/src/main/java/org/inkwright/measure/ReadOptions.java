package org.inkwright.measure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.inkwright.color.Colorimeter;
import org.jspecify.annotations.Nullable;

/** What a measurement file cannot say for itself. Immutable. */
public final class ReadOptions {
  /** D50 and the 2° observer, with the scale of device values found from the file. */
  public static final ReadOptions DEFAULT =
      new ReadOptions(null, OptionalDouble.empty(), Optional.empty());

  /** Null for D50, whose tables a command that reads no measurements should not wait for. */
  private final @Nullable Colorimeter colorimeter;

  final OptionalDouble deviceScale;
  final Optional<MeasurementCondition> condition;

  private ReadOptions(
      @Nullable Colorimeter colorimeter,
      OptionalDouble deviceScale,
      Optional<MeasurementCondition> condition) {
    this.condition = condition;
    this.colorimeter = colorimeter;
    this.deviceScale = deviceScale;
  }

  Colorimeter colorimeter() {
    return colorimeter == null ? Colorimeter.D50 : colorimeter;
  }

  /** The same for another light or observer. A file without spectra must declare that pair. */
  public ReadOptions withColorimeter(Colorimeter other) {
    return new ReadOptions(other, deviceScale, condition);
  }

  /**
   * The same for the readings under one measurement condition. Without it, a file that has several
   * is read under its first. A file that has only others is refused.
   */
  public ReadOptions withCondition(MeasurementCondition wanted) {
    return new ReadOptions(colorimeter, deviceScale, Optional.of(wanted));
  }

  /** The same with the device value that stands for full scale, such as 1, 100 or 255. */
  public ReadOptions withDeviceScale(double fullScale) {
    if (!(fullScale > 0 && Double.isFinite(fullScale))) {
      throw new IllegalArgumentException("the device scale must be positive, not " + fullScale);
    }
    return new ReadOptions(colorimeter, OptionalDouble.of(fullScale), condition);
  }
}
