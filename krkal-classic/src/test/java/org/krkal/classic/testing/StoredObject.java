package org.krkal.classic.testing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** One object of a {@link StoredLevel}. Names are those of {@link Cellar}, without versions. */
public final class StoredObject {
  final String key;
  private final Tree variables = new Tree();
  private final Tree rest = new Tree();
  private boolean isEdited = true;

  StoredObject(String key) {
    this.key = key;
  }

  /** The tree of an {@code int} variable. */
  public static Tree integer(int value) {
    return typed(2).ints("Value", value);
  }

  /** The tree of a variable, to which the caller adds its {@code Value}. */
  public static Tree typed(int type) {
    return new Tree().ints("Type", type);
  }

  /**
   * Stores an attribute, such as {@code gold} or {@code @ObjPosX}, of the class that declares it.
   */
  @CanIgnoreReturnValue
  public StoredObject with(String owner, String attribute, Tree value) {
    String parts =
        Cellar.versioned(owner) + "__M_" + Cellar.versioned(attribute.replace("@", "_KN_"));
    variables.tree("_KSOV_" + parts, value);
    return this;
  }

  /** Places a {@code Piece} in a cell. */
  @CanIgnoreReturnValue
  public StoredObject at(int column, int row) {
    rest.bytes("Is In Map", new Bytes().u8(1));
    return with("Piece", "@ObjPosX", integer(column * Cellar.CELL))
        .with("Piece", "@ObjPosY", integer(row * Cellar.CELL));
  }

  /** Adds the stream of a class by its identifier, or {@code Data Stream}. */
  @CanIgnoreReturnValue
  public StoredObject stream(String name, Bytes content) {
    rest.bytes(name, content);
    return this;
  }

  /** Makes it a template of the editor's palette. */
  @CanIgnoreReturnValue
  public StoredObject asTemplate() {
    rest.texts("ShortCut", "template");
    return this;
  }

  /** Has its ordinary constructor run. */
  @CanIgnoreReturnValue
  public StoredObject unedited() {
    isEdited = false;
    return this;
  }

  Tree stored(int order) {
    return rest.copy()
        .bytes("Edited", new Bytes().u8(isEdited ? 1 : 0))
        .tree("Basic Data", variables)
        .ints("Order", order);
  }
}
