package org.krkal.classic.internal.files;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/**
 * A file or folder of the game, on the disk or in an archive. An archive is a folder too. {@code
 * toString} gives its path as messages show it.
 */
public abstract sealed class GameFile permits DiskFile, ArchivedFile {
  static final Comparator<GameFile> ALPHABETICAL =
      Comparator.comparing((GameFile file) -> file.foldedName).thenComparing(GameFile::name);

  private final Optional<GameFile> parent;
  private final String name;
  private final String foldedName;
  private final String shownPath;

  GameFile(Optional<GameFile> parent, String name, String shownPath) {
    this.parent = parent;
    this.name = name;
    this.foldedName = folded(name);
    this.shownPath = shownPath;
  }

  /** Its name as stored. One from an archive may hold anything, so do not write a file under it. */
  public final String name() {
    return name;
  }

  /** Whether its name ends in {@code suffix}, in any letter case. */
  public final boolean hasSuffix(String suffix) {
    return foldedName.endsWith(folded(suffix));
  }

  /** The folder that holds it; none for the game's top folder. */
  public final Optional<GameFile> parent() {
    return parent;
  }

  /** Whether it is a folder or an archive. */
  public abstract boolean isFolder() throws GameFileException;

  /** What a folder or an archive holds, in alphabetical order. */
  public abstract ImmutableList<GameFile> list() throws GameFileException;

  /** A file's content, unpacked. */
  public abstract byte[] bytes() throws GameFileException;

  /** Where it is on the disk, which is inside the game's folder. It must not be in an archive. */
  public abstract Path path() throws GameFileException;

  /** The entry of this folder that has the name, in that letter case or else in any. */
  public final Optional<GameFile> find(String entryName) throws GameFileException {
    String wanted = folded(entryName);
    return list().stream()
        .filter(entry -> entry.foldedName.equals(wanted))
        .min(Comparator.comparing(entry -> !entry.name.equals(entryName)));
  }

  /** Like {@link #find}, for an entry that must be there. */
  public final GameFile get(String entryName) throws GameFileException {
    return find(entryName)
        .orElseThrow(() -> damaged(GameFileException.quote(entryName) + " is missing from it"));
  }

  /** A reader of its content. */
  public final ByteReader reader() throws GameFileException {
    return new ByteReader(shownPath, bytes());
  }

  /** Its content as a register, which must name {@code purpose} in its header. */
  public final Register register(String purpose) throws GameFileException {
    return Register.read(reader(), purpose);
  }

  /** Its content as text: Windows-1250, unless an editor has saved it with a byte-order mark. */
  public final String text() throws GameFileException {
    return TextFiles.decode(bytes());
  }

  /** The exception for a fault of this file as a whole. */
  public final GameFileException damaged(String cause) {
    return new GameFileException(shownPath, cause);
  }

  @Override
  public final String toString() {
    return shownPath;
  }

  /** Some file systems store a letter and its accent apart. */
  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
