package org.inkwright.color;

/** The formulas behind {@link DeltaE}. Angles are in degrees. */
final class DifferenceFormulas {
  private DifferenceFormulas() {}

  static double cie76(Lab reference, Lab sample) {
    return length(
        sample.l() - reference.l(), sample.a() - reference.a(), sample.b() - reference.b());
  }

  static double cie94(Lab reference, Lab sample) {
    double chroma = reference.chroma();
    return length(
        sample.l() - reference.l(),
        (sample.chroma() - chroma) / (1 + 0.045 * chroma),
        hueDifference(reference, sample) / (1 + 0.015 * chroma));
  }

  static double cmc(Lab reference, Lab sample, double lightnessWeight, double chromaWeight) {
    double l = reference.l();
    double c = reference.chroma();
    double h = reference.hue();
    double sl = l < 16 ? 0.511 : 0.040975 * l / (1 + 0.01765 * l);
    double sc = 0.0638 * c / (1 + 0.0131 * c) + 0.638;
    double f = Math.sqrt(Math.pow(c, 4) / (Math.pow(c, 4) + 1900));
    double t =
        h >= 164 && h <= 345
            ? 0.56 + Math.abs(0.2 * cos(h + 168))
            : 0.36 + Math.abs(0.4 * cos(h + 35));
    return length(
        (sample.l() - l) / (lightnessWeight * sl),
        (sample.chroma() - c) / (chromaWeight * sc),
        hueDifference(reference, sample) / (sc * (f * t + 1 - f)));
  }

  /** In the symbols of Sharma, Wu and Dalal (2005). */
  static double ciede2000(Lab reference, Lab sample) {
    double g = 0.5 * (1 - saturation((reference.chroma() + sample.chroma()) / 2));
    Lab first = new Lab(reference.l(), (1 + g) * reference.a(), reference.b());
    Lab second = new Lab(sample.l(), (1 + g) * sample.a(), sample.b());
    double c = (first.chroma() + second.chroma()) / 2;
    double h = meanHue(first, second);
    double fromMiddle = Math.pow((first.l() + second.l()) / 2 - 50, 2);
    double t =
        1 - 0.17 * cos(h - 30) + 0.24 * cos(2 * h) + 0.32 * cos(3 * h + 6) - 0.20 * cos(4 * h - 63);
    double rotation = 30 * Math.exp(-Math.pow((h - 275) / 25, 2));
    double rt = -2 * saturation(c) * Math.sin(Math.toRadians(2 * rotation));

    double dl = (second.l() - first.l()) / (1 + 0.015 * fromMiddle / Math.sqrt(20 + fromMiddle));
    double dc = (second.chroma() - first.chroma()) / (1 + 0.045 * c);
    double dh = hueDifference(first, second) / (1 + 0.015 * c * t);
    return Math.sqrt(dl * dl + dc * dc + dh * dh + rt * dc * dh);
  }

  /** ΔH: the signed chord between the hues, the short way round. */
  private static double hueDifference(Lab from, Lab to) {
    double angle = Math.IEEEremainder(to.hue() - from.hue(), 360);
    return 2 * Math.sqrt(from.chroma() * to.chroma()) * Math.sin(Math.toRadians(angle / 2));
  }

  private static double meanHue(Lab first, Lab second) {
    double mean = (first.hue() + second.hue()) / 2;
    return Math.abs(first.hue() - second.hue()) <= 180 ? mean : (mean + 180) % 360;
  }

  private static double saturation(double chroma) {
    double power = Math.pow(chroma, 7);
    return Math.sqrt(power / (power + Math.pow(25, 7)));
  }

  private static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }

  private static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
