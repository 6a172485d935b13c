package org.krkal.filesystem;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A short stand-in for a sequence of texts, for telling whether they have changed. It guards
 * against accident, not malice: two different checksums, because processors compute those at once
 * even in a JVM that has only just started.
 */
public final class Fingerprint {
  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();
  private int length;

  /** Adds one text. Where it ends counts too. */
  @CanIgnoreReturnValue
  public Fingerprint add(String text) {
    for (String piece : List.of(text.length() + ":", text)) {
      byte[] bytes = piece.getBytes(UTF_8);
      first.update(bytes);
      second.update(bytes);
      length += bytes.length;
    }
    return this;
  }

  /** Adds each key and value, in the order of the keys. */
  @CanIgnoreReturnValue
  public Fingerprint addAll(Map<String, String> texts) {
    new TreeMap<>(texts).forEach((key, text) -> add(key).add(text));
    return this;
  }

  /** Twenty-four hexadecimal digits. */
  @Override
  public String toString() {
    HexFormat hex = HexFormat.of();
    return hex.toHexDigits((int) first.getValue())
        + hex.toHexDigits((int) second.getValue())
        + hex.toHexDigits(length);
  }
}
