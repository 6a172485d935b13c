package org.krkal.classic.internal.graphics;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes PNG files. ImageIO would need the desktop's libraries, and is slow to start. */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int HEADER_BYTES = 13;
  private static final byte BIT_DEPTH = 8;

  /** The format's colour type for grey, grey with alpha, RGB and RGBA. */
  private static final byte[] COLOUR_TYPES = {0, 4, 2, 6};

  private Png() {}

  /** A picture of one to four planes, each with a byte for every pixel. */
  static byte[] encode(int width, int height, List<byte[]> planes) {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    header.putInt(width).putInt(height).put(BIT_DEPTH).put(COLOUR_TYPES[planes.size() - 1]);
    ByteArrayDataOutput file = ByteStreams.newDataOutput();
    file.writeLong(SIGNATURE);
    writeChunk(file, "IHDR", header.array());
    writeChunk(file, "IDAT", deflate(rows(width, height, planes)));
    writeChunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  /** Each row starts with a zero, which says that it is not filtered. */
  private static byte[] rows(int width, int height, List<byte[]> planes) {
    int step = planes.size();
    int rowLength = 1 + width * step;
    byte[] rows = new byte[rowLength * height];
    for (int channel = 0; channel < step; channel++) {
      byte[] plane = planes.get(channel);
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          rows[y * rowLength + 1 + x * step + channel] = plane[y * width + x];
        }
      }
    }
    return rows;
  }

  private static byte[] deflate(byte[] plain) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(plain);
      deflater.finish();
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      byte[] part = new byte[plain.length];
      while (!deflater.finished()) {
        packed.write(part, 0, deflater.deflate(part));
      }
      return packed.toByteArray();
    } finally {
      deflater.end();
    }
  }

  private static void writeChunk(ByteArrayDataOutput file, String type, byte[] content) {
    byte[] name = type.getBytes(US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(content);
    file.writeInt(content.length);
    file.write(name);
    file.write(content);
    file.writeInt((int) checksum.getValue());
  }
}
