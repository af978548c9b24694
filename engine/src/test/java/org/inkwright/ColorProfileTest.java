package org.inkwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.inkwright.color.Xyz;
import org.inkwright.io.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorProfileTest {
  /** Lindbloom's Bradford-adapted primaries, whose D50 differs from ICC's in the fourth decimal. */
  @ParameterizedTest
  @CsvSource({
    "srgb, 0.4361, 0.2225, 0.0139",
    "adobe-rgb, 0.6097, 0.3111, 0.0195",
    "prophoto, 0.7977, 0.2880, 0"
  })
  void builtInRedsHaveTheirPublishedValues(String name, double x, double y, double z) {
    ColorTransform toXyz =
        ColorTransform.from(ColorProfile.builtIn(name)).to(ColorProfile.xyz()).build();
    assertThat(toXyz.apply(1, 0, 0)).containsExactly(new double[] {x, y, z}, within(2e-4));
    assertThat(toXyz.apply(1, 1, 1)).containsExactly(Xyz.D50.toArray(), within(1e-5));
  }

  @Test
  void labelsAreRead() {
    assertThat(Fixtures.PRESS.description()).isEqualTo("Chemical proof");
    assertThat(Fixtures.PRESS.inkNames()).containsExactly("Cyan", "Magenta", "Yellow", "Black");
    assertThat(ColorProfile.displayP3().description()).isEqualTo("Display P3");
  }

  @Test
  void anOddVersionOrIntentIsOnlyAWarning() {
    byte[] bytes = Fixtures.pressBytes();
    bytes[8] = 3;
    bytes[67] = 9;
    assertThat(ColorProfile.of(bytes, "odd.icc").warnings())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("odd.icc: version 3.2"),
            second -> assertThat(second).contains("intent is 9"));
  }

  @Test
  void damageIsNamedWithItsPlace() {
    assertRefused(Arrays.copyOf(Fixtures.pressBytes(), 5000), "truncated", "961644", "5000");
    assertRefused("hello".getBytes(StandardCharsets.UTF_8), "not an ICC profile");
    assertRefused(patched(16, "RGB "), "tag A2B0 at byte", "4 channels", "RGB");
    assertRefused(patched(12, "nmcl"), "named-colour");
    assertRefused(patched(128, "\177\0\0\0"), "tag table", "cut off");
    int table = new String(Fixtures.pressBytes(), StandardCharsets.ISO_8859_1).indexOf("mft2");
    assertRefused(
        patched(table + 10, "\177"), "at byte " + table, "a grid of [127, 127, 127, 127]");
  }

  @Property(tries = 400, seed = "1")
  void aDamagedProfileWorksOrIsRefusedInOurOwnWords(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes =
        random.nextInt(4) == 0
            ? Fixtures.pressBytes()
            : ColorProfile.srgb().iccBytes().orElseThrow();
    for (int i = 0; i < 3; i++) {
      bytes[random.nextInt(Math.min(bytes.length, 900))] = (byte) random.nextInt();
    }
    try {
      ColorProfile profile = ColorProfile.ofIcc(bytes, "damaged.icc");
      double[] inks = ColorTransform.from(ColorProfile.gray()).to(profile).build().apply(0.5);
      double[] lab = ColorTransform.from(profile).to(ColorProfile.lab()).build().apply(inks);
      assertThat(Arrays.stream(lab).allMatch(Double::isFinite)).isTrue();
    } catch (InvalidInputException refused) {
      assertThat(refused).hasMessageStartingWith("damaged.icc: ");
    }
  }

  private static byte[] patched(int at, String text) {
    return ByteBuffer.wrap(Fixtures.pressBytes())
        .put(at, text.getBytes(StandardCharsets.ISO_8859_1))
        .array();
  }

  private static void assertRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> ColorProfile.ofIcc(bytes, "bad.icc"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("bad.icc: ")
        .hasMessageContainingAll(words);
  }
}
