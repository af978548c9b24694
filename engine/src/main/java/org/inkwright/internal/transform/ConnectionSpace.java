package org.inkwright.internal.transform;

import java.util.List;
import org.inkwright.color.Channels;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Stage;

/** Lab and XYZ themselves as ends of a conversion: unbounded, with nothing lost to an encoding. */
public enum ConnectionSpace implements Endpoint {
  LAB,
  XYZ;

  @Override
  public Channels channels() {
    return this == LAB ? Channels.LAB : Channels.XYZ;
  }

  @Override
  public List<Stage> toXyz(Rendering rendering) {
    return this == LAB ? List.of(LabConversion.LAB_TO_XYZ) : List.of();
  }

  @Override
  public List<Stage> fromXyz(Rendering rendering) {
    return this == LAB ? List.of(LabConversion.XYZ_TO_LAB) : List.of();
  }

  @Override
  public Xyz mediaWhite() {
    return Xyz.D50;
  }

  @Override
  public boolean describes(Rendering rendering) {
    return true;
  }

  @Override
  public boolean hasShaper() {
    return true;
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
