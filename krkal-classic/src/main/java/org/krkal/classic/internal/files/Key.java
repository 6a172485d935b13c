package org.krkal.classic.internal.files;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Optional;

/** A named value in a {@link Register}. Asking for another kind than it has is a damaged file. */
public final class Key {
  /** What a key holds, in the order of the numbers that files use. */
  public enum Kind {
    BYTES("bytes"),
    INTEGERS("integers"),
    LONGS("64-bit integers"),
    DOUBLES("doubles"),
    TREE("a tree"),
    TEXTS("texts");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private final String name;
  private final Kind kind;
  private final ByteReader value;
  private final ImmutableList<Key> children;

  /** Nothing moves {@code value}, so that threads can share the key. */
  Key(String name, Kind kind, ByteReader value, ImmutableList<Key> children) {
    this.name = name;
    this.kind = kind;
    this.value = value;
    this.children = children;
  }

  /** The key's name. */
  public String name() {
    return name;
  }

  /** What it holds. */
  public Kind kind() {
    return kind;
  }

  /** Whether it holds no item. */
  public boolean isEmpty() {
    return value.remaining() == 0;
  }

  /** The length of its value in bytes. */
  public int size() {
    return value.remaining();
  }

  /** The nested tree. */
  public Register tree() throws GameFileException {
    require(Kind.TREE);
    return new Register(value.file(), Optional.of(this), children);
  }

  /** A reader of a key of bytes. */
  public ByteReader reader() throws GameFileException {
    return items(Kind.BYTES, 1);
  }

  /** A reader of the bytes that store its items, which must be of the kind {@code wanted}. */
  public ByteReader reader(Kind wanted) throws GameFileException {
    return items(wanted, 1);
  }

  /** All its bytes. */
  public byte[] bytes() throws GameFileException {
    return reader().bytes(value.remaining());
  }

  /** All its integers. */
  public ImmutableIntArray integers() throws GameFileException {
    ByteReader reader = items(Kind.INTEGERS, Integer.BYTES);
    ImmutableIntArray.Builder integers = ImmutableIntArray.builder();
    while (reader.remaining() > 0) {
      integers.add(reader.i32());
    }
    return integers.build();
  }

  /** All its doubles. */
  public ImmutableDoubleArray doubles() throws GameFileException {
    ByteReader reader = items(Kind.DOUBLES, Double.BYTES);
    ImmutableDoubleArray.Builder doubles = ImmutableDoubleArray.builder();
    while (reader.remaining() > 0) {
      doubles.add(reader.f64());
    }
    return doubles.build();
  }

  /** All its texts. */
  public ImmutableList<String> texts() throws GameFileException {
    ByteReader reader = items(Kind.TEXTS, 1);
    ImmutableList.Builder<String> texts = ImmutableList.builder();
    for (int count = 0; reader.remaining() > 0; count++) {
      if (count == Limits.KEYS) {
        throw damaged("it holds more than " + Limits.KEYS + " texts");
      }
      texts.add(reader.text());
    }
    return texts.build();
  }

  /** Its first integer, or its first byte if it holds bytes. */
  public int integer() throws GameFileException {
    requireItem();
    return kind == Kind.BYTES ? reader().u8() : items(Kind.INTEGERS, Integer.BYTES).i32();
  }

  /** Its first double. */
  public double number() throws GameFileException {
    requireItem();
    return items(Kind.DOUBLES, Double.BYTES).f64();
  }

  /** Its first text. */
  public String text() throws GameFileException {
    requireItem();
    return items(Kind.TEXTS, 1).text();
  }

  /** The exception for a fault in this key. */
  public GameFileException damaged(String cause) {
    return value.damaged("in the key " + GameFileException.quote(name) + ", " + cause);
  }

  private ByteReader items(Kind wanted, int itemSize) throws GameFileException {
    require(wanted);
    if (value.remaining() % itemSize != 0) {
      throw damaged(value.remaining() + " bytes are no whole number of " + kind.words);
    }
    return value.at(value.position());
  }

  private void require(Kind wanted) throws GameFileException {
    if (kind != wanted) {
      throw damaged("expected " + wanted.words + ", but found " + kind.words);
    }
  }

  private void requireItem() throws GameFileException {
    if (isEmpty()) {
      throw damaged("the value is missing");
    }
  }
}
