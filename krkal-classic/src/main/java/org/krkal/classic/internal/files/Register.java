package org.krkal.classic.internal.files;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/** A tree of named values: the container of levels, textures, animations and graphics rules. */
public final class Register {
  private final String file;
  private final Optional<Key> owner;
  private final ImmutableList<Key> keys;

  Register(String file, Optional<Key> owner, ImmutableList<Key> keys) {
    this.file = file;
    this.owner = owner;
    this.keys = keys;
  }

  /** Reads a whole register, which must name {@code purpose} in its header. */
  public static Register read(ByteReader reader, String purpose) throws GameFileException {
    return new RegisterReader().read(reader, purpose);
  }

  /** The keys in the file's order. Names may repeat. */
  public ImmutableList<Key> keys() {
    return keys;
  }

  /** The first key of this name. */
  public Optional<Key> find(String name) {
    for (Key key : keys) {
      if (key.name().equals(name)) {
        return Optional.of(key);
      }
    }
    return Optional.empty();
  }

  /** The first key of this name, which must be there. */
  public Key get(String name) throws GameFileException {
    return find(name).orElseThrow(() -> damaged("the key '" + name + "' is missing"));
  }

  /** The first integer of a key that may be missing. */
  public int integerOr(String name, int otherwise) throws GameFileException {
    Optional<Key> key = find(name);
    return key.isPresent() ? key.get().integer() : otherwise;
  }

  /** The first text of a key that may be missing. */
  public String textOr(String name, String otherwise) throws GameFileException {
    Optional<Key> key = find(name);
    return key.isPresent() ? key.get().text() : otherwise;
  }

  /** The keys of a tree that may be missing. */
  public ImmutableList<Key> keysOf(String name) throws GameFileException {
    Optional<Key> key = find(name);
    return key.isPresent() ? key.get().tree().keys() : ImmutableList.of();
  }

  /** The exception for a fault in this tree. */
  public GameFileException damaged(String cause) {
    return owner.isPresent() ? owner.get().damaged(cause) : new GameFileException(file, cause);
  }
}
