package org.hoseplan.resources;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The data files packed with the program. */
public final class Resources {
  private static final String VERSION = text("org/hoseplan/version.txt").strip();

  private Resources() {}

  public static boolean has(String path) {
    return Resources.class.getResource("/" + path) != null;
  }

  public static byte[] bytes(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
      return Objects.requireNonNull(in, path).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String path) {
    return new String(bytes(path), StandardCharsets.UTF_8);
  }

  public static String version() {
    return VERSION;
  }
}
