package org.krkal.lexer.internal.parse;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;
import org.krkal.filesystem.SourceFile;

/**
 * Feeds part of a file to the lexer. Unlike ANTLR's own streams, its indexes are string offsets.
 */
final class TextStream implements CharStream {
  private final SourceFile file;
  private final String text;
  private final int end;
  private int position;

  TextStream(SourceFile file, int start, int end) {
    this.file = file;
    this.text = file.text();
    this.position = start;
    this.end = end;
  }

  @Override
  public int LA(int distance) {
    int index = distance > 0 ? position + distance - 1 : position + distance;
    return index >= 0 && index < end ? text.charAt(index) : EOF;
  }

  @Override
  public void consume() {
    position++;
  }

  @Override
  public int index() {
    return position;
  }

  @Override
  public void seek(int index) {
    position = index;
  }

  @Override
  public int size() {
    return end;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getText(Interval interval) {
    return text.substring(interval.a, Math.min(interval.b + 1, end));
  }

  @Override
  public String getSourceName() {
    return file.toString();
  }
}
