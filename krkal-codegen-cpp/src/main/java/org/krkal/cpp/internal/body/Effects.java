package org.krkal.cpp.internal.body;

import org.krkal.compiler.ir.Native;

/**
 * What evaluating an expression can observe and change. Two expressions whose effects do not
 * conflict give the same results in either order, so C++ may be left to choose it.
 *
 * @param localsRead one bit for each local; locals that share a bit only conflict needlessly
 */
record Effects(
    long localsRead, long localsWritten, boolean readsHeap, boolean writesHeap, boolean mayFail) {
  static final Effects NONE = new Effects(0, 0, false, false, false);
  static final Effects READS = new Effects(0, 0, true, false, false);
  static final Effects WRITES = new Effects(0, 0, false, true, false);
  static final Effects FAILS = new Effects(0, 0, false, false, true);

  /** A call, which can do anything except touch the caller's locals. */
  static final Effects CALL = new Effects(0, 0, true, true, true);

  /** A call of a native, apart from its {@code ret} arguments. */
  static Effects of(Native declared) {
    if (declared.has(Native.Effect.CHANGES)) {
      return CALL;
    }
    return declared.has(Native.Effect.READS) ? READS : NONE;
  }

  static Effects readsLocal(int number) {
    return new Effects(1L << number, 0, false, false, false);
  }

  static Effects writesLocal(int number) {
    return new Effects(0, 1L << number, false, false, false);
  }

  Effects and(Effects other) {
    return new Effects(
        localsRead | other.localsRead,
        localsWritten | other.localsWritten,
        readsHeap || other.readsHeap,
        writesHeap || other.writesHeap,
        mayFail || other.mayFail);
  }

  boolean isNone() {
    return localsRead == 0 && !readsHeap && onlyReads();
  }

  boolean writes() {
    return localsWritten != 0 || writesHeap;
  }

  boolean onlyReads() {
    return !writes() && !mayFail;
  }

  boolean conflictsWith(Effects other) {
    return disturbs(other) || other.disturbs(this);
  }

  /** An error ends the method, so it does not matter whether locals were written before it. */
  private boolean disturbs(Effects other) {
    return (localsWritten & (other.localsRead | other.localsWritten)) != 0
        || (writesHeap && (other.readsHeap || other.writesHeap))
        || (mayFail && (other.mayFail || other.writesHeap));
  }
}
