package org.inkwright.internal.transform;

import java.util.List;
import org.inkwright.color.Channels;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Matrices;

/** How channels are squeezed into 0..1 for tables and integer pixels (ICC.1, 6.3.4.2). */
public enum Encoding {
  /** Device values, which are in 0..1 already. */
  DEVICE(1, 1, 0),
  /** L* from 0 to 100, a* and b* from -128 to 127. */
  LAB(100, 255, -128),
  /** The same with 0xFF00 as full scale. It belongs to the lut16 type, in any profile version. */
  LEGACY_LAB(100 * 65535.0 / 0xFF00, 255 * 65535.0 / 0xFF00, -128),
  /** 0x8000 stands for 1. */
  XYZ(65535.0 / 0x8000, 65535.0 / 0x8000, 0);

  private final Matrix decoder;

  Encoding(double firstRange, double otherRange, double otherStart) {
    decoder =
        Matrix.diagonal(
            new double[] {firstRange, otherRange, otherRange},
            new double[] {0, otherStart, otherStart});
  }

  /** The usual encoding of some channels. */
  public static Encoding of(Channels channels) {
    return switch (channels.family()) {
      case LAB -> LAB;
      case XYZ -> XYZ;
      default -> DEVICE;
    };
  }

  /** Stages from 0..1 to the channels' own units. */
  public List<Stage> decode() {
    return this == DEVICE ? List.of() : List.of(decoder);
  }

  /** Stages from the channels' own units to 0..1. */
  public List<Stage> encode() {
    return this == DEVICE ? List.of() : List.of(Matrices.invert(decoder));
  }

  /** The pipeline, taking encoded values. */
  public Pipeline decodeBefore(Pipeline pipeline) {
    Pin pin = pipeline.pin();
    return new Pipeline(
        pipeline.inputs(),
        Rewrites.simplify(Stages.join(decode(), pipeline.stages())),
        pin == null ? null : new Pin(Stages.apply(encode(), pin.input()), pin.output()));
  }

  /** The pipeline, giving encoded values. A pinned result is a device's, and so needs no change. */
  public Pipeline encodeAfter(Pipeline pipeline) {
    List<Stage> stages = Rewrites.simplify(Stages.join(pipeline.stages(), encode()));
    return new Pipeline(pipeline.inputs(), stages, pipeline.pin());
  }
}
