package org.krkal.classic.internal.level;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;

/** Damages bytes at random. */
final class Mutator {
  private static final int[] NUMBERS = {
    0,
    1,
    4,
    7,
    11,
    -1,
    255,
    0xFFFF,
    1 << 20,
    1 << 29,
    0x7FF00000,
    0x47AA55F3,
    0xABCDE224,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE
  };
  private static final String[] TEXTS = {"../", "$", "\\", "\"", "<", "&a;", "\n", "\0", "1e999"};

  private final Random random;

  Mutator(Random random) {
    this.random = random;
  }

  byte[] mutate(byte[] original) {
    byte[] bytes = original.clone();
    for (int left = random.nextInt(3); left >= 0 && bytes.length > Integer.BYTES; left--) {
      bytes = mutateOnce(bytes, random.nextInt(bytes.length - Integer.BYTES + 1));
    }
    return bytes;
  }

  /** Most changes keep the length, since any other ends the reading of a register at once. */
  private byte[] mutateOnce(byte[] bytes, int at) {
    byte[] text = TEXTS[random.nextInt(TEXTS.length)].getBytes(US_ASCII);
    switch (random.nextInt(10)) {
      case 0 -> {
        return Arrays.copyOf(bytes, at);
      }
      case 1 -> {
        return Bytes.concat(
            Arrays.copyOf(bytes, at), text, Arrays.copyOfRange(bytes, at, bytes.length));
      }
      case 2 -> System.arraycopy(text, 0, bytes, at, Math.min(text.length, bytes.length - at));
      case 3, 4, 5 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(Byte.SIZE)));
      case 6 -> bytes[at] = (byte) random.nextInt();
      default ->
          ByteBuffer.wrap(bytes)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt(at, NUMBERS[random.nextInt(NUMBERS.length)]);
    }
    return bytes;
  }
}
