package org.krkal.classic.internal.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.classic.internal.files.ByteReader;
import org.krkal.classic.internal.files.GameFileException;

/**
 * Spells a stream's bytes. Only the script knows their layout, but names have marks, and must be
 * found to get their new spelling. The rest is shown as ints or bytes, which give the same bytes.
 */
final class StreamText {
  /** An int beyond this is more likely to be parts of several values. */
  private static final int LARGEST_LIKELY_INT = 1 << 23;

  private final ScriptNames names;
  private final List<String> items = new ArrayList<>();

  private StreamText(ScriptNames names) {
    this.names = names;
  }

  static String of(ByteReader stream, ScriptNames names) throws GameFileException {
    StreamText text = new StreamText(names);
    text.addAll(stream);
    return Literals.list(text.items);
  }

  private void addAll(ByteReader stream) throws GameFileException {
    ByteReader plain = stream.at(stream.position());
    while (stream.remaining() >= Integer.BYTES) {
      ByteReader ahead = stream.at(stream.position());
      Optional<String> marked;
      try {
        marked = marked(ahead);
      } catch (GameFileException runsPastTheEnd) {
        break; // Then it was no mark, or the script will meet the fault when it reads.
      }
      if (marked.isPresent()) {
        addPlain(plain.part(stream.position() - plain.position()));
        items.add(marked.get());
        plain = ahead;
      }
      stream.skip(marked.isPresent() ? ahead.position() - stream.position() : 1);
    }
    addPlain(plain);
  }

  private Optional<String> marked(ByteReader reader) throws GameFileException {
    int mark = reader.i32();
    if (mark == Element.NAME_MARK) {
      return Optional.of(Element.NAME.read(reader, names));
    }
    if (mark == Element.NAME.arrayMark) {
      return Optional.of("names " + Element.NAME.readCounted(reader, names));
    }
    if (mark == Element.OBJECT.arrayMark) {
      return Optional.of("objects " + Element.OBJECT.readCounted(reader, names));
    }
    return Optional.empty();
  }

  private void addPlain(ByteReader reader) throws GameFileException {
    boolean areInts = looksLikeInts(reader.at(reader.position()));
    List<String> numbers = new ArrayList<>();
    while (reader.remaining() > 0) {
      numbers.add((areInts ? Element.INT : Element.CHAR).read(reader, names));
    }
    if (areInts) {
      items.addAll(numbers);
    } else {
      items.add("bytes " + Literals.list(numbers));
    }
  }

  private static boolean looksLikeInts(ByteReader reader) throws GameFileException {
    while (reader.remaining() >= Integer.BYTES) {
      int number = reader.i32();
      boolean isSmall = number > -LARGEST_LIKELY_INT && number < LARGEST_LIKELY_INT;
      if (!isSmall && number != Element.NULL_ARRAY_MARK) {
        return false;
      }
    }
    return reader.remaining() == 0;
  }
}
