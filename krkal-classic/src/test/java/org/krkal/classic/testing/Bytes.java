package org.krkal.classic.testing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.zip.CRC32;

/** Writes little-endian numbers and Windows-1250 text. It shares no code with the readers. */
public final class Bytes {
  public static final Charset ENCODING = Charset.forName("windows-1250");

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  public static int checksum(byte[]... parts) {
    CRC32 checksum = new CRC32();
    for (byte[] part : parts) {
      checksum.update(part);
    }
    return (int) checksum.getValue();
  }

  @CanIgnoreReturnValue
  public Bytes u8(int... bytes) {
    for (int each : bytes) {
      out.write(each);
    }
    return this;
  }

  @CanIgnoreReturnValue
  public Bytes u16(int number) {
    return u8(number, number >> 8);
  }

  @CanIgnoreReturnValue
  public Bytes i32(int... numbers) {
    for (int number : numbers) {
      u16(number).u16(number >> 16);
    }
    return this;
  }

  @CanIgnoreReturnValue
  public Bytes f64(double... numbers) {
    for (double number : numbers) {
      long bits = Double.doubleToLongBits(number);
      i32((int) bits, (int) (bits >> 32));
    }
    return this;
  }

  /** Each text ends in a zero byte. */
  @CanIgnoreReturnValue
  public Bytes text(String... texts) {
    for (String text : texts) {
      raw(text.getBytes(ENCODING)).u8(0);
    }
    return this;
  }

  /** A name as a stream holds it. */
  @CanIgnoreReturnValue
  public Bytes name(String identifier) {
    return i32(0xABCDE224).text(identifier);
  }

  @CanIgnoreReturnValue
  public Bytes raw(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  public int size() {
    return out.size();
  }

  public byte[] toArray() {
    return out.toByteArray();
  }
}
