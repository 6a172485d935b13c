package org.krkal.filesystem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Text that ships inside a jar. */
public final class BundledText {
  private BundledText() {}

  /** Reads a UTF-8 resource that must exist; {@code name} is resolved as by {@code anchor}. */
  public static String read(Class<?> anchor, String name) {
    try (InputStream stream = anchor.getResourceAsStream(name)) {
      return new String(requireNonNull(stream, name).readAllBytes(), UTF_8);
    } catch (IOException damagedJar) {
      throw new UncheckedIOException(damagedJar);
    }
  }
}
