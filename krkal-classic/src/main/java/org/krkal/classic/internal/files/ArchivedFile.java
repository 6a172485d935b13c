package org.krkal.classic.internal.files;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.Optional;

/** A file or folder in an archive. */
final class ArchivedFile extends GameFile {
  private final Archive.Entry entry;
  private final ImmutableList<GameFile> entries;

  private ArchivedFile(GameFile parent, String name, Archive.Entry entry) {
    super(Optional.of(parent), name, parent + "/" + name);
    this.entry = entry;
    this.entries = entry instanceof Archive.Folder folder ? list(this, folder) : ImmutableList.of();
  }

  static ImmutableList<GameFile> list(GameFile parent, Archive.Folder folder) {
    return folder.entries().entrySet().stream()
        .<GameFile>map(named -> new ArchivedFile(parent, named.getKey(), named.getValue()))
        .sorted(ALPHABETICAL)
        .collect(ImmutableList.toImmutableList());
  }

  @Override
  public boolean isFolder() {
    return entry instanceof Archive.Folder;
  }

  @Override
  public ImmutableList<GameFile> list() throws GameFileException {
    if (!isFolder()) {
      throw damaged("expected a folder, but this is a file");
    }
    return entries;
  }

  @Override
  public byte[] bytes() throws GameFileException {
    if (entry instanceof Archive.Content content) {
      return content.bytes(toString());
    }
    throw damaged("expected a file, but this is a folder");
  }

  @Override
  public Path path() throws GameFileException {
    throw damaged("it is inside an archive, and must be a file of its own");
  }
}
