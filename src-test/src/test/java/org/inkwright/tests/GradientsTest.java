package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.color.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gradients between the corners of the sRGB cube, through profiles of real printers. */
class GradientsTest {
  private static final int LEVELS = 256;
  private static final int CORNERS = 8;

  /** Plates are in percent, and colours are the profile's own predictions. */
  private record Printed(double[][] plates, Lab[] colors) {}

  @ParameterizedTest
  @CsvSource({"fogra39, 3", "proof, 3", "canon, 1.6", "fogra55, 5"})
  void platesTakeSmallStepsAndLightnessKeepsItsOrder(String split, double step) {
    for (Intent intent : List.of(Intent.PERCEPTUAL, Intent.RELATIVE)) {
      for (int from = 1; from < CORNERS; from++) {
        for (int to = 0; to < from; to++) {
          Printed gradient = print(split, intent, from, to);
          boolean onlyFalls = (from & to) == to;
          double darkest = 100;
          for (int level = 1; level < LEVELS; level++) {
            assertThat(gradient.plates[level])
                .containsExactly(gradient.plates[level - 1], Offset.offset(step));
            darkest = Math.min(darkest, gradient.colors[level].l());
            assertThat(onlyFalls ? gradient.colors[level].l() - darkest : 0).isLessThan(2.2);
          }
        }
      }
    }
  }

  @Test
  void blackIsAnRgbPrintersOwnAndTheShadowsAboveItDiffer() {
    for (Intent intent : List.of(Intent.PERCEPTUAL, Intent.RELATIVE)) {
      Printed grays = print("canon", intent, CORNERS - 1, 0);
      assertThat(grays.plates[LEVELS - 1]).containsExactly(new double[3], Offset.offset(0.5));
      // Level 12 of sRGB is at L* 3.3.
      assertThat(grays.colors[LEVELS - 13].l() - grays.colors[LEVELS - 1].l()).isGreaterThan(2.2);
    }
  }

  @Test
  void blueKeepsItsHueOnTheWayToBlack() {
    for (Intent intent : List.of(Intent.PERCEPTUAL, Intent.RELATIVE)) {
      Lab[] colors = print("fogra39", intent, 1, 0).colors;
      for (int level = 32; colors[level].chroma() > 30; level++) {
        assertThat(colors[level].hue()).isCloseTo(colors[level - 32].hue(), Offset.offset(5.0));
      }
      assertThat(colors[64].chroma()).isGreaterThan(30);
    }
  }

  @Test
  void sevenInksAreSeldomSixAtOnceAndOrangeIsNotLaidOverCyan() {
    ColorTransform separate =
        ColorTransform.from(ColorProfile.srgb()).to(Splits.profile("fogra55", 2)).build();
    Random random = new Random(1);
    int crowded = 0;
    for (int i = 0; i < 5000; i++) {
      double[] inks = separate.apply(random.doubles(3).toArray());
      crowded += Arrays.stream(inks).filter(amount -> amount > 0.01).count() > 5 ? 1 : 0;
      assertThat(Math.min(inks[0], inks[4])).isLessThan(0.25);
    }
    assertThat(crowded).isLessThan(5000 / 100);
  }

  /** A corner's bits are red, green and blue, from the highest. */
  private static Printed print(String split, Intent intent, int from, int to) {
    ColorProfile profile = Splits.profile(split, 2);
    ColorTransform separate =
        ColorTransform.from(ColorProfile.srgb()).to(profile).intent(intent).build();
    ColorTransform print =
        ColorTransform.from(profile).to(ColorProfile.lab()).blackPointCompensation(false).build();
    Printed printed = new Printed(new double[LEVELS][], new Lab[LEVELS]);
    for (int level = 0; level < LEVELS; level++) {
      double share = level / (LEVELS - 1.0);
      double[] device =
          separate.apply(
              IntStream.of(2, 1, 0)
                  .mapToDouble(bit -> (1 - share) * (from >> bit & 1) + share * (to >> bit & 1))
                  .toArray());
      printed.plates[level] = Arrays.stream(device).map(value -> 100 * value).toArray();
      printed.colors[level] = Lab.of(print.apply(device));
    }
    return printed;
  }
}
