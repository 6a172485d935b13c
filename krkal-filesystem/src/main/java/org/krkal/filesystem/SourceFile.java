package org.krkal.filesystem;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The decoded text of a source file. Two values are equal when path, text and stray bytes are,
 * which makes a source file the key under which everything derived from it is cached.
 *
 * <p>Offsets and columns count UTF-16 code units. Lines end at LF, CRLF or CR.
 */
public final class SourceFile {
  private final Path path;
  private final String text;
  private final ImmutableList<StrayBytes> strayBytes;
  private final Supplier<int[]> lineStarts;

  /** Wraps {@code text}; {@code path} is what reports show, and need not exist. */
  public SourceFile(Path path, String text) {
    this(path, text, ImmutableList.of());
  }

  SourceFile(Path path, String text, ImmutableList<StrayBytes> strayBytes) {
    this.path = path;
    this.text = text;
    this.strayBytes = strayBytes;
    this.lineStarts = Suppliers.memoize(() -> findLineStarts(text));
  }

  /** The path as the user gave it, or as the search derived it from one they gave. */
  public Path path() {
    return path;
  }

  /** The file's name without its folder. */
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** The whole text, without a byte-order mark. */
  public String text() {
    return text;
  }

  /** Where a file of UTF-8 has bytes that are not UTF-8, in order. */
  public ImmutableList<StrayBytes> strayBytes() {
    return strayBytes;
  }

  /** The line, counted from 1, that holds {@code offset}. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts.get(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column, counted from 1, of {@code offset}. */
  public int columnOf(int offset) {
    return offset - lineStarts.get()[lineOf(offset) - 1] + 1;
  }

  /** The offset at which a line, counted from 1, starts. */
  public int startOfLine(int number) {
    return lineStarts.get()[number - 1];
  }

  /** The text of a line, counted from 1, without its line end. */
  public String line(int number) {
    int end = number < lineStarts.get().length ? lineStarts.get()[number] : text.length();
    return CharMatcher.anyOf("\r\n")
        .trimTrailingFrom(text.substring(lineStarts.get()[number - 1], end));
  }

  private static int[] findLineStarts(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      }
    }
    return starts.build().toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof SourceFile file
            && path.equals(file.path)
            && text.equals(file.text)
            && strayBytes.equals(file.strayBytes));
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
