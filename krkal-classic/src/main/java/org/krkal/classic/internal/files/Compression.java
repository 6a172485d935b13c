package org.krkal.classic.internal.files;

import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The wrapping that any loose file may have, and the zlib streams that archives use too. */
public final class Compression {
  static final String MARK = "KRKAL_COMPFILE\0v1.0\0";
  private static final int CHECKED_BYTES = 28;

  private Compression() {}

  /** The content of a file that is stored as {@code stored}, whether it is wrapped or plain. */
  public static byte[] unwrap(String file, byte[] stored) throws GameFileException {
    ByteReader reader = new ByteReader(file, stored);
    if (!reader.skipIf(MARK)) {
      return stored;
    }
    long size = reader.u32();
    long packedSize = reader.u32();
    CRC32 checksum = new CRC32();
    checksum.update(stored, 0, CHECKED_BYTES);
    if (reader.u32() != checksum.getValue()) {
      return stored; // As the game does.
    }
    return inflate(reader.part(packedSize), size);
  }

  /** Unpacks the rest of {@code packed}, which must give exactly {@code size} bytes. */
  static byte[] inflate(ByteReader packed, long size) throws GameFileException {
    if (size > Limits.FILE_BYTES) {
      throw packed.damaged("it would unpack to " + Limits.tooLarge(size));
    }
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed.at(packed.position()).bytes(packed.remaining()));
      // One byte more shows a stream that is longer than it says.
      byte[] content = new byte[(int) size + 1];
      int length = inflater.inflate(content);
      if (length != size || !inflater.finished()) {
        throw packed.damaged(
            "the compressed data do not unpack to the " + size + " bytes that they should");
      }
      return Arrays.copyOf(content, length);
    } catch (DataFormatException e) {
      throw packed.damaged("the compressed data are damaged (" + e.getMessage() + ")");
    } finally {
      inflater.end();
    }
  }
}
