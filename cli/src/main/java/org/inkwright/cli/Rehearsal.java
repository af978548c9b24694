package org.inkwright.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.inkwright.imaging.ImageFile;

/**
 * Runs common commands on a tiny image, so that the launcher can learn which classes to archive.
 */
final class Rehearsal {
  private static final String PIXEL =
      "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE CMYK\nENDHDR\n1234";

  private Rehearsal() {}

  static void runIn(Path folder) {
    try {
      runCommands(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void runCommands(Path folder) throws IOException {
    Path pixel = Files.writeString(folder.resolve("in.pam"), PIXEL);
    byte[] generic = ImageFile.open(pixel).profile(warning -> {}).iccBytes().orElseThrow();
    String press = Files.write(folder.resolve("press.icc"), generic).toString();

    String tiff = folder.resolve("out.tif").toString();
    for (String ending : List.of("png", "jpg", "tif")) {
      String image = folder.resolve("rgb." + ending).toString();
      run("convert", pixel.toString(), image, "--from", press, "--to", "srgb");
      run("convert", image, tiff, "--to", press, "--compression", "lzw", "-v");
      run("convert", tiff, image, "--to", "display-p3");
      run("convert", image, image, "--to", "srgb");
    }
    run("convert", tiff, folder + "/", "--to", "srgb", "--depth", "16", "--format", "ppm");
    run("convert", folder.resolve("out.ppm").toString(), "-", "--to", press);
    run("lookup", "--from", "srgb", "--to", press);
    run("inspect", press);
    run("--help");
  }

  private static void run(String... arguments) {
    Terminal silent = Terminal.silent();
    InputStream color = new ByteArrayInputStream("255 128 0\n".getBytes(StandardCharsets.US_ASCII));
    Terminal terminal = new Terminal(color, silent.bytes(), silent.out(), silent.err(), false);
    if (Dispatcher.run(terminal, arguments) != 0) {
      throw new IllegalStateException(List.of(arguments) + " failed");
    }
  }
}
