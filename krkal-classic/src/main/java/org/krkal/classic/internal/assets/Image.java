package org.krkal.classic.internal.assets;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;

/** A PNG or JPEG file. A browser decodes it, so only its size is read here. */
public record Image(GameFile file, String extension, int width, int height) {
  private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int PNG_SIZE_AT = 16;

  /** The bytes around a chunk's content: its length, type and checksum. */
  private static final int PNG_CHUNK_FRAME = 12;

  private static final ImmutableSet<String> COLOUR_HINTS = ImmutableSet.of("gAMA", "cHRM", "iCCP");
  private static final short JPEG_START = (short) 0xFFD8;
  private static final int JPEG_SIZE_AT = 5;
  private static final int LONGEST_SIDE = 8192;

  /** Reads the kind and size of {@code file}. */
  public static Image read(GameFile file) throws GameFileException {
    ByteBuffer bytes = ByteBuffer.wrap(file.bytes());
    Image image;
    if (bytes.limit() >= PNG_SIZE_AT + 8 && bytes.getLong(0) == PNG_SIGNATURE) {
      image = new Image(file, "png", bytes.getInt(PNG_SIZE_AT), bytes.getInt(PNG_SIZE_AT + 4));
    } else if (bytes.limit() >= 2 && bytes.getShort(0) == JPEG_START) {
      image = readJpeg(file, bytes);
    } else {
      throw file.damaged("it is neither a PNG nor a JPEG picture, or is cut short");
    }
    if (Math.min(image.width, image.height) < 1
        || Math.max(image.width, image.height) > LONGEST_SIDE) {
      throw file.damaged("a picture's sides must be from 1 to " + LONGEST_SIDE + " pixels");
    }
    return image;
  }

  /** The file as a picture of the project that has this bare name. */
  public ImmutableMap<String, byte[]> copyAs(String name) throws GameFileException {
    byte[] bytes = extension.equals("png") ? withoutColourHints(file.bytes()) : file.bytes();
    return ImmutableMap.of("pictures/" + name + "." + extension, bytes);
  }

  /** The game shows a PNG's numbers as they are, where a browser would correct them by these. */
  private byte[] withoutColourHints(byte[] png) throws GameFileException {
    ByteBuffer chunks = ByteBuffer.wrap(png);
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    kept.write(png, 0, Long.BYTES);
    int at = Long.BYTES;
    String type = "";
    while (!type.equals("IEND")) {
      int room = png.length - at - PNG_CHUNK_FRAME;
      int length = room < 0 ? -1 : chunks.getInt(at);
      if (length < 0 || length > room) {
        throw file.damaged("the PNG picture is damaged or cut short");
      }
      type = new String(png, at + Integer.BYTES, Integer.BYTES, US_ASCII);
      if (!COLOUR_HINTS.contains(type)) {
        kept.write(png, at, PNG_CHUNK_FRAME + length);
      }
      at += PNG_CHUNK_FRAME + length;
    }
    return kept.toByteArray();
  }

  /** A JPEG is a row of segments, each with 0xFF, its kind and its length. */
  private static Image readJpeg(GameFile file, ByteBuffer bytes) throws GameFileException {
    int at = 2;
    while (at + JPEG_SIZE_AT + 4 <= bytes.limit() && bytes.get(at) == (byte) 0xFF) {
      int kind = Byte.toUnsignedInt(bytes.get(at + 1));
      if (startsFrame(kind)) {
        int size = at + JPEG_SIZE_AT;
        return new Image(file, "jpg", bytes.getChar(size + 2), bytes.getChar(size));
      }
      at += kind == 0xFF ? 1 : 2 + bytes.getChar(at + 2);
    }
    throw file.damaged("the JPEG picture is damaged or cut short");
  }

  /** Three kinds in this range are tables. */
  private static boolean startsFrame(int kind) {
    return kind >= 0xC0 && kind <= 0xCF && kind != 0xC4 && kind != 0xC8 && kind != 0xCC;
  }
}
