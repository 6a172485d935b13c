package org.krkal.classic.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;

/** Writes compressed files and archives. */
public final class Containers {
  /** Where an archive's first record is. */
  public static final int FIRST_RECORD = 30;

  private Containers() {}

  public static byte[] compressed(byte[] content) {
    return compressed(content, content.length);
  }

  /** A compressed file whose header may lie about its size. */
  public static byte[] compressed(byte[] content, int claimedSize) {
    byte[] packed = deflated(content);
    Bytes file = new Bytes().text("KRKAL_COMPFILE", "v1.0").i32(claimedSize, packed.length);
    return file.i32(Bytes.checksum(file.toArray())).raw(packed).toArray();
  }

  /** An archive of files by their paths, in which {@code /} makes folders. */
  public static byte[] archive(Map<String, byte[]> files) {
    Bytes records = new Bytes();
    int root = addFolder(files, records);
    return archive(root, records);
  }

  /** An archive of any records, which start at {@link #FIRST_RECORD}. */
  public static byte[] archive(int root, Bytes records) {
    byte[] head = new Bytes().i32(root, 0, 0).toArray();
    Bytes header = new Bytes().text("KRKAL_FS", "v1.0").raw(head).i32(Bytes.checksum(head));
    return header.raw(records.toArray()).toArray();
  }

  public static byte[] entry(String name, boolean isFolder, int offset) {
    byte[] letters = name.getBytes(Bytes.ENCODING);
    return new Bytes()
        .u8(letters.length)
        .raw(letters)
        .u8(isFolder ? 1 : 0)
        .i32(offset, 0, 0)
        .toArray();
  }

  public static byte[] folderRecord(int count, byte[] entries) {
    return checked(new Bytes().u8(1).i32(count), entries);
  }

  public static byte[] fileRecord(byte[] content, boolean isCompressed) {
    byte[] stored =
        isCompressed ? new Bytes().i32(content.length).raw(deflated(content)).toArray() : content;
    return checked(new Bytes().u8(0).i32(stored.length).u8(isCompressed ? 1 : 0), stored);
  }

  private static int addFolder(Map<String, byte[]> files, Bytes records) {
    Map<String, Map<String, byte[]>> folders = new LinkedHashMap<>();
    Bytes entries = new Bytes().raw(entry("..", true, 0));
    int count = 1;
    for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
      String[] steps = file.getKey().split("/", 2);
      if (steps.length == 2) {
        folders.computeIfAbsent(steps[0], name -> new TreeMap<>()).put(steps[1], file.getValue());
      } else {
        entries.raw(entry(steps[0], false, FIRST_RECORD + records.size()));
        // Every other file, so that both forms occur.
        records.raw(fileRecord(file.getValue(), count++ % 2 == 0));
      }
    }
    folders.forEach((name, inside) -> entries.raw(entry(name, true, addFolder(inside, records))));
    int offset = FIRST_RECORD + records.size();
    records.raw(folderRecord(count + folders.size(), entries.toArray()));
    return offset;
  }

  private static byte[] checked(Bytes head, byte[] rest) {
    return head.i32(Bytes.checksum(head.toArray(), rest)).raw(rest).toArray();
  }

  private static byte[] deflated(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(content);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return packed.toByteArray();
  }
}
