package org.inkwright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;

/** The process's entry point. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    // A process that ends with its job gains from the Vector API only if the job is long.
    System.getProperties().putIfAbsent("inkwright.vectorAfter", "1000000000");
    // Warnings from the library take one line, like the command's own.
    System.setProperty("java.util.logging.SimpleFormatter.format", "inkwright: warning: %5$s%n");
    // Picocli would load SQL and time classes for kinds of option that no command has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    if (arguments.length > 1 && arguments[1].matches("(?i).*\\.(png|jpe?g)")) {
      // ImageIO looks through every jar for codecs, which it can do while the arguments are parsed.
      new Thread(() -> ImageIO.setUseCache(false), "inkwright-codecs").start();
    }
    // With no locale set, as in a container, Java 17 falls back on ASCII and would garble names.
    Charset charset =
        Charset.defaultCharset().equals(StandardCharsets.US_ASCII)
            ? StandardCharsets.UTF_8
            : Charset.defaultCharset();
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    Terminal terminal =
        new Terminal(
            System.in,
            out,
            new PrintWriter(new OutputStreamWriter(out, charset)),
            new PrintWriter(new OutputStreamWriter(System.err, charset), true),
            Boolean.getBoolean("inkwright.interactive"));
    System.exit(Inkwright.run(terminal, arguments));
  }
}
