package org.krkal.classic.internal.files;

import static org.krkal.classic.internal.files.GameFileException.quote;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/** Reads one register's structure. The values stay bytes until they are asked for. */
final class RegisterReader {
  private static final int LENGTH_BITS = 29;
  private static final ImmutableList<Key.Kind> KINDS = ImmutableList.copyOf(Key.Kind.values());

  private int keyCount;

  Register read(ByteReader reader, String purpose) throws GameFileException {
    if (reader.remaining() == 0) {
      throw new GameFileException(reader.file(), "the file is empty");
    }
    if (reader.skipIf(Compression.MARK)) {
      throw reader.damaged("the header of the compressed file is damaged: its checksum is wrong");
    }
    if (!reader.skipIf("KrkalReg\0")) {
      throw reader.damaged("this is no register of Krkal 2, or a damaged one");
    }
    String found = reader.text();
    if (!found.equals(purpose)) {
      throw reader.damaged("expected a register of " + quote(purpose) + ", not " + quote(found));
    }
    return new Register(reader.file(), Optional.empty(), keys(reader, 1));
  }

  private ImmutableList<Key> keys(ByteReader reader, int depth) throws GameFileException {
    if (depth > Limits.DEPTH) {
      throw reader.damaged("trees nest more than " + Limits.DEPTH + " deep");
    }
    int count = reader.u16();
    keyCount += count;
    if (keyCount > Limits.KEYS) {
      throw reader.damaged("the register has more than " + Limits.KEYS + " keys");
    }
    ByteReader descriptions = reader.part((long) count * Integer.BYTES);
    ImmutableList.Builder<Key> keys = ImmutableList.builderWithExpectedSize(count);
    for (int i = 0; i < count; i++) {
      keys.add(key(reader, descriptions.i32(), depth));
    }
    return keys.build();
  }

  private Key key(ByteReader reader, int description, int depth) throws GameFileException {
    String name = reader.text();
    int number = description >>> LENGTH_BITS;
    if (number >= KINDS.size()) {
      throw reader.damaged("the key " + quote(name) + " is of the unknown kind " + number);
    }
    Key.Kind kind = KINDS.get(number);
    ByteReader value = reader.part(description & ((1 << LENGTH_BITS) - 1));
    ImmutableList<Key> children =
        kind == Key.Kind.TREE ? keys(value.at(value.position()), depth + 1) : ImmutableList.of();
    return new Key(name, kind, value, children);
  }
}
