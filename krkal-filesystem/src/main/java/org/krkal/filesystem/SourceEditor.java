package org.krkal.filesystem;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;

/** Changes source files, keeping their encoding and every byte outside the edits. */
public final class SourceEditor {
  private SourceEditor() {}

  /**
   * Applies {@code edits}, which must not overlap, to the file that {@code source} was read from.
   */
  public static void rewrite(SourceFile source, List<TextEdit> edits) throws IOException {
    Path target = source.path().toRealPath();
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(source.path().toString());
    }
    byte[] content = edited(source, Files.readAllBytes(target), edits);
    AtomicFiles.replace(
        target,
        temporary -> {
          Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
          Files.write(temporary, content);
        });
  }

  /**
   * Writes {@code source} with {@code edits} to a new file; as UTF-8 if it is not itself on disk.
   */
  public static void copy(SourceFile source, List<TextEdit> edits, Path target) throws IOException {
    byte[] original =
        Files.exists(source.path())
            ? Files.readAllBytes(source.path())
            : source.text().getBytes(UTF_8);
    AtomicFiles.create(target, edited(source, original, edits));
  }

  private static byte[] edited(SourceFile source, byte[] original, List<TextEdit> edits)
      throws IOException {
    SourceDecoder.Decoded decoded = SourceDecoder.decode(original);
    String text = source.text();
    if (!decoded.text().equals(text)) {
      throw new IOException(source.path() + " changed while it was being read; try again");
    }
    Charset charset = decoded.charset();
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    int copied = 0;
    int position = original.length - decoded.byteLength(0, text.length());
    StringBuilder intended = new StringBuilder();
    int offset = 0;
    for (TextEdit edit :
        ImmutableList.sortedCopyOf(Comparator.comparingInt(TextEdit::start), edits)) {
      if (!charset.newEncoder().canEncode(edit.replacement())) {
        throw new IOException(
            source.path()
                + " is in "
                + charset
                + ", which cannot hold the new text; save it as UTF-8");
      }
      position += decoded.byteLength(offset, edit.start());
      result.write(original, copied, position - copied);
      result.writeBytes(edit.replacement().getBytes(charset));
      position += decoded.byteLength(edit.start(), edit.end());
      intended.append(text, offset, edit.start()).append(edit.replacement());
      copied = position;
      offset = edit.end();
    }
    result.write(original, copied, original.length - copied);
    intended.append(text, offset, text.length());
    byte[] content = result.toByteArray();
    // An edit can tip the balance between UTF-8 and Windows-1250.
    if (!SourceDecoder.decode(content).text().contentEquals(intended)) {
      throw new IOException(
          source.path() + " would be read in another encoding after the change; save it as UTF-8");
    }
    return content;
  }
}
