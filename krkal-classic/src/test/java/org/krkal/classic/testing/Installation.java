package org.krkal.classic.testing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes the folder of a game in the formats of Krkal 2. */
public final class Installation {
  /** The path of {@code $GAME$}, with a slash at its end. */
  public static final String GAME = "Games/Cellar_1111_2222_3333_4444/";

  private final Path top;

  /** Writes only the roots and the empty folder of the game. */
  public Installation(Path top) throws IOException {
    this.top = top;
    Files.createDirectories(top.resolve(GAME));
    write(
        "KRKALfs.cfg",
        """
        // The roots
        TOP = "$cfg$"
        GAMES\t= "$TOP$\\Games"
        DATA = "$TOP$\\Data"
        TEX = "$DATA$\\tex"
        SOURCES = "$TOP$\\..\\sources"
        """);
  }

  /** The folder that holds KRKALfs.cfg. */
  public Path top() {
    return top;
  }

  @CanIgnoreReturnValue
  public Path write(String path, byte[] content) throws IOException {
    Path file = top.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }

  /** Writes text as Windows does. */
  @CanIgnoreReturnValue
  public Path write(String path, String text) throws IOException {
    return write(path, text.replace("\n", "\r\n").getBytes(Bytes.ENCODING));
  }

  /** Writes a level, compressed, and gives its folder. */
  @CanIgnoreReturnValue
  public Path write(StoredLevel level) throws IOException {
    String folder = GAME + level.folderName();
    for (Map.Entry<String, byte[]> file : level.files().entrySet()) {
      write(folder + "/" + file.getKey(), Containers.compressed(file.getValue()));
    }
    return top.resolve(folder);
  }
}
