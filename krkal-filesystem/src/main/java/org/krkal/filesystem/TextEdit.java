package org.krkal.filesystem;

/** Text to put in place of the characters from {@code start} up to {@code end}. */
public record TextEdit(int start, int end, String replacement) {
  /** An edit that only adds text. */
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(offset, offset, text);
  }
}
