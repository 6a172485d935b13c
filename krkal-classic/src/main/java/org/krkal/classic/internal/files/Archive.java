package org.krkal.classic.internal.files;

import com.google.common.collect.ImmutableMap;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.CRC32;

/** Reads the folders of an archive at once, and leaves each file until it is asked for. */
final class Archive {
  static final String MARK = "KRKAL_FS\0v1.0\0";
  private static final int HEADER_BYTES = 12;
  private static final int TIMESTAMP_BYTES = 8;

  sealed interface Entry {}

  record Folder(ImmutableMap<String, Entry> entries) implements Entry {}

  /** A file, whose record starts where {@code start} stands. */
  record Content(ByteReader start) implements Entry {
    private static final int HEAD_BYTES = 6;

    byte[] bytes(String file) throws GameFileException {
      ByteReader reader = start.at(start.position() + 1L);
      long size = reader.u32();
      boolean isCompressed = reader.u8() != 0;
      reader.skip(Integer.BYTES);
      ByteReader stored = new ByteReader(file, reader.bytes(size));
      if (!isIntact(start, HEAD_BYTES, size)) {
        throw new GameFileException(file, "the file is damaged: its checksum is wrong");
      }
      if (!isCompressed) {
        return stored.bytes(size);
      }
      long unpackedSize = stored.u32();
      return Compression.inflate(stored, unpackedSize);
    }
  }

  private final Set<Integer> seenFolders = new HashSet<>();
  private int entryCount;
  private long totalBytes;

  private Archive() {}

  static Folder read(ByteReader reader) throws GameFileException {
    if (!reader.skipIf(MARK)) {
      throw reader.damaged("expected a folder or an archive, but this is neither, or is damaged");
    }
    if (!isIntact(reader, HEADER_BYTES, 0)) {
      throw reader.damaged("the archive's header is damaged: its checksum is wrong");
    }
    return new Archive().folder(reader.at(reader.u32()), 1);
  }

  private Folder folder(ByteReader reader, int depth) throws GameFileException {
    ByteReader start = reader.at(reader.position());
    if (!seenFolders.add(reader.position())) {
      throw reader.damaged("a folder of the archive holds itself, or is in two places");
    }
    if (depth > Limits.DEPTH) {
      throw reader.damaged("folders nest more than " + Limits.DEPTH + " deep");
    }
    if (reader.u8() != 1) {
      throw start.damaged("expected a folder here; the archive is damaged");
    }
    long count = reader.u32();
    if (count > Limits.ENTRIES - entryCount) {
      throw start.damaged("the archive has more than " + Limits.ENTRIES + " entries");
    }
    entryCount += (int) count;
    int headBytes = reader.position() - start.position();
    reader.skip(Integer.BYTES);
    if (!isIntact(start, headBytes, lengthOfEntries(reader, count))) {
      throw start.damaged("a folder of the archive is damaged: its checksum is wrong");
    }
    ImmutableMap.Builder<String, Entry> entries = ImmutableMap.builder();
    for (long i = 0; i < count; i++) {
      String name = reader.text(reader.u8());
      boolean isFolder = reader.u8() != 0;
      long offset = reader.u32();
      reader.skip(TIMESTAMP_BYTES);
      if (!name.equals("..")) {
        ByteReader record = reader.at(offset);
        entries.put(name, isFolder ? folder(record, depth + 1) : content(record));
      }
    }
    return new Folder(entries.buildKeepingLast());
  }

  private static int lengthOfEntries(ByteReader first, long count) throws GameFileException {
    ByteReader reader = first.at(first.position());
    for (long i = 0; i < count; i++) {
      reader.skip(reader.u8() + 1L + Integer.BYTES + TIMESTAMP_BYTES);
    }
    return reader.position() - first.position();
  }

  /** Entries can share bytes, so the archive's own size does not bound what it unpacks to. */
  private Content content(ByteReader reader) throws GameFileException {
    ByteReader start = reader.at(reader.position());
    if (reader.u8() != 0) {
      throw start.damaged("expected a file here; the archive is damaged");
    }
    long size = reader.u32();
    boolean isCompressed = reader.u8() != 0;
    reader.skip(Integer.BYTES);
    ByteReader stored = reader.part(size);
    totalBytes += isCompressed ? Math.max(size, stored.u32()) : size;
    if (totalBytes > Limits.ARCHIVE_BYTES) {
      throw start.damaged(
          "the archive would unpack to more than " + (Limits.ARCHIVE_BYTES >> 20) + " MB");
    }
    return new Content(start);
  }

  /** Whether the checksum after a record's head is that of the head and the bytes after it. */
  private static boolean isIntact(ByteReader start, int headBytes, long restBytes)
      throws GameFileException {
    ByteReader reader = start.at(start.position());
    CRC32 checksum = new CRC32();
    reader.addTo(checksum, headBytes);
    long stored = reader.u32();
    reader.addTo(checksum, restBytes);
    return stored == checksum.getValue();
  }
}
