package org.krkal.classic.internal.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** Decodes the game's text files, which users may have edited. */
final class TextFiles {
  private TextFiles() {}

  static String decode(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (bytes.length >= mark.length && Arrays.equals(Arrays.copyOf(bytes, mark.length), mark)) {
        return new String(bytes, mark.length, bytes.length - mark.length, charset);
      }
    }
    return new String(bytes, ByteReader.ENCODING);
  }
}
