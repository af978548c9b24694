package org.inkwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.inkwright.imaging.ImageFile;

/** Runs common commands on one pixel, so that the launcher can learn which classes to archive. */
final class Rehearsal {
  private static final String PIXEL =
      "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE CMYK\nENDHDR\n1234";

  private Rehearsal() {}

  /** Works in the folder that it is given. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Path pixel = Files.writeString(folder.resolve("in.pam"), PIXEL);
    byte[] generic = ImageFile.open(pixel).profile(warning -> {}).iccBytes().orElseThrow();
    String press = Files.write(folder.resolve("press.icc"), generic).toString();

    for (String ending : List.of("png", "jpg", "tif")) {
      String image = folder.resolve("rgb." + ending).toString();
      run("convert", pixel.toString(), image, "--from", press, "--to", "srgb");
      run("convert", image, folder.resolve("out.tif").toString(), "--to", press);
    }
    run("lookup", "--from", "srgb", "--to", press);
    run("inspect", press);
    run("--help");
  }

  private static void run(String... arguments) {
    if (Inkwright.run(Terminal.silent(), arguments) != 0) {
      throw new IllegalStateException(List.of(arguments) + " failed");
    }
  }
}
