package org.krkal.classic.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file or folder on the disk. Every use checks that no link has led out of the game's folder. */
final class DiskFile extends GameFile {
  private final Path top;
  private final Path path;
  private @Nullable ImmutableList<GameFile> entries;

  /** The game's top folder, by its real path. */
  DiskFile(Path top) {
    super(Optional.empty(), "", top.toString());
    this.top = top;
    this.path = top;
  }

  private DiskFile(DiskFile parent, Path path, String name) {
    super(Optional.of(parent), name, parent + path.getFileSystem().getSeparator() + name);
    this.top = parent.top;
    this.path = path;
  }

  @Override
  public Path path() throws GameFileException {
    Path real;
    try {
      real = path.toRealPath();
    } catch (IOException e) {
      throw unreadable(e);
    }
    if (!real.startsWith(top)) {
      throw damaged("this link leaves the game's folder");
    }
    // A pipe or a device could be read for ever.
    if (!Files.isRegularFile(real) && !Files.isDirectory(real)) {
      throw damaged("it is neither a file nor a folder");
    }
    return real;
  }

  @Override
  public boolean isFolder() throws GameFileException {
    return Files.isDirectory(path()) || reader().skipIf(Archive.MARK);
  }

  @Override
  public synchronized ImmutableList<GameFile> list() throws GameFileException {
    if (entries == null) {
      entries =
          Files.isDirectory(path())
              ? listFolder()
              : ArchivedFile.list(this, Archive.read(reader()));
    }
    return entries;
  }

  @Override
  public byte[] bytes() throws GameFileException {
    Path real = path();
    if (Files.isDirectory(real)) {
      throw damaged("expected a file, but this is a folder");
    }
    long size;
    byte[] stored;
    try (InputStream in = Files.newInputStream(real)) {
      size = Files.size(real);
      stored = in.readNBytes(size > Limits.FILE_BYTES ? 0 : (int) size);
    } catch (IOException e) {
      throw unreadable(e);
    }
    if (size > Limits.FILE_BYTES) {
      throw damaged("the file is too large: it has " + Limits.tooLarge(size));
    }
    return Compression.unwrap(toString(), stored);
  }

  /** The entry of this folder with the last name of {@code other}. */
  DiskFile child(Path other) {
    Path child = path.resolve(other.getFileName());
    return new DiskFile(this, child, nameOf(child));
  }

  private ImmutableList<GameFile> listFolder() throws GameFileException {
    List<Path> paths;
    try (Stream<Path> listing = Files.list(path)) {
      paths = listing.limit(Limits.ENTRIES + 1L).toList();
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(new IOException(e.getMessage(), e));
    }
    if (paths.size() > Limits.ENTRIES) {
      throw damaged("the folder holds more than " + Limits.ENTRIES + " files");
    }
    return ImmutableList.sortedCopyOf(
        ALPHABETICAL, paths.stream().<GameFile>map(this::child).toList());
  }

  /** Where the locale or the unpacking tool has another encoding, only the URI has the bytes. */
  private static String nameOf(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.indexOf('\uFFFD') < 0) {
      return name;
    }
    String uri = path.toUri().getRawPath().replaceFirst("/$", "").replace("+", "%2B");
    String escaped = uri.substring(uri.lastIndexOf('/') + 1);
    String unicode = URLDecoder.decode(escaped, UTF_8);
    return unicode.indexOf('\uFFFD') < 0
        ? unicode
        : URLDecoder.decode(escaped, ByteReader.ENCODING);
  }

  private GameFileException unreadable(IOException e) {
    if (e instanceof NoSuchFileException) {
      return damaged("it is missing, or a link to nothing");
    }
    return damaged(
        "cannot read it: "
            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
  }
}
