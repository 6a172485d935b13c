package org.krkal.classic.internal.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Reads little-endian numbers and Windows-1250 text, and never beyond its end. */
public final class ByteReader {
  /** The encoding of all the game's text. */
  public static final Charset ENCODING = Charset.forName("windows-1250");

  private final String file;
  private final byte[] bytes;
  private final ByteBuffer numbers;
  private final int end;
  private int position;

  /** Reads {@code bytes}, which messages call {@code file}. */
  public ByteReader(String file, byte[] bytes) {
    this(file, bytes, 0, bytes.length);
  }

  private ByteReader(String file, byte[] bytes, int position, int end) {
    this.file = file;
    this.bytes = bytes;
    this.numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.position = position;
    this.end = end;
  }

  /** What messages call the file. */
  public String file() {
    return file;
  }

  /** The offset of the next byte from the start of the file. */
  public int position() {
    return position;
  }

  /** How many bytes are left. */
  public int remaining() {
    return end - position;
  }

  /** Another reader, from {@code offset} in the file. */
  public ByteReader at(long offset) throws GameFileException {
    if (offset < 0 || offset > end) {
      throw damaged("it points to byte " + offset + ", but has only " + end + "; is it cut short?");
    }
    return new ByteReader(file, bytes, (int) offset, end);
  }

  /** Takes {@code count} bytes as a reader of their own. */
  public ByteReader part(long count) throws GameFileException {
    int start = take(count);
    return new ByteReader(file, bytes, start, position);
  }

  /** Passes over {@code count} bytes. */
  public void skip(long count) throws GameFileException {
    take(count);
  }

  /** Passes over {@code mark} if it comes next, and says whether it did. */
  public boolean skipIf(String mark) {
    byte[] wanted = mark.getBytes(ENCODING);
    boolean found =
        wanted.length <= remaining()
            && Arrays.equals(bytes, position, position + wanted.length, wanted, 0, wanted.length);
    if (found) {
      position += wanted.length;
    }
    return found;
  }

  /** A byte, from 0 to 255. */
  public int u8() throws GameFileException {
    return Byte.toUnsignedInt(bytes[take(1)]);
  }

  /** Sixteen bits without a sign. */
  public int u16() throws GameFileException {
    return Short.toUnsignedInt(numbers.getShort(take(Short.BYTES)));
  }

  /** Thirty-two bits without a sign. */
  public long u32() throws GameFileException {
    return Integer.toUnsignedLong(i32());
  }

  /** Thirty-two bits with a sign. */
  public int i32() throws GameFileException {
    return numbers.getInt(take(Integer.BYTES));
  }

  /** A double. */
  public double f64() throws GameFileException {
    return numbers.getDouble(take(Double.BYTES));
  }

  /** A copy of the next {@code count} bytes. */
  public byte[] bytes(long count) throws GameFileException {
    int start = take(count);
    return Arrays.copyOfRange(bytes, start, position);
  }

  /** Text of {@code length} bytes. */
  public String text(long length) throws GameFileException {
    int start = take(length);
    return new String(bytes, start, position - start, ENCODING);
  }

  /** Text that ends in a zero byte. */
  public String text() throws GameFileException {
    int zero = position;
    while (zero < end && bytes[zero] != 0) {
      zero++;
    }
    if (zero == end) {
      throw damaged("a text has no end; is the file cut short?");
    }
    String text = text(zero - position);
    position++;
    return text;
  }

  /** Takes {@code count} bytes into {@code checksum}. */
  void addTo(CRC32 checksum, long count) throws GameFileException {
    int start = take(count);
    checksum.update(bytes, start, position - start);
  }

  /** The exception for a fault at the present position. */
  public GameFileException damaged(String cause) {
    return new GameFileException(file, "byte " + position, cause);
  }

  private int take(long count) throws GameFileException {
    if (count < 0 || count > remaining()) {
      throw damaged(
          "%d bytes are needed, but only %d are left; the file is damaged or cut short"
              .formatted(count, remaining()));
    }
    int start = position;
    position += (int) count;
    return start;
  }
}
