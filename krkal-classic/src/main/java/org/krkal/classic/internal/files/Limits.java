package org.krkal.classic.internal.files;

/** What bounds the time and memory that a file can cost. Each is far above the game's own needs. */
public final class Limits {
  /** The bytes of one file, as stored and as unpacked. */
  public static final int FILE_BYTES = 32 << 20;

  /** The bytes of all the files in one archive, as unpacked. */
  public static final long ARCHIVE_BYTES = 256L << 20;

  /** The entries of one archive, or of one folder. */
  public static final int ENTRIES = 20_000;

  /** The keys of one register, and the texts of one key. */
  public static final int KEYS = 1_000_000;

  /** How deep trees and folders nest. */
  public static final int DEPTH = 32;

  private Limits() {}

  static String tooLarge(long bytes) {
    return bytes + " bytes, and the limit is " + (FILE_BYTES >> 20) + " MB";
  }
}
