package org.krkal.filesystem;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns the bytes of a source file into text. */
final class SourceDecoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private SourceDecoder() {}

  /** Text, without any byte-order mark, and the encoding that it was in. */
  record Decoded(String text, Charset charset) {}

  /** Follows a byte-order mark; without one, reads UTF-8 if it is valid and else Windows-1250. */
  static Decoded decode(byte[] bytes) throws IOException {
    Optional<Charset> marked = markedCharset(bytes);
    if (marked.isPresent()) {
      return new Decoded(decodeMarked(bytes, marked.get()), marked.get());
    }
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0)) {
      throw new IOException("it is binary, or UTF-16 without a byte-order mark; save it as UTF-8");
    }
    try {
      return new Decoded(decodeStrictly(bytes, UTF_8), UTF_8);
    } catch (CharacterCodingException notUtf8) {
      Charset czech = Charset.forName("windows-1250");
      return new Decoded(new String(bytes, czech), czech);
    }
  }

  private static String decodeMarked(byte[] bytes, Charset charset) throws IOException {
    try {
      return CharMatcher.anyOf(BYTE_ORDER_MARK).trimLeadingFrom(decodeStrictly(bytes, charset));
    } catch (CharacterCodingException damaged) {
      throw new IOException("it is marked as " + charset + " but is not valid " + charset, damaged);
    }
  }

  private static String decodeStrictly(byte[] bytes, Charset charset)
      throws CharacterCodingException {
    // This is many times faster than a decoder, which is only needed to tell what U+FFFD stands
    // for.
    String lenient = new String(bytes, charset);
    return lenient.indexOf('\uFFFD') < 0
        ? lenient
        : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
  }

  private static Optional<Charset> markedCharset(byte[] bytes) {
    if (bytes.length == 0 || bytes[0] > 0) {
      return Optional.empty();
    }
    // UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own.
    for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }
}
