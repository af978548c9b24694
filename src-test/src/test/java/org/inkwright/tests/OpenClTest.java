package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.PixelFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whole jobs on an OpenCL device. The gpu module runs the kernels' own conformance tests. */
class OpenClTest {
  private static final Path PHOTO = Needs.sample("coffee.png");
  private static final Path PRESS = Needs.sample("proof.icc");

  @TempDir Path folder;

  private static void needsDevice() {
    Needs.that(Backend.GPU.isAvailable(), "an OpenCL device: " + Backend.GPU.status());
  }

  @Test
  void convertSaysWhichDeviceAndRefusesOneThatIsNotThere() {
    needsDevice();
    Path out = folder.resolve("out.tif");
    Run.inkwright("convert", PHOTO, out, "--to", PRESS, "--backend", "gpu", "--device", 99)
        .failsWith(1, "no OpenCL device 99");
    assertThat(out).doesNotExist();
    Run run = Run.inkwright("convert", PHOTO, out, "--to", PRESS, "--backend", "gpu", "-v");
    run.ok();
    assertThat(run.err()).contains("running on device 0", "on the gpu backend");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutADriverItFailsByNameAndAutoStillWorks() {
    Map<String, String> noDrivers = Map.of("OCL_ICD_VENDORS", folder.toString());
    Path out = folder.resolve("out.tif");
    Run.inkwright(noDrivers, "", "convert", PHOTO, out, "--to", PRESS, "--backend", "gpu")
        .failsWith(1, "OpenCL");
    assertThat(out).doesNotExist();
    Run.inkwright(noDrivers, "", "convert", PHOTO, out, "--to", PRESS).ok();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutTheLibraryItFailsInOneLine() throws IOException {
    Files.writeString(folder.resolve("libOpenCL.so"), "not a library");
    Files.writeString(folder.resolve("libOpenCL.so.1"), "not a library");
    Map<String, String> broken = Map.of("LD_LIBRARY_PATH", folder.toString());
    Path out = folder.resolve("out.tif");
    Run run = Run.inkwright(broken, "", "convert", PHOTO, out, "--to", PRESS, "--backend", "gpu");
    run.failsWith(1, "OpenCL did not load");
    assertThat(run.err()).hasLineCount(1);
    assertThat(Run.inkwright(broken, "", "backends").err()).isEmpty();
  }

  @Test
  void floatingPointTablesRun() {
    needsDevice();
    assertAgreesWithTheReference(FloatTablesTest.printer("CMYK", 4).build(), Intent.RELATIVE);
  }

  @Test
  void noLineFromAparapiOrTheCompilerReachesTheUser() {
    needsDevice();
    assertThat(Run.inkwright("backends").err()).isEmpty();
    Map<String, String> nothingCached = Map.of("POCL_CACHE_DIR", folder.toString());
    Path out = folder.resolve("out.tif");
    Run run =
        Run.inkwright(nothingCached, "", "convert", PHOTO, out, "--to", PRESS, "--backend", "gpu");
    run.ok();
    assertThat(run.err()).hasLineCount(1).contains("running on device 0");
  }

  @Test
  void aKernelIsWrittenWithItsTablesAndNoneOfTheUsersText() throws IOException {
    Map<String, String> noDrivers = Map.of("OCL_ICD_VENDORS", folder.toString());
    Path press = Files.copy(PRESS, folder.resolve("my-own-press.icc"));
    Path out = folder.resolve("out.tif");
    Path kernel = folder.resolve("press.cl");
    Run.inkwright(noDrivers, "", "convert", PHOTO, out, "--to", press, "--emit-opencl", kernel)
        .ok();
    assertThat(out).exists();
    assertThat(Files.readString(kernel))
        .contains("kernel void convert(", "#define LANES 1", "3 interleaved uchar samples")
        .contains(Files.size(folder.resolve("press.cl.tables")) + " bytes")
        .doesNotContain("my-own-press", "double");
  }

  @Test
  void aKernelIsNotWrittenOverAnImage() {
    Path out = folder.resolve("out.tif");
    Run.inkwright("convert", PHOTO, out, "--to", PRESS, "--emit-opencl", out)
        .failsWith(1, "out.tif");
    assertThat(out).doesNotExist();
  }

  private static void assertAgreesWithTheReference(ColorProfile press, Intent intent) {
    byte[] rgb = new byte[3 * 5000];
    new Random(1).nextBytes(rgb);
    byte[] expected = separate(rgb, press, intent, Backend.SCALAR);
    byte[] actual = separate(rgb, press, intent, Backend.GPU);
    assertThat(IntStream.range(0, expected.length))
        .allMatch(s -> Math.abs((actual[s] & 0xFF) - (expected[s] & 0xFF)) <= 1);
  }

  private static byte[] separate(byte[] rgb, ColorProfile press, Intent intent, Backend backend) {
    byte[] inks = new byte[rgb.length / 3 * 4];
    ColorTransform.from(ColorProfile.srgb())
        .to(press)
        .intent(intent)
        .backend(backend)
        .build()
        .converter(PixelFormat.RGB_8, PixelFormat.CMYK_8)
        .convert(rgb, 0, inks, 0, rgb.length / 3);
    return inks;
  }

  @Test
  void threadsShareTheDeviceAcrossPipelinesAndAcrossClosing() throws IOException {
    needsDevice();
    ColorProfile press = ColorProfile.read(PRESS);
    IntStream.range(0, 8)
        .parallel()
        .forEach(
            i -> {
              assertAgreesWithTheReference(press, Intent.values()[i % 4]);
              if (i == 2) {
                Backend.releaseDevice();
              }
            });
  }
}
