package org.krkal.filesystem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.krkal.filesystem.Utf8Scan.WINDOWS_1250;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Turns the bytes of a source file into text. The runtime's {@code decoding.cpp} has the same rule,
 * and {@code tests/encodings/cases.txt} holds both to it.
 */
final class SourceDecoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final CharMatcher MARKS = CharMatcher.anyOf(BYTE_ORDER_MARK);

  private SourceDecoder() {}

  /** Text, without any byte-order mark, and the encoding that it was in. */
  record Decoded(String text, Charset charset, ImmutableList<StrayBytes> strayBytes) {
    Decoded(String text, Charset charset) {
      this(text, charset, ImmutableList.of());
    }

    /** How many bytes of the file the characters from {@code start} up to {@code end} came from. */
    int byteLength(int start, int end) {
      int length = 0;
      int position = start;
      for (StrayBytes run : strayBytes) {
        int from = Math.max(run.start(), start);
        int to = Math.min(run.end(), end);
        if (from < to) {
          length += text.substring(position, from).getBytes(charset).length + (to - from);
          position = to;
        }
      }
      return length + text.substring(position, end).getBytes(charset).length;
    }
  }

  /** Follows a byte-order mark; without one, reads what is plainly UTF-8 so, else Windows-1250. */
  static Decoded decode(byte[] bytes) throws IOException {
    Optional<Charset> marked = markedCharset(bytes);
    if (marked.isPresent() && !marked.get().equals(UTF_8)) {
      return new Decoded(decodeWide(bytes, marked.get()), marked.get());
    }
    if ((bytes.length > 0 && bytes[0] == 0) || (bytes.length > 1 && bytes[1] == 0)) {
      throw new IOException("it is binary, or UTF-16 without a byte-order mark; save it as UTF-8");
    }
    // This is many times faster than a scan, which is only needed to tell what U+FFFD stands for.
    String lenient = new String(bytes, UTF_8);
    if (lenient.indexOf('\uFFFD') < 0) {
      return new Decoded(MARKS.trimLeadingFrom(lenient), UTF_8);
    }
    if (marked.isPresent() || Utf8Scan.favoursUtf8(bytes)) {
      int marks = lenient.length() - MARKS.trimLeadingFrom(lenient).length();
      return decodeAroundStrayBytes(bytes, marks * BYTE_ORDER_MARK.getBytes(UTF_8).length);
    }
    return new Decoded(new String(bytes, WINDOWS_1250), WINDOWS_1250);
  }

  private static Decoded decodeAroundStrayBytes(byte[] bytes, int start) {
    StringBuilder text = new StringBuilder();
    ImmutableList.Builder<StrayBytes> strayBytes = ImmutableList.builder();
    int position = start;
    while (position < bytes.length) {
      boolean isStray = Utf8Scan.characterLength(bytes, position) == 0;
      int length = endOfRun(bytes, position, isStray) - position;
      if (isStray) {
        strayBytes.add(
            new StrayBytes(
                text.length(), text.length() + length, Byte.toUnsignedInt(bytes[position])));
      }
      text.append(new String(bytes, position, length, isStray ? WINDOWS_1250 : UTF_8));
      position += length;
    }
    return new Decoded(text.toString(), UTF_8, strayBytes.build());
  }

  private static int endOfRun(byte[] bytes, int start, boolean isStray) {
    int end = start;
    while (end < bytes.length) {
      int length = Utf8Scan.characterLength(bytes, end);
      if ((length == 0) != isStray) {
        break;
      }
      end += Math.max(length, 1);
    }
    return end;
  }

  private static String decodeWide(byte[] bytes, Charset charset) throws IOException {
    String text = MARKS.trimLeadingFrom(new String(bytes, charset));
    // What is damaged does not come back as it was. Java's decoders let some of that pass.
    byte[] again = text.getBytes(charset);
    int marks = bytes.length - again.length;
    if (marks < 0
        || marks % BYTE_ORDER_MARK.getBytes(charset).length != 0
        || !Arrays.equals(bytes, marks, bytes.length, again, 0, again.length)) {
      throw new IOException("it is marked as " + charset + " but is not valid " + charset);
    }
    return text;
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
