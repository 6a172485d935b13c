package org.krkal.compiler.internal.names;

import java.util.BitSet;

/**
 * The order in which files declare: in each pass, every file has a turn. After an edit only some
 * files take their turns again.
 */
public final class DeclarationOrder {
  private final int passes;
  private final int files;
  private final BitSet redone;
  private int now;

  /** {@code redone} has the indexes of the files that take their turns. */
  public DeclarationOrder(int passes, int files, BitSet redone) {
    this.passes = passes;
    this.files = files;
    this.redone = redone;
  }

  /** Starts the turn of a file. */
  public void begin(int pass, int file) {
    now = pass * files + file;
  }

  int now() {
    return now;
  }

  int count() {
    return passes * files;
  }

  boolean isRedone(int turn) {
    return redone.get(turn % files);
  }

  boolean areAllRedone() {
    return redone.cardinality() == files;
  }
}
