package org.krkal.classic.testing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** Writes the tree of a register. */
public final class Tree {
  private final Bytes descriptions = new Bytes();
  private final Bytes contents = new Bytes();
  private int count;

  /** Adds a key of any kind, also one that does not exist. */
  @CanIgnoreReturnValue
  public Tree key(String name, int kind, Bytes value) {
    descriptions.i32((kind << 29) | value.size());
    contents.text(name).raw(value.toArray());
    count++;
    return this;
  }

  @CanIgnoreReturnValue
  public Tree bytes(String name, Bytes value) {
    return key(name, 0, value);
  }

  @CanIgnoreReturnValue
  public Tree ints(String name, int... values) {
    return key(name, 1, new Bytes().i32(values));
  }

  @CanIgnoreReturnValue
  public Tree doubles(String name, double... values) {
    return key(name, 3, new Bytes().f64(values));
  }

  /** Later changes of {@code tree} do not count. */
  @CanIgnoreReturnValue
  public Tree tree(String name, Tree tree) {
    return key(name, 4, tree.stored());
  }

  @CanIgnoreReturnValue
  public Tree texts(String name, String... values) {
    return key(name, 5, new Bytes().text(values));
  }

  Tree copy() {
    Tree copy = new Tree();
    copy.descriptions.raw(descriptions.toArray());
    copy.contents.raw(contents.toArray());
    copy.count = count;
    return copy;
  }

  /** A whole file, not compressed. */
  public byte[] register(String purpose) {
    return new Bytes().text("KrkalReg", purpose).raw(stored().toArray()).toArray();
  }

  private Bytes stored() {
    return new Bytes().u16(count).raw(descriptions.toArray()).raw(contents.toArray());
  }
}
