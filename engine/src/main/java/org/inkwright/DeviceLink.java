package org.inkwright;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.inkwright.color.Channels;
import org.inkwright.color.ColorFamily;
import org.inkwright.color.Lab;
import org.inkwright.internal.icc.IccProfile;
import org.inkwright.internal.icc.IccWriter;
import org.inkwright.internal.icc.LutWriter;
import org.inkwright.internal.icc.ProfileClass;
import org.inkwright.internal.invert.InkUse;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Table;
import org.inkwright.internal.math.Lazy;
import org.inkwright.internal.transform.Baker;
import org.inkwright.internal.transform.Bulk;
import org.inkwright.io.AtomicFile;
import org.inkwright.io.InvalidInputException;
import org.inkwright.measure.ToneCurves;

/** A whole transform in one table, to write as an ICC device link or a .cube file. Immutable. */
public final class DeviceLink {
  /** Nodes along each axis, by number of inputs. */
  private static final int[] POINTS = {0, 255, 86, 52, 25, 11, 8, 6, 5};

  private final ColorTransform transform;
  private final Route route;
  private final ProfileLabel label;
  private final Lazy<LutWriter> lut;

  private DeviceLink(ColorTransform transform, ProfileLabel label, Lazy<LutWriter> lut) {
    this.transform = transform;
    this.route = transform.route();
    this.label = label;
    this.lut = lut;
  }

  /**
   * Takes a transform, whose exact results fill the table.
   *
   * @throws InvalidInputException if an end is Lab or XYZ, or the source has more than eight inks
   */
  public static DeviceLink of(ColorTransform transform) {
    Route route = transform.route();
    for (ColorProfile end : List.of(route.source(), route.target())) {
      Channels channels = end.channels();
      if (!channels.family().isDevice()
          || channels.family() == ColorFamily.OTHER
          || channels.equals(Channels.inks(1))) {
        throw new InvalidInputException(
            end.name(), "it is " + channels + ", and a link's ends are gray, RGB or several inks");
      }
    }
    if (route.source().channels().count() >= POINTS.length) {
      throw new InvalidInputException(
          route.source().name(), "a link's source may have at most 8 inks");
    }
    ProfileLabel label =
        ProfileLabel.of(
            ProfileLabel.shortName(route.source())
                + " to "
                + ProfileLabel.shortName(route.target()));
    return new DeviceLink(
        transform,
        label,
        new Lazy<>(
            () -> {
              Curves shaper = Baker.shaperFor(route.exact().get());
              return new LutWriter(
                  shaper,
                  transform
                      .bulk()
                      .tabulate(transform.exactPipeline(), shaper, POINTS[shaper.inputs()], 0));
            }));
  }

  /**
   * Takes tone curves, which the link holds as curves. One ink's is a gray link, where 0 is solid.
   */
  public static DeviceLink of(ToneCurves tones) {
    if (tones.channels().equals(Channels.inks(1))) {
      return of(ToneCurves.of(Channels.GRAY, List.of(gray -> 1 - tones.apply(0, 1 - gray))));
    }
    Channels channels = tones.channels();
    Curves straight = Curves.repeat(Curve.Parametric.IDENTITY, channels.count());
    Table corners =
        new Bulk(Backend.SCALAR.open()).tabulate(Pipeline.of(List.of(straight)), straight, 2, 0);
    LutWriter lut = new LutWriter(ColorTransform.stageOf(tones), corners);
    ProfileLabel label = ProfileLabel.of("Tone curves");
    byte[] bare = label.start(ProfileClass.LINK, channels, channels).forward("A2B0", lut).toBytes();
    return new DeviceLink(
        ColorTransform.link(ColorProfile.ofIcc(bare, label.description())).build(),
        label,
        new Lazy<>(() -> lut));
  }

  /** The same with the version, description, copyright or date changed. */
  public DeviceLink withLabel(UnaryOperator<ProfileLabel> change) {
    return new DeviceLink(transform, change.apply(label), lut);
  }

  /** As an ICC profile. */
  public byte[] toBytes() {
    IccWriter profile =
        label.start(ProfileClass.LINK, transform.sourceChannels(), transform.targetChannels());
    profile.intent(route.intent().number()).forward("A2B0", lut.get());
    profile.sequence(
        List.of(ProfileLabel.shortName(route.source()), ProfileLabel.shortName(route.target())));
    addColorants(profile, "clrt", route.source());
    addColorants(profile, "clot", route.target());
    return profile.toBytes();
  }

  /** ICC asks for them where the colour space does not say what the inks are. */
  private static void addColorants(IccWriter profile, String signature, ColorProfile end) {
    int inks = end.channels().count();
    if (end.channels().family() == ColorFamily.INKS
        && end.icc().filter(IccProfile::isLink).isEmpty()) {
      ColorTransform toLab =
          ColorTransform.from(end).to(ColorProfile.lab()).blackPointCompensation(false).build();
      profile.colorants(
          signature,
          ProfileLabel.inkNames(end),
          Stream.of(SimpleMatrix.identity(inks).toArray2())
              .map(solid -> Lab.of(toLab.apply(solid)))
              .toList());
    }
  }

  /**
   * As a 65-point .cube, the table that video and photo editors load.
   *
   * @throws InvalidInputException unless both ends are RGB
   */
  public String toCube() {
    if (!transform.sourceChannels().equals(Channels.RGB)
        || !transform.targetChannels().equals(Channels.RGB)) {
      throw new InvalidInputException(
          label.description(),
          "a .cube holds RGB to RGB, and this is "
              + transform.sourceChannels()
              + " to "
              + transform.targetChannels()
              + "; write an .icc");
    }
    Curves straight = Curves.repeat(Curve.Parametric.IDENTITY, 3);
    return CubeFile.of(
        label.description(),
        transform.bulk().tabulate(transform.exactPipeline(), straight, CubeFile.POINTS, 0));
  }

  /**
   * Writes a .cube if the file is named so, and else an ICC profile; or leaves the file as it was.
   */
  public void write(Path file) throws IOException {
    boolean cube = file.toString().toLowerCase(Locale.ROOT).endsWith(".cube");
    AtomicFile.write(file, cube ? toCube().getBytes(StandardCharsets.UTF_8) : toBytes());
  }

  /** What it holds, in the form of {@link ColorProfile#details}. */
  public Map<String, Object> details() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("description", label.description());
    facts.put("colorSpace", transform.sourceChannels().toString());
    facts.put("outputSpace", transform.targetChannels().toString());
    if (transform.targetChannels().family().isInk()) {
      InkUse.of(
              List.of(lut.get().table()), transform.targetChannels().equals(Channels.CMYK) ? 3 : -1)
          .addTo(facts);
    }
    return facts;
  }
}
