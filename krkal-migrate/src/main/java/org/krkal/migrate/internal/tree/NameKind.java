package org.krkal.migrate.internal.tree;

/** What a name is declared as. Each constant is its keyword without {@code name}. */
public enum NameKind {
  VOID,
  OBJECT,
  METHOD,
  PARAM
}
